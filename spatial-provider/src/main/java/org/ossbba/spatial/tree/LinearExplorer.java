package org.ossbba.spatial.tree;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ossbba.engine.lp.LpStatus;
import org.ossbba.engine.run.Points;
import org.ossbba.engine.run.Run;
import org.ossbba.engine.search.Explorer;
import org.ossbba.engine.search.Frontier;
import org.ossbba.spatial.branching.ReliabilityBranching;
import org.ossbba.spatial.branching.Splits;
import org.ossbba.spatial.cuts.CutSelector;
import org.ossbba.spatial.formulation.Formulation;
import org.ossbba.spatial.heuristics.LocalSearch;
import org.ossbba.spatial.propagation.Obbt;
import org.ossbba.spatial.propagation.Propagation;
import org.ossbba.spatial.relaxation.LinearRelaxation;

/** Bounds a box by a linear program with cuts, tightens it, and splits it. */
public final class LinearExplorer implements Explorer<Box<LinearRelaxation.State>> {
    private static final long ROOT_WORK = 1_000_000_000;
    /** The shares of the gap that a round of cuts, or of probing, must close to count as paying. */
    private static final double ROOT_CUT_GAIN = 0.003;

    private static final double CUT_GAIN = 0.05;
    private static final double PROBING_GAIN = 0.2;
    private static final int ROUNDING_ROUNDS = 10;
    private static final int TOLERATED_SLACK_CUTS = 5;

    private final Formulation formulation;
    private final Run run;
    private final LinearRelaxation relaxation;
    private final Propagation reductions;
    private final CutSelector separator;
    private final Obbt probing;
    private final Splits branching;
    private final ReliabilityBranching selection;
    private final LocalSearch heuristics;
    /** The most that cuts, and again that probing, may take at one node. */
    private final long rootWork;

    private final int size;
    private final double[] lower;
    private final double[] upper;
    private final double[] notedLower;
    private final double[] notedUpper;
    private final Payoff probingPayoff = new Payoff();
    private final Payoff cutPayoff = new Payoff();
    private double bound;
    private boolean cutAway;
    private @Nullable Box<LinearRelaxation.State> tightRoot;

    public LinearExplorer(Formulation formulation, LocalSearch heuristics, Run run, long rootWork) {
        this.rootWork = Math.min(rootWork, ROOT_WORK);
        this.formulation = formulation;
        this.heuristics = heuristics;
        this.run = run;
        run.clock().check();
        relaxation = new LinearRelaxation(formulation, run);
        run.clock().check();
        reductions = new Propagation(formulation.problem, run.feasibilityTolerance() / 2);
        run.clock().check();
        separator = new CutSelector(formulation, relaxation);
        probing = new Obbt(formulation, relaxation);
        branching = new Splits(formulation, relaxation, reductions, run);
        selection = new ReliabilityBranching(formulation.variables(), relaxation, reductions);
        size = formulation.variables();
        lower = relaxation.lower;
        upper = relaxation.upper;
        notedLower = new double[size];
        notedUpper = new double[size];
    }

    /** The root as it was when it was split, if this explorer split it. */
    @Nullable
    Box<LinearRelaxation.State> tightRoot() {
        return tightRoot;
    }

    @Override
    public void explore(Box<LinearRelaxation.State> box, Frontier<Box<LinearRelaxation.State>> frontier) {
        box.copyBoundsTo(lower, upper);
        bound = box.bound();
        cutAway = false;
        boolean alive = reduce(box.branch == null ? -1 : box.branch.variable(), frontier);
        if (alive) {
            relaxation.restore(box.start);
            alive = solveWithCuts(box.depth, frontier);
        }
        if (box.branch == null) {
            // The root is explored on the calling thread, and its bound should outlive a limit that ends it early.
            run.prove(Math.min(bound, frontier.cutoff()));
        } else {
            selection.record(box.branch, box.isUpperPart, box.bound(), bound, cutoff(frontier));
        }
        if (alive && searchForPoints(box.depth, frontier) && tighten(box.depth, frontier)) {
            split(box.depth, frontier);
        } else {
            frontier.close(reductions.proved(bound, frontier.incumbent()));
        }
        if (cutAway) {
            frontier.close(reductions.proved(cutoff(frontier), frontier.incumbent()));
        }
    }

