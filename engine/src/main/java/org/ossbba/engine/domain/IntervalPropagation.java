package org.ossbba.engine.domain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ossbba.engine.problem.Constraint;
import org.ossbba.engine.problem.Problem;
import org.ossbba.spi.Quadratic;
import org.ossbba.spi.Solution;

/** Tightens variable bounds by interval arithmetic on the rows, rounding outwards. One per thread. */
public final class IntervalPropagation {
    private static final double ROUNDING = 1e-15;
    /** A bound further out than this helps nobody. */
    private static final double LARGEST_BOUND = 1e15;
    /** A smaller share of the width is not worth visiting the variable's rows again. */
    private static final double WORTHWHILE = 1e-3;

    private static final int VISITS_PER_ROW = 12;

    private final Domain domain;
    private final double[] lower;
    private final double[] upper;
    private final TermRow[] rows;
    private final int[][] rowsOfVariable;
    private final boolean[] integer;
    private final double tolerance;
    private final double objectiveConstant;
    private final int objectiveRow;
    private final int[] queue;
    private final boolean[] queued;
    private final double[] least;
    private int head;
    private int waiting;
    private long work;

    /**
     * @param tolerance a row that the box misses by no more than this does not make it empty
     * @param withObjective whether cutoffs will be given
     */
    public IntervalPropagation(Problem problem, Domain domain, double tolerance, boolean withObjective) {
        this.domain = domain;
        lower = domain.lowers();
        upper = domain.uppers();
        this.tolerance = tolerance;
        integer = problem.integer();
        objectiveConstant = problem.objective().linear().constant();
        boolean anyUnbounded = problem.unboundedVariables().length > 0;
        List<TermRow> all = new ArrayList<>();
        for (Constraint row : problem.rows()) {
            all.add(new TermRow(row.body(), row.lower(), row.upper()));
            if (anyUnbounded && !row.body().isLinear()) {
                // Either form can be the tighter, so both are kept.
                TermRow factored = new TermRow(row.body(), row.lower(), row.upper());
                if (factored.factor(problem)) {
                    all.add(factored);
                }
            }
        }
        objectiveRow = withObjective ? all.size() : -1;
        if (withObjective) {
            all.add(new TermRow(problem.objective(), Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY));
        }
        rows = all.toArray(new TermRow[0]);
        rowsOfVariable = rowsOfVariables(problem.size());
        queue = new int[rows.length];
        queued = new boolean[rows.length];
        int longest = 0;
        for (TermRow row : rows) {
            longest = Math.max(longest, row.size());
        }
        least = new double[longest];
    }

    private int[][] rowsOfVariables(int size) {
        int[][] lists = new int[size][0];
        int[] count = new int[size];
        for (int i = 0; i < rows.length; i++) {
            for (int t = 0; t < 2 * rows[i].size(); t++) {
                int j = (t % 2 == 0 ? rows[i].first : rows[i].second)[t / 2];
                if (count[j] == 0 || lists[j][count[j] - 1] != i) {
                    if (count[j] == lists[j].length) {
                        lists[j] = Arrays.copyOf(lists[j], 2 * count[j] + 2);
                    }
                    lists[j][count[j]++] = i;
                }
            }
        }
        for (int j = 0; j < size; j++) {
            lists[j] = count[j] == lists[j].length ? lists[j] : Arrays.copyOf(lists[j], count[j]);
        }
        return lists;
    }

    /**
     * Tightens the domain, losing no feasible point with an objective of at most the cutoff.
     *
     * @return false if the box holds no such point
     */
    public boolean tighten(double cutoff) {
        for (int i = 0; i < rows.length; i++) {
            enqueue(i);
        }
        return propagate(cutoff);
    }

    /** The same for a box that was tight until one variable's bounds changed. */
    public boolean tightenFrom(int variable, double cutoff) {
        for (int i : rowsOfVariable[variable]) {
            enqueue(i);
        }
        return propagate(cutoff);
    }

    /** Roughly the operations spent so far. */
    public long work() {
        return work;
    }

    private boolean propagate(double cutoff) {
        if (objectiveRow >= 0) {
            rows[objectiveRow].upper = cutoff - objectiveConstant + ROUNDING * Math.abs(objectiveConstant);
        }
        boolean feasible = true;
        for (long visits = (long) VISITS_PER_ROW * rows.length + 100; waiting > 0; visits--) {
            TermRow row = rows[queue[head]];
            queued[queue[head]] = false;
            head = (head + 1) % queue.length;
            waiting--;
            if (feasible && visits > 0) {
                feasible = tightenSide(row, 1, row.upper) && tightenSide(row, -1, -row.lower);
            }
        }
        return feasible;
    }

    private void enqueue(int row) {
        if (!queued[row]) {
            queued[row] = true;
            queue[(head + waiting++) % queue.length] = row;
        }
    }

    /** Uses {@code sign * row <= side}. */
    private boolean tightenSide(TermRow row, double sign, double side) {
        if (side == Double.POSITIVE_INFINITY) {
            return true;
        }
        work += 30L * row.size();
        double sum = 0;
        double magnitude = Math.abs(side);
        int infinite = 0;
        for (int t = 0; t < row.size(); t++) {
            least[t] = row.least(t, sign, lower, upper);
            if (Double.isFinite(least[t])) {
                sum += least[t];
                magnitude += Math.abs(least[t]) + cancelled(row, t);
            } else {
                infinite++;
            }
        }
        double slack = side - sum + ROUNDING * (2 + row.size() / 8.0) * magnitude;
        if (infinite == 0 && slack < 0) {
            if (slack < -tolerance - Math.min(Solution.ROUNDING_ALLOWANCE * magnitude, 10 * tolerance)) {
                return false;
            }
            slack = 0;
        }
        for (int t = 0; t < row.size() && infinite <= 1 && Double.isFinite(slack); t++) {
            if (infinite == 0) {
                limitTerm(row, t, sign, slack + least[t]);
            } else if (!Double.isFinite(least[t])) {
                limitTerm(row, t, sign, slack);
            }
        }
        return true;
    }

