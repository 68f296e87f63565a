package org.ossbba.engine.presolve;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.ossbba.engine.problem.Constraint;
import org.ossbba.engine.problem.Problem;
import org.ossbba.spi.Quadratic;
import org.ossbba.spi.exact.Gradient;

/**
 * Removes each variable that costs nothing and can meet all its rows by moving far enough one way, and those rows with it.
 * The common part of a split variable p - q is one. It comes back as near to zero as the rows allow.
 */
final class UnlockedVariables implements Step {
    /** A variable whose rows all get easier as it moves in the direction, which is 1 or -1. */
    private record Unlocked(int variable, int direction, List<Constraint> rows) {}

    private final Problem given;
    private final List<Unlocked> removed = new ArrayList<>();
    private final Problem problem;

    UnlockedVariables(Problem given) {
        this.given = given;
        int[] direction = openDirections(given);
        Map<Integer, List<Constraint>> rowsOf = new TreeMap<>();
        List<Constraint> kept = new ArrayList<>();
        for (Constraint row : given.rows()) {
            // The first takes the row, and is restored last.
            int taker = -1;
            for (int k = row.body().linear().size() - 1; k >= 0; k--) {
                taker = direction[row.body().linear().variable(k)] != 0
                        ? row.body().linear().variable(k)
                        : taker;
            }
            if (taker >= 0) {
                rowsOf.putIfAbsent(taker, new ArrayList<>());
            }
            rowsOf.getOrDefault(taker, kept).add(row);
        }
        double[] lower = given.lower().clone();
        double[] upper = given.upper().clone();
        for (int j = 0; j < direction.length; j++) {
            if (direction[j] != 0) {
                removed.add(new Unlocked(j, direction[j], rowsOf.getOrDefault(j, List.of())));
                lower[j] = 0;
                upper[j] = 0;
            }
        }
        problem = removed.isEmpty() ? given : given.withRows(kept).withBounds(lower, upper);
    }

    /** For each variable, a direction in which nothing stops it and nothing is paid, or 0. */
    private static int[] openDirections(Problem problem) {
        int[] direction = new int[problem.size()];
        if (problem.unboundedVariables().length == 0) {
            return direction;
        }
        BitSet stopsRising = new BitSet();
        BitSet stopsFalling = new BitSet();
        List<Constraint> functions = new ArrayList<>(problem.rows());
        functions.add(new Constraint("the objective", 0, problem.objective(), 0));
        for (Constraint row : functions) {
            Quadratic body = row.body();
            for (int k = 0; k < body.linear().size(); k++) {
                boolean positive = body.linear().coefficient(k) > 0;
                if (Double.isFinite(row.upper())) {
                    (positive ? stopsRising : stopsFalling).set(body.linear().variable(k));
                }
                if (Double.isFinite(row.lower())) {
                    (positive ? stopsFalling : stopsRising).set(body.linear().variable(k));
                }
            }
            for (int k = 0; k < 2 * body.size(); k++) {
                stopsRising.set(k % 2 == 0 ? body.first(k / 2) : body.second(k / 2));
                stopsFalling.set(k % 2 == 0 ? body.first(k / 2) : body.second(k / 2));
            }
        }
        for (int j = 0; j < direction.length; j++) {
            boolean rises = !stopsRising.get(j) && Double.isInfinite(problem.upper()[j]);
            direction[j] = rises ? 1 : !stopsFalling.get(j) && Double.isInfinite(problem.lower()[j]) ? -1 : 0;
        }
        return direction;
    }

    List<Integer> variables() {
        List<Integer> variables = new ArrayList<>();
        for (Unlocked each : removed) {
            variables.add(each.variable);
        }
        return variables;
    }

    /** Whether a removed row curves along a ray, so that its variable may have to. */
    boolean bends(double[] ray) {
        boolean bends = false;
        for (Unlocked each : removed) {
            for (Constraint row : each.rows) {
                bends |= Gradient.curvature(row.body()).valueAt(ray) != 0;
            }
        }
        return bends;
    }

    @Override
    public Problem problem() {
        return problem;
    }

    @Override
    public double[] restore(double[] point) {
        double[] restored = removed.isEmpty() ? point : point.clone();
        for (int k = removed.size() - 1; k >= 0; k--) {
            Unlocked each = removed.get(k);
            int j = each.variable;
            restored[j] = 0;
            double needed = Math.max(0, each.direction > 0 ? given.lower()[j] : -given.upper()[j]);
            for (Constraint row : each.rows) {
                double coefficient = each.direction * Functions.linearCoefficient(row.body(), j);
                double side = coefficient > 0 ? row.lower() : row.upper();
                // Rounding in the row must not cost an integer a whole step.
                double spared = given.integer()[j] ? 1e-9 / Math.abs(coefficient) : 0;
                needed = Math.max(needed, (side - row.body().valueAt(restored)) / coefficient - spared);
            }
            needed = given.integer()[j] ? Math.ceil(needed) : needed;
            restored[j] = each.direction * needed;
        }
        return restored;
    }

    @Override
    public double[] restoreRay(double[] point, double[] ray) {
        double[] from = restore(point);
        double[] restored = ray.clone();
        for (int k = removed.size() - 1; k >= 0; k--) {
            Unlocked each = removed.get(k);
            double needed = 0;
            for (Constraint row : each.rows) {
                double coefficient = each.direction * Functions.linearCoefficient(row.body(), each.variable);
                if (Double.isFinite(row.lower()) || Double.isFinite(row.upper())) {
                    needed = Math.max(needed, -Gradient.at(row.body(), from).valueAt(restored) / coefficient);
                }
            }
            restored[each.variable] = each.direction * (given.integer()[each.variable] ? Math.ceil(needed) : needed);
        }
        return restored;
    }

    @Override
    public double[] reduce(double[] point) {
        return point;
    }
}
