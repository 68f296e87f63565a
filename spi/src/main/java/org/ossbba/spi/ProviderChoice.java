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
        GlobalSolverProvider chosen = choose(candidates, model, options, monitor.listener());
        Result result = solveWith(chosen, model, options, monitor);
        if (result.termination() != Termination.NUMERICAL_TROUBLE) {
            return result;
        }
        List<GlobalSolverProvider> others = new ArrayList<>();
        for (GlobalSolverProvider other : candidates) {
            if (!other.name().equals(chosen.name())
                    && unknownTo(other, options).isEmpty()
                    && assess(other, model, options) instanceof Assessment.Accepted) {
                others.add(other);
            }
        }
        if (others.isEmpty()) {
            return result;
        }
        GlobalSolverProvider next = choose(others, model, options, Listeners.NONE);
        monitor.listener().onNote("Retry", chosen.name() + " could not close the gap, so " + next.name() + " tries");
        Options brief = options.with(
                Options.NODE_LIMIT, Long.valueOf(Math.min(options.get(Options.NODE_LIMIT), SECOND_OPINION_NODES)));
        Result second = solveWith(next, model, brief, monitor.withoutListeners());
        return second.termination().isProof() && !refutes(result, second) ? second : result;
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
            List<GlobalSolverProvider> candidates, Model model, Options options, ProgressListener listener) {
        GlobalSolverProvider best = null;
        double bestScore = Double.NEGATIVE_INFINITY;
        String grounds = "";
        StringJoiner refusals = new StringJoiner("; ");
        for (GlobalSolverProvider provider : candidates) {
            Assessment assessment = assess(provider, model, options);
            if (assessment instanceof Assessment.Accepted accepted) {
                // Ratings span 1, so an option that would go unused outweighs any of them.
                double score =
                        accepted.rating() - 2.0 * unknownTo(provider, options).size();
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
        listener.onNote("Provider", best.name() + ": " + grounds);
        for (String key : unknownTo(best, options)) {
            listener.onWarning("option " + key + " has no effect on provider " + best.name()
                    + (refusals.length() == 0 ? "" : "; " + refusals));
        }
        return best;
    }

    /** One faulty plugin must not keep the others from solving. */
    private static Assessment assess(GlobalSolverProvider provider, Model model, Options options) {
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
            return Objects.requireNonNull(provider.assess(model, options), "no assessment");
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
