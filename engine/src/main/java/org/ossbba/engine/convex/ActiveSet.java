package org.ossbba.engine.convex;

import org.ossbba.engine.algebra.Kernels;
import org.ossbba.engine.limits.Clock;

/**
 * A warm-started active-set method for convex quadratic and linear programs, in the units of a {@link KktMatrix}.
 *
 * <p>Each variable and row has an activity and a reduced cost. It is either loose, with no reduced cost, or held at a
 * bound. The working set then gives every other value: the <em>target</em>. The method also keeps <em>current</em>
 * values that lie strictly inside their limits, and so are optimal for a nearby problem. It moves them towards the
 * target, and the first to reach a limit changes sides. One such homotopy serves new costs, new bounds and cold starts,
 * and its random offsets break the ties of degenerate programs. Where the Hessian is singular, two change sides at once,
 * which is a simplex step. In large programs, many change at once when the {@link LeapRule} says so.
 */
final class ActiveSet {
    /** How far inside their limits activities start. Deep inside, the most violated tend to block first. */
    private static final double OFFSET = 0.45;
    /** The same for reduced costs, whose true values are the better guide. */
    private static final double DUAL_OFFSET = 0.001;

    private static final double SMALL_CURVATURE = 1e-8;
    private static final double NO_CURVATURE = 1e-14;
    private static final double SMALL_PIVOT = 1e-9;
    private static final double INACCURATE = 1e-9;
    private static final int PIVOTS_BETWEEN_REFRESHES = 60;

    final double[] lower;
    final double[] upper;
    final double[] cost;
    final double[] primalTolerance;
    /** An error in the objective that is surely harmless. */
    double harmless;

    private final int n;
    private final int size;
    private final KktInverse inverse;
    private final Homotopy path;
    private final LeapRule leaps = new LeapRule();
    private final Clock clock;
    private final boolean[] loose;
    /** A held index's activity. */
    private final double[] held;
    /** A loose index's activity or a held one's reduced cost: its dependent value. */
    private final double[] target;

    private final double[] current;
    /** The limits of the dependent value. */
    private final double[] floor;

    private final double[] ceiling;

    private final double[] response;
    private final double[] partnerResponse;
    private final double[] column;
    private final double[] partnerColumn;
    private final boolean[] wanted;

    private double objective;
    private double dualScale;

    private int sinceRefresh;
    private int sinceInversion;
    private long pivots;
    private boolean stale;

    ActiveSet(double[][] matrix, int variables, boolean hasHessian, boolean isCopy, Clock clock) {
        this.clock = clock;
        n = variables;
        size = matrix.length;
        inverse = new KktInverse(matrix, variables, hasHessian, isCopy, clock.parallel());
        lower = new double[size];
        upper = new double[size];
        cost = new double[size];
        primalTolerance = new double[size];
        loose = new boolean[size];
        held = new double[size];
        path = new Homotopy(size);
        target = path.target;
        current = path.current;
        floor = path.floor;
        ceiling = path.ceiling;
        response = new double[size];
        partnerResponse = new double[size];
        column = new double[size];
        partnerColumn = new double[size];
        wanted = new boolean[size];

        restartAt(new double[n]);
    }

    /** Holds every variable near the given value and no row. */
    void restartAt(double[] point) {
        for (int i = 0; i < size; i++) {
            loose[i] = i >= n;
            held[i] = i < n && Double.isFinite(point[i]) ? point[i] : 0;
            target[i] = 0;
            current[i] = 0;
            floor[i] = 0;
            ceiling[i] = 0;
        }
        stale = true;
    }

    /** Takes over another's working set, on the same matrix. */
    void copyFrom(ActiveSet other) {
        System.arraycopy(other.loose, 0, loose, 0, size);
        System.arraycopy(other.held, 0, held, 0, size);
        path.copyFrom(other.path);
        inverse.copyFrom(other.inverse);
        stale = other.stale;
        sinceInversion = other.sinceInversion;
    }

    /** Notes that the matrix has changed. */
    void invalidate() {
        stale = true;
    }

