package org.ossbba.spatial.tree;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ossbba.engine.domain.Domain;
import org.ossbba.engine.lp.LpStatus;
import org.ossbba.engine.run.Points;
import org.ossbba.engine.run.Run;
import org.ossbba.engine.search.Frontier;
import org.ossbba.engine.search.NodeLoop;
import org.ossbba.engine.store.SavedTree;
import org.ossbba.engine.technique.BranchingRule;
import org.ossbba.engine.technique.Propagator;
import org.ossbba.engine.technique.Separator;
import org.ossbba.engine.technique.Technique;
import org.ossbba.spatial.branching.Candidate;
import org.ossbba.spatial.branching.ReliabilityBranching;
import org.ossbba.spatial.branching.Splits;
import org.ossbba.spatial.cuts.CutSelector;
import org.ossbba.spatial.cuts.StoredCuts;
import org.ossbba.spatial.formulation.Formulation;
import org.ossbba.spatial.formulation.ObjectiveStep;
import org.ossbba.spatial.heuristics.LocalSearch;
import org.ossbba.spatial.propagation.Propagation;
import org.ossbba.spatial.relaxation.LinearRelaxation;

/** The node loop over the linear relaxation: branch-and-cut. */
public final class LinearExplorer extends NodeLoop<Box<LinearRelaxation.State>> {
    private static final long ROOT_WORK = 1_000_000_000;
    /** The shares of the gap that a round of cuts, or of tightening, must close to count as paying. */
    private static final double ROOT_CUT_GAIN = 0.003;

    private static final double CUT_GAIN = 0.05;
    private static final double TIGHTENING_GAIN = 0.2;
    private static final int MOST_ROOT_ROUNDS = 200;
    private static final int MOST_ROUNDS = 8;
    private static final int TOLERATED_SLACK_CUTS = 5;
    private static final int ALL = Integer.MAX_VALUE;

    private final ObjectiveStep step;
    private final Run run;
    private final LinearRelaxation relaxation;
    private final Propagation propagation;
    private final CutSelector cuts;
    private final Splits splits;
    private final ReliabilityBranching selection;
    private final LocalSearch localSearch;
    private final Techniques.OnLinear techniques;
    private final HeuristicBudget rationed;
    /** The most that cuts, and again that tightening, may take at one node. */
    private final long rootWork;

    /** The rounds of cuts without gain that a root gets. */
    private final int rootStalls;

    private int depth;
    private long tighteningEnd;
    /** The mark since which the cutoff may have taken points from the domain. */
    private int entered;

    private @Nullable Box<LinearRelaxation.State> tightRoot;

    /** The widest enclosure so far, and the cuts and basis from which all boxes in it start if they have none of their own. */
    private @Nullable Box<LinearRelaxation.State> enclosure;

    private LinearRelaxation.@Nullable State enclosureState;
    /** Whether it is only finding those. Nothing may narrow the domain then, or the cuts would not hold in all of it. */
    private boolean isPreparing;

    public LinearExplorer(Formulation formulation, LocalSearch localSearch, Run run, long rootWork) {
        super(new Domain(formulation.problem.lower(), formulation.problem.upper()));
        this.rootWork = Math.min(rootWork, ROOT_WORK);
        this.localSearch = localSearch;
        this.run = run;
        step = formulation.step;
        run.clock().check();
        relaxation = new LinearRelaxation(formulation, domain, run);
        run.clock().check();
        propagation = Techniques.propagation(formulation.problem, formulation.discrete, domain, true, run);
        run.clock().check();
        cuts = new CutSelector(relaxation);
        splits = new Splits(formulation, relaxation, domain, run);
        techniques = new Techniques.OnLinear(relaxation, cuts, splits, localSearch, new SubProblem(run));
        rootStalls = Math.max(Separator.patience(techniques.estimators), Separator.patience(techniques.strengthening));
        rationed = new HeuristicBudget(techniques.rationed, run.statistics().isForced());
        selection = new ReliabilityBranching(relaxation, propagation, domain, run);
    }

    /** Makes its linear programs give up once they have taken that much work in all. */
    void limitWork(long most) {
        relaxation.limitWork(most);
    }

    /** The root as it was when it was split, if this explorer split it. */
    @Nullable
    Box<LinearRelaxation.State> tightRoot() {
        return tightRoot;
    }

    @Override
    public List<Box<LinearRelaxation.State>> restore(SavedTree tree) {
        return Box.allOf(tree, domain.size(), StoredCuts.of(relaxation.formulation), LinearRelaxation.State::bytes);
    }

