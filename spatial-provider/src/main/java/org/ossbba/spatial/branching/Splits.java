package org.ossbba.spatial.branching;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ossbba.engine.algebra.Kernels;
import org.ossbba.engine.lp.LpStatus;
import org.ossbba.engine.run.Run;
import org.ossbba.spatial.formulation.Columns;
import org.ossbba.spatial.formulation.Formulation;
import org.ossbba.spatial.formulation.LinearRow;
import org.ossbba.spatial.propagation.Propagation;
import org.ossbba.spatial.relaxation.Cut;
import org.ossbba.spatial.relaxation.LinearRelaxation;
import org.ossbba.spatial.tree.Box;
import org.ossbba.spi.Options;

/** Lists the splits that would cut off the relaxation's point, and how much each variable is to blame for it. */
public final class Splits {
    private final Formulation formulation;
    private final Columns columns;
    private final LinearRelaxation relaxation;
    private final Propagation reductions;
    private final double tolerance;
    private final double integerTolerance;
    private final double[] point;
    private final double[] exact;
    private final double[] violation;
    private final double[] priced;
    private final double[] rootWidth;

    /** A split, with the variable's share of the violations. */
    public record Candidate(Box.Branch branch, double blame) {}

    public Splits(Formulation formulation, LinearRelaxation relaxation, Propagation reductions, Run run) {
        this.formulation = formulation;
        this.relaxation = relaxation;
        this.reductions = reductions;
        columns = formulation.columns;
        tolerance = run.feasibilityTolerance() / 10;
        integerTolerance = run.options().get(Options.INTEGER_TOLERANCE);
        point = relaxation.point;
        exact = new double[columns.size()];
        violation = new double[columns.variables];
        priced = new double[columns.variables];
        rootWidth = new double[columns.variables];
    }

    public static boolean canSplit(double lower, double upper) {
        double nearest = Math.max(0, Math.max(lower, -upper));
        return upper - lower > 1e-9 + 1e-12 * nearest && (nearest < Cut.LARGEST_BOUND || upper - lower < 1e30);
    }

    /** Notes the widths that later ones are measured against: the widest finite ones seen. */
    public void noteWidths() {
        for (int j = 0; j < rootWidth.length; j++) {
            double width = relaxation.upper[j] - relaxation.lower[j];
            rootWidth[j] = width < Double.POSITIVE_INFINITY ? Math.max(rootWidth[j], width) : rootWidth[j];
        }
    }

    private double relativeWidth(int j) {
        double width = relaxation.upper[j] - relaxation.lower[j];
        return width < rootWidth[j] ? width / rootWidth[j] : width == 0 ? 0 : 1;
    }

    public List<Candidate> fractional() {
        List<Candidate> candidates = new ArrayList<>();
        for (int j = 0; j < columns.variables; j++) {
            double miss = Math.abs(point[j] - Math.rint(point[j]));
            if (formulation.integer[j] && miss > integerTolerance && isSplittable(j)) {
                candidates.add(new Candidate(branchOn(j), miss));
            }
        }
        return candidates;
    }

    private boolean isSplittable(int j) {
        return reductions.isTwoValued(j)
                ? relaxation.lower[j] < relaxation.upper[j]
                : canSplit(relaxation.lower[j], relaxation.upper[j]);
    }

    /** The variables of the products that make a row hold, or the objective low, only in the relaxation. */
    public List<Candidate> violated() {
        for (int c = 0; c < columns.size(); c++) {
            exact[c] = c < columns.variables ? point[c] : columns.productAt(c, point);
        }
        Arrays.fill(violation, 0);
        Arrays.fill(priced, 0);
        double value = formulation.objective.valueAt(point);
        blame(formulation.objective, formulation.objective.valueAt(exact) - value, 1e-9 * (1 + Math.abs(value)), 1);
        for (int i = 0; i < formulation.problem.rows().size(); i++) {
            LinearRow row = formulation.rows.get(i);
            if (row.size() > 0 && row.columns[row.size() - 1] >= columns.variables) {
                double activity = row.valueAt(exact);
                double excess = activity - Math.max(row.lower, Math.min(row.upper, activity));
                blame(row, excess, tolerance, Math.abs(relaxation.program.multiplier(i)));
                relaxation.count(20L * row.size());
            }
        }
        double mostViolation = Kernels.largest(violation, violation.length);
        double mostPriced = Math.max(1e-12, Kernels.largest(priced, priced.length));
        List<Candidate> candidates = new ArrayList<>();
        for (int j = 0; j < columns.variables; j++) {
            if (violation[j] > 0 && isSplittable(j)) {
                double blame = violation[j] / mostViolation + priced[j] / mostPriced;
                candidates.add(new Candidate(branchOn(j), blame / 2));
            }
        }
        return candidates;
    }

