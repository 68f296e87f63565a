package org.ossbba.engine.presolve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ossbba.engine.problem.Constraint;
import org.ossbba.engine.problem.Functions;
import org.ossbba.engine.problem.Problem;
import org.ossbba.spi.Linear;
import org.ossbba.spi.Quadratic;
import org.ossbba.spi.exact.Sum;

/** Removes the variables whose bounds meet. */
final class FixedVariables implements Reduction {
    /** The propagator judges smaller misses, but cannot see that terms such as bx - x cancel. */
    private static final double MOST_ROUNDING = 1e-5;

    @Override
    public String name() {
        return "fixed-variables";
    }

    @Override
    public Timing timing() {
        return Timing.LAST;
    }

    @Override
    public void apply(Draft draft) {
        Removal removal = new Removal(draft.problem());
        if (removal.worstMiss > MOST_ROUNDING + draft.settings.tolerance()
                && draft.contradiction().isEmpty()) {
            draft.contradict("With the fixed variables put in, a row cannot be met.");
        }
        draft.push(removal);
    }

    private static final class Removal implements Step {
        private final double[] values;
        private final int[] newIndex;
        private final int[] kept;
        private final Problem problem;

        /** Of the rows that are left with no variables, against the size of their terms. */
        double worstMiss;

        Removal(Problem given) {
            values = given.lower();
            newIndex = new int[given.size()];
            int[] found = new int[given.size()];
            int size = 0;
            for (int j = 0; j < newIndex.length; j++) {
                newIndex[j] = given.lower()[j] == given.upper()[j] ? -1 : size;
                if (newIndex[j] >= 0) {
                    found[size++] = j;
                }
            }
            kept = Arrays.copyOf(found, size);
            List<String> names = new ArrayList<>();
            boolean[] integer = new boolean[size];
            for (int j = 0; j < size; j++) {
                names.add(given.names().get(kept[j]));
                integer[j] = given.integer()[kept[j]];
            }
            double[] fixed = values.clone();
            for (int j : kept) {
                fixed[j] = 0;
            }
            List<Constraint> rows = new ArrayList<>();
            for (Constraint row : given.rows()) {
                Quadratic body = substituted(row.body());
                if (Functions.terms(body) > 0) {
                    rows.add(Constraint.of(row.name(), row.lower(), body, row.upper()));
                } else {
                    double value = body.linear().constant();
                    double terms = 1 + Sum.of(row.body(), fixed, 0).magnitude();
                    worstMiss = Math.max(worstMiss, Math.max(row.lower() - value, value - row.upper()) / terms);
                }
            }
            problem = new Problem(
                    substituted(given.objective()), rows, names, reduce(given.lower()), reduce(given.upper()), integer);
        }

        private Quadratic substituted(Quadratic function) {
            if (kept.length == newIndex.length) {
                return function;
            }
            Linear linear = function.linear();
            Quadratic.Builder sum = Quadratic.builder().constant(linear.constant());
            for (int k = 0; k < linear.size(); k++) {
                addMultiple(sum, linear.coefficient(k), linear.variable(k));
            }
            for (int k = 0; k < function.size(); k++) {
                int i = function.first(k);
                int j = function.second(k);
                if (newIndex[i] < 0) {
                    addMultiple(sum, function.coefficient(k) * values[i], j);
                } else if (newIndex[j] < 0) {
                    sum.add(function.coefficient(k) * values[j], newIndex[i]);
                } else {
                    sum.add(function.coefficient(k), newIndex[i], newIndex[j]);
                }
            }
            return sum.build();
        }

        private void addMultiple(Quadratic.Builder sum, double coefficient, int variable) {
            if (newIndex[variable] < 0) {
                sum.constant(coefficient * values[variable]);
            } else {
                sum.add(coefficient, newIndex[variable]);
            }
        }

        @Override
        public Problem problem() {
            return problem;
        }

        @Override
        public double[] restore(double[] point) {
            return spread(point, values.clone());
        }

        @Override
        public double[] restoreRay(double[] point, double[] ray) {
            return spread(ray, new double[values.length]);
        }

        private double[] spread(double[] entries, double[] full) {
            for (int j = 0; j < kept.length; j++) {
                full[kept[j]] = entries[j];
            }
            return full;
        }

        @Override
        public double[] reduce(double[] point) {
            double[] reduced = new double[kept.length];
            for (int j = 0; j < kept.length; j++) {
                reduced[j] = point[kept[j]];
            }
            return reduced;
        }
    }
}
