package org.ossbba.engine.moves;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.ossbba.engine.limits.Clock;
import org.ossbba.engine.problem.Problem;

/**
 * Moves one variable at a time, to lower a weighted sum of the rows' violations and the objective. At a local minimum the
 * violated rows gain weight, or the objective does if there are none. It needs no linear program.
 */
public final class WeightedWalk {
    private static final int SAMPLED_ROWS = 4;
    private static final int SAMPLED_TERMS = 30;
    private static final int SAMPLED_COSTS = 100;

    /** What a violated row counts beside its violation, which is measured in its largest terms. */
    private static final double STEP = 0.3;

    private final Problem problem;
    private final SplittableRandom random;
    private final Activities at;
    private final int rows;
    private final Violations violations;
    private final double[] perUnit;
    private final double[] weight;
    private final long[] frozenUntil;
    private final double[] best;
    private int fewest;
    private double bestValue;
    private long steps;
    private int chosen;
    private double destination;
    private double gain;

    public WeightedWalk(Violations violations, SplittableRandom random) {
        problem = violations.problem;
        this.random = random;
        this.violations = violations;
        at = violations.at;
        rows = problem.rows().size();
        perUnit = new double[rows + 1];
        weight = new double[rows + 1];
        frozenUntil = new long[problem.size()];
        best = new double[problem.size()];
    }

    /** Returns the best point met: the feasible one of least objective, or else the one that violates the fewest rows. */
    public double[] from(double[] start, long mostWork, Clock clock) {
        begin(start);
        long end = at.work + mostWork;
        long patience = 200 + 50L * problem.size();
        for (long idle = 0; at.work < end && idle < patience && (steps % 64 != 0 || !clock.getAsBoolean()); idle++) {
            if (violations.count < fewest
                    || (violations.count == 0 && at.value[rows] < bestValue - 1e-9 * Math.abs(bestValue))) {
                fewest = violations.count;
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
    public boolean endedFeasible() {
        return fewest == 0;
    }

    private void begin(double[] start) {
        violations.startAt(start);
        Arrays.fill(weight, 1);
        fewest = Integer.MAX_VALUE;
        for (int i = 0; i <= rows; i++) {
            double largest = 1e-9;
            for (int e = at.rowStart[i]; e < at.rowStart[i + 1]; e++) {
                int j = at.variableOf[e];
                double reach = problem.integer()[j] ? 1 : Math.min(problem.upper()[j] - problem.lower()[j], 1e3);
                largest = Math.max(largest, reach * (Math.abs(at.slope[e]) + reach * Math.abs(at.curvature[e])));
            }
            perUnit[i] = 1 / (largest > 1e-9 ? largest : 1);
        }
        weight[rows] = violations.count == 0 ? 1 : 0.01;
    }

    private void step() {
        steps++;
        chosen = -1;
        gain = Double.NEGATIVE_INFINITY;
        int first = violations.count == 0 ? 0 : random.nextInt(violations.count);
        for (int k = 0; k < Math.min(violations.count, SAMPLED_ROWS); k++) {
            sample(violations.violated[(first + k) % violations.count], SAMPLED_TERMS);
        }
        if (violations.count == 0) {
            sample(rows, SAMPLED_COSTS);
        }
        if (!(gain > 1e-12)) {
            raiseWeights();
        }
        if (chosen >= 0) {
            violations.move(chosen, destination);
            frozenUntil[chosen] = steps + 2 + random.nextInt(4);
        }
        at.work += 200;
    }

    private void raiseWeights() {
        for (int k = 0; k < violations.count; k++) {
            weight[violations.violated[k]] += 1;
        }
        weight[rows] += violations.count == 0 ? 0.5 : 0;
        at.work += 3L * violations.count;
    }

    /** Tries the moves of a run of a row's variables. */
    private void sample(int row, int most) {
        int size = at.rowStart[row + 1] - at.rowStart[row];
        int first = size == 0 ? 0 : random.nextInt(size);
        for (int k = 0, tried = 0; k < Math.min(size, 20 * most) && tried < most; k++) {
            int e = at.rowStart[row] + (first + k) % size;
            int j = at.variableOf[e];
            double to = frozenUntil[j] >= steps ? at.x[j] : row < rows ? violations.mending(e) : cheaper(e);
            if (to != at.x[j] && Math.abs(to) < 1e12) {
                consider(j, to);
                tried++;
            }
            at.work += 25;
        }
    }

    /** An integer takes one step downhill, and any other variable goes as far as the slack of its rows allows. */
    private double cheaper(int e) {
        int j = at.variableOf[e];
        double direction = at.change(e, 1) < at.change(e, -1) ? 1 : -1;
        if (problem.integer()[j]) {
            return violations.clipped(j, at.x[j] + direction);
        }
        double length = at.curvature[e] > 0 ? Math.abs(at.slope[e]) / (2 * at.curvature[e]) : Double.MAX_VALUE;
        for (int other : at.entriesOf[j]) {
            int i = at.rowOf[other];
            double rate = direction * at.slope[other];
            double room = i == rows || rate == 0
                    ? length
                    : ((rate > 0 ? violations.upper[i] : violations.lower[i]) - at.value[i]) / rate;
            length = room > Violations.TOLERANCE ? Math.min(length, room) : length;
        }
        return violations.clipped(j, at.x[j] + direction * length);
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
        double miss = violations.miss(row, value);
        return miss > 0 ? STEP + miss * perUnit[row] : 0;
    }
}
