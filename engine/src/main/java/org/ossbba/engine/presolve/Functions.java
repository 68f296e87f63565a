package org.ossbba.engine.presolve;

import java.util.ArrayList;
import java.util.List;
import org.ossbba.engine.problem.Constraint;
import org.ossbba.engine.problem.Problem;
import org.ossbba.spi.Linear;
import org.ossbba.spi.Quadratic;

/** What several reductions need of a problem's functions. */
final class Functions {
    private Functions() {}

    /** The objective, and then each row's body. */
    static List<Quadratic> of(Problem problem) {
        List<Quadratic> functions = new ArrayList<>(List.of(problem.objective()));
        for (Constraint row : problem.rows()) {
            functions.add(row.body());
        }
        return functions;
    }

    /** A term's coefficient, counting the linear terms first. */
    static double coefficient(Quadratic function, int term) {
        int linear = function.linear().size();
        return term < linear ? function.linear().coefficient(term) : function.coefficient(term - linear);
    }

    static double smallest(Quadratic function) {
        double smallest = Double.POSITIVE_INFINITY;
        for (int k = 0; k < terms(function); k++) {
            smallest = Math.min(smallest, Math.abs(coefficient(function, k)));
        }
        return smallest;
    }

    static double largest(Quadratic function) {
        double largest = 0;
        for (int k = 0; k < terms(function); k++) {
            largest = Math.max(largest, Math.abs(coefficient(function, k)));
        }
        return largest;
    }

    static boolean isOfIntegers(Quadratic function, int term, boolean[] integer) {
        int linear = function.linear().size();
        return term < linear
                ? integer[function.linear().variable(term)]
                : integer[function.first(term - linear)] && integer[function.second(term - linear)];
    }

    static int terms(Quadratic function) {
        return function.linear().size() + function.size();
    }

    /** The coefficient of a variable's linear term. */
    static double linearCoefficient(Quadratic function, int variable) {
        Linear linear = function.linear();
        for (int k = 0; k < linear.size(); k++) {
            if (linear.variable(k) == variable) {
                return linear.coefficient(k);
            }
        }
        return 0;
    }
}
