package org.ossbba.spatial.branching;

/** How much the bound has risen so far for each unit by which a split moved a variable, in either direction. */
final class PseudoCosts {
    private final double[] sums;
    private final int[] counts;
    private double total;
    private long totalCount;

    PseudoCosts(int variables) {
        sums = new double[2 * variables];
        counts = new int[2 * variables];
    }

    void record(Branch branch, boolean upperPart, double gain) {
        double rate = Math.max(0, gain) / (upperPart ? branch.upwards() : branch.downwards());
        if (Double.isFinite(rate)) {
            int k = 2 * branch.variable() + (upperPart ? 1 : 0);
            sums[k] += rate;
            counts[k]++;
            total += rate;
            totalCount++;
        }
    }

    double expectedGain(Branch branch, boolean upperPart) {
        int k = 2 * branch.variable() + (upperPart ? 1 : 0);
        double rate = counts[k] > 0 ? sums[k] / counts[k] : totalCount > 0 ? total / totalCount : 0;
        return rate * (upperPart ? branch.upwards() : branch.downwards());
    }

    int observations(int variable) {
        return Math.min(counts[2 * variable], counts[2 * variable + 1]);
    }
}
