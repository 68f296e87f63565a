package org.ossbba.engine.semidefinite;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.ossbba.engine.algebra.Kernels;
import org.ossbba.engine.algebra.PivotedCholesky;
import org.ossbba.engine.limits.Clock;

/**
 * The semidefinite relaxation of one box, with products of bounds and rows and with triangle inequalities. It is solved
 * on a thin factor by the method of multipliers, which starts well from the parent's and needs no eigenvalues.
 */
public final class Semidefinite {
    private static final int MOST_STEPS = 80;
    private static final int SPARE_ROWS = 4;
    /** An estimate that stays high with no proof comes from too thin a factor, and the parts will get more rows. */
    private static final int MOST_CLOSING_ROUNDS = 20;

    private static final long MOST_WORK = 12_000_000_000L;
    /** A round ends when the gradient is this share of the multipliers' step. */
    private static final double ACCURACY = 0.5;
    /** The rounds over which the pace is measured. */
    private static final int WINDOW = 6;
    /** Penalties, times the order. Larger ones move the multipliers faster but leave them too rough to prove much. */
    private static final double FIRST_PENALTY = 1;

    private static final double INHERITED_PENALTY = 8;
    private static final double LARGEST_PENALTY = 20;
    private static final double COOLING = 0.3;

    public final ScaledBox box;

    private final Clock clock;
    private final Triangles triangles;
    private final AugmentedLagrangian lagrangian;
    private final QuasiNewton minimiser;
    private final MatrixBound matrixBound;
    /** The coordinates before this are the model's variables, and the others slacks. */
    private final int structural;

    private final int order;
    private long steps;
    private long work;

    /** Where a solve ended, in terms that its parts can start from. Immutable. */
    public static final class State {
        private final int[] variableOf;
        private final double[] centre;
        private final double[] radius;
        private final float[] factor;
        private final int[] keys;
        private final float[] triangleMultipliers;
        private final float[] multipliers;
        private final double scale;

        private State(Semidefinite solved) {
            variableOf = solved.box.variableOf;
            centre = solved.box.centre;
            radius = solved.box.radius;
            double[] thin = solved.thinFactor();
            factor = floats(thin, thin.length);
            keys = Arrays.copyOf(solved.triangles.keys, solved.triangles.count);
            triangleMultipliers = floats(solved.triangles.multipliers, keys.length);
            multipliers = floats(solved.lagrangian.multipliers, solved.lagrangian.multipliers.length);
            scale = solved.box.objective.scale;
        }

        private static float[] floats(double[] values, int count) {
            float[] copy = new float[count];
            for (int k = 0; k < count; k++) {
                copy[k] = (float) values[k];
            }
            return copy;
        }

        public int bytes() {
            return 4 * (factor.length + 2 * keys.length + multipliers.length) + 20 * centre.length;
        }
    }

    public Semidefinite(ScaledBox box, int variables, @Nullable State start, SplittableRandom random, Clock clock) {
        this.box = box;
        triangles = new Triangles(box.size + 1);
        this.clock = clock;
        order = box.size + 1;
        int count = 0;
        while (count < box.size && box.variableOf[count] < variables) {
            count++;
        }
        structural = count;
        int rank = start == null
                ? 2 + (int) (3 * Math.sqrt(box.size - box.equalities.length))
                : start.factor.length / (start.variableOf.length + 1);
        lagrangian = new AugmentedLagrangian(box, triangles, rank);
        lagrangian.penalty = (start == null ? FIRST_PENALTY : INHERITED_PENALTY) / order;
        double[][] factor = new double[rank][order];
        if (start != null) {
            inherit(start, factor);
        }
        double[] point = new double[rank * order];
        factor[0][box.size] = 1;
        for (int k = 0; k < rank; k++) {
            // A row of zeros would stay so, whatever it could gain.
            for (int a = 0; a < box.size; a++) {
                factor[k][a] += (random.nextDouble() - 0.5) * (start == null ? 0.5 : 0.02);
            }
            lagrangian.project(factor[k]);
            System.arraycopy(factor[k], 0, point, k * order, order);
        }
        minimiser = new QuasiNewton(lagrangian, point);
        matrixBound = new MatrixBound(box, clock);
        work = (20L + 6L * box.sides.length + 4L * box.equalities.length) * order * order;
    }

