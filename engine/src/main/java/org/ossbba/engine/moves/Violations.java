package org.ossbba.engine.moves;

import java.util.Arrays;
import org.ossbba.engine.problem.Problem;

/** The rows that a point misses, kept up to date as single variables move. */
public final class Violations {
    static final double TOLERANCE = 1e-7;

    final Problem problem;
    public final Activities at;
    final double[] lower;
    final double[] upper;

    /** The first {@link #count} are missed. */
    final int[] violated;

    public int count;

    private final int[] place;

    public Violations(Problem problem) {
        this.problem = problem;
        at = new Activities(problem);
        lower = new double[problem.rows().size()];
        upper = new double[lower.length];
        for (int i = 0; i < lower.length; i++) {
            lower[i] = problem.rows().get(i).lower();
            upper[i] = problem.rows().get(i).upper();
        }
        violated = new int[lower.length];
        place = new int[lower.length];
    }

    /** Takes a point, with its integers rounded. */
    public void startAt(double[] start) {
        for (int j = 0; j < at.x.length; j++) {
            at.x[j] = clipped(j, problem.integer()[j] ? Math.rint(start[j]) : start[j]);
        }
        at.recompute();
        Arrays.fill(place, -1);
        count = 0;
        for (int i = 0; i < lower.length; i++) {
            file(i);
        }
    }

    void move(int variable, double to) {
        at.move(variable, to);
        for (int e : at.entriesOf[variable]) {
            if (at.rowOf[e] < lower.length) {
                file(at.rowOf[e]);
            }
        }
    }

    public double objective() {
        return at.value[lower.length];
    }

    /** By how much a row with that value is missed; 0 within the tolerance. */
    double miss(int row, double value) {
        double miss = value > upper[row] ? value - upper[row] : lower[row] - value;
        return miss > TOLERANCE ? miss : 0;
    }

    /** The nearest value of an entry's variable that meets its row, or comes closest. */
    double mending(int e) {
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

    /** Keeps a row in the list of violated ones, or out of it. */
    private void file(int row) {
        boolean isViolated = miss(row, at.value[row]) > 0;
        if (isViolated && place[row] < 0) {
            place[row] = count;
            violated[count++] = row;
        } else if (!isViolated && place[row] >= 0) {
            int last = violated[--count];
            violated[place[row]] = last;
            place[last] = place[row];
            place[row] = -1;
        }
    }

    double clipped(int j, double value) {
        return Math.max(problem.lower()[j], Math.min(problem.upper()[j], value));
    }
}
