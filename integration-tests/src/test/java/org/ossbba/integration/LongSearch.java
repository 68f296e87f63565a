package org.ossbba.integration;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.ossbba.spi.Linear;
import org.ossbba.spi.Model;
import org.ossbba.spi.Options;
import org.ossbba.spi.Quadratic;
import org.ossbba.spi.Result;
import org.ossbba.spi.Variable;

/** A small model for each kind of tree, with options under which that tree has many nodes. Stored checkpoints are of these, so they never change. */
enum LongSearch {
    SECANTS("secants", "provider=ossbba strategy=box", () -> lowRank(12, 7, 1)),
    PLANES("secants", "provider=ossbba strategy=planes", () -> lowRank(12, 7, 2)),
    SIMPLICES("simplices", "provider=ossbba strategy=simplex", () -> lowRank(10, 5, 3)),
    PUBLISHED("simplices", "provider=ossbba strategy=published mipgap=0.01", () -> lowRank(8, 2, 4)),
    LIFTED("lifted", "provider=ossbba strategy=lifted", () -> dense(50, false, 2)),
    RACE("secants", "provider=ossbba", () -> dense(50, false, 2)),
    INTEGERS_BY_BOXES("secants", "provider=ossbba", () -> split(12, 7)),
    FAR_FROM_ZERO("secants", "provider=ossbba strategy=box", () -> lowRank(10, 5, 10, 1e6)),
    LINEAR("linear", "provider=spatial disable=semidefinite", () -> split(14, 8)),
    TRIALS("trial", "provider=spatial disable=odd-cycles,minors,gomory,mir,rlt,obbt", () -> dense(17, true, 9)),
    SEMIDEFINITE("semidefinite", "provider=spatial", () -> dense(60, true, 3)),
    CIRCLES("linear", "provider=spatial disable=semidefinite", () -> points(5)),
    CONES("cones/linear", "provider=spatial disable=semidefinite", LongSearch::cones),
    PARTS("part 0/linear", "provider=spatial disable=semidefinite", LongSearch::parts),
    INFEASIBLE("linear", "provider=spatial", LongSearch::unsplittable),
    WITHIN_RADIUS("linear", "provider=spatial disable=semidefinite mipgap=0.01", LongSearch::growing);

    /** The name of a tree that its checkpoints should hold at some time. */
    final String tree;

    private final String settings;

    @SuppressWarnings("ImmutableEnumChecker")
    private final Supplier<Model> model;

    LongSearch(String tree, String settings, Supplier<Model> model) {
        this.tree = tree;
        this.settings = settings;
        this.model = model;
    }

    Model model() {
        return model.get();
    }

    Options options() {
        Options options = Options.defaults().with(Options.THREADS, 1);
        for (String setting : settings.split(" ", -1)) {
            options = options.with(
                    setting.substring(0, setting.indexOf('=')), setting.substring(setting.indexOf('=') + 1));
        }
        return options;
    }

    private static List<Variable> variables(int count, IntFunction<Variable> maker) {
        return IntStream.range(0, count).mapToObj(maker).toList();
    }

    private static Linear form(List<Variable> x, Random random, int least, int most) {
        Linear.Builder form = Linear.builder();
        x.forEach(each -> form.add(random.nextInt(least, most + 1), each));
        return form.build();
    }

    /** Convex squares less r concave ones, over a box with one row. */
    static Model lowRank(int n, int r, long seed) {
        return lowRank(n, r, seed, 0);
    }

    private static Model lowRank(int n, int r, long seed, double origin) {
        Random random = new Random(seed);
        Model.Builder model = Model.builder();
        List<Variable> x = variables(n, j -> model.variable("x" + j, origin - 1, origin + 1));
        double[] centre = new double[n];
        Arrays.fill(centre, origin);
        Quadratic.Builder objective = Quadratic.builder();
        for (int k = 0; k < n + r; k++) {
            Linear form = form(x, random, -9, 9);
            form = form.minus(form.valueAt(centre));
            objective.add(k < r ? -1 : 0.5, form, form.plus(random.nextInt(-3, 4)));
        }
        model.atMost("sum", Linear.sum(x), n * origin + 1);
        return model.minimise(objective.build()).build();
    }

    /** A sum of twenty norms of linear forms in integers. */
    private static Model cones() {
        Random random = new Random(13);
        Model.Builder model = Model.builder();
        List<Variable> x = variables(8, j -> model.integer("x" + j, -9, 9));
        List<Variable> distances = variables(20, j -> model.variable("d" + j, 0, 1000));
        for (Variable distance : distances) {
            Quadratic.Builder cone = Quadratic.builder().add(-1, distance, distance);
            for (int k = 0; k < 2; k++) {
                Variable side = model.variable("s", -500, 500);
                model.equalTo("side", form(x, random, -5, 5).minus(side), random.nextInt(40));
                cone.add(1, side, side);
            }
            model.atMost("cone", cone.build(), 0);
        }
        return model.minimise(Linear.sum(distances)).build();
    }