    private void inherit(State start, double[][] factor) {
        int oldSize = start.variableOf.length;
        double ratio = Math.min(1e3, start.scale / box.objective.scale);
        int[] coordinate = new int[oldSize + 1];
        int[] sign = new int[oldSize + 1];
        double[] shrunk = new double[oldSize + 1];
        Arrays.fill(sign, 1);
        Arrays.fill(shrunk, 1);
        coordinate[oldSize] = box.size;
        for (int old = 0; old < oldSize; old++) {
            int j = start.variableOf[old];
            int a = box.coordinateOf[j];
            coordinate[old] = a;
            if (a == box.size) {
                // A variable fixed at an end is the last coordinate, up to its sign.
                sign[old] = box.centre[j] >= start.centre[j] ? 1 : -1;
                continue;
            }
            shrunk[old] = box.radius[j] / start.radius[j];
            double squares = 0;
            for (int k = 0; k < factor.length; k++) {
                double offset = k == 0 ? (start.centre[j] - box.centre[j]) / box.radius[j] : 0;
                factor[k][a] = start.factor[k * (oldSize + 1) + old] / shrunk[old] + offset;
                squares += factor[k][a] * factor[k][a];
            }
            for (int k = 0; squares > 1.2 && k < factor.length; k++) {
                factor[k][a] /= Math.sqrt(squares);
            }
            lagrangian.multipliers[a] = ratio * shrunk[old] * shrunk[old] * start.multipliers[old];
        }
        for (int k = 0; k < box.sides.length; k++) {
            lagrangian.multipliers[box.size + k] = start.multipliers[oldSize + k];
        }
        for (int k = 0; k < start.keys.length; k++) {
            int key = start.keys[k];
            int a = Triangles.coordinate(key, 0);
            int b = Triangles.coordinate(key, 1);
            int c = Triangles.coordinate(key, 2);
            if (coordinate[a] != coordinate[b] && coordinate[a] != coordinate[c] && coordinate[b] != coordinate[c]) {
                triangles.add(
                        coordinate[a],
                        sign[a],
                        coordinate[b],
                        sign[b] * Triangles.sign(key, 1),
                        coordinate[c],
                        sign[c] * Triangles.sign(key, 2),
                        ratio * shrunk[a] * shrunk[b] * shrunk[c] * start.triangleMultipliers[k]);
            }
        }
    }

    /**
     * Improves the multipliers until the bound reaches the cutoff, or its pace shows that it will not soon.
     *
     * @param patience how many times the last rounds' gain the gap may be
     * @return a safe bound
     */
    public double solve(double cutoff, double patience, int mostRounds) {
        double target = cutoff / box.objective.scale;
        double[] history = new double[WINDOW];
        double bound = Double.NEGATIVE_INFINITY;
        for (int round = 0, closing = 0; ; round++) {
            steps += minimiser.minimise(ACCURACY, MOST_STEPS, clock);
            double estimate = minimiser.value();
            double gain = Math.abs(estimate - history[round % history.length]);
            history[round % history.length] = estimate;
            closing += estimate > target ? 1 : 0;
            boolean last = round == mostRounds
                    || closing > MOST_CLOSING_ROUNDS
                    || work() > MOST_WORK
                    || (round >= history.length && !(estimate + patience * gain > target));
            if (estimate > target || last) {
                bound = Math.max(bound, matrixBound.of(lagrangian));
            }
            if (bound >= cutoff || last) {
                return bound;
            }
            // Once the estimate is high enough, only the minimiser's accuracy is in the way.
            lagrangian.penalty *= estimate > target ? COOLING : 1.5;
            lagrangian.penalty = Math.max(1e-9, Math.min(LARGEST_PENALTY / order, lagrangian.penalty));
            lagrangian.advance();
            separate();
        }
    }

