package rescert.certifier;

import java.util.List;

/** What the charts of one fan step share. There is one pair for each ray. */
record ToricMap(
    Fan fan, NewtonPolyhedron polyhedron, List<Pair> pairs, Apex apex, boolean weighted) {}
