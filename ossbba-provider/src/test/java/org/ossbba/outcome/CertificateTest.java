package org.ossbba.outcome;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ossbba.certificate.Checker;
import org.ossbba.certificate.InvalidCertificateException;
import org.ossbba.certificate.Verdict;
import org.ossbba.engine.convex.Solvers;
import org.ossbba.engine.driver.Driver;
import org.ossbba.outcome.choice.Strategy;
import org.ossbba.outcome.proof.NoCertificate;
import org.ossbba.outcome.proof.ProofLog;
import org.ossbba.outcome.proof.SelfCheck;
import org.ossbba.outcome.search.OutcomeSearch;
import org.ossbba.spi.Linear;
import org.ossbba.spi.Model;
import org.ossbba.spi.Monitor;
import org.ossbba.spi.Options;
import org.ossbba.spi.Progress;
import org.ossbba.spi.ProgressListener;
import org.ossbba.spi.Quadratic;
import org.ossbba.spi.Result;
import org.ossbba.spi.Sense;
import org.ossbba.spi.Termination;
import org.ossbba.spi.Variable;

/** What the provider writes, the checker must accept. */
class CertificateTest implements ProgressListener {
    /** Small seeds give nearly the same first number. */
    private static final long SPREAD = 0x9e3779b97f4a7c15L;

    private static final int LARGE_SEED = 4096;

    @TempDir
    Path folder;

    private final List<String> warnings = new ArrayList<>();
    private final List<String> topics = new ArrayList<>();
    private Path file;
    private Options options;
    private int progressReports;

    @BeforeEach
    void nameTheFile() {
        file = folder.resolve("model.proof");
        options = Options.defaults().with("certificate", file.toString()).with(Options.THREADS, 1);
    }

    @Override
    public void onProgress(Progress progress) {
        progressReports++;
    }

    @Override
    public void onNote(String topic, String text) {
        topics.add(topic);
    }

    @Override
    public void onWarning(String text) {
        warnings.add(text);
    }

    private Result solve(Model model) {
        return new OssbbaProvider().solve(model, options, Monitor.silent().withListener(this));
    }

    private Result assertProves(Verdict.Kind kind, Model model, String what) throws IOException {
        Result result = solve(model);
        assertEquals(List.of(), warnings, what);
        assertEquals("Proof", topics.get(topics.size() - 1), what);
        try {
            Verdict verdict = Checker.verify(model, file);
            assertEquals(kind, verdict.kind(), what);
            assertEquals(
                    result.bound(),
                    verdict.bound(),
                    0.05 * options.allowedGap(verdict.solution().isEmpty() ? 0 : result.objective()),
                    what);
        } catch (InvalidCertificateException invalid) {
            throw new AssertionError(what, invalid);
        }
        return result;
    }

    private void assertSolvesWithout(Model model, double optimum, String reason) throws IOException {
        Files.writeString(file, "ossbba certificate\nof an earlier solve");
        Result result = solve(model);
        assertEquals(Termination.OPTIMAL, result.termination());
        assertEquals(optimum, result.objective(), 1e-3);
        assertEquals(1, warnings.size());
        assertTrue(warnings.remove(0).contains(reason), reason);
        try (Stream<Path> left = Files.list(folder)) {
            assertEquals(List.of(), left.toList());
        }
    }

    private static Linear form(Random random, int n) {
        Linear.Builder form = Linear.builder().constant(random.nextGaussian());
        for (int j = 0; j < n; j++) {
            form.add(j < 2 || random.nextInt(4) > 0 ? random.nextGaussian() : 0, j);
        }
        return form.build();
    }

