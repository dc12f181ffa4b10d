package rescert.kernel;

/** Gives up a goal. The proof is then not complete. */
public record Open(String reason) implements Rule {
  @Override
  public Inference apply(Goal goal) {
    Inference inference = Inference.of(goal, certificate(reason));
    inference.open = true;
    return inference;
  }

  static Certificate certificate(String reason) {
    return Certificate.of("open").put("reason", reason);
  }
}
