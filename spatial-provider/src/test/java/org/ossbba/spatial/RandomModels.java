package org.ossbba.spatial;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.ossbba.engine.presolve.Presolve;
import org.ossbba.engine.problem.Problem;
import org.ossbba.engine.run.Run;
import org.ossbba.spi.Linear;
import org.ossbba.spi.Model;
import org.ossbba.spi.Monitor;
import org.ossbba.spi.Options;
import org.ossbba.spi.Quadratic;
import org.ossbba.spi.Solution;
import org.ossbba.spi.Variable;

/** Seeded models with points that are known to be feasible. */
public final class RandomModels {
    private RandomModels() {}

    /** A model and some of its feasible points. */
    public record Planted(Model model, List<double[]> points) {}

    public static Quadratic function(SplittableRandom random, int size, double density) {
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
    public static Planted planted(long seed, int size, double integerShare, int linearRows, int quadraticRows) {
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

    /**
     * Adds what the relaxation treats specially: a convex row, a squared distance, and if continuous variables may be added, a
     * cone and a square with no bounds.
     */
    public static Planted withStructure(Planted planted, long seed, boolean continuous) {
        SplittableRandom random = new SplittableRandom(~seed);
        Problem problem = Problem.of(planted.model());
        Model.Builder builder = problem.toBuilder();
        int size = problem.size();
        Quadratic convex = function(random, size, 0).linear().squared().expanded();
        Quadratic distance =
                Quadratic.builder().add(1, 0, 0).add(-2, 0, 1).add(1, 1, 1).build();
        builder.atMost(
                "convex",
                convex,
                planted.points().stream().mapToDouble(convex::valueAt).max().orElseThrow() + 1e-9);
        builder.atLeast(
                "apart",
                distance,
                planted.points().stream().mapToDouble(distance::valueAt).min().orElseThrow() - 1e-9);
        if (!continuous) {
            return new Planted(builder.build(), planted.points());
        }
        int length = builder.variable("length", 0, 20).index();
        int free = builder.variable("free").index();
        builder.atMost(
                "cone",
                Quadratic.builder()
                        .add(1, 2, 2)
                        .add(1, 3, 3)
                        .add(-1, length, length)
                        .build(),
                0);
        builder.minimise(Quadratic.builder()
                .add(1, problem.objective())
                .add(30, length)
                .add(1, free, free)
                .add(3, free)
                .build());
        List<double[]> points = new ArrayList<>();
        for (double[] point : planted.points()) {
            points.add(Arrays.copyOf(point, size + 2));
            points.get(points.size() - 1)[length] = Math.hypot(point[2], point[3]) + 1e-12;
            points.get(points.size() - 1)[free] = random.nextDouble(-3, 3);
        }
        return new Planted(builder.build(), points);
    }

    /** Every feasible point of a model whose variables are all integers. */
    public static List<double[]> lattice(Model model) {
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

    public static double least(Model model, List<double[]> points) {
        return points.stream().mapToDouble(model.objective()::valueAt).min().orElseThrow();
    }

    /** A run over the model as it is, with no presolve. */
    public static Run runOf(Model model) {
        Options options = Options.defaults().with(Options.THREADS, 1);
        return new Run(
                model,
                new Presolve(model, 5e-7, false),
                options,
                Monitor.silent().started());
    }

    /**
     * Units that a binary switches on, some by 1 and some by 0, with a convex cost for their output. Every other cost is
     * written as a rotated cone. Together they meet a demand.
     */
    public static Planted onAndOff(long seed, int units) {
        SplittableRandom random = new SplittableRandom(seed);
        Model.Builder builder = Model.builder();
        Quadratic.Builder cost = Quadratic.builder();
        Linear.Builder supply = Linear.builder();
        double[][] points = new double[12][3 * units];
        for (int u = 0; u < units; u++) {
            double idle = u % 3 == 2 ? -1.5 : 0;
            Variable output = builder.variable("output" + u, idle, idle + 8);
            Variable binary = builder.integer("binary" + u, 0, 1);
            Variable spent = builder.variable("spent" + u, 0, 64);
            Linear on = u % 3 == 1 ? binary.times(-1).plus(1) : binary.times(1);
            builder.atMost("switch" + u, output.minus(on.times(8)), idle);
            cost.add(random.nextInt(2, 9), on).add(random.nextDouble(0.5, 2), spent);
            if (u % 6 == 0) {
                builder.atMost("cone" + u, output.squared().minus(spent.times(binary)), 0);
            } else {
                cost.add(random.nextDouble(0.5, 2), output, output);
            }
            supply.add(1, output).constant(-idle);
            for (int p = 0; p < points.length; p++) {
                double amount = u == p % units ? 3 * units / 2.0 : random.nextInt(2) * random.nextInt(9);
                points[p][3 * u] = idle + amount;
                points[p][3 * u + 1] = (amount > 0) == (u % 3 == 1) ? 0 : 1;
                points[p][3 * u + 2] = amount * amount;
            }
        }
        builder.atLeast("demand", supply.build(), 3 * units / 2.0);
        return new Planted(builder.minimise(cost.build()).build(), List.of(points));
    }

    /**
     * Lots that binaries switch on through a loose big-M, with conflicts, a knapsack and a non-convex row. Continuous
     * totals follow from the lots, so the points are all that are feasible; there may be none.
     */
    public static Planted lots(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int lots = 4;
        Model.Builder builder = Model.builder();
        for (int j = 0; j < 2 * lots; j++) {
            builder.integer("x" + j, 0, j < lots ? 1 : random.nextInt(1, 4));
        }
        Linear.Builder weight = Linear.builder();
        Linear.Builder total = Linear.builder().constant(random.nextInt(3));
        for (int u = 0; u < lots; u++) {
            builder.atMost(
                    "switch" + u,
                    Linear.builder()
                            .add(1, lots + u)
                            .add(-random.nextInt(2, 30), u)
                            .build(),
                    0);
            weight.add(random.nextInt(1, 12), u).add(random.nextInt(1, 8), lots + u);
            total.add(random.nextInt(1, 6) / 2.0, lots + u);
            for (int v = 0; v < u; v++) {
                if (random.nextBoolean()) {
                    builder.atMost(
                            "conflict" + u + v,
                            Linear.builder().add(1, u).add(1, v).build(),
                            1);
                }
            }
        }
        Variable sum = builder.variable("sum", 0, 40);
        Variable rest = builder.variable("rest", -20, random.nextInt(4, 10));
        builder.equalTo("total", sum.minus(total.build()), 0);
        builder.equalTo("remainder", rest.times(2).plus(sum), 12);
        builder.atMost("knapsack", weight.build(), random.nextInt(8, 40) + 0.5);
        Quadratic curved = Quadratic.builder()
                .add(1, function(random, 2 * lots, 0.2))
                .add(random.nextInt(-2, 3), sum.index(), lots)
                .build();
        builder.atMost("curved", curved, random.nextInt(-8, 12));
        Quadratic.Builder cost = Quadratic.builder().add(1, function(random, 2 * lots, 0.15 * (seed % 3)));
        Model model =
                builder.minimise(cost.add(random.nextInt(1, 9), rest).build()).build();
        List<double[]> points = new ArrayList<>();
        for (int code = 0; code < 1 << (3 * lots); code++) {
            double[] point = new double[2 * lots + 2];
            for (int u = 0; u < lots; u++) {
                point[u] = (code >> (3 * u)) & 1;
                point[lots + u] = (code >> (3 * u + 1)) & 3;
            }
            point[sum.index()] = total.build().valueAt(point);
            point[rest.index()] = (12 - point[sum.index()]) / 2;
            if (Solution.of(model, point).isFeasible(0)) {
                points.add(point);
            }
        }
        return new Planted(model, points);
    }
}
