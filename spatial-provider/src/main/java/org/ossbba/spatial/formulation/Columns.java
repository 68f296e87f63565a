package org.ossbba.spatial.formulation;

import java.util.Arrays;
import org.ossbba.engine.problem.Intervals;
import org.ossbba.engine.problem.Problem;

/** Numbers the columns of the linear relaxation: the variables first, and then a column for each product. Immutable. */
public final class Columns {
    public final int variables;
    /** For a product's column, its two variables. */
    public final int[] first;

    public final int[] second;
    /** For each variable, the variables that it is multiplied by, increasing. */
    public final int[][] partners;
    /** The columns of those products. */
    public final int[][] products;

    private final boolean[] binary;

    /** Takes pairs made by {@link #pair}, in any order and with repeats. The square of a binary is the binary itself. */
    public Columns(Problem problem, long[] pairs) {
        variables = problem.size();
        binary = new boolean[variables];
        for (int j = 0; j < variables; j++) {
            binary[j] = problem.integer()[j] && problem.lower()[j] >= 0 && problem.upper()[j] <= 1;
        }
        long[] sorted = pairs.clone();
        Arrays.sort(sorted);
        int[] firsts = new int[variables + sorted.length];
        int[] seconds = new int[firsts.length];
        int[] degree = new int[variables];
        int size = variables;
        for (int k = 0; k < sorted.length; k++) {
            int i = (int) (sorted[k] >> Integer.SIZE);
            int j = (int) sorted[k];
            if ((k == 0 || sorted[k] != sorted[k - 1]) && !(i == j && binary[i])) {
                firsts[size] = i;
                seconds[size++] = j;
                degree[i]++;
                degree[j] += i == j ? 0 : 1;
            }
        }
        first = Arrays.copyOf(firsts, size);
        second = Arrays.copyOf(seconds, size);
        partners = new int[variables][];
        products = new int[variables][];
        for (int j = 0; j < variables; j++) {
            partners[j] = new int[degree[j]];
            products[j] = new int[degree[j]];
        }
        for (int c = size - 1; c >= variables; c--) {
            link(first[c], second[c], c, degree);
            if (first[c] != second[c]) {
                link(second[c], first[c], c, degree);
            }
        }
    }

    private void link(int variable, int partner, int column, int[] unfilled) {
        int place = --unfilled[variable];
        partners[variable][place] = partner;
        products[variable][place] = column;
    }

    public static long pair(int i, int j) {
        return (long) Math.min(i, j) << Integer.SIZE | Math.max(i, j);
    }

    public int size() {
        return first.length;
    }

    /** The column that holds the product of two variables, or -1. */
    public int of(int i, int j) {
        if (i == j && binary[i]) {
            return i;
        }
        int place = Arrays.binarySearch(partners[i], j);
        return place < 0 ? -1 : products[i][place];
    }

    public boolean isSquare(int column) {
        return first[column] == second[column];
    }

    /** What a product's column should hold at a point. */
    public double productAt(int column, double[] point) {
        return point[first[column]] * point[second[column]];
    }

    /** Fills in the bounds of the products from those of the variables, rounding outwards. */
    public void boundProducts(double[] lower, double[] upper) {
        for (int c = variables; c < size(); c++) {
            int i = first[c];
            int j = second[c];
            double least = i == j
                    ? Intervals.leastParabola(1, 0, lower[i], upper[i])
                    : Intervals.leastProduct(lower[i], upper[i], lower[j], upper[j]);
            double most = -Intervals.leastProduct(-upper[i], -lower[i], lower[j], upper[j]);
            lower[c] = least < 1e30 ? least - 2e-16 * Math.abs(least) : 1e30;
            upper[c] = most > -1e30 ? most + 2e-16 * Math.abs(most) : -1e30;
        }
    }

    /** Whether an interval is wide enough to split, and near enough to the origin for that to help its envelopes. */
    public static boolean canSplit(double lower, double upper) {
        double nearest = Math.max(0, Math.max(lower, -upper));
        return upper - lower > 1e-9 + 1e-12 * nearest && (nearest < 1e9 || upper - lower < 1e30);
    }
}