    /** A dense indefinite form over binaries, or over the unit box. */
    static Model dense(int n, boolean binary, long seed) {
        Random random = new Random(seed);
        Model.Builder model = Model.builder();
        List<Variable> x = variables(n, j -> binary ? model.binary("x" + j) : model.variable("x" + j, 0, 1));
        Quadratic.Builder objective = Quadratic.builder();
        for (int i = 0; i < n; i++) {
            for (int j = 0; j <= i; j++) {
                double weight = random.nextInt(-50, 51);
                objective.add(weight, x.get(i).minus(0.5), x.get(j).minus(0.5));
            }
        }
        model.atMost("sum", Linear.sum(x), n / 2.0 - 3);
        return model.minimise(objective.build()).build();
    }

    /** A market split: halve each of three weighted sums as nearly as can be. */
    static Model split(int n, long seed) {
        Model.Builder model = Model.builder();
        return model.minimise(split(model, "x", n, new Random(seed))).build();
    }

    private static Quadratic split(Model.Builder model, String name, int n, Random random) {
        Quadratic.Builder misses = Quadratic.builder();
        for (Linear miss : halves(variables(n, j -> model.binary(name + j)), random)) {
            misses.add(1, miss, miss);
        }
        return misses.build();
    }

    private static List<Linear> halves(List<Variable> x, Random random) {
        List<Linear> misses = new ArrayList<>();
        for (int k = 0; k < 3; k++) {
            Linear weights = form(x, random, 0, 99);
            misses.add(weights.minus(Math.floor(IntStream.range(0, weights.size())
                            .mapToDouble(weights::coefficient)
                            .sum()
                    / 2)));
        }
        return misses;
    }

    private static Model unsplittable() {
        Model.Builder model = Model.builder();
        halves(variables(16, j -> model.binary("x" + j)), new Random(11))
                .forEach(miss -> model.equalTo("half", miss, 0));
        return model.build();
    }

    private static Model parts() {
        Model.Builder model = Model.builder();
        Quadratic.Builder sum = Quadratic.builder();
        for (int part = 0; part < 3; part++) {
            sum.add(1, split(model, "x" + part + "_", 11, new Random(part)));
        }
        return model.minimise(sum.build()).build();
    }

    /** Spreads points over a square. */
    private static Model points(int count) {
        Model.Builder model = Model.builder();
        List<Variable> x = variables(2 * count, j -> model.variable("x" + j, 0, 1));
        Variable least = model.variable("least", 0, 2);
        for (int i = 0; i < count; i++) {
            for (int j = 0; j < i; j++) {
                Linear across = x.get(2 * i).minus(x.get(2 * j));
                Linear up = x.get(2 * i + 1).minus(x.get(2 * j + 1));
                model.atLeast(
                        "apart",
                        Quadratic.builder()
                                .add(1, across, across)
                                .add(1, up, up)
                                .add(-1, least)
                                .build(),
                        0);
            }
        }
        return model.maximise(least).build();
    }

    /** Not convex and with no upper bounds, but growing in every direction that is left. */
    private static Model growing() {
        Random random = new Random(12);
        Model.Builder model = Model.builder();
        List<Variable> x = variables(9, j -> model.variable("x" + j, 0, Double.POSITIVE_INFINITY));
        Quadratic.Builder objective = Quadratic.builder().add(1, form(x, random, -30, -10));
        for (int i = 0; i < x.size(); i++) {
            for (int j = 0; j <= i; j++) {
                objective.add(i == j ? 4 : j == i - 1 ? -3 : random.nextInt(12), i, j);
            }
        }
        return model.minimise(objective.build()).build();
    }

    /** Asserts that a result of any ending is true, given that of an unbroken search. */
    static void assertWithin(Result unbroken, Result result) {
        double sign = unbroken.model().sense().sign();
        if (unbroken.solution().isEmpty()) {
            assertTrue(result.solution().isEmpty(), result::toString);
            return;
        }
        double slack = 1e-6 * (1 + Math.abs(unbroken.objective()));
        assertTrue(sign * result.bound() <= sign * unbroken.objective() + slack, () -> result + " against " + unbroken);
        assertFalse(sign * result.objective() < sign * unbroken.bound() - slack, () -> result + " against " + unbroken);
    }
}
