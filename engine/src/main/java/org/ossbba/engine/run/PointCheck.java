package org.ossbba.engine.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ossbba.engine.algebra.Kernels;
import org.ossbba.engine.limits.Clock;
import org.ossbba.engine.local.LocalSolver;
import org.ossbba.engine.presolve.Presolve;
import org.ossbba.engine.problem.Constraint;
import org.ossbba.engine.problem.Functions;
import org.ossbba.engine.problem.Problem;
import org.ossbba.spi.Model;
import org.ossbba.spi.Options;
import org.ossbba.spi.Row;
import org.ossbba.spi.Solution;
import org.ossbba.spi.exact.Sum;

/** Judges the problem's points on the user's model. It keeps no state, so any thread may ask. */
public final class PointCheck {
    /** Keeps the gap a little inside the allowed one, which leaves room for rounding and for polishing. */
    static final double GAP_SHARE = 0.995;

    /** This many units out, rows that contradict each other can meet by the mere rounding of their coefficients. */
    private static final double OUT_OF_REACH = 1e13;

    /** From here on, the solvers' own rounding can pass the tolerance. */
    private static final double LARGE = 1e7;

    private static final long MOST_REPAIR_WORK = 20_000_000;

    private final Model model;
    private final Presolve presolve;
    private final Options options;
    private final Clock clock;
    private final double tolerance;
    private final double defaultGap;
    private final List<Row> scaledUp = new ArrayList<>();
    private boolean hasLargeRows;

    /** The options' gaps and the default absolute gap are in the problem's units. */
    PointCheck(Model model, Presolve presolve, Options options, double defaultGap, Clock clock) {
        this.defaultGap = defaultGap;
        this.model = model;
        this.presolve = presolve;
        this.options = options;
        this.clock = clock;
        tolerance = options.get(Options.FEASIBILITY_TOLERANCE);
        for (Row row : model.rows()) {
            if (presolve.rowUnit(row.index()) < 1) {
                scaledUp.add(row);
            }
            hasLargeRows |= presolve.rowUnit(row.index()) > 1 || isLarge(row.lower()) || isLarge(row.upper());
        }
    }

    private static boolean isLarge(double side) {
        return Double.isFinite(side) && Math.abs(side) > LARGE;
    }

    /** Clips a point to the bounds and rounds its integers. Returns {@link Incumbent#NONE} if it is then infeasible. */
    public Incumbent judge(double[] candidate, String source) {
        Problem problem = presolve.problem();
        double[] point = new double[problem.size()];
        for (int j = 0; j < point.length; j++) {
            double value = problem.integer()[j] ? Math.rint(candidate[j]) : candidate[j];
            point[j] = Math.max(problem.lower()[j], Math.min(problem.upper()[j], value)) + 0.0;
        }
        if (reach(point) > OUT_OF_REACH) {
            return Incumbent.NONE;
        }
        Incumbent judged = judge(point, presolve.restore(point), source);
        if (judged.exists() || !(hasLargeRows || Kernels.largest(point, point.length) > LARGE)) {
            return judged;
        }
        // The solvers met a large row in its own units, but the tolerance is in the user's.
        Optional<double[]> repaired = new LocalSolver(problem).sharpen(point, 100 * tolerance, MOST_REPAIR_WORK, clock);
        return repaired.isEmpty() ? judged : judge(repaired.get(), presolve.restore(repaired.get()), source);
    }

    /** The farthest that a point has gone in a direction with no bound. */
    double reach(double[] point) {
        Problem problem = presolve.problem();
        double reach = 0;
        for (int j = 0; j < point.length; j++) {
            boolean open = Double.isInfinite(point[j] > 0 ? problem.upper()[j] : problem.lower()[j]);
            reach = open ? Math.max(reach, Math.abs(point[j])) : reach;
        }
        return reach;
    }

    /** Judges a point of the model. */
    Incumbent judge(double[] point, double[] values, String source) {
        for (double value : values) {
            if (!Double.isFinite(value)) {
                return Incumbent.NONE;
            }
        }
        Solution solution = Solution.of(model, values);
        // In a row whose coefficients are all tiny, the user's tolerance would let anything pass.
        if (!solution.isFeasible(tolerance) || worstMiss(scaledUp, values, true) > tolerance) {
            return Incumbent.NONE;
        }
        double value = model.sense().sign() * solution.objective() / presolve.objectiveUnit();
        double allowance = Math.min(
                solution.objectiveAllowance() / presolve.objectiveUnit(),
                defaultGap + Solution.ROUNDING_ALLOWANCE * Math.abs(value));
        double gap = options.allowedGap(value) + allowance;
        // Far along a direction that was taken as flat, the rounding of the coefficients is all that speaks for a
        // point.
        boolean byNoise = !presolve.assumptions().isEmpty()
                && value < presolve.problem().objective().valueAt(point) - 2 * gap;
        return Double.isFinite(value + gap) && !byNoise
                ? new Incumbent(point, values, value, value - GAP_SHARE * gap, source)
                : Incumbent.NONE;
    }

    /** How much of the tolerance a point needs: its worst miss beyond rounding, in a row's own units if they are small. */
    public double miss(double[] values) {
        return worstMiss(model.rows(), values, false);
    }

    /** The same against the rows that are searched, which may be wider. */
    public double excess(Incumbent point) {
        return worstMiss(model.rows(), point.values(), true);
    }

    /** The largest miss of a row with no allowance for rounding, which large terms would make wide. */
    public double missToTheLastDigit(double[] values) {
        double worst = 0;
        for (Row row : model.rows()) {
            double above = Double.isFinite(row.upper())
                    ? Sum.of(row.body(), values, row.upper()).value()
                    : 0;
            double below = Double.isFinite(row.lower())
                    ? -Sum.of(row.body(), values, row.lower()).value()
                    : 0;
            worst = Math.max(worst, Math.max(above, below) / Math.min(1, presolve.rowUnit(row.index())));
        }
        return worst;
    }

    /** The largest miss of a row that is searched, against its largest coefficient. Fixed variables can leave that tiny. */
    public double missAsSearched(Incumbent point) {
        double worst = 0;
        for (Constraint row : presolve.problem().linearRows()) {
            double value = row.body().valueAt(point.point());
            double miss = Math.max(row.lower() - value, value - row.upper());
            worst = miss > 0 ? Math.max(worst, miss / Functions.largest(row.body())) : worst;
        }
        return worst;
    }

    private double worstMiss(List<Row> rows, double[] values, boolean widened) {
        double worst = 0;
        for (Row row : rows) {
            double miss = Sum.missBeyondRounding(row, values);
            double room = widened ? presolve.widening(row.index()) : 0;
            worst = Math.max(worst, miss / Math.min(1, presolve.rowUnit(row.index())) - room);
        }
        return worst;
    }

    /** Whether the objective's terms cancel so much at this point that their rounding could keep the gap open. */
    boolean isOffCentre(Incumbent point) {
        double terms = Sum.of(presolve.problem().objective(), point.point(), 0).magnitude();
        return Solution.ROUNDING_ALLOWANCE * terms > 2 * (point.value() - point.cutoff());
    }
}
