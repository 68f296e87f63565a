package org.ossbba.spatial.heuristics;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.ossbba.engine.limits.Clock;
import org.ossbba.engine.problem.Problem;

/**
 * Moves one variable at a time, to lower a weighted sum of the rows' violations and the objective. At a local minimum the
 * violated rows gain weight, or the objective does if there are none. It needs no linear program.
 */
final class WeightedWalk {
    private static final double TOLERANCE = 1e-7;
    private static final int SAMPLED_ROWS = 4;
    private static final int SAMPLED_TERMS = 30;
    private static final int SAMPLED_COSTS = 100;

    /** What a violated row counts beside its violation, which is measured in its largest terms. */
    private static final double STEP = 0.3;

    private final Problem problem;
    private final SplittableRandom random;
    private final Activities at;
    private final int rows;
    private final double[] lower;
    private final double[] upper;
    private final double[] perUnit;
    private final double[] weight;
    private final int[] violated;
    private final int[] place;
    private final long[] frozenUntil;
    private final double[] best;
    private int violations;
    private int fewest;
    private double bestValue;
    private long steps;
    private int chosen;
    private double destination;
    private double gain;

    WeightedWalk(Problem problem, Activities at, SplittableRandom random) {
        this.problem = problem;
        this.random = random;
        this.at = at;
        rows = problem.rows().size();
        lower = new double[rows];
        upper = new double[rows];
        for (int i = 0; i < rows; i++) {
            lower[i] = problem.rows().get(i).lower();
            upper[i] = problem.rows().get(i).upper();
        }
        perUnit = new double[rows + 1];
        weight = new double[rows + 1];
        violated = new int[rows];
        place = new int[rows];
        frozenUntil = new long[problem.size()];
        best = new double[problem.size()];
    }

    /** Returns the best point met: the feasible one of least objective, or else the one that violates the fewest rows. */
    double[] from(double[] start, long mostWork, Clock clock) {
        begin(start);
        long end = at.work + mostWork;
        long patience = 200 + 50L * problem.size();
        for (long idle = 0; at.work < end && idle < patience && (steps % 64 != 0 || !clock.getAsBoolean()); idle++) {
            if (violations < fewest || (violations == 0 && at.value[rows] < bestValue - 1e-9 * Math.abs(bestValue))) {
                fewest = violations;
                bestValue = at.value[rows];
                System.arraycopy(at.x, 0, best, 0, best.length);
                at.work += best.length / 2;
                idle = 0;
            }
            step();
        }
        return best;
    }

    /** Whether the last result seems feasible. */
    boolean endedFeasible() {
        return fewest == 0;
    }

    private void begin(double[] start) {
        for (int j = 0; j < best.length; j++) {
            at.x[j] = clipped(j, problem.integer()[j] ? Math.rint(start[j]) : start[j]);
        }
        at.recompute();
        Arrays.fill(weight, 1);
        Arrays.fill(place, -1);
        violations = 0;
        fewest = Integer.MAX_VALUE;
        for (int i = 0; i <= rows; i++) {
            double largest = 1e-9;
            for (int e = at.rowStart[i]; e < at.rowStart[i + 1]; e++) {
                int j = at.variableOf[e];
                double reach = problem.integer()[j] ? 1 : Math.min(problem.upper()[j] - problem.lower()[j], 1e3);
                largest = Math.max(largest, reach * (Math.abs(at.slope[e]) + reach * Math.abs(at.curvature[e])));
            }
            perUnit[i] = 1 / (largest > 1e-9 ? largest : 1);
            if (i < rows) {
                file(i);
            }
        }
        weight[rows] = violations == 0 ? 1 : 0.01;
    }

    private void step() {
        steps++;
        chosen = -1;
        gain = Double.NEGATIVE_INFINITY;
        int first = violations == 0 ? 0 : random.nextInt(violations);
        for (int k = 0; k < Math.min(violations, SAMPLED_ROWS); k++) {
            sample(violated[(first + k) % violations], SAMPLED_TERMS);
        }
        if (violations == 0) {
            sample(rows, SAMPLED_COSTS);
        }
        if (!(gain > 1e-12)) {
            raiseWeights();
        }
        if (chosen >= 0) {
            at.move(chosen, destination);
            frozenUntil[chosen] = steps + 2 + random.nextInt(4);
            for (int e : at.entriesOf[chosen]) {
                if (at.rowOf[e] < rows) {
                    file(at.rowOf[e]);
                }
            }
        }
        at.work += 200;
    }