    ConvexSolver.Claim solve(double cutoff) {
        if (stale) {
            invert();
        }
        begin();
        leaps.beginSolve();
        for (int step = 0; step < 200 + 30 * size; step++) {
            if (step % 16 == 15 || size > 1000) {
                clock.check();
            }
            if (step % (3 * size + 50) == 3 * size + 49) {
                // So many steps mean a cycle among ties, which other offsets break.
                path.shuffleOffsets(step);
                begin();
            }
            int blocking = path.advance();
            if (blocking < 0 && sinceRefresh <= PIVOTS_BETWEEN_REFRESHES / 4) {
                return Double.isFinite(objective) ? ConvexSolver.Claim.MODEL_OPTIMUM : ConvexSolver.Claim.FAILED;
            }
            // The target is stationary, so its value less the worst that wrong signs can do is a dual bound.
            if (blocking >= 0 && objective - path.weightedMiss(loose, lower, upper) >= cutoff) {
                return ConvexSolver.Claim.ON_THE_WAY;
            }
            if (blocking >= 0 && leaps.isDue(path.outsideCount(), inverse.count())) {
                leap();
                continue;
            }
            if (blocking < 0 || sinceRefresh > PIVOTS_BETWEEN_REFRESHES) {
                refresh();
                continue;
            }
            respond(blocking, response, column);
            if (inverse.error() > INACCURATE && sinceInversion > 0) {
                invert();
                begin();
            } else if (!changeSides(blocking)) {
                if (sinceRefresh == 0) {
                    return loose[blocking] ? proveInfeasible(blocking) : ConvexSolver.Claim.UNBOUNDED;
                }
                refresh();
            }
        }
        return ConvexSolver.Claim.FAILED;
    }

    /** The cost that would keep an index where it is without any bound. */
    double slope(int index) {
        return cost[index] - (loose[index] ? 0 : target[index]);
    }

    double activity(int index) {
        return loose[index] ? target[index] : held[index];
    }

    /** A row's weight in the Lagrangian; after infeasibility, in the proof. */
    double multiplier(int row, boolean infeasible) {
        if (infeasible) {
            return -partnerColumn[row];
        }
        double multiplier = slope(row);
        // Noise on a column with no other terms would count as a real slope.
        return Math.abs(multiplier) < 1e-15 * dualScale ? 0 : multiplier;
    }

    int members() {
        return inverse.count();
    }

    long pivots() {
        return pivots;
    }

    long work() {
        return inverse.work + 12L * size * pivots;
    }

    private void invert() {
        for (int i = 0; i < size; i++) {
            wanted[i] = loose[i] == (i < n);
        }
        inverse.invert(wanted, clock);
        for (int i = 0; i < size; i++) {
            if (wanted[i] && !inverse.isMember(i)) {
                double activity = loose[i] ? current[i] : held[i];
                loose[i] = !loose[i];
                held[i] = activity;
                current[i] = loose[i] ? activity : 0;
                target[i] = current[i];
                floor[i] = 0;
                ceiling[i] = 0;
            }
        }
        stale = false;
        sinceInversion = 0;
    }

    /** Fits the working set to the new data, and moves the current values strictly inside their limits. */
    private void begin() {
        for (int i = 0; i < size; i++) {
            if (loose[i]) {
                floor[i] = lower[i];
                ceiling[i] = upper[i];
            } else {
                hold(i, placeToHold(i));
            }
        }
        refresh();
        if (inverse.error() > INACCURATE && sinceInversion > 0) {
            invert();
            begin();
            return;
        }
        for (int i = 0; i < size; i++) {
            path.moveInside(i, loose[i] ? OFFSET : DUAL_OFFSET, loose[i] ? 1 : dualScale);
        }
    }

    private double placeToHold(int i) {
        // The old limits of the reduced cost tell where it was held.
        double side = floor[i] == 0 && ceiling[i] == 0
                ? (Math.abs(lower[i] - held[i]) <= Math.abs(upper[i] - held[i]) ? 1 : -1)
                : floor[i] == 0 ? 1 : ceiling[i] == 0 ? -1 : target[i];
        double bound = side >= 0 ? lower[i] : upper[i];
        boolean pinned = floor[i] == 0 && ceiling[i] == 0;
        return Double.isFinite(bound) && !(pinned && Math.abs(bound - held[i]) > 1e3)
                ? bound
                : Homotopy.clamp(held[i], lower[i], upper[i]);
    }

