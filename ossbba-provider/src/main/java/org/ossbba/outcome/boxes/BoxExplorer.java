package org.ossbba.outcome.boxes;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ossbba.engine.convex.ConvexRelaxation;
import org.ossbba.engine.domain.Domain;
import org.ossbba.engine.run.Points;
import org.ossbba.engine.run.Run;
import org.ossbba.engine.search.Explorer;
import org.ossbba.engine.search.NodeLoop;
import org.ossbba.engine.store.SavedTree;
import org.ossbba.engine.technique.BranchingRule;
import org.ossbba.engine.technique.Technique;
import org.ossbba.outcome.branching.BoxSplitter;
import org.ossbba.outcome.branching.Branch;
import org.ossbba.outcome.proof.BoxLog;
import org.ossbba.outcome.relaxation.Estimate;
import org.ossbba.outcome.relaxation.SecantRelaxation;
import org.ossbba.outcome.relaxation.StrongerBound;
import org.ossbba.outcome.space.Box;
import org.ossbba.outcome.space.OutcomeSpace;

/** The node loop over boxes of the outcome space. It is the same whether or not its log is a certificate's. */
public final class BoxExplorer extends NodeLoop<Box> {
    /** A branch is given up after this many levels in a row with a failed relaxation. */
    private static final int MOST_FAILURES = 12;

    private final OutcomeSpace space;
    private final ConvexRelaxation relaxation;
    private final Estimate estimate;
    private final Techniques techniques;
    private final BoxSplitter splitter;
    private final BoxLog log;
    private final boolean logged;
    private final boolean lifts;
    private final List<Box> parts = new ArrayList<>();
    /** Set where the planes settle a box, so that it needs no convex solve. */
    private @Nullable Branch byPlanes;

    private int failures;

    public BoxExplorer(BoxSettings settings, ConvexRelaxation relaxation, Run run) {
        this(settings, Box.around(settings.space()), relaxation, run);
    }

    private BoxExplorer(BoxSettings settings, Box root, ConvexRelaxation relaxation, Run run) {
        super(new Domain(root.lower, root.upper));
        this.relaxation = relaxation;
        space = settings.space();
        log = settings.log().forThread(run);
        logged = settings.log().isKept();
        lifts = settings.lifted() != null;
        estimate = new Estimate(space, domain);
        techniques = new Techniques(settings, relaxation, estimate, domain, log, run);
        splitter = new BoxSplitter(space, estimate, domain);
    }

    /** Runs every heuristic from the relaxation's present point, outside the tree. */
    public void searchForPoints(Points points) {
        for (int k = 0; k < techniques.heuristics.size() && relaxation.hasPoint(); k++) {
            techniques.heuristics.get(k).search(points);
        }
    }

    @Override
    protected void enter(Box box) {
        domain.reset(box.lower, box.upper);
        parts.clear();
        byPlanes = null;
        failures = 0;
        Technique.planAll(techniques.tightening, this);
    }

    @Override
    protected boolean relax(Box box) {
        if (techniques.planes.plan(this) && planesSuffice()) {
            return isOpen();
        }
        SecantRelaxation secants = techniques.secants;
        double least =
                log.bound(box, secants.bound(this), relaxation, secants.lower, secants.upper, points().incumbent());
        failures = box.failuresAfter(relaxation, least);
        if (raiseBound(least)) {
            secants.describe(least, this);
            for (int k = 0; k < techniques.stronger.size() && isOpen(); k++) {
                if (techniques.stronger.get(k).moveTo(box, least, this)) {
                    raiseBound(techniques.stronger.get(k).prove(box, this));
                }
            }
        }
        return isOpen();
    }

    /** They do if they close the box, or if it is the secants' error that keeps it open, which no new plane would mend. */
    private boolean planesSuffice() {
        double least = techniques.planes.bound(this);
        if (least == Double.NEGATIVE_INFINITY || !raiseBound(least)) {
            return !isOpen();
        }
        double error = 0;
        for (int k = 0; k < domain.size(); k++) {
            error += estimate.error(k);
        }
        if (shrink() && error >= cutoff() - least) {
            byPlanes = BranchingRule.firstProposal(techniques.branching, this);
        }
        return byPlanes != null || !isOpen();
    }

    /** A box's step is written only when the box is left, and a proof cannot claim its bound before. */
    @Override
    protected void noteBound(Box box) {
        if (!logged) {
            super.noteBound(box);
        }
        for (int k = 0; k < techniques.followers.size(); k++) {
            techniques.followers.get(k).bounded(box, this);
        }
    }

