package org.ossbba.spatial.branching;

import java.util.List;
import org.ossbba.engine.domain.Domain;
import org.ossbba.engine.run.Run;
import org.ossbba.engine.statistics.Role;
import org.ossbba.engine.technique.Node;
import org.ossbba.engine.technique.PseudoCosts;
import org.ossbba.engine.technique.Schedule;
import org.ossbba.engine.technique.Technique;
import org.ossbba.spatial.propagation.Propagation;
import org.ossbba.spatial.relaxation.LinearRelaxation;

/** Picks a split by pseudo-costs and blame. Until a variable's pseudo-costs are reliable, strong branching tries its split out. */
public final class ReliabilityBranching extends Technique {
    private static final int TRIAL_ITERATIONS = 60;
    /** The choice stands once this many candidates in a row have not beaten it. */
    private static final int LOOK_AHEAD = 6;

    private static final double TRIAL_SHARE = 0.6;

    private final LinearRelaxation relaxation;
    private final Propagation propagation;
    private final Domain domain;
    private final PseudoCosts pseudoCosts;
    private long trialWork;

    /** A split with the bounds of its parts, and the part to dive into. */
    public record Choice(Branch branch, double lowerBound, double upperBound, boolean upperFirst) {}

    public ReliabilityBranching(LinearRelaxation relaxation, Propagation propagation, Domain domain, Run run) {
        super("strong-branching", Role.BRANCHING, Schedule.Fixed.ALWAYS, run);
        this.relaxation = relaxation;
        this.propagation = propagation;
        this.domain = domain;
        pseudoCosts = new PseudoCosts(domain.size());
    }

    public void record(Branch branch, boolean upperPart, double before, double after, double cutoff) {
        pseudoCosts.record(branch.variable(), upperPart, gain(before, after, cutoff), branch.units(upperPart));
    }

    private static double gain(double before, double after, double cutoff) {
        return after < cutoff ? after - before : gap(before, cutoff);
    }

    private static double gap(double bound, double cutoff) {
        return cutoff < Double.POSITIVE_INFINITY ? cutoff - bound : 1 + 0.1 * Math.abs(bound);
    }

    /** Leaves the domain as it was, and the relaxation in no particular state. */
    public Choice choose(List<Candidate> candidates, LinearRelaxation.State state, Node node) {
        double bound = node.bound();
        double cutoff = node.cutoff();
        double allowedWork = plan(node) ? TRIAL_SHARE * node.work() + 2e7 : 0;
        double gap = gap(bound, cutoff);
        double[] scores = new double[candidates.size()];
        for (int k = 0; k < scores.length; k++) {
            Branch branch = candidates.get(k).branch();
            double down = expectedGain(branch, false);
            scores[k] = score(candidates.get(k), down, expectedGain(branch, true), gap);
        }
        Choice best = untried(candidates.get(0).branch(), bound);
        double bestScore = -1;
        for (int idle = 0, left = scores.length; idle < LOOK_AHEAD && left > 0 && scores.length > 1; left--, idle++) {
            int k = 0;
            for (int other = 1; other < scores.length; other++) {
                k = scores[other] > scores[k] ? other : k;
            }
            Branch branch = candidates.get(k).branch();
            double score = scores[k];
            scores[k] = -1;
            Choice choice = untried(branch, bound);
            if (!pseudoCosts.isReliable(branch.variable()) && trialWork < allowedWork) {
                long start = tally.start();
                double down = tryOut(branch, false, state, node);
                double up = tryOut(branch, true, state, node);
                tally.stop(start, Math.max(down, up) >= cutoff);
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

    private Choice untried(Branch branch, double bound) {
        return new Choice(branch, bound, bound, branch.upwards() <= branch.downwards());
    }

    /** The product of the gains. Where they are nothing against the gap, blame decides. */
    private static double score(Candidate candidate, double down, double up, double gap) {
        double floor = 0.005 * candidate.blame();
        double product = (Math.min(1, down / gap) + floor) * (Math.min(1, up / gap) + floor);
        return Double.isNaN(product) ? candidate.blame() : product * Math.sqrt(candidate.blame());
    }

    private double tryOut(Branch branch, boolean upperPart, LinearRelaxation.State state, Node node) {
        long start = relaxation.work() + propagation.work();
        double bound = node.bound();
        double cutoff = node.cutoff();
        int mark = domain.mark();
        branch.apply(upperPart, domain);
        double result = cutoff;
        if (propagation.run(node, branch.variable())) {
            relaxation.restore(state);
            // What propagation cut away may be no higher than the cutoff.
            result = Math.min(cutoff, Math.max(bound, relaxation.solve(cutoff, TRIAL_ITERATIONS)));
        }
        domain.undo(mark);
        record(branch, upperPart, bound, result, cutoff);
        trialWork += relaxation.work() + propagation.work() - start;
        return result;
    }

    private double expectedGain(Branch branch, boolean upperPart) {
        return pseudoCosts.rate(branch.variable(), upperPart) * branch.units(upperPart);
    }
}
