package org.ossbba.engine.technique;

/** How much the bound has risen so far in either part of a split, for each unit of what the split was expected to mend. */
public final class PseudoCosts {
    private final double[] sums;
    private final int[] counts;
    private double total;
    private long totalCount;

    public PseudoCosts(int variables) {
        sums = new double[2 * variables];
        counts = new int[2 * variables];
    }

    public void record(int variable, boolean upperPart, double gain, double units) {
        double rate = Math.max(0, gain) / units;
        if (Double.isFinite(rate)) {
            int k = 2 * variable + (upperPart ? 1 : 0);
            sums[k] += rate;
            counts[k]++;
            total += rate;
            totalCount++;
        }
    }

    /** The mean over all variables stands in for one that was never split. */
    public double rate(int variable, boolean upperPart) {
        int k = 2 * variable + (upperPart ? 1 : 0);
        return counts[k] > 0 ? sums[k] / counts[k] : totalCount > 0 ? total / totalCount : 0;
    }

    public int observations(int variable) {
        return Math.min(counts[2 * variable], counts[2 * variable + 1]);
    }
}
