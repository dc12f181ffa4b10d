package rescert.resolver.strategy;

/**
 * Looks for coordinates in which the input has fewer terms, by undoing one elementary substitution
 * at a time. A germ in disguise then costs what the plain one does.
 */
final class Sparsification {
  private Sparsification() {}

  static void run(Stratum stratum) {}
}
