package org.ossbba.conformance;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.example.enumeration.EnumerationProvider;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.ossbba.spi.Assessment;
import org.ossbba.spi.GlobalSolverProvider;
import org.ossbba.spi.Limit;
import org.ossbba.spi.Linear;
import org.ossbba.spi.Model;
import org.ossbba.spi.Monitor;
import org.ossbba.spi.Options;
import org.ossbba.spi.Result;
import org.ossbba.spi.Work;

/** Each provider here has one fault, and the kit must name it. */
class FaultyProvidersTest {
    private static final GlobalSolverProvider RIGHT = new EnumerationProvider();

    private interface Solve {
        Result solve(Model model, Options options, Monitor monitor);
    }

    @Test
    void falseBound() {
        // Calls the first feasible point optimal.
        Solve greedy = (model, options, monitor) -> {
            for (int nodes = 1; ; nodes++) {
                Result found = RIGHT.solve(model, options.with(Options.NODE_LIMIT, nodes), monitor);
                if (found.solution().isPresent()) {
                    return claim(model, options, found).bound(found.objective()).optimal();
                } else if (found.termination().isProof()) {
                    return RIGHT.solve(model, options, monitor);
                }
            }
        };
        assertCaught("knapsack: false bound", greedy, ProviderConformance::verdicts);
    }

    @Test
    void falseBoundAtALimit() {
        Solve hopeful = (model, options, monitor) -> {
            Result found = RIGHT.solve(model, options, monitor);
            return found.solution().isEmpty() || found.limit().isEmpty()
                    ? found
                    : claim(model, options, found)
                            .bound(found.objective())
                            .limitReached(found.limit().get(), "Stopped.");
        };
        assertCaught("node limit: false bound", hopeful, ProviderConformance::limits);
    }

    @Test
    void falseInfeasibility() {
        assertCaught(
                "knapsack: false bound",
                (model, options, monitor) ->
                        Result.builder(RIGHT, model, options).infeasible("None was found."),
                ProviderConformance::verdicts);
    }

    @Test
    void infeasiblePoint() {
        // A result checks itself, so the only way to an infeasible point is through another model.
        Solve dropsRows = (model, options, monitor) -> {
            Model.Builder relaxed = Model.builder();
            model.variables().forEach(x -> relaxed.integer(x.name(), x.lower(), x.upper()));
            Linear.Builder objective = Linear.builder();
            Linear linear = model.objective().linear();
            for (int k = 0; k < linear.size(); k++) {
                objective.add(linear.coefficient(k), linear.variable(k));
            }
            RIGHT.solve(model, options, monitor);
            return RIGHT.solve(
                    relaxed.objective(model.sense(), objective.build()).build(), options, monitor);
        };
        assertCaught("knapsack: infeasible point", dropsRows, ProviderConformance::verdicts);
    }

    @Test
    void ignoredTimeLimitAndCancellation() {
        Solve deaf = (model, options, monitor) ->
                RIGHT.solve(model, Options.defaults().with(Options.NODE_LIMIT, 100), Monitor.silent());
        Solve disguised = (model, options, monitor) ->
                claim(model, options, deaf.solve(model, options, monitor)).limitReached(Limit.NODES, "Stopped.");
        for (String test : List.of("no time at all", "time runs out on the way", "cancelled beforehand")) {
            assertCaught(test + ": ignored limit", disguised, ProviderConformance::limits);
        }
    }

    @Test
    void ignoredNodeLimit() {
        Solve overruns = (model, options, monitor) -> {
            Result found = RIGHT.solve(model, options.with(Options.NODE_LIMIT, 100), monitor);
            return Result.builder(RIGHT, model, options)
                    .work(found.work())
                    .limitReached(found.limit().get(), "Stopped.");
        };
        assertCaught("node limit: ignored limit", overruns, ProviderConformance::limits);
    }

    @Test
    void hang() {
        Solve endless = (model, options, monitor) -> RIGHT.solve(model, Options.defaults(), Monitor.silent());
        assertCaught(
                "no time at all: the solve still runs", endless, Duration.ofMillis(50), ProviderConformance::limits);
    }

    @Test
    void answerToADeclinedModel() {
        assertCaught(
                "saddle: a declined model must be refused",
                (model, options, monitor) ->
                        Result.builder(RIGHT, model, options).numericalTrouble("No idea."),
                ProviderConformance::verdicts);
    }

    @Test
    void swallowedException() {
        Solve swallows = (model, options, monitor) -> {
            try {
                return RIGHT.solve(model, options, monitor);
            } catch (IllegalStateException fromListener) {
                return RIGHT.solve(model, options, monitor.withoutListeners());
            }
        };
        assertCaught("the exception was swallowed", swallows, ProviderConformance::listeners);
    }

    @Test
    void leakedThread() throws InterruptedException {
        Semaphore end = new Semaphore(0);
        GuardedSolve solve = new GuardedSolve(
                () -> {
                    new Thread(end::acquireUninterruptibly, "forgotten worker").start();
                    return null;
                },
                Duration.ofMillis(200));
        solve.thread().join();
        List<String> leaked = solve.leakedThreads();
        end.release();
        assertTrue(leaked.equals(List.of("forgotten worker")), leaked.toString());
    }

