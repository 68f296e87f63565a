package org.ossbba.engine.problem;

import java.util.ArrayList;
import java.util.List;
import org.ossbba.spi.Linear;
import org.ossbba.spi.Quadratic;

/** Small questions about a problem's functions. */
public final class Functions {
    private Functions() {}

    /** The objective, and then each row's body. */
    public static List<Quadratic> of(Problem problem) {
        List<Quadratic> functions = new ArrayList<>(List.of(problem.objective()));
        for (Constraint row : problem.rows()) {
            functions.add(row.body());
        }
        return functions;
    }

    /** A term's coefficient, counting the linear terms first. */
    public static double coefficient(Quadratic function, int term) {
        int linear = function.linear().size();
        return term < linear ? function.linear().coefficient(term) : function.coefficient(term - linear);
    }

    public static double smallest(Quadratic function) {
        double smallest = Double.POSITIVE_INFINITY;
        for (int k = 0; k < terms(function); k++) {
            smallest = Math.min(smallest, Math.abs(coefficient(function, k)));
        }
        return smallest;
    }

    public static double largest(Quadratic function) {
        double largest = 0;
        for (int k = 0; k < terms(function); k++) {
            largest = Math.max(largest, Math.abs(coefficient(function, k)));
        }
        return largest;
    }

    public static boolean isOfIntegers(Quadratic function, int term, boolean[] integer) {
        int linear = function.linear().size();
        return term < linear
                ? integer[function.linear().variable(term)]
                : integer[function.first(term - linear)] && integer[function.second(term - linear)];
    }

    public static int terms(Quadratic function) {
        return function.linear().size() + function.size();
    }

    /** The coefficient of a variable's linear term. */
    public static double linearCoefficient(Quadratic function, int variable) {
        Linear linear = function.linear();
        for (int k = 0; k < linear.size(); k++) {
            if (linear.variable(k) == variable) {
                return linear.coefficient(k);
            }
        }
        return 0;
    }

    /**
     * The greatest common divisor of a function's coefficients, or 0 unless they are whole and on integers alone.
     *
     * @param multiple by which they are multiplied first, which may round them
     */
    public static long divisor(Quadratic function, boolean[] integer, int multiple) {
        long divisor = 0;
        for (int k = 0; k < terms(function); k++) {
            double size = multiple * Math.abs(coefficient(function, k));
            double rounding = multiple == 1 ? 0 : 4e-16 * size;
            if (!isOfIntegers(function, k, integer) || size > 1e12 || Math.abs(size - Math.rint(size)) > rounding) {
                return 0;
            }
            for (long rest = Math.round(size); rest != 0; ) {
                long next = divisor % rest;
                divisor = rest;
                rest = next;
            }
        }
        return divisor;
    }
}
