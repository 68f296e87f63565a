package org.ossbba.outcome.relaxation;

import org.jspecify.annotations.Nullable;
import org.ossbba.engine.bound.Plane;
import org.ossbba.engine.convex.ConvexRelaxation;
import org.ossbba.engine.domain.Domain;
import org.ossbba.engine.run.Run;
import org.ossbba.engine.technique.Node;
import org.ossbba.engine.technique.Relaxation;
import org.ossbba.engine.technique.Schedule;
import org.ossbba.outcome.space.Box;
import org.ossbba.outcome.space.OutcomeSpace;

/** Bounds a box by the planes of earlier solves, which costs a small linear program and no convex one. */
public final class PlaneRelaxation extends Relaxation {
    private final OutcomeSpace space;
    private final Domain domain;
    private final Estimate estimate;
    private final Box root;
    private final @Nullable PlanePool pool;

    /** Planes save solves but multiply nodes, so they get a multiple of the convex solves' work. */
    private record Share(@Nullable PlanePool pool, double multiple, ConvexRelaxation relaxation) implements Schedule {
        @Override
        public boolean isDue(Node node) {
            return pool != null && !(pool.work() > multiple * relaxation.work());
        }
    }

    /** @param share the most work that it may take, as a multiple of the convex solves'; 0 for none */
    public PlaneRelaxation(
            OutcomeSpace space, Domain domain, ConvexRelaxation relaxation, Estimate estimate, double share, Run run) {
        // The pool keeps only the objective's squares, so its planes would be too high by those of a row.
        this(
                space,
                domain,
                estimate,
                run,
                new Share(
                        share > 0 && space.dimension() > 0 && space.convexRows ? new PlanePool(space.weights) : null,
                        share,
                        relaxation));
    }

    private PlaneRelaxation(OutcomeSpace space, Domain domain, Estimate estimate, Run run, Share share) {
        super("planes", share, run);
        this.space = space;
        this.domain = domain;
        this.estimate = estimate;
        root = Box.around(space);
        pool = isEnabled() ? share.pool : null;
    }

    boolean isInUse() {
        return pool != null;
    }

    void add(Plane plane) {
        if (pool != null) {
            pool.add(plane.intercept(root.lower, root.upper), plane.slope());
        }
    }

    /** Adds the planes that another thread has found, which saves solving for them again. */
    public void learnFrom(PlaneRelaxation other) {
        if (pool != null && other.pool != null) {
            pool.addNewOf(other.pool);
        }
    }

    @Override
    protected double solve(Node node) {
        if (pool == null || !pool.bound(domain.lowers(), domain.uppers(), node.cutoff(), estimate.plane)) {
            return Double.NEGATIVE_INFINITY;
        }
        estimate.least = estimate.plane.least(domain.lowers(), domain.uppers());
        estimate.hasPoint = true;
        System.arraycopy(pool.point(), 0, estimate.point, 0, domain.size());
        System.arraycopy(space.weights, 0, estimate.weights, 0, domain.size());
        return estimate.least;
    }

    public long work() {
        return pool == null ? 0 : pool.work();
    }
}
