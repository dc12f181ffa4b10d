package rescert.api;

import rescert.cli.input.Reading;

/** How to read polynomials. Immutable: each {@code with} method returns a changed copy. */
public final class ParseOptions {
  /** Variables found from the text, the origin, rational coefficients, and an ideal if several. */
  public static final ParseOptions DEFAULT = new ParseOptions(Reading.PLAIN);

  private final Reading reading;

  private ParseOptions(Reading reading) {
    this.reading = reading;
  }

  /** As {@code --vars}: the variables in order, such as {@code "x,y,z"}. */
  public ParseOptions withVariables(String variables) {
    return new ParseOptions(
        new Reading(variables, reading.point(), reading.root(), reading.product()));
  }

  /** As {@code --at}: the point, such as {@code "1,0,-1/2"}. */
  public ParseOptions withPoint(String point) {
    return new ParseOptions(
        new Reading(reading.variables(), point, reading.root(), reading.product()));
  }

  /** As {@code --root}: a coefficient's minimal polynomial, such as {@code "a^2-2"}. */
  public ParseOptions withRoot(String root) {
    return new ParseOptions(
        new Reading(reading.variables(), reading.point(), root, reading.product()));
  }

  /** As {@code --product}: whether several polynomials are multiplied. */
  public ParseOptions withProduct(boolean product) {
    return new ParseOptions(
        new Reading(reading.variables(), reading.point(), reading.root(), product));
  }

  Reading reading() {
    return reading;
  }
}
