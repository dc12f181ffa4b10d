package rescert.resolver.tree;

import java.util.ArrayList;
import java.util.List;
import org.checkerframework.checker.nullness.qual.Nullable;
import rescert.kernel.Inference;
import rescert.kernel.Proof;

/** The checked steps from the root to one goal, last first. */
public record Link(@Nullable Link parent, Inference inference, int index) {
  /** Proves the root from a proof of this goal, leaving every other subgoal on the way open. */
  public Proof leaveRestOpen(Proof own, String reason) {
    Proof proof = own;
    for (Link link = this; link != null; link = link.parent) {
      List<Proof> proofs = new ArrayList<>();
      for (int i = 0; i < link.inference.size(); i++) {
        proofs.add(i == link.index ? proof : link.inference.leaveOpen(i, reason));
      }
      proof = link.inference.close(proofs);
    }
    return proof;
  }
}
