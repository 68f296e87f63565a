package org.ossbba.outcome.search;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ossbba.certificate.Verdict;
import org.ossbba.engine.convex.Solvers;
import org.ossbba.engine.driver.Driver;
import org.ossbba.outcome.choice.Strategy;
import org.ossbba.outcome.proof.CertificateFile;
import org.ossbba.outcome.proof.CertificateLog;
import org.ossbba.outcome.proof.NoCertificate;
import org.ossbba.outcome.proof.Scope;
import org.ossbba.outcome.proof.SelfCheck;
import org.ossbba.outcome.proof.Witness;
import org.ossbba.spi.GlobalSolverProvider;
import org.ossbba.spi.Model;
import org.ossbba.spi.Monitor;
import org.ossbba.spi.Option;
import org.ossbba.spi.Options;
import org.ossbba.spi.Result;
import org.ossbba.spi.Termination;
import org.ossbba.spi.Text;
import org.ossbba.spi.exact.NotExact;

/** A solve that writes a certificate. Where it cannot, it solves in the usual way and says why there is none. */
public final class CertifiedSolve {
    public static final Option<String> OPTION =
            Option.text("certificate", "", "Write a proof of the result to this file, which ossbba verify checks.");

    /** The search closes this share of the allowed gap. The rest is for the checker, whose bounds are a little lower. */
    private static final double AIM = 0.95;
    /** The share of the allowed gap by which the claim lies below the search's bound. */
    private static final double RESERVE = 0.04;

    private final GlobalSolverProvider provider;
    private final Solvers solvers;
    private final Model model;
    private final Path path;
    /** Without the file, so that a solve within this one leaves it alone. */
    private final Options options;

    private final Monitor monitor;
    private @Nullable Result result;

    public CertifiedSolve(
            GlobalSolverProvider provider, Solvers solvers, Model model, Options options, Monitor monitor) {
        this.provider = provider;
        this.solvers = solvers;
        this.model = model;
        this.options = options.forModel(model).with(OPTION, "");
        this.monitor = monitor.started();
        path = Path.of(options.get(OPTION));
    }

    /** Throws {@link UncheckedIOException}, before any search, if the file cannot be written. */
    public Result solve() {
        try {
            CertificateFile.clear(path);
        } catch (IOException unwritable) {
            throw new UncheckedIOException(unwritable.getMessage(), unwritable);
        }
        try {
            try {
                proveBySearch();
            } catch (NoCertificate reason) {
                proveWithoutSearch(reason);
            }
            announce(SelfCheck.of(path, model, options, monitor));
        } catch (NoCertificate | NotExact | IOException reason) {
            monitor.listener().onWarning("There is no certificate: " + reason.getMessage() + ".");
        }
        return answer();
    }

    private void announce(Optional<Verdict> verdict) {
        if (verdict.isEmpty()) {
            monitor.listener().onNote("Unchecked", "a certificate is written to " + path + "; ossbba verify checks it");
            return;
        }
        boolean weaker =
                answer().termination() == Termination.OPTIMAL && verdict.get().kind() != Verdict.Kind.OPTIMAL;
        String only = weaker
                ? "; it proves only the bound " + Text.number(verdict.get().bound())
                : "";
        monitor.listener().onNote("Proof", "written to " + path + " and checked" + only);
    }

    private Result answer() {
        if (result == null) {
            result = provider.solve(model, options, monitor);
        }
        return result;
    }

    private void proveBySearch() throws IOException {
        Strategy strategy = Strategy.of(options);
        if (strategy == Strategy.PUBLISHED || strategy == Strategy.SIMPLEX) {
            throw new NoCertificate("strategy " + strategy.word() + " does not search boxes");
        }
        Scope.check(model, options);
        Options tighter = options.with(Options.RELATIVE_GAP, AIM * options.get(Options.RELATIVE_GAP))
                .with(Options.ABSOLUTE_GAP, AIM * Driver.absoluteGap(model, options, monitor));
        try (CertificateFile file = new CertificateFile(path, model)) {
            CertificateLog log = new CertificateLog(file, model);
            Result found = Driver.solve(
                    provider,
                    new OutcomeSearch(strategy == Strategy.PLANES ? Strategy.BOX : strategy, solvers, log),
                    model,
                    tighter,
                    monitor,
                    false);
            requireSettled(found);
            if (log.provedEmpty() && found.solution().isPresent()) {
                // No step compared this point with others within the tolerance, and the usual solve does.
                result = found.limit().isPresent() ? restated(found) : null;
                throw new NoCertificate("the model is feasible only within feastol");
            }
            double reserve = RESERVE * options.allowedGap(Double.isNaN(found.objective()) ? 0 : found.objective());
            result = requireSettled(restated(found));
            double sign = model.sense().sign();
            double claim = Math.min(sign * found.bound(), log.recordedBound()) - reserve - log.rounding();
            if (!(claim > Double.NEGATIVE_INFINITY)) {
                throw new NoCertificate("the search ended before it had a bound");
            }
            if (found.solution().isPresent()) {
                file.addPoint(new Witness(model, options, found.solution().get()));
            }
            file.commit(sign * claim);
        }
    }

    /** Anything but these answers is left to the usual solve, which has presolve. */
    private static Result requireSettled(Result found) {
        return switch (found.termination()) {
            case OPTIMAL, INFEASIBLE, LIMIT_REACHED -> found;
            default ->
                throw new NoCertificate("rounding errors kept the search that records its steps from closing the gap");
        };
    }

    /** A ray or crossed bounds can be checked whatever found them. */
    private void proveWithoutSearch(NoCertificate reason) throws IOException, NotExact {
        Result usual = answer();
        if (usual.termination() != (Scope.hasCrossedEnds(model) ? Termination.INFEASIBLE : Termination.UNBOUNDED)) {
            throw reason;
        }
        try (CertificateFile file = new CertificateFile(path, model)) {
            if (usual.termination() == Termination.UNBOUNDED) {
                Witness start = new Witness(model, options, usual.solution().orElseThrow());
                BigInteger[] ray = start.rayNear(usual.ray().orElseThrow());
                file.addPoint(start);
                file.addRay(ray);
            }
            file.commit(usual.bound());
        }
    }

    /** The result under the user's gaps. */
    private Result restated(Result found) {
        Result.Builder builder =
                Result.builder(provider, model, options).work(found.work()).statistics(found.statistics());
        for (String assumption : found.assumptions()) {
            builder.assumption(assumption);
        }
        if (found.termination() == Termination.INFEASIBLE) {
            return builder.infeasible(found.detail());
        }
        builder.bound(found.bound());
        if (found.solution().isPresent()) {
            builder.point(found.solution().get().values());
        }
        found.pool().forEach(builder::alternative);
        if (found.duals().isPresent()) {
            builder.duals(found.duals().get());
        }
        return found.limit().isPresent()
                ? builder.limitReached(found.limit().get(), found.detail())
                : builder.optimal();
    }
}
