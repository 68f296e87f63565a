package org.ossbba.engine.semidefinite;

import java.util.Arrays;

/** Finds the {@link Triangle} inequalities that a matrix violates most, and adds them to a working set. */
final class TriangleSeparator {
    /** Triples cost the cube of their number, so they come from the coordinates of the largest variance. */
    private static final int MOST_IN_TRIPLES = 128;

    private static final double LEAST_VARIANCE = 1e-2;
    private static final double LEAST_PRODUCT_VIOLATION = 1e-7;
    private static final double LEAST_TRIPLE_VIOLATION = 1e-3;

    private final Triangles triangles;
    private final int last;
    private final double[] means;
    private final double[] variances;
    private final int[] chosen;
    private final double[][] part;

    /** Keys, each behind the leading bits of its violation, which sort as the violations do. */
    private long[] violated = new long[64];

    private int violatedCount;
    private long work;

    TriangleSeparator(Triangles triangles, int last) {
        this.triangles = triangles;
        this.last = last;
        means = new double[last];
        variances = new double[last];
        chosen = new int[Math.min(last, MOST_IN_TRIPLES)];
        part = new double[chosen.length][chosen.length];
    }

    /** Reads the upper triangle. Triples are among the leading coordinates, at most one for each first pair. */
    void separate(double[][] gram, int leading, int mostProducts, int mostTriples) {
        triangles.reserve(mostProducts + mostTriples);
        for (int a = 0; a < last; a++) {
            means[a] = gram[a][last];
        }
        for (int a = 0; a < last; a++) {
            findProducts(a, gram);
        }
        addMostViolated(mostProducts);
        int count = choose(gram, leading);
        for (int i = 0; i < count; i++) {
            for (int j = i + 1; j < count; j++) {
                findTriple(i, j, count, gram);
            }
        }
        addMostViolated(mostTriples);
        work += 8L * last * last + 2L * count * count * count + 300L * triangles.count;
    }

    private void findProducts(int a, double[][] gram) {
        double[] row = gram[a];
        for (int b = a + 1; b < last; b++) {
            if (Math.abs(means[a] + means[b]) - row[b] > 1 || Math.abs(means[a] - means[b]) + row[b] > 1) {
                consider(a, b, last, gram, LEAST_PRODUCT_VIOLATION);
            }
        }
    }

    private int choose(double[][] gram, int leading) {
        for (int a = 0; a < leading; a++) {
            variances[a] = gram[a][a] - means[a] * means[a];
        }
        double least = LEAST_VARIANCE;
        if (leading > chosen.length) {
            Arrays.sort(variances, 0, leading);
            least = Math.max(least, variances[leading - chosen.length - 1]);
        }
        int count = 0;
        for (int a = 0; a < leading && count < chosen.length; a++) {
            if (gram[a][a] - means[a] * means[a] > least) {
                for (int i = 0; i < count; i++) {
                    part[i][count] = gram[chosen[i]][a];
                }
                chosen[count++] = a;
            }
        }
        return count;
    }

    private void findTriple(int i, int j, int count, double[][] gram) {
        double[] first = part[i];
        double[] second = part[j];
        double between = first[j];
        double worst = 1 + LEAST_TRIPLE_VIOLATION;
        int third = -1;
        for (int k = j + 1; k < count; k++) {
            double together = Math.abs(first[k] + second[k]) - between;
            double apart = Math.abs(first[k] - second[k]) + between;
            if (together > worst || apart > worst) {
                worst = Math.max(together, apart);
                third = k;
            }
        }
        if (third >= 0) {
            consider(chosen[i], chosen[j], chosen[third], gram, LEAST_TRIPLE_VIOLATION);
        }
    }

    private void consider(int a, int b, int c, double[][] gram, double leastViolation) {
        for (int p = 1; p >= -1; p -= 2) {
            double rest = gram[a][c] + p * gram[b][c];
            double violation = Math.abs(rest) - 1 - p * gram[a][b];
            long key = violation > leastViolation ? Triangle.key(a, 1, b, p, c, rest > 0 ? -1 : 1) : 0;
            if (key != 0 && !triangles.present.contains(key)) {
                if (violatedCount == violated.length) {
                    violated = Arrays.copyOf(violated, 2 * violatedCount);
                }
                violated[violatedCount++] = Double.doubleToRawLongBits(violation) & -1L << Triangle.KEY_BITS | key;
            }
        }
    }

    private void addMostViolated(int most) {
        if (violatedCount > most) {
            Arrays.sort(violated, 0, violatedCount);
        }
        for (int k = Math.max(0, violatedCount - most); k < violatedCount; k++) {
            triangles.add(violated[k] & (1L << Triangle.KEY_BITS) - 1, 0);
        }
        violatedCount = 0;
    }

    long work() {
        return work;
    }
}
