package org.ossbba.engine.convex;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.ossbba.engine.algebra.Kernels;
import org.ossbba.engine.algebra.Products;
import org.ossbba.engine.limits.Clock;
import org.ossbba.engine.limits.Parallel;

/**
 * The inverse of the principal part of a KKT matrix M that belongs to its members: the variables between their bounds
 * and the rows at a side. One or two members enter or leave by a sweep, at the square of their number.
 *
 * <p>With w = Mv, a member's v follows from its w, and every other w follows from its v. An explicit inverse makes each
 * step a sum of rows, which vectorises; the accuracy that it gives away is won back by refinement.
 */
final class KktInverse {
    private static final double SINGULAR = 1e-11;

    /** Sweeps in blocks do not look for the most stable pivot, so they take only large ones. */
    private static final double LEAST_IN_BLOCK = 1e-3;

    /** With fewer members, the inverse stays in the cache, and single sweeps are as fast. */
    static final int BLOCKS_FROM = 200;

    private final double[][] matrix;
    private final Parallel parallel;
    private final int n;
    private final int size;
    private final int firstColumn;
    /** A copy is only ever read back, so its rows need no room to grow. */
    private final boolean isCopy;
    /** Minus the inverse, by position. Rows are made when first needed. */
    private final double[][] swept;

    private final int[] member;
    private final int[] position;
    private final double[] gathered;
    private final double[] solved;
    private final double[] firstPivotRow;
    private final double[] secondPivotRow;
    private final double[] weights;
    private final double[][] rows;
    private final double[] constraintWeights;
    private final double[][] constraintRows;
    private final boolean[] done;
    private @Nullable BlockSweep blocks;
    private int count;
    private double error;
    long work;

    KktInverse(double[][] matrix, int variables, boolean hasHessian, boolean isCopy, Parallel parallel) {
        this.isCopy = isCopy;
        this.parallel = parallel;
        this.matrix = matrix;
        n = variables;
        size = matrix.length;
        firstColumn = hasHessian ? 0 : n;
        // No more rows than variables are ever independent.
        int capacity = Math.min(size, 2 * n + 2);
        swept = new double[capacity + 4][];
        member = new int[capacity];
        position = new int[size];
        Arrays.fill(position, -1);
        gathered = new double[capacity];
        solved = new double[capacity];
        firstPivotRow = new double[capacity];
        secondPivotRow = new double[capacity];
        weights = new double[capacity];
        rows = new double[capacity][];
        constraintWeights = new double[capacity];
        constraintRows = new double[capacity][];
        done = new boolean[capacity];
    }

    int count() {
        return count;
    }

    void copyFrom(KktInverse other) {
        count = other.count;
        System.arraycopy(other.member, 0, member, 0, count);
        System.arraycopy(other.position, 0, position, 0, size);
        for (int p = 0; p < count; p++) {
            if (swept[p] == null || swept[p].length < count) {
                swept[p] = new double[isCopy ? Math.min(member.length, count + count / 4) : member.length];
            }
            System.arraycopy(other.swept[p], 0, swept[p], 0, count);
        }
        work += (long) count * count / 2;
    }

    boolean isMember(int index) {
        return position[index] >= 0;
    }

    /** Whether two more members fit, which they do unless the members are dependent. */
    boolean hasRoom(int entering) {
        return count + entering <= member.length;
    }

    /** The residual of the last {@link #respond} or {@link #correct}, relative to its solution. */
    double error() {
        return error;
    }

    /** Writes how every dependent value changes when the independent value of one index rises by 1. */
    void respond(int index, double[] response) {
        Arrays.fill(response, 0);
        if (position[index] >= 0) {
            double[] row = swept[position[index]];
            for (int p = 0; p < count; p++) {
                solved[p] = -row[p];
            }
            response[index] = -1;
        } else {
            double[] row = matrix[index];
            for (int p = 0; p < count; p++) {
                gathered[p] = member[p] < row.length ? row[member[p]] : 0;
            }
            solveGathered();
            System.arraycopy(row, 0, response, 0, row.length);
        }
        addMemberRows(response);
        double residual = 0;
        for (int p = 0; p < count; p++) {
            double miss = Math.abs(response[member[p]]);
            residual = miss <= residual ? residual : miss;
            response[member[p]] = solved[p];
        }
        error = residual / (1 + Kernels.largest(solved, count));
    }

    /** Changes the members' v so that their w reach the wanted values, and updates all of w. */
    void correct(double[] v, double[] w, double[] wanted) {
        for (int p = 0; p < count; p++) {
            gathered[p] = w[member[p]] - wanted[member[p]];
        }
        solveGathered();
        addMemberRows(w);
        double residual = 0;
        double largest = Double.MIN_NORMAL;
        for (int p = 0; p < count; p++) {
            v[member[p]] += solved[p];
            double miss = Math.abs(w[member[p]] - wanted[member[p]]);
            residual = miss <= residual ? residual : miss;
            largest = Math.max(largest, Math.abs(v[member[p]]) + Math.abs(wanted[member[p]]));
        }
        error = residual / largest;
    }