    /** Between its bounds an index is only pinned, and must move as soon as it has any reduced cost. */
    private void hold(int i, double activity) {
        loose[i] = false;
        held[i] = activity;
        floor[i] = activity >= upper[i] ? Double.NEGATIVE_INFINITY : 0;
        ceiling[i] = activity <= lower[i] ? Double.POSITIVE_INFINITY : 0;
    }

    /** Recomputes the target from the matrix, which is also a step of iterative refinement. */
    private void refresh() {
        double[] v = response;
        double[] w = partnerResponse;
        double[] wantedW = column;
        for (int i = 0; i < size; i++) {
            v[i] = i < n ? activity(i) : cost[i] - (loose[i] ? 0 : target[i]);
            wantedW[i] = i < n ? -cost[i] : held[i];
            w[i] = 0;
        }
        inverse.multiply(v, w);
        inverse.correct(v, w, wantedW);
        double twice = 0;
        double largest = Double.MIN_NORMAL;
        for (int i = 0; i < size; i++) {
            if (loose[i]) {
                target[i] = i < n ? v[i] : w[i];
                twice += cost[i] * target[i];
            } else {
                target[i] = i < n ? w[i] + cost[i] : cost[i] - v[i];
                twice += (cost[i] + target[i]) * held[i];
            }
            double term = Math.abs(cost[i]) + Math.abs(i < n ? w[i] : v[i]);
            largest = term > largest ? term : largest;
        }
        objective = twice / 2;
        dualScale = largest;
        for (int i = 0; i < size; i++) {
            setTolerance(i);
        }
        sinceRefresh = 0;
        inverse.work += 20L * size;
    }

    private void setTolerance(int i) {
        path.tolerance[i] = loose[i]
                ? primalTolerance[i]
                : Homotopy.clamp(harmless / (upper[i] - lower[i]), 2e-14 * dualScale, 1e-10 * dualScale);
    }

    /** Writes the raw response, and the same in terms of activities and reduced costs. */
    private void respond(int index, double[] raw, double[] result) {
        inverse.respond(index, raw);
        double sign = index >= n && loose[index] ? -1 : 1;
        for (int i = 0; i < n; i++) {
            result[i] = sign * raw[i];
        }
        for (int i = n; i < size; i++) {
            result[i] = loose[i] ? sign * raw[i] : -sign * raw[i];
        }
    }

    /** Many that are outside their limits change sides at once, as in a primal-dual active-set method. */
    private void leap() {
        int[] early = path.earliest(LeapRule.mostChanges(inverse.count()));
        int[] outside = new int[early.length];
        int count = 0;
        // Those that are set free go first, since they make room for those that are held.
        for (int k = 0; k < 2 * outside.length; k++) {
            int i = early[k % outside.length];
            if (loose[i] == (k >= outside.length)) {
                outside[count++] = i;
            }
        }
        inverse.exchangeAll(outside, count, clock);
        int changed = 0;
        for (int i : outside) {
            if (inverse.isMember(i) != (loose[i] == (i < n))) {
                turn(i, target[i], target[i] < floor[i] ? floor[i] : ceiling[i], 0, 0);
                changed++;
            }
        }
        pivots += changed;
        sinceInversion += changed;
        leaps.record(path.outsideCount(), count, changed);
        begin();
    }

    /** Returns false if nothing stops the index from moving for ever. */
    private boolean changeSides(int i) {
        double limit = target[i] < floor[i] ? floor[i] : ceiling[i];
        double miss = limit - target[i];
        double direction = Math.signum(miss);
        double curvature = column[i];
        // The length of the column bounds its entries, and is cheaper to find than the largest.
        double reach = curvature > SMALL_CURVATURE * (1 + Kernels.dot(column, column, size)) ? 1 : reachOf(i);
        if (curvature <= SMALL_CURVATURE * reach * reach || !inverse.hasRoom(inverse.isMember(i) ? 0 : 1)) {
            double negligible = (SMALL_PIVOT + 1e4 * inverse.error()) * reach;
            int partner = path.findPartner(column, direction, loose, !loose[i], negligible);
            double partnerStep = path.partnerStep();
            double ownRoom =
                    loose[i] ? Double.POSITIVE_INFINITY : direction > 0 ? upper[i] - held[i] : held[i] - lower[i];
            double step = Math.min(partnerStep, ownRoom);
            double noise = (NO_CURVATURE + 10 * inverse.error()) * (1 + Kernels.dot(column, column, size));
            if (curvature <= noise || Math.abs(miss) > curvature * step) {
                if (step == Double.POSITIVE_INFINITY) {
                    return false;
                }
                moveOthers(i, direction * step);
                if (ownRoom <= partnerStep) {
                    flip(i, direction * ownRoom, direction > 0 ? upper[i] : lower[i]);
                } else {
                    exchange(i, limit, partner, direction * step);
                }
                return true;
            }
        }
        exchange(i, limit, miss / curvature);
        return true;
    }

