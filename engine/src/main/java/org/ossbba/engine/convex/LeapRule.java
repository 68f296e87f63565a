package org.ossbba.engine.convex;

/**
 * Decides when an active set <em>leaps</em>: changes many sides at once. That is several times cheaper for each, but need
 * not converge, and does nothing where the Hessian is nearly zero.
 */
final class LeapRule {
    /** A leap costs about as much as this many single steps. */
    private static final int LEAST_CHANGES = 10;

    /** How many leaps of a solve may leave more outside their limits than an earlier one did. */
    private static final int MOST_SETBACKS = 3;

    /** One wrong side can put hundreds outside. So a leap waits until this many steps in a row changed their number little. */
    private static final int CALM_STEPS = 2;

    private static final double LITTLE = 0.15;

    /** After a leap that left less than this share outside, the next does not wait. */
    private static final double CONVERGING = 0.6;

    private int fewest;
    private int setbacks;
    private int previous;
    private int calm;
    private boolean leapt;
    private long solvesToSkip;
    private long pause = 4;

    void beginSolve() {
        fewest = Integer.MAX_VALUE;
        previous = 0;
        setbacks = solvesToSkip-- > 0 ? MOST_SETBACKS : 0;
    }

    /** Is asked before each step, with the number of values outside their limits. */
    boolean isDue(int outside, int members) {
        calm = Math.abs(outside - previous) <= LITTLE * outside ? calm + 1 : 0;
        boolean steady = calm >= CALM_STEPS || (leapt && outside < CONVERGING * previous);
        leapt = false;
        previous = outside;
        return steady
                && outside >= LEAST_CHANGES
                && setbacks < MOST_SETBACKS
                && members + outside >= KktInverse.BLOCKS_FROM;
    }

    /** Longer leaps overshoot: with no limit, generated models with n = 1,000 made two to nine times the changes. */
    static int mostChanges(int members) {
        return 40 + members / 5;
    }

    void record(int outside, int tried, int changed) {
        leapt = true;
        calm = 0;
        setbacks += outside < fewest ? 0 : 1;
        fewest = Math.min(fewest, outside);
        if (2 * changed < tried) {
            setbacks = MOST_SETBACKS;
            solvesToSkip = pause;
            pause *= 2;
        }
    }
}