    /** Factored or not, in either sense, with constants in its rows and with bounds that only the rows imply. */
    private static Model randomModel(Random random, int n, int products) {
        Model.Builder model = Model.builder();
        double[] inner = random.doubles(n, -1, 1).toArray();
        int shape = random.nextInt(4);
        Quadratic.Builder ball = Quadratic.builder();
        Linear.Builder sum = Linear.builder();
        for (int j = 0; j < n; j++) {
            double lower = shape == 0 ? -POSITIVE_INFINITY : inner[j] - random.nextInt(3);
            model.variable("x" + j, lower, shape <= 1 ? POSITIVE_INFINITY : inner[j] + random.nextInt(3));
            ball.add(1, j, j);
            sum.add(0.5 + random.nextDouble(), j);
        }
        if (shape == 0 || shape == 2) {
            Quadratic body = ball.add(1, form(random, n).squared()).build();
            model.atLeast("ball", body.times(-1), -body.valueAt(inner) - 1);
        }
        model.atMost("sum", sum.build(), sum.build().valueAt(inner) + 1);
        for (int i = random.nextInt(n); i > 0; i--) {
            Linear row = form(random, n);
            model.between(
                    "row" + i,
                    row.valueAt(inner) - random.nextInt(3),
                    row,
                    row.valueAt(inner) + 0.5 * random.nextInt(3));
        }
        Quadratic.Builder objective = Quadratic.builder().add(1, form(random, n));
        for (int k = 0; k < products; k++) {
            objective.add(1, form(random, n), form(random, n)).add(random.nextGaussian(), k % n, k % n);
        }
        Quadratic function =
                random.nextBoolean() ? objective.build() : objective.build().expanded();
        return model.objective(random.nextInt(2) == 0 ? Sense.MINIMISE : Sense.MAXIMISE, function)
                .build();
    }

    @Test
    void randomModelsAreProvedOptimal() throws IOException {
        for (int seed = 0; seed < Integer.getInteger("certificates", 200); seed++) {
            Model model = randomModel(new Random(SPREAD * seed), 2 + seed % 9, seed % 4);
            Result proved = assertProves(Verdict.Kind.OPTIMAL, model, "seed " + seed);
            Result usual = new OssbbaProvider().solve(model, Options.defaults(), Monitor.silent());
            assertEquals(
                    usual.objective(), proved.objective(), 2 * options.allowedGap(usual.objective()), "seed " + seed);
        }
    }

    @Test
    void severalThreadsShareOneFile() throws IOException {
        options = options.with(Options.THREADS, 3);
        Result result = assertProves(Verdict.Kind.OPTIMAL, randomModel(new Random(LARGE_SEED), 40, 7), "");
        assertTrue(result.work().nodes() > 5000, "too few nodes to start the threads: " + result.work());
    }

    @Test
    void aLimitStillProvesItsBound() throws IOException {
        options = options.with(Options.NODE_LIMIT, 20);
        Result result = assertProves(Verdict.Kind.BOUND, randomModel(new Random(LARGE_SEED), 40, 8), "");
        assertEquals(Termination.LIMIT_REACHED, result.termination());
    }

    @Test
    void aGapOfZeroStillGivesAValidCertificate() throws Exception {
        options = options.with(Options.RELATIVE_GAP, 0)
                .with(Options.ABSOLUTE_GAP, 0)
                .with(Options.NODE_LIMIT, 300);
        int written = 0;
        for (int seed = 0; seed < 30; seed++) {
            Model model = randomModel(new Random(SPREAD * seed), 4, 2);
            solve(model);
            if (Files.exists(file)) {
                assertTrue(Double.isFinite(Checker.verify(model, file).bound()));
                written++;
            }
        }
        assertEquals(30, written + warnings.size());
        assertTrue(written >= 15, warnings.toString());
    }

    @Test
    void manyOneSidedVariablesShareOneBound() throws IOException {
        Model.Builder model = Model.builder();
        List<Variable> x = new ArrayList<>();
        for (int j = 0; j < 80; j++) {
            x.add(
                    j % 2 == 0
                            ? model.variable("x", 0.1, POSITIVE_INFINITY)
                            : model.variable("x", -POSITIVE_INFINITY, 0.3));
        }
        double[] weights = new double[x.size()];
        Arrays.setAll(weights, j -> (j % 2 == 0 ? 1 : -1) * (1 + 0.01 * j));
        model.atMost("budget", Linear.dot(weights, x), 2.7);
        assertProves(
                Verdict.Kind.OPTIMAL, model.minimise(x.get(4).times(x.get(7))).build(), "");
    }

