package org.ossbba.engine.domain;

import java.util.Arrays;

/** Owns the bounds of the node that a thread is at. Every change goes on a trail, so that it can be undone. */
public final class Domain {
    /** Wider intervals count as this wide, so that a first finite bound is a gain. */
    private static final double VAST = 1e30;

    private final double[] lower;
    private final double[] upper;
    /** For each change, twice its variable, plus 1 for an upper bound. */
    private int[] changed = new int[16];

    private double[] previous = new double[16];
    private int changes;
    private double[] earlierLower = {};
    private double[] earlierUpper = {};

    /** Copies the bounds. */
    public Domain(double[] lower, double[] upper) {
        this.lower = lower.clone();
        this.upper = upper.clone();
    }

    public int size() {
        return lower.length;
    }

    public double lower(int variable) {
        return lower[variable];
    }

    public double upper(int variable) {
        return upper[variable];
    }

    /** All the lower bounds, for loops over them. The array follows the domain, and nobody else writes to it. */
    public double[] lowers() {
        return lower;
    }

    public double[] uppers() {
        return upper;
    }

    /** Moves to another node, and forgets the trail. */
    public void reset(double[] lowers, double[] uppers) {
        System.arraycopy(lowers, 0, lower, 0, lower.length);
        System.arraycopy(uppers, 0, upper, 0, upper.length);
        changes = 0;
    }

    public void setLower(int variable, double value) {
        if (value != lower[variable]) {
            record(2 * variable, lower[variable]);
            lower[variable] = value;
        }
    }

    public void setUpper(int variable, double value) {
        if (value != upper[variable]) {
            record(2 * variable + 1, upper[variable]);
            upper[variable] = value;
        }
    }

    private void record(int end, double value) {
        if (changes == changed.length) {
            changed = Arrays.copyOf(changed, 2 * changes);
            previous = Arrays.copyOf(previous, 2 * changes);
        }
        changed[changes] = end;
        previous[changes++] = value;
    }

    /** The present place on the trail. */
    public int mark() {
        return changes;
    }

    public int changesSince(int mark) {
        return changes - mark;
    }

    /** The variable of the change at a place on the trail. */
    public int variableAt(int place) {
        return changed[place] / 2;
    }

    /** Takes back every change since a mark. */
    public void undo(int mark) {
        rewind(mark, lower, upper);
        changes = mark;
    }

    private void rewind(int mark, double[] lowers, double[] uppers) {
        for (int k = changes - 1; k >= mark; k--) {
            (changed[k] % 2 == 0 ? lowers : uppers)[changed[k] / 2] = previous[k];
        }
    }

    /** The largest share of its width that a variable has lost since a mark. A vast interval's near end does not show in it. */
    public double shrinkageSince(int mark) {
        if (earlierLower.length < lower.length) {
            earlierLower = new double[lower.length];
            earlierUpper = new double[lower.length];
        }
        for (int k = mark; k < changes; k++) {
            earlierLower[changed[k] / 2] = lower[changed[k] / 2];
            earlierUpper[changed[k] / 2] = upper[changed[k] / 2];
        }
        rewind(mark, earlierLower, earlierUpper);
        double most = 0;
        for (int k = mark; k < changes; k++) {
            int j = changed[k] / 2;
            double width = width(lower[j], upper[j]);
            double earlier = width(earlierLower[j], earlierUpper[j]);
            most = width < earlier ? Math.max(most, 1 - width / earlier) : most;
        }
        return most;
    }

    private static double width(double from, double to) {
        return Math.min(to, VAST) - Math.max(from, -VAST);
    }
}
