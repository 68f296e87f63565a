package org.ossbba.engine.presolve;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.ossbba.engine.problem.Constraint;
import org.ossbba.engine.problem.Functions;
import org.ossbba.engine.problem.Locks;
import org.ossbba.engine.problem.Problem;
import org.ossbba.spi.exact.Gradient;

/**
 * Removes each variable that costs nothing and can meet all its rows by moving far enough one way, and those rows with it.
 * The common part of a split variable p - q is one. It comes back as near to zero as the rows allow.
 */
final class UnlockedVariables implements Reduction {
    @Override
    public String name() {
        return "unlocked-variables";
    }

    @Override
    public void apply(Draft draft) {
        Removal removal = new Removal(draft.problem());
        for (Removal.Unlocked each : removal.removed) {
            draft.defined.set(each.variable);
        }
        draft.push(removal);
    }

    private static final class Removal implements Step {
        /** A variable whose rows all get easier as it moves in the direction, which is 1 or -1. */
        private record Unlocked(int variable, int direction, List<Constraint> rows) {}

        private final Problem given;
        private final List<Unlocked> removed = new ArrayList<>();
        private final Problem problem;

        Removal(Problem given) {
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
            List<Constraint> functions = new ArrayList<>(problem.rows());
            functions.add(new Constraint("the objective", 0, problem.objective(), 0));
            Locks locks = new Locks(functions);
            for (int j = 0; j < direction.length; j++) {
                boolean rises = locks.mayRise(j) && Double.isInfinite(problem.upper()[j]);
                direction[j] = rises ? 1 : locks.mayFall(j) && Double.isInfinite(problem.lower()[j]) ? -1 : 0;
            }
            return direction;
        }

        @Override
        public boolean bends(double[] ray) {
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
                restored[each.variable] =
                        each.direction * (given.integer()[each.variable] ? Math.ceil(needed) : needed);
            }
            return restored;
        }

        @Override
        public double[] reduce(double[] point) {
            return point;
        }
    }
}
