package org.ossbba.engine.lp;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import org.ossbba.engine.limits.Budget;

/**
 * Minimises c'x subject to {@code rowLower <= Ax <= rowUpper} and {@code lower <= x <= upper}, by sparse dual and primal
 * simplex methods. Every change keeps the basis, and changes to bounds, sides and costs keep its factorisation too.
 * Deterministic, and not thread-safe.
 *
 * <p><b>Signs.</b> With the multipliers y, the reduced costs are d = c - A'y. A positive y<sub>i</sub> belongs to the
 * row's lower side and a negative one to its upper side, and none ever belongs to an infinite side. Whatever the
 * status, no feasible point is better than
 *
 * <pre>sum of y[i] * (y[i] &gt; 0 ? rowLower[i] : rowUpper[i])  +  sum of d[j] * (d[j] &gt; 0 ? lower[j] : upper[j])</pre>
 *
 * over the non-zero y and d. After {@link LpStatus#INFEASIBLE}, the same sum with c = 0 is positive.
 *
 * <p><b>Why not ojAlgo.</b> On the programs of this package's tests, in CPU time with compiled code, ojAlgo 57.1.0 took
 * 10 ms for a McCormick relaxation of 400 rows, which this solves in 2 ms cold and in 0.12 ms after a branching. For a
 * transport problem of 5,000 arcs it took 760 ms against 8 ms.
 */
public final class SimplexSolver {
    private final int n;
    private final ScaledProgram program;
    private final Tableau tableau;
    private final Multipliers multipliers;
    private final DualSimplex dual;
    private final PrimalSimplex primal;
    private final Alternation alternation;
    private final double[] ray;
    private double[] point;
    private double objective;
    private boolean costsChanged;

    /** Starts with no rows and that many free variables of no cost. */
    public SimplexSolver(int variables) {
        n = variables;
        program = new ScaledProgram(variables);
        tableau = new Tableau(program);
        multipliers = new Multipliers(tableau);
        dual = new DualSimplex(tableau, multipliers);
        primal = new PrimalSimplex(tableau);
        alternation = new Alternation(tableau, dual, primal);
        ray = new double[variables];
        point = new double[variables];
    }

    /** Returns the number of variables. */
    public int variables() {
        return n;
    }

    /** Returns the number of rows. */
    public int rows() {
        return program.rowCount;
    }

    /** Sets a variable's bounds, which may be infinite. Bounds that cross make the program infeasible. */
    public void setBounds(int variable, double lower, double upper) {
        checkInterval("variable ", variable, lower, upper);
        program.lower[Objects.checkIndex(variable, n)] = lower;
        program.upper[variable] = upper;
    }

    /** Sets a variable's cost. */
    public void setCost(int variable, double cost) {
        if (!Double.isFinite(cost)) {
            throw new IllegalArgumentException("variable " + variable + " has the cost " + cost);
        }
        costsChanged |= program.cost[variable] != cost;
        program.cost[variable] = cost;
    }

    /** Sets a row's sides, which may be infinite. */
    public void setSides(int row, double lower, double upper) {
        checkInterval("row ", row, lower, upper);
        program.lower[logical(row)] = lower;
        program.upper[n + row] = upper;
    }

    /** Adds a row from the first {@code count} entries and returns its index. Repeats add up and zeros are dropped. */
    public int addRow(double lower, double upper, int[] variables, double[] coefficients, int count) {
        checkRow(rows(), lower, upper, variables, coefficients, count);
        int row = program.addEmptyRow(count);
        tableau.addLogical(n + row);
        if (point.length <= n + row) {
            point = Arrays.copyOf(point, program.lower.length);
            multipliers.row = Arrays.copyOf(multipliers.row, point.length - n);
        }
        point[n + row] = 0;
        multipliers.row[row] = 0;
        program.setCoefficients(row, variables, coefficients, count);
        setSides(row, lower, upper);
        return row;
    }

    /** Replaces a row, which keeps its place in the basis. This costs little if the coefficients are the same. */
    public void replaceRow(int row, double lower, double upper, int[] variables, double[] coefficients, int count) {
        checkRow(row, lower, upper, variables, coefficients, count);
        setSides(row, lower, upper);
        if (program.setCoefficients(row, variables, coefficients, count)) {
            tableau.factorised = false;
        }
    }

