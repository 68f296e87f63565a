package org.ossbba.integration;

import java.util.Arrays;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import org.ossbba.spi.GlobalSolver;
import org.ossbba.spi.Model;
import org.ossbba.spi.Options;
import org.ossbba.spi.Result;
import org.ossbba.spi.SolutionStatus;
import org.ossbba.spi.Termination;

/** One tidy model against one careless writing of it, which must get the same answer or honestly none. */
final class CarelessTrial {
    /** Nodes and not seconds, so that a seed always ends the same way. */
    private static final Options LIMITED =
            Options.defaults().with(Options.THREADS, 1).with(Options.NODE_LIMIT, 5000);

    private static final GlobalSolver SOLVER = GlobalSolver.load();

    /** A point may use the tolerance, which is worth this much of the tidy objective. */
    private static final double TOLERANCE_GAIN = 1e-4;

    private static final double MOST_VIOLATION = 2e-5;

    final TidyModel tidy;
    final Result expected;
    final CarelessModel careless;
    final Result actual;

    CarelessTrial(long seed, String provider) {
        this(seed, provider, SOLVER::solve);
    }

    CarelessTrial(long seed, String provider, BiFunction<Model, Options, Result> solver) {
        Random random = new Random(new SplittableRandom(seed).nextLong());
        tidy = new TidyModel(random);
        CarelessModel plain = new CarelessModel(tidy, Set.of(), random, tidy.planted);
        expected = SOLVER.solve(plain.model, LIMITED.with(Options.RELATIVE_GAP, 1e-6));
        double[] optimum = expected.termination() == Termination.OPTIMAL
                ? expected.solution().orElseThrow().values()
                : tidy.planted;
        boolean mayBeUnbounded = Double.isInfinite(expected.bound()) && expected.bound() < 0;
        careless = new CarelessModel(tidy, CarelessModel.someHabits(random, mayBeUnbounded), random, optimum);
        actual = solver.apply(careless.model, LIMITED.with(Options.PROVIDER, provider));
    }

    /** Whether the tidy model got a verdict and the careless one did not. */
    boolean lostItsVerdict() {
        return expected.termination().isProof() && !actual.termination().isProof();
    }

    /** What is wrong with the careless model's answer, or the empty string. */
    String fault() {
        double bound = actual.bound() / careless.objectiveScale;
        if (isUnbounded(expected) && bound > Double.NEGATIVE_INFINITY) {
            return "a bound on an unbounded model";
        }
        if (isUnbounded(actual) && expected.bound() > Double.NEGATIVE_INFINITY) {
            return "unbounded, but there is a bound";
        }
        // Where a row only touches the optimum, the tolerance is worth its square root.
        boolean attained = expected.solution().isPresent()
                && tidy.violation(expected.solution().get().values()) < 1e-10;
        if (attained && !(bound <= expected.objective() + slack(expected.objective()))) {
            return "the bound passes a value that is attained";
        }
        if (actual.solution().isEmpty()) {
            return "";
        }
        if (!actual.termination().isProof()) {
            // With no verdict, a point claims no more than to meet the careless rows within their tolerance.
            return actual.solutionStatus() == SolutionStatus.FEASIBLE ? "" : "the point is outside the tolerance";
        }
        double[] point = careless.tidyPoint(actual.solution().get().values());
        double rounding = 1e-14 * Arrays.stream(point).map(Math::abs).sum();
        double value = tidy.objective.valueAt(point);
        if (expected.termination() == Termination.INFEASIBLE || !(tidy.violation(point) <= MOST_VIOLATION + rounding)) {
            return "the point is infeasible";
        }
        if (attained && value < expected.bound() - 1e-4 * Math.abs(value) - slack(value)) {
            return "the point beats the optimum";
        }
        boolean worse = attained && value > expected.objective() + 1e-4 * Math.abs(value) + slack(value);
        return actual.termination() == Termination.OPTIMAL && worse ? "optimal, but there is a better point" : "";
    }

    private static boolean isUnbounded(Result result) {
        return result.termination() == Termination.UNBOUNDED
                || result.termination() == Termination.INFEASIBLE_OR_UNBOUNDED;
    }

    private static double slack(double value) {
        return TOLERANCE_GAIN * (1 + Math.abs(value) / 10);
    }

    @Override
    public String toString() {
        return careless + "\ntidy: " + expected + "\ncareless, with " + actual.provider() + ": " + actual + " "
                + actual.assumptions() + " " + actual.solution().map(point -> Arrays.toString(point.values()));
    }
}
