package org.ossbba.spatial.symmetry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ossbba.engine.problem.Constraint;
import org.ossbba.engine.problem.Functions;
import org.ossbba.engine.problem.Problem;
import org.ossbba.engine.run.Run;
import org.ossbba.engine.technique.Reformulation;
import org.ossbba.spi.Linear;
import org.ossbba.spi.Quadratic;

/**
 * Schreier-Sims rows. If symmetries map a leader to some other variables, then some optimum has the leader at least as
 * large as each. The next leader's symmetries must leave all earlier leaders in place. Every symmetry is checked term by term.
 */
public final class SymmetryBreaking extends Reformulation<Problem> {
    private static final long MOST_WORK = 30_000_000;
    private static final int LEAST_VARIABLES = 10;

    private final Run run;

    public SymmetryBreaking(Run run) {
        super("symmetry", run);
        this.run = run;
    }

    @Override
    protected Optional<Problem> rewrite(Problem problem) {
        if (run.seeksPointsOnly() || (problem.size() < LEAST_VARIABLES && !tally.isForced())) {
            return Optional.empty();
        }
        Colouring colouring = new Colouring(problem);
        List<Constraint> rows = new ArrayList<>(problem.rows());
        BitSet leaders = new BitSet();
        long[] colours = colouring.first();
        for (int leader = colouring.firstShared(colours);
                leader >= 0 && colouring.work < MOST_WORK;
                leader = colouring.firstShared(colours)) {
            long[] withLeader = colouring.singlingOut(colours, leader);
            BitSet orbit = new BitSet();
            orbit.set(leader);
            List<int[]> generators = new ArrayList<>();
            for (int j = 0; j < colours.length && colouring.work < MOST_WORK; j++) {
                if (colours[j] == colours[leader] && !orbit.get(j)) {
                    run.clock().check();
                    int[] image = match(colouring, withLeader, colouring.singlingOut(colours, j));
                    if (image != null && keeps(image, leaders) && isSymmetry(problem, image, colouring)) {
                        generators.add(image);
                        close(orbit, generators);
                    }
                }
            }
            orbit.clear(leader);
            for (int j = orbit.nextSetBit(0); j >= 0; j = orbit.nextSetBit(j + 1)) {
                rows.add(new Constraint(
                        "a symmetry",
                        0,
                        Quadratic.builder().add(1, leader).add(-1, j).build(),
                        Double.POSITIVE_INFINITY));
            }
            leaders.set(leader);
            colours = withLeader;
        }
        return rows.size() > problem.rows().size() ? Optional.of(problem.withRows(rows)) : Optional.empty();
    }

    /** Singles out pairs until each colour stands for one variable. It does not backtrack, so it can miss a symmetry. */
    private static int @Nullable [] match(Colouring colouring, long[] firstColours, long[] secondColours) {
        long[] from = firstColours;
        long[] to = secondColours;
        while (Arrays.equals(colouring.sorted(from), colouring.sorted(to)) && colouring.work < MOST_WORK) {
            // Variables whose colour is the same on both sides stay in place.
            Map<Long, Integer> moved = new HashMap<>();
            int open = -1;
            for (int j = 0; j < to.length; j++) {
                Integer earlier = from[j] == to[j] ? null : moved.putIfAbsent(to[j], j);
                open = open < 0 && earlier != null ? earlier : open;
            }
            int[] image = new int[from.length];
            int source = -1;
            for (int j = 0; j < from.length; j++) {
                image[j] = from[j] == to[j] ? j : moved.getOrDefault(from[j], j);
                source = source < 0 && open >= 0 && image[j] == open && from[j] != to[j] ? j : source;
            }
            if (source < 0) {
                return image;
            }
            from = colouring.singlingOut(from, source);
            to = colouring.singlingOut(to, open);
        }
        return null;
    }

    private static boolean keeps(int[] image, BitSet leaders) {
        for (int j = leaders.nextSetBit(0); j >= 0; j = leaders.nextSetBit(j + 1)) {
            if (image[j] != j) {
                return false;
            }
        }
        return true;
    }

    private static void close(BitSet orbit, List<int[]> generators) {
        for (int size = 0; size < orbit.cardinality(); ) {
            size = orbit.cardinality();
            for (int[] image : generators) {
                for (int j = orbit.nextSetBit(0); j >= 0; j = orbit.nextSetBit(j + 1)) {
                    orbit.set(image[j]);
                }
            }
        }
    }

    private static boolean isSymmetry(Problem problem, int[] image, Colouring colouring) {
        BitSet reached = new BitSet();
        for (int j = 0; j < image.length; j++) {
            int i = image[j];
            if (problem.lower()[i] == problem.lower()[j]
                    && problem.upper()[i] == problem.upper()[j]
                    && problem.integer()[i] == problem.integer()[j]) {
                reached.set(i);
            }
        }
        Set<List<Object>> before = new HashSet<>();
        Set<List<Object>> after = new HashSet<>();
        for (Constraint row : problem.rows()) {
            if (moves(image, row.body())) {
                before.add(List.of(row.lower() + 0.0, row.body(), row.upper() + 0.0));
                after.add(List.of(row.lower() + 0.0, permuted(row.body(), image), row.upper() + 0.0));
                colouring.work += 2000 + 200L * Functions.terms(row.body());
            }
        }
        colouring.work += 50L * Functions.terms(problem.objective());
        return reached.cardinality() == image.length
                && before.equals(after)
                && permuted(problem.objective(), image).equals(problem.objective());
    }

    private static boolean moves(int[] image, Quadratic function) {
        boolean moves = false;
        for (int k = 0; k < function.linear().size(); k++) {
            moves |= image[function.linear().variable(k)] != function.linear().variable(k);
        }
        for (int k = 0; k < function.size(); k++) {
            moves |= image[function.first(k)] != function.first(k) || image[function.second(k)] != function.second(k);
        }
        return moves;
    }

    private static Quadratic permuted(Quadratic function, int[] image) {
        Linear linear = function.linear();
        Quadratic.Builder sum = Quadratic.builder().constant(linear.constant());
        for (int k = 0; k < linear.size(); k++) {
            sum.add(linear.coefficient(k), image[linear.variable(k)]);
        }
        for (int k = 0; k < function.size(); k++) {
            sum.add(function.coefficient(k), image[function.first(k)], image[function.second(k)]);
        }
        return sum.build();
    }
}
