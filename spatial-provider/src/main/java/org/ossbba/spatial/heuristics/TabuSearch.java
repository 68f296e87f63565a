package org.ossbba.spatial.heuristics;

import java.util.SplittableRandom;
import org.ossbba.engine.algebra.SparseRow;
import org.ossbba.engine.problem.Problem;
import org.ossbba.engine.run.Points;
import org.ossbba.engine.run.Run;
import org.ossbba.engine.technique.Heuristic;
import org.ossbba.engine.technique.Schedule;
import org.ossbba.spi.Linear;
import org.ossbba.spi.Quadratic;

/** Tabu search over a box with no rows. Each move takes one variable to its best other value, for better or worse. */
final class TabuSearch extends Heuristic {
    private static final int MOST_IDLE_MOVES = 300;
    private static final long MOST_WORK_PER_CALL = 100_000_000;

    private final Problem problem;
    private final SplittableRandom random;
    private final double[] diagonal;
    private final SparseRow[] neighbours;
    private double[] next = {};
    private long work;

    TabuSearch(Problem problem, SplittableRandom random, Run run) {
        super("tabu", Schedule.Fixed.ALWAYS, run);
        this.problem = problem;
        this.random = random;
        int size = problem.rows().isEmpty() ? problem.size() : 0;
        diagonal = new double[size];
        neighbours = new SparseRow[size];
        Linear.Builder[] rows = new Linear.Builder[size];
        for (int j = 0; j < size; j++) {
            rows[j] = Linear.builder();
        }
        Quadratic objective = problem.objective();
        for (int k = 0; k < objective.size() && size > 0; k++) {
            int i = objective.first(k);
            int j = objective.second(k);
            rows[i].add(objective.coefficient(k), j);
            rows[j].add(objective.coefficient(k), i);
            diagonal[i] += i == j ? objective.coefficient(k) : 0;
        }
        for (int j = 0; j < size; j++) {
            neighbours[j] = new SparseRow(rows[j].build());
        }
    }

    boolean applies() {
        return problem.rows().isEmpty() && isEnabled();
    }

    void searchFrom(double[] start, Points points) {
        next = start;
        search(points);
    }

    @Override
    protected void findPoints(Points points) {
        LocalSearch.offer(problem, from(next), points);
    }

    void searchFromRandomStart(Points points) {
        double[] start = new double[diagonal.length];
        for (int j = 0; j < start.length; j++) {
            double share = random.nextDouble();
            start[j] = problem.isBounded(j) ? (1 - share) * problem.lower()[j] + share * problem.upper()[j] : share;
        }
        searchFrom(start, points);
    }

    private double[] from(double[] start) {
        double[] x = new double[diagonal.length];
        double[] slope = new double[x.length];
        new SparseRow(problem.objective().linear()).addTo(slope, 1);
        for (int j = 0; j < x.length; j++) {
            move(j, nearest(j, start[j]), x, slope);
        }
        long end = work + MOST_WORK_PER_CALL;
        double value = descend(x, slope, end);
        double least = value;
        double[] best = x.clone();
        int[] freeFrom = new int[x.length];
        for (int step = 0, idle = 0; idle < Math.min(MOST_IDLE_MOVES, 3 * x.length) && work < end; step++, idle++) {
            int chosen = -1;
            double change = Double.POSITIVE_INFINITY;
            for (int j = 0; j < x.length; j++) {
                double trial = change(j, otherValue(j, x, slope), x, slope);
                if (trial < change && (freeFrom[j] <= step || value + trial < least - 1e-6 * Math.abs(least))) {
                    change = trial;
                    chosen = j;
                }
            }
            work += 20L * x.length;
            if (chosen < 0) {
                break;
            }
            value += move(chosen, otherValue(chosen, x, slope), x, slope);
            freeFrom[chosen] = step + 2 + random.nextInt(3 + x.length / 8);
            if (value < least - 1e-9 * Math.abs(least)) {
                value += descend(x, slope, end);
                least = value;
                System.arraycopy(x, 0, best, 0, x.length);
                idle = 0;
            }
        }
        return best;
    }

    private double descend(double[] x, double[] slope, long end) {
        double total = 0;
        double gain = -1;
        for (int sweep = 0; sweep < 200 && gain < -1e-13 * Math.abs(total) && work < end; sweep++) {
            gain = 0;
            for (int j = 0; j < x.length; j++) {
                double to = diagonal[j] > 0 ? nearest(j, x[j] - slope[j] / (2 * diagonal[j])) : otherValue(j, x, slope);
                gain += change(j, to, x, slope) < 0 ? move(j, to, x, slope) : 0;
            }
            work += 20L * x.length;
            total += gain;
        }
        return total;
    }

    /** The best value along a convex variable if that is a real move, and else the better bound that it is not at. */
    private double otherValue(int j, double[] x, double[] slope) {
        double lower = problem.lower()[j];
        double upper = problem.upper()[j];
        double vertex = diagonal[j] > 0 ? nearest(j, x[j] - slope[j] / (2 * diagonal[j])) : x[j];
        if (Math.abs(vertex - x[j]) > 0.05 * Math.min(1e3, upper - lower)) {
            return vertex;
        }
        return x[j] == upper || (x[j] != lower && change(j, lower, x, slope) < change(j, upper, x, slope))
                ? lower
                : upper;
    }

    private double nearest(int j, double value) {
        double whole = problem.integer()[j] ? Math.rint(value) : value;
        return Math.max(problem.lower()[j], Math.min(problem.upper()[j], whole));
    }

    private double change(int j, double to, double[] x, double[] slope) {
        double step = to - x[j];
        return Math.abs(to) < 1e15 ? step * (slope[j] + diagonal[j] * step) : Double.POSITIVE_INFINITY;
    }

    private double move(int j, double to, double[] x, double[] slope) {
        double change = change(j, to, x, slope);
        neighbours[j].addTo(slope, to - x[j]);
        x[j] = to;
        work += 4L * neighbours[j].size();
        return change;
    }

    @Override
    public long work() {
        return work;
    }
}
