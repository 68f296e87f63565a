package org.ossbba.engine.lp;

import java.util.Arrays;
import org.ossbba.engine.limits.Budget;

/**
 * What the primal and the dual method share: the basis, the scaled point and reduced costs, and working bounds and
 * costs that either may perturb.
 */
final class Tableau {
    static final byte BASIC = 0;
    static final byte LOWER = 1;
    static final byte UPPER = 2;
    /** Non-basic at zero, with no bounds. */
    static final byte FREE = 3;

    static final byte FIXED = 4;

    static final int MOST_MISHAPS = 20;
    static final double DUAL_TOLERANCE = 1e-9;

    final ScaledProgram program;
    final Budget budget = new Budget(Long.MAX_VALUE, Budget.NEVER);
    final BasisFactor factor = new BasisFactor(budget);
    final int n;
    int m;

    /** The one truth about the basis; the factor and {@link #head} follow from it. */
    byte[] status;
    /** The basic variable at each position. */
    int[] head = new int[0];
    /** For a basic variable, an estimate of the squared norm of its row of the inverse. */
    double[] edgeWeight;

    double[] lower = new double[0];
    double[] upper = new double[0];
    double[] tolerance = new double[0];
    double[] cost = new double[0];
    double[] x = new double[0];
    double[] reduced = new double[0];
    double costScale = 1;
    double primalTolerance = 1e-8;
    boolean factorised;
    boolean costsPerturbed;
    boolean boundsPerturbed;
    /** Counts the bases that proved singular or unstable in this solve. */
    int mishaps;

    /** The entering column in terms of the basis. */
    final IndexedVector column = new IndexedVector();
    /** The leaving position's row of the inverse. */
    final IndexedVector inverseRow = new IndexedVector();
    /** The multipliers of the last {@link #computeDuals}. */
    final IndexedVector duals = new IndexedVector();

    final IndexedVector scratch = new IndexedVector();

    final PivotRow row;

    private long noise;

    Tableau(ScaledProgram program) {
        this.program = program;
        n = program.variables;
        status = new byte[n];
        edgeWeight = new double[n];
        Arrays.fill(status, FREE);
        row = new PivotRow(this);
    }

    void addLogical(int variable) {
        if (variable == status.length) {
            status = Arrays.copyOf(status, program.lower.length);
            edgeWeight = Arrays.copyOf(edgeWeight, status.length);
        }
        status[variable] = BASIC;
        edgeWeight[variable] = 1;
        factorised = false;
    }

    /** Takes up the program as it now is. */
    void load() {
        budget.work += program.prepare();
        m = program.rowCount;
        if (x.length < n + m) {
            int capacity = status.length;
            lower = new double[capacity];
            upper = new double[capacity];
            tolerance = new double[capacity];
            cost = new double[capacity];
            x = new double[capacity];
            reduced = new double[capacity];
            row.reserve(capacity);
            head = Arrays.copyOf(head, capacity - n);
        }
        column.reserve(m);
        inverseRow.reserve(m);
        duals.reserve(m);
        scratch.reserve(m);
        mishaps = 0;
        noise = 0;
        double largest = 0;
        for (int j = 0; j < n; j++) {
            double size = Math.abs(program.cost[j] * program.unit[j]);
            largest = size > largest ? size : largest;
        }
        // The largest cost comes to lie between 1 and 1024, where the fixed dual tolerance makes sense.
        double rounded = largest < 1e-200 ? 1 : ScaledProgram.powerOfTwo(largest);
        costScale = rounded < 1 ? 1 / rounded : Math.min(1, 1024 / rounded);
        loadCosts();
        loadBounds();
        double finest = Math.min(primalTolerance, 2e-13);
        for (int j = 0; j < n + m; j++) {
            double scaled = program.unit[j] > 1 ? primalTolerance / program.unit[j] : primalTolerance;
            tolerance[j] = scaled > finest ? scaled : finest;
        }
    }

    void loadCosts() {
        for (int j = 0; j < n; j++) {
            cost[j] = program.cost[j] * program.unit[j] * costScale;
        }
        Arrays.fill(cost, n, n + m, 0);
        costsPerturbed = false;
    }

    void loadBounds() {
        for (int j = 0; j < n + m; j++) {
            double inverse = 1 / program.unit[j];
            lower[j] = program.lower[j] * inverse;
            upper[j] = program.upper[j] * inverse;
        }
        boundsPerturbed = false;
        placeAll();
    }

    void placeAll() {
        for (int j = 0; j < n + m; j++) {
            if (status[j] != BASIC) {
                place(j, status[j]);
            }
        }
        budget.work += 4L * (n + m);
    }

    /** Makes a variable non-basic at the wanted bound if it has that one, and otherwise at the one nearest zero. */
    void place(int j, byte wanted) {
        double l = lower[j];
        double u = upper[j];
        if (l == u) {
            status[j] = FIXED;
            x[j] = l;
        } else if (wanted == UPPER
                ? u < Double.POSITIVE_INFINITY
                : (wanted != LOWER || Double.isInfinite(l)) && Math.abs(u) < Math.abs(l)) {
            status[j] = UPPER;
            x[j] = u;
        } else if (l > Double.NEGATIVE_INFINITY) {
            status[j] = LOWER;
            x[j] = l;
        } else {
            status[j] = FREE;
            x[j] = 0;
        }
    }

    /** Factorises the basis, mending it if need be. Returns false if it was interrupted. */
    boolean factorise() {
        factorised = factor.factorise(program, status, head);
        if (!factorised) {
            return false;
        }
        int basics = 0;
        for (int j = 0; j < n + m; j++) {
            basics += status[j] == BASIC ? 1 : 0;
        }
        boolean mended = basics != m;
        for (int i = 0; i < m && !mended; i++) {
            mended = status[head[i]] != BASIC;
        }
        if (mended) {
            adoptMendedBasis();
        }
        return true;
    }

