package org.ossbba.outcome.space;

import java.util.ArrayList;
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

    private final List<Note> notes;

    private final double bound;

    /** What a technique hands on from a box to one of its parts. Nobody writes to it. */
    public interface Note {
        /** Its share of the memory, where that is much. */
        default int bytes() {
            return 0;
        }
    }

    public Box(double[] lower, double[] upper, double bound, int failures) {
        this(lower.clone(), upper.clone(), bound, failures, 0, List.of());
    }

    private Box(double[] lower, double[] upper, double bound, int failures, long number, List<Note> notes) {
        this.number = number;
        this.notes = notes;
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

    /** Leaves out its notes, and its number, which means nothing to another certificate. */
    @Override
    public byte[] toBytes() {
        return RegionBytes.of(KIND, bound, failures, List.of(lower, upper));
    }

    public Box numbered(long newNumber) {
        return new Box(lower, upper, bound, failures, newNumber, notes);
    }

    public Box with(Note note) {
        List<Note> more = new ArrayList<>(notes.size() + 1);
        more.addAll(notes);
        more.add(note);
        return new Box(lower, upper, bound, failures, number, more);
    }

    /** Its note of that kind, if it has one. */
    public <T extends Note> @Nullable T note(Class<T> kind) {
        for (int k = 0; k < notes.size(); k++) {
            if (kind.isInstance(notes.get(k))) {
                return kind.cast(notes.get(k));
            }
        }
        return null;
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
        int bytes = 112 + 16 * lower.length;
        for (int k = 0; k < notes.size(); k++) {
            bytes += notes.get(k).bytes();
        }
        return bytes;
    }
}
