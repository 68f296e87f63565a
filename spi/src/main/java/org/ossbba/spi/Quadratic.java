package org.ossbba.spi;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.ossbba.spi.exact.Sum;

/**
 * The sum of a {@linkplain #linear() linear part}, of terms {@code coefficient * x[first] * x[second]}, and of
 * {@linkplain #products() factored products}. There is no factor of one half.
 *
 * <p>The terms have {@code first <= second}, increase by that pair, and have no zero coefficients.
 */
public final class Quadratic implements Expression {
    private static final long[] NO_PAIRS = {};
    private static final double[] NO_COEFFICIENTS = {};

    final @Nullable Object owner;
    private final Linear linear;
    private final long[] pairs;
    private final double[] coefficients;
    private final List<Product> products;
    /** Null where it is this one. */
    private final @Nullable Quadratic written;

    private Quadratic(
            @Nullable Object owner,
            Linear linear,
            long[] pairs,
            double[] coefficients,
            List<Product> products,
            @Nullable Quadratic written) {
        this.owner = owner;
        this.linear = linear;
        this.pairs = pairs;
        this.coefficients = coefficients;
        this.products = products;
        this.written = written;
    }

    static Quadratic of(Linear linear) {
        return new Quadratic(linear.owner, linear, NO_PAIRS, NO_COEFFICIENTS, List.of(), null);
    }

    /** Returns an empty sum to add terms to. */
    public static Builder builder() {
        return new Builder();
    }

    /** Returns the linear terms and the constant, apart from those inside {@link #products()}. */
    public Linear linear() {
        return linear;
    }

    /** Returns the number of terms in two variables, apart from {@link #products()}. */
    public int size() {
        return pairs.length;
    }

    /** Returns the smaller variable index of a term. */
    public int first(int term) {
        return (int) (pairs[term] >>> Integer.SIZE);
    }

    /** Returns the larger variable index of a term, which for a square is the same. */
    public int second(int term) {
        return (int) pairs[term];
    }

    /** Returns a term's coefficient. */
    public double coefficient(int term) {
        return coefficients[term];
    }

    /** Returns the factored products. Each factor holds at least two variables, except in {@link #asWritten()}. */
    public List<Product> products() {
        return products;
    }

    /** Returns whether there is nothing but the linear part. */
    public boolean isLinear() {
        return pairs.length == 0 && products.isEmpty();
    }

    /**
     * Returns the function with every product that has a constant in a factor still factored, such as {@code (x -
     * 5400000.1)^2}. The other methods show those of single variables multiplied out, which rounds their coefficients.
     * Values, and so all verdicts, are of this form.
     */
    public Quadratic asWritten() {
        return written == null ? this : written;
    }

    /** Returns the same function with its products multiplied out, which can square its size. */
    public Quadratic expanded() {
        Quadratic plain = new Quadratic(owner, linear, pairs, coefficients, List.of(), null);
        if (products.isEmpty()) {
            return written == null ? this : plain;
        }
        Builder sum = builder().add(1, plain);
        for (Product product : products) {
            sum.expand(product.coefficient(), product.left(), product.right());
        }
        return sum.build();
    }

    /** Returns the value at a point, which holds a value for each variable index. No digits are lost in the sum. */
    public double valueAt(double[] point) {
        return Sum.of(this, point, 0).value();
    }

    /** The same terms, tied to no builder, so that a provider can put a model's functions into models of its own. */
    Quadratic byIndex() {
        if (owner == null) {
            return this;
        }
        List<Product> free = new ArrayList<>();
        for (Product product : products) {
            free.add(new Product(
                    product.coefficient(),
                    product.left().byIndex(),
                    product.right().byIndex()));
        }
        return new Quadratic(
                null,
                linear.byIndex(),
                pairs,
                coefficients,
                List.copyOf(free),
                written == null ? null : written.byIndex());
    }

    @Override
    public Quadratic toQuadratic() {
        return this;
    }

    @Override
    public Quadratic plus(double constant) {
        return builder().add(1, this).constant(constant).build();
    }

    @Override
    public Quadratic minus(double constant) {
        return plus(-constant);
    }

    @Override
    public Quadratic times(double factor) {
        return builder().add(factor, this).build();
    }

