package org.ossbba.engine.algebra;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.ossbba.engine.limits.Clock;
import org.ossbba.engine.limits.Parallel;

/**
 * The negative eigenpairs of a symmetric matrix, by Lanczos steps with full reorthogonalisation.
 *
 * <p>ojAlgo finds all pairs or none: 6.4 s at size 2,000 and 0.2 s to load its classes, which is more than most of our
 * solves take in all. It remains the last resort, in {@link FullDecomposition}.
 */
public final class Lanczos {
    /** Below this share of the norm, an eigenvalue or a residual is rounding. */
    static final double NOISE = 2e-15;

    private static final int CHECK_EVERY = 10;

    private final double[][] matrix;
    private final Parallel parallel;
    private final int size;
    private final double[][] basis;
    private final double[] diagonal;
    private final double[] beside;
    private final double[] weights;
    private final SplittableRandom random = new SplittableRandom(1);
    private double norm;
    private int steps;

    private Lanczos(double[][] matrix, Parallel parallel) {
        this.matrix = matrix;
        this.parallel = parallel;
        size = matrix.length;
        basis = new double[size][];
        diagonal = new double[size];
        beside = new double[size];
        weights = new double[size];
    }

    /**
     * Returns the pairs, the most negative first.
     *
     * @param leastSteps with fewer than the matrix's size, a pair that is repeated or near zero can be missed
     */
    public static List<Eigenpair> negativePairs(double[][] matrix, int leastSteps, Clock clock) {
        Lanczos lanczos = new Lanczos(matrix, clock.parallel());
        double[] next = lanczos.freshDirection();
        do {
            clock.check();
            next = lanczos.step(next);
        } while (lanczos.steps < lanczos.size
                && !(lanczos.steps >= leastSteps && lanczos.steps % CHECK_EVERY == 0 && lanczos.hasConverged(clock)));
        return lanczos.pairs(clock);
    }

    private double[] step(double[] direction) {
        double[] image = new double[size];
        Products.combine(image, direction, matrix, size, 0, size, parallel);
        norm = Math.max(norm, Math.sqrt(Kernels.dot(image, image, size)));
        basis[steps] = direction;
        diagonal[steps] = Kernels.dot(image, direction, size);
        double length = Kernels.orthogonalise(image, basis, ++steps, size, weights);
        if (length > NOISE * norm) {
            beside[steps - 1] = length;
            Kernels.scale(image, 1 / length, size);
            return image;
        }
        return steps == size ? image : freshDirection();
    }

    private double[] freshDirection() {
        double[] direction = new double[size];
        for (int i = 0; i < size; i++) {
            direction[i] = random.nextDouble() - 0.5;
        }
        Kernels.scale(direction, 1 / Kernels.orthogonalise(direction, basis, steps, size, weights), size);
        return direction;
    }

    private boolean hasConverged(Clock clock) {
        double[] values = Arrays.copyOf(diagonal, steps);
        double[][] lastEntries = new double[steps][1];
        lastEntries[steps - 1][0] = 1;
        Tridiagonal.diagonalise(values, beside.clone(), lastEntries, clock);
        for (int k = 0; k < steps; k++) {
            if (values[k] < -NOISE * norm && Math.abs(beside[steps - 1] * lastEntries[k][0]) > NOISE * norm) {
                return false;
            }
        }
        return true;
    }

    private List<Eigenpair> pairs(Clock clock) {
        double[] values = Arrays.copyOf(diagonal, steps);
        double[][] rotations = new double[steps][steps];
        for (int k = 0; k < steps; k++) {
            rotations[k][k] = 1;
        }
        Tridiagonal.diagonalise(values, beside, rotations, clock);
        List<Eigenpair> pairs = new ArrayList<>();
        for (int k = 0; k < steps; k++) {
            if (values[k] < -NOISE * norm) {
                clock.check();
                double[] vector = new double[size];
                Kernels.combine(vector, rotations[k], basis, steps, 0, size);
                int at = pairs.size();
                while (at > 0 && pairs.get(at - 1).value() > values[k]) {
                    at--;
                }
                pairs.add(at, new Eigenpair(values[k], vector));
            }
        }
        return pairs;
    }
}
