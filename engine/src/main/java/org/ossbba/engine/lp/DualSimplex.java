package org.ossbba.engine.lp;

import org.jspecify.annotations.Nullable;

/** The bounded dual simplex method with steepest-edge pricing. It perturbs the costs only once it stalls. */
final class DualSimplex {
    private static final double SMALLEST_PIVOT = 1e-9;
    private static final double LAST_RESORT_PIVOT = 2e-11;
    private static final double PERTURBATION = 2e-7;
    private static final int STALL = 25;
    private static final int PRICING_WINDOW = 2000;

    private final Tableau t;
    private final Multipliers multipliers;
    private final LongStep longStep;
    private final Candidates infeasible = new Candidates();
    private double[] savedCost = new double[0];
    private double[] savedReduced = new double[0];
    private double objective;
    private int degenerateSteps;
    private boolean stale;

    DualSimplex(Tableau tableau, Multipliers multipliers) {
        t = tableau;
        this.multipliers = multipliers;
        longStep = new LongStep(tableau);
    }

    /**
     * Phase 1: minimises the dual infeasibility, which is the same method on a program whose bounds are 0 where the
     * true ones are finite and 1 in size where they are not. What remains of it is left for {@link #run} to shift away.
     */
    LpStatus seekDualFeasibility() {
        for (int j = 0; j < t.n + t.m; j++) {
            t.lower[j] = t.lower[j] == Double.NEGATIVE_INFINITY ? -1 : 0;
            t.upper[j] = t.upper[j] == Double.POSITIVE_INFINITY ? 1 : 0;
        }
        t.placeAll();
        LpStatus status = run(Double.POSITIVE_INFINITY, false);
        t.loadBounds();
        if (t.factorised) {
            t.computeDuals();
        }
        return status;
    }

    /**
     * Runs from current reduced costs. OPTIMAL means primal feasible, and optimal for the working costs.
     *
     * @param refined whether the point is current too; computing it again could round away what is to be repaired
     */
    LpStatus run(double cutoff, boolean refined) {
        restart(refined);
        degenerateSteps = 0;
        long first = t.budget.iterations;
        long nextCutoffTest = first;
        long hopeless = first + 10_000 + 100L * (t.n + t.m);
        while (true) {
            if (t.mishaps > Tableau.MOST_MISHAPS || t.budget.iterations > hopeless) {
                return LpStatus.FAILED;
            }
            if (stale || t.factor.isWorn()) {
                if (!t.factorise()) {
                    return LpStatus.STOPPED;
                }
                t.computeDuals();
                restart(false);
            }
            int position = infeasible.best(PRICING_WINDOW, t.random());
            t.budget.work += Math.min(PRICING_WINDOW, infeasible.count);
            if (position < 0) {
                return LpStatus.OPTIMAL;
            }
            if (objective > cutoff * t.costScale && t.budget.iterations >= nextCutoffTest) {
                if (adoptBestMultipliers(cutoff) >= cutoff) {
                    return LpStatus.CUTOFF;
                }
                nextCutoffTest = t.budget.iterations + 3 + (t.budget.iterations - first) / 4;
            }
            if (t.budget.isSpent()) {
                return LpStatus.STOPPED;
            }
            LpStatus verdict = iterate(position);
            if (verdict != null) {
                return verdict;
            }
        }
    }

    /** Adopts the multipliers for the true costs or, if they fall short and those are better, the perturbed ones. */
    double adoptBestMultipliers(double enough) {
        int size = t.n + t.m;
        if (savedCost.length < size) {
            savedCost = new double[t.cost.length];
            savedReduced = new double[t.cost.length];
        }
        System.arraycopy(t.reduced, 0, savedReduced, 0, size);
        t.computeDuals();
        double bound = multipliers.adoptDuals();
        if (t.costsPerturbed && bound < enough) {
            System.arraycopy(t.cost, 0, savedCost, 0, size);
            t.loadCosts();
            t.computeDuals();
            double unperturbed = multipliers.adoptDuals();
            System.arraycopy(savedCost, 0, t.cost, 0, size);
            t.costsPerturbed = true;
            if (unperturbed >= bound) {
                bound = unperturbed;
            } else {
                t.computeDuals();
                multipliers.adoptDuals();
            }
        }
        System.arraycopy(savedReduced, 0, t.reduced, 0, size);
        return bound;
    }

    /** Makes the reduced costs feasible, by a flip where there is a bound and a shift where there is none. */
    private void restart(boolean refined) {
        boolean current = refined;
        for (int j = 0; j < t.n + t.m; j++) {
            if (t.dualInfeasibility(j) > Tableau.DUAL_TOLERANCE) {
                if (t.isBoxed(j)) {
                    t.place(j, t.reduced[j] > 0 ? Tableau.LOWER : Tableau.UPPER);
                    current = false;
                } else {
                    shift(j, -t.reduced[j]);
                }
            }
        }
        if (!current) {
            t.computePrimal();
        }
        objective = t.objective();
        infeasible.reset(t.m);
        for (int i = 0; i < t.m; i++) {
            price(i);
        }
        t.budget.work += 2L * t.n + 4L * t.m;
        stale = false;
    }

    private void shift(int j, double amount) {
        t.cost[j] += amount;
        t.reduced[j] += amount;
        objective += amount * t.x[j];
        t.costsPerturbed = true;
    }

    private void perturb() {
        for (int j = 0; j < t.n + t.m; j++) {
            if (t.status[j] == Tableau.LOWER || t.status[j] == Tableau.UPPER) {
                double amount = PERTURBATION * (1 + Math.abs(t.cost[j])) * t.random();
                shift(j, t.status[j] == Tableau.LOWER ? amount : -amount);
            }
        }
        t.budget.work += 4L * (t.n + t.m);
    }

