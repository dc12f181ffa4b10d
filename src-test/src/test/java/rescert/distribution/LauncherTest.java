package rescert.distribution;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The launcher in a mock checkout, with a stand-in for Maven that counts its runs. */
class LauncherTest {
  private static final String MAVEN =
      """
      #!/bin/sh
      echo build >> ../builds
      echo "noise from the build"
      [ -e broken ] && exit 1
      bin=cli/target/distribution/rescert-1/bin
      mkdir -p $bin && : > $bin/rescert-prepare && echo 'printf "%s|" "$@"; exit 3' > $bin/rescert
      """;

  @TempDir Path folder;

  @BeforeEach
  void makeCheckout() throws Exception {
    Files.writeString(folder.resolve("mvn"), MAVEN);
    String script =
        """
        chmod +x mvn && mkdir -p 'my clone/cli/src/main' && cp "$1" 'my clone' && ln -s 'my clone/rescert' link &&
        cd 'my clone' && touch -t 200001010000 pom.xml cli/pom.xml cli/src/main/A.java cli/src/main
        """;
    Shell.run(folder, script, Shell.ROOT.resolve("rescert")).succeeded();
  }

  @Test
  void buildsOnceForRunsAtTheSameTime() throws Exception {
    assertEquals("a|a|a|", run("./link a & ./link a & ./link a & wait").out());
    assertEquals(1, builds());
  }

  @Test
  void passesArgumentsAndStatusAndKeepsTheBuildOffStandardOutput() throws Exception {
    Shell shell = run("./link 'x * y' '' '-$z'");
    assertEquals(new Shell(3, "x * y||-$z|", shell.err()), shell);
    assertTrue(shell.err().contains("noise"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "touch cli/src/main/A.java",
        "rm cli/src/main/A.java",
        "touch cli/pom.xml",
        "rm -r target/launcher"
      })
  void buildsAgainOnlyWhenStale(String change) throws Exception {
    run("cd 'my clone'; ./rescert; touch -t 201001010000 target/launcher.stamp; ./rescert");
    assertEquals(1, builds());
    run("cd 'my clone'; " + change + "; sh rescert");
    assertEquals(2, builds());
  }

  @Test
  void neverRunsAnOldBuildAfterAFailedOne() throws Exception {
    run("./link; cd 'my clone'; touch -t 201001010000 target/launcher.stamp; touch broken pom.xml");
    Shell shell = run("./link a");
    assertEquals(new Shell(2, "", shell.err()), shell);
    assertTrue(shell.err().contains("the build failed"));
  }

  private Shell run(String script) throws Exception {
    return Shell.run(folder, "PATH=$PWD:$PATH; " + script);
  }

  private int builds() throws IOException {
    return Files.readAllLines(folder.resolve("builds")).size();
  }
}
