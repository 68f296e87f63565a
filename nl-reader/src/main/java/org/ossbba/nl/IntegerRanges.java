package org.ossbba.nl;

import java.util.Arrays;

/**
 * Which variables are integers. Position alone tells: they are the last few in each of four groups, which hold the
 * variables that are nonlinear in both rows and objectives, in rows only, in objectives only, and in neither.
 */
final class IntegerRanges {
    private final long[] sizes;
    private final long[] integers;

    private IntegerRanges(long[] sizes, long[] integers) {
        this.sizes = sizes;
        this.integers = integers;
    }

    /**
     * Lays the groups out as the format defines them. The count for objectives is the end of that group.
     *
     * @param nonlinear line 5 of the header
     * @param discrete line 7
     */
    static IntegerRanges standard(int variables, long[] nonlinear, long[] discrete) {
        long end = Math.max(nonlinear[0], nonlinear[1]);
        return new IntegerRanges(
                new long[] {nonlinear[2], nonlinear[0] - nonlinear[2], end - nonlinear[0], variables - end},
                new long[] {discrete[2], discrete[3], discrete[4], discrete[0] + discrete[1]});
    }

    /** Takes the count for objectives as the number of their variables. Their group may come before that for rows. */
    static IntegerRanges counted(int variables, long[] nonlinear, long[] discrete, boolean rowsFirst) {
        long both = nonlinear[2];
        long rowsOnly = nonlinear[0] - both;
        long objectiveOnly = nonlinear[1] - both;
        long neither = variables - both - rowsOnly - objectiveOnly;
        long linear = discrete[0] + discrete[1];
        return rowsFirst
                ? new IntegerRanges(
                        new long[] {both, rowsOnly, objectiveOnly, neither},
                        new long[] {discrete[2], discrete[3], discrete[4], linear})
                : new IntegerRanges(
                        new long[] {both, objectiveOnly, rowsOnly, neither},
                        new long[] {discrete[2], discrete[4], discrete[3], linear});
    }

    /** Returns whether each group can hold its integers. With none at all, the sizes do not matter. */
    boolean fit() {
        for (int group = 0; group < sizes.length; group++) {
            if (integers[group] > sizes[group]) {
                return Arrays.equals(integers, new long[integers.length]);
            }
        }
        return true;
    }

    boolean contains(int variable) {
        long end = 0;
        for (int group = 0; group < sizes.length; group++) {
            end += sizes[group];
            if (variable < end) {
                return variable >= end - integers[group];
            }
        }
        return false;
    }
}