    /**
     * Removes rows; the others keep their order and their results. The test sees each old index once, in rising order,
     * and may read that row and its results. Removing only basic rows keeps an optimal basis optimal.
     */
    public void removeRows(IntPredicate unwanted) {
        int kept = 0;
        for (int row = 0; row < rows(); row++) {
            if (!unwanted.test(row)) {
                program.moveRow(row, kept);
                tableau.status[n + kept] = tableau.status[n + row];
                tableau.edgeWeight[n + kept] = tableau.edgeWeight[n + row];
                point[n + kept] = point[n + row];
                multipliers.row[kept++] = multipliers.row[row];
            }
        }
        truncateRows(kept);
    }

    /** Removes all rows but the first {@code count}. */
    public void truncateRows(int count) {
        if (Objects.checkIndex(count, rows() + 1) < rows()) {
            program.truncate(count);
            tableau.factorised = false;
        }
    }

    /** Returns a variable's lower bound. */
    public double lower(int variable) {
        return program.lower[Objects.checkIndex(variable, n)];
    }

    /** Returns a variable's upper bound. */
    public double upper(int variable) {
        return program.upper[Objects.checkIndex(variable, n)];
    }

    /** Returns a variable's cost. */
    public double cost(int variable) {
        return program.cost[variable];
    }

    /** Returns a row's lower side. */
    public double rowLower(int row) {
        return program.lower[logical(row)];
    }

    /** Returns a row's upper side. */
    public double rowUpper(int row) {
        return program.upper[logical(row)];
    }

    /** Returns the number of entries in a row. */
    public int rowSize(int row) {
        return program.rows.length[row];
    }

    /** Returns the variable of a row's entry {@code k}. */
    public int rowVariable(int row, int k) {
        return program.rows.index[program.rows.start[row] + k];
    }

    /** Returns the coefficient of a row's entry {@code k}, exactly as it was given. */
    public double rowCoefficient(int row, int k) {
        return program.coefficient(row, k);
    }

    /** Sets by how much a point may miss a bound or a side, as far as rounding permits. The default is 1e-8. */
    public void setPrimalTolerance(double tolerance) {
        if (!(tolerance > 0 && Double.isFinite(tolerance))) {
            throw new IllegalArgumentException("the primal tolerance is " + tolerance);
        }
        tableau.primalTolerance = tolerance;
    }

    /** Returns the current basis. */
    public Basis basis() {
        return new Basis(tableau.status, program.size());
    }

    /**
     * Starts the next solve from a basis of this solver or of another with the same variables. Rows are matched by
     * index and later ones are basic. A basis that no longer fits is mended, so it can cost time but do no harm.
     */
    public void restore(Basis basis) {
        for (int j = 0; j < program.size(); j++) {
            byte status = basis.status(j);
            if ((status == Tableau.BASIC) != (tableau.status[j] == Tableau.BASIC)) {
                tableau.factorised = false;
                tableau.edgeWeight[j] = 1;
            }
            tableau.status[j] = status;
        }
    }

    /** Solves with no cutoff and no limit. */
    public LpStatus solve() {
        return solve(Double.POSITIVE_INFINITY, Long.MAX_VALUE, Budget.NEVER);
    }

    /**
     * Solves from the current basis.
     *
     * @param cutoff the solve may end once its bound reaches this; an optimum above it can still come back as OPTIMAL
     * @param iterationLimit the most iterations of this call
     * @param stop asked well within every millisecond of work
     */
    public LpStatus solve(double cutoff, long iterationLimit, BooleanSupplier stop) {
        tableau.budget.begin(iterationLimit, stop);
        tableau.load();
        multipliers.clear();
        LpStatus status;
        if (boundsCross()) {
            status = LpStatus.INFEASIBLE;
        } else if (tableau.factorised || tableau.factorise()) {
            status = alternation.optimise(cutoff, costsChanged);
            costsChanged = false;
        } else {
            status = LpStatus.STOPPED;
        }
        publish(status);
        return Double.isFinite(objective) || status != LpStatus.OPTIMAL ? status : LpStatus.FAILED;
    }

    private boolean boundsCross() {
        for (int j = 0; j < program.size(); j++) {
            if (program.lower[j] > program.upper[j]) {
                return true;
            }
        }
        return false;
    }