    /** A new incumbent may close the box, but is still worth descending from. */
    @Override
    protected boolean tryHeuristics(Box box) {
        double aim = cutoff();
        for (int k = 0; k < techniques.heuristics.size() && byPlanes == null; k++) {
            if (techniques.heuristics.get(k).plan(this)) {
                techniques.heuristics.get(k).search(points());
            }
        }
        // They aim at the cutoff, so a better point calls for more of them.
        for (int k = 0; k < techniques.stronger.size() && cutoff() < aim && isOpen(); k++) {
            if (techniques.stronger.get(k).isAtBox()) {
                raiseBound(techniques.stronger.get(k).prove(box, this));
            }
        }
        return isOpen();
    }

    @Override
    protected boolean tighten(Box box) {
        return byPlanes != null || shrink();
    }

    private boolean shrink() {
        int mark = domain.mark();
        boolean left = runPropagators(techniques.tightening);
        if (domain.changesSince(mark) > 0) {
            frontier().close(cutoff());
        }
        return left || raiseBound(cutoff());
    }

    /** A box that cannot be split gets another look if it has shrunk, and is else given up. */
    @Override
    protected void branch(Box box) {
        Branch branch = byPlanes != null ? byPlanes : BranchingRule.firstProposal(techniques.branching, this);
        if (branch != null && failures <= MOST_FAILURES) {
            if (splitter.split(branch, this, failures, parts)) {
                frontier().close(cutoff());
            }
            addNotes(branch.axis());
        } else if (domain.changesSince(0) > 0 && box.failures < MOST_FAILURES) {
            parts.add(new Box(domain.lowers(), domain.uppers(), bound(), box.failures + Box.NO_BOUND));
        } else {
            frontier().abandon(bound());
        }
    }

    private void addNotes(int axis) {
        for (int f = 0; f < techniques.followers.size(); f++) {
            for (int k = 0; k < parts.size(); k++) {
                Box.Note note = techniques.followers.get(f).noteFor(parts.get(k), axis, this);
                if (note != null) {
                    parts.set(k, parts.get(k).with(note));
                }
            }
        }
    }

    @Override
    protected void leave(Box box) {
        for (int k = 0; k < techniques.followers.size(); k++) {
            techniques.followers.get(k).leave();
        }
        for (int k = parts.size() - 1; k >= 0; k--) {
            if (!(parts.get(k).bound() < cutoff())) {
                frontier().close(parts.remove(k).bound());
            }
        }
        log.parts(box, parts);
        for (int k = 0; k < parts.size(); k++) {
            frontier().open(parts.get(k));
        }
        if (frontier().wantsOutline() && domain.size() > 0) {
            outline(box);
        }
    }

    private void outline(Box box) {
        double[] corners = new double[8];
        for (int corner = 0; corner < 4; corner++) {
            for (int k = 0; k < Math.min(2, domain.size()); k++) {
                double scale = space.weights[k] > 0 ? Math.sqrt(space.weights[k]) : 1;
                corners[2 * corner + k] = scale * ((corner >> k) % 2 == 0 ? box.lower : box.upper)[k];
            }
        }
        frontier().outline(corners, bound(), !isOpen());
    }

    @Override
    public List<Box> restore(SavedTree tree) {
        return Box.allOf(tree, space.dimension());
    }

    @Override
    public Stream<double[]> startsOf(Stream<Box> boxes) {
        return lifts ? Box.startsOf(boxes) : Stream.empty();
    }

    @Override
    public void learnFrom(Explorer<Box> other) {
        if (other instanceof BoxExplorer fellow) {
            techniques.planes.learnFrom(fellow.techniques.planes);
        }
    }

    @Override
    public long work() {
        long work = relaxation.work() + techniques.planes.work();
        for (int k = 0; k < techniques.stronger.size(); k++) {
            work += techniques.stronger.get(k).work();
        }
        for (int k = 0; k < techniques.heuristics.size(); k++) {
            work += techniques.heuristics.get(k).work();
        }
        return work;
    }

    @Override
    public long relaxations() {
        long solves = relaxation.solves();
        for (StrongerBound each : techniques.stronger) {
            solves += each.solves();
        }
        return solves;
    }

    @Override
    public long iterations() {
        long iterations = relaxation.iterations();
        for (StrongerBound each : techniques.stronger) {
            iterations += each.steps();
        }
        return iterations;
    }
}