    /** The size of the parts that may have cancelled in the least of {@code ax^2 + bx}. */
    private static double cancelled(TermRow row, int term) {
        double a = row.quadratic[term];
        return a == 0 ? 0 : row.linear[term] * row.linear[term] / Math.abs(a);
    }

    /** Uses {@code sign * term <= most}. */
    private void limitTerm(TermRow row, int term, double sign, double most) {
        int i = row.first[term];
        int j = row.second[term];
        double a = sign * row.quadratic[term];
        // Rounding an integer's bound would turn a miss within the tolerance into a whole step.
        double allowed = integer[i] ? most + tolerance : most;
        if (i != j) {
            limitFactor(i, row.shift(term, true), j, row.shift(term, false), a, allowed);
            limitFactor(j, row.shift(term, false), i, row.shift(term, true), a, integer[j] ? most + tolerance : most);
        } else if (a != 0) {
            limitParabola(i, a, sign * row.linear[term], allowed);
        } else if (row.linear[term] != 0) {
            limitMultiple(i, 0, sign * row.linear[term], allowed);
        }
    }

    /** Uses {@code coefficient * (variable + shift) <= most}. */
    private void limitMultiple(int variable, double shift, double coefficient, double most) {
        if (coefficient > 0) {
            lowerUpperBound(variable, TermRow.shifted(most / coefficient, -shift, 2));
        } else {
            raiseLowerBound(variable, TermRow.shifted(most / coefficient, -shift, -2));
        }
    }

    private void limitParabola(int variable, double a, double b, double most) {
        double vertex = -b / (2 * a);
        double square = vertex * vertex + most / a;
        double error = 4 * ROUNDING * (vertex * vertex + Math.abs(most / a));
        if (a > 0) {
            double radius = Math.sqrt(Math.max(0, square + error));
            raiseLowerBound(variable, vertex - radius);
            lowerUpperBound(variable, vertex + radius);
        } else if (square > error) {
            // A hole around the vertex tightens only if it swallows one end, by more than the row's tolerance.
            double hole = Math.sqrt(square - error);
            double sureHole = Math.sqrt(Math.max(0, square - error + tolerance / a));
            if (lower[variable] > vertex - sureHole) {
                raiseLowerBound(variable, vertex + hole);
            } else if (upper[variable] < vertex + sureHole) {
                lowerUpperBound(variable, vertex - hole);
            }
        }
    }

    /** Bounds x from {@code a(x + p)(y + q) <= most}, with z = a(y + q). */
    private void limitFactor(int x, double p, int y, double q, double a, double most) {
        double yLower = TermRow.shifted(lower[y], q, -1);
        double yUpper = TermRow.shifted(upper[y], q, 1);
        double zLower = a * (a > 0 ? yLower : yUpper);
        double zUpper = a * (a > 0 ? yUpper : yLower);
        // A negative product needs opposite signs, so the sign of x + p rules out half of z.
        if (most < -tolerance && TermRow.shifted(lower[x], p, -1) >= 0) {
            zUpper = Math.min(zUpper, 0);
        } else if (most < -tolerance && TermRow.shifted(upper[x], p, 1) <= 0) {
            zLower = Math.max(zLower, 0);
        }
        double z = 0;
        if (zLower >= 0 && zUpper > 0) {
            z = most >= -tolerance ? zLower : zUpper;
        } else if (zUpper <= 0 && zLower < 0) {
            z = most >= -tolerance ? zUpper : zLower;
        }
        if (z != 0) {
            limitMultiple(x, p, z, most >= -tolerance ? Math.max(0, most) : most);
        }
    }

    private void raiseLowerBound(int j, double value) {
        double bound = value - ROUNDING * Math.abs(value);
        bound = Math.min(integer[j] ? Math.ceil(bound) : bound, upper[j]);
        if (Math.abs(bound) < LARGEST_BOUND && isWorthwhile(j, bound - lower[j], bound)) {
            domain.setLower(j, bound + 0.0);
            revisit(j);
        }
    }

    private void lowerUpperBound(int j, double value) {
        double bound = value + ROUNDING * Math.abs(value);
        bound = Math.max(integer[j] ? Math.floor(bound) : bound, lower[j]);
        if (Math.abs(bound) < LARGEST_BOUND && isWorthwhile(j, upper[j] - bound, bound)) {
            domain.setUpper(j, bound + 0.0);
            revisit(j);
        }
    }

    private boolean isWorthwhile(int j, double gain, double bound) {
        double width = upper[j] - lower[j];
        double scale = width == Double.POSITIVE_INFINITY ? Math.max(1, Math.abs(bound)) : width;
        return gain > WORTHWHILE * scale && (gain > 1e-9 * Math.abs(bound) || gain == width);
    }

    private void revisit(int variable) {
        for (int i : rowsOfVariable[variable]) {
            enqueue(i);
        }
    }

    /** The least and greatest value of a function, term by term. */
    public static double[] range(Quadratic function, double[] lower, double[] upper) {
        TermRow row = new TermRow(function, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
        double[] range = {function.linear().constant(), function.linear().constant()};
        for (int t = 0; t < row.size(); t++) {
            range[0] += row.least(t, 1, lower, upper);
            range[1] -= row.least(t, -1, lower, upper);
        }
        return range;
    }
}