    @Test
    void infeasibleModelsAreProvedWithAndWithoutBounds() throws IOException {
        for (int seed = 0; seed < 90; seed++) {
            Random random = new Random(SPREAD * seed);
            Model.Builder model = Model.builder();
            int n = 2 + seed % 5;
            Quadratic.Builder ball = Quadratic.builder();
            for (int j = 0; j < n; j++) {
                model.variable("x" + j, seed % 3 == 0 ? -9 : -POSITIVE_INFINITY, seed % 3 == 0 ? 9 : POSITIVE_INFINITY);
                ball.add(1, j, j);
            }
            Linear.Builder sum = Linear.builder();
            for (int i = 0; i < n; i++) {
                Linear row = form(random, n).plus(Linear.builder().add(3, i).build());
                model.atMost("row" + i, row, 0);
                sum.add(0.1 + random.nextDouble(), row);
            }
            if (seed % 2 == 0) {
                model.atLeast("sum", sum.build(), 0.01);
            } else {
                model.atMost("ball", ball.build(), 1);
                model.atLeast("far", form(random, n), 50);
            }
            assertProves(
                    Verdict.Kind.INFEASIBLE,
                    model.minimise(form(random, n).times(form(random, n))).build(),
                    "seed " + seed);
        }
    }

    @Test
    void aSinglePointHasRangesThatRoundingWidens() throws IOException {
        Model.Builder model = Model.builder();
        Variable x = model.variable("x", -1, 2);
        Variable y = model.variable("y", 2, 5);
        model.atMost("parabola", y.squared().times(0.25).plus(x.times(2)), 5.75);
        model.atMost("disc", x.plus(2.25).squared().plus(y.minus(3).squared()), 9);
        model.equalTo("tangent", x, 0.75);
        model.atLeast("slack", x.times(3), 2.24993896484375);
        model.maximise(x.times(y).times(3).minus(x.times(3)).plus(y.times(2)).minus(2));
        assertProves(Verdict.Kind.OPTIMAL, model.build(), "");
    }

    @Test
    void aFixedVariableInAProductStaysInTheModel() throws IOException {
        Model.Builder model = Model.builder();
        Variable x = model.variable("x", 2.25, 2.25);
        Variable y = model.variable("y", 0, 1);
        model.atLeast("row", y.plus(x), 2.75);
        assertProves(Verdict.Kind.OPTIMAL, model.minimise(x.times(y)).build(), "");
    }

    @Test
    void crossedBoundsNeedNoSearch() throws IOException {
        Model.Builder model = Model.builder();
        assertProves(
                Verdict.Kind.INFEASIBLE,
                model.minimise(model.variable("x", 2, 1)).build(),
                "");
    }

    @Test
    void aModelThatIsFeasibleOnlyWithinTheToleranceIsLeftToTheUsualSolve() throws IOException {
        for (boolean withStart : new boolean[] {false, true}) {
            Model.Builder model = Model.builder();
            Variable x = model.variable("x", 0, 1);
            Variable y = model.variable("y", 0, 1);
            model.atLeast("row", x.plus(y), 2 + 3e-7);
            if (withStart) {
                model.start(x, 1).start(y, 1);
            }
            assertSolvesWithout(model.maximise(x.times(y)).build(), 1, "feasible only within feastol");
        }
    }

    /** Doubles near 2e10 are 3.8e-6 apart, so a result may miss this row by more than the checker allows. */
    @Test
    void aPointThatOwesItsFeasibilityToLargeTermsIsNotWritten() throws IOException {
        Model.Builder model = Model.builder();
        Variable x = model.variable("x", 2e10, 2e10 + 1);
        Variable y = model.variable("y", 2e10, 2e10);
        model.equalTo("row", x.minus(y), 1.5 * Math.ulp(2e10));
        assertSolvesWithout(model.minimise(x).build(), 2e10, "the point misses row row");
    }

