package org.ossbba.outcome.boxes;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.ossbba.engine.bound.Plane;
import org.ossbba.engine.convex.Relaxation;
import org.ossbba.engine.convex.SplitFunction;
import org.ossbba.engine.run.Run;
import org.ossbba.engine.search.Explorer;
import org.ossbba.engine.search.Frontier;
import org.ossbba.outcome.branching.BoxSplitter;
import org.ossbba.outcome.heuristics.Heuristics;
import org.ossbba.outcome.relaxation.PlanePool;
import org.ossbba.outcome.space.Box;
import org.ossbba.outcome.space.OutcomeSpace;
import org.ossbba.spi.Options;

/**
 * Bounds a box by replacing each square with its secant and solving the convex problem, after the pool of planes, if
 * there is one, has had its try.
 */
public final class BoxExplorer implements Explorer<Box> {

    /** A violated row with no price counts as if its excess were this share of the distance to the cutoff. */
    private static final double UNPRICED = 1;

    private final OutcomeSpace space;
    private final Run run;
    private final Relaxation relaxation;
    private final Heuristics heuristics;
    private final @Nullable PlanePool pool;
    private final double poolShare;
    private final BoxSplitter splitter;
    private final double[] lower;
    private final double[] upper;
    private final double[] allLower;
    private final double[] allUpper;
    private final double[] point;
    private final double[] weights;
    private final Box root;
    /** The plane in force, over the axes alone. */
    private final Plane plane;

    private double bound;

    /**
     * @param poolShare the most work that the pool may take, as a multiple of the convex solves'; 0 for no pool
     */
    public BoxExplorer(OutcomeSpace space, Run run, Relaxation relaxation, Heuristics heuristics, double poolShare) {
        this.poolShare = poolShare;
        this.space = space;
        this.run = run;
        this.relaxation = relaxation;
        this.heuristics = heuristics;
        // The pool keeps only the objective's squares, so its planes would be too high by those of a row.
        pool = poolShare > 0 && space.dimension() > 0 && space.convexRows ? new PlanePool(space.weights) : null;
        int dimension = space.dimension();
        lower = new double[dimension];
        upper = new double[dimension];
        point = new double[dimension];
        weights = new double[dimension];
        root = Box.around(space);
        plane = new Plane(dimension);
        allLower = space.lower.clone();
        allUpper = space.upper.clone();
        splitter = new BoxSplitter(space, run.options().get(Options.INTEGER_TOLERANCE), lower, upper);
    }

    @Override
    public void explore(Box box, Frontier<Box> frontier) {
        System.arraycopy(box.lower, 0, lower, 0, lower.length);
        System.arraycopy(box.upper, 0, upper, 0, upper.length);
        bound = box.bound();
        if (pool == null || pool.work() > poolShare * relaxation.work() || !settleByPlanes(pool, frontier)) {
            settleBySecants(box, frontier);
        }
        if (frontier.wantsOutline() && lower.length > 0) {
            outline(box, frontier);
        }
    }

    /** Returns false if the planes leave a point of the box below the cutoff, so that a new one is needed. */
    private boolean settleByPlanes(PlanePool planes, Frontier<Box> frontier) {
        if (!planes.bound(lower, upper, frontier.cutoff(), plane)) {
            return false;
        }
        double least = plane.least(lower, upper);
        if (closes(least, frontier)) {
            return true;
        }
        double error = splitter.error(space.weights, planes.point());
        splitter.shrink(plane, least, frontier);
        int axis = splitter.worstAxis(space.weights, planes.point(), frontier.incumbent());
        if (axis < 0 || !(error >= frontier.cutoff() - least)) {
            return false;
        }
        splitter.split(axis, splitter.splitPoint(axis, planes.point()), planes.point(), plane, bound, 0, frontier);
        return true;
    }