    @Override
    public Stream<double[]> startsOf(Stream<Box<LinearRelaxation.State>> boxes) {
        return Box.startsOf(boxes, StoredCuts.of(relaxation.formulation));
    }

    /** A box may have been written down without its cuts, and the root's long rounds would be too dear for each. */
    @Override
    protected void prepare(Box<LinearRelaxation.State> box, Points points) {
        if (box.enclosure == null) {
            return;
        }
        Box<LinearRelaxation.State> wider = enclosure == null ? box.enclosure : enclosure.enclosing(box.enclosure);
        if (!wider.equals(enclosure)) {
            isPreparing = true;
            try {
                explore(wider, new Frontier.Ignored<>(points));
            } finally {
                isPreparing = false;
            }
            if (relaxation.status() == LpStatus.OPTIMAL) {
                relaxation.dropSlackCuts(TOLERATED_SLACK_CUTS);
            }
            enclosure = wider;
            enclosureState = relaxation.state();
        }
    }

    @Override
    protected void enter(Box<LinearRelaxation.State> box) {
        box.loadInto(domain);
        entered = domain.mark();
        depth = box.depth;
        thorough = box.depth == 0;
        Technique.planAll(techniques.estimators, this);
        Technique.planAll(techniques.againstRay, this);
    }

    @Override
    protected boolean propagate(Box<LinearRelaxation.State> box) {
        return isPreparing || propagateFrom(box.branch == null ? Propagator.ANY : box.branch.variable());
    }

    private boolean propagateFrom(int changed) {
        run.clock().check();
        boolean left = propagation.run(this, changed);
        run.clock().check();
        return left || raiseBound(cutoff());
    }

    @Override
    protected boolean relax(Box<LinearRelaxation.State> box) {
        relaxation.restore(box.enclosure == null ? box.start : enclosureState);
        return solve();
    }

    private boolean solve() {
        raiseBound(relaxation.bound(this));
        for (int k = 0; relaxation.status() == LpStatus.UNBOUNDED && k < 30 + domain.size() / 2; k++) {
            if (cuts.separate(techniques.againstRay, this, ALL) == 0) {
                break;
            }
            raiseBound(relaxation.bound(this));
        }
        return isOpen();
    }

    /** Adds cuts for as long as they close a fair share of the gap. */
    @Override
    protected boolean separate(Box<LinearRelaxation.State> box) {
        Technique.planAll(techniques.strengthening, this);
        frontier().raise(Math.min(bound(), cutoff()));
        int stalls = 0;
        boolean leaptBefore = false;
        long end = relaxation.work() + rootWork;
        for (round = 0;
                relaxation.status() == LpStatus.OPTIMAL && round < (thorough ? MOST_ROOT_ROUNDS : MOST_ROUNDS);
                round++) {
            double before = bound();
            int strong = cuts.separate(techniques.strengthening, this, 20 + 2 * domain.size());
            int added = strong + cuts.separate(techniques.estimators, this, ALL);
            boolean open = added == 0 || solve();
            boolean gained = !open || bound() - before > (thorough ? ROOT_CUT_GAIN : CUT_GAIN) * gapAbove(before);
            if (round == 0) {
                Technique.recordAll(techniques.strengthening, strong > 0 && gained);
            }
            // While the bound leaps, the relaxation's point is too rough to guide a heuristic.
            boolean leaps = thorough && bound() - before > CUT_GAIN * gapAbove(before);
            boolean leapt = leaps || leaptBefore;
            leaptBefore = leaps;
            frontier().raise(Math.min(bound(), cutoff()));
            if (!open || (thorough && !isPreparing && (!leapt || isLateForPoint()) && !runRationed())) {
                return false;
            }
            stalls = gained ? 0 : stalls + 1;
            if (added == 0
                    || (relaxation.work() > end && !(leapt && rootWork == ROOT_WORK))
                    || stalls > (thorough ? rootStalls : 0)) {
                break;
            }
            relaxation.dropSlackCuts(20 + LinearRelaxation.ENVELOPES_PER_VARIABLE * domain.size());
        }
        return true;
    }

    private boolean isLateForPoint() {
        return relaxation.work() > (points().incumbent().exists() ? 2 * rootWork : rootWork / 3);
    }

    private double gapAbove(double value) {
        return Math.min(cutoff() - value, 1 + Math.abs(value));
    }