    private double cutoff(Points points) {
        return reductions.cutoff(points.incumbent());
    }

    /** Like the other steps, it returns false once the bound has reached the cutoff. */
    private boolean reduce(int changed, Points points) {
        noteBounds();
        run.clock().check();
        boolean left = reductions.tighten(changed, lower, upper, cutoff(points));
        run.clock().check();
        cutAway |= hasShrunk();
        return left || discard(points);
    }

    private boolean discard(Points points) {
        bound = Math.max(bound, cutoff(points));
        return false;
    }

    private boolean solve(Points points) {
        bound = Math.max(bound, relaxation.solve(cutoff(points), Long.MAX_VALUE));
        for (int round = 0; relaxation.status() == LpStatus.UNBOUNDED && round < 30 + size / 2; round++) {
            if (separator.addAgainstRay() == 0) {
                break;
            }
            bound = Math.max(bound, relaxation.solve(cutoff(points), Long.MAX_VALUE));
        }
        return bound < cutoff(points);
    }

    /** Adds cuts for as long as they close a fair share of the gap. */
    private boolean solveWithCuts(int depth, Points points) {
        if (!solve(points)) {
            return false;
        }
        boolean strengthen = depth == 0 || cutPayoff.isDue();
        int stalls = 0;
        long end = work() + rootWork;
        for (int round = 0; relaxation.status() == LpStatus.OPTIMAL && round < (depth == 0 ? 60 : 8); round++) {
            double before = bound;
            int strong = strengthen ? separator.addStrengthening(depth == 0 && round < ROUNDING_ROUNDS) : 0;
            int added = strong + separator.addEstimators();
            boolean alive = added == 0 || solve(points);
            double gap = Math.min(cutoff(points) - before, 1 + Math.abs(before));
            boolean gained = !alive || bound - before > (depth == 0 ? ROOT_CUT_GAIN : CUT_GAIN) * gap;
            if (strengthen && round == 0) {
                cutPayoff.record(strong > 0 && gained);
            }
            if (!alive) {
                return false;
            }
            stalls = gained ? 0 : stalls + 1;
            if (added == 0 || work() > end || stalls > (depth == 0 ? 3 : 0)) {
                break;
            }
            relaxation.dropSlackCuts(20 + LinearRelaxation.ENVELOPES_PER_VARIABLE * size);
        }
        return true;
    }

    private boolean searchForPoints(int depth, Points points) {
        if (depth == 0) {
            heuristics.from(relaxation.point, lower, upper, points);
        }
        if (bound < cutoff(points)) {
            heuristics.searchIfDue(relaxation.point, lower, upper, points, work());
        }
        return bound < cutoff(points);
    }

    /** Shrinks the box by reduced costs and by probing, and solves again for as long as that changes it much. */
    private boolean tighten(int depth, Points points) {
        long end = work() + rootWork;
        boolean probe = depth == 0 || probingPayoff.isDue();
        for (int pass = 0; pass < (depth == 0 ? 20 : 3) && work() < end; pass++) {
            double before = bound;
            double gap = Math.min(cutoff(points) - bound, 1 + Math.abs(bound));
            noteBounds();
            relaxation.shrinkBelow(Math.nextUp(cutoff(points) - formulation.constant));
            if (probe && shrinkage() > 0) {
                relaxation.applyBounds();
            }
            boolean left = !probe || probing.tighten(cutoff(points), end - work());
            double shrinkage = shrinkage();
            cutAway |= hasShrunk();
            if (left && shrinkage == 0 && !probe) {
                return true;
            }
            boolean alive = left ? reduce(-1, points) : discard(points);
            if (alive) {
                relaxation.applyBounds();
                alive = solveWithCuts(Math.max(depth, pass % 2), points);
            }
            boolean paid = !alive || bound - before > PROBING_GAIN * gap;
            if (probe && pass == 0) {
                probingPayoff.record(paid);
            }
            if (!alive || (depth == 0 && !searchForPoints(1, points))) {
                return false;
            }
            if (!paid && (depth > 0 || shrinkage < 0.1)) {
                break;
            }
        }
        return true;
    }

