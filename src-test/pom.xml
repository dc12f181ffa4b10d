<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>rescert</groupId>
    <artifactId>rescert</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>rescert-src-test</artifactId>
  <description>Tests that cross modules.</description>

  <dependencies>
    <dependency>
      <groupId>rescert</groupId>
      <artifactId>rescert-cli</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>rescert</groupId>
      <artifactId>rescert-kernel</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>rescert</groupId>
      <artifactId>rescert-certifier</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <properties>
    <maven.install.skip>true</maven.install.skip>
  </properties>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <skipIfEmpty>true</skipIfEmpty>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <!-- Mutation testing of kernel and certifier; docs/trust.md has the command. -->
      <id>mutation</id>
      <properties>
        <mutate>rescert.kernel.*,rescert.certifier.*</mutate>
      </properties>
      <build>
        <plugins>
          <plugin>
            <groupId>org.pitest</groupId>
            <artifactId>pitest-maven</artifactId>
            <version>1.30.2</version>
            <dependencies>
              <dependency>
                <groupId>org.pitest</groupId>
                <artifactId>pitest-junit5-plugin</artifactId>
                <version>1.2.3</version>
              </dependency>
            </dependencies>
            <configuration>
              <crossModule>true</crossModule>
              <targetClasses>${mutate}</targetClasses>
              <targetTests>rescert.soundness.*Test,rescert.kernel.*Test,rescert.certifier.*Test</targetTests>
              <!-- These read files or start a process, or would search with a mutated kernel. -->
              <excludedTestClasses>*.SizeTest,*.HostileTraceTest,*.CorruptedTraceTest</excludedTestClasses>
              <additionalClasspathElements>
                <element>${project.basedir}/../kernel/target/test-classes</element>
                <element>${project.basedir}/../certifier/target/test-classes</element>
              </additionalClasspathElements>
              <jvmArgs>
                <arg>-Drescert.root=${project.basedir}/..</arg>
                <arg>-Djqwik.database=target/jqwik-database</arg>
                <arg>-Djqwik.reporting.onlyfailures=true</arg>
              </jvmArgs>
              <outputFormats>HTML,CSV</outputFormats>
              <mutationThreshold>95</mutationThreshold>
            </configuration>
            <executions>
              <execution>
                <phase>test-compile</phase>
                <goals>
                  <goal>mutationCoverage</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
