package org.ossbba.cli;

import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.concurrent.ExecutionException;
import org.jspecify.annotations.Nullable;
import org.ossbba.expressions.AlgebraicModel;
import org.ossbba.spi.CheckpointException;
import org.ossbba.spi.Checkpoints;
import org.ossbba.spi.Conflict;
import org.ossbba.spi.GlobalSolver;
import org.ossbba.spi.GlobalSolverProvider;
import org.ossbba.spi.Limit;
import org.ossbba.spi.Model;
import org.ossbba.spi.Monitor;
import org.ossbba.spi.Options;
import org.ossbba.spi.Progress;
import org.ossbba.spi.ProgressListener;
import org.ossbba.spi.Result;
import org.ossbba.spi.Termination;
import org.ossbba.spi.UnsupportedModelException;
import org.ossbba.spi.Work;

/** One solve, which ends in an {@link Outcome} whatever the provider does. */
final class Search extends Job<Result> implements ProgressListener {
    /** A late answer is better than losing a point that the provider has announced. */
    private static final double PATIENCE_WITH_POINT = 10;

    /** A checkpoint may be as large as the memory. */
    private static final double PATIENCE_WITH_CHECKPOINT = 300;

    private final GlobalSolver solver;
    private final AlgebraicModel model;
    private final Options options;
    private final Monitor monitor;
    private volatile @Nullable GlobalSolverProvider provider;
    private volatile Progress latest = new Progress(0, 0, 0, Double.NaN, Double.NaN, "");

    Search(GlobalSolver solver, AlgebraicModel model, Options options, Monitor monitor) {
        this.solver = solver;
        this.model = model;
        this.options = options;
        this.monitor = monitor;
    }

    /** Solves, and prints the stack trace of any failure if there is somewhere to print it. */
    Outcome solve(@Nullable PrintWriter traces) {
        Result result;
        try {
            result = runWithin(monitor, options);
        } catch (ExecutionException wrapped) {
            return failed(wrapped.getCause() == null ? wrapped : wrapped.getCause(), traces);
        }
        if (result == null) {
            Limit limit = monitor.limitReached(options).orElse(Limit.INTERRUPTED);
            return withoutPoint(limit, "Gave up waiting for " + culprit() + " to stop.");
        }
        return new Outcome.Solved(result, null);
    }

    /** Returns a conflict of an infeasible model, or null if there is no time or memory to look for one. */
    @Nullable
    Conflict conflict(Result infeasible, double mostSeconds) {
        double seconds = Math.min(mostSeconds, options.get(Options.TIME_LIMIT) - monitor.elapsedSeconds());
        if (seconds <= 0) {
            return null;
        }
        Job<Conflict> finder = new Job<>() {
            @Override
            public @Nullable Conflict call() {
                if (model.asQuadratic().isPresent()) {
                    return Conflict.find(solver, infeasible, seconds, monitor);
                }
                // Only the quadratic rows can be named, and they may well be feasible by themselves.
                Options brief = Options.defaults()
                        .with(Options.FEASIBILITY_TOLERANCE, options.get(Options.FEASIBILITY_TOLERANCE))
                        .with(Options.TIME_LIMIT, monitor.elapsedSeconds() + seconds / 2);
                Result part = solver.solve(infeasible.model(), brief, monitor.withoutListeners());
                return part.termination() == Termination.INFEASIBLE
                        ? Conflict.find(solver, part, seconds / 2, monitor)
                        : null;
            }
        };
        try {
            return finder.runWithin(monitor, options.with(Options.TIME_LIMIT, monitor.elapsedSeconds() + seconds));
        } catch (ExecutionException verdictStillStands) {
            return null;
        }
    }

    private Outcome failed(Throwable failure, @Nullable PrintWriter traces) {
        if (failure instanceof UnsupportedModelException) {
            return new Outcome.Failed(ExitCode.UNSUPPORTED, String.valueOf(failure.getMessage()));
        }
        if (failure instanceof CheckpointException) {
            return new Outcome.Failed(ExitCode.BAD_INPUT, String.valueOf(failure.getMessage()));
        }
        if (failure instanceof UncheckedIOException) {
            // A provider's own output, such as a certificate.
            return new Outcome.Failed(ExitCode.CANNOT_WRITE, String.valueOf(failure.getMessage()));
        }
        if (traces != null) {
            failure.printStackTrace(traces);
        }
        if (Failures.isOutOfMemory(failure) && provider != null) {
            return withoutPoint(Limit.MEMORY, Failures.outOfMemory("The search") + ".");
        }
        return new Outcome.Failed(
                ExitCode.FAILURE,
                Failures.describe(culprit(), failure) + (traces == null ? "; outlev=2 prints the stack trace" : ""));
    }

    /** The last bound that the provider announced is still valid. */
    private Outcome withoutPoint(Limit limit, String detail) {
        GlobalSolverProvider running = provider;
        Model quadratic = model.asQuadratic().orElse(null);
        if (running == null || quadratic == null) {
            return Outcome.Stopped.during(
                    quadratic == null ? "rewriting or solving the model" : "choosing a provider", limit);
        }
        Progress last = latest;
        Result.Builder result = Result.builder(running, quadratic, options)
                .work(new Work(
                        monitor.elapsedSeconds(), 0, Math.max(0, last.nodes()), Math.max(0, last.openNodes()), 0, 0));
        if (Double.isFinite(last.bound())) {
            result.bound(last.bound());
        }
        return new Outcome.Solved(result.limitReached(limit, detail), null);
    }

    private String culprit() {
        GlobalSolverProvider running = provider;
        return running == null ? "a provider" : "provider " + running.name();
    }

    @Override
    public Result call() {
        Monitor heard = monitor.withListener(this);
        Model quadratic = model.asQuadratic().orElse(null);
        if (quadratic == null) {
            return CertifiedRewriting.isAskedFor(model, options)
                    ? CertifiedRewriting.solve(model, solver, options, heard)
                    : model.solve(solver, options, heard).asResult();
        }
        Result result = solver.solve(quadratic, options, heard);
        if (result == null || !result.model().equals(quadratic)) {
            throw new IllegalStateException("it returned no result for this model");
        }
        return result;
    }

    @Override
    double patience() {
        if (!options.get(Checkpoints.FILE).isEmpty()) {
            return PATIENCE_WITH_CHECKPOINT;
        }
        return Double.isNaN(latest.incumbent()) ? PATIENCE : PATIENCE_WITH_POINT;
    }

    @Override
    public void onProgress(Progress progress) {
        latest = progress;
    }

    @Override
    public void onProvider(GlobalSolverProvider chosen) {
        provider = chosen;
    }
}
