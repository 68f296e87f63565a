package org.ossbba.engine.presolve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ossbba.engine.problem.Constraint;
import org.ossbba.engine.problem.Functions;
import org.ossbba.engine.problem.Problem;
import org.ossbba.spi.Linear;
import org.ossbba.spi.Quadratic;

/** Removes the variables whose bounds meet. */
final class FixedVariables implements Reduction {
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
        draft.push(new Removal(draft.problem()));
    }

    private static final class Removal implements Step {
        private final double[] values;
        private final int[] newIndex;
        private final int[] kept;
        private final Problem problem;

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
            List<Constraint> rows = new ArrayList<>();
            for (Constraint row : given.rows()) {
                Quadratic body = substituted(row.body());
                // A row that is left with no variables was judged by the propagator.
                if (Functions.terms(body) > 0) {
                    rows.add(Constraint.of(row.name(), row.lower(), body, row.upper()));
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
