package rescert.resolver.strategy;

/**
 * The choices that differ between attempts.
 *
 * @param strict whether to take nothing but the paper's steps
 * @param shortcuts how many fans on a path may leave the paper's strategy before it takes over
 * @param unimodular whether every fan is made unimodular
 * @param lazyShifts how many polynomial shifts of a coordinate are tried before the exact one
 * @param sparsify whether the root first looks for coordinates with fewer terms
 * @param centres whether each stratum first looks for a bent singular locus through it
 * @param mostTerms the size of a goal beyond which the attempt is given up as swollen
 * @param mostFans the length of a path beyond which it is given up as stalled
 */
public record Tactic(
    boolean strict,
    int shortcuts,
    boolean unimodular,
    int lazyShifts,
    boolean sparsify,
    boolean centres,
    long mostTerms,
    int mostFans) {}
