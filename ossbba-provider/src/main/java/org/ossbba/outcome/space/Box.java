package org.ossbba.outcome.space;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ossbba.engine.convex.ConvexRelaxation;
import org.ossbba.engine.search.Region;
import org.ossbba.engine.semidefinite.SemidefiniteStart;
import org.ossbba.engine.store.SavedTree;
import org.ossbba.engine.store.WarmStarts;

/** An interval on each axis of the outcome space. */
public final class Box implements Region {
    /** How many failures a level with no bound at all counts as. */
    public static final int NO_BOUND = 4;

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

    /** Reads what {@link #toNumbers} and {@link #startsOf} wrote, for a space of that dimension. */
    public static List<Box> allOf(SavedTree tree, int dimension) {
        WarmStarts<SemidefiniteStart> store = SemidefiniteStart.store();
        Iterator<double[]> starts = tree.starts().iterator();
        return tree.regions().stream()
                .map(numbers -> of(numbers, dimension, store.read(starts)))
                .toList();
    }

    private static Box of(double[] numbers, int dimension, @Nullable SemidefiniteStart start) {
        int end = 2 + 2 * dimension;
        Box box = new Box(
                Arrays.copyOfRange(numbers, 2, 2 + dimension),
                Arrays.copyOfRange(numbers, 2 + dimension, end),
                numbers[0],
                (int) numbers[1],
                0,
                List.of());
        if (numbers.length == end) {
            return box;
        }
        BitSet axes = new BitSet();
        for (int k = 0; k < dimension; k++) {
            axes.set(k, numbers[end + k] != 0);
        }
        return box.with(new LiftedStart(start, axes));
    }

    /** Where their lifted bounds start. */
    public static Stream<double[]> startsOf(Stream<Box> boxes) {
        WarmStarts<SemidefiniteStart> store = SemidefiniteStart.store();
        return boxes.map(box -> {
            LiftedStart lifted = box.note(LiftedStart.class);
            return store.write(lifted == null ? null : lifted.state());
        });
    }

    /** Its bound, failures, lower ends and upper ends; and if it may get the lifted bound, 1 for each axis that was split. */
    @Override
    public double[] toNumbers() {
        LiftedStart lifted = note(LiftedStart.class);
        int dimension = lower.length;
        double[] numbers = new double[2 + (lifted == null ? 2 : 3) * dimension];
        numbers[0] = bound;
        numbers[1] = failures;
        System.arraycopy(lower, 0, numbers, 2, dimension);
        System.arraycopy(upper, 0, numbers, 2 + dimension, dimension);
        for (int k = 0; lifted != null && k < dimension; k++) {
            numbers[2 + 2 * dimension + k] = lifted.axes().get(k) ? 1 : 0;
        }
        return numbers;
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
