package org.ossbba.spatial.branching;

import java.util.List;
import org.ossbba.spatial.propagation.Propagation;
import org.ossbba.spatial.relaxation.LinearRelaxation;
import org.ossbba.spatial.tree.Box;

/** Picks a split by pseudo-costs and blame. Until a variable's pseudo-costs are reliable, its split is tried out. */
public final class ReliabilityBranching {
    private static final int TRIAL_ITERATIONS = 60;
    /** The choice stands once this many candidates in a row have not beaten it. */
    private static final int LOOK_AHEAD = 6;

    private static final int RELIABLE = 8;
    private static final double TRIAL_SHARE = 0.6;

    private final LinearRelaxation relaxation;
    private final Propagation reductions;
    private final PseudoCosts pseudoCosts;
    private final double[] savedLower;
    private final double[] savedUpper;
    private long trialWork;

    /** A split with the bounds of its parts, and the part to dive into. */
    public record Choice(Box.Branch branch, double lowerBound, double upperBound, boolean upperFirst) {}

    public ReliabilityBranching(int variables, LinearRelaxation relaxation, Propagation reductions) {
        this.relaxation = relaxation;
        this.reductions = reductions;
        pseudoCosts = new PseudoCosts(variables);
        savedLower = new double[variables];
        savedUpper = new double[variables];
    }

    public void record(Box.Branch branch, boolean upperPart, double before, double after, double cutoff) {
        pseudoCosts.record(branch, upperPart, gain(before, after, cutoff));
    }

    private static double gain(double before, double after, double cutoff) {
        return after < cutoff ? after - before : gap(before, cutoff);
    }

    private static double gap(double bound, double cutoff) {
        return cutoff < Double.POSITIVE_INFINITY ? cutoff - bound : 1 + 0.1 * Math.abs(bound);
    }

    /** Leaves the relaxation in no particular state. */
    public Choice choose(
            List<Splits.Candidate> candidates,
            LinearRelaxation.State state,
            double bound,
            double cutoff,
            long totalWork) {
        double gap = gap(bound, cutoff);
        double[] scores = new double[candidates.size()];
        for (int k = 0; k < scores.length; k++) {
            Box.Branch branch = candidates.get(k).branch();
            double down = pseudoCosts.expectedGain(branch, false);
            scores[k] = score(candidates.get(k), down, pseudoCosts.expectedGain(branch, true), gap);
        }
        System.arraycopy(relaxation.lower, 0, savedLower, 0, savedLower.length);
        System.arraycopy(relaxation.upper, 0, savedUpper, 0, savedUpper.length);
        Choice best = untried(candidates.get(0).branch(), bound);
        double bestScore = -1;
        for (int idle = 0, left = scores.length; idle < LOOK_AHEAD && left > 0 && scores.length > 1; left--, idle++) {
            int k = 0;
            for (int other = 1; other < scores.length; other++) {
                k = scores[other] > scores[k] ? other : k;
            }
            Box.Branch branch = candidates.get(k).branch();
            double score = scores[k];
            scores[k] = -1;
            Choice choice = untried(branch, bound);
            if (pseudoCosts.observations(branch.variable()) < RELIABLE && trialWork < TRIAL_SHARE * totalWork + 2e7) {
                double down = tryOut(branch, false, state, bound, cutoff);
                double up = tryOut(branch, true, state, bound, cutoff);
                choice = new Choice(branch, down, up, up <= down);
                if (Math.max(down, up) >= cutoff) {
                    return choice;
                }
                score = score(candidates.get(k), down - bound, up - bound, gap);
            }
            if (score > bestScore) {
                bestScore = score;
                best = choice;
                idle = 0;
            }
        }
        return best;
    }

    private Choice untried(Box.Branch branch, double bound) {
        return new Choice(branch, bound, bound, branch.upwards() <= branch.downwards());
    }

    /** The product of the gains. Where they are nothing against the gap, blame decides. */
    private static double score(Splits.Candidate candidate, double down, double up, double gap) {
        double floor = 0.005 * candidate.blame();
        double product = (Math.min(1, down / gap) + floor) * (Math.min(1, up / gap) + floor);
        return Double.isNaN(product) ? candidate.blame() : product * Math.sqrt(candidate.blame());
    }

    private double tryOut(
            Box.Branch branch, boolean upperPart, LinearRelaxation.State state, double bound, double cutoff) {
        long start = relaxation.work() + reductions.work();
        System.arraycopy(savedLower, 0, relaxation.lower, 0, savedLower.length);
        System.arraycopy(savedUpper, 0, relaxation.upper, 0, savedUpper.length);
        branch.apply(upperPart, relaxation.lower, relaxation.upper);
        double result = cutoff;
        if (reductions.tighten(branch.variable(), relaxation.lower, relaxation.upper, cutoff)) {
            relaxation.restore(state);
            // What the reductions cut away may be no higher than the cutoff.
            result = Math.min(cutoff, Math.max(bound, relaxation.solve(cutoff, TRIAL_ITERATIONS)));
        }
        record(branch, upperPart, bound, result, cutoff);
        trialWork += relaxation.work() + reductions.work() - start;
        return result;
    }
}
