package org.ossbba.spi;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;

/**
 * An immutable quadratically constrained quadratic program, with or without integer variables.
 *
 * <p>Bounds that cross are allowed and make the model infeasible. Names are for messages and need not be unique.
 */
public final class Model {
    final Object owner;
    private final List<Variable> variables;
    private final List<Row> rows;
    private final Quadratic objective;
    private final Sense sense;
    private final double[] start;
    private final double defaultAbsoluteGap;

    private Model(Builder builder) {
        owner = builder.owner;
        variables = List.copyOf(builder.variables);
        rows = List.copyOf(builder.rows);
        objective = builder.objective;
        sense = builder.sense;
        start = Arrays.copyOf(builder.start, variables.size());
        defaultAbsoluteGap = DefaultGap.of(objective, variables);
    }

    /** Returns a builder with no variables, no rows and the objective "minimise 0". */
    public static Builder builder() {
        return new Builder(new Object());
    }

    /** Returns a builder with this model's own variables, but with no start values, no rows and the objective "minimise 0". */
    public Builder withVariablesAlone() {
        Builder builder = new Builder(owner);
        builder.variables.addAll(variables);
        builder.start = new double[start.length + 1];
        Arrays.fill(builder.start, Double.NaN);
        return builder;
    }

    /** Returns the variables in the order in which they were added. */
    public List<Variable> variables() {
        return variables;
    }

    /** Returns the rows in the order in which they were added. */
    public List<Row> rows() {
        return rows;
    }

    /** Returns the objective with its constant. */
    public Quadratic objective() {
        return objective;
    }

    /** Returns the direction of the objective. */
    public Sense sense() {
        return sense;
    }

    /** Returns a variable's start value, which is a hint and may be infeasible. */
    public OptionalDouble start(Variable variable) {
        double value = start[indexOf(variable)];
        return Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
    }

    double defaultAbsoluteGap() {
        return defaultAbsoluteGap;
    }

    int indexOf(Variable variable) {
        if (!variable.owner.equals(owner) || variable.index() >= variables.size()) {
            throw new IllegalArgumentException("variable " + variable.name() + " is not in this model");
        }
        return variable.index();
    }

    int indexOf(Row row) {
        if (!row.owner.equals(owner) || row.index() >= rows.size()) {
            throw new IllegalArgumentException("row " + row.name() + " is not in this model");
        }
        return row.index();
    }

    /**
     * Collects a model. It may be extended after {@link #build()} and built again. Not thread-safe.
     *
     * <p>A NaN, an infinite coefficient or a variable of another model throws {@link IllegalArgumentException} at once,
     * naming the variable or row.
     */
    public static final class Builder {
        private final Object owner;
        private final List<Variable> variables = new ArrayList<>();
        private final List<Row> rows = new ArrayList<>();
        private Quadratic objective = Linear.of(0).toQuadratic();
        private Sense sense = Sense.MINIMISE;
        private double[] start = new double[8];

        private Builder(Object owner) {
            this.owner = owner;
        }

        /** Adds a continuous variable with no bounds. */
        public Variable variable(String name) {
            return variable(name, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
        }

        /** Adds a continuous variable. Either bound may be infinite. */
        public Variable variable(String name, double lower, double upper) {
            return add(name, lower, upper, false);
        }

        /** Adds an integer variable. Either bound may be infinite. */
        public Variable integer(String name, double lower, double upper) {
            return add(name, lower, upper, true);
        }

        /** Adds a variable that is 0 or 1. */
        public Variable binary(String name) {
            return integer(name, 0, 1);
        }

        /** Suggests a value from which to look for good points. */
        public Builder start(Variable variable, double value) {
            if (!variable.owner.equals(owner)) {
                throw new IllegalArgumentException("variable " + variable.name() + " is not in this model");
            }
            if (!Double.isFinite(value)) {
                throw new IllegalArgumentException("variable " + variable.name() + " has the start value " + value);
            }
            start[variable.index()] = value;
            return this;
        }

        /** Adds the row {@code body <= upper}. */
        public Row atMost(String name, Expression body, double upper) {
            return between(name, Double.NEGATIVE_INFINITY, body, upper);
        }

        /** Adds the row {@code body >= lower}. */
        public Row atLeast(String name, Expression body, double lower) {
            return between(name, lower, body, Double.POSITIVE_INFINITY);
        }

        /** Adds the row {@code body = value}. */
        public Row equalTo(String name, Expression body, double value) {
            return between(name, value, body, value);
        }

        /** Adds the row {@code lower <= body <= upper}. Either side may be infinite. */
        public Row between(String name, double lower, Expression body, double upper) {
            checkBounds("row ", name, lower, upper);
            Row row = new Row(owner, rows.size(), name, lower, checked("row " + name, body), upper);
            rows.add(row);
            return row;
        }

        /** Sets the objective. */
        public Builder minimise(Expression expression) {
            return objective(Sense.MINIMISE, expression);
        }

        /** Sets the objective. */
        public Builder maximise(Expression expression) {
            return objective(Sense.MAXIMISE, expression);
        }

        /** Sets the objective, in place of any earlier one. */
        public Builder objective(Sense direction, Expression expression) {
            objective = checked("the objective", expression);
            sense = Objects.requireNonNull(direction, "sense");
            return this;
        }

        /** Returns the model so far. */
        public Model build() {
            return new Model(this);
        }

        private Variable add(String name, double lower, double upper, boolean integer) {
            checkBounds("variable ", name, lower, upper);
            Variable variable = new Variable(owner, variables.size(), name, lower, upper, integer);
            if (variable.index() == start.length) {
                start = Arrays.copyOf(start, 2 * start.length);
            }
            start[variable.index()] = Double.NaN;
            variables.add(variable);
            return variable;
        }

        private static void checkBounds(String kind, String name, double lower, double upper) {
            Objects.requireNonNull(name, "name");
            if (!(lower < Double.POSITIVE_INFINITY && upper > Double.NEGATIVE_INFINITY)) {
                throw new IllegalArgumentException(kind + name + " has the bounds " + lower + " and " + upper);
            }
        }

        private Quadratic checked(String where, Expression expression) {
            Quadratic body = expression.toQuadratic();
            if (body.owner != null && !body.owner.equals(owner)) {
                throw new IllegalArgumentException(where + " uses a variable of another model");
            }
            check(where, body.linear());
            for (int k = 0; k < body.size(); k++) {
                check(where, body.coefficient(k), body.second(k));
            }
            for (Product product : body.asWritten().products()) {
                check(where, product.left());
                check(where, product.right());
                check(where, product.coefficient(), product.left().variable(0));
            }
            return body.byIndex();
        }

        private void check(String where, Linear linear) {
            for (int k = 0; k < linear.size(); k++) {
                check(where, linear.coefficient(k), linear.variable(k));
            }
            if (!Double.isFinite(linear.constant())) {
                throw new IllegalArgumentException(where + " has the constant " + linear.constant());
            }
        }

        private void check(String where, double coefficient, int variable) {
            if (variable >= variables.size()) {
                throw new IllegalArgumentException(
                        where + " uses the variable index " + variable + ", but there are only " + variables.size());
            }
            if (!Double.isFinite(coefficient)) {
                throw new IllegalArgumentException(where + " has the coefficient " + coefficient + " on variable "
                        + variables.get(variable).name());
            }
        }
    }
}
