package rescert.resolver.strategy;

/** The strategy sees no way on at a goal. */
public final class Stuck extends RuntimeException {
  private static final long serialVersionUID = 1L;

  Stuck(String reason) {
    super(reason, null, false, false);
  }
}
