package org.ossbba.engine.local;

import java.util.Arrays;
import org.ossbba.engine.problem.Constraint;
import org.ossbba.engine.problem.Problem;
import org.ossbba.spi.Linear;
import org.ossbba.spi.Quadratic;

/**
 * One run's view of the problem: fixed variables substituted, the others and all functions scaled to about 1, and each
 * side of a row written as g(x) = 0 or g(x) &ge; 0. The objective is the function after the last side. The pattern
 * depends only on which variables are fixed.
 */
final class ScaledModel {
    private static final int FIXED = -1;

    final int n;
    final int sides;
    final Functions functions;
    final double[] lower;
    final double[] upper;
    final boolean[] equality;
    /** A function's value times this is in the problem's units. */
    final double[] functionUnit;
    /** For each of the problem's variables, its index here or {@link #FIXED}. */
    final int[] place;

    private final double[] origin;
    private final double[] unit;

    /** Takes the variables' sizes, and the values of the fixed ones, from a point within the bounds. */
    ScaledModel(Problem problem, double[] from, double[] to, double[] origin) {
        this.origin = origin;
        place = new int[from.length];
        int free = 0;
        for (int j = 0; j < origin.length; j++) {
            place[j] = to[j] - from[j] > 1e-11 * (1 + Math.abs(origin[j])) ? free++ : FIXED;
        }
        n = free;
        lower = new double[n];
        upper = new double[n];
        unit = new double[n];
        for (int j = 0; j < origin.length; j++) {
            if (place[j] != FIXED) {
                define(place[j], from[j], to[j], origin[j]);
            }
        }
        functions = new Functions(n);
        equality = new boolean[2 * problem.rows().size()];
        for (Constraint row : problem.rows()) {
            addSide(row, 1, row.lower());
            if (!row.isEquality()) {
                addSide(row, -1, row.upper());
            }
        }
        sides = functions.count;
        add(problem.objective(), 1);
        functions.finish();
        functionUnit = new double[sides + 1];
        for (int i = 0; i <= sides; i++) {
            double largest = functions.largestCoefficient(i);
            functionUnit[i] = largest > 1e-100 ? largest : 1;
            functions.scale(i, 1 / functionUnit[i]);
        }
    }

    private void define(int j, double from, double to, double value) {
        double size = Math.max(1, Math.abs(value));
        if (to - from < Double.POSITIVE_INFINITY) {
            // Wide bounds often say nothing of a variable's size.
            size = Math.min(Math.max(Math.abs(from), Math.abs(to)), size * 30);
        }
        unit[j] = Math.scalb(1.0, Math.getExponent(size));
        lower[j] = from / unit[j];
        upper[j] = to / unit[j];
    }

    private void addSide(Constraint row, double sign, double side) {
        if (Double.isFinite(side)) {
            add(row.body(), sign);
            functions.add(-sign * side);
            if (functions.isConstant()) {
                // Nothing here can change it; the final check sees whether it holds.
                functions.constant[functions.count] = 0;
            } else {
                equality[functions.count] = row.isEquality();
                functions.finish();
            }
        }
    }

    private void add(Quadratic body, double sign) {
        Linear linear = body.linear();
        functions.add(sign * linear.constant());
        for (int k = 0; k < linear.size(); k++) {
            addTerm(sign * linear.coefficient(k), linear.variable(k));
        }
        for (int t = 0; t < body.size(); t++) {
            int j = body.first(t);
            int k = body.second(t);
            double coefficient = sign * body.coefficient(t);
            if (place[j] == FIXED) {
                addTerm(coefficient * origin[j], k);
            } else if (place[k] == FIXED) {
                addTerm(coefficient * origin[k], j);
            } else {
                functions.add(coefficient * unit[place[j]] * unit[place[k]], place[j], place[k]);
            }
        }
    }

    private void addTerm(double coefficient, int j) {
        if (place[j] == FIXED) {
            functions.add(coefficient * origin[j]);
        } else {
            functions.add(coefficient * unit[place[j]], place[j]);
        }
    }

    /** By how much a side with that value is missed. */
    double violation(int side, double value) {
        return equality[side] ? Math.abs(value) : Math.max(0, -value);
    }

    double largestViolation(double[] values) {
        double largest = 0;
        for (int i = 0; i < sides; i++) {
            largest = Math.max(largest, violation(i, values[i]));
        }
        return largest;
    }

    double totalViolation(double[] values) {
        double sum = 0;
        for (int i = 0; i < sides; i++) {
            sum += violation(i, values[i]);
        }
        return sum;
    }

    /** Returns the origin in this model's variables. */
    double[] start() {
        double[] x = new double[n];
        for (int j = 0; j < origin.length; j++) {
            if (place[j] != FIXED) {
                x[place[j]] = origin[j] / unit[place[j]];
            }
        }
        return x;
    }

    double[] unscaled(double[] x) {
        double[] point = Arrays.copyOf(origin, origin.length);
        for (int j = 0; j < point.length; j++) {
            if (place[j] != FIXED) {
                point[j] = x[place[j]] * unit[place[j]];
            }
        }
        return point;
    }

    /** A variable's value, or the bound from which only a barrier holds it off. */
    double snapped(int j, double value) {
        double near = 1e-7 * Math.min(1, upper[j] - lower[j]);
        return value - lower[j] < near ? lower[j] : upper[j] - value < near ? upper[j] : value;
    }
}
