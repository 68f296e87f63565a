package org.ossbba.spatial;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.ossbba.engine.presolve.Presolve;
import org.ossbba.engine.problem.Problem;
import org.ossbba.engine.run.Run;
import org.ossbba.engine.search.TreeSearch;
import org.ossbba.spatial.cuts.Minors;
import org.ossbba.spatial.formulation.Formulation;
import org.ossbba.spatial.heuristics.LocalSearch;
import org.ossbba.spatial.tree.Box;
import org.ossbba.spatial.tree.LinearExplorer;
import org.ossbba.spi.Model;
import org.ossbba.spi.Monitor;
import org.ossbba.spi.Options;
import org.ossbba.spi.Variable;

/** What the cutoff takes from a box may hold a point that beats the incumbent, so it must limit the bound. */
class CutAwayTest {
    /** The optimum is -1000 at x = 1000, y = 0. The cutoff lifts both lower bounds past it, and nothing else moves. */
    @Test
    void aMovedEndCountsOnAHalfInfiniteInterval() {
        Model.Builder builder = Model.builder();
        Variable x = builder.variable("x", 0, Double.POSITIVE_INFINITY);
        Variable y = builder.variable("y", 0, Double.POSITIVE_INFINITY);
        builder.atMost("below", x.minus(y), 1000);
        Model model = builder.minimise(y.times(1.01).minus(x)).build();
        Options options = Options.defaults().with(Options.THREADS, 1).with("mipgap", "0.1");
        Run run = new Run(
                model,
                new Presolve(model, 5e-7, false),
                options,
                Monitor.silent().started());
        assertTrue(run.offer(new double[] {950, 0}, "start"));

        Problem problem = run.presolve().problem();
        LinearExplorer explorer = new LinearExplorer(
                new Formulation(problem, false, List.of(new Minors(run)), run),
                new LocalSearch(problem, run, 1),
                run,
                Long.MAX_VALUE);
        new TreeSearch<>(run, () -> explorer, 1)
                .search(new Box<>(problem.lower(), problem.upper(), Double.NEGATIVE_INFINITY));

        assertTrue(run.isSettled());
        assertTrue(run.bound() <= -1000 + 1e-6, "the bound is " + run.bound());
    }
}
