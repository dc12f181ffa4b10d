package rescert.report.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.HashMap;
import java.util.Map;
import rescert.invariants.Invariants;
import rescert.report.narrative.Outline;
import rescert.report.narrative.Statement;
import rescert.report.notation.Html;
import rescert.report.notation.PlainText;
import rescert.report.notation.Template;

/** One HTML file with everything in it. Its security policy lets it load nothing else. */
public final class Page {
  private static final Html HTML = new Html();

  private Page() {}

  public static String of(Outline outline, boolean complete, Invariants invariants) {
    Statement statement = outline.statement();
    // A checkout may have changed the line ends, and a browser hashes the script without them.
    String script = Template.read(Page.class, "page.js").replace("\r", "");
    Map<String, String> slots = new HashMap<>();
    slots.put("title", HTML.words(new PlainText().inline(statement.heading())));
    slots.put("input", HTML.inline(statement.heading()));
    slots.put("place", HTML.prose(statement.place()));
    slots.put("verdict", complete ? "complete" : "open");
    slots.put("meaning", HTML.prose(statement.verdict()));
    slots.put("threshold", HTML.prose(statement.threshold()));
    slots.put("conclusion", HTML.prose(statement.conclusion()));
    slots.put("invariants", InvariantTable.of(invariants));
    slots.put("legend", HTML.prose(statement.legend()));
    slots.put("proof", ProofPage.of(outline.proof()));
    slots.put("style", Template.read(Page.class, "page.css"));
    slots.put("script", script);
    slots.put("hash", sha256(script));
    return Template.fill(Page.class, "page.html", slots);
  }

  private static String sha256(String text) {
    try {
      byte[] digest = MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8));
      return Base64.getEncoder().encodeToString(digest);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java platform has SHA-256", e);
    }
  }
}
