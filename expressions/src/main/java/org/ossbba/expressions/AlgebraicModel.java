package org.ossbba.expressions;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.ossbba.expressions.answer.Rounds;
import org.ossbba.expressions.tree.Node;
import org.ossbba.expressions.tree.Statement;
import org.ossbba.spi.GlobalSolver;
import org.ossbba.spi.Model;
import org.ossbba.spi.Monitor;
import org.ossbba.spi.Options;
import org.ossbba.spi.Row;
import org.ossbba.spi.Sense;
import org.ossbba.spi.UnsupportedModelException;
import org.ossbba.spi.Variable;

/** An immutable model with {@linkplain Formula formulas} and {@linkplain Condition logic}. Any provider can solve it. */
public final class AlgebraicModel {
    /** The one option of a provider whose output is about the model that the provider saw. */
    private static final String CERTIFICATE = "certificate";

    final Statement statement;
    private final List<Indicator> indicators;
    private final List<SemiContinuous> semiContinuous;
    private final List<SpecialOrderedSet> sets;

    private AlgebraicModel(
            Statement statement,
            List<Indicator> indicators,
            List<SemiContinuous> semiContinuous,
            List<SpecialOrderedSet> sets) {
        this.statement = statement;
        this.indicators = List.copyOf(indicators);
        this.semiContinuous = List.copyOf(semiContinuous);
        this.sets = List.copyOf(sets);
    }

    /** Returns a builder with no variables, no rows and the objective "minimise 0". */
    public static Builder builder() {
        return new Builder(Model.builder());
    }

    /** Returns a builder that goes on from a quadratic model, whose variables stay valid. */
    public static Builder builder(Model quadratic) {
        return new Builder(copyOf(quadratic));
    }

    private static Model.Builder copyOf(Model model) {
        Model.Builder copy = model.withVariablesAlone().objective(model.sense(), model.objective());
        model.rows().forEach(row -> copy.between(row.name(), row.lower(), row.body(), row.upper()));
        model.variables().forEach(variable -> model.start(variable).ifPresent(value -> copy.start(variable, value)));
        return copy;
    }

    /** Returns a model that needs no rewriting. */
    public static AlgebraicModel of(Model quadratic) {
        return new AlgebraicModel(
                new Statement(quadratic, Map.of(), List.of(), List.of()), List.of(), List.of(), List.of());
    }

    /** Returns the variables in the order in which they were added. */
    public List<Variable> variables() {
        return statement.base().variables();
    }

    /** Returns the rows in the order in which they were added. Logic is not among them. */
    public List<Constraint> rows() {
        return statement.base().rows().stream()
                .map(row -> new Constraint(row.index(), row.name()))
                .toList();
    }

    /** Returns the model itself, if it is quadratic and has no logic. */
    public Optional<Model> asQuadratic() {
        return statement.isQuadratic() ? Optional.of(statement.base()) : Optional.empty();
    }

    /**
     * Returns the model without its {@link #indicators()}, {@link #semiContinuous()} variables and {@link #sets()}, if the
     * rest is quadratic. That is what LP and MPS files can hold.
     */
    public Optional<Model> quadraticPart() {
        boolean plain =
                statement.addends().isEmpty() && statement.logic().size() == indicators.size() + semiContinuous.size();
        return plain ? Optional.of(statement.base()) : Optional.empty();
    }

    /** Returns the indicator constraints. */
    public List<Indicator> indicators() {
        return indicators;
    }

    /** Returns the variables that are 0 or between two limits. */
    public List<SemiContinuous> semiContinuous() {
        return semiContinuous;
    }

    /** Returns the special ordered sets. */
    public List<SpecialOrderedSet> sets() {
        return sets;
    }

    /** Returns the same model with these start values in place of any that those variables had. */
    public AlgebraicModel withStart(Map<Variable, Double> values) {
        Model.Builder copy = copyOf(statement.base());
        values.forEach(copy::start);
        Statement started = new Statement(copy.build(), statement.addends(), statement.logic(), statement.sets());
        return new AlgebraicModel(started, indicators, semiContinuous, sets);
    }

    /**
     * Returns a quadratic model with the same optimum.
     *
     * @throws UnsupportedModelException if a function cannot be rewritten; the message names it and its row
     */
    public Rewriting rewrite() {
        return new Rewriting(statement);
    }

    /** Solves silently. */
    public AlgebraicResult solve(GlobalSolver solver, Options options) {
        return solve(solver, options, Monitor.silent());
    }

    /**
     * Rewrites the model, solves that, and checks the answer on the formulas themselves. A certificate is about {@link
     * #rewrite()}. It throws what that method and {@link GlobalSolver#solve(Model, Options, Monitor)} throw.
     */
    public AlgebraicResult solve(GlobalSolver solver, Options options, Monitor monitor) {
        if (statement.isQuadratic()) {
            return new AlgebraicResult(solver.solve(statement.base(), options, monitor));
        }
        Monitor running = monitor.started();
        if (options.settings().getOrDefault(CERTIFICATE, "").isEmpty()) {
            return new AlgebraicResult(Rounds.solve(statement, solver, options, running));
        }
        Rewriting rewriting = rewrite();
        running.listener().onNote("Rewritten", rewriting.summary());
        running.listener().onWarning("a certificate is about the rewritten model, not about the formulas");
        return rewriting.restore(solver.solve(rewriting.quadratic(), options, running));
    }