    /** The column's largest entry among the indices of the other kind, and at least 1. */
    private double reachOf(int i) {
        double reach = 1;
        for (int k = 0; k < size; k++) {
            double entry = Math.abs(column[k]);
            reach = entry > reach && loose[k] != loose[i] ? entry : reach;
        }
        return reach;
    }

    private void moveOthers(int i, double step) {
        for (int k = 0; k < size; k++) {
            current[k] += loose[k] != loose[i] ? step * column[k] : 0;
        }
    }

    private void flip(int i, double step, double bound) {
        objective += step * (target[i] + step * column[i] / 2);
        Kernels.add(target, step, column, 0, size);
        hold(i, bound);
        current[i] = 0;
        countPivot();
    }

    private void exchange(int i, double limit, double step) {
        inverse.exchange(i, response);
        double before = target[i];
        Kernels.add(target, step, column, 0, size);
        turn(i, before, limit, step, 0);
        countPivot();
    }

    private void exchange(int i, double limit, int j, double currentStep) {
        double partnerLimit = (limit - target[i]) * column[j] > 0 ? ceiling[j] : floor[j];
        respond(j, partnerResponse, partnerColumn);
        double miss = limit - target[i];
        double partnerMiss = partnerLimit - target[j];
        double determinant = column[i] * partnerColumn[j] - partnerColumn[i] * column[j];
        boolean agree = Math.abs(partnerColumn[i] + column[j]) <= 1e-3 * Math.abs(column[j]);
        int entering = (inverse.isMember(i) ? 0 : 1) + (inverse.isMember(j) ? 0 : 1);
        if (!inverse.hasRoom(entering) || (!agree && sinceInversion > 0)) {
            invert();
            begin();
            return;
        }
        double step = (miss * partnerColumn[j] - partnerColumn[i] * partnerMiss) / determinant;
        double stepOfPartner = (column[i] * partnerMiss - miss * column[j]) / determinant;
        inverse.exchange(i, response, j, partnerResponse);
        double before = target[i];
        double partnerBefore = target[j];
        Kernels.add(target, step, column, stepOfPartner, partnerColumn, 0, size);
        turn(i, before, limit, step, currentStep);
        turn(j, partnerBefore, partnerLimit, stepOfPartner, 0);
        countPivot();
    }

    /** Swaps the roles of an index's two values: the dependent one stays at its limit, and the other takes a step. */
    private void turn(int i, double before, double limit, double step, double currentStep) {
        if (loose[i]) {
            objective += step / 2 * (limit - before);
            hold(i, limit);
            target[i] = step;
            current[i] = currentStep;
        } else {
            objective += before / 2 * step;
            loose[i] = true;
            floor[i] = lower[i];
            ceiling[i] = upper[i];
            target[i] = held[i] + step;
            current[i] = held[i] + currentStep;
        }
        setTolerance(i);
    }

    private void countPivot() {
        pivots++;
        sinceRefresh++;
        sinceInversion++;
    }

    private ConvexSolver.Claim proveInfeasible(int i) {
        double direction = target[i] < floor[i] ? 1 : -1;
        double noise = 1e-13 * Kernels.largest(column, size);
        for (int k = 0; k < size; k++) {
            partnerColumn[k] = loose[k] || Math.abs(column[k]) < noise ? 0 : direction * column[k];
        }
        partnerColumn[i] = direction;
        return ConvexSolver.Claim.INFEASIBLE;
    }
}
