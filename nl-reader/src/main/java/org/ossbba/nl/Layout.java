package org.ossbba.nl;

import java.util.stream.IntStream;

/**
 * Chooses how to read the header's count of variables that are nonlinear in objectives. The format makes it the end of
 * their group, but JuMP before MathOptInterface 1.3 wrote their number. The format's meaning holds unless the file
 * contradicts it.
 */
final class Layout {
    private final int variables;
    private final long[] nonlinear;
    private final long[] discrete;
    private final IntegerRanges standard;

    /**
     * Takes the counts as they stand.
     *
     * @param nonlinear line 5 of the header
     * @param discrete line 7
     */
    Layout(int variables, long[] nonlinear, long[] discrete) {
        this.variables = variables;
        this.nonlinear = nonlinear;
        this.discrete = discrete;
        standard = IntegerRanges.standard(variables, nonlinear, discrete);
    }

    /** Returns whether the counts make sense in either reading. */
    boolean fits() {
        return standard.fit() || counted(false).fit();
    }

    /** Returns the integers, judging by the last variables that really are nonlinear: in the objective, and anywhere. */
    IntegerRanges integers(int lastOfObjective, int last) {
        IntegerRanges counted = counted(lastOfObjective >= nonlinear[0]);
        boolean onlyCountedCovers =
                last >= Math.max(nonlinear[0], nonlinear[1]) && last < nonlinear[0] + nonlinear[1] - nonlinear[2];
        return !standard.fit() || (onlyCountedCovers && counted.fit()) ? counted : standard;
    }

    /** Returns whether the standard reading was taken although the other one fits and has other integers. */
    boolean isInDoubt(IntegerRanges chosen) {
        IntegerRanges counted = counted(false);
        return chosen.equals(standard)
                && counted.fit()
                && IntStream.range(0, variables).anyMatch(j -> counted.contains(j) != standard.contains(j));
    }

    /** Old JuMP put the objective's group before that of the rows unless it was the larger. */
    private IntegerRanges counted(boolean objectiveIsLast) {
        return IntegerRanges.counted(variables, nonlinear, discrete, objectiveIsLast || nonlinear[1] > nonlinear[0]);
    }
}
