package org.ossbba.spatial.tree;

/** Decides how often to try a costly step: often while it pays, and ever more rarely as it fails. */
final class Payoff {
    private double rate = 0.5;
    private double credit;

    boolean isDue() {
        credit += Math.min(1, 0.005 + 0.5 * rate * rate);
        if (credit < 1) {
            return false;
        }
        credit -= 1;
        return true;
    }

    void record(boolean paid) {
        rate += 0.08 * ((paid ? 1 : 0) - rate);
    }
}
