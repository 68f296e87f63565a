package org.ossbba.outcome.space;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.ossbba.engine.algebra.SparseRow;
import org.ossbba.engine.bound.Plane;
import org.ossbba.engine.convex.ConvexProgram;
import org.ossbba.engine.convex.SplitFunction;
import org.ossbba.engine.domain.Domain;
import org.ossbba.engine.problem.Problem;
import org.ossbba.spi.Linear;
import org.ossbba.spi.Text;

/**
 * What the search branches on: the <em>axes</em>, which are the coordinates with a subtracted square and the integer
 * variables, and the box that holds them all. Immutable once its ranges are found.
 */
public final class OutcomeSpace {
    public final ConvexProgram program;
    /** The coordinate of each axis. */
    public final int[] axes;
    /** The weight of each axis's square in the objective. */
    public final double[] weights;

    public final boolean[] integer;
    /** The bounds of all coordinates. */
    public final double[] lower;

    public final double[] upper;
    /** Whether the rows are convex and no variable is an integer. */
    public final boolean convexSet;

    public final boolean convexRows;

    public OutcomeSpace(ConvexProgram program) {
        this.program = program;
        Problem problem = program.problem();
        double[] weight = new double[program.coordinates()];
        BitSet used = new BitSet();
        for (int k = 0; k < program.objective().squared().length; k++) {
            weight[program.objective().squared()[k]] += program.objective().weights()[k];
            used.set(program.objective().squared()[k]);
        }
        boolean convex = true;
        for (SplitFunction row : program.curvedRows()) {
            for (int coordinate : row.squared()) {
                used.set(coordinate);
                convex = false;
            }
        }
        for (int j = 0; j < problem.size(); j++) {
            used.set(j, used.get(j) || problem.integer()[j]);
        }
        convexRows = convex;
        convexSet = convex && !problem.hasIntegers();
        axes = new int[used.cardinality()];
        weights = new double[axes.length];
        integer = new boolean[axes.length];
        for (int k = 0; k < axes.length; k++) {
            axes[k] = used.nextSetBit(k == 0 ? 0 : axes[k - 1] + 1);
            weights[k] = weight[axes[k]];
            integer[k] = axes[k] < problem.size() && problem.integer()[axes[k]];
        }
        lower = Arrays.copyOf(problem.lower(), weight.length);
        upper = Arrays.copyOf(problem.upper(), weight.length);
        for (int i = problem.size(); i < weight.length; i++) {
            setIntervalRange(i);
        }
    }

    public int dimension() {
        return axes.length;
    }

    /** Whether the objective is linear but for concave squares of single variables, and all rows are linear. */
    public boolean isSeparable() {
        return program.coordinates() == program.problem().size()
                && program.objective().form().isZero()
                && program.curvedRows().isEmpty();
    }

    /** An axis as a linear form in the variables. */
    public Linear formOf(int axis) {
        Linear.Builder form = Linear.builder();
        if (axes[axis] < program.problem().size()) {
            return form.add(1, axes[axis]).build();
        }
        SparseRow outcome = program.outcome(axes[axis]);
        for (int k = 0; k < outcome.size(); k++) {
            form.add(outcome.coefficients()[k], outcome.variables()[k]);
        }
        return form.build();
    }

    public String describe() {
        int integers = 0;
        for (boolean whole : integer) {
            integers += whole ? 1 : 0;
        }
        return "r = " + Text.count(axes.length - integers, "outcome")
                + (integers == 0 ? "" : " and " + Text.count(integers, "integer"));
    }

    private void setIntervalRange(int coordinate) {
        SparseRow form = program.outcome(coordinate);
        double magnitude = 0;
        for (int k = 0; k < form.size(); k++) {
            double atLower = form.coefficients()[k] * lower[form.variables()[k]];
            double atUpper = form.coefficients()[k] * upper[form.variables()[k]];
            lower[coordinate] += Math.min(atLower, atUpper);
            upper[coordinate] += Math.max(atLower, atUpper);
            magnitude += (Double.isFinite(atLower) ? Math.abs(atLower) : 0)
                    + (Double.isFinite(atUpper) ? Math.abs(atUpper) : 0);
        }
        lower[coordinate] -= Plane.ROUNDING * form.size() * magnitude;
        upper[coordinate] += Plane.ROUNDING * form.size() * magnitude;
    }

    /** Moves an integer axis's ends inwards to whole numbers, and returns whether any value is left. */
    public boolean roundInwards(int axis, Domain domain) {
        if (integer[axis]) {
            domain.setLower(axis, Math.ceil(domain.lower(axis)));
            domain.setUpper(axis, Math.floor(domain.upper(axis)));
        }
        return domain.lower(axis) <= domain.upper(axis);
    }

    /** Whether every square has a secant. */
    public boolean isBounded() {
        List<SplitFunction> functions = new ArrayList<>(program.curvedRows());
        functions.add(program.objective());
        for (SplitFunction function : functions) {
            for (int i : function.squared()) {
                if (!(upper[i] - lower[i] < 1e100)) {
                    return false;
                }
            }
        }
        return true;
    }
}
