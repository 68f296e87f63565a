package org.ossbba.outcome.relaxation;

import org.ossbba.engine.bound.Plane;
import org.ossbba.engine.domain.Domain;
import org.ossbba.outcome.space.OutcomeSpace;

/** What the last relaxation found out about a box, over the axes alone. The relaxations write it, and the rest read it. */
public final class Estimate {
    /** The plane behind the bound, if that is finite. */
    public final Plane plane;
    /** The relaxation's point, or else the middle of the box. */
    public final double[] point;
    /** What each axis's square weighs at that point. */
    public final double[] weights;

    /** The least of the plane over the box. */
    public double least = Double.NEGATIVE_INFINITY;

    public boolean hasPoint;

    private final OutcomeSpace space;
    private final Domain domain;

    public Estimate(OutcomeSpace space, Domain domain) {
        this.space = space;
        this.domain = domain;
        plane = new Plane(space.dimension());
        point = new double[space.dimension()];
        weights = new double[space.dimension()];
    }

    /** The weighted error of an axis's secant at the point. */
    public double error(int axis) {
        return weights[axis] == 0
                ? 0
                : weights[axis] * Math.max(0, (point[axis] - domain.lower(axis)) * (domain.upper(axis) - point[axis]));
    }

    /** The place that share of the way from the middle of an axis's interval to the point. */
    public double between(int axis, double share) {
        double inside = Math.max(domain.lower(axis), Math.min(domain.upper(axis), point[axis]));
        return share * inside + (1 - share) * (domain.lower(axis) + domain.upper(axis)) / 2;
    }

    /** The integer axis furthest from a whole value, or -1 if all are within the tolerance of one. */
    public int fractionalAxis(double tolerance) {
        int axis = -1;
        double furthest = tolerance;
        for (int k = 0; k < point.length; k++) {
            double distance = Math.abs(point[k] - Math.rint(point[k]));
            if (space.integer[k] && distance > furthest && domain.lower(k) < point[k] && point[k] < domain.upper(k)) {
                furthest = distance;
                axis = k;
            }
        }
        return axis;
    }
}
