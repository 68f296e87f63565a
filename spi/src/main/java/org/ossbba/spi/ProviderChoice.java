package org.ossbba.spi;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;

/** Picks one provider for a model, and says why. */
final class ProviderChoice {
    /** A second opinion is a courtesy, so it must not run for long where no time limit is set. */
    private static final long SECOND_OPINION_NODES = 2000;

    private ProviderChoice() {}

    static Result solve(List<GlobalSolverProvider> candidates, Model model, Options options, Monitor monitor) {
        GlobalSolverProvider chosen = choose(candidates, model, options, monitor);
        Result result = solveWith(chosen, model, options, monitor);
        if (result.termination() != Termination.NUMERICAL_TROUBLE) {
            return result;
        }
        // The checkpoint is the first provider's.
        Options unsaved = options.get(Checkpoints.FILE).isEmpty() ? options : options.with(Checkpoints.FILE, "");
        List<GlobalSolverProvider> others = new ArrayList<>();
        for (GlobalSolverProvider other : candidates) {
            if (!other.name().equals(chosen.name())
                    && (unknownTo(other, options).isEmpty() || !chosen.isAskedFor(options))
                    && assess(other, model, unsaved, monitor) instanceof Assessment.Accepted) {
                others.add(other);
            }
        }
        if (others.isEmpty()) {
            return result;
        }
        GlobalSolverProvider next = choose(others, model, unsaved, monitor.withoutListeners());
        monitor.listener().onNote("Retry", chosen.name() + " could not close the gap, so " + next.name() + " tries");
        Options brief = unsaved.with(
                Options.NODE_LIMIT, Long.valueOf(Math.min(options.get(Options.NODE_LIMIT), SECOND_OPINION_NODES)));
        Result second = solveWith(next, model, brief, monitor.withoutListeners());
        return second.termination().isProof() && !refutes(result, second) ? second.withOptions(options) : result;
    }

    private static Result solveWith(GlobalSolverProvider provider, Model model, Options options, Monitor monitor) {
        try {
            return provider.solve(model, options, monitor);
        } catch (Gate.RefutedClaim claim) {
            if (!claim.withdrawn.model().equals(model)) {
                throw claim;
            }
            return claim.withdrawn;
        }
    }

    /** Whether the first result's point lies beyond the second's bound. */
    private static boolean refutes(Result first, Result second) {
        double sign = first.model().sense().sign();
        return first.solutionStatus() == SolutionStatus.FEASIBLE
                && sign * (second.bound() - first.objective()) > first.options().allowedGap(first.objective());
    }

    private static GlobalSolverProvider choose(
            List<GlobalSolverProvider> candidates, Model model, Options options, Monitor monitor) {
        GlobalSolverProvider best = null;
        double bestScore = Double.NEGATIVE_INFINITY;
        String grounds = "";
        StringJoiner refusals = new StringJoiner("; ");
        for (GlobalSolverProvider provider : candidates) {
            Assessment assessment = assess(provider, model, options, monitor);
            if (assessment instanceof Assessment.Accepted accepted) {
                // Ratings span 1, so each option that asks for a provider outweighs any of them.
                int asking = provider.isAskedFor(options)
                        ? options.settings().size()
                                - unknownTo(provider, options).size()
                        : 0;
                double score = accepted.rating() + 2.0 * asking;
                if (score > bestScore) {
                    best = provider;
                    bestScore = score;
                    grounds = accepted.reason();
                }
            } else {
                refusals.add(provider.name() + " cannot take this model: " + assessment.reason());
            }
        }
        if (best == null) {
            throw new UnsupportedModelException(refusals.toString());
        }
        ProgressListener listener = monitor.listener();
        listener.onProvider(best);
        listener.onNote("Provider", best.name() + ": " + grounds);
        for (String key : unknownTo(best, options)) {
            listener.onWarning("option " + key + " has no effect on provider " + best.name()
                    + (refusals.length() == 0 ? "" : "; " + refusals));
        }
        return best;
    }

    /** One faulty plugin must not keep the others from solving. */
    private static Assessment assess(GlobalSolverProvider provider, Model model, Options options, Monitor monitor) {
        for (Map.Entry<String, String> setting : options.settings().entrySet()) {
            for (Option<?> own : provider.options()) {
                Optional<String> objection =
                        own.answersTo(setting.getKey()) ? own.objectionTo(setting.getValue()) : Optional.empty();
                if (objection.isPresent()) {
                    return new Assessment.Declined(objection.get());
                }
            }
        }
        try {
            return Objects.requireNonNull(provider.assess(model, options, monitor.withoutListeners()), "no assessment");
        } catch (RuntimeException | LinkageError failure) {
            return new Assessment.Declined("it failed with " + failure);
        }
    }

    private static List<String> unknownTo(GlobalSolverProvider provider, Options options) {
        List<Option<?>> known = new ArrayList<>(Options.common());
        known.addAll(provider.options());
        List<String> unknown = new ArrayList<>();
        for (String key : options.settings().keySet()) {
            boolean declared = false;
            for (Option<?> option : known) {
                declared |= option.answersTo(key);
            }
            if (!declared) {
                unknown.add(key);
            }
        }
        return unknown;
    }
}