    /** After a solve that fell short, brings the safe bound up close to the estimate. */
    public double sharpen() {
        for (int round = 0; round < 4 && work() < 2 * MOST_WORK; round++) {
            lagrangian.advance();
            lagrangian.penalty *= COOLING;
            steps += minimiser.minimise(ACCURACY, MOST_STEPS / 2, clock);
        }
        return matrixBound.of(lagrangian);
    }

    private void separate() {
        triangles.separateProducts(lagrangian.gram, 10 * order);
        triangles.separateTriples(lagrangian.gram, structural, structural / 2);
        work += 10L * order * order + (long) structural * structural * structural;
    }

    /** The point, the rows of a pivoted Cholesky factor of the covariance until little is left, and spare rows of zeros. */
    private double[] thinFactor() {
        double[][] covariance = new double[box.size][box.size];
        double largest = 0;
        for (int a = 0; a < box.size; a++) {
            for (int b = a; b < box.size; b++) {
                covariance[a][b] = covariance(a, b);
                covariance[b][a] = covariance[a][b];
            }
            largest = Math.max(largest, Math.abs(covariance[a][a]));
        }
        double[] units = new double[box.size];
        Arrays.fill(units, 1);
        PivotedCholesky factors = new PivotedCholesky(covariance, units);
        double[] thin = Arrays.copyOf(Arrays.copyOf(minimiser.point, order), lagrangian.rank * order);
        int count = 1;
        for (; count < lagrangian.rank; count++) {
            int pivot = factors.nextPivot(3e-3 * largest + 1e-9);
            if (pivot < 0) {
                break;
            }
            double[] row = factors.eliminate(pivot);
            Kernels.scale(row, 1 / Math.sqrt(row[pivot]), row.length);
            System.arraycopy(row, 0, thin, count * order, row.length);
        }
        return Arrays.copyOf(thin, (count + SPARE_ROWS) * order);
    }

    public State state() {
        return new State(this);
    }

    /** The relaxation's mean point, moved by a draw from its covariance times a spread. */
    public double[] sample(SplittableRandom random, double spread) {
        double[] point = box.centre.clone();
        for (int k = 0; k < lagrangian.rank; k++) {
            double weight = k == 0 ? 1 : spread * (random.nextDouble() - 0.5) * Math.sqrt(12);
            for (int a = 0; a < box.size; a++) {
                point[box.variableOf[a]] += box.radius[box.variableOf[a]] * weight * minimiser.point[k * order + a];
            }
        }
        return point;
    }

    /** For each coordinate, how much its covariances with the others lower the objective and the priced rows. */
    public double[] blame() {
        double[] blame = new double[order];
        addBlame(box.objective, 1, blame);
        for (int k = 0; k < box.sides.length; k++) {
            ScaledBox.Form side = box.sides[k];
            if (side != null) {
                addBlame(side, -lagrangian.multipliers[box.size + k], blame);
            }
        }
        for (int a = 0; a < box.size; a++) {
            blame[a] = Math.abs(blame[a]) + 1e-6 * covariance(a, a);
        }
        return blame;
    }

    private void addBlame(ScaledBox.Form form, double weight, double[] blame) {
        for (int k = 0; k < form.first.length; k++) {
            double part = weight * form.coefficients[k] * covariance(form.first[k], form.second[k]);
            blame[form.first[k]] += part;
            blame[form.second[k]] += part;
        }
    }

    private double covariance(int a, int b) {
        return lagrangian.gram[a][b] - minimiser.point[a] * minimiser.point[b];
    }

    public long steps() {
        return steps;
    }

    public long work() {
        return work + lagrangian.work() + matrixBound.work();
    }
}
