package org.ossbba.outcome;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ossbba.certificate.Checker;
import org.ossbba.certificate.Verdict;
import org.ossbba.spi.Linear;
import org.ossbba.spi.Model;
import org.ossbba.spi.Options;
import org.ossbba.spi.Quadratic;
import org.ossbba.spi.Result;
import org.ossbba.spi.TechniqueStatistics;
import org.ossbba.spi.Termination;

/** The lifted bound: that it is safe, that it is used only where the secants are slow, and that it can be certified. */
class LiftedTest {
    @TempDir
    Path folder;

    /** A dense objective with r negative eigenvalues over a box, with rows that hold in its middle. */
    private static Model dense(Random random, int n, int r, double offset, boolean ellipsoid) {
        Model.Builder builder = Model.builder();
        double[] middle = new double[n];
        Quadratic.Builder objective = Quadratic.builder();
        Quadratic.Builder ball = Quadratic.builder();
        for (int j = 0; j < n; j++) {
            middle[j] = offset * random.nextDouble();
            builder.variable("x" + j, middle[j] - 1, middle[j] + 1 + random.nextInt(2));
            objective.add(0.3 * random.nextGaussian(), j);
        }
        for (int k = 0; k < n; k++) {
            objective.add((k < r ? -1.0 : 1.0) / n, centred(random, middle).squared());
            ball.add(1.0 / n, centred(random, middle).squared());
        }
        for (int i = 0; i <= n / 10; i++) {
            builder.between(
                    "row" + i, random.nextBoolean() ? -3 : Double.NEGATIVE_INFINITY, centred(random, middle), 1);
        }
        if (ellipsoid) {
            builder.atLeast("ball", ball.build().times(-1).expanded(), -0.5 * n);
        }
        return random.nextBoolean()
                ? builder.minimise(objective.build().expanded()).build()
                : builder.maximise(objective.build().times(-1).expanded()).build();
    }

    private static Linear centred(Random random, double[] middle) {
        Linear form = Models.form(random, middle.length);
        return form.minus(form.valueAt(middle));
    }

    private static TechniqueStatistics lifted(Result result) {
        return result.statistics().stream()
                .filter(line -> line.name().equals("semidefinite"))
                .findAny()
                .orElse(new TechniqueStatistics("semidefinite", "relaxation", 0, 0, 0, "nodes closed"));
    }

    @Test
    void itsBoundNeverPassesThePointOfAnotherStrategyAndItsCertificateVerifies() throws Exception {
        Path file = folder.resolve("lifted.proof");
        long closed = 0;
        long branched = 0;
        for (int seed = 0; seed < 60; seed++) {
            Random random = new Random(seed * 0x9e3779b97f4a7c15L);
            Model model =
                    dense(random, 6 + random.nextInt(14), 2 + random.nextInt(4), seed % 4 == 0 ? 30 : 0, seed % 3 == 0);
            double optimum = Models.solve(model, Models.strategy("box").with(Options.RELATIVE_GAP, 1e-6))
                    .objective();
            Options options = Models.strategy("lifted")
                    .with(Options.NODE_LIMIT, 20_000)
                    .with("disable", seed % 2 == 0 ? "" : "descent,sampled-descent");
            Result result = Models.solve(model, options);
            assertEquals(Termination.OPTIMAL, result.termination(), "seed " + seed);
            assertTrue(model.sense().sign() * (result.bound() - optimum) <= 1e-6, "seed " + seed);
            closed += lifted(result).gain();
            branched += lifted(result).calls() > 2 ? 1 : 0;
            Models.solve(model, options.with("certificate", file.toString()));
            Verdict verdict = Checker.verify(model, file);
            assertEquals(Verdict.Kind.OPTIMAL, verdict.kind(), "seed " + seed);
            assertTrue(model.sense().sign() * (verdict.bound() - optimum) <= 1e-6, "seed " + seed);
        }
        assertTrue(closed > 40 && branched > 5, closed + " boxes closed, " + branched + " searches branched");
    }

    @Test
    void anEasyModelNeverPaysForIt() {
        Result result = Models.solve(dense(new Random(1), 60, 3, 0, false), Models.strategy("auto"));
        assertEquals(Termination.OPTIMAL, result.termination());
        assertEquals(0, lifted(result).calls());
    }

    @Test
    void itClosesWhatTheSecantsCannotAndRepeatsOnTwoThreads() {
        Model model = dense(new Random(2), 80, 18, 0, false);
        Options options = Models.strategy("auto").with(Options.NODE_LIMIT, 5000).with(Options.THREADS, 2);
        Result result = Models.solve(model, options);
        assertEquals(Termination.OPTIMAL, result.termination());
        assertTrue(lifted(result).gain() > 0);
        Result again = Models.solve(model, options);
        assertEquals(result.bound(), again.bound());
        assertEquals(result.work().iterations(), again.work().iterations());
        assertEquals(
                Termination.LIMIT_REACHED,
                Models.solve(model, options.with("disable", "semidefinite")).termination());
    }

    @Test
    void aNarrowRangeOrATightGapDoesNotStallIt() throws Exception {
        Path file = folder.resolve("narrow.proof");
        for (double width : new double[] {1e-7, 1e-4, 0.03}) {
            Model.Builder builder = Model.builder();
            builder.variable("x", -2, -2 + width);
            builder.variable("y", -3, 1);
            builder.variable("z", 0, 1);
            Quadratic.Builder objective =
                    Quadratic.builder().add(4, 0).add(4, 1).add(9, 2);
            objective
                    .add(-8, 0, 0)
                    .add(1, 0, 1)
                    .add(-2, 0, 2)
                    .add(-6, 1, 1)
                    .add(4, 1, 2)
                    .add(-2, 2, 2);
            Model model = builder.minimise(objective.build()).build();
            Options options = Models.strategy("lifted").with(Options.NODE_LIMIT, 500);
            Models.assertSolved(-101, Models.solve(model, options.with(Options.RELATIVE_GAP, 1e-9)));
            Models.assertSolved(-101, Models.solve(model, options.with("certificate", file.toString())));
            assertEquals(Verdict.Kind.OPTIMAL, Checker.verify(model, file).kind());
        }
    }
}
