package org.ossbba.outcome.relaxation;

import java.util.IdentityHashMap;
import java.util.function.IntPredicate;
import org.ossbba.engine.algebra.Kernels;
import org.ossbba.engine.bound.Plane;
import org.ossbba.engine.lp.LpStatus;
import org.ossbba.engine.lp.SimplexSolver;

/**
 * The supporting planes found so far, and the small linear program that bounds a box by them: the least of t less the
 * secants, with t above every plane. Only the planes that cut off a solution become rows of it.
 */
final class PlanePool {
    private static final int CAPACITY = 4096;
    private static final int MOST_ROUNDS = 30;

    private final double[] weights;
    private final int r;
    /** Row k holds every plane's slope on axis k. */
    private final double[][] slopes;

    private final double[] intercepts = new double[CAPACITY];
    private final double[] heights = new double[CAPACITY];
    private final SimplexSolver program;
    private final int[] indices;
    private final double[] row;
    private final double[] point;
    private final boolean[] own = new boolean[CAPACITY];

    /** How many planes each other pool had added when it was last read. */
    private final IdentityHashMap<PlanePool, Long> read = new IdentityHashMap<>();

    private long added;
    private long work;

    PlanePool(double[] weights) {
        this.weights = weights;
        r = weights.length;
        slopes = new double[r][CAPACITY];
        program = new SimplexSolver(r + 1);
        program.setCost(r, 1);
        indices = new int[r + 1];
        for (int k = 0; k <= r; k++) {
            indices[k] = k;
        }
        row = new double[r + 1];
        point = new double[r];
    }

    /** Keeps {@code convex part >= intercept + slope'y}, in place of the oldest once the pool is full. */
    void add(double intercept, double[] slope) {
        int place = (int) (added++ % CAPACITY);
        own[place] = true;
        intercepts[place] = intercept;
        for (int k = 0; k < r; k++) {
            slopes[k][place] = slope[k];
        }
    }

    /** Adds those that another pool has found itself since the last call. */
    void addNewOf(PlanePool other) {
        for (long next = Math.max(read.getOrDefault(other, 0L), other.added - CAPACITY); next < other.added; next++) {
            int place = (int) (next % CAPACITY);
            if (other.own[place]) {
                for (int k = 0; k < r; k++) {
                    row[k] = other.slopes[k][place];
                }
                add(other.intercepts[place], row);
                own[(int) ((added - 1) % CAPACITY)] = false;
            }
        }
        read.put(other, other.added);
    }

    /** The outcome at which the last bound was reached. */
    double[] point() {
        return point;
    }

    long work() {
        return work + 2 * program.work();
    }

    /**
     * Writes the combination of planes that bounds the box best.
     *
     * @return false if there is none
     */
    boolean bound(double[] lower, double[] upper, double cutoff, Plane result) {
        if (added == 0) {
            return false;
        }
        if (program.rows() > 4 * r + 12) {
            program.removeRows(new IntPredicate() {
                @Override
                public boolean test(int place) {
                    return program.isRowBasic(place);
                }
            });
        }
        double constant = 0;
        for (int k = 0; k < r; k++) {
            program.setBounds(k, lower[k], upper[k]);
            program.setCost(k, -weights[k] * (lower[k] + upper[k]));
            constant += weights[k] * lower[k] * upper[k];
            point[k] = (lower[k] + upper[k]) / 2;
        }
        addHighestPlane(program.rows() == 0 ? Double.NEGATIVE_INFINITY : heightOfRows());
        for (int round = 1; program.solve() == LpStatus.OPTIMAL; round++) {
            for (int k = 0; k < r; k++) {
                point[k] = program.value(k);
            }
            double shortfall = cutoff - constant - program.objective();
            // A plane that closes only a sliver of the shortfall is not worth another solve.
            if (shortfall <= 0 || round == MOST_ROUNDS || !addHighestPlane(program.value(r) + 0.02 * shortfall)) {
                return combine(result);
            }
        }
        program.truncateRows(0);
        return false;
    }

    private double heightOfRows() {
        double height = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < program.rows(); i++) {
            double sum = -program.rowUpper(i);
            for (int k = 0; k < program.rowSize(i); k++) {
                int axis = program.rowVariable(i, k);
                sum += axis < r ? program.rowCoefficient(i, k) * point[axis] : 0;
            }
            height = Math.max(height, sum);
        }
        return height + 1e-9 * Math.abs(height);
    }

    private boolean addHighestPlane(double above) {
        int count = (int) Math.min(added, CAPACITY);
        System.arraycopy(intercepts, 0, heights, 0, count);
        Kernels.combine(heights, point, slopes, r, 0, count);
        work += (long) count * (r + 8) / 2 + 4000;
        int highest = 0;
        for (int p = 1; p < count; p++) {
            highest = heights[p] > heights[highest] ? p : highest;
        }
        if (!(heights[highest] > above)) {
            return false;
        }
        for (int k = 0; k < r; k++) {
            row[k] = slopes[k][highest];
        }
        row[r] = -1;
        program.addRow(Double.NEGATIVE_INFINITY, -intercepts[highest], indices, row, r + 1);
        return true;
    }

    /** Any convex combination of the planes is a plane, so the program's accuracy does not matter. */
    private boolean combine(Plane result) {
        double total = 0;
        for (int i = 0; i < program.rows(); i++) {
            total += Math.max(0, -program.multiplier(i));
        }
        result.reset(point);
        for (int i = 0; i < program.rows(); i++) {
            double share = Math.max(0, -program.multiplier(i)) / total;
            if (result.addSide(share, Double.NEGATIVE_INFINITY, program.rowUpper(i))) {
                for (int k = 0; k < program.rowSize(i); k++) {
                    if (program.rowVariable(i, k) < r) {
                        result.addCost(program.rowVariable(i, k), share * program.rowCoefficient(i, k));
                    }
                }
            }
        }
        System.arraycopy(weights, 0, result.concavity(), 0, r);
        return total > 0;
    }
}