    @Test
    void aRayWhoseSlopeDependsOnItsPointNeedsAnExactOne() throws IOException {
        for (double share : new double[] {0.5, 0.3}) {
            Model.Builder builder = Model.builder();
            Variable x = builder.variable("x", 0, 1);
            Variable z = builder.variable("z", 0, 1);
            Variable y = builder.variable("y", 0, POSITIVE_INFINITY);
            builder.equalTo("sum", x.plus(z), 1);
            builder.equalTo("ratio", x.times(1 - share).minus(z.times(share * 2 * share)), 0);
            Model model = builder.maximise(x.times(y)).build();
            if (share == 0.5) {
                assertProves(Verdict.Kind.UNBOUNDED, model, "");
            } else {
                assertEquals(Termination.UNBOUNDED, solve(model).termination());
                assertFalse(Files.exists(file));
                assertTrue(warnings.get(0).contains("slope depends on its point"), warnings.toString());
            }
        }
    }

    @Test
    void productsThatCancelAreProvedOnlyIfTheyKeepTheirDigits() throws IOException {
        assertProves(Verdict.Kind.OPTIMAL, nearerPost(3), "");
        solve(nearerPost(5_400_000.1));
        assertFalse(Files.exists(file));
        assertTrue(warnings.get(0).contains("products in row nearer cancel"), warnings.toString());
    }

    /** Keeps x nearer to one post than to the next, which is a linear row. */
    private static Model nearerPost(double post) {
        Model.Builder model = Model.builder();
        Variable x = model.variable("x", post - 1, POSITIVE_INFINITY);
        model.atMost("nearer", x.minus(post).squared().minus(x.minus(post + 0.7).squared()), 0);
        return model.maximise(x).build();
    }

    @Test
    void hugeBoundsDoNotStallTheSolve() throws Exception {
        int handedOver = 0;
        options = options.with(Options.NODE_LIMIT, 2000);
        for (int seed = 0; seed < 60 && handedOver < 2; seed++) {
            Random random = new Random(SPREAD * seed);
            Model.Builder builder = Model.builder();
            Linear.Builder sum = Linear.builder();
            for (int j = 0; j < 4; j++) {
                builder.atLeast("sign" + j, builder.variable("x" + j, j == 0 ? -1e12 : 0, 1e12), 0);
                sum.add(1 + random.nextDouble(), j);
            }
            builder.equalTo("sum", sum.build(), 8);
            Model model = builder.minimise(form(random, 4)
                            .times(form(random, 4))
                            .plus(form(random, 4).squared()))
                    .build();
            warnings.clear();
            assertEquals(Termination.OPTIMAL, solve(model).termination(), "seed " + seed);
            if (warnings.isEmpty()) {
                assertTrue(Double.isFinite(Checker.verify(model, file).bound()));
            }
            handedOver += warnings.toString().contains("need tighter bounds") ? 1 : 0;
        }
        assertTrue(handedOver > 0);
    }

    @Test
    void raysWithinEqualitiesAreMadeExact() throws IOException {
        for (int seed = 0; seed < 40; seed++) {
            Random random = new Random(SPREAD * seed);
            Model.Builder model = Model.builder();
            int n = 4 + seed % 5;
            for (int j = 0; j < n; j++) {
                model.variable("x" + j);
            }
            for (int i = 0; i < n - 3; i++) {
                model.equalTo(
                        "row" + i,
                        form(random, n).plus(Linear.builder().add(3, i).build()),
                        0);
            }
            Quadratic falling = seed % 2 == 0
                    ? form(random, n).squared().times(-1)
                    : form(random, n).toQuadratic();
            assertProves(Verdict.Kind.UNBOUNDED, model.minimise(falling).build(), "seed " + seed);
        }
    }

    @Test
    void outsideItsScopeItSolvesAndSaysWhy() throws IOException {
        Model.Builder ring = Model.builder();
        Variable x = ring.variable("x", 0, 2);
        Variable y = ring.variable("y", 0, 2);
        ring.atLeast("ring", x.squared().plus(y.squared()), 1);
        assertSolvesWithout(ring.minimise(x.plus(y)).build(), 1, "row ring is not convex");

        Model.Builder whole = Model.builder();
        assertSolvesWithout(
                whole.maximise(whole.integer("k", 0, 2.5).squared()).build(), 4, "variable k is an integer");

        Model.Builder free = Model.builder();
        assertSolvesWithout(
                free.minimise(free.variable("z").minus(1).squared()).build(), 0, "no finite bound for variable z");

        Model.Builder boxed = Model.builder();
        Model square = boxed.maximise(boxed.variable("x", -1, 2).squared()).build();
        options = options.with("strategy", "published");
        assertSolvesWithout(square, 4, "strategy published");
    }