    @Override
    protected void noteBound(Box<LinearRelaxation.State> box) {
        super.noteBound(box);
        if (box.branch != null) {
            selection.record(box.branch, box.isUpperPart, box.bound(), bound(), cutoff());
        }
    }

    @Override
    protected boolean tryHeuristics(Box<LinearRelaxation.State> box) {
        return !isPreparing && runHeuristics(techniques.heuristics) && runRationed();
    }

    private boolean runRationed() {
        rationed.run(this);
        return isOpen();
    }

    /** Tightens and solves again for as long as that changes the box much. */
    @Override
    protected boolean tighten(Box<LinearRelaxation.State> box) {
        boolean root = box.depth == 0;
        tighteningEnd = work() + rootWork;
        Technique.planAll(techniques.tightening, this);
        for (int pass = 0; pass < (root ? 20 : 3) && workLeft() > 0; pass++) {
            double before = bound();
            double gap = gapAbove(before);
            int mark = domain.mark();
            boolean left = runPropagators(techniques.tightening);
            double shrinkage = domain.shrinkageSince(mark);
            if (left && shrinkage == 0 && relaxation.isCurrent()) {
                return true;
            }
            // Of the root's passes, only every other gets its long rounds of cuts, and none its costly heuristics.
            thorough = root && pass % 2 == 0;
            boolean open = left ? solveAgain(box) : raiseBound(cutoff());
            thorough = false;
            boolean paid = !open || bound() - before > TIGHTENING_GAIN * gap;
            if (!open || (root && !tryHeuristics(box))) {
                return false;
            }
            if (!paid && (!root || shrinkage < 0.1)) {
                break;
            }
        }
        return true;
    }

    private boolean solveAgain(Box<LinearRelaxation.State> box) {
        if (!propagateFrom(Propagator.ANY)) {
            return false;
        }
        relaxation.applyBounds();
        return solve() && separate(box);
    }

    @Override
    protected void branch(Box<LinearRelaxation.State> box) {
        splits.noteWidths();
        List<Candidate> candidates = candidates();
        if (!isOpen()) {
            frontier().close(proved(bound()));
            return;
        }
        if (candidates == null) {
            frontier().abandon(bound());
            return;
        }
        if (relaxation.status() == LpStatus.OPTIMAL) {
            relaxation.dropSlackCuts(TOLERATED_SLACK_CUTS);
        }
        double[] lower = domain.lowers().clone();
        double[] upper = domain.uppers().clone();
        LinearRelaxation.State state = relaxation.state();
        if (box.depth == 0) {
            tightRoot = new Box<>(lower, upper, bound(), 0, null, false, state, 0);
        }
        ReliabilityBranching.Choice choice = selection.choose(candidates, state, this);
        int bytes = state.bytes();
        for (int k = 0; k < 2; k++) {
            boolean upperPart = (k == 1) == choice.upperFirst();
            double partBound = proved(upperPart ? choice.upperBound() : choice.lowerBound());
            frontier()
                    .open(new Box<>(lower, upper, partBound, box.depth + 1, choice.branch(), upperPart, state, bytes));
        }
    }

    /** Where no split would cut off the point, it is offered, or cut off by tangents; either may close the box. */
    private @Nullable List<Candidate> candidates() {
        for (round = 0; relaxation.status() == LpStatus.OPTIMAL && bound() > Double.NEGATIVE_INFINITY; round++) {
            List<Candidate> candidates = BranchingRule.firstProposal(techniques.branching, this);
            if (candidates != null) {
                return candidates;
            }
            points().offer(relaxation.point, "relaxation");
            relaxation.dropSlackCuts(20 + 4 * domain.size());
            if (!isOpen() || round > 300 || cuts.separate(techniques.estimators, this, ALL) == 0 || !solve()) {
                break;
            }
        }
        return isOpen() ? BranchingRule.firstProposal(techniques.lastResort, this) : null;
    }

    /** What the cutoff took from the box may hold a point that beats the incumbent, so it limits the bound. */
    @Override
    protected void leave(Box<LinearRelaxation.State> box) {
        if (domain.changesSince(entered) > 0) {
            frontier().close(proved(cutoff()));
        }
    }

    @Override
    public double cutoff() {
        return step.cutoff(points().incumbent());
    }

    @Override
    protected double proved(double value) {
        return step.proved(value, points().incumbent());
    }

    @Override
    public int depth() {
        return depth;
    }

    @Override
    public long workLeft() {
        return tighteningEnd - work();
    }

    @Override
    public long work() {
        return relaxation.work() + propagation.work() + localSearch.work() + rationed.work();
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