    private void publish(LpStatus status) {
        Tableau t = tableau;
        if (status == LpStatus.OPTIMAL) {
            multipliers.adoptDuals();
        } else if (status != LpStatus.CUTOFF && status != LpStatus.INFEASIBLE) {
            multipliers.clear();
            if (t.factorised) {
                dual.adoptBestMultipliers(Double.POSITIVE_INFINITY);
                t.computePrimal();
            }
        }
        objective = 0;
        for (int j = 0; j < n + t.m; j++) {
            point[j] = t.x[j] * program.unit[j];
        }
        for (int j = 0; j < n; j++) {
            objective += program.cost[j] * point[j];
        }
        if (status == LpStatus.UNBOUNDED) {
            Arrays.fill(ray, 0);
            if (primal.entering < n) {
                ray[primal.entering] = primal.direction * program.unit[primal.entering];
            }
            t.computeColumn(primal.entering);
            for (int i = 0; i < t.m; i++) {
                if (t.head[i] < n) {
                    ray[t.head[i]] = -primal.direction * t.column.value[i] * program.unit[t.head[i]];
                }
            }
        }
    }

    /** Returns c'x at the last solve's point. It is no bound. */
    public double objective() {
        return objective;
    }

    /** Returns a variable's value in the last solve. */
    public double value(int variable) {
        return point[Objects.checkIndex(variable, n)];
    }

    /** Returns a copy of the last solve's point. */
    public double[] values() {
        return Arrays.copyOf(point, n);
    }

    /** Returns a row's value at the last solve's point. */
    public double activity(int row) {
        return point[logical(row)];
    }

    /** Returns a row's multiplier in the last solve, whatever its status. */
    public double multiplier(int row) {
        return multipliers.row[Objects.checkIndex(row, rows())];
    }

    /** Returns a copy of the last solve's multipliers. */
    public double[] multipliers() {
        return Arrays.copyOf(multipliers.row, rows());
    }

    /** Returns an entry of c - A'y for the last solve's multipliers, with c = 0 for Farkas multipliers. */
    public double reducedCost(int variable) {
        return multipliers.reduced[variable];
    }

    /** Returns an entry of the ray, after {@link LpStatus#UNBOUNDED}. */
    public double ray(int variable) {
        return ray[variable];
    }

    /** Returns whether a variable is basic. */
    public boolean isBasic(int variable) {
        return tableau.status[Objects.checkIndex(variable, n)] == Tableau.BASIC;
    }

    /** Returns whether a row is basic, which means that it is not held at a side. */
    public boolean isRowBasic(int row) {
        return tableau.status[logical(row)] == Tableau.BASIC;
    }

    /**
     * Writes a basic variable's row of the tableau: {@code variables() + rows()} coefficients t such that the sum of
     * t[j] x[j] and t[n + i] (Ax)[i] is zero for every x. Up to rounding, t is 1 for the variable and 0 for the other
     * basic ones. A cut that must be safe adds up the rows itself, with the weights -t[n + i].
     *
     * @return false, with nothing written, if the variable is not basic or the rows or basis changed since the solve
     */
    public boolean tableauRow(int variable, double[] coefficients) {
        Tableau t = tableau;
        if (!t.factorised || !isBasic(variable)) {
            return false;
        }
        int position = 0;
        while (t.head[position] != variable) {
            position++;
        }
        t.computeInverseRow(position);
        Arrays.fill(coefficients, 0, n + t.m, 0);
        for (int k = 0; k < t.inverseRow.count; k++) {
            int i = t.inverseRow.index[k];
            coefficients[n + i] = -t.inverseRow.value[i];
            t.budget.work += program.rows.addTo(coefficients, i, t.inverseRow.value[i]);
        }
        for (int j = 0; j < n + t.m; j++) {
            coefficients[j] *= program.unit[variable] / program.unit[j];
        }
        t.budget.work += n + t.m;
        return true;
    }

    /** Returns the iterations of all solves so far. */
    public long iterations() {
        return tableau.budget.iterations;
    }

    /** Returns the work of all solves so far, a deterministic count that is roughly of floating-point operations. */
    public long work() {
        return tableau.budget.work;
    }

    private int logical(int row) {
        return n + Objects.checkIndex(row, rows());
    }

    private void checkRow(int row, double lower, double upper, int[] variables, double[] coefficients, int count) {
        checkInterval("row ", row, lower, upper);
        for (int k = 0; k < count; k++) {
            if (variables[k] < 0 || variables[k] >= n || !Double.isFinite(coefficients[k])) {
                throw new IllegalArgumentException(
                        "row " + row + " has the coefficient " + coefficients[k] + " on variable " + variables[k]);
            }
        }
    }

    private static void checkInterval(String kind, int index, double lower, double upper) {
        if (!(lower < Double.POSITIVE_INFINITY && upper > Double.NEGATIVE_INFINITY)) {
            throw new IllegalArgumentException(kind + index + " has the bounds " + lower + " and " + upper);
        }
    }
}
