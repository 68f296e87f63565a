package org.ossbba.engine.driver;

import org.ossbba.engine.presolve.Presolve;
import org.ossbba.engine.run.Run;
import org.ossbba.spi.GlobalSolverProvider;
import org.ossbba.spi.Model;
import org.ossbba.spi.Monitor;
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
        Result result =
                provider.solve(model, within(outer, own), outer.monitor().withoutListeners());
        outer.clock().check();
        return result;
    }

    /** The presolved run of a search that the caller makes itself. Throws {@link ArithmeticException} on overflow. */
    public static Run begin(Model model, Options own, Run outer) {
        Options options = within(outer, own);
        Monitor monitor = outer.monitor().withoutListeners();
        return new Run(model, Driver.presolve(model, options, monitor, true), options, monitor);
    }

    /** The same for a part of the outer problem, which needs no presolve, and takes its turn on all threads. */
    public static Run beginAsItIs(Model model, Options options, Run outer) {
        Presolve presolve = new Presolve(model, Attempts.PRESOLVE_TOLERANCE * outer.feasibilityTolerance(), false);
        return new Run(model, presolve, options, outer.monitor().withoutListeners());
    }

    private static Options within(Run outer, Options own) {
        return own.with(Options.TIME_LIMIT, outer.options().get(Options.TIME_LIMIT))
                .with(Options.DISABLE, outer.options().get(Options.DISABLE))
                .with(Options.THREADS, 1);
    }
}