    /** Collects a model, and checks its parts as {@link Model.Builder} does. Not thread-safe. */
    public static final class Builder {
        private final Model.Builder base;
        private final Map<Integer, Node> addends = new TreeMap<>();
        private final List<Statement.Logical> logic = new ArrayList<>();
        private final List<Indicator> indicators = new ArrayList<>();
        private final List<SemiContinuous> semiContinuous = new ArrayList<>();
        private final List<SpecialOrderedSet> sets = new ArrayList<>();

        private Builder(Model.Builder base) {
            this.base = base;
        }

        /** Adds a continuous variable. Either bound may be infinite. */
        public Variable variable(String name, double lower, double upper) {
            return base.variable(name, lower, upper);
        }

        /** Adds an integer variable. Either bound may be infinite. */
        public Variable integer(String name, double lower, double upper) {
            return base.integer(name, lower, upper);
        }

        /** Adds a variable that is 0 or 1. */
        public Variable binary(String name) {
            return base.binary(name);
        }

        /** Adds a variable that is 0 or between the limits, and whole if that is asked for. */
        public Variable semiContinuous(String name, double lower, double upper, boolean integer) {
            Variable variable = integer
                    ? integer(name, Math.min(0, lower), Math.max(0, upper))
                    : variable(name, Math.min(0, lower), Math.max(0, upper));
            if (lower > 0 || upper < 0) {
                SemiContinuous gap = new SemiContinuous(variable, lower, upper);
                logic.add(new Statement.Logical("semi-continuous variable", name, gap.condition().node));
                semiContinuous.add(gap);
            }
            return variable;
        }

        /** Suggests a value from which to look for good points. */
        public Builder start(Variable variable, double value) {
            base.start(variable, value);
            return this;
        }

        /** Adds the row {@code body <= upper}. */
        public Constraint atMost(String name, Formula body, double upper) {
            return between(name, Double.NEGATIVE_INFINITY, body, upper);
        }

        /** Adds the row {@code body >= lower}. */
        public Constraint atLeast(String name, Formula body, double lower) {
            return between(name, lower, body, Double.POSITIVE_INFINITY);
        }

        /** Adds the row {@code body = value}. */
        public Constraint equalTo(String name, Formula body, double value) {
            return between(name, value, body, value);
        }

        /** Adds the row {@code lower <= body <= upper}. Either side may be infinite. */
        public Constraint between(String name, double lower, Formula body, double upper) {
            Row row = base.between(name, lower, body.node.quadraticPart(), upper);
            setAddend(row.index(), body);
            return new Constraint(row.index(), name);
        }

        /** Adds a logical constraint. Its comparisons get the feasibility tolerance, unless they are strict. */
        public Builder require(String name, Condition condition) {
            logic.add(new Statement.Logical("logical constraint", name, condition.node));
            return this;
        }

        /** Adds an indicator constraint. */
        public Builder add(Indicator indicator) {
            Variable binary = indicator.binary();
            if (!binary.isInteger() || binary.lower() < 0 || binary.upper() > 1) {
                throw new IllegalArgumentException(
                        "indicator " + indicator.name() + " depends on " + binary.name() + ", which is not binary");
            }
            logic.add(new Statement.Logical("indicator", indicator.name(), indicator.condition().node));
            indicators.add(indicator);
            return this;
        }

        /** Adds a special ordered set. */
        public Builder add(SpecialOrderedSet set) {
            sets.add(set);
            return this;
        }

        /**
         * Adds a complementarity: the function is 0, or it is positive with the variable at its lower bound, or negative with
         * the variable at its upper bound. Returns the function's row.
         */
        public Constraint complementary(String name, Formula function, Variable variable) {
            boolean hasLower = Double.isFinite(variable.lower());
            boolean hasUpper = Double.isFinite(variable.upper());
            Constraint row = between(
                    name, hasUpper ? Double.NEGATIVE_INFINITY : 0, function, hasLower ? Double.POSITIVE_INFINITY : 0);
            List<Condition> ends = new ArrayList<>();
            if (hasLower) {
                ends.add(Formula.of(variable)
                        .atMost(Formula.of(variable.lower()))
                        .or(function.atMost(Formula.of(0))));
            }
            if (hasUpper) {
                ends.add(Formula.of(variable)
                        .atLeast(Formula.of(variable.upper()))
                        .or(function.atLeast(Formula.of(0))));
            }
            logic.add(new Statement.Logical("complementarity condition", name, Condition.all(ends).node));
            return row;
        }

        /** Sets the objective. */
        public Builder minimise(Formula function) {
            return objective(Sense.MINIMISE, function);
        }

        /** Sets the objective. */
        public Builder maximise(Formula function) {
            return objective(Sense.MAXIMISE, function);
        }

        /** Sets the objective, in place of any earlier one. */
        public Builder objective(Sense direction, Formula function) {
            base.objective(direction, function.node.quadraticPart());
            setAddend(Statement.OBJECTIVE, function);
            return this;
        }

        private void setAddend(int index, Formula function) {
            Node rest = function.node.nonlinearPart();
            if (rest == null) {
                addends.remove(index);
            } else {
                addends.put(index, rest);
            }
        }

        /** Returns the model so far. Throws {@link IllegalArgumentException} if a formula has a NaN or a variable of another model. */
        public AlgebraicModel build() {
            List<Statement.OrderedSet> ordered = new ArrayList<>();
            for (SpecialOrderedSet set : sets) {
                ordered.add(new Statement.OrderedSet(set.name(), set.type(), set.variables()));
            }
            Statement statement = new Statement(base.build(), new TreeMap<>(addends), List.copyOf(logic), ordered);
            statement.checkLeaves();
            return new AlgebraicModel(statement, indicators, semiContinuous, sets);
        }
    }
}