    private void settleBySecants(Box box, Frontier<Box> frontier) {
        for (int k = 0; k < lower.length; k++) {
            allLower[space.axes[k]] = lower[k];
            allUpper[space.axes[k]] = upper[k];
        }
        double least = solve(frontier, false);
        if (least < frontier.cutoff() && heuristics.isPromising(frontier)) {
            least = solve(frontier, true);
        }
        boolean usable = relaxation.hasPoint() && Double.isFinite(least);
        int failures = box.failuresAfter(relaxation, least);
        if (least < frontier.cutoff()) {
            takePointAndWeights(usable, frontier);
            heuristics.search(splitter.fractionalAxis(point, false) < 0, frontier);
        }
        if (closes(least, frontier)) {
            return;
        }
        int axis = usable ? splitter.fractionalAxis(point, false) : -1;
        double cut = axis < 0 ? Double.NaN : point[axis];
        if (Double.isFinite(least) && !splitter.shrink(plane, least, frontier)) {
            return;
        }
        if (axis < 0) {
            axis = splitter.worstAxis(weights, point, frontier.incumbent());
            cut = axis < 0 ? cut : splitter.splitPoint(axis, point);
        }
        if (axis < 0 && usable) {
            // Rounding within the tolerance gave no point that closes the box.
            axis = splitter.fractionalAxis(point, true);
            cut = axis < 0 ? cut : point[axis];
        }
        if (BoxSplitter.maySplit(axis, failures)) {
            splitter.split(axis, cut, point, Double.isFinite(least) ? plane : null, bound, failures, frontier);
        } else {
            splitter.reopenOrAbandon(box, bound, frontier);
        }
    }

    private boolean closes(double least, Frontier<Box> frontier) {
        bound = Math.max(bound, least);
        if (bound >= frontier.cutoff()) {
            frontier.close(bound);
        }
        return bound >= frontier.cutoff();
    }

    private double solve(Frontier<Box> frontier, boolean precise) {
        double least = relaxation.boundBySecants(allLower, allUpper, frontier.cutoff(), precise);
        if (relaxation.leaks()) {
            run.assumeFlat();
        }
        if (Double.isFinite(least) && (least < frontier.cutoff() || pool != null)) {
            plane.restrict(relaxation.plane(), space.axes, allLower, allUpper);
            if (pool != null) {
                pool.add(plane.intercept(root.lower, root.upper), plane.slope());
            }
        }
        return least;
    }

    /** A square weighs what it does in the Lagrangian. A row that the point misses counts even with no multiplier. */
    private void takePointAndWeights(boolean usable, Frontier<Box> frontier) {
        for (int k = 0; k < point.length; k++) {
            point[k] = usable ? relaxation.point()[space.axes[k]] : (lower[k] + upper[k]) / 2;
            weights[k] = usable ? plane.concavity()[k] : space.weights[k];
        }
        double gap = frontier.incumbent().exists() && usable
                ? frontier.cutoff() - plane.least(lower, upper)
                : 1 + Math.abs(usable ? relaxation.value() : 0);
        int rows = space.convexRows ? 0 : space.program.curvedRows().size();
        double worst = usable ? 0 : 1;
        for (int i = 0; usable && i < rows; i++) {
            worst = Math.max(worst, relaxation.excess(i));
        }
        for (int i = 0; i < rows; i++) {
            SplitFunction row = space.program.curvedRows().get(i);
            double excess = usable ? relaxation.excess(i) : 1;
            boolean priced = usable && relaxation.multipliers()[relaxation.multipliers().length - rows + i] > 0;
            double multiplier = priced ? 0 : UNPRICED * gap * excess / (worst * worst);
            for (int k = 0; k < row.squared().length && excess > 0.1 * run.feasibilityTolerance(); k++) {
                weights[Arrays.binarySearch(space.axes, row.squared()[k])] += multiplier * row.weights()[k];
            }
        }
    }

    private void outline(Box box, Frontier<Box> frontier) {
        double[] corners = new double[8];
        for (int corner = 0; corner < 4; corner++) {
            for (int k = 0; k < Math.min(2, lower.length); k++) {
                double scale = space.weights[k] > 0 ? Math.sqrt(space.weights[k]) : 1;
                corners[2 * corner + k] = scale * ((corner >> k) % 2 == 0 ? box.lower : box.upper)[k];
            }
        }
        frontier.outline(corners, bound, bound >= frontier.cutoff());
    }

    @Override
    public long work() {
        return relaxation.work() + heuristics.work() + (pool == null ? 0 : pool.work());
    }

    @Override
    public long relaxations() {
        return relaxation.solves();
    }

    @Override
    public long iterations() {
        return relaxation.iterations();
    }
}
