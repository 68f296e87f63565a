package org.ossbba.engine.problem;

import org.ossbba.spi.Quadratic;

/**
 * The row {@code lower <= body <= upper}.
 *
 * @param body after presolve, it has no constant and no factored products
 */
public record Constraint(String name, double lower, Quadratic body, double upper) {
    /** Moves the body's constant into the sides. */
    public static Constraint of(String name, double lower, Quadratic body, double upper) {
        double constant = body.linear().constant();
        return constant == 0
                ? new Constraint(name, lower, body, upper)
                : new Constraint(name, lower - constant, body.minus(constant), upper - constant);
    }

    public Constraint withBody(Quadratic newBody) {
        return new Constraint(name, lower, newBody, upper);
    }

    /** The coefficient of a variable's linear term. */
    public double coefficient(int variable) {
        for (int k = 0; k < body.linear().size(); k++) {
            if (body.linear().variable(k) == variable) {
                return body.linear().coefficient(k);
            }
        }
        return 0;
    }

    public boolean isEquality() {
        return lower == upper;
    }
}
