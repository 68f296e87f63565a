package org.ossbba.engine.semidefinite;

import java.util.Arrays;
import java.util.BitSet;

/**
 * A working set of the inequalities {@code 1 + p Y[a][b] + q Y[a][c] + pq Y[b][c] >= 0}, for signs p and q and a &lt; b &lt; c,
 * with their multipliers. Where c is the coordinate that is always 1, they are the products of two bounds: McCormick's
 * inequalities, and for slack variables the products of rows.
 */
final class Triangles {
    private static final int BITS = 10;
    private static final int MASK = (1 << BITS) - 1;
    private static final double[] SIGNS = {1, -1};

    int count;
    /** The three coordinates and the two signs, packed. */
    int[] keys = new int[64];

    double[] multipliers = new double[64];
    /** The multipliers that the last call of {@link #penalise} would lead to. */
    double[] next = new double[64];

    private final int order;
    private final double[] entries;
    private final double[] sums;
    private int[] places = new int[3 * 64];
    private final BitSet present = new BitSet();
    private long[] violated = new long[64];
    private int violatedCount;

    static int coordinate(int key, int which) {
        return key >>> 2 + BITS * which & MASK;
    }

    /** The sign that goes with a coordinate; an entry's sign is the product of those of its two coordinates. */
    static int sign(int key, int which) {
        return which == 0 ? 1 : 1 - 2 * (key >> which - 1 & 1);
    }

    private static int key(int a, int b, int c, boolean negativeP, boolean negativeQ) {
        return ((c << BITS | b) << BITS | a) << 2 | (negativeQ ? 2 : 0) | (negativeP ? 1 : 0);
    }

    /** A dense numbering of the keys. */
    private static int rank(int key) {
        int b = coordinate(key, 1);
        int c = coordinate(key, 2);
        return 4 * (c * (c - 1) * (c - 2) / 6 + b * (b - 1) / 2 + coordinate(key, 0)) + (key & 3);
    }

    Triangles(int order) {
        this.order = order;
        entries = new double[order * (order + 1) / 2];
        sums = new double[entries.length];
    }

    /** Adds one from distinct coordinates in any order, each with its sign. */
    void add(int a, int aSign, int b, int bSign, int c, int cSign, double multiplier) {
        if (a > b) {
            add(b, bSign, a, aSign, c, cSign, multiplier);
        } else if (b > c) {
            add(a, aSign, c, cSign, b, bSign, multiplier);
        } else {
            add(key(a, b, c, aSign != bSign, aSign != cSign), multiplier);
        }
    }

    private void add(int key, double multiplier) {
        if (present.get(rank(key))) {
            int k = count - 1;
            while (keys[k] != key) {
                k--;
            }
            multipliers[k] += multiplier;
            return;
        }
        if (count == keys.length) {
            keys = Arrays.copyOf(keys, 2 * count);
            multipliers = Arrays.copyOf(multipliers, 2 * count);
            next = Arrays.copyOf(next, 2 * count);
            places = Arrays.copyOf(places, 6 * count);
        }
        present.set(rank(key));
        places[3 * count] = place(coordinate(key, 0), coordinate(key, 1));
        places[3 * count + 1] = place(coordinate(key, 0), coordinate(key, 2));
        places[3 * count + 2] = place(coordinate(key, 1), coordinate(key, 2));
        keys[count] = key;
        multipliers[count++] = multiplier;
    }

