package org.ossbba.spi.pool;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.ossbba.spi.Model;
import org.ossbba.spi.Options;
import org.ossbba.spi.Solution;

/** The best of the feasible points that it is given, no two of them alike. Not thread-safe. */
public final class Pool {
    /** Objectives this close, against their size, are equal but for rounding. */
    private static final double TIE = 1e-9;

    private final Options options;
    private final double sign;
    private final int size;
    private final Separation separation;
    private final List<Solution> points = new ArrayList<>();

    public Pool(Model model, Options options) {
        this.options = options;
        sign = model.sense().sign();
        size = options.get(Options.POOL_SIZE).intValue();
        separation = new Separation(model, options);
    }

    public static boolean isWanted(Options options) {
        return options.get(Options.POOL_SIZE) > 1;
    }

    /** Whether a point of that objective could get in. */
    public boolean hasRoomFor(double objective) {
        return points.size() < size
                || sign * objective < sign * points.get(size - 1).objective();
    }

    /** Takes a point in, in place of any worse ones like it. */
    public void add(Solution point) {
        int place = 0;
        for (; place < points.size() && sign * points.get(place).objective() <= sign * point.objective(); place++) {
            if (!separation.separates(points.get(place), point)) {
                return;
            }
        }
        points.subList(place, points.size()).removeIf(worse -> !separation.separates(point, worse));
        points.add(place, point);
        if (points.size() > size) {
            points.remove(size);
        }
    }

    /** Best first. */
    public List<Solution> points() {
        return List.copyOf(points);
    }

    /** A result's pool: its own point, and then the best of the others that lie within the pool's gaps and do not beat it. */
    public List<Solution> choose(Solution first, List<Solution> others) {
        List<Solution> chosen = new ArrayList<>(List.of(first));
        for (Solution other : sorted(others)) {
            if (chosen.size() < size && !beats(other, first) && admits(chosen, other)) {
                chosen.add(other);
            }
        }
        return List.copyOf(chosen);
    }

    public List<Solution> sorted(List<Solution> candidates) {
        return candidates.stream()
                .sorted(Comparator.comparingDouble(point -> sign * point.objective()))
                .toList();
    }

    /** Whether a point is better by more than rounding. */
    public boolean beats(Solution point, Solution other) {
        return sign * (other.objective() - point.objective()) > TIE * Math.abs(other.objective());
    }

    /** Whether a point is within the gaps of the first that was chosen, and unlike all of them. */
    boolean admits(List<Solution> chosen, Solution point) {
        double best = chosen.get(0).objective();
        double share = options.get(Options.POOL_GAP);
        double gap = Math.min(
                options.get(Options.POOL_ABSOLUTE_GAP), Double.isInfinite(share) ? share : share * Math.abs(best));
        // Even a gap of 0 is meant to admit other optima, whose values the search knows only so well.
        return sign * (point.objective() - best) <= gap + options.get(Options.ABSOLUTE_GAP) + TIE * Math.abs(best)
                && chosen.stream().allMatch(other -> separation.separates(other, point));
    }
}