    /** Adds Mv to w. */
    void multiply(double[] v, double[] w) {
        Products.combine(w, v, matrix, n, firstColumn, size, parallel);
        for (int i = n; i < size; i++) {
            if (v[i] != 0) {
                Kernels.add(w, v[i], matrix[i], 0, n);
            }
        }
        work += (long) n * (size - firstColumn) / 2 + (long) count * n / 2;
    }

    private void solveGathered() {
        Arrays.fill(solved, 0, count, 0);
        Products.combine(solved, gathered, swept, count, 0, count, parallel);
        work += (long) count * (count + 40) / 2;
    }

    private void addMemberRows(double[] w) {
        int variables = 0;
        int constraints = 0;
        for (int p = 0; p < count; p++) {
            // Written to both lists and kept by one, since which it is cannot be predicted.
            double[] row = matrix[member[p]];
            weights[variables] = solved[p];
            rows[variables] = row;
            constraintWeights[constraints] = solved[p];
            constraintRows[constraints] = row;
            int isVariable = (member[p] - n) >>> 31;
            variables += isVariable;
            constraints += 1 - isVariable;
        }
        Products.combine(w, weights, rows, variables, firstColumn, size, parallel);
        Kernels.combine(w, constraintWeights, constraintRows, constraints, 0, n);
        work += ((long) variables * (size - firstColumn + 40) + (long) constraints * (n + 40)) / 2;
    }

    /** Makes an index enter or leave, given its response. */
    void exchange(int index, double[] response) {
        boolean leaves = isMember(index);
        if (!leaves) {
            border(index, response, count);
        }
        sweep(position[index]);
        if (leaves) {
            remove(index);
        }
    }

    /** Makes two indices enter or leave together, where either alone would make the matrix singular. */
    void exchange(int first, double[] firstResponse, int second, double[] secondResponse) {
        boolean firstLeaves = isMember(first);
        boolean secondLeaves = isMember(second);
        int members = count;
        if (!firstLeaves) {
            border(first, firstResponse, members);
        }
        if (!secondLeaves) {
            border(second, secondResponse, members);
        }
        sweep(position[first], position[second]);
        if (firstLeaves) {
            remove(first);
        }
        if (secondLeaves) {
            remove(second);
        }
    }

    /** Makes many indices enter or leave. Those that would leave the matrix nearly singular stay as they are. */
    void exchangeAll(int[] indices, int number, Clock clock) {
        int members = count;
        int[] places = new int[number];
        int listed = 0;
        for (int k = 0; k < number; k++) {
            if (!isMember(indices[k]) && hasRoom(1)) {
                append(indices[k]);
            }
            if (isMember(indices[k])) {
                places[listed++] = position[indices[k]];
            }
        }
        borderAll(members);
        sweepInBlocks(places, listed, clock);
        for (int p = count - 1; p >= 0; p--) {
            if (done[p] == (p < members)) {
                remove(member[p]);
            }
        }
    }

    /** Like {@link #border} for all past the first members, by two matrix products. */
    private void borderAll(int members) {
        int entering = count - members;
        for (int p = count; p < count + 4; p++) {
            makeRow(p);
        }
        double[][] fresh = Arrays.copyOfRange(swept, members, members + Products.padded(entering));
        double[][] negated = new double[fresh.length][members];
        for (int e = 0; e < entering; e++) {
            gatherRow(members + e);
            Kernels.add(negated[e], -1, fresh[e], 0, members);
            Arrays.fill(fresh[e], 0, members, 0);
        }
        Products.multiply(fresh, negated, swept, 0, fresh.length, members, 0, members, parallel);
        for (int p = 0; p < members; p++) {
            copyColumn(p, members);
        }
        Products.multiply(fresh, negated, swept, 0, fresh.length, members, members, count, parallel);
        work += (long) entering * members * count / 2;
    }

    private void copyColumn(int p, int from) {
        for (int q = from; q < count; q++) {
            swept[p][q] = swept[q][p];
        }
    }

    private void gatherRow(int p) {
        double[] row = matrix[member[p]];
        for (int q = 0; q < count; q++) {
            swept[p][q] = member[q] < row.length ? row[member[q]] : 0;
        }
    }

    private void sweepInBlocks(int[] places, int number, Clock clock) {
        blocks = blocks == null ? new BlockSweep(swept, member.length, parallel) : blocks;
        for (int p = count; p < count + 4; p++) {
            makeRow(p);
        }
        Arrays.fill(done, 0, count, false);
        work -= blocks.work;
        blocks.sweep(count, places, number, LEAST_IN_BLOCK, done, clock);
        work += blocks.work;
    }

