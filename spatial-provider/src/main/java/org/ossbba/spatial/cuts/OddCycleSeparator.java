package org.ossbba.spatial.cuts;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.PriorityQueue;
import java.util.Set;
import org.ossbba.engine.technique.Node;
import org.ossbba.engine.technique.Schedule;
import org.ossbba.spatial.relaxation.Cut;

/** Finds violated {@link OddCycle}s as shortest paths between the two copies of a variable in a doubled graph. */
public final class OddCycleSeparator extends LinearSeparator {
    private static final long MOST_WORK = 40_000_000;
    /** Added to each edge, so that of two cycles that are violated alike the shorter wins. */
    private static final double EDGE_COST = 1e-3;

    /** For each product, its value with both variables scaled to [-1, 1]; NaN if it is no edge. */
    private final double[] scaled;

    private final double[] distance;
    private final int[] previous;
    private int nextSource;
    private long work;

    private record Reached(int node, double distance) implements Comparable<Reached> {
        @Override
        public int compareTo(Reached other) {
            return Double.compare(distance, other.distance);
        }
    }

    public OddCycleSeparator(CutSelector selector) {
        super("odd-cycles", new Schedule.WhilePaying(), selector);
        scaled = new double[columns.size()];
        distance = new double[2 * columns.variables];
        previous = new int[2 * columns.variables];
    }

    @Override
    protected int findCuts(Node node) {
        for (int c = columns.variables; c < columns.size(); c++) {
            int i = columns.first[c];
            int j = columns.second[c];
            double centred = point[c] - centre(i) * point[j] - centre(j) * point[i] + centre(i) * centre(j);
            scaled[c] = i != j && isInside(i) && isInside(j)
                    ? Math.max(-1, Math.min(1, centred / (radius(i) * radius(j))))
                    : Double.NaN;
        }
        int found = 0;
        Set<BitSet> seen = new HashSet<>();
        work = 0;
        for (int k = 0; k < columns.variables && work < MOST_WORK; k++) {
            nextSource = (nextSource + 1) % columns.variables;
            if (columns.partners[nextSource].length > 1 && isInside(nextSource) && hasShortPath(nextSource)) {
                found += considerCycle(nextSource, seen);
            }
        }
        relaxation.count(work + 30L * columns.size());
        return found;
    }

    private double centre(int j) {
        return (relaxation.lower[j] + relaxation.upper[j]) / 2;
    }

    private double radius(int j) {
        return (relaxation.upper[j] - relaxation.lower[j]) / 2;
    }

    /** At a bound the envelopes are exact, and imply every cycle through the variable. */
    private boolean isInside(int j) {
        return Math.abs(point[j] - centre(j)) < 0.999 * radius(j);
    }

    private boolean hasShortPath(int source) {
        Arrays.fill(distance, 1.98);
        work += distance.length;
        PriorityQueue<Reached> queue = new PriorityQueue<>();
        distance[2 * source] = 0;
        queue.add(new Reached(2 * source, 0));
        while (!queue.isEmpty()) {
            Reached reached = queue.remove();
            int node = reached.node;
            if (node == 2 * source + 1) {
                return true;
            }
            int[] partners = columns.partners[node / 2];
            work += 100 + 20L * partners.length;
            for (int k = 0; k < 2 * partners.length && reached.distance == distance[node]; k++) {
                // An edge with a positive sign crosses to the other copy.
                int crossing = k % 2;
                int next = 2 * partners[k / 2] + (node % 2 ^ crossing);
                double product = scaled[columns.products[node / 2][k / 2]];
                double through = reached.distance + EDGE_COST + (crossing == 1 ? 1 + product : 1 - product);
                if (through < distance[next]) {
                    distance[next] = through;
                    previous[next] = node;
                    queue.add(new Reached(next, through));
                }
            }
        }
        return false;
    }

    private int considerCycle(int source, Set<BitSet> seen) {
        int[] variables = new int[columns.variables];
        boolean[] positive = new boolean[columns.variables];
        BitSet members = new BitSet();
        int length = 0;
        for (int node = 2 * source + 1; node != 2 * source; node = previous[node]) {
            if (members.get(node / 2)) {
                return 0;
            }
            members.set(node / 2);
            variables[length] = node / 2;
            positive[length++] = node % 2 != previous[node] % 2;
        }
        if (length < 3 || !seen.add(members)) {
            return 0;
        }
        Cut cycle = new OddCycle(Arrays.copyOf(variables, length), Arrays.copyOf(positive, length));
        return selector.consider(cycle, CutSelector.LEAST_DEPTH);
    }
}
