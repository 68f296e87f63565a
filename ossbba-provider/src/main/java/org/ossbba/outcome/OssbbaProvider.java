package org.ossbba.outcome;

import java.util.List;
import java.util.Optional;
import org.ossbba.engine.convex.Solvers;
import org.ossbba.engine.driver.Checkpointing;
import org.ossbba.engine.driver.Driver;
import org.ossbba.engine.driver.Method;
import org.ossbba.engine.driver.TreeProvider;
import org.ossbba.outcome.choice.Strategy;
import org.ossbba.outcome.choice.Suitability;
import org.ossbba.outcome.proof.ProofLog;
import org.ossbba.outcome.search.CertifiedSolve;
import org.ossbba.outcome.search.OutcomeSearch;
import org.ossbba.spi.Assessment;
import org.ossbba.spi.CheckpointException;
import org.ossbba.spi.Checkpoints;
import org.ossbba.spi.Model;
import org.ossbba.spi.Monitor;
import org.ossbba.spi.Option;
import org.ossbba.spi.Options;
import org.ossbba.spi.Result;

/** Branch-and-bound over the directions of negative curvature alone. Users reach it through {@link org.ossbba.spi.GlobalSolver}. */
public final class OssbbaProvider implements TreeProvider {
    private final Solvers solvers;

    /** Makes the provider; {@link java.util.ServiceLoader} calls this. */
    public OssbbaProvider() {
        this(Solvers.USUAL);
    }

    OssbbaProvider(Solvers solvers) {
        this.solvers = solvers;
    }

    @Override
    public String name() {
        return "ossbba";
    }

    @Override
    public String version() {
        return "0.1.0";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(Strategy.OPTION, CertifiedSolve.OPTION, Checkpoints.FILE, Checkpoints.INTERVAL);
    }

    @Override
    public List<String> techniques() {
        return Driver.techniques(new OutcomeSearch(Strategy.AUTO, solvers, ProofLog.NONE));
    }

    /** No other provider writes a certificate or has these strategies. */
    @Override
    public boolean isAskedFor(Options options) {
        return !options.get(CertifiedSolve.OPTION).isEmpty() || Strategy.of(options) != Strategy.AUTO;
    }

    @Override
    public Assessment assess(Model model, Options options) {
        return assess(model, options, Monitor.silent());
    }

    @Override
    public Assessment assess(Model model, Options options, Monitor monitor) {
        Optional<Assessment> declined = Checkpointing.leftToAnother(this, options);
        return declined.isPresent() ? declined.get() : Suitability.of(model, options, monitor);
    }

    @Override
    public Optional<Method> method(Options options) {
        return options.get(CertifiedSolve.OPTION).isEmpty()
                ? Optional.of(new OutcomeSearch(Strategy.of(options), solvers, ProofLog.NONE))
                : Optional.empty();
    }

    @Override
    public Result solve(Model model, Options options, Monitor monitor) {
        if (!options.get(CertifiedSolve.OPTION).isEmpty()) {
            if (!options.get(Checkpoints.FILE).isEmpty()) {
                throw new CheckpointException("checkpoint " + options.get(Checkpoints.FILE)
                        + " cannot be used together with option certificate, which needs one unbroken search");
            }
            return new CertifiedSolve(this, solvers, model, options, monitor).solve();
        }
        return Driver.solve(this, method(options).orElseThrow(), model, options, monitor, true);
    }
}
