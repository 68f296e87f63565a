package org.ossbba.engine.presolve;

import java.util.ArrayList;
import java.util.List;
import org.ossbba.engine.problem.Constraint;
import org.ossbba.engine.problem.Functions;
import org.ossbba.engine.problem.Problem;
import org.ossbba.spi.Linear;
import org.ossbba.spi.Quadratic;

/**
 * Measures variables, rows and the objective in units near their own size, where the user's are far from it. The solvers'
 * tolerances are absolute, so they mean little otherwise. Units are powers of two, which round nothing.
 */
final class Scaling implements Step {
    /** A function is scaled up if all its coefficients are below this, */
    private static final double SMALL = 0x1p-7;
    /** and down if they are typically above this. */
    private static final double LARGE = 0x1p14;

    private final double[] units;
    private final double[] rowUnits;
    private final double objectiveUnit;
    private final boolean rescalesVariables;
    private final Problem problem;

    /** @param units of the variables */
    Scaling(Problem given, double[] units, boolean withFunctions) {
        this.units = units;
        double[] lower = given.lower().clone();
        double[] upper = given.upper().clone();
        boolean any = false;
        for (int j = 0; j < units.length; j++) {
            lower[j] /= units[j];
            upper[j] /= units[j];
            any |= units[j] != 1;
        }
        rescalesVariables = any;
        rowUnits = new double[given.rows().size()];
        List<Constraint> rows = new ArrayList<>();
        for (Constraint row : given.rows()) {
            Quadratic body = inUnits(row.body());
            double unit = withFunctions ? unitOfRow(body) : 1;
            rowUnits[rows.size()] = unit;
            rows.add(new Constraint(row.name(), row.lower() / unit, divided(body, unit), row.upper() / unit));
        }
        Quadratic objective = inUnits(given.objective());
        objectiveUnit = withFunctions ? unitOf(objective) : 1;
        problem = given.withRows(rows)
                .withObjective(divided(objective, objectiveUnit))
                .withBounds(lower, upper);
    }

    private Quadratic inUnits(Quadratic function) {
        if (!rescalesVariables) {
            return function;
        }
        Linear linear = function.linear();
        Quadratic.Builder sum = Quadratic.builder().constant(linear.constant());
        for (int k = 0; k < linear.size(); k++) {
            sum.add(linear.coefficient(k) * units[linear.variable(k)], linear.variable(k));
        }
        for (int k = 0; k < function.size(); k++) {
            int i = function.first(k);
            int j = function.second(k);
            sum.add(function.coefficient(k) * units[i] * units[j], i, j);
        }
        return sum.build();
    }

    private static Quadratic divided(Quadratic function, double unit) {
        return unit == 1 ? function : function.times(1 / unit);
    }

    /** Beside a big M, the ordinary coefficients must stay large enough for the tolerances to see them. */
    private double unitOfRow(Quadratic body) {
        double unit = unitOf(body);
        for (int k = 0; k < body.linear().size() && body.isLinear() && unit > 1; k++) {
            unit = Math.max(
                    1,
                    Math.min(
                            unit, Math.scalb(1.0, Math.getExponent(body.linear().coefficient(k)))));
        }
        return unit;
    }

    private double unitOf(Quadratic function) {
        int stride = Problem.stride(function, units.length);
        int terms = 0;
        double largest = 0;
        long exponents = 0;
        for (int k = 0;
                k < Functions.terms(function);
                k += k < function.linear().size() ? 1 : stride) {
            double coefficient = Functions.coefficient(function, k);
            largest = Math.max(largest, Math.abs(coefficient));
            exponents += Math.getExponent(coefficient);
            terms++;
        }
        if (!Double.isFinite(largest)) {
            throw new ArithmeticException("a coefficient overflows");
        }
        if (terms > 0 && largest < SMALL) {
            return Math.min(1, Math.scalb(1.0, Math.max(-500, Math.getExponent(Functions.largest(function)))));
        }
        double typical = terms == 0 ? 1 : Math.scalb(1.0, (int) (exponents / terms));
        return typical > LARGE ? typical / 4 : 1;
    }

    boolean rescalesVariables() {
        return rescalesVariables;
    }

    double[] units() {
        return units;
    }

    /** What 1 in a scaled row is in the user's units. */
    double[] rowUnits() {
        return rowUnits;
    }

    double objectiveUnit() {
        return objectiveUnit;
    }

    @Override
    public Problem problem() {
        return problem;
    }

    @Override
    public double[] restore(double[] point) {
        double[] restored = new double[units.length];
        for (int j = 0; j < units.length; j++) {
            restored[j] = point[j] * units[j];
        }
        return restored;
    }

    @Override
    public double[] restoreRay(double[] point, double[] ray) {
        return restore(ray);
    }

    @Override
    public double[] reduce(double[] point) {
        double[] scaled = new double[units.length];
        for (int j = 0; j < units.length; j++) {
            scaled[j] = point[j] / units[j];
        }
        return scaled;
    }
}
