package org.ossbba.engine.moves;

import java.util.SplittableRandom;
import org.ossbba.engine.problem.Problem;

/**
 * A move that changes one integer, and then a short chain of other variables to mend the rows that it breaks. In an
 * assignment row that is a swap, and with no rows it is a flip.
 */
public final class EjectionChain {
    private static final int LONGEST_CHAIN = 8;
    private static final int SAMPLED_TERMS = 6;

    private final Problem problem;
    private final Violations state;
    private final SplittableRandom random;
    private final int[] integers;
    private final int[] moved = new int[LONGEST_CHAIN];
    private final double[] former = new double[LONGEST_CHAIN];
    private int length;

    /** The problem must have an integer. */
    public EjectionChain(Violations state, SplittableRandom random) {
        this.state = state;
        this.random = random;
        problem = state.problem;
        integers = new int[problem.integers()];
        for (int j = 0, k = 0; k < integers.length; j++) {
            integers[k] = j;
            k += problem.integer()[j] ? 1 : 0;
        }
    }

    /** Returns whether the chain ends at a feasible point whose objective is at most that. */
    public boolean tryMove(double most) {
        int first = integers[random.nextInt(integers.length)];
        Activities at = state.at;
        length = 0;
        boolean up =
                at.x[first] == problem.lower()[first] || (at.x[first] < problem.upper()[first] && random.nextBoolean());
        double to = state.clipped(first, at.x[first] + (up ? 1 : -1));
        int[] entries = at.entriesOf[first];
        if (entries.length == 1
                && at.rowOf[entries[0]] == state.lower.length
                && state.objective() + at.change(entries[0], to - at.x[first]) > most) {
            return false;
        }
        move(first, to);
        while (state.count > 0 && state.count <= 2 * (LONGEST_CHAIN - length)) {
            if (!mend(state.violated[random.nextInt(state.count)])) {
                return false;
            }
        }
        return state.count == 0 && state.objective() <= most;
    }

    /** Of a few variables that can bring a row nearer to its side, moves the one that leaves the fewest rows missed. */
    private boolean mend(int row) {
        Activities at = state.at;
        int size = at.rowStart[row + 1] - at.rowStart[row];
        int start = size == 0 ? 0 : random.nextInt(size);
        int chosen = -1;
        double destination = 0;
        int fewest = Integer.MAX_VALUE;
        for (int k = 0, tried = 0; k < size && tried < SAMPLED_TERMS && fewest >= 0; k++) {
            int e = at.rowStart[row] + (start + k) % size;
            int j = at.variableOf[e];
            double to = hasMoved(j) ? at.x[j] : state.mending(e);
            at.work += 25;
            if (to != at.x[j] && Math.abs(to) < 1e12) {
                tried++;
                int more = moreViolations(j, to - at.x[j]);
                if (more < fewest) {
                    fewest = more;
                    chosen = j;
                    destination = to;
                }
            }
        }
        if (chosen >= 0) {
            move(chosen, destination);
        }
        return chosen >= 0;
    }

    private int moreViolations(int j, double step) {
        Activities at = state.at;
        int more = 0;
        for (int e : at.entriesOf[j]) {
            int i = at.rowOf[e];
            if (i < state.lower.length) {
                more += (state.miss(i, at.value[i] + at.change(e, step)) > 0 ? 1 : 0)
                        - (state.miss(i, at.value[i]) > 0 ? 1 : 0);
            }
        }
        at.work += 10L * at.entriesOf[j].length;
        return more;
    }

    private boolean hasMoved(int j) {
        for (int k = 0; k < length; k++) {
            if (moved[k] == j) {
                return true;
            }
        }
        return false;
    }

    private void move(int j, double to) {
        moved[length] = j;
        former[length++] = state.at.x[j];
        state.move(j, to);
    }

    /** Takes the last move back. */
    public void undo() {
        while (length > 0) {
            length--;
            state.move(moved[length], former[length]);
        }
    }
}
