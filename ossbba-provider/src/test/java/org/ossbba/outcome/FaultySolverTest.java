package org.ossbba.outcome;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.ossbba.engine.convex.ConvexProgram;
import org.ossbba.engine.convex.ConvexSolver;
import org.ossbba.engine.convex.Request;
import org.ossbba.engine.convex.Solvers;
import org.ossbba.engine.convex.Tangents;
import org.ossbba.engine.limits.Clock;
import org.ossbba.engine.limits.Stopped;
import org.ossbba.spi.Limit;
import org.ossbba.spi.Model;
import org.ossbba.spi.Monitor;
import org.ossbba.spi.Options;
import org.ossbba.spi.ProgressLog;
import org.ossbba.spi.Result;
import org.ossbba.spi.SolutionStatus;

/** Whatever the convex solvers return, the answer may get weaker and must never get wrong. */
class FaultySolverTest {
    static IntStream seeds() {
        return IntStream.range(0, 60);
    }

    private static class Faulty implements ConvexSolver {
        private final ConvexSolver honest;
        private final Random random;
        private final double rate;
        private double[] point = {};
        private double[] multipliers = {};

        Faulty(ConvexSolver honest, long seed, double rate) {
            this.honest = honest;
            this.rate = rate;
            random = new Random(seed);
        }

        @Override
        public Claim step(Request request, Tangents tangents, int step) {
            if (step > 0 && random.nextDouble() < rate) {
                return Claim.MODEL_OPTIMUM;
            }
            Claim claim = honest.step(request, tangents, step);
            point = honest.point().clone();
            multipliers = honest.multipliers().clone();
            if (random.nextDouble() >= rate) {
                return claim;
            }
            double[] spoiled = random.nextBoolean() ? point : multipliers;
            double[] values = {Double.NaN, Double.POSITIVE_INFINITY, 0, 1e18, -1e9, 1e-3, 1, -1};
            double garbage = values[random.nextInt(values.length)];
            for (int k = 0; k < spoiled.length; k++) {
                spoiled[k] = random.nextBoolean() ? spoiled[k] : garbage * random.nextGaussian();
            }
            List<Claim> claims = List.of(Claim.values());
            return claims.get(random.nextInt(claims.size()));
        }

        @Override
        public int mostSteps() {
            return Math.min(30, honest.mostSteps());
        }

        @Override
        public double[] point() {
            return point;
        }

        @Override
        public double[] multipliers() {
            return multipliers;
        }

        @Override
        public void restartFrom(double[] hint, double[] hintedMultipliers) {
            honest.restartFrom(hint, hintedMultipliers);
        }

        @Override
        public long iterations() {
            return honest.iterations();
        }

        @Override
        public long work() {
            return honest.work();
        }
    }

    private static Result solve(Model model, String strategy, long seed, double rate) {
        Solvers solvers = new Solvers() {
            @Override
            public ConvexSolver first(ConvexProgram program, Clock clock) {
                return new Faulty(USUAL.first(program, clock), seed, rate);
            }

            @Override
            public Optional<ConvexSolver> fallback(ConvexProgram program, Clock clock) {
                return USUAL.fallback(program, clock).map(solver -> new Faulty(solver, seed + 1, rate));
            }
        };
        Options options = Models.strategy(strategy).with(Options.NODE_LIMIT, 300);
        return new OssbbaProvider(solvers).solve(model, options, Monitor.silent());
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void stallsGarbageAndNaNsNeverGiveAWrongAnswer(int seed) {
        Random random = new Random(seed);
        Model planted = Models.planted(random, 6, 2, seed % 2);
        Model tiny = Models.tiny(random, 0);
        double optimum = Faces.optimum(tiny);
        double rate = new double[] {0.1, 0.5, 1}[seed % 3];
        for (String strategy : Models.STRATEGIES) {
            Models.assertNeverWrong(7, solve(planted, strategy, seed, rate));
            Result result = solve(tiny, strategy, seed, rate);
            if (Double.isFinite(optimum)) {
                Models.assertNeverWrong(optimum, result);
            } else {
                assertEquals(SolutionStatus.NO_POINT, result.solutionStatus());
            }
        }
    }

    @Test
    void occasionalFaultsStillLeaveAProof() {
        Models.assertSolved(7, solve(Models.planted(new Random(1), 6, 2, 0), "box", 1, 0.1));
    }

    @Test
    void aLimitInAnyConvexSolveLeavesNoCertificateThatTheCheckerRefuses(@TempDir Path folder) throws Exception {
        Model model = Models.planted(new Random(1), 6, 2, 0);
        Path file = folder.resolve("model.proof");
        int written = 0;
        for (int limit = 0; limit < 40; limit++) {
            int[] stepsLeft = {limit};
            Solvers stopping = new Solvers() {
                @Override
                public ConvexSolver first(ConvexProgram program, Clock clock) {
                    return new Faulty(USUAL.first(program, clock), 0, 0) {
                        @Override
                        public Claim step(Request request, Tangents tangents, int step) {
                            if (stepsLeft[0]-- <= 0) {
                                throw new Stopped(Limit.TIME);
                            }
                            return super.step(request, tangents, step);
                        }
                    };
                }

                @Override
                public Optional<ConvexSolver> fallback(ConvexProgram program, Clock clock) {
                    return Optional.empty();
                }
            };
            StringBuilder log = new StringBuilder();
            Options options = Models.strategy("box").with("certificate", file.toString());
            new OssbbaProvider(stopping).solve(model, options, Monitor.silent().withListener(new ProgressLog(log)));
            assertFalse(log.toString().contains("refused"), log.toString());
            written += Files.exists(file) ? 1 : 0;
        }
        assertTrue(written > 5 && written < 40, written + " were written");
    }
}
