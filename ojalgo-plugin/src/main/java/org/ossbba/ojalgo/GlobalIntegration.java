package org.ossbba.ojalgo;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ossbba.spi.GlobalSolver;
import org.ossbba.spi.Monitor;
import org.ossbba.spi.ProgressListener;
import org.ossbba.spi.SolutionStatus;

/**
 * Makes {@code minimise()} and {@code maximise()} return the global optimum of a model with a non-convex objective or
 * quadratic rows. Call {@code GlobalIntegration.create().register()} once. Immutable, and safe to share between threads.
 *
 * <p>The state is {@code OPTIMAL} only with a proof. A model that no provider takes throws {@link
 * org.ossbba.spi.UnsupportedModelException}, because ojAlgo's own answer to it could be wrong.
 */
public final class GlobalIntegration extends ExpressionsBasedModel.Integration<Optimisation.Solver> {
    // The superclass brings its own Model, Options and Result into scope, so ours are written in full.
    private final GlobalSolver solver;
    private final org.ossbba.spi.Options options;
    private final Monitor monitor;
    private final boolean everyModel;

    private GlobalIntegration(
            GlobalSolver solver, org.ossbba.spi.Options options, Monitor monitor, boolean everyModel) {
        this.solver = solver;
        this.options = options;
        this.monitor = monitor;
        this.everyModel = everyModel;
    }

    /** Returns one that uses the providers that {@link GlobalSolver#load()} finds. */
    public static GlobalIntegration create() {
        return of(GlobalSolver.load());
    }

    /** Returns one that uses this solver. */
    public static GlobalIntegration of(GlobalSolver solver) {
        return new GlobalIntegration(
                Objects.requireNonNull(solver, "solver"), org.ossbba.spi.Options.defaults(), Monitor.silent(), false);
    }

    /**
     * Returns this integration with other options. Where a model's own limit is tighter, that one holds.
     *
     * @throws IllegalArgumentException if an option is wrong
     */
    public GlobalIntegration withOptions(org.ossbba.spi.Options settings) {
        solver.check(settings);
        return new GlobalIntegration(solver, settings, monitor, everyModel);
    }

    /** Returns this integration with one more listener. */
    public GlobalIntegration withListener(ProgressListener listener) {
        return new GlobalIntegration(solver, options, monitor.withListener(listener), everyModel);
    }

    /** Returns this integration, taking also the linear and strictly convex models that it would leave to ojAlgo. */
    public GlobalIntegration forEveryModel() {
        return new GlobalIntegration(solver, options, monitor, true);
    }

    /**
     * Registers with the environment of {@code new ExpressionsBasedModel()}, and mends its presolve for a model that is
     * solved more than once.
     *
     * @return this, for {@link ExpressionsBasedModel#removeIntegration}
     */
    public GlobalIntegration register() {
        ExpressionsBasedModel.addIntegration(this);
        PresolveStart.install();
        return this;
    }

    /**
     * As {@link #register()}, for the models of one environment.
     *
     * @return this, for {@link Optimisation.Environment#removeIntegration}
     */
    public GlobalIntegration register(Optimisation.Environment environment) {
        environment.addIntegration(this);
        PresolveStart.install(environment);
        return this;
    }

    /**
     * Returns the whole result behind one of ojAlgo's, with its bound, gaps and limit. Its variables have ojAlgo's
     * indices. It is empty if ojAlgo or its presolve gave the answer.
     */
    public static Optional<org.ossbba.spi.Result> wholeResult(Optimisation.Result result) {
        return Answers.behind(result);
    }

    /**
     * Returns a copy of the model for {@link GlobalSolver}, past ojAlgo's presolve and leaving the model untouched. The
     * variables keep their indices, and the rows are in the order of their names.
     */
    public static org.ossbba.spi.Model toModel(ExpressionsBasedModel model, Optimisation.Sense sense) {
        return Translation.of(model, Objects.requireNonNull(sense, "sense"), null);
    }

    /** Returns whether ojAlgo alone would fail on the model or could call a wrong point optimal. */
    @Override
    public boolean isCapable(ExpressionsBasedModel model) {
        WrittenLimits.afterPresolve(model);
        // Not isAnyConstraintQuadratic(), which overlooks a row that was found redundant while it was linear.
        if (everyModel
                || model.getExpressions().stream()
                        .anyMatch(row -> row.isConstraint() && row.isAnyQuadraticFactorNonZero())) {
            return true;
        }
        // Convex is not enough: the tests hold wrong answers of ojAlgo's to a singular objective and to integers.
        return model.isAnyObjectiveQuadratic() && (model.isAnyVariableInteger() || !Convexity.isStrict(model));
    }

    /** Returns a solver that reads the model when it solves. */
    @Override
    public Optimisation.Solver build(ExpressionsBasedModel model) {
        WrittenLimits.afterPresolve(model);
        return start -> {
            Limits limits = new Limits(model.options);
            Monitor running = limits.watching(monitor.started());
            org.ossbba.spi.Model translated = Translation.of(model, model.getOptimisationSense(), start);
            org.ossbba.spi.Result result =
                    solver.solve(translated, limits.tightening(options.forModel(translated)), running);
            if (result.solutionStatus() == SolutionStatus.FEASIBLE) {
                WrittenLimits.of(model)
                        .makeRoom(model, result.solution().orElseThrow().values());
            }
            return Answers.of(result, model);
        };
    }

    /** Returns the caller's start point as it is, where ojAlgo would make one up from the bounds. */
    @Override
    public Optimisation.@Nullable Result prepareSolverCandidate(
            Optimisation.@Nullable Result candidate, ExpressionsBasedModel model) {
        return candidate;
    }
}
