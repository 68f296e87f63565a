package org.ossbba.engine.semidefinite;

import java.util.Arrays;
import java.util.Objects;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.ossbba.engine.algebra.Products;
import org.ossbba.engine.algebra.SparseRow;
import org.ossbba.engine.algebra.VectorWarmUp;
import org.ossbba.engine.limits.Clock;

/**
 * The semidefinite relaxation of one box, with products of bounds and rows and with triangle inequalities. It is solved
 * on a thin factor by the method of multipliers, which starts well from the parent's and needs eigenvalues only of a matrix of the factor's rank.
 */
public final class Semidefinite {
    // These figures were tuned together, for the least counted work on 30 generated instances with r from 8 to 50.
    private static final int MOST_STEPS = 60;
    private static final int FIRST_RANK = 16;
    private static final int PRODUCTS_PER_COORDINATE = 2;

    /** An estimate that stays high with no proof comes from too thin a factor, and the parts will get more rows. */
    private static final int MOST_CLOSING_ROUNDS = 20;

    private static final long MOST_WORK = 40_000_000_000L;

    /** A round ends when the gradient is this share of the multipliers' step. */
    private static final double ACCURACY = 0.7;

    /** The rounds over which the pace is measured. */
    private static final int WINDOW = 6;

    /** Penalties, times the order. Larger ones move the multipliers faster but leave them too rough to prove much. */
    private static final double FIRST_PENALTY = 2;

    private static final double INHERITED_PENALTY = 7;
    private static final double LARGEST_PENALTY = 9;
    private static final double HEATING = 1.3;
    private static final double COOLING = 0.3;

    /** The margin, times the order, and what is left of it after each round in which it alone kept the box open. */
    private static final double FIRST_MARGIN = 0.03;

    private static final double YIELDING = 0.6;

    /** The width of the random entries that a factor starts from, and that are added to an inherited one. */
    private static final double FIRST_NOISE = 0.5;

    private static final double NOISE = 0.01;

    public final ScaledBox box;

    private final Clock clock;
    private final Triangles triangles;
    private final AugmentedLagrangian lagrangian;
    private final TriangleSeparator separator;
    private final SplittableRandom random;
    private QuasiNewton minimiser;
    private final MatrixBound matrixBound;
    /** The coordinates before this are the model's variables, and the others slacks. */
    private final int structural;

    private final int order;
    private double bound = Double.NEGATIVE_INFINITY;
    private @Nullable DualSolution dual;
    private long steps;
    private long work;

    public Semidefinite(
            ScaledBox box, int variables, @Nullable SemidefiniteStart start, SplittableRandom random, Clock clock) {
        this.box = box;
        triangles = new Triangles(box);
        separator = new TriangleSeparator(triangles, box.size);
        this.random = random;
        this.clock = clock;
        order = box.size + 1;
        int count = 0;
        while (count < box.size && box.variableOf[count] < variables) {
            count++;
        }
        structural = count;
        lagrangian = new AugmentedLagrangian(box, triangles, clock);
        lagrangian.penalty = (start == null ? FIRST_PENALTY : INHERITED_PENALTY) / order;
        lagrangian.margin = FIRST_MARGIN / order;
        int rank = start == null ? Math.min(FIRST_RANK, Products.padded(order)) : start.factor.length;
        double[][] factor = new double[rank][lagrangian.width];
        if (start != null) {
            inherit(start, factor);
        }
        minimiser = startFrom(factor, start == null ? FIRST_NOISE : NOISE, 0);
        lagrangian.arrange(minimiser.point);
        matrixBound = new MatrixBound(box, clock);
        work = (20L + 6L * box.sides.length + 4L * box.equalities.length) * order * order;
    }

    /** Adds noise from a row on, since a row of zeros would stay so, whatever it could gain. */
    private QuasiNewton startFrom(double[][] factor, double noise, int firstNoisy) {
        double[] point = new double[factor.length * lagrangian.width];
        factor[0][box.size] = 1;
        for (int k = 0; k < factor.length; k++) {
            for (int a = 0; a < box.size && k >= firstNoisy; a++) {
                factor[k][a] += (random.nextDouble() - 0.5) * noise;
            }
            lagrangian.project(factor[k]);
            System.arraycopy(factor[k], 0, point, k * lagrangian.width, lagrangian.width);
        }
        lagrangian.setRank(factor.length);
        return new QuasiNewton(lagrangian, point);
    }

