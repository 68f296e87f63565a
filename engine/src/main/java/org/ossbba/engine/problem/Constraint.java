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

    public boolean isEquality() {
        return lower == upper;
    }
}