    private void makeRow(int p) {
        if (swept[p] == null) {
            swept[p] = new double[member.length];
        }
    }

    /** Appends the row and column that an index would have if it had been there, unswept, all along. */
    private void border(int index, double[] response, int members) {
        double[] row = append(index);
        for (int p = 0; p < count; p++) {
            row[p] = p < members ? -response[member[p]] : response[member[p]];
            swept[p][count - 1] = row[p];
        }
    }

    private double[] append(int index) {
        makeRow(count);
        member[count] = index;
        position[index] = count;
        return swept[count++];
    }

    private void remove(int index) {
        int hole = position[index];
        int last = --count;
        double[] spare = swept[hole];
        swept[hole] = swept[last];
        swept[last] = spare;
        for (int p = 0; p < count; p++) {
            swept[p][hole] = swept[p][last];
        }
        member[hole] = member[last];
        position[member[hole]] = hole;
        position[index] = -1;
        done[hole] = done[last];
    }

    private void sweep(int pivot) {
        double[] pivotRow = swept[pivot];
        double inverse = 1 / pivotRow[pivot];
        for (int p = 0; p < count; p++) {
            weights[p] = p == pivot ? 0 : -pivotRow[p] * inverse;
        }
        Products.addOuter(swept, count, weights, pivotRow, weights, null, parallel);
        for (int p = 0; p < count; p++) {
            swept[p][pivot] = -weights[p];
        }
        Kernels.scale(pivotRow, inverse, count);
        pivotRow[pivot] = -inverse;
        work += (long) count * (count + 40);
    }

    private void sweep(int first, int second) {
        double[] firstRow = swept[first];
        double[] secondRow = swept[second];
        double coupling = (firstRow[second] + secondRow[first]) / 2;
        double determinant = firstRow[first] * secondRow[second] - coupling * coupling;
        double a = secondRow[second] / determinant;
        double b = -coupling / determinant;
        double c = firstRow[first] / determinant;
        for (int p = 0; p < count; p++) {
            firstPivotRow[p] = a * firstRow[p] + b * secondRow[p];
            secondPivotRow[p] = b * firstRow[p] + c * secondRow[p];
            boolean isPivot = p == first || p == second;
            weights[p] = isPivot ? 0 : -firstPivotRow[p];
            constraintWeights[p] = isPivot ? 0 : -secondPivotRow[p];
        }
        Products.addOuter(swept, count, weights, firstRow, constraintWeights, secondRow, parallel);
        for (int p = 0; p < count; p++) {
            swept[p][first] = firstPivotRow[p];
            swept[p][second] = secondPivotRow[p];
        }
        System.arraycopy(firstPivotRow, 0, firstRow, 0, count);
        System.arraycopy(secondPivotRow, 0, secondRow, 0, count);
        firstRow[first] = -a;
        firstRow[second] = -b;
        secondRow[first] = -b;
        secondRow[second] = -c;
        work += (long) count * (count + 40);
    }

    /** Inverts afresh for the wanted members. One that depends on the others is left out. */
    void invert(boolean[] wanted, Clock clock) {
        Arrays.fill(position, -1);
        count = 0;
        for (int i = 0; i < size && count < member.length; i++) {
            if (wanted[i]) {
                done[count] = false;
                append(i);
            }
        }
        int[] places = new int[count];
        for (int p = 0; p < count; p++) {
            gatherRow(p);
            places[p] = p;
        }
        if (count >= BLOCKS_FROM) {
            sweepInBlocks(places, count, clock);
        }
        for (int p = 0; p < count; p++) {
            if (count > 200) {
                clock.check();
            }
            while (p < count && !done[p]) {
                sweepNear(p);
            }
        }
    }

    /** Chooses a stable pivot that makes progress at a position, in the manner of Bunch and Kaufman. */
    private void sweepNear(int p) {
        double[] row = swept[p];
        int partner = p;
        double coupling = 0;
        for (int q = p + 1; q < count; q++) {
            if (!done[q] && Math.abs(row[q]) > coupling) {
                coupling = Math.abs(row[q]);
                partner = q;
            }
        }
        boolean sameKind = (member[p] < n) == (member[partner] < n);
        if (Math.abs(row[p]) > Math.max(SINGULAR, 0.02 * coupling)) {
            sweep(p);
            done[p] = true;
        } else if (coupling > SINGULAR && !sameKind) {
            sweep(p, partner);
            done[p] = true;
            done[partner] = true;
        } else if (coupling > SINGULAR && Math.abs(swept[partner][partner]) >= coupling) {
            sweep(partner);
            done[partner] = true;
        } else {
            remove(member[p]);
        }
    }
}
