package rescert.resolver.strategy;

/**
 * The choices that differ between attempts.
 *
 * @param shortcuts how many steps on a path may leave the paper's strategy; 0 is strict
 * @param unimodular whether every fan is made unimodular
 * @param lazyShifts how many polynomial shifts are tried before the exact one
 * @param sparsify whether the root first looks for coordinates with fewer terms
 */
public record Tactic(int shortcuts, boolean unimodular, int lazyShifts, boolean sparsify) {}