    private void adoptMendedBasis() {
        mishaps++;
        for (int j = 0; j < n + m; j++) {
            if (status[j] == BASIC) {
                place(j, upper[j] - x[j] < x[j] - lower[j] ? UPPER : LOWER);
            }
        }
        for (int i = 0; i < m; i++) {
            status[head[i]] = BASIC;
            edgeWeight[head[i]] = 1;
        }
    }

    void computePrimal() {
        for (int i = 0; i < m; i++) {
            x[head[i]] = 0;
        }
        refinePrimal();
    }

    /** Corrects the basic values by the residual of A x = s, and returns the largest correction. */
    double refinePrimal() {
        scratch.clear();
        double[] residual = scratch.value;
        System.arraycopy(x, n, residual, 0, m);
        long work = n + 2L * m;
        for (int j = 0; j < n; j++) {
            if (x[j] != 0) {
                work += program.columns.addTo(residual, j, -x[j]);
            }
        }
        budget.work += work;
        scratch.relist(m);
        factor.solve(scratch, false);
        double largest = 0;
        for (int k = 0; k < scratch.count; k++) {
            int i = scratch.index[k];
            x[head[i]] += residual[i];
            double size = Math.abs(residual[i]);
            largest = size <= largest ? largest : size;
        }
        return largest;
    }

    /** Computes the multipliers and reduced costs for the working costs, refined once where that is needed. */
    void computeDuals() {
        duals.clear();
        System.arraycopy(cost, 0, reduced, 0, n + m);
        for (int round = 0; round < 2; round++) {
            scratch.clear();
            boolean needed = round == 0;
            for (int i = 0; i < m; i++) {
                double residual = reduced[head[i]];
                if (residual != 0) {
                    // Magnified, so that the solve does not drop a small residual as noise.
                    scratch.add(i, residual * 0x1p10);
                    needed |= Math.abs(residual) > 1e-13;
                }
            }
            if (!needed) {
                break;
            }
            factor.solveTransposed(scratch, false);
            for (int k = 0; k < scratch.count; k++) {
                int i = scratch.index[k];
                double y = scratch.value[i] * 0x1p-10;
                duals.add(i, y);
                reduced[n + i] += y;
                budget.work += program.rows.addTo(reduced, i, -y);
            }
        }
        for (int i = 0; i < m; i++) {
            reduced[head[i]] = 0;
        }
        budget.work += n + 4L * m;
    }

    /** Adds a multiple of a variable's column to a vector. */
    void addColumn(IndexedVector vector, int j, double multiple) {
        if (j < n) {
            budget.work += vector.add(program.columns, j, multiple);
        } else {
            vector.add(j - n, -multiple);
        }
    }

    void computeColumn(int entering) {
        column.clear();
        addColumn(column, entering, 1);
        factor.solve(column, true);
    }

    void computeInverseRow(int position) {
        inverseRow.clear();
        inverseRow.add(position, 1);
        factor.solveTransposed(inverseRow, true);
    }

    /** Whether the pivot as found in the row agrees with the one in the column. */
    boolean pivotsAgree(int position, double fromRow) {
        double error = Math.abs(column.value[position] - fromRow);
        return error <= (factor.updates == 0 ? 1e-3 : 1e-8) * Math.abs(fromRow);
    }

    /** Moves the reduced costs along the pivot row and exchanges the two variables. */
    void exchange(int position, int entering, byte leavingStatus, double dualStep) {
        if (dualStep != 0) {
            for (int k = 0; k < row.size; k++) {
                reduced[row.variable[k]] -= dualStep * row.entry[k];
            }
        }
        int leaving = head[position];
        reduced[entering] = 0;
        reduced[leaving] = -dualStep;
        place(leaving, leavingStatus);
        status[entering] = BASIC;
        head[position] = entering;
        factor.update(position, column.value[position]);
        budget.work += row.size + 50;
        budget.iterations++;
    }

    /** How far a reduced cost has the wrong sign; not positive if it has the right one. */
    double dualInfeasibility(int j) {
        return switch (status[j]) {
            case LOWER -> -reduced[j];
            case UPPER -> reduced[j];
            case FREE -> Math.abs(reduced[j]);
            default -> 0;
        };
    }

    boolean isBoxed(int j) {
        return upper[j] - lower[j] < Double.POSITIVE_INFINITY;
    }

    int countDualInfeasibilities(boolean boxedToo) {
        int count = 0;
        for (int j = 0; j < n + m; j++) {
            if (dualInfeasibility(j) > DUAL_TOLERANCE && (boxedToo || !isBoxed(j))) {
                count++;
            }
        }
        budget.work += n + m;
        return count;
    }

    /** How far a variable is outside its bounds, or zero within the tolerance. */
    double primalInfeasibility(int j) {
        double value = x[j];
        double excess = value < lower[j] ? lower[j] - value : value - upper[j];
        return excess > tolerance[j] && excess > 1e-14 * Math.abs(value) ? excess : 0;
    }

    boolean isPrimalFeasible() {
        for (int i = 0; i < m; i++) {
            if (primalInfeasibility(head[i]) > 0) {
                return false;
            }
        }
        return true;
    }

    double objective() {
        double sum = 0;
        for (int j = 0; j < n + m; j++) {
            sum += cost[j] * x[j];
        }
        return sum;
    }

    /** A number between 1 and 2, from the same sequence in every solve. */
    double random() {
        noise = noise * 6364136223846793005L + 1442695040888963407L;
        return 1 + (noise >>> 11) * 0x1p-53;
    }
}