    private void blame(LinearRow row, double excess, double allowed, double price) {
        if (Math.abs(excess) <= allowed) {
            return;
        }
        for (int k = row.size() - 1; k >= 0 && row.columns[k] >= columns.variables; k--) {
            int c = row.columns[k];
            double error = Math.signum(excess) * row.coefficients[k] * (exact[c] - point[c]);
            // A square that is too small needs a tangent and not a split.
            if (error > 0 && !(columns.isSquare(c) && exact[c] > point[c])) {
                int i = columns.first[c];
                int j = columns.second[c];
                double share = (relativeWidth(i) + 1e-12) / (relativeWidth(i) + relativeWidth(j) + 2e-12);
                violation[i] += share * error;
                violation[j] += (1 - share) * error;
                priced[i] += share * price * error;
                priced[j] += (1 - share) * price * error;
            }
        }
    }

    /** For a point that shows no way: a split of the widest variable that matters, or null if there is none. */
    public Box.@Nullable Branch widest(boolean onlyUnbounded) {
        int widest = -1;
        double most = onlyUnbounded ? Double.NEGATIVE_INFINITY : 1e-7;
        for (int j = 0; j < columns.variables; j++) {
            boolean unbounded = relaxation.upper[j] - relaxation.lower[j] > 2 * Cut.LARGEST_BOUND;
            boolean matters = columns.partners[j].length > 0 || (formulation.integer[j] && !onlyUnbounded);
            if (matters && isSplittable(j) && (unbounded || !onlyUnbounded)) {
                double width = formulation.integer[j] ? 1 : relativeWidth(j);
                if (unbounded) {
                    // First those on the ray, and of them the ones that have been pushed out least.
                    double pushed = Math.max(-1, Math.max(relaxation.lower[j], -relaxation.upper[j]));
                    width = (onlyUnbounded && isOnRay(j) ? 4 : 2) + 1 / (2 + pushed);
                }
                if (width > most) {
                    most = width;
                    widest = j;
                }
            }
        }
        return widest < 0 ? null : branchOn(widest);
    }

    private boolean isOnRay(int j) {
        boolean moves = relaxation.program.ray(j) != 0;
        for (int c : columns.products[j]) {
            moves |= relaxation.program.ray(c) != 0;
        }
        return moves && relaxation.status() == LpStatus.UNBOUNDED;
    }

    private Box.Branch branchOn(int j) {
        double lower = relaxation.lower[j];
        double upper = relaxation.upper[j];
        double x = Math.max(lower, Math.min(upper, point[j]));
        if (reductions.isTwoValued(j)) {
            double share = Math.max(0.01, Math.min(0.99, (x - lower) / (upper - lower)));
            return new Box.Branch(j, lower, upper, share, 1 - share);
        }
        if (formulation.integer[j] && Math.abs(x - Math.rint(x)) > integerTolerance && Math.abs(x) < 1e9) {
            return new Box.Branch(j, Math.floor(x), Math.ceil(x), x - Math.floor(x), Math.ceil(x) - x);
        }
        double at = splitPoint(lower, upper, x);
        if (formulation.integer[j]) {
            double below = Math.min(Math.floor(at), upper - 1);
            return new Box.Branch(j, below, below + 1, 0.5, 0.5);
        }
        double width = relativeWidth(j);
        double share = upper - lower < Double.POSITIVE_INFINITY ? (at - lower) / (upper - lower) : 0.5;
        return new Box.Branch(j, at, at, width * (1 - share), width * share);
    }

    /** Near the point but well inside the interval. A vast interval is split at zero, and then in growing steps. */
    private static double splitPoint(double lower, double upper, double x) {
        double nearest = Math.max(0, Math.max(lower, -upper));
        if (upper - lower > 1e5 * (1 + nearest)) {
            if (lower < -1e-3 && upper > 1e-3) {
                return 0;
            }
            double far = Math.max(10 * (1 + nearest), Math.min(2 * Math.abs(x), 1e3 * (1 + nearest)));
            return upper > -lower ? far : -far;
        }
        return (x + (lower + upper) / 2) / 2;
    }
}