    /** Compares the terms as they are held: a factored product does not equal its expansion. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Quadratic that
                && linear.equals(that.linear)
                && Arrays.equals(pairs, that.pairs)
                && Arrays.equals(coefficients, that.coefficients)
                && products.equals(that.products);
    }

    @Override
    public int hashCode() {
        return Objects.hash(linear, Arrays.hashCode(pairs), Arrays.hashCode(coefficients), products);
    }

    @Override
    public String toString() {
        StringJoiner text = new StringJoiner(" + ");
        for (Product product : products) {
            text.add(product.coefficient() + " (" + product.left() + ") (" + product.right() + ")");
        }
        for (int k = 0; k < pairs.length; k++) {
            text.add(coefficients[k] + " x" + first(k) + " x" + second(k));
        }
        return text.add(linear.toString()).toString();
    }

    /** Collects terms in any order and adds up those of the same variables. Not thread-safe. */
    public static final class Builder {
        private final Linear.Builder linear = Linear.builder();
        private final Terms terms = new Terms();
        private final List<Product> products = new ArrayList<>();
        /** Products with a constant and a factor of one variable, which are multiplied out last. */
        private final List<Product> offsetProducts = new ArrayList<>();

        private @Nullable Object owner;

        private Builder() {}

        /** Adds a constant. */
        public Builder constant(double value) {
            linear.constant(value);
            return this;
        }

        /** Adds a multiple of the variable with this index. */
        public Builder add(double coefficient, int variable) {
            linear.add(coefficient, variable);
            return this;
        }

        /** Adds a multiple of the product of the variables with these indices, in either order. */
        public Builder add(double coefficient, int first, int second) {
            long smaller = Terms.checkedIndex(Math.min(first, second));
            terms.add(smaller << Integer.SIZE | Math.max(first, second), coefficient);
            return this;
        }

        /** Adds a multiple of an expression. */
        public Builder add(double factor, Expression expression) {
            Quadratic quadratic = expression.toQuadratic().asWritten();
            owner = Terms.commonOwner(owner, quadratic.owner);
            linear.add(factor, quadratic.linear);
            for (int k = 0; k < quadratic.pairs.length; k++) {
                terms.add(quadratic.pairs[k], factor * quadratic.coefficients[k]);
            }
            for (Product product : quadratic.products) {
                add(factor * product.coefficient(), product.left(), product.right());
            }
            return this;
        }

        /** Adds a multiple of a product, which stays factored if both factors hold several variables. */
        public Builder add(double coefficient, Affine left, Affine right) {
            Linear first = left.toLinear();
            Linear second = right.toLinear();
            owner = Terms.commonOwner(owner, Terms.commonOwner(first.owner, second.owner));
            int shorter = Math.min(first.size(), second.size());
            if (shorter == 0 || (shorter == 1 && first.constant() == 0 && second.constant() == 0)) {
                expand(coefficient, first, second);
            } else if (coefficient != 0) {
                (shorter == 1 ? offsetProducts : products).add(new Product(coefficient, first, second));
            }
            return this;
        }

        private void expand(double coefficient, Linear left, Linear right) {
            for (int i = 0; i < left.size(); i++) {
                double scaled = coefficient * left.coefficient(i);
                for (int j = 0; j < right.size(); j++) {
                    add(scaled * right.coefficient(j), left.variable(i), right.variable(j));
                }
                add(scaled * right.constant(), left.variable(i));
            }
            linear.add(coefficient * left.constant(), right);
        }

        /** Returns the sum so far. */
        public Quadratic build() {
            if (offsetProducts.isEmpty()) {
                return build(products, null);
            }
            Builder shown = builder().add(1, build(List.of(), null));
            for (Product product : offsetProducts) {
                shown.expand(product.coefficient(), product.left(), product.right());
            }
            List<Product> all = new ArrayList<>(products);
            all.addAll(offsetProducts);
            return shown.build(products, build(all, null));
        }

        private Quadratic build(List<Product> factored, @Nullable Quadratic written) {
            terms.merge();
            return new Quadratic(
                    owner,
                    linear.build(),
                    Arrays.copyOf(terms.keys, terms.size),
                    Arrays.copyOf(terms.values, terms.size),
                    List.copyOf(factored),
                    written);
        }
    }
}
