package rescert.distribution;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Builds examples/consumer with Maven, against a private repository that holds this build. */
class ConsumerIT {
  @Test
  void anotherMavenProjectUsesTheApi(@TempDir Path folder) throws Exception {
    String version = System.getProperty("rescert.version");
    install(folder, "rescert", version, Shell.ROOT.resolve("pom.xml"), "pom");
    for (String module :
        List.of(
            "kernel",
            "certifier",
            "resolver",
            "replay",
            "invariants",
            "partition",
            "report",
            "cli")) {
      String name = "rescert-" + module;
      Path target =
          Shell.ROOT
              .resolve(module)
              .resolve(module.equals("certifier") ? "target/library" : "target");
      install(folder, name, version, Shell.ROOT.resolve(module).resolve("pom.xml"), "pom");
      install(folder, name, version, target.resolve(name + "-" + version + ".jar"), "jar");
    }
    // Everything else was fetched by the build that runs this test.
    Files.writeString(
        folder.resolve("settings.xml"),
        "<settings><mirrors><mirror><id>outer</id><mirrorOf>*</mirrorOf><url>%s</url></mirror></mirrors></settings>"
            .formatted(Path.of(System.getProperty("rescert.repository")).toUri()));
    String script =
        """
        cp -R "$1/pom.xml" "$1/src" . &&
        MAVEN_OPTS=$JAVA_OPTS "$2/bin/mvn" -B -q -s settings.xml -Dmaven.repo.local=repository package >&2 &&
        java -cp target/consumer-1.jar example.Threshold '(x^2-2*y^2)^2+y^7'
        """;
    Shell shell =
        Shell.run(
            folder,
            script,
            Shell.ROOT.resolve("examples/consumer"),
            Path.of(System.getProperty("rescert.maven")));
    assertEquals("threshold 1/2\nverdict COMPLETE\nMilnor number 15\n", shell.succeeded());
  }

  private static void install(Path folder, String name, String version, Path file, String type)
      throws IOException {
    Path place =
        Files.createDirectories(folder.resolve("repository/rescert/" + name + "/" + version));
    Files.copy(file, place.resolve(name + "-" + version + "." + type));
  }
}