    private void price(int position) {
        int j = t.head[position];
        double excess = t.primalInfeasibility(j);
        if (excess > 0) {
            infeasible.put(position, excess * excess / t.edgeWeight[j]);
        } else {
            infeasible.remove(position);
        }
    }

    private @Nullable LpStatus iterate(int position) {
        int leaving = t.head[position];
        t.computeInverseRow(position);
        double estimate = t.edgeWeight[leaving];
        double weight = Math.max(1e-12, t.inverseRow.squaredNorm());
        t.edgeWeight[leaving] = weight;
        if (weight > 16 * estimate && infeasible.count > 1) {
            price(position);
            return null;
        }
        boolean above = t.x[leaving] > t.upper[leaving];
        double bound = above ? t.upper[leaving] : t.lower[leaving];
        double excess = t.x[leaving] - bound;
        t.row.compute();
        if (!longStep.choose(excess, t.tolerance[leaving], SMALLEST_PIVOT)) {
            // Phase 1 cannot be infeasible, and the proof is judged on the true bounds.
            if (multipliers.adoptFarkas(Math.signum(excess)) > 0.5 * longStep.remaining) {
                return LpStatus.INFEASIBLE;
            }
            if (t.factor.updates > 0) {
                stale = true;
                return null;
            }
            if (!longStep.choose(excess, t.tolerance[leaving], LAST_RESORT_PIVOT)) {
                return concede(position, Math.abs(excess));
            }
        }
        int entering = t.row.variable[longStep.chosen];
        double pivot = t.row.entry[longStep.chosen];
        t.computeColumn(entering);
        if (!t.pivotsAgree(position, pivot) || (Math.abs(pivot) < 1e-7 && t.factor.updates > 0)) {
            if (t.factor.updates == 0) {
                t.mishaps++;
                t.factor.pivotCautiously();
            }
            stale = true;
            return null;
        }
        if (t.reduced[entering] * pivot * excess < 0) {
            shift(entering, -t.reduced[entering]);
        }
        double dualStep = t.reduced[entering] / pivot;
        boolean degenerate = Math.abs(t.reduced[entering]) <= Tableau.DUAL_TOLERANCE;
        if (!degenerate && longStep.flipCount > 0) {
            flip();
        }
        move(position, entering, bound, weight);
        t.exchange(position, entering, above ? Tableau.UPPER : Tableau.LOWER, dualStep);
        price(position);
        if (degenerate && ++degenerateSteps % (8 * STALL) == STALL) {
            perturb();
        }
        return null;
    }

    /** No variable can enter, yet the proof does not hold up: the infeasibility may be rounding error. */
    private @Nullable LpStatus concede(int position, double excess) {
        double magnitude = 0;
        for (int k = 0; k < t.inverseRow.count; k++) {
            int i = t.inverseRow.index[k];
            SparseLines rows = t.program.rows;
            for (int at = rows.start[i], end = rows.end(i); at < end; at++) {
                magnitude += Math.abs(t.inverseRow.value[i] * rows.value[at] * t.x[rows.index[at]]);
            }
        }
        int leaving = t.head[position];
        if (longStep.remaining > 1e-13 * magnitude + 2 * t.tolerance[leaving]) {
            return LpStatus.INFEASIBLE;
        }
        if (excess > 2 * longStep.remaining
                && longStep.choose(
                        t.x[leaving] > t.upper[leaving] ? excess : -excess, 2 * longStep.remaining, SMALLEST_PIVOT)) {
            t.tolerance[leaving] = 2 * longStep.remaining;
        } else {
            t.tolerance[leaving] = 2 * excess;
        }
        price(position);
        return null;
    }

    private void flip() {
        IndexedVector change = t.scratch;
        change.clear();
        for (int k = 0; k < longStep.flipCount; k++) {
            int j = t.row.variable[longStep.passed[k]];
            double from = t.x[j];
            t.place(j, t.status[j] == Tableau.LOWER ? Tableau.UPPER : Tableau.LOWER);
            t.addColumn(change, j, t.x[j] - from);
            objective += t.reduced[j] * (t.x[j] - from);
        }
        t.factor.solve(change, false);
        for (int k = 0; k < change.count; k++) {
            int i = change.index[k];
            t.x[t.head[i]] -= change.value[i];
            price(i);
        }
        t.budget.work += 4L * change.count;
    }

    /** Takes the leaving variable to its bound, and updates the edge weights as Forrest and Goldfarb do. */
    private void move(int position, int entering, double bound, double weight) {
        IndexedVector column = t.column;
        t.factor.solve(t.inverseRow, false);
        double[] overlap = t.inverseRow.value;
        double inverse = 1 / column.value[position];
        double step = (t.x[t.head[position]] - bound) * inverse;
        for (int k = 0; k < column.count; k++) {
            int i = column.index[k];
            int j = t.head[i];
            double ratio = column.value[i] * inverse;
            double updated = t.edgeWeight[j] + ratio * (ratio * weight - 2 * overlap[i]);
            t.edgeWeight[j] = updated > 1e-4 ? updated : Math.max(1e-4, Math.min(1, t.edgeWeight[j]));
            t.x[j] -= step * column.value[i];
            price(i);
        }
        t.x[entering] += step;
        t.edgeWeight[entering] = Math.max(1e-4, weight * inverse * inverse);
        objective += t.reduced[entering] * step;
        t.budget.work += 8L * column.count;
    }
}
