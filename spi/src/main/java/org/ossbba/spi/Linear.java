package org.ossbba.spi;

import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.ossbba.spi.exact.Sum;

/** A constant plus a sparse linear form. Its terms have increasing variable indices and no zero coefficients. */
public final class Linear implements Affine {
    final @Nullable Object owner;
    private final int[] variables;
    private final double[] coefficients;
    private final double constant;

    Linear(@Nullable Object owner, int[] variables, double[] coefficients, double constant) {
        this.owner = owner;
        this.variables = variables;
        this.coefficients = coefficients;
        this.constant = constant;
    }

    /** Returns an empty sum to add terms to. */
    public static Builder builder() {
        return new Builder();
    }

    /** Returns a constant. */
    public static Linear of(double constant) {
        return new Linear(null, new int[0], new double[0], constant);
    }

    /** Returns the sum of the terms. */
    public static Linear sum(Iterable<? extends Affine> terms) {
        Builder sum = builder();
        for (Affine term : terms) {
            sum.add(1, term);
        }
        return sum.build();
    }

    /** Returns the sum of each term times its coefficient. */
    public static Linear dot(double[] coefficients, List<? extends Affine> terms) {
        if (coefficients.length != terms.size()) {
            throw new IllegalArgumentException(coefficients.length + " coefficients for " + terms.size() + " terms");
        }
        Builder sum = builder();
        int k = 0;
        for (Affine term : terms) {
            sum.add(coefficients[k++], term);
        }
        return sum.build();
    }

    /** Returns the number of terms, the constant aside. */
    public int size() {
        return variables.length;
    }

    /** Returns the index of a term's variable. */
    public int variable(int term) {
        return variables[term];
    }

    /** Returns a term's coefficient. */
    public double coefficient(int term) {
        return coefficients[term];
    }

    /** Returns the constant. */
    public double constant() {
        return constant;
    }

    /** Returns the value at a point, which holds a value for each variable index. */
    public double valueAt(double[] point) {
        return Sum.of(this, point).value();
    }

    Linear byIndex() {
        return new Linear(null, variables, coefficients, constant);
    }

    @Override
    public Linear toLinear() {
        return this;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Linear that
                && Double.compare(constant + 0.0, that.constant + 0.0) == 0
                && Arrays.equals(variables, that.variables)
                && Arrays.equals(coefficients, that.coefficients);
    }

    @Override
    public int hashCode() {
        return 31 * (31 * Arrays.hashCode(variables) + Arrays.hashCode(coefficients)) + Double.hashCode(constant + 0.0);
    }

    @Override
    public String toString() {
        StringJoiner text = new StringJoiner(" + ");
        for (int k = 0; k < variables.length; k++) {
            text.add(coefficients[k] + " x" + variables[k]);
        }
        return text.add(Double.toString(constant)).toString();
    }

    /** Collects terms in any order and adds up those of one variable. Not thread-safe. */
    public static final class Builder {
        private final Terms terms = new Terms();
        private @Nullable Object owner;
        private double constant;

        private Builder() {}

        /** Adds a constant. */
        public Builder constant(double value) {
            constant += value;
            return this;
        }

        /** Adds a multiple of the variable with this index. */
        public Builder add(double coefficient, int variable) {
            terms.add(Terms.checkedIndex(variable), coefficient);
            return this;
        }

        /** Adds a multiple of a variable or of another linear expression. */
        public Builder add(double factor, Affine expression) {
            Linear linear = expression.toLinear();
            owner = Terms.commonOwner(owner, linear.owner);
            for (int k = 0; k < linear.size(); k++) {
                terms.add(linear.variables[k], factor * linear.coefficients[k]);
            }
            return constant(factor * linear.constant);
        }

        /** Returns the sum so far. */
        public Linear build() {
            terms.merge();
            int[] variables = new int[terms.size];
            for (int k = 0; k < variables.length; k++) {
                variables[k] = (int) terms.keys[k];
            }
            return new Linear(owner, variables, Arrays.copyOf(terms.values, terms.size), constant);
        }
    }
}
