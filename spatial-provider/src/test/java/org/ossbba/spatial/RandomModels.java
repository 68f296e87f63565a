package org.ossbba.spatial;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.ossbba.engine.presolve.Presolve;
import org.ossbba.engine.run.Run;
import org.ossbba.spi.Model;
import org.ossbba.spi.Monitor;
import org.ossbba.spi.Options;
import org.ossbba.spi.Quadratic;
import org.ossbba.spi.Solution;
import org.ossbba.spi.Variable;

/** Seeded models with points that are known to be feasible. */
final class RandomModels {
    private RandomModels() {}

    /** A model and some of its feasible points. */
    record Planted(Model model, List<double[]> points) {}

    static Quadratic function(SplittableRandom random, int size, double density) {
        Quadratic.Builder sum = Quadratic.builder();
        for (int i = 0; i < size; i++) {
            sum.add(random.nextInt(-9, 10), i);
            for (int j = i; j < size; j++) {
                if (random.nextDouble() < density) {
                    sum.add(random.nextInt(-9, 10), i, j);
                }
            }
        }
        return sum.build();
    }

    /** Rows are laid tightly round a few random points, many of whose values are at bounds. */
    static Planted planted(long seed, int size, double integerShare, int linearRows, int quadraticRows) {
        SplittableRandom random = new SplittableRandom(seed);
        Model.Builder builder = Model.builder();
        double[][] points = new double[1 + random.nextInt(5)][size];
        for (int j = 0; j < size; j++) {
            boolean integer = random.nextDouble() < integerShare;
            double lower = integer ? random.nextInt(-2, 2) : random.nextDouble(-3, 2);
            double upper = lower + (integer ? random.nextInt(1, 4) : random.nextDouble(0.3, 4));
            if (integer) {
                builder.integer("x" + j, lower, upper);
            } else {
                builder.variable("x" + j, lower, upper);
            }
            for (double[] point : points) {
                double value = Math.max(lower, Math.min(upper, random.nextDouble(lower - 1, upper + 1)));
                point[j] = integer ? Math.rint(value) : value;
            }
        }
        for (int i = 0; i < linearRows + quadraticRows; i++) {
            Quadratic body = function(random, size, i < linearRows ? 0 : 0.4);
            double least = Double.POSITIVE_INFINITY;
            double most = Double.NEGATIVE_INFINITY;
            for (double[] point : points) {
                least = Math.min(least, body.valueAt(point));
                most = Math.max(most, body.valueAt(point));
            }
            builder.between("row" + i, random.nextBoolean() ? least : Double.NEGATIVE_INFINITY, body, most);
        }
        return new Planted(builder.minimise(function(random, size, 0.9)).build(), List.of(points));
    }

    /** Every feasible point of a model whose variables are all integers. */
    static List<double[]> lattice(Model model) {
        List<double[]> points = new ArrayList<>();
        extend(model, new double[model.variables().size()], 0, points);
        return points;
    }

    private static void extend(Model model, double[] point, int next, List<double[]> points) {
        if (next == point.length) {
            if (Solution.of(model, point).isFeasible(0)) {
                points.add(point.clone());
            }
            return;
        }
        Variable variable = model.variables().get(next);
        for (int value = (int) variable.lower(); value <= variable.upper(); value++) {
            point[next] = value;
            extend(model, point, next + 1, points);
        }
    }

    static double least(Model model, List<double[]> points) {
        return points.stream().mapToDouble(model.objective()::valueAt).min().orElseThrow();
    }

    /** A run over the model as it is, with no presolve. */
    static Run runOf(Model model) {
        Options options = Options.defaults().with(Options.THREADS, 1);
        return new Run(
                model,
                new Presolve(model, 5e-7, false),
                options,
                Monitor.silent().started());
    }
}
