package org.ossbba.outcome.space;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.ossbba.engine.algebra.SparseRow;
import org.ossbba.engine.bound.Plane;
import org.ossbba.engine.convex.ConvexProgram;
import org.ossbba.engine.convex.Relaxation;
import org.ossbba.engine.convex.Solvers;
import org.ossbba.engine.convex.SplitFunction;
import org.ossbba.engine.problem.Problem;
import org.ossbba.engine.run.Run;

/**
 * What the search branches on: the <em>axes</em>, which are the coordinates with a subtracted square and the integer
 * variables, and the box that holds them all. Immutable once its ranges are found.
 */
public final class OutcomeSpace {
    /** Beyond this many entries in the rows, ranges by optimisation cost more than the few splits that they save. */
    private static final long MOST_ENTRIES_FOR_EXACT_RANGES = 30_000;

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

    public String describe() {
        int integers = 0;
        for (boolean whole : integer) {
            integers += whole ? 1 : 0;
        }
        return "r = " + (axes.length - integers) + (axes.length - integers == 1 ? " outcome" : " outcomes")
                + (integers == 0 ? "" : " and " + integers + " integers");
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

    /**
     * Minimises and maximises each outcome over the linear and convex rows (Step 0 of the paper), where that pays or
     * intervals give no range.
     *
     * @return false if those rows are infeasible
     */
    public boolean findRanges(boolean always, Run run, Solvers solvers) {
        Problem problem = program.problem();
        long entries = (long) problem.size()
                * (problem.linearRows().size()
                        + 5L * problem.size() * problem.quadraticRows().size());
        boolean exact = always
                || (entries <= MOST_ENTRIES_FOR_EXACT_RANGES && !problem.rows().isEmpty());
        Relaxation relaxation = null;
        double[] costs = new double[lower.length];
        for (int k = 0; k < 2 * axes.length; k++) {
            int i = axes[k / 2];
            double sign = k % 2 == 0 ? 1 : -1;
            double[] ends = sign > 0 ? lower : upper;
            if ((!exact && Double.isFinite(ends[i])) || (integer[k / 2] && weights[k / 2] == 0 && convexRows)) {
                continue;
            }
            relaxation = relaxation == null ? new Relaxation(program.convexRowsAlone(), run, solvers) : relaxation;
            long iterations = relaxation.iterations();
            costs[i] = sign;
            double least = relaxation.boundWithCosts(lower, upper, costs, 0);
            costs[i] = 0;
            run.countSolves(1, relaxation.iterations() - iterations);
            if (relaxation.leaks()) {
                run.assumeFlat();
            }
            if (least == Double.POSITIVE_INFINITY) {
                return false;
            }
            least = integer[k / 2] ? Math.ceil(least - 1e-6) : least;
            if (least > sign * ends[i]) {
                ends[i] = sign > 0 ? Math.min(least, upper[i]) : Math.max(-least, lower[i]);
            }
        }
        return true;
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
