package rescert.invariants.strata;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import rescert.invariants.constructible.ConstructibleSets;
import rescert.invariants.constructible.Locus;
import rescert.invariants.constructible.TorusQuotient;
import rescert.kernel.Goal;
import rescert.kernel.algebra.Polynomial;
import rescert.resolver.algebra.Polynomials;

/**
 * A goal's stratum with some hypersurfaces, as a finite cover of a set of lower degrees. Charts
 * have large exponents, so this comes before any factoring.
 *
 * @param set the set that is covered
 * @param hypersurfaces their images
 * @param degree the degree of the cover, which is unramified
 */
record Model(List<Locus> set, List<Polynomial> hypersurfaces, BigInteger degree) {
  /** Takes the points at which the variables of the slice are 1 and more polynomials vanish. */
  static Model of(
      ConstructibleSets sets,
      Goal goal,
      List<Integer> slice,
      List<Polynomial> more,
      List<Polynomial> hypersurfaces) {
    List<Polynomial> all = goal.zeros();
    all.addAll(more);
    int equations = all.size();
    all.addAll(goal.conditions().nonzero());
    int conditions = all.size();
    all.addAll(hypersurfaces);
    all.replaceAll(goal.conditions()::settle);
    BitSet torus = goal.conditions().unitVariables();
    for (int v : slice) {
      all.replaceAll(p -> p.substitute(v, Polynomial.ONE, Polynomial.ONE));
      torus.clear(v);
    }
    TorusQuotient quotient = TorusQuotient.of(all, Polynomials.list(torus));
    List<Polynomial> images = quotient.images();
    List<Polynomial> nonzeros = new ArrayList<>(images.subList(equations, conditions));
    torus.stream().forEach(v -> nonzeros.add(Polynomial.variable(v)));
    // The variables with one value are left free, which changes no Euler characteristic.
    return new Model(
        sets.set(goal.variables(), images.subList(0, equations), nonzeros),
        images.subList(conditions, images.size()),
        quotient.degree());
  }
}
