package org.ossbba.engine.lp;

/**
 * The dual ratio test. It passes the breakpoints of boxed variables for as long as the dual objective still rises, and
 * takes a large pivot among those that Harris's tolerance allows.
 */
final class LongStep {
    private static final double TOLERANCE = 0.5 * Tableau.DUAL_TOLERANCE;

    /** The entering variable's place in the pivot row. */
    int chosen;
    /** The first {@link #flipCount} of these places in the pivot row change their bound. */
    int[] passed = new int[0];

    int flipCount;
    /** The infeasibility that is left when no variable can enter. */
    double remaining;

    private final Tableau tableau;
    private int[] heap = new int[0];
    private double[] ratio = new double[0];
    private int size;

    LongStep(Tableau tableau) {
        this.tableau = tableau;
    }

    /**
     * Chooses for a leaving variable that is {@code excess} above its upper bound, or below its lower one if negative.
     * Returns false if the dual is unbounded.
     */
    boolean choose(double excess, double tolerance, double smallestPivot) {
        Tableau t = tableau;
        double slope = Math.abs(excess);
        collect(Math.signum(excess), slope, smallestPivot);
        int count = 0;
        double largest = 0;
        while (size > 0 && slope > tolerance) {
            int k = pop();
            int j = t.row.variable[k];
            double pivot = Math.abs(t.row.entry[k]);
            passed[count++] = k;
            slope -= pivot * (t.upper[j] - t.lower[j]);
            largest = Math.max(largest, pivot);
        }
        if (count == 0 || slope > tolerance) {
            remaining = slope;
            return false;
        }
        flipCount = count - 1;
        chosen = passed[flipCount];
        double best = Math.abs(t.row.entry[chosen]);
        double limit = (slack(chosen, excess) + TOLERANCE) / best;
        while (size > 0 && ratio[0] <= limit) {
            int k = pop();
            double pivot = Math.abs(t.row.entry[k]);
            limit = Math.min(limit, (slack(k, excess) + TOLERANCE) / pivot);
            if (pivot > best) {
                best = pivot;
                chosen = k;
            }
        }
        // A shorter step is better than a pivot much smaller than one already passed.
        double enough = 0.1 * Math.min(1, largest);
        while (Math.abs(t.row.entry[chosen]) < enough) {
            chosen = passed[--flipCount];
        }
        t.budget.work += 2L * t.row.size + 20L * count;
        return true;
    }

    private double slack(int k, double excess) {
        double reduced = tableau.reduced[tableau.row.variable[k]];
        return Math.max(0, tableau.row.entry[k] * excess > 0 ? reduced : -reduced);
    }

    /** Makes a heap of the breakpoints, but for those behind one that alone ends the step. */
    private void collect(double sign, double slope, double smallestPivot) {
        Tableau t = tableau;
        if (heap.length < t.row.size) {
            heap = new int[t.row.variable.length];
            passed = new int[heap.length];
            ratio = new double[heap.length];
        }
        int count = 0;
        for (int k = 0; k < t.row.size; k++) {
            double entry = sign * t.row.entry[k];
            // LOWER, UPPER and FREE are the bits of the directions in which a variable can move.
            int direction = (entry > smallestPivot ? Tableau.LOWER : 0) | (entry < -smallestPivot ? Tableau.UPPER : 0);
            passed[count] = k;
            count += ((t.status[t.row.variable[k]] & direction) + 3) >> 2;
        }
        double limit = Double.POSITIVE_INFINITY;
        int near = 0;
        for (int c = 0; c < count; c++) {
            int k = passed[c];
            int j = t.row.variable[k];
            double step = t.reduced[j] / (sign * t.row.entry[k]);
            if (step <= limit) {
                double pivot = Math.abs(t.row.entry[k]);
                step = Math.max(0, step);
                heap[near] = k;
                ratio[near++] = step;
                if (pivot * (t.upper[j] - t.lower[j]) >= slope) {
                    limit = Math.min(limit, step + TOLERANCE / pivot);
                }
            }
        }
        size = 0;
        for (int c = 0; c < near; c++) {
            if (ratio[c] <= limit) {
                heap[size] = heap[c];
                ratio[size++] = ratio[c];
            }
        }
        for (int at = size / 2 - 1; at >= 0; at--) {
            sink(at, heap[at], ratio[at]);
        }
    }

    private int pop() {
        int top = heap[0];
        size--;
        sink(0, heap[size], ratio[size]);
        return top;
    }

    private void sink(int from, int k, double key) {
        int at = from;
        for (int child = 2 * at + 1; child < size; child = 2 * at + 1) {
            if (child + 1 < size && ratio[child + 1] < ratio[child]) {
                child++;
            }
            if (ratio[child] >= key) {
                break;
            }
            heap[at] = heap[child];
            ratio[at] = ratio[child];
            at = child;
        }
        heap[at] = k;
        ratio[at] = key;
    }
}