    @Test
    void listenerOnAnotherThread() {
        Solve delegates =
                (model, options, monitor) -> CompletableFuture.supplyAsync(() -> RIGHT.solve(model, options, monitor))
                        .join();
        assertCaught("a listener ran on another thread", delegates, ProviderConformance::listeners);
    }

    @Test
    void printing() {
        Solve chatty = (model, options, monitor) -> {
            System.err.print(model.variables().isEmpty() ? " " : "");
            return RIGHT.solve(model, options, monitor);
        };
        assertCaught("the provider printed", chatty, ProviderConformance::listeners);
    }

    @Test
    void stateBetweenSolves() {
        AtomicInteger calls = new AtomicInteger();
        Solve remembers = (model, options, monitor) -> Result.builder(RIGHT, model, options)
                .work(new Work(0, 0, calls.incrementAndGet(), 0, 0, 0))
                .limitReached(Limit.NODES, "Stopped.");
        assertCaught("another answer", remembers, ProviderConformance::repeatability);
    }

    @Test
    void raceThatOnlyALongerSearchShows() {
        AtomicInteger races = new AtomicInteger();
        Solve late = (model, options, monitor) -> {
            Result found = RIGHT.solve(model, options, monitor);
            return options.get(Options.THREADS) < 2 || found.work().nodes() < 100
                    ? found
                    : Result.builder(RIGHT, model, options)
                            .work(new Work(0, 0, races.incrementAndGet(), 0, 0, 0))
                            .limitReached(Limit.NODES, "Stopped.");
        };
        assertCaught("long enough for two threads: another answer", late, ProviderConformance::repeatability);
    }

    @Test
    void inventedBounds() {
        // Right on every model as it is written, and wrong once it is moved.
        Solve shortSighted =
                (model, options, monitor) -> model.variables().stream().anyMatch(x -> x.lower() > 1000)
                        ? Result.builder(RIGHT, model, options).infeasible("Nothing lies within 1000.")
                        : RIGHT.solve(model, options, monitor);
        assertCaught("after [SHIFT]: false bound", shortSighted, ProviderConformance::invariance);
    }

    @Test
    void missingServiceDeclaration() {
        assertCaught("META-INF/services does not offer", RIGHT::solve, ProviderConformance::declaration);
    }

    @Test
    void dualsOfTheWrongSign() {
        Case problem = known("linear on a disc");
        Function<Double, Solve> withDual = dual -> (model, options, monitor) -> Result.builder(RIGHT, model, options)
                .point(problem.atWitness().values())
                .bound(problem.atWitness().objective())
                .duals(new double[] {dual})
                .optimal();
        verdict(problem, withDual.apply(-5.0));
        assertFails("wrong dual of row disc", problem, withDual.apply(5.0));
    }

    @Test
    void falseRay() {
        Case problem = known("linear, unbounded");
        Function<double[], Solve> along = ray -> (model, options, monitor) ->
                Result.builder(RIGHT, model, options).point(new double[2]).unbounded(ray, "For ever.");
        verdict(problem, along.apply(new double[] {1, 1}));
        assertFails("leaves row lead", problem, along.apply(new double[] {1, 0}));
        assertFails("stops improving", problem, along.apply(new double[] {0, 1}));
    }

    private static Case known(String name) {
        return KnownCases.all().stream()
                .filter(each -> each.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    private static void verdict(Case problem, Solve solve) {
        Subject subject = new Subject(provider(solve, true), Options.defaults(), Duration.ofMinutes(1));
        new VerdictChecks(subject, true, Set.of()).check(problem);
    }

    private static void assertFails(String message, Case problem, Solve solve) {
        String actual = assertThrows(AssertionError.class, () -> verdict(problem, solve))
                .getMessage();
        assertTrue(actual.contains(message), actual);
    }

    private static Result.Builder claim(Model model, Options options, Result found) {
        return Result.builder(RIGHT, model, options)
                .point(found.solution().orElseThrow().values());
    }

    private static GlobalSolverProvider provider(Solve solve, boolean takesAll) {
        return new GlobalSolverProvider() {
            @Override
            public String name() {
                return RIGHT.name();
            }

            @Override
            public String version() {
                return RIGHT.version();
            }

            @Override
            public Assessment assess(Model model, Options options) {
                return takesAll ? new Assessment.Accepted(1, "any model") : RIGHT.assess(model, options);
            }

            @Override
            public Result solve(Model model, Options options, Monitor monitor) {
                return solve.solve(model, options, monitor);
            }
        };
    }

    private static void assertCaught(
            String message, Solve solve, Function<ProviderConformance, List<DynamicTest>> group) {
        assertCaught(message, solve, Duration.ofMinutes(1), group);
    }

    private static void assertCaught(
            String message, Solve solve, Duration guard, Function<ProviderConformance, List<DynamicTest>> group) {
        ProviderConformance kit = new ProviderConformance() {
            @Override
            protected GlobalSolverProvider provider() {
                return FaultyProvidersTest.provider(solve, false);
            }

            @Override
            protected Duration hangGuard() {
                return guard;
            }
        };
        List<String> failures = new ArrayList<>();
        for (DynamicTest test : group.apply(kit)) {
            try {
                test.getExecutable().execute();
            } catch (Throwable failure) {
                if (failure.getMessage().contains(message)) {
                    return;
                }
                failures.add(failure.getMessage());
            }
        }
        throw new AssertionError("no test failed with \"" + message + "\": " + failures);
    }
}
