package org.ossbba.outcome.search;

import java.util.ArrayList;
import java.util.List;
import org.ossbba.engine.bound.Plane;
import org.ossbba.engine.convex.Relaxation;
import org.ossbba.engine.run.Incumbent;
import org.ossbba.engine.run.Run;
import org.ossbba.engine.search.Explorer;
import org.ossbba.engine.search.Frontier;
import org.ossbba.engine.search.Region;
import org.ossbba.outcome.branching.BoxSplitter;
import org.ossbba.outcome.heuristics.Heuristics;
import org.ossbba.outcome.proof.NoCertificate;
import org.ossbba.outcome.proof.TreeProof;
import org.ossbba.outcome.space.Box;
import org.ossbba.outcome.space.OutcomeSpace;
import org.ossbba.spi.Options;

/**
 * Bounds a box by its secants over convex rows, and writes one step for it. Whatever the {@link BoxSplitter} does not
 * reopen is closed by the box's one plane, so the step follows from the box and its children alone.
 */
final class RecordingExplorer implements Explorer<RecordingExplorer.Node> {

    /** The share of the allowed gap that a plane may lose for being written in fewer bytes. */
    private static final double HARMLESS = 0.01;

    /**
     * Without presolve, huge bounds stay, and rounding over them can exceed the gap however small a box is. After this
     * many such boxes the usual solve takes over.
     */
    private static final int MOST_BLURRED = 300;

    /** A box with the number that the checker will give it. */
    record Node(long number, Box box) implements Region {
        @Override
        public double bound() {
            return box.bound();
        }

        @Override
        public int bytes() {
            return 24 + box.bytes();
        }
    }

    private final OutcomeSpace space;
    private final Run run;
    private final Relaxation relaxation;
    private final TreeProof.Scribe scribe;
    private final Heuristics heuristics;
    private final BoxSplitter splitter;
    private final Plane plane;
    private final double[] lower;
    private final double[] upper;
    private final double[] allLower;
    private final double[] allUpper;
    private final double[] point;
    private final List<Box> children = new ArrayList<>();
    /** A user who asks for less than these gaps expects a search that runs to its limit. */
    private final Options usualGaps;

    private int blurred;

    RecordingExplorer(OutcomeSpace space, Run run, Relaxation relaxation, TreeProof.Scribe scribe) {
        this.space = space;
        this.run = run;
        this.relaxation = relaxation;
        this.scribe = scribe;
        usualGaps = Options.defaults().forModel(run.model());
        heuristics = new Heuristics(space.program.problem(), space, run, relaxation);
        plane = new Plane(space.dimension());
        lower = new double[space.dimension()];
        upper = new double[space.dimension()];
        point = new double[space.dimension()];
        allLower = space.lower.clone();
        allUpper = space.upper.clone();
        splitter = new BoxSplitter(space, 0, lower, upper);
    }

    @Override
    public void explore(Node node, Frontier<Node> frontier) {
        Box box = node.box;
        for (int k = 0; k < lower.length; k++) {
            lower[k] = allLower[space.axes[k]] = box.lower[k];
            upper[k] = allUpper[space.axes[k]] = box.upper[k];
        }
        double least = solve(node.number, frontier);
        int failures = box.failuresAfter(relaxation, least);
        double bound = Math.max(box.bound(), least);
        if (bound < frontier.cutoff()) {
            for (int k = 0; k < point.length; k++) {
                point[k] = relaxation.hasPoint() ? relaxation.point()[space.axes[k]] : (lower[k] + upper[k]) / 2;
            }
            if (Double.isFinite(least)) {
                plane.restrict(relaxation.plane(), space.axes, allLower, allUpper);
            }
            heuristics.search(true, frontier);
        }
        children.clear();
        if (bound >= frontier.cutoff()) {
            frontier.close(bound);
        } else {
            divide(box, least, failures, new Collector(frontier));
        }
        record(box, frontier);
    }

    /** Begins the step, and returns the bound that its plane gives. */
    private double solve(long number, Frontier<Node> frontier) {
        double least = relaxation.boundBySecants(allLower, allUpper, frontier.cutoff(), false);
        if (least < frontier.cutoff() && heuristics.isPromising(frontier)) {
            least = relaxation.boundBySecants(allLower, allUpper, frontier.cutoff(), true);
        }
        if (relaxation.leaks()) {
            least = Double.NEGATIVE_INFINITY;
        }
        if (Double.isFinite(least)) {
            // The optimum, which sets the gap, may lie anywhere between the two.
            double nearestToZero =
                    Math.max(least, Math.min(0, frontier.incumbent().value()));
            scribe.beginBounded(number, relaxation, HARMLESS * run.options().allowedGap(nearestToZero));
            watchRounding(frontier.incumbent().exists() ? frontier.incumbent().value() : least);
        } else if (least < 0 || !scribe.beginEmpty(number, relaxation, allLower, allUpper)) {
            scribe.beginWithoutPlane(number);
            return Double.NEGATIVE_INFINITY;
        }
        return least;
    }

