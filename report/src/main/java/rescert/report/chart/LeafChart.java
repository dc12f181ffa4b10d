package rescert.report.chart;

import java.util.List;
import rescert.kernel.algebra.Polynomial;
import rescert.replay.Node;

/**
 * A chart in which a branch of the proof ends.
 *
 * @param step the step that ends it
 * @param kind "crossing", "cone" or "open"
 * @param note the cone's rays, or why the goal is open
 * @param pullback the map and the transform
 * @param auxiliary the variables that the equations determine
 * @param zero what vanishes on the chart's stratum
 * @param nonzero what does not
 * @param except for a cone, the orbits that it does not resolve, by the variables that vanish there
 */
record LeafChart(
    Node step,
    String kind,
    String note,
    Pullback pullback,
    List<Integer> auxiliary,
    List<Product> zero,
    List<Polynomial> nonzero,
    List<List<Integer>> except) {}
