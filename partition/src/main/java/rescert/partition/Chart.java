package rescert.partition;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.checkerframework.checker.nullness.qual.Nullable;
import rescert.kernel.Open;
import rescert.kernel.Pair;
import rescert.partition.numeric.BigComplex;
import rescert.partition.numeric.Position;
import rescert.replay.Node;

/**
 * A chart that holds a point: a sector of a fan, or the goal of a leaf.
 *
 * @param node the fan or the leaf
 * @param cone the sector's cone, or null for a leaf
 * @param weight the value ψ of the chart's function in the partition of unity
 * @param position the point's value for each variable, the auxiliary ones included
 * @param pairs (N, ν) for each variable
 * @param transforms the factors of the goal that may vanish in the chart
 * @param changes the way from the input, moved to the origin, down to the chart
 */
public record Chart(
    Node node,
    @Nullable Integer cone,
    double weight,
    Position position,
    List<Pair> pairs,
    List<Transform> transforms,
    List<Change> changes) {
  /** The proper transform of the goal's factor with this index, and its value at the point. */
  public record Transform(int factor, long multiplicity, BigComplex value) {}

  /** The variables that are not auxiliary. */
  public List<Integer> coordinates() {
    return IntStream.range(0, pairs.size())
        .filter(v -> !node.goal().isAuxiliary(v))
        .boxed()
        .toList();
  }

  /** Whether the trace leaves this goal open, so that nothing is resolved here. */
  public boolean isOpen() {
    return node.rule() instanceof Open;
  }

  /** The value of ∏ y^N·∏ F^m, of which f is a unit multiple. */
  public BigComplex monomial() {
    BigComplex product = position.precision().getOne();
    for (int v = 0; v < pairs.size(); v++) {
      product = product.multiply(position.get(v).pow(pairs.get(v).n()));
    }
    for (Transform transform : transforms) {
      product = product.multiply(transform.value.pow(transform.multiplicity));
    }
    return product;
  }

  /** Maps values of the chart's variables to the input's, counted from the trace's point. */
  public Position back(Position values) {
    Position image = values;
    for (int i = changes.size() - 1; i >= 0; i--) {
      image = changes.get(i).back(image);
    }
    return image;
  }

  static List<Change> extend(List<Change> changes, Change next) {
    List<Change> longer = new ArrayList<>(changes);
    longer.add(next);
    return List.copyOf(longer);
  }
}
