package rescert.distribution;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The packaged product, run outside the checkout. */
class DistributionIT {
  @TempDir static Path folder;
  private static Path home;

  @BeforeAll
  static void unpack() throws Exception {
    home = Shell.unpackDistribution(folder);
    Shell.run(folder, "\"$1/bin/rescert-prepare\" && ln -s \"$1/bin/rescert\" rescert", home)
        .succeeded();
  }

  @Test
  void theCertifiersJarAcceptsWhatResolveWrites() throws Exception {
    assertTrue(
        Shell.run(folder, "./rescert resolve x^2-y^3 -o cusp.json.gz").succeeded().contains("5/6"));
    Files.copy(home.resolve("rescert-certifier.jar"), folder.resolve("alone.jar"));
    assertTrue(Shell.run(folder, "java -jar alone.jar cusp.json.gz").succeeded().contains("5/6"));
  }

  @Test
  void theCertifiersJarHoldsNeitherKernelNorRings() throws Exception {
    try (ZipFile jar = new ZipFile(home.resolve("rescert-certifier.jar").toFile())) {
      String allowed = "(META-INF|rescert/certifier|com/fasterxml/jackson/core|org/hipparchus)/.*";
      List<String> strangers =
          jar.stream()
              .map(entry -> entry.getName())
              .filter(name -> name.endsWith(".class") && !name.matches(allowed))
              .toList();
      assertEquals(List.of(), strangers);
    }
  }

  @Test
  void carriesItsVersionAndLicences() throws Exception {
    assertEquals(
        "rescert " + System.getProperty("rescert.version") + "\n",
        Shell.run(folder, "./rescert --version").succeeded());
    for (String file : List.of("LICENSE", "NOTICE", "licenses/LGPL-2.1.txt", "docs/commands.md")) {
      assertTrue(Files.isRegularFile(home.resolve(file)), file);
    }
  }

  @Test
  void startsFromTheClassDataArchive() throws Exception {
    String loaded =
        Shell.run(folder, "JAVA_OPTS=-Xlog:class+load ./rescert resolve x^2-y^3").succeeded();
    assertTrue(loaded.contains("rescert.cli.Main source: shared objects file"));
    assertFalse(loaded.contains("jackson.databind"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"JAVA_OPTS", "JAVA_TOOL_OPTIONS"})
  void theUsersJavaOptionsWin(String variable) throws Exception {
    String flags =
        Shell.run(
                folder,
                variable
                    + "='-Xmx100m -XX:+UseG1GC -XX:+PrintCommandLineFlags' ./rescert --version")
            .succeeded();
    assertTrue(flags.contains("MaxHeapSize=104857600") && flags.contains("+UseG1GC"), flags);
  }

  @Test
  void completesCommandsAndOptions() throws Exception {
    String script =
        """
        bash -c 'eval "$(./rescert completion bash)"
          COMP_WORDS=(rescert ver); COMP_CWORD=1; _rescert; echo "${COMPREPLY[@]}"
          COMP_WORDS=(rescert batch --jo); COMP_CWORD=2; _rescert; echo "${COMPREPLY[@]}"'
        """;
    assertEquals("verify\n--jobs\n", Shell.run(folder, script).succeeded());
  }

  @Test
  void aSignalLeavesAValidOpenTrace() throws Exception {
    // The log tells when the search has begun. Its unimodular fan would take years.
    String script =
        """
        JAVA_OPTS=-Xlog:class+load:file=classes.log ./rescert resolve --strict -o open.json --timeout 200 \\
          x^7+y^11+z^13+u^17+v^19+w^23+t^29+s^31+r^37 &
        until grep -qs rescert.resolver.Resolver classes.log; do kill -0 $! || exit 9; sleep 1; done
        kill -TERM $!
        wait $!
        """;
    Shell stopped = Shell.run(folder, script);
    assertEquals(3, stopped.status(), stopped.err());
    assertTrue(stopped.out().contains("interrupted"), stopped.out());
    assertEquals(3, Shell.run(folder, "./rescert verify open.json").status());
  }
}
