package rescert.kernel;

import static rescert.kernel.Refusal.require;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import org.checkerframework.checker.nullness.qual.Nullable;
import rescert.kernel.algebra.Matrix;

/** The monomial maps of a subdivision, with an account of every orbit over X = 0. */
public record Fan(Subdivision subdivision, @Nullable Apex apex, List<Orbit> orbits)
    implements Rule {
  /** How an orbit is accounted for. */
  public enum By {
    SUBGOAL,
    INDEPENDENT,
    PROOF
  }

  /** An orbit with a subgoal, or the least orbit of a closed face, which has no completion. */
  public record Orbit(
      Cone rays, By by, @Nullable Matrix completion, CanonicalReduction reduction) {}

  public Fan {
    orbits = List.copyOf(orbits);
  }

  @Override
  public Inference apply(Goal goal) {
    require(subdivision.goal.equals(goal), "fan.variables", "the fan is another goal's");
    List<Integer> variables = subdivision.variables;
    Certificate certificate = fanCertificate();
    Certificate record = new Certificate();
    Stack stack = apex == null ? Stack.EMPTY : apex.push(goal, variables, record);
    int primary = apex == null ? -1 : variables.indexOf(apex.primary());
    certificate.put("level", apex == null ? null : record);
    checkAccount();
    Pair least = Pair.NONE;
    List<Object> tokens = new ArrayList<>();
    List<Supplier<Goal>> subgoals = new ArrayList<>();
    List<Object> written = new ArrayList<>();
    for (Orbit orbit : orbits) {
      Face face = subdivision.face(orbit.rays);
      Certificate entry = new Certificate().put("rays", orbit.rays.rays());
      entry.put("by", orbit.by.name().toLowerCase(Locale.ROOT));
      if (orbit.by == By.INDEPENDENT) {
        require(face.isIndependent(), "orbit.independent", "the face is not independent");
        least = least.least(face.bound());
      }
      Matrix completion = orbit.completion;
      boolean charted = (completion != null) == (orbit.by == By.SUBGOAL);
      require(charted, "orbit.chart", "a completion belongs to a subgoal, and only there");
      if (completion != null) {
        Chart chart = new Chart(subdivision, orbit.rays, completion);
        entry.put("completion", completion.toArray()).put("index", chart.index);
        tokens.add(chart.token);
        subgoals.add(() -> chart.subgoal(stack));
      } else if (orbit.by == By.PROOF) {
        tokens.add(face.token);
        subgoals.add(face::goal);
      }
      written.add(
          entry.put("reduction", orbit.reduction.certificate(subdivision, orbit.rays, primary)));
    }
    for (Pair pair : subdivision.pairs()) {
      least = least.least(pair);
    }
    for (int v = 0; v < goal.variables(); v++) {
      least = variables.contains(v) ? least : least.least(goal.pair(v));
    }
    certificate.put("orbits", written);
    Inference inference = new Inference(goal, certificate, tokens, i -> subgoals.get(i).get());
    inference.bound = least;
    return inference;
  }

  private Certificate fanCertificate() {
    Cover cover = subdivision.cover;
    List<Object> cones = new ArrayList<>();
    for (Cone cone : cover.cones) {
      cones.add(cone.rays());
    }
    List<Object> pairs = new ArrayList<>();
    for (Pair pair : subdivision.pairs()) {
      pairs.add(new long[] {pair.n(), pair.nu()});
    }
    return Certificate.of(subdivision.weighted ? "weighted" : "fan")
        .put("variables", subdivision.variables)
        .put("rays", cover.rays.toArray())
        .put("cones", cones)
        .put("determinants", cover.determinants)
        .put("cover", cover.counts)
        .put("pairs", pairs);
  }

  private void checkAccount() {
    Map<Cone, By> listed = new HashMap<>();
    for (int i = 0; i < orbits.size(); i++) {
      Cone rays = orbits.get(i).rays;
      Refusal.ascending(rays.rays(), subdivision.rays().rows());
      require(!subdivision.face(rays).isTrivial(), "orbit.listed", "a trivial face has an entry");
      boolean rising = i == 0 || orbits.get(i - 1).rays.compareTo(rays) < 0;
      require(rising, "orbit.listed", "the entries do not ascend");
      listed.put(rays, orbits.get(i).by);
    }
    for (Face face : subdivision.faces()) {
      By first = listed.get(face.orbits.get(0));
      require(first != null || face.isTrivial(), "orbit.accounted", "a face is left out");
      for (Cone other : face.orbits.subList(1, face.orbits.size())) {
        boolean once = listed.get(other) == (first == By.SUBGOAL ? first : null);
        require(once, "orbit.accounted", "an orbit is left out, or counted twice");
      }
    }
  }
}
