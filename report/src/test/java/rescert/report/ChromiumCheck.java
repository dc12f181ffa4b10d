package rescert.report;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Opens pages in headless Chromium, and reads the document that it builds. */
class ChromiumCheck {
  @TempDir Path folder;

  @Test
  void theScriptRunsUnderThePolicyAndUnfoldsTheWayToAStep() throws Exception {
    String page = Samples.page(Samples.named("revival"));
    String folded = page.replace(" open>", ">");
    String step = page.substring(page.lastIndexOf("id=step-") + 3).split("[ >]", 2)[0];
    String document = open(folded, "#" + step);
    assertTrue(document.contains("<span id=\"controls\">"));
    assertTrue(document.contains("id=\"step-0\" open"));
    assertTrue(document.contains("id=\"" + step + "\" open"));
  }

  @Test
  void markupInATraceMakesNoElement() throws Exception {
    String document = open(Samples.page(Samples.open(Samples.MARKUP)), "");
    assertTrue(document.contains("&lt;img src=a id=injected&gt;"));
    assertFalse(document.contains("id=\"injected\""));
  }

  @Test
  void opensAFanOfTenThousandCones() throws Exception {
    String document = open(Samples.page(LargeFan.of(10_001)), "");
    assertTrue(document.contains("10,001 cones"));
    assertTrue(document.contains("<span id=\"controls\">"));
  }

  private String open(String page, String fragment) throws Exception {
    Path file = Files.writeString(folder.resolve("page.html"), page);
    List<String> command =
        new ArrayList<>(List.of(System.getProperty("rescert.chromium", "chromium")));
    command.addAll(
        List.of(
            "--headless",
            "--disable-gpu",
            "--disable-quic",
            "--no-first-run",
            "--disable-sync",
            "--disable-background-networking",
            "--disable-component-update",
            "--user-data-dir=" + Files.createTempDirectory(folder, "profile")));
    if (System.getProperty("user.name").equals("root")) {
      // Chromium refuses to start its sandbox as root.
      command.add("--no-sandbox");
    }
    command.addAll(List.of("--dump-dom", file.toUri() + fragment));
    return Program.run(folder, command.toArray(new String[0]));
  }
}
