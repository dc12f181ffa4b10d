package rescert.cli;

import java.util.List;
import org.checkerframework.checker.nullness.qual.Nullable;
import org.hipparchus.complex.Complex;
import rescert.cli.input.InputException;
import rescert.kernel.Germ;
import rescert.partition.Location;
import rescert.partition.Locator;
import rescert.partition.Locator.Coordinate;
import rescert.partition.NotLocated;
import rescert.partition.Radii;
import rescert.replay.Replay;

/** {@code rescert locate}: the charts that hold a point, with its coordinates and their weights. */
final class LocateCommand implements Command {
  private static final Option POINT =
      Option.valued("--point", "X,Y,...", "the point, such as 0.01,0.002 or 1/100,1e-3+2e-3i");
  private static final Option ROOT_NEAR =
      Option.valued(
          "--root-near",
          "Z",
          "take the algebraic coefficient nearest to Z (default: the rightmost)");
  private static final Option RADIUS =
      radius("--radius", "farthest distance from the trace's point", Radii.DEFAULT.radius());
  private static final Option LOCAL =
      radius("--local-radius", "largest local coordinate below a fan", Radii.DEFAULT.local());
  private static final Option CUTOFF =
      radius("--cutoff", "largest relative distance from a stratum", Radii.DEFAULT.cutoff());
  private static final Option OVERLAP =
      radius("--overlap", "largest coordinate in a sector", Radii.DEFAULT.overlap());

  private static Option radius(String name, String help, double standard) {
    return Option.valued(name, "R", help + " (default: " + standard + ")");
  }

  @Override
  public Usage usage() {
    return new Usage(
        "TRACE",
        "Find the charts that hold a point, with its coordinates and their weights.",
        LimitOptions.after(
            POINT, ROOT_NEAR, RADIUS, LOCAL, CUTOFF, OVERLAP, Option.JSON, Option.THREADS),
        "rescert locate cusp.json --point 0.01,0.002");
  }

  @Override
  public ExitStatus run(Arguments arguments, Terminal terminal) {
    List<Coordinate> point = PointText.point(POINT.name(), arguments.required(POINT));
    Complex near = near(arguments);
    Radii radii = radii(arguments);
    VerifiedTrace trace = VerifiedTrace.read(arguments);
    Replay replay = Replays.of(trace);
    Germ germ = replay.germ();
    if (point.size() != germ.variables().size()) {
      throw new InputException(
          ("--point needs one coordinate for each of " + String.join(", ", germ.variables()))
              + (", but has " + point.size()));
    }
    if (near != null && germ.root() == null) {
      throw new InputException("--root-near is given, but the trace has no algebraic coefficient");
    }
    Location location;
    try {
      location = new Locator(replay, radii).locate(point, near);
    } catch (NotLocated refusal) {
      throw new CommandFailure(ExitStatus.ERROR, String.valueOf(refusal.getMessage()));
    }
    LocationOutput output = new LocationOutput(germ, location);
    if (arguments.has(Option.JSON)) {
      JsonFields file = JsonLine.field("file", trace.file().toString());
      terminal.out().println(JsonLine.of(file, ResultFields.of(trace.verdict()), output));
    } else {
      terminal.out().print(Summary.of(trace.verdict()) + output.text());
    }
    return trace.status();
  }

  private static @Nullable Complex near(Arguments arguments) {
    String text = arguments.text(ROOT_NEAR);
    if (text == null) {
      return null;
    }
    Coordinate value = PointText.number(ROOT_NEAR.name(), text);
    return new Complex(value.real().doubleValue(), value.imaginary().doubleValue());
  }

  private static Radii radii(Arguments arguments) {
    try {
      return new Radii(
          arguments.positive(RADIUS, Radii.DEFAULT.radius()),
          arguments.positive(LOCAL, Radii.DEFAULT.local()),
          arguments.positive(CUTOFF, Radii.DEFAULT.cutoff()),
          arguments.positive(OVERLAP, Radii.DEFAULT.overlap()));
    } catch (IllegalArgumentException e) {
      throw new InputException(String.valueOf(e.getMessage()));
    }
  }
}