    private void inherit(SemidefiniteStart start, double[][] factor) {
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
                factor[k][a] = start.factor[k][old] / shrunk[old] + offset;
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
        triangles.reserve(start.keys.length);
        for (int k = 0; k < start.keys.length; k++) {
            long key = start.keys[k];
            int a = Triangle.coordinate(key, 0);
            int b = Triangle.coordinate(key, 1);
            int c = Triangle.coordinate(key, 2);
            if (coordinate[a] != coordinate[b] && coordinate[a] != coordinate[c] && coordinate[b] != coordinate[c]) {
                triangles.add(
                        Triangle.key(
                                coordinate[a],
                                sign[a],
                                coordinate[b],
                                sign[b] * Triangle.sign(key, 1),
                                coordinate[c],
                                sign[c] * Triangle.sign(key, 2)),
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
        for (int round = 0, closing = 0; ; round++) {
            steps += minimiser.minimise(ACCURACY, MOST_STEPS, clock);
            VectorWarmUp.noteWork(work());
            double estimate = minimiser.value();
            double gain = Math.abs(estimate - history[round % history.length]);
            history[round % history.length] = estimate;
            closing += estimate > target ? 1 : 0;
            boolean last = round == mostRounds
                    || closing > MOST_CLOSING_ROUNDS
                    || work() > MOST_WORK
                    || (round >= history.length && !(estimate + patience * gain > target));
            if (estimate > target || last) {
                takeBound();
            }
            if (bound >= cutoff || last) {
                return bound;
            }
            // Once the estimate is high enough, only the minimiser's accuracy is in the way.
            lagrangian.penalty *= estimate > target ? COOLING : HEATING;
            lagrangian.penalty = Math.max(1e-9, Math.min(LARGEST_PENALTY / order, lagrangian.penalty));
            if (estimate < target && estimate + lagrangian.margin * totalVariance() > target) {
                lagrangian.margin *= YIELDING;
            }
            lagrangian.advance();
            separator.separate(lagrangian.gram, structural, PRODUCTS_PER_COORDINATE * order, structural);
            if (round % 2 == 1) {
                fitRank();
            }
            lagrangian.arrange(minimiser.point);
        }
    }

    /** After a solve that fell short, brings the safe bound up close to the estimate. */
    public double sharpen() {
        for (int round = 0; round < 4 && work() < 2 * MOST_WORK; round++) {
            lagrangian.advance();
            lagrangian.arrange(minimiser.point);
            lagrangian.penalty *= COOLING;
            steps += minimiser.minimise(ACCURACY, MOST_STEPS / 2, clock);
        }
        takeBound();
        return bound;
    }

    private void takeBound() {
        double proved = matrixBound.of(lagrangian);
        if (proved > bound) {
            bound = proved;
            dual = new DualSolution(lagrangian, matrixBound.shift());
        }
    }

    /** What the best bound so far rests on, if that is finite. */
    public DualSolution dual() {
        return Objects.requireNonNull(dual);
    }

    /** Gives the factor more rows if it uses nearly all, and fewer if it leaves many unused. */
    private void fitRank() {
        double[][] thin = PrincipalRows.of(minimiser.point, lagrangian.width, clock);
        if (thin.length > lagrangian.rank || thin.length < lagrangian.rank - 4) {
            minimiser = startFrom(thin, NOISE, lagrangian.rank);
        }
    }

    public SemidefiniteStart state() {
        return new SemidefiniteStart(
                box, PrincipalRows.of(minimiser.point, lagrangian.width, clock), triangles, lagrangian.multipliers);
    }

    /** The relaxation's mean point, moved by a draw from its covariance times a spread. */
    public double[] sample(SplittableRandom random, double spread) {
        double[] point = box.centre.clone();
        for (int k = 0; k < lagrangian.rank; k++) {
            double weight = k == 0 ? 1 : spread * (random.nextDouble() - 0.5) * Math.sqrt(12);
            for (int a = 0; a < box.size; a++) {
                point[box.variableOf[a]] +=
                        box.radius[box.variableOf[a]] * weight * minimiser.point[k * lagrangian.width + a];
            }
        }
        return point;
    }

    /** For each coordinate, how much its covariances with the others lower the objective and the priced rows. */
    public double[] blame() {
        double[][] priced = new double[order][order];
        box.objective.addTo(priced, 1);
        for (int k = 0; k < box.sides.length; k++) {
            ScaledForm side = box.sides[k];
            if (side != null) {
                side.addTo(priced, -lagrangian.multipliers[box.size + k]);
            }
        }
        double[] blame = new double[box.size];
        for (int a = 0; a < box.size; a++) {
            for (int b = 0; b < box.size; b++) {
                blame[a] += priced[a][b] * covariance(Math.min(a, b), Math.max(a, b));
            }
            blame[a] = Math.abs(blame[a]) + 1e-6 * covariance(a, a);
        }
        return blame;
    }

    /** The variance of a linear form in the variables. */
    public double variance(SparseRow form) {
        double sum = 0;
        for (int k = 1; k < lagrangian.rank; k++) {
            double spread = 0;
            for (int t = 0; t < form.size(); t++) {
                int j = form.variables()[t];
                spread += form.coefficients()[t]
                        * box.radius[j]
                        * minimiser.point[k * lagrangian.width + box.coordinateOf[j]];
            }
            sum += spread * spread;
        }
        return sum;
    }

    /** About the work of a solve from nothing, for that many coordinates and equalities. */
    public static long usualWork(long size, long equalities) {
        return 500 * size * (10 * size + 40 * equalities + 2000);
    }

    private double totalVariance() {
        double sum = 0;
        for (int a = 0; a < box.size; a++) {
            sum += covariance(a, a);
        }
        return sum;
    }

    private double covariance(int a, int b) {
        return lagrangian.gram[a][b] - minimiser.point[a] * minimiser.point[b];
    }

    public long steps() {
        return steps;
    }

    public long work() {
        return work + lagrangian.work() + separator.work() + matrixBound.work();
    }
}
