package rescert.resolver.elimination;

import java.util.ArrayList;
import java.util.List;
import rescert.kernel.algebra.Polynomial;

/** The case tree of a system of equations. Its leaves are contradictions or chains. */
public sealed interface Cases {
  /** Whether the system has no solution. */
  boolean isRefuted();

  /** The chains of the leaves that have solutions. */
  default List<Chain> components() {
    List<Chain> chains = new ArrayList<>();
    if (this instanceof Component component) {
      chains.add(component.chain());
    } else if (this instanceof Fork fork) {
      chains.addAll(fork.nonzero().components());
      chains.addAll(fork.zero().components());
    }
    return chains;
  }

  /** A leaf at which 1 vanishes. */
  final class Absurd implements Cases {
    final Fact fact;

    Absurd(Fact fact) {
      this.fact = fact;
    }

    @Override
    public boolean isRefuted() {
      return true;
    }
  }

  /** A leaf with solutions: those of a squarefree chain at which no listed nonzero vanishes. */
  record Component(Chain chain) implements Cases {
    @Override
    public boolean isRefuted() {
      return false;
    }
  }

  /** A leaf that was not worked out. */
  record Skipped() implements Cases {
    @Override
    public boolean isRefuted() {
      return false;
    }
  }

  /** The two cases of one polynomial, below {@code depth} other splits. */
  record Fork(Polynomial polynomial, Cases zero, Cases nonzero, int depth, boolean isRefuted)
      implements Cases {}
}
