package org.ossbba.outcome.space;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ossbba.engine.convex.ConvexRelaxation;
import org.ossbba.engine.search.Region;
import org.ossbba.engine.search.RegionBytes;

/** An interval on each axis of the outcome space. */
public final class Box implements Region {
    /** How many failures a level with no bound at all counts as. */
    public static final int NO_BOUND = 4;

    private static final char KIND = 'B';

    public final double[] lower;
    public final double[] upper;
    /** How many of its nearest ancestors in a row had no usable relaxation. */
    public final int failures;

    /** The number that a certificate knows it by. */
    public final long number;

    /** Null if its secants alone are to bound it. */
    public final @Nullable LiftedStart lifted;

    /** The split that made it, if its gain is to be recorded. */
    public final @Nullable Origin origin;

    private final double bound;

    /** One side of a split along an axis, whose secant erred by that much. */
    public record Origin(int axis, boolean upperPart, double error, double bound) {}

    public Box(double[] lower, double[] upper, double bound, int failures) {
        this(lower.clone(), upper.clone(), bound, failures, 0, null, null);
    }

    private Box(
            double[] lower,
            double[] upper,
            double bound,
            int failures,
            long number,
            @Nullable LiftedStart lifted,
            @Nullable Origin origin) {
        this.number = number;
        this.lifted = lifted;
        this.origin = origin;
        this.lower = lower;
        this.upper = upper;
        this.bound = bound;
        this.failures = failures;
    }

    public static Box around(OutcomeSpace space) {
        double[] lower = new double[space.dimension()];
        double[] upper = new double[space.dimension()];
        for (int k = 0; k < lower.length; k++) {
            lower[k] = space.lower[space.axes[k]];
            upper[k] = space.upper[space.axes[k]];
        }
        return new Box(lower, upper, Double.NEGATIVE_INFINITY, 0);
    }

    /** Reads what {@link #toBytes} wrote, for a space of that dimension. */
    public static Box fromBytes(byte[] bytes, int dimension) {
        RegionBytes stored = RegionBytes.read(KIND, bytes);
        return new Box(stored.array(dimension), stored.array(dimension), stored.bound(), (int) stored.count());
    }

    /** Leaves out its start and origin, and its number, which means nothing to another certificate. */
    @Override
    public byte[] toBytes() {
        return RegionBytes.of(KIND, bound, failures, List.of(lower, upper));
    }

    public Box numbered(long newNumber) {
        return new Box(lower, upper, bound, failures, newNumber, lifted, origin);
    }

    public Box liftedFrom(LiftedStart start) {
        return new Box(lower, upper, bound, failures, number, start, origin);
    }

    public Box madeBy(Origin split) {
        return new Box(lower, upper, bound, failures, number, lifted, split);
    }

    /** The failures of this box's children, given how its relaxation went. */
    public int failuresAfter(ConvexRelaxation relaxation, double least) {
        if (!Double.isFinite(least)) {
            return failures + NO_BOUND;
        }
        return relaxation.converged() ? 0 : failures + 1;
    }

    @Override
    public double bound() {
        return bound;
    }

    @Override
    public int bytes() {
        return 112
                + 16 * lower.length
                + (lifted == null || lifted.state() == null ? 0 : lifted.state().bytes() / 2);
    }
}
