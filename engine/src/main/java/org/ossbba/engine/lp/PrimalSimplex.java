package org.ossbba.engine.lp;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The bounded primal simplex method from a feasible basis, with partial Devex pricing and Harris's ratio test. Where
 * feasibility slips it moves the working bound, and leaves the repair to the dual method.
 */
final class PrimalSimplex {
    private static final double SMALLEST_PIVOT = 1e-9;
    private static final double PERTURBATION = 2e-7;
    private static final int STALL = 40;
    private static final int PRICING_WINDOW = 1000;

    /** After UNBOUNDED, this variable moves in {@link #direction} and the tableau's column says how the basis follows. */
    int entering;

    double direction;

    private final Tableau t;
    private final Candidates attractive = new Candidates();
    private double[] weight = new double[0];
    private int degenerateSteps;
    private boolean stale;

    PrimalSimplex(Tableau tableau) {
        t = tableau;
    }

    /** Runs from a current point and reduced costs. OPTIMAL means optimal for the working bounds. */
    LpStatus run() {
        if (weight.length < t.n + t.m) {
            weight = new double[t.x.length];
        }
        resetWeights();
        stale = false;
        degenerateSteps = 0;
        long hopeless = t.budget.iterations + 10_000 + 100L * (t.n + t.m);
        while (true) {
            if (t.mishaps > Tableau.MOST_MISHAPS || t.budget.iterations > hopeless) {
                return LpStatus.FAILED;
            }
            if (stale || t.factor.isWorn()) {
                if (!t.factorise()) {
                    return LpStatus.STOPPED;
                }
                t.computePrimal();
                t.computeDuals();
                priceAll();
                stale = false;
            }
            entering = attractive.best(PRICING_WINDOW, t.random());
            t.budget.work += Math.min(PRICING_WINDOW, attractive.count);
            if (entering < 0) {
                return LpStatus.OPTIMAL;
            }
            if (t.budget.isSpent()) {
                return LpStatus.STOPPED;
            }
            LpStatus verdict = iterate();
            if (verdict != null) {
                return verdict;
            }
        }
    }

    private void resetWeights() {
        Arrays.fill(weight, 0, t.n + t.m, 1);
        priceAll();
    }

    private void priceAll() {
        attractive.reset(t.n + t.m);
        for (int j = 0; j < t.n + t.m; j++) {
            price(j);
        }
        t.budget.work += 2L * (t.n + t.m);
    }

    private void price(int j) {
        double gain = t.dualInfeasibility(j);
        if (gain > Tableau.DUAL_TOLERANCE) {
            attractive.put(j, gain * gain / weight[j]);
        } else {
            attractive.remove(j);
        }
    }

    private @Nullable LpStatus iterate() {
        direction = -Math.signum(t.reduced[entering]);
        t.computeColumn(entering);
        double range = t.upper[entering] - t.lower[entering];
        int position = ratioTest(range, SMALLEST_PIVOT);
        if (position < 0 && range == Double.POSITIVE_INFINITY) {
            if (t.factor.updates > 0) {
                stale = true;
                return null;
            }
            position = ratioTest(range, 2e-11);
            if (position < 0) {
                return LpStatus.UNBOUNDED;
            }
        }
        if (position < 0) {
            move(range);
            t.place(entering, direction > 0 ? Tableau.UPPER : Tableau.LOWER);
            attractive.remove(entering);
            t.budget.iterations++;
        } else {
            pivot(position);
        }
        return null;
    }

    /** Returns the position that blocks the step, or -1 if none does before the entering variable's own bound. */
    private int ratioTest(double range, double smallestPivot) {
        IndexedVector column = t.column;
        double limit = Double.POSITIVE_INFINITY;
        for (int k = 0; k < column.count; k++) {
            int i = column.index[k];
            double size = Math.abs(column.value[i]);
            if (size > smallestPivot) {
                double reach = room(i) + 0.5 * t.tolerance[t.head[i]];
                if (reach < limit * size) {
                    limit = reach / size;
                }
            }
        }
        t.budget.work += 6L * column.count;
        if (range <= limit) {
            return -1;
        }
        int position = -1;
        double largest = smallestPivot;
        for (int k = 0; k < column.count; k++) {
            int i = column.index[k];
            double size = Math.abs(column.value[i]);
            if (size > largest && room(i) / size <= limit) {
                largest = size;
                position = i;
            }
        }
        return position;
    }

    private double room(int position) {
        int j = t.head[position];
        double room = direction * t.column.value[position] > 0 ? t.x[j] - t.lower[j] : t.upper[j] - t.x[j];
        return room > 0 ? room : 0;
    }

    private void move(double length) {
        double step = direction * length;
        for (int k = 0; k < t.column.count; k++) {
            int i = t.column.index[k];
            t.x[t.head[i]] -= step * t.column.value[i];
        }
        t.x[entering] += step;
    }

    private void pivot(int position) {
        t.computeInverseRow(position);
        double pivot = t.column.value[position];
        double fromRow = entering < t.n
                ? t.program.columns.dot(entering, t.inverseRow.value)
                : -t.inverseRow.value[entering - t.n];
        if (!t.pivotsAgree(position, fromRow) || (Math.abs(pivot) < 1e-7 && t.factor.updates > 0)) {
            if (t.factor.updates == 0) {
                t.mishaps++;
                t.factor.pivotCautiously();
            }
            stale = true;
            return;
        }
        t.row.compute();
        int leaving = t.head[position];
        boolean falls = direction * pivot > 0;
        double room = room(position);
        if (room == 0) {
            double[] bound = falls ? t.lower : t.upper;
            t.boundsPerturbed |= bound[leaving] != t.x[leaving];
            if (t.lower[leaving] == t.upper[leaving]) {
                t.lower[leaving] = t.x[leaving];
                t.upper[leaving] = t.x[leaving];
            }
            bound[leaving] = t.x[leaving];
        }
        move(room / Math.abs(pivot));
        t.exchange(position, entering, falls ? Tableau.LOWER : Tableau.UPPER, t.reduced[entering] / pivot);
        t.edgeWeight[entering] = 1;
        double reference = weight[entering] / (pivot * pivot);
        for (int k = 0; k < t.row.size; k++) {
            int j = t.row.variable[k];
            double candidate = reference * t.row.entry[k] * t.row.entry[k];
            weight[j] = candidate > weight[j] ? candidate : weight[j];
            price(j);
        }
        t.budget.work += 5L * t.row.size;
        weight[leaving] = Math.max(1, reference);
        price(leaving);
        // A Devex weight estimates a part of the column's squared norm, so far above the whole it has gone astray.
        if (weight[entering] > 9 * (1 + t.column.squaredNorm())) {
            resetWeights();
        }
        if (room <= t.tolerance[leaving] && ++degenerateSteps % (4 * STALL) == STALL) {
            perturb();
        }
    }

    private void perturb() {
        for (int i = 0; i < t.m; i++) {
            int j = t.head[i];
            double amount = PERTURBATION * (1 + Math.abs(t.x[j])) * t.random();
            if (t.x[j] - t.lower[j] < amount) {
                t.lower[j] -= amount;
            }
            if (t.upper[j] - t.x[j] < amount) {
                t.upper[j] += amount;
            }
        }
        t.boundsPerturbed = true;
    }
}
