package org.ossbba.spatial.tree;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ossbba.engine.domain.Domain;
import org.ossbba.engine.search.Region;
import org.ossbba.engine.store.SavedTree;
import org.ossbba.engine.store.WarmStarts;
import org.ossbba.spatial.branching.Branch;

/**
 * A node of the search. It shares its parent's bounds with its sibling, and holds only the one interval that differs.
 *
 * @param <S> what its relaxation starts from
 */
public final class Box<S> implements Region {

    final @Nullable S start;
    final int depth;
    /** The split that made it, or null if it has no parent here. */
    final @Nullable Branch branch;

    final boolean isUpperPart;

    /** For a box that was written down without its start: a root that holds it and those that were read with it. */
    final @Nullable Box<S> enclosure;

    private final double[] lower;
    private final double[] upper;
    private final double bound;
    private final int startBytes;

    /** A root. */
    public Box(double[] lower, double[] upper, double bound) {
        this(lower, upper, bound, 0, null, false, null, 0);
    }

    /** Keeps the arrays, which nobody may write to afterwards. */
    Box(
            double[] lower,
            double[] upper,
            double bound,
            int depth,
            @Nullable Branch branch,
            boolean isUpperPart,
            @Nullable S start,
            int startBytes) {
        this(lower, upper, bound, depth, branch, isUpperPart, start, startBytes, null);
    }

    private Box(
            double[] lower,
            double[] upper,
            double bound,
            int depth,
            @Nullable Branch branch,
            boolean isUpperPart,
            @Nullable S start,
            int startBytes,
            @Nullable Box<S> enclosure) {
        this.enclosure = enclosure;
        this.lower = lower;
        this.upper = upper;
        this.bound = bound;
        this.depth = depth;
        this.branch = branch;
        this.isUpperPart = isUpperPart;
        this.start = start;
        this.startBytes = startBytes;
    }

    /** Reads what {@link #toNumbers} wrote for a root. */
    static <S> Box<S> rootOf(double[] numbers, int variables) {
        return new Box<>(
                Arrays.copyOfRange(numbers, 2, 2 + variables),
                Arrays.copyOfRange(numbers, 2 + variables, 2 + 2 * variables),
                numbers[0]);
    }

    /** Reads what {@link #toNumbers} and {@link #startsOf} wrote. */
    static <S> List<Box<S>> allOf(SavedTree tree, int variables, WarmStarts<S> store, ToIntFunction<S> startBytes) {
        Iterator<double[]> starts = tree.starts().iterator();
        Box<S> enclosure = new Box<>(new double[variables], new double[variables], Double.NEGATIVE_INFINITY);
        Arrays.fill(enclosure.lower, Double.POSITIVE_INFINITY);
        Arrays.fill(enclosure.upper, Double.NEGATIVE_INFINITY);
        List<Box<S>> boxes = new ArrayList<>();
        for (double[] numbers : tree.regions()) {
            Box<S> bare = rootOf(numbers, variables);
            int depth = (int) numbers[1];
            S start = store.read(starts);
            int bytes = start == null ? 0 : startBytes.applyAsInt(start);
            Box<S> around = start == null && depth > 0 ? enclosure : null;
            Box<S> box = new Box<>(bare.lower, bare.upper, bare.bound, depth, null, false, start, bytes, around);
            enclosure.widenTo(box);
            boxes.add(box);
        }
        return boxes;
    }

    static <S> Stream<double[]> startsOf(Stream<Box<S>> boxes, WarmStarts<S> store) {
        return boxes.map(box -> store.write(box.start));
    }

    private void widenTo(Box<S> other) {
        for (int j = 0; j < lower.length; j++) {
            lower[j] = Math.min(lower[j], other.lower[j]);
            upper[j] = Math.max(upper[j], other.upper[j]);
        }
    }

    /** The least root that holds two roots. It is this one if that does. */
    Box<S> enclosing(Box<S> other) {
        Box<S> both = new Box<>(lower.clone(), upper.clone(), Double.NEGATIVE_INFINITY);
        both.widenTo(other);
        return Arrays.equals(both.lower, lower) && Arrays.equals(both.upper, upper) ? this : both;
    }

    /** Its bound, depth, lower bounds and upper bounds. */
    @Override
    public double[] toNumbers() {
        int variables = lower.length;
        double[] numbers = new double[2 + 2 * variables];
        numbers[0] = bound;
        numbers[1] = depth;
        System.arraycopy(lower, 0, numbers, 2, variables);
        System.arraycopy(upper, 0, numbers, 2 + variables, variables);
        if (branch != null) {
            numbers[2 + (isUpperPart ? 0 : variables) + branch.variable()] =
                    isUpperPart ? branch.above() : branch.below();
        }
        return numbers;
    }

    void loadInto(Domain domain) {
        domain.reset(lower, upper);
        if (branch != null) {
            branch.apply(isUpperPart, domain);
        }
    }

    @Override
    public double bound() {
        return bound;
    }

    @Override
    public int bytes() {
        return 160 + 16 * lower.length + startBytes;
    }
}
