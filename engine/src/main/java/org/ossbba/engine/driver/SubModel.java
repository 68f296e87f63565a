package org.ossbba.engine.driver;

import org.ossbba.engine.run.Run;
import org.ossbba.spi.GlobalSolverProvider;
import org.ossbba.spi.Model;
import org.ossbba.spi.Options;
import org.ossbba.spi.Result;

/** A solve within a solve, of another model: with its own presolve, bound, budget of nodes and result. */
public final class SubModel {
    private SubModel() {}

    /**
     * Solves silently on the calling thread, which may be any, under the outer solve's clock and switches.
     *
     * @param own its gaps, tolerances and node limit
     * @throws org.ossbba.engine.limits.Stopped at a limit of the whole solve
     */
    public static Result solve(GlobalSolverProvider provider, Model model, Options own, Run outer) {
        Options options = own.with(Options.TIME_LIMIT, outer.options().get(Options.TIME_LIMIT))
                .with(Options.DISABLE, outer.options().get(Options.DISABLE))
                .with(Options.THREADS, 1);
        Result result = provider.solve(model, options, outer.monitor().withoutListeners());
        outer.clock().check();
        return result;
    }
}
