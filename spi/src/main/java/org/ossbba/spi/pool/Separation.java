package org.ossbba.spi.pool;

import java.util.List;
import org.ossbba.spi.Linear;
import org.ossbba.spi.Model;
import org.ossbba.spi.Options;
import org.ossbba.spi.Quadratic;
import org.ossbba.spi.Solution;
import org.ossbba.spi.Variable;

/** When two points count as distinct: as a test, and as a constraint. {@link Options#POOL_DISTANCE} states the rule. */
final class Separation {
    private static final double USUAL_SHARE = 0.1;

    /** A point may miss the constraint by the tolerance, and must still pass the test. */
    private static final double MARGIN = 1.001;

    private final List<Variable> variables;
    /** 0 if it follows the points, and infinite if only integers count. */
    private final double distance;

    Separation(Model model, Options options) {
        variables = model.variables();
        boolean hasIntegers = variables.stream().anyMatch(each -> each.isInteger() && each.lower() < each.upper());
        double set = options.get(Options.POOL_DISTANCE);
        distance = set == 0 && hasIntegers ? Double.POSITIVE_INFINITY : set;
    }

    boolean separates(Solution one, Solution other) {
        double squares = 0;
        for (Variable variable : variables) {
            double difference = one.value(variable) - other.value(variable);
            if (variable.isInteger() && difference != 0) {
                return true;
            }
            squares += difference * difference;
        }
        return squares > 0 && Math.sqrt(squares) >= Math.min(radius(one), radius(other));
    }

    private double radius(Solution point) {
        double squares = 0;
        for (int j = 0; j < variables.size() && distance == 0; j++) {
            squares += point.value(variables.get(j)) * point.value(variables.get(j));
        }
        return distance > 0 ? distance : USUAL_SHARE * Math.max(1, Math.sqrt(squares));
    }

    /** A function that is at least 1 only at points unlike this one. For binaries it is the usual no-good cut. */
    Quadratic from(Solution point) {
        double radius = MARGIN * radius(point);
        Quadratic.Builder sum = Quadratic.builder();
        for (Variable variable : variables) {
            double value = point.value(variable);
            Linear step =
                    Linear.builder().add(1, variable.index()).constant(-value).build();
            if (variable.isInteger() && (value == variable.lower() || value == variable.upper())) {
                sum.add(value == variable.lower() ? 1 : -1, step);
            } else {
                sum.add(variable.isInteger() ? 1 : 1 / (radius * radius), step, step);
            }
        }
        return sum.build();
    }
}
