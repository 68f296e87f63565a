package org.ossbba.engine.driver;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ossbba.engine.problem.Constraint;
import org.ossbba.engine.problem.Presolve;
import org.ossbba.engine.problem.Problem;
import org.ossbba.engine.run.Run;
import org.ossbba.engine.run.Stopped;
import org.ossbba.spi.GlobalSolverProvider;
import org.ossbba.spi.Limit;
import org.ossbba.spi.Model;
import org.ossbba.spi.Monitor;
import org.ossbba.spi.Options;
import org.ossbba.spi.Result;

/** Everything between a model and a result that does not depend on the method. */
public final class Driver {
    /** The share of the tolerance by which rows are widened before a model is called infeasible. */
    private static final double WIDENING = 0.5;

    private static final long MOST_NODES_TO_RETRY = 2000;

    private final GlobalSolverProvider provider;
    private final Method method;
    private final Run run;
    private final Problem problem;
    private @Nullable Ray ray;

    private Driver(GlobalSolverProvider provider, Method method, Run run) {
        this.provider = provider;
        this.method = method;
        this.run = run;
        problem = run.presolve().problem();
    }

    /**
     * Solves a model.
     *
     * @param provider signs the result, and solves the small models that settle whether this one is unbounded
     * @param reduce whether presolve may change the model
     */
    public static Result solve(
            GlobalSolverProvider provider,
            Method method,
            Model model,
            Options options,
            Monitor monitor,
            boolean reduce) {
        Monitor started = monitor.started();
        Presolve presolve = new Presolve(model, WIDENING * options.get(Options.FEASIBILITY_TOLERANCE), reduce);
        return new Driver(provider, method, new Run(model, presolve, options.forModel(model), started)).solve();
    }

    private Result solve() {
        Limit limit = null;
        try {
            search();
        } catch (Stopped stopped) {
            limit = stopped.limit();
        } catch (OutOfMemoryError full) {
            limit = Limit.MEMORY;
        } catch (ArithmeticException overflow) {
            run.setTrouble("The search failed: " + overflow.getMessage() + ".");
        }
        run.report("");
        return result(limit);
    }

    private void search() {
        run.note("Presolve", run.presolve().summary());
        if (run.presolve().contradiction().isPresent()) {
            run.prove(Double.POSITIVE_INFINITY);
            return;
        }
        if (problem.size() == 0 && run.offer(new double[0], "presolve")) {
            run.prove(run.incumbent().value());
            return;
        }
        Optional<double[]> start = run.presolve().start();
        if (start.isPresent()) {
            run.offer(start.get(), "start");
        }
        run.clock().check();
        searchWithRecession(problem);
        if (isInfeasible() && run.work().nodes() <= MOST_NODES_TO_RETRY) {
            retryWithinTolerance();
        }
    }

    private void searchWithRecession(Problem searched) {
        if (searched.size() > 0) {
            method.search(searched, run);
        }
        if (run.bound() > Double.NEGATIVE_INFINITY || searched.unboundedVariables().length == 0) {
            return;
        }
        Recession recession = new Recession(provider, searched, run);
        ray = recession.findRay().orElse(null);
        if (ray == null && !run.isSettled()) {
            Optional<Problem> bounded = recession.withinRadius();
            if (bounded.isPresent()) {
                run.note("Bounds", "the objective grows in every unbounded direction, which gives a finite box");
                method.search(bounded.get(), run);
            } else {
                run.setTrouble(recession.missingBounds());
            }
        }
    }

    /** Rounded data can make a model infeasible by less than the tolerance, and its user expects a point. */
    private void retryWithinTolerance() {
        double margin = WIDENING * run.feasibilityTolerance();
        List<Constraint> rows = new ArrayList<>();
        for (Constraint row : problem.rows()) {
            rows.add(new Constraint(row.name(), row.lower() - margin, row.body(), row.upper() + margin));
        }
        run.note("Tolerance", "no point is exactly feasible; looking for one within feastol");
        run.reopen(4 * MOST_NODES_TO_RETRY);
        try {
            searchWithRecession(problem.withRows(rows));
        } catch (Stopped stopped) {
            // Only the retry's own budget of nodes settles the verdict; the user's limits must not.
            boolean ownBudget = stopped.limit() == Limit.NODES
                    && run.work().nodes() < run.options().get(Options.NODE_LIMIT);
            if (run.incumbent().exists() || !ownBudget) {
                throw stopped;
            }
        }
        if (!run.incumbent().exists()) {
            run.prove(Double.POSITIVE_INFINITY);
        }
    }

    private boolean isInfeasible() {
        return run.bound() == Double.POSITIVE_INFINITY;
    }

    private Result result(@Nullable Limit limit) {
        Result.Builder result = Result.builder(provider, run.model(), run.options());
        Presolve presolve = run.presolve();
        if (ray != null && !presolve.keepsStraight(ray.direction())) {
            // UNBOUNDED promises a ray.
            return result.work(run.work())
                    .infeasibleOrUnbounded(
                            "The model is feasible, and the objective improves without end along a curve.");
        }
        if (ray != null) {
            return result.point(presolve.restore(ray.point()))
                    .work(run.work())
                    .unbounded(
                            presolve.restoreRay(ray.point(), ray.direction()),
                            "The objective improves without end along a ray.");
        }
        for (String assumption : run.assumptions()) {
            result.assumption(assumption);
        }
        if (isInfeasible()) {
            return result.work(run.work())
                    .infeasible(presolve.contradiction().orElse("No point meets all rows and bounds."));
        }
        if (run.incumbent().exists()) {
            double[] point = presolve.restore(run.incumbent().point());
            result.point(point);
            Optional<double[]> duals = limit == Limit.MEMORY
                    ? Optional.empty()
                    : Duals.at(run.model(), point, run.feasibilityTolerance(), run.clock());
            if (duals.isPresent()) {
                result.duals(duals.get());
            }
        }
        result.bound(run.model().sense().sign() * run.bound() + 0.0).work(run.work());
        if (run.isSettled()) {
            return result.optimal();
        }
        if (limit != null) {
            return result.limitReached(limit, sentenceFor(limit));
        }
        return result.numericalTrouble(
                run.trouble().isEmpty() ? "Rounding errors kept the gap from closing." : run.trouble());
    }

    private static String sentenceFor(Limit limit) {
        return switch (limit) {
            case TIME -> "The time limit was reached.";
            case NODES -> "The node limit was reached.";
            case MEMORY -> "Memory ran short; give Java more with -Xmx.";
            default -> "The solve was interrupted.";
        };
    }
}