    /** A slope that is zero but for rounding is charged all the way to the farther bound. */
    private void watchRounding(double value) {
        Plane last = relaxation.plane();
        double rounding = 0;
        for (int j = 0; j < space.program.problem().size(); j++) {
            if (last.convexity()[j] == 0 && Math.abs(last.slope()[j]) <= Plane.FLAT * last.slopeMagnitude()[j]) {
                double reach = Math.max(allUpper[j] - last.centre()[j], last.centre()[j] - allLower[j]);
                rounding += Plane.ROUNDING * last.slopeMagnitude()[j] * reach;
            }
        }
        if (rounding > Math.max(run.options().allowedGap(value), usualGaps.allowedGap(value))
                && ++blurred > MOST_BLURRED) {
            throw new NoCertificate("rounding over the variables' ranges exceeds the gap, so they need tighter bounds");
        }
    }

    private void divide(Box box, double least, int failures, Frontier<Box> frontier) {
        double bound = Math.max(box.bound(), least);
        if (Double.isFinite(least)) {
            splitter.shrink(plane, least, frontier);
        }
        int axis = splitter.worstAxis(space.weights, point, frontier.incumbent());
        if (BoxSplitter.maySplit(axis, failures)) {
            double cut = splitter.splitPoint(axis, point);
            splitter.split(axis, cut, point, Double.isFinite(least) ? plane : null, bound, failures, frontier);
        } else {
            splitter.reopenOrAbandon(box, bound, frontier);
        }
    }

    /** Cuts the box down to the hull of its children, and that into the two of them. */
    private void record(Box box, Frontier<Node> frontier) {
        if (children.isEmpty()) {
            scribe.end(false);
            return;
        }
        Box first = children.get(0);
        Box last = children.get(children.size() - 1);
        int splitAxis = 0;
        for (int k = 0; k < lower.length; k++) {
            double from = Math.min(first.lower[k], last.lower[k]);
            double to = Math.max(first.upper[k], last.upper[k]);
            if (from > box.lower[k]) {
                scribe.cutAway(k, from, true);
            }
            if (to < box.upper[k]) {
                scribe.cutAway(k, to, false);
            }
            splitAxis = first.lower[k] != last.lower[k] || first.upper[k] != last.upper[k] ? k : splitAxis;
        }
        if (children.size() == 1) {
            frontier.open(new Node(scribe.end(true), first));
            return;
        }
        boolean firstIsBelow = first.upper[splitAxis] <= last.lower[splitAxis];
        double endOfLower = (firstIsBelow ? first : last).upper[splitAxis];
        double startOfUpper = (firstIsBelow ? last : first).lower[splitAxis];
        scribe.openBelow(splitAxis, endOfLower);
        if (startOfUpper > endOfLower) {
            scribe.cutAway(splitAxis, startOfUpper, true);
        }
        long number = scribe.end(true);
        frontier.open(new Node(firstIsBelow ? number : number + 1, first));
        frontier.open(new Node(firstIsBelow ? number + 1 : number, last));
    }

    @Override
    public long work() {
        return relaxation.work() + heuristics.work();
    }

    @Override
    public long relaxations() {
        return relaxation.solves();
    }

    @Override
    public long iterations() {
        return relaxation.iterations();
    }

    /** Holds back the boxes that are opened, until the step has given them numbers. */
    private final class Collector implements Frontier<Box> {
        private final Frontier<Node> frontier;

        Collector(Frontier<Node> frontier) {
            this.frontier = frontier;
        }

        @Override
        public void open(Box box) {
            if (box.bound() < cutoff()) {
                children.add(box);
            } else {
                close(box.bound());
            }
        }

        @Override
        public void close(double bound) {
            frontier.close(bound);
        }

        @Override
        public void abandon(double bound) {
            frontier.abandon(bound);
        }

        @Override
        public Incumbent incumbent() {
            return frontier.incumbent();
        }

        @Override
        public boolean offer(double[] candidate, String source) {
            return frontier.offer(candidate, source);
        }

        @Override
        public boolean wantsOutline() {
            return frontier.wantsOutline();
        }

        @Override
        public void outline(double[] corners, double bound, boolean closed) {
            frontier.outline(corners, bound, closed);
        }
    }
}
