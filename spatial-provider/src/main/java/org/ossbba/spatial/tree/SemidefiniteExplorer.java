package org.ossbba.spatial.tree;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ossbba.engine.domain.Domain;
import org.ossbba.engine.problem.Problem;
import org.ossbba.engine.run.Run;
import org.ossbba.engine.search.NodeLoop;
import org.ossbba.engine.semidefinite.SemidefiniteRelaxation;
import org.ossbba.engine.semidefinite.SemidefiniteStart;
import org.ossbba.engine.store.SavedTree;
import org.ossbba.engine.technique.BranchingRule;
import org.ossbba.engine.technique.Propagator;
import org.ossbba.engine.technique.Schedule;
import org.ossbba.spatial.branching.Branch;
import org.ossbba.spatial.formulation.DiscreteVariables;
import org.ossbba.spatial.formulation.ObjectiveStep;
import org.ossbba.spatial.heuristics.LocalSearch;
import org.ossbba.spatial.propagation.Propagation;

/** The node loop over the semidefinite relaxation, which separates its own cuts. It needs an incumbent to aim at. */
public final class SemidefiniteExplorer extends NodeLoop<Box<SemidefiniteStart>> {
    private final DiscreteVariables discrete;
    private final ObjectiveStep step;
    private final Propagation propagation;
    private final SemidefiniteRelaxation relaxation;
    private final LocalSearch localSearch;
    private final Techniques.OnSemidefinite techniques;
    private @Nullable Box<SemidefiniteStart> solvedRoot;

    /** Takes a problem in equality form, and the number of its variables that are not slacks. */
    public SemidefiniteExplorer(Problem problem, int variables, LocalSearch localSearch, Run run) {
        super(new Domain(problem.lower(), problem.upper()));
        this.localSearch = localSearch;
        discrete = new DiscreteVariables(problem);
        step = ObjectiveStep.of(problem);
        propagation = Techniques.propagation(problem, discrete, domain, false, run);
        relaxation = new SemidefiniteRelaxation(problem, variables, Schedule.Fixed.ALWAYS, run);
        techniques = new Techniques.OnSemidefinite(problem, discrete, relaxation, domain, this, localSearch, run);
    }

    /** The root with its bound and multipliers, if this explorer split it. */
    @Nullable
    Box<SemidefiniteStart> solvedRoot() {
        return solvedRoot;
    }

    @Override
    protected void enter(Box<SemidefiniteStart> box) {
        box.loadInto(domain);
        thorough = box.depth == 0;
    }

    @Override
    protected boolean propagate(Box<SemidefiniteStart> box) {
        return propagation.run(this, Propagator.ANY) || raiseBound(Double.POSITIVE_INFINITY);
    }

    @Override
    protected boolean relax(Box<SemidefiniteStart> box) {
        if (Arrays.equals(domain.lowers(), domain.uppers())) {
            points().offer(domain.lowers(), "relaxation");
        }
        relaxation.load(domain.lowers(), domain.uppers(), discrete.twoValued, box.start);
        return isOpen() && raiseBound(relaxation.bound(this));
    }

    /** The solve aims at the cutoff, so each better point calls for another. */
    @Override
    protected boolean tryHeuristics(Box<SemidefiniteStart> box) {
        double aim = cutoff();
        while (runHeuristics(techniques.heuristics) && cutoff() < aim) {
            aim = cutoff();
            raiseBound(relaxation.bound(this));
        }
        return isOpen();
    }

    @Override
    protected boolean tighten(Box<SemidefiniteStart> box) {
        return box.start != null
                || box.depth > 0
                || raiseBound(relaxation.solver().sharpen());
    }

    @Override
    protected void branch(Box<SemidefiniteStart> box) {
        Branch branch = BranchingRule.firstProposal(techniques.branching, this);
        if (branch == null) {
            frontier().abandon(bound());
            return;
        }
        double[] lower = domain.lowers().clone();
        double[] upper = domain.uppers().clone();
        SemidefiniteStart state = relaxation.solver().state();
        if (box.depth == 0) {
            solvedRoot = new Box<>(lower, upper, bound(), 0, null, false, state, state.bytes());
        }
        frontier().open(new Box<>(lower, upper, bound(), box.depth + 1, branch, false, state, state.bytes()));
        frontier().open(new Box<>(lower, upper, bound(), box.depth + 1, branch, true, state, state.bytes()));
    }

    @Override
    public List<Box<SemidefiniteStart>> restore(SavedTree tree) {
        return Box.allOf(tree, domain.size(), SemidefiniteStart.store(), SemidefiniteStart::bytes);
    }

    @Override
    public Stream<double[]> startsOf(Stream<Box<SemidefiniteStart>> boxes) {
        return Box.startsOf(boxes, SemidefiniteStart.store());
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
    public long work() {
        return relaxation.work() + propagation.work() + localSearch.work();
    }

    @Override
    public long relaxations() {
        return relaxation.solves();
    }

    @Override
    public long iterations() {
        return relaxation.steps();
    }
}
