package rescert.certifier;


/** What the charts of one fan step share. There is one pair for each ray. */
record ToricMap(Fan fan, NewtonPolyhedron polyhedron, Pair[] pairs, Apex apex, boolean weighted) {}