    /**
     * Subtracts twice the inequalities, weighted by their next multipliers, from a symmetric matrix. Most of the time of
     * a solve is spent here, hence the packed copies and the loop with no branch.
     *
     * @return the squared distance of the next multipliers from the present ones
     */
    double penalise(double[][] gram, double penalty, double[][] matrix) {
        for (int a = 0; a < order; a++) {
            System.arraycopy(gram[a], a, entries, place(a, a), order - a);
        }
        Arrays.fill(sums, 0);
        double total = 0;
        double change = 0;
        for (int k = 0; k < count; k++) {
            int ab = places[3 * k];
            int ac = places[3 * k + 1];
            int bc = places[3 * k + 2];
            double p = SIGNS[keys[k] & 1];
            double q = SIGNS[keys[k] >> 1 & 1];
            double trial = multipliers[k] - penalty * (1 + p * entries[ab] + q * (entries[ac] + p * entries[bc]));
            double weight = 0.5 * (trial + Math.abs(trial));
            next[k] = weight;
            change += (weight - multipliers[k]) * (weight - multipliers[k]);
            total += weight;
            sums[ab] += p * weight;
            sums[ac] += q * weight;
            sums[bc] += p * q * weight;
        }
        for (int a = 0; a < order; a++) {
            double[] row = matrix[a];
            for (int b = a + 1, at = place(a, b); b < order; b++, at++) {
                row[b] -= sums[at];
                matrix[b][a] = row[b];
            }
        }
        matrix[order - 1][order - 1] -= 2 * total;
        return change;
    }

    /** Where an entry of the upper triangle is packed. */
    private int place(int a, int b) {
        return a * order - a * (a + 1) / 2 + b;
    }

    private double valueOf(int k) {
        double p = sign(keys[k], 1);
        double q = sign(keys[k], 2);
        return 1 + p * entries[places[3 * k]] + q * (entries[places[3 * k + 1]] + p * entries[places[3 * k + 2]]);
    }

    /** Takes the next multipliers, and drops the inequalities that have none and are far from tight. */
    void advance(double slack) {
        int kept = 0;
        for (int k = 0; k < count; k++) {
            if (next[k] > 0 || multipliers[k] > 0 || valueOf(k) < slack) {
                keys[kept] = keys[k];
                System.arraycopy(places, 3 * k, places, 3 * kept, 3);
                multipliers[kept++] = next[k];
            } else {
                present.clear(rank(keys[k]));
            }
        }
        count = kept;
    }

    /** Adds the most violated products of two bounds. */
    void separateProducts(double[][] gram, int most) {
        int last = gram.length - 1;
        for (int a = 0; a < last; a++) {
            for (int b = a + 1; b < last; b++) {
                double together = Math.abs(gram[a][last] + gram[b][last]) - gram[a][b];
                if (together > 1 || Math.abs(gram[a][last] - gram[b][last]) + gram[a][b] > 1) {
                    consider(a, b, last, gram, 1e-7);
                }
            }
        }
        addMostViolated(most);
    }

    /** Adds the most violated inequalities among the leading coordinates, at most one for each first pair. */
    void separateTriples(double[][] gram, int coordinates, int most) {
        for (int a = 0; a < coordinates; a++) {
            double[] first = gram[a];
            for (int b = a + 1; b < coordinates; b++) {
                double[] second = gram[b];
                double between = first[b];
                double worst = 1 + 1e-3;
                int third = -1;
                for (int c = b + 1; c < coordinates; c++) {
                    double together = Math.abs(first[c] + second[c]) - between;
                    double apart = Math.abs(first[c] - second[c]) + between;
                    if (together > worst || apart > worst) {
                        worst = Math.max(together, apart);
                        third = c;
                    }
                }
                if (third >= 0) {
                    consider(a, b, third, gram, 1e-3);
                }
            }
        }
        addMostViolated(most);
    }

    private void consider(int a, int b, int c, double[][] gram, double leastViolation) {
        for (int k = 0; k < 2; k++) {
            double p = 1 - 2 * k;
            double rest = gram[a][c] + p * gram[b][c];
            double violation = Math.abs(rest) - 1 - p * gram[a][b];
            int key = key(a, b, c, k == 1, rest > 0);
            if (violation > leastViolation && !present.get(rank(key))) {
                if (violatedCount == violated.length) {
                    violated = Arrays.copyOf(violated, 2 * violatedCount);
                }
                // The bits of positive floats sort as the floats do.
                violated[violatedCount++] = (long) Float.floatToIntBits((float) violation) << Integer.SIZE | key;
            }
        }
    }

    private void addMostViolated(int most) {
        if (violatedCount > most) {
            Arrays.sort(violated, 0, violatedCount);
        }
        for (int k = Math.max(0, violatedCount - most); k < violatedCount; k++) {
            add((int) violated[k], 0);
        }
        violatedCount = 0;
    }
}
