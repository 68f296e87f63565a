package org.ossbba.spatial.heuristics;

import java.util.Arrays;
import java.util.BitSet;
import java.util.PriorityQueue;
import org.ossbba.engine.moves.Activities;
import org.ossbba.engine.run.Incumbent;

/** Fixes the incumbent's integers but for those that the rows link most closely to a random variable. */
public final class Vicinity extends Neighbourhood {

    private record Reached(int node, double distance) implements Comparable<Reached> {
        @Override
        public int compareTo(Reached other) {
            return Double.compare(distance, other.distance);
        }
    }

    public Vicinity(LocalSearch search, NestedSearch nested) {
        super("vicinity", 0.15, search, nested);
    }

    @Override
    boolean narrow(double free, Incumbent incumbent) {
        if (!incumbent.exists() || !problem.hasIntegers()) {
            return false;
        }
        int[] integers = fixings.integersBy(distances(search.violations().at));
        for (int k = (int) (free * integers.length) + 1; k < integers.length; k++) {
            fixings.fix(integers[k], incumbent.point()[integers[k]]);
        }
        return true;
    }

    /** Shortest paths, on which a long row is a long step, since it says little about which variables belong together. */
    private double[] distances(Activities rows) {
        double[] distance = new double[problem.size()];
        Arrays.fill(distance, Double.POSITIVE_INFINITY);
        BitSet seenRows = new BitSet();
        seenRows.set(problem.rows().size());
        PriorityQueue<Reached> queue = new PriorityQueue<>();
        int next = search.random.nextInt(problem.size());
        for (double far = 0; next >= 0; ) {
            distance[next] = far;
            for (int e : rows.entriesOf[next]) {
                int i = rows.rowOf[e];
                if (!seenRows.get(i)) {
                    seenRows.set(i);
                    double length = Math.sqrt(rows.rowStart[i + 1] - rows.rowStart[i]);
                    queue.add(new Reached(i, far + length * search.random.nextDouble(0.5, 1.5)));
                }
            }
            next = -1;
            while (next < 0 && !queue.isEmpty()) {
                Reached row = queue.element();
                for (int e = rows.rowStart[row.node]; e < rows.rowStart[row.node + 1] && next < 0; e++) {
                    next = distance[rows.variableOf[e]] == Double.POSITIVE_INFINITY ? rows.variableOf[e] : -1;
                }
                far = row.distance;
                if (next < 0) {
                    queue.remove();
                }
            }
        }
        search.count(60L * rows.slope.length);
        return distance;
    }
}
