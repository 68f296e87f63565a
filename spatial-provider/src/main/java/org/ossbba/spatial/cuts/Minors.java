package org.ossbba.spatial.cuts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.ossbba.engine.problem.Problem;
import org.ossbba.engine.run.Run;
import org.ossbba.spatial.formulation.ColumnRequest;
import org.ossbba.spatial.formulation.Columns;

/**
 * Small sets of continuous variables of which every product has a column, once a few are added. They are the cliques of a
 * chordal extension of the graph of products, so on a sparse model they say as much as the whole matrix of products does.
 */
public final class Minors implements ColumnRequest {
    static final String NAME = "minors";

    private static final int MOST_VARIABLES = 8;
    private static final int MOST_SQUARES = 1000;

    final List<List<Integer>> cliques = new ArrayList<>();

    private final boolean wanted;

    private final Map<Integer, Set<Integer>> neighbours = new TreeMap<>();

    public Minors(Run run) {
        wanted = run.statistics().isEnabled(NAME);
    }

    @Override
    public long[] extend(Problem problem, long[] given) {
        for (int k = 0; wanted && k < given.length && neighbours.size() <= MOST_SQUARES; k++) {
            int j = (int) given[k];
            if (given[k] == Columns.pair(j, j) && !problem.integer()[j]) {
                neighbours.put(j, new TreeSet<>());
            }
        }
        // With more products than this, no variable has few neighbours.
        if (!neighbours.isEmpty()
                && neighbours.size() <= MOST_SQUARES
                && given.length <= 20 * MOST_VARIABLES * neighbours.size()) {
            for (long pair : given) {
                link((int) (pair >> Integer.SIZE), (int) pair);
            }
            return eliminate(given);
        }
        return given;
    }

    private boolean link(int i, int j) {
        Set<Integer> ofFirst = neighbours.get(i);
        Set<Integer> ofSecond = neighbours.get(j);
        return i != j && ofFirst != null && ofSecond != null && ofFirst.add(j) && ofSecond.add(i);
    }

    private long[] eliminate(long[] given) {
        List<Long> fill = new ArrayList<>();
        List<Set<Integer>> found = new ArrayList<>();
        for (int next = leastConnected(); next >= 0; next = leastConnected()) {
            Set<Integer> clique = Objects.requireNonNull(neighbours.remove(next));
            for (int i : clique) {
                Objects.requireNonNull(neighbours.get(i)).remove(next);
                for (int j : clique) {
                    if (link(i, j)) {
                        fill.add(Columns.pair(i, j));
                    }
                }
            }
            clique.add(next);
            boolean maximal = clique.size() > 1;
            for (int k = 0; k < found.size() && maximal; k++) {
                maximal = !found.get(k).containsAll(clique);
            }
            if (maximal) {
                found.add(clique);
                cliques.add(List.copyOf(clique));
            }
        }
        int count = given.length;
        long[] pairs = Arrays.copyOf(given, count + fill.size());
        for (long pair : fill) {
            pairs[count++] = pair;
        }
        return pairs;
    }

    /** The variable with the fewest neighbours, or -1 if even that has too many. */
    private int leastConnected() {
        int least = -1;
        int fewest = MOST_VARIABLES;
        for (Map.Entry<Integer, Set<Integer>> entry : neighbours.entrySet()) {
            if (entry.getValue().size() < fewest) {
                fewest = entry.getValue().size();
                least = entry.getKey();
            }
        }
        return least;
    }
}
