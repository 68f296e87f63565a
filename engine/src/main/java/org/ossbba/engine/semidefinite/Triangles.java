package org.ossbba.engine.semidefinite;

import java.util.Arrays;

/** A working set of {@link Triangle} inequalities, with their multipliers. */
final class Triangles {
    /** Is added to each part of a squared gradient, which vanishes where both bounds of a product are met. */
    private static final double FLOOR = 0.13;

    private static final double[] SIGNS = {1, -1};

    int count;
    long[] keys = new long[64];
    double[] multipliers = new double[64];
    /** The multipliers that the last call of {@link #penalise} would lead to. */
    double[] next = new double[64];

    /** The sum of the squared steps to those, each over its inequality's share of the penalty. */
    double squaredChange;

    final Positions present = new Positions();

    private final int last;
    private final double[] freedom;
    private final Positions pairs = new Positions();

    /** Each inequality's share of the penalty. */
    private double[] stiffness = new double[64];

    /** Its three entries, as places in the lists below. Many inequalities share each. */
    private int[] places = new int[3 * 64];

    private int[] rows = new int[3 * 64];
    private int[] columns = new int[3 * 64];
    private double[] entries = new double[3 * 64];
    private double[] sums = new double[3 * 64];

    Triangles(ScaledBox box) {
        last = box.size;
        freedom = box.freedom();
    }

    /** Makes room for that many more. */
    void reserve(int more) {
        if (count + more > keys.length) {
            int room = 3 * (count + more) / 2;
            keys = Arrays.copyOf(keys, room);
            multipliers = Arrays.copyOf(multipliers, room);
            next = new double[room];
            stiffness = new double[room];
            places = new int[3 * room];
            rows = new int[3 * room];
            columns = new int[3 * room];
            entries = new double[3 * room];
            sums = new double[3 * room];
        }
        present.reset(count + more);
        for (int k = 0; k < count; k++) {
            present.of(keys[k]);
        }
    }

    /** Takes one in after {@link #reserve}. It counts from the next {@link #arrange} on. */
    void add(long key, double multiplier) {
        int k = present.of(key);
        if (k == count) {
            keys[count] = key;
            multipliers[count++] = 0;
        }
        multipliers[k] += multiplier;
    }

    /** Lists the entries that the inequalities use, and gives each a penalty that suits its gradient near a matrix. */
    void arrange(double[][] gram) {
        pairs.reset(Math.min(3 * count, last * (last + 1) / 2));
        for (int k = 0; k < count; k++) {
            arrange(k, gram);
        }
    }

    private void arrange(int k, double[][] gram) {
        int a = Triangle.coordinate(keys[k], 0);
        int b = Triangle.coordinate(keys[k], 1);
        int c = Triangle.coordinate(keys[k], 2);
        places[3 * k] = place(a, b);
        places[3 * k + 1] = place(a, c);
        places[3 * k + 2] = place(b, c);
        int p = Triangle.sign(keys[k], 1);
        int q = Triangle.sign(keys[k], 2);
        double squaredGradient = freedom[a] * (FLOOR + gram[b][b] + gram[c][c] + 2 * p * q * gram[b][c])
                + freedom[b] * (FLOOR + gram[a][a] + gram[c][c] + 2 * q * gram[a][c])
                + freedom[c] * (FLOOR + gram[a][a] + gram[b][b] + 2 * p * gram[a][b]);
        stiffness[k] = 4 / (squaredGradient + 1e-4);
    }

    private int place(int a, int b) {
        int place = pairs.of((long) b << Triangle.BITS | a);
        rows[place] = a;
        columns[place] = b;
        return place;
    }

    /** Sets the entries that they use to those of a symmetric base, less twice their sum under the next multipliers. */
    void penalise(double[][] gram, double penalty, double[][] base, double[][] matrix) {
        gather(gram);
        double total = step(penalty);
        scatter(base, matrix);
        matrix[last][last] -= 2 * total;
    }

    private void gather(double[][] gram) {
        for (int t = 0, used = pairs.count(); t < used; t++) {
            entries[t] = gram[rows[t]][columns[t]];
            sums[t] = 0;
        }
    }

    /** Returns the sum of the next multipliers. Which are zero cannot be predicted, so the loop has no branch. */
    private double step(double penalty) {
        double total = 0;
        double change = 0;
        for (int k = 0; k < count; k++) {
            int ab = places[3 * k];
            int ac = places[3 * k + 1];
            int bc = places[3 * k + 2];
            double p = SIGNS[(int) keys[k] & 1];
            double q = SIGNS[(int) keys[k] >> 1 & 1];
            double slack = 1 + p * entries[ab] + q * (entries[ac] + p * entries[bc]);
            double trial = multipliers[k] - penalty * stiffness[k] * slack;
            double weight = 0.5 * (trial + Math.abs(trial));
            next[k] = weight;
            change += (weight - multipliers[k]) * (weight - multipliers[k]) / stiffness[k];
            total += weight;
            sums[ab] += p * weight;
            sums[ac] += q * weight;
            sums[bc] += p * q * weight;
        }
        squaredChange = change;
        return total;
    }

    private void scatter(double[][] base, double[][] matrix) {
        for (int t = 0, used = pairs.count(); t < used; t++) {
            double entry = base[rows[t]][columns[t]] - sums[t];
            matrix[rows[t]][columns[t]] = entry;
            matrix[columns[t]][rows[t]] = entry;
        }
    }

    /** The mean curvature that a unit of penalty adds along a coordinate. */
    double curvature() {
        double sum = 0;
        for (int k = 0; k < count; k++) {
            sum += next[k] > 0 ? 3 : 0;
        }
        return sum / (last + 1);
    }

    /** Takes the next multipliers, and drops the inequalities that have none and are far from tight. */
    void advance(double droppedSlack) {
        int kept = 0;
        for (int k = 0; k < count; k++) {
            double p = Triangle.sign(keys[k], 1);
            double q = Triangle.sign(keys[k], 2);
            double slack =
                    1 + p * entries[places[3 * k]] + q * (entries[places[3 * k + 1]] + p * entries[places[3 * k + 2]]);
            if (next[k] > 0 || multipliers[k] > 0 || slack < droppedSlack) {
                keys[kept] = keys[k];
                multipliers[kept++] = next[k];
            }
        }
        count = kept;
    }
}
