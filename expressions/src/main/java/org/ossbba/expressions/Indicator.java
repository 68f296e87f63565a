package org.ossbba.expressions;

import java.util.ArrayList;
import java.util.List;
import org.ossbba.spi.Quadratic;
import org.ossbba.spi.Variable;

/**
 * The condition {@code lower <= body <= upper}, which must hold where a binary variable has a certain value.
 *
 * @param name for messages
 * @param binary an integer variable between 0 and 1
 * @param value true if the condition holds where it is 1, and false for 0
 * @param lower may be infinite
 * @param body the constrained function
 * @param upper may be infinite
 */
public record Indicator(String name, Variable binary, boolean value, double lower, Quadratic body, double upper) {
    Condition condition() {
        return Formula.of(binary).equalTo(Formula.of(value ? 1 : 0)).implies(between(lower, Formula.of(body), upper));
    }

    static Condition between(double lower, Formula body, double upper) {
        if (lower == upper) {
            return body.equalTo(Formula.of(lower));
        }
        List<Condition> sides = new ArrayList<>();
        if (lower != Double.NEGATIVE_INFINITY) {
            sides.add(body.atLeast(Formula.of(lower)));
        }
        if (upper != Double.POSITIVE_INFINITY) {
            sides.add(body.atMost(Formula.of(upper)));
        }
        return Condition.all(sides);
    }
}
