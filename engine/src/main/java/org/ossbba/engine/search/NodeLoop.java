package org.ossbba.engine.search;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.ossbba.engine.domain.Domain;
import org.ossbba.engine.run.Points;
import org.ossbba.engine.technique.Heuristic;
import org.ossbba.engine.technique.Node;
import org.ossbba.engine.technique.Propagator;

/**
 * What happens at a node of a search over boxes, for any provider. Each step returns false once the node is closed, and
 * runs the techniques that the provider lists for it.
 *
 * @param <R> its kind of region
 */
public abstract class NodeLoop<R extends Region> implements Explorer<R>, Node {
    protected final Domain domain;
    protected boolean thorough;
    protected int round;
    private @Nullable Frontier<R> frontier;
    private double bound;

    protected NodeLoop(Domain domain) {
        this.domain = domain;
    }

    @Override
    public final void explore(R region, Frontier<R> target) {
        prepare(region, target);
        frontier = target;
        bound = region.bound();
        enter(region);
        boolean open = propagate(region) && relax(region) && separate(region);
        noteBound(region);
        if (open && tryHeuristics(region) && tighten(region)) {
            branch(region);
        } else {
            target.close(proved(bound));
        }
        leave(region);
    }

    /** Comes before anything else, so it may explore another region. */
    protected void prepare(R region, Points points) {}

    /** Puts the region's bounds into the domain. */
    protected abstract void enter(R region);

    /** Tightens the domain without a relaxation. */
    protected boolean propagate(R region) {
        return true;
    }

    protected abstract boolean relax(R region);

    /** Adds cuts and solves again. */
    protected boolean separate(R region) {
        return true;
    }

    /** Takes note of the bound, whether or not it closed the node. */
    protected void noteBound(R region) {
        frontier().raise(Math.min(bound, frontier().cutoff()));
    }

    protected abstract boolean tryHeuristics(R region);

    /** Tightens the domain by what the relaxation and the best point now rule out. */
    protected abstract boolean tighten(R region);

    /** Accounts for all that is left of the domain, as {@link Explorer#explore} demands. */
    protected abstract void branch(R region);

    protected void leave(R region) {}

    /** What a bound proves. Where the objective takes only some values, that can be more. */
    protected double proved(double value) {
        return value;
    }

    /** Takes a bound if it is better, and returns whether the node is still open. */
    protected final boolean raiseBound(double value) {
        bound = Math.max(bound, value);
        return isOpen();
    }

    protected final boolean isOpen() {
        return bound < cutoff();
    }

    /** Runs those that are due, and returns whether the node is still open. */
    protected final boolean runHeuristics(List<Heuristic> heuristics) {
        for (int k = 0; k < heuristics.size() && isOpen(); k++) {
            if (heuristics.get(k).plan(this)) {
                heuristics.get(k).search(frontier());
            }
        }
        return isOpen();
    }

    /** Runs those that are planned, and returns false if they leave nothing below the cutoff. */
    protected final boolean runPropagators(List<Propagator> propagators) {
        boolean left = true;
        for (int k = 0; k < propagators.size() && left; k++) {
            left = !propagators.get(k).isPlanned() || propagators.get(k).propagate(this, Propagator.ANY);
        }
        return left;
    }

    protected final Frontier<R> frontier() {
        return Objects.requireNonNull(frontier);
    }

    @Override
    public final Points points() {
        return frontier();
    }

    @Override
    public final double bound() {
        return bound;
    }

    @Override
    public double cutoff() {
        return frontier().cutoff();
    }

    @Override
    public final boolean isThorough() {
        return thorough;
    }

    @Override
    public final int round() {
        return round;
    }

    @Override
    public long workLeft() {
        return Long.MAX_VALUE / 2;
    }
}
