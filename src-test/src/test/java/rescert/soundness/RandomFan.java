package rescert.soundness;

import static rescert.soundness.Notation.JSON;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.LongStream;
import rescert.kernel.algebra.Matrix;

/** Simplicial cones in the orthant, each given by its rays. */
record RandomFan(List<long[][]> cones) {
  /** The orthant after some star subdivisions, of which a few are weighted. */
  static RandomFan of(int dimension, int subdivisions, Random random) {
    long[][] orthant = new long[dimension][dimension];
    for (int i = 0; i < dimension; i++) {
      orthant[i][i] = 1;
    }
    RandomFan fan = new RandomFan(List.<long[][]>of(orthant));
    for (int i = 0; dimension > 1 && i < subdivisions; i++) {
      fan = fan.subdivide(random);
    }
    return fan;
  }

  private RandomFan subdivide(Random random) {
    long[][] chosen = cones.get(random.nextInt(cones.size()));
    int skipped = chosen.length > 2 && random.nextInt(3) == 0 ? random.nextInt(chosen.length) : -1;
    Set<long[]> face = new TreeSet<>(Arrays::compare);
    long[] sum = new long[chosen.length];
    for (int i = 0; i < chosen.length; i++) {
      if (i != skipped) {
        long[] ray = chosen[i];
        long weight = random.nextInt(6) == 0 ? 2 : 1;
        Arrays.setAll(sum, j -> sum[j] + weight * ray[j]);
        face.add(ray);
      }
    }
    long divisor = LongStream.of(sum).reduce(0, Matrix::gcd);
    long[] centre = LongStream.of(sum).map(entry -> entry / divisor).toArray();
    List<long[][]> finer = new ArrayList<>();
    for (long[][] cone : cones) {
      if (Arrays.stream(cone).filter(face::contains).count() < face.size()) {
        finer.add(cone);
        continue;
      }
      for (int i = 0; i < cone.length; i++) {
        if (face.contains(cone[i])) {
          finer.add(cone.clone());
          finer.get(finer.size() - 1)[i] = centre;
        }
      }
    }
    return new RandomFan(finer);
  }

  /** The rule, the rays and the cones, in the order that a trace asks for. */
  ObjectNode sketch() {
    TreeSet<long[]> rays = new TreeSet<>(Arrays::compare);
    cones.forEach(cone -> rays.addAll(List.of(cone)));
    TreeSet<int[]> indices = new TreeSet<>(Arrays::compare);
    for (long[][] cone : cones) {
      indices.add(Arrays.stream(cone).mapToInt(ray -> rays.headSet(ray).size()).sorted().toArray());
    }
    boolean unimodular = cones.stream().allMatch(c -> Exact.determinant(c).abs().intValue() == 1);
    ObjectNode step = JSON.createObjectNode().put("rule", unimodular ? "fan" : "weighted");
    step.set("rays", JSON.valueToTree(rays));
    return step.set("cones", JSON.valueToTree(indices));
  }
}
