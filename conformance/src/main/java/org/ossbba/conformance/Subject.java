package org.ossbba.conformance;

import static org.junit.jupiter.api.Assertions.assertFalse;

import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.function.Executable;
import org.ossbba.spi.Assessment;
import org.ossbba.spi.GlobalSolverProvider;
import org.ossbba.spi.Model;
import org.ossbba.spi.Monitor;
import org.ossbba.spi.Options;
import org.ossbba.spi.Result;

/** The provider under test, with the ways to run it. */
record Subject(GlobalSolverProvider provider, Options options, Duration hangGuard) {
    /** Build tools report a dynamic test by its number alone, so its name goes into the failure. */
    static DynamicTest test(String name, Executable body) {
        return DynamicTest.dynamicTest(name, () -> {
            try {
                body.execute();
            } catch (AssertionError failure) {
                throw new AssertionError(name + ": " + failure.getMessage(), failure);
            } catch (RuntimeException failure) {
                throw new AssertionError(name + ": " + failure, failure);
            }
        });
    }

    boolean takes(Model model) {
        return provider.assess(model, options) instanceof Assessment.Accepted;
    }

    /** The cases with known answers that the provider takes. */
    List<Case> smallCases() {
        List<Case> taken =
                KnownCases.all().stream().filter(each -> takes(each.model())).toList();
        assertFalse(taken.isEmpty(), "the provider takes none of the kit's models");
        return taken;
    }

    /** The longest search that the provider takes, so that there is something to stop. */
    Case longestCase() {
        return firstTaken(RandomCases.longSearches().stream());
    }

    /** A search with many nodes that are cheap, for solves that a node limit ends. */
    Case branchingCase() {
        return firstTaken(RandomCases.longSearches().stream()
                .sorted(Comparator.comparingInt(each -> each.model().variables().size())));
    }

    /** A search that is worth a second thread within few nodes, or else any that branches. */
    Case parallelCase() {
        Case heavy = RandomCases.heavyNodes();
        return takes(heavy.model()) ? heavy : branchingCase();
    }

    private Case firstTaken(Stream<Case> preferred) {
        return Stream.concat(preferred, smallCases().stream())
                .filter(each -> takes(each.model()))
                .findFirst()
                .orElseThrow();
    }

    Result solve(Case problem, Options settings) {
        return solve(problem, settings, Monitor.silent());
    }

    /** Solves, and checks that the result claims nothing false. */
    Result solve(Case problem, Options settings, Monitor monitor) {
        Result result = start(problem, settings, monitor).result();
        Judge.checkSound(problem, settings, result);
        return result;
    }

    GuardedSolve start(Case problem, Options settings, Monitor monitor) {
        return new GuardedSolve(() -> provider.solve(problem.model(), settings, monitor), hangGuard);
    }
}