    private void noteBounds() {
        System.arraycopy(lower, 0, notedLower, 0, size);
        System.arraycopy(upper, 0, notedUpper, 0, size);
    }

    /** Compares the ends, since the width of a vast interval does not show that its near end has moved. */
    private boolean hasShrunk() {
        return !Arrays.equals(lower, 0, size, notedLower, 0, size)
                || !Arrays.equals(upper, 0, size, notedUpper, 0, size);
    }

    /** The largest share of its width that a variable has lost since the bounds were noted. */
    private double shrinkage() {
        double most = 0;
        for (int j = 0; j < size; j++) {
            double width = width(lower[j], upper[j]);
            double noted = width(notedLower[j], notedUpper[j]);
            most = width < noted ? Math.max(most, 1 - width / noted) : most;
        }
        return most;
    }

    private static double width(double from, double to) {
        return Math.min(to, 1e30) - Math.max(from, -1e30);
    }

    private void split(int depth, Frontier<Box<LinearRelaxation.State>> frontier) {
        branching.noteWidths();
        List<Splits.Candidate> candidates = candidates(frontier);
        if (bound >= cutoff(frontier)) {
            frontier.close(reductions.proved(bound, frontier.incumbent()));
            return;
        }
        if (candidates.isEmpty()) {
            frontier.abandon(bound);
            return;
        }
        if (relaxation.status() == LpStatus.OPTIMAL) {
            relaxation.dropSlackCuts(TOLERATED_SLACK_CUTS);
        }
        double[] boxLower = Arrays.copyOf(lower, size);
        double[] boxUpper = Arrays.copyOf(upper, size);
        if (depth == 0) {
            tightRoot = new Box<>(boxLower, boxUpper, bound, 0, null, false, relaxation.state(), 0);
        }
        LinearRelaxation.State state = relaxation.state();
        ReliabilityBranching.Choice choice = selection.choose(candidates, state, bound, cutoff(frontier), work());
        int bytes = (int) state.basis().bytes() + 24 * state.cuts().size();
        for (int k = 0; k < 2; k++) {
            boolean upperPart = (k == 1) == choice.upperFirst();
            double partBound =
                    reductions.proved(upperPart ? choice.upperBound() : choice.lowerBound(), frontier.incumbent());
            frontier.open(
                    new Box<>(boxLower, boxUpper, partBound, depth + 1, choice.branch(), upperPart, state, bytes));
        }
    }

    /** Where no split would cut off the point, it is offered, or cut off by tangents; either may close the box. */
    private List<Splits.Candidate> candidates(Points points) {
        for (int round = 0; relaxation.status() == LpStatus.OPTIMAL && bound > Double.NEGATIVE_INFINITY; round++) {
            List<Splits.Candidate> candidates = branching.fractional();
            if (candidates.isEmpty()) {
                candidates = branching.violated();
            }
            if (!candidates.isEmpty()) {
                return candidates;
            }
            if (!points.offer(relaxation.point, "relaxation") && round % 8 == 0 && bound < cutoff(points)) {
                heuristics.repair(relaxation.point, points);
            }
            relaxation.dropSlackCuts(20 + 4 * size);
            if (bound >= cutoff(points) || round > 300 || separator.addEstimators() == 0 || !solve(points)) {
                break;
            }
        }
        Box.Branch branch =
                branching.widest(bound == Double.NEGATIVE_INFINITY && relaxation.status() == LpStatus.UNBOUNDED);
        return branch == null ? List.of() : List.of(new Splits.Candidate(branch, 1));
    }

    @Override
    public long work() {
        return relaxation.work() + reductions.work() + heuristics.work();
    }

    @Override
    public long relaxations() {
        return relaxation.solves();
    }

    @Override
    public long iterations() {
        return relaxation.program.iterations();
    }
}
