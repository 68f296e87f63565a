package org.ossbba.engine.presolve;

import org.jspecify.annotations.Nullable;

/**
 * How presolve is to read a model. The first reading suits nearly all, and the driver turns to others when a search
 * shows the need.
 *
 * @param reduce false keeps every variable, bound and row in its place, as a certificate needs
 * @param dropHugeBounds whether to leave out bounds that their author probably meant as "none"
 * @param widening how far each row's sides are moved outwards
 * @param centre a point of the model around which to multiply out, or null to go by the bounds
 */
@SuppressWarnings("ArrayRecordComponent")
public record Reading(boolean reduce, boolean dropHugeBounds, double widening, double @Nullable [] centre) {
    public static Reading first(boolean reduce) {
        return new Reading(reduce, reduce, 0, null);
    }

    public Reading withHugeBounds() {
        return new Reading(reduce, false, widening, centre);
    }

    public Reading widenedBy(double margin) {
        return new Reading(reduce, dropHugeBounds, margin, centre);
    }

    public Reading centredAt(double[] point) {
        return new Reading(reduce, dropHugeBounds, widening, point);
    }
}
