package org.ossbba.expressions;

import org.ossbba.spi.Variable;

/**
 * A variable that is either 0 or between two limits.
 *
 * @param variable whose own bounds take in both 0 and the limits
 * @param lower may be infinite
 * @param upper may be infinite
 */
public record SemiContinuous(Variable variable, double lower, double upper) {
    Condition condition() {
        return Formula.of(variable).equalTo(Formula.of(0)).or(Indicator.between(lower, Formula.of(variable), upper));
    }
}
