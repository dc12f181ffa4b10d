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

  <artifactId>rescert-report</artifactId>
  <description>Proofs for people to read, and charts for other systems.</description>

  <dependencies>
    <dependency>
      <groupId>rescert</groupId>
      <artifactId>rescert-replay</artifactId>
    </dependency>
    <dependency>
      <groupId>rescert</groupId>
      <artifactId>rescert-invariants</artifactId>
    </dependency>
  </dependencies>
</project>
