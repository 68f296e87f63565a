package org.ossbba.engine.local;

import java.util.Arrays;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;
import org.ossbba.engine.limits.Budget;

/**
 * A fill-reducing order by approximate minimum degree. An eliminated node stands for the clique of its neighbours, so
 * the graph never grows. Nodes with very many neighbours go last without taking part.
 */
final class MinimumDegree {
    private final int size;
    private final int[][] neighbours;
    private final int[] neighbourCount;
    private final int[][] cliques;
    private final int[] cliqueCount;
    private final int[] degree;
    private final boolean[] gone;
    private final int[] mark;
    /** For a clique, how many of its members are outside the newest one. */
    private final int[] outside;

    private final int[] scratch;
    private final PriorityQueue<Long> queue = new PriorityQueue<>();

    /** Takes distinct edges; those from a node to itself are ignored. */
    MinimumDegree(int size, int[] from, int[] to, int edges) {
        this.size = size;
        neighbours = new int[size][];
        neighbourCount = new int[size];
        cliques = new int[size][2];
        cliqueCount = new int[size];
        degree = new int[size];
        gone = new boolean[size];
        mark = new int[size];
        outside = new int[size];
        scratch = new int[size];
        for (int k = 0; k < edges; k++) {
            if (from[k] != to[k]) {
                degree[from[k]]++;
                degree[to[k]]++;
            }
        }
        for (int i = 0; i < size; i++) {
            neighbours[i] = new int[degree[i]];
            gone[i] = degree[i] > 10 * Math.sqrt(size);
        }
        for (int k = 0; k < edges; k++) {
            if (from[k] != to[k] && !gone[from[k]] && !gone[to[k]]) {
                neighbours[from[k]][neighbourCount[from[k]]++] = to[k];
                neighbours[to[k]][neighbourCount[to[k]]++] = from[k];
            }
        }
    }

    /** Returns the nodes in the order of elimination, or null if the budget ran out. */
    int @Nullable [] order(Budget budget) {
        int[] order = new int[size];
        int open = size;
        for (int i = size - 1; i >= 0; i--) {
            if (gone[i]) {
                order[--open] = i;
            } else {
                degree[i] = neighbourCount[i];
                queue.add((long) degree[i] << 32 | i);
            }
        }
        int done = 0;
        boolean complete = false;
        while (done < open) {
            long entry = queue.remove();
            int node = (int) entry;
            if (gone[node] || degree[node] != entry >> 32) {
                continue;
            }
            gone[node] = true;
            order[done++] = node;
            if (!complete) {
                budget.work += eliminate(node, done, open - done);
                complete = neighbourCount[node] == open - done;
                if (budget.isSpent()) {
                    return null;
                }
            }
        }
        return order;
    }

    /** Turns a node's neighbour list into the members of its clique, which absorbs those that the node was in. */
    private long eliminate(int node, int stamp, int remaining) {
        int members = gather(node, stamp, 0);
        for (int k = 0; k < cliqueCount[node]; k++) {
            members = gather(cliques[node][k], stamp, members);
        }
        neighbours[node] = Arrays.copyOf(scratch, members);
        neighbourCount[node] = members;
        long work = 0;
        for (int member : neighbours[node]) {
            for (int k = 0; k < cliqueCount[member]; k++) {
                int clique = cliques[member][k];
                if (mark[clique] != stamp) {
                    mark[clique] = stamp;
                    outside[clique] = neighbourCount[clique];
                }
                outside[clique]--;
            }
            work += 60 + 2L * cliqueCount[member] + neighbourCount[member];
        }
        for (int member : neighbours[node]) {
            int estimate = Math.min(remaining - 1, members - 1 + prune(member, stamp));
            if (cliqueCount[member] == cliques[member].length) {
                cliques[member] = Arrays.copyOf(cliques[member], 2 * cliqueCount[member]);
            }
            cliques[member][cliqueCount[member]++] = node;
            if (estimate != degree[member]) {
                degree[member] = estimate;
                queue.add((long) estimate << 32 | member);
            }
        }
        return work;
    }

    private int gather(int list, int stamp, int known) {
        int members = known;
        for (int k = 0; k < neighbourCount[list]; k++) {
            int other = neighbours[list][k];
            if (!gone[other] && mark[other] != stamp) {
                mark[other] = stamp;
                scratch[members++] = other;
            }
        }
        neighbourCount[list] = 0;
        return members;
    }

    /** Drops what the newest clique covers, and returns a bound on the neighbours outside it. */
    private int prune(int member, int stamp) {
        int kept = 0;
        for (int k = 0; k < neighbourCount[member]; k++) {
            int other = neighbours[member][k];
            if (!gone[other] && mark[other] != stamp) {
                neighbours[member][kept++] = other;
            }
        }
        neighbourCount[member] = kept;
        long others = kept;
        kept = 0;
        for (int k = 0; k < cliqueCount[member]; k++) {
            int clique = cliques[member][k];
            if (outside[clique] > 0) {
                cliques[member][kept++] = clique;
                others += outside[clique];
            }
        }
        cliqueCount[member] = kept;
        return (int) Math.min(size, others);
    }
}
