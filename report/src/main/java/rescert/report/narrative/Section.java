package rescert.report.narrative;

import java.util.List;
import rescert.report.notation.Prose;

/**
 * A stretch of the proof up to where it branches.
 *
 * @param number such as 1.2
 * @param title what the stretch is about
 * @param step the number of its first step in the trace
 * @param path the path of that step
 * @param census what lies at and below that step
 * @param blocks its text
 * @param branches the sections that continue it
 */
public record Section(
    String number,
    Prose title,
    int step,
    String path,
    Census census,
    List<Block> blocks,
    List<Section> branches) {

  /** Where to find the section in the trace. */
  public String place() {
    // Below many case distinctions the path is too long to be of use.
    return "step " + step + (path.length() <= 60 ? ", path " + path : "");
  }
}
