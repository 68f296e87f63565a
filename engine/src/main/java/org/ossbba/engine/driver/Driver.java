package org.ossbba.engine.driver;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ossbba.engine.limits.Clock;
import org.ossbba.engine.limits.Stopped;
import org.ossbba.engine.presolve.Presolve;
import org.ossbba.engine.presolve.Reading;
import org.ossbba.engine.run.Cluster;
import org.ossbba.engine.run.Journal;
import org.ossbba.engine.run.Run;
import org.ossbba.engine.store.SearchState;
import org.ossbba.spi.Checkpoints;
import org.ossbba.spi.GlobalSolverProvider;
import org.ossbba.spi.Limit;
import org.ossbba.spi.Model;
import org.ossbba.spi.Monitor;
import org.ossbba.spi.Options;
import org.ossbba.spi.Result;
import org.ossbba.spi.Solution;
import org.ossbba.spi.TechniqueStatistics;

/** Everything between a model and a result that does not depend on the method. */
public final class Driver {
    private Driver() {}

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
        return solve(provider, method, model, options, monitor, reduce, null);
    }

    /** Solves a model with the help of a cluster, where the provider's options allow that. */
    public static Result solve(TreeProvider provider, Model model, Options options, Monitor monitor, Cluster cluster) {
        Optional<Method> method = provider.method(options);
        if (method.isEmpty()) {
            monitor.listener().onWarning("with these options the search runs in one piece, so the cluster is not used");
            return provider.solve(model, options, monitor);
        }
        return solve(provider, method.get(), model, options, monitor, true, cluster);
    }

    private static Result solve(
            GlobalSolverProvider provider,
            Method method,
            Model model,
            Options options,
            Monitor monitor,
            boolean reduce,
            @Nullable Cluster cluster) {
        Monitor started = monitor.started();
        Checkpointing checkpointing =
                options.get(Checkpoints.FILE).isEmpty() ? null : new Checkpointing(provider, model, options, started);
        Attempts attempts;
        try {
            attempts = checkpointing == null
                    ? new Attempts(
                            provider,
                            method,
                            new Run(model, presolve(model, options, started, reduce), options, started))
                    : resumed(checkpointing, provider, method, model, options, started);
        } catch (ArithmeticException overflow) {
            return Result.builder(provider, model, options).numericalTrouble(sentenceFor(overflow));
        }
        if (cluster != null && checkpointing == null) {
            attempts.run().keep(new Journal(SearchState.EMPTY, new Journal.Keeper() {}));
        }
        attempts.run().spreadOver(cluster);
        attempts.run().note("Presolve", attempts.run().presolve().summary());
        Limit limit = null;
        Tolerance tolerance = new Tolerance(attempts);
        // After anything but a verdict or a limit, a region may be half accounted for.
        boolean isWhole = true;
        try {
            if (!Stage.hasEnded(attempts.run())) {
                tolerance.resume();
                attempts.settle();
                tolerance.settle();
            }
            Stage.noteEnd(attempts.run());
        } catch (Stopped stopped) {
            limit = stopped.limit();
            tolerance.settleWithoutSearching();
        } catch (OutOfMemoryError full) {
            limit = Limit.MEMORY;
            isWhole = false;
            tolerance.settleWithoutSearching();
        } catch (ArithmeticException overflow) {
            attempts.run().setTrouble(sentenceFor(overflow));
            isWhole = false;
            tolerance.settleWithoutSearching();
        } finally {
            if (checkpointing != null) {
                checkpointing.awaitSave();
            }
        }
        attempts.run().report("");
        if (checkpointing != null && isWhole) {
            checkpointing.saveAtEnd(attempts.run());
        }
        return result(provider, attempts, limit);
    }

    private static Attempts resumed(
            Checkpointing checkpointing,
            GlobalSolverProvider provider,
            Method method,
            Model model,
            Options options,
            Monitor monitor) {
        SearchState earlier = checkpointing.open();
        Run run = runFor(new Journal(earlier, checkpointing), model, options, monitor);
        run.resume(earlier);
        Attempts attempts = new Attempts(provider, method, run);
        checkpointing.follow(attempts, earlier);
        return attempts;
    }

    /** A run that keeps a journal, on the reading of the model that the journal was at. */
    static Run runFor(Journal journal, Model model, Options options, Monitor monitor) {
        Reading reading = Stage.reading(journal);
        Presolve presolve = reading == null
                ? presolve(model, options, monitor, true)
                : new Presolve(
                        model,
                        Attempts.PRESOLVE_TOLERANCE * options.get(Options.FEASIBILITY_TOLERANCE),
                        reading,
                        options,
                        new Clock(monitor, options));
        Run run = new Run(model, presolve, options, monitor);
        run.keep(journal);
        return run;
    }

    /**
     * The problem that a solve starts from, made once for rating the model and for whichever provider solves it. Throws
     * {@link ArithmeticException} if the model's numbers overflow.
     */
    public static Presolve presolve(Model model, Options options, Monitor monitor, boolean reduce) {
        double tolerance = Attempts.PRESOLVE_TOLERANCE * options.get(Options.FEASIBILITY_TOLERANCE);
        Presolve presolve = monitor.recall(Presolve.class).orElse(null);
        if (presolve == null || !presolve.isOf(model, tolerance, reduce)) {
            presolve = new Presolve(model, tolerance, Reading.first(reduce), options, new Clock(monitor, options));
            monitor.remember(Presolve.class, presolve);
        }
        return presolve;
    }

    /** The names of presolve's techniques and of a method's. */
    public static List<String> techniques(Method method) {
        Model.Builder builder = Model.builder();
        Model model = builder.minimise(builder.variable("x", 0, 1)).build();
        Run run = new Run(model, new Presolve(model, 0, false), Options.defaults(), Monitor.silent());
        method.parts(run.presolve().problem(), run);
        return run.statistics().lines().stream().map(TechniqueStatistics::name).toList();
    }

    /** The absolute gap that a solve aims for, in the user's units. By default, presolve can find a smaller one. */
    public static double absoluteGap(Model model, Options options, Monitor monitor) {
        double gap = options.forModel(model).get(Options.ABSOLUTE_GAP);
        if (gap <= Options.ABSOLUTE_GAP.defaultValue()) {
            return gap;
        }
        try {
            Presolve presolve = presolve(model, options, monitor, true);
            return new Run(model, presolve, options, Monitor.silent()).options().get(Options.ABSOLUTE_GAP)
                    * presolve.objectiveUnit();
        } catch (ArithmeticException overflow) {
            return gap;
        }
    }

    private static Result result(GlobalSolverProvider provider, Attempts attempts, @Nullable Limit limit) {
        Run run = attempts.run();
        Ray ray = attempts.ray().orElse(null);
        Result.Builder result = Result.builder(provider, run.model(), run.userOptions())
                .statistics(run.statistics().lines());
        if (ray != null && ray.kind() == Ray.Kind.CURVED) {
            // UNBOUNDED promises a ray.
            return result.work(run.work())
                    .infeasibleOrUnbounded(
                            "The model is feasible, and the objective improves without end along a curve.");
        }
        if (ray != null) {
            return result.point(ray.point())
                    .work(run.work())
                    .unbounded(ray.direction(), "The objective improves without end along a ray.");
        }
        for (String assumption : run.assumptions()) {
            result.assumption(assumption);
        }
        if (run.isInfeasible()) {
            return result.work(run.work())
                    .infeasible(run.presolve().contradiction().orElse("No point meets all rows and bounds."));
        }
        if (run.incumbent().exists()) {
            double[] point = run.incumbent().values();
            result.point(point);
            for (Solution alternative : run.alternatives()) {
                result.alternative(alternative);
            }
            Optional<double[]> duals = limit == Limit.MEMORY
                    ? Optional.empty()
                    : attempts.fitAt(point).duals();
            if (duals.isPresent()) {
                result.duals(duals.get());
            }
        }
        result.bound(run.inUserTerms(run.bound())).work(run.work());
        if (run.isSettled()) {
            return result.optimal();
        }
        if (limit != null) {
            return result.limitReached(
                    limit,
                    (sentenceFor(limit) + " " + (run.bound() > Double.NEGATIVE_INFINITY ? "" : run.trouble())).strip());
        }
        return result.numericalTrouble(run.trouble().isEmpty() ? Advice.onRounding(run) : run.trouble());
    }

    private static String sentenceFor(ArithmeticException overflow) {
        return "The search failed: " + overflow.getMessage()
                + "; use units that bring the model's numbers nearer to 1.";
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