    private void raiseWeights() {
        for (int k = 0; k < violations; k++) {
            weight[violated[k]] += 1;
        }
        weight[rows] += violations == 0 ? 0.5 : 0;
        at.work += 3L * violations;
    }

    /** Tries the moves of a run of a row's variables. */
    private void sample(int row, int most) {
        int size = at.rowStart[row + 1] - at.rowStart[row];
        int first = size == 0 ? 0 : random.nextInt(size);
        for (int k = 0, tried = 0; k < Math.min(size, 20 * most) && tried < most; k++) {
            int e = at.rowStart[row] + (first + k) % size;
            int j = at.variableOf[e];
            double to = frozenUntil[j] >= steps ? at.x[j] : row < rows ? mending(e) : cheaper(e);
            if (to != at.x[j] && Math.abs(to) < 1e12) {
                consider(j, to);
                tried++;
            }
            at.work += 25;
        }
    }

    /** The nearest value of an entry's variable that meets its row, or comes closest. */
    private double mending(int e) {
        int i = at.rowOf[e];
        int j = at.variableOf[e];
        double wanted = (at.value[i] < lower[i] ? lower[i] : upper[i]) - at.value[i];
        double slope = at.slope[e];
        double discriminant = slope * slope + 4 * at.curvature[e] * wanted;
        double root = Math.copySign(Math.sqrt(Math.max(0, discriminant)), slope);
        double step = discriminant > 0 ? 2 * wanted / (slope + root) : slope == 0 ? 0 : -slope / (2 * at.curvature[e]);
        if (clipped(j, at.x[j] + step) != at.x[j] + step && discriminant > 0 && at.curvature[e] != 0) {
            double other = -(slope + root) / (2 * at.curvature[e]);
            step = clipped(j, at.x[j] + other) == at.x[j] + other ? other : step;
        }
        if (problem.integer()[j]) {
            step = Math.copySign(Math.ceil(Math.abs(step) - 1e-9), step);
        }
        return clipped(j, at.x[j] + step);
    }

    /** An integer takes one step downhill, and any other variable goes as far as the slack of its rows allows. */
    private double cheaper(int e) {
        int j = at.variableOf[e];
        double direction = at.change(e, 1) < at.change(e, -1) ? 1 : -1;
        if (problem.integer()[j]) {
            return clipped(j, at.x[j] + direction);
        }
        double length = at.curvature[e] > 0 ? Math.abs(at.slope[e]) / (2 * at.curvature[e]) : Double.MAX_VALUE;
        for (int other : at.entriesOf[j]) {
            int i = at.rowOf[other];
            double rate = direction * at.slope[other];
            double room = i == rows || rate == 0 ? length : ((rate > 0 ? upper[i] : lower[i]) - at.value[i]) / rate;
            length = room > TOLERANCE ? Math.min(length, room) : length;
        }
        return clipped(j, at.x[j] + direction * length);
    }

    private void consider(int j, double to) {
        double step = to - at.x[j];
        double sum = 0;
        for (int e : at.entriesOf[j]) {
            int i = at.rowOf[e];
            double change = at.change(e, step);
            sum += weight[i]
                    * (i == rows ? -change * perUnit[i] : penalty(i, at.value[i]) - penalty(i, at.value[i] + change));
        }
        at.work += 12L * at.entriesOf[j].length;
        if (sum > gain) {
            gain = sum;
            chosen = j;
            destination = to;
        }
    }

    private double penalty(int row, double value) {
        double miss = value > upper[row] ? value - upper[row] : lower[row] - value;
        return miss > TOLERANCE ? STEP + miss * perUnit[row] : 0;
    }

    /** Keeps a row in the list of violated ones, or out of it. */
    private void file(int row) {
        boolean isViolated = penalty(row, at.value[row]) > 0;
        if (isViolated && place[row] < 0) {
            place[row] = violations;
            violated[violations++] = row;
        } else if (!isViolated && place[row] >= 0) {
            int last = violated[--violations];
            violated[place[row]] = last;
            place[last] = place[row];
            place[row] = -1;
        }
    }

    private double clipped(int j, double value) {
        return Math.max(problem.lower()[j], Math.min(problem.upper()[j], value));
    }

    long work() {
        return at.work;
    }
}