    @Test
    void aPathThatCannotTakeItIsFoundBeforeTheSolve() throws IOException {
        Model model = randomModel(new Random(1), 3, 1);
        Files.writeString(file, "g3 1 1 0");
        assertTrue(assertThrows(UncheckedIOException.class, () -> solve(model))
                .getMessage()
                .contains("other than a certificate"));
        assertEquals("g3 1 1 0", Files.readString(file));

        options = options.with(
                "certificate", folder.resolve("missing/model.proof").toString());
        assertTrue(assertThrows(UncheckedIOException.class, () -> solve(model))
                .getMessage()
                .contains("folder does not exist"));
        assertEquals(0, progressReports);
    }

    @Test
    void aSolveThatIsStoppedAtOnceLeavesNoFile() {
        options = options.with(Options.TIME_LIMIT, 0);
        assertEquals(
                Termination.LIMIT_REACHED,
                solve(randomModel(new Random(1), 3, 1)).termination());
        assertFalse(Files.exists(file));
        assertEquals(List.of("There is no certificate: the search ended before it had a bound."), warnings);
    }

    @Test
    void aFileThatTheCheckerRefusesIsRemovedAndNoProof() throws IOException {
        Model.Builder builder = Model.builder();
        Variable x = builder.variable("x", -1, 2);
        assertProves(
                Verdict.Kind.OPTIMAL, builder.minimise(x.squared().times(-1)).build(), "the first model");
        // For the same file this model stands in for a fault of the writer.
        Model other = builder.minimise(x.squared().times(-2)).build();
        NoCertificate refusal =
                assertThrows(NoCertificate.class, () -> SelfCheck.of(file, other, options, Monitor.silent()));
        assertTrue(refusal.getMessage().contains("the checker refused"), refusal.getMessage());
        assertFalse(Files.exists(file));
    }

    @Test
    void writingACertificateDoesNotChangeTheSearch() {
        Model model = Models.planted(new Random(3), 8, 3, 0);
        Result logged = solve(model);
        Options same = Options.defaults().with(Options.THREADS, 1).with(Options.RELATIVE_GAP, 0.95e-4);
        Result plain = Driver.solve(
                new OssbbaProvider(),
                new OutcomeSearch(Strategy.BOX, Solvers.USUAL, ProofLog.NONE),
                model,
                same,
                Monitor.silent(),
                false);
        assertTrue(plain.work().nodes() > 1);
        assertEquals(plain.work().nodes(), logged.work().nodes());
    }

    /** Where the linear rows give a bound, the ellipsoid's multiplier is rounding noise, and its curvature with it. */
    @Test
    void boundsDerivedBesideAnIdleEllipsoidAreAsTightForTheChecker() throws IOException {
        options = options.with("strategy", "lifted");
        for (int seed = 0; seed < 120; seed++) {
            Random random = new Random(seed * SPREAD);
            int n = 4;
            Model.Builder builder = Model.builder();
            Quadratic.Builder ball = Quadratic.builder();
            Quadratic.Builder objective = Quadratic.builder().add(1, form(random, n));
            for (int j = 0; j < n; j++) {
                Variable x = builder.variable("x" + j);
                ball.add(1 + j, x.minus(random.nextInt(3)).squared().expanded());
                objective.add(-1, form(random, n).squared().expanded());
            }
            builder.atMost("ellipsoid", ball.build(), 45);
            for (int i = 0; i < n; i++) {
                builder.between("row" + i, -1 - random.nextInt(4), form(random, n), 1 + random.nextInt(4));
            }
            assertProves(
                    Verdict.Kind.OPTIMAL, builder.minimise(objective.build()).build(), "seed " + seed);
        }
    }
}
