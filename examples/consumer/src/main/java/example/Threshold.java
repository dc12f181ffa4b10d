package example;

import java.time.Duration;
import rescert.api.Rescert;
import rescert.api.ResolveOptions;
import rescert.api.Result;
import rescert.api.Singularity;
import rescert.invariants.Invariants;

/** Prints the threshold and the Milnor number of the polynomial in its arguments. */
public final class Threshold {
  private Threshold() {}

  public static void main(String[] polynomials) {
    Duration patience = Duration.ofMinutes(1);
    Singularity germ = Rescert.parse(polynomials);
    Result result = Rescert.resolve(germ, ResolveOptions.DEFAULT.withTimeout(patience));
    System.out.println("threshold " + result.threshold().orElse("unknown"));

    Result again = Rescert.verify(result.trace());
    System.out.println("verdict " + again.status());

    Invariants invariants = Rescert.invariants(again, patience);
    System.out.println("Milnor number " + invariants.milnor());
  }
}
