package org.ossbba.expressions;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.ossbba.expressions.tree.Evaluation;
import org.ossbba.expressions.tree.Node;
import org.ossbba.expressions.tree.Operator;
import org.ossbba.spi.Expression;
import org.ossbba.spi.Linear;

/**
 * An immutable function of a model's variables that need not be quadratic. A point must lie in its domain: no denominator
 * is 0, and no root or fractional power is taken of a negative number.
 *
 * <p>Each addition copies its operands' terms, so build long sums with {@link #sum}. Sums and products aside, operations may
 * be nested 500 deep; beyond that they throw {@link IllegalArgumentException}.
 */
public final class Formula {
    final Node node;

    Formula(Node node) {
        this.node = node;
    }

    /** Returns a variable, or a linear or quadratic expression. */
    public static Formula of(Expression expression) {
        return new Formula(Node.of(expression));
    }

    /** Returns a constant. */
    public static Formula of(double constant) {
        return of(Linear.of(constant));
    }

    /** Returns the sum of the terms. */
    public static Formula sum(List<Formula> terms) {
        double[] ones = new double[terms.size()];
        Arrays.fill(ones, 1);
        return dot(ones, terms);
    }

    /** Returns the sum of each term times its coefficient. */
    public static Formula dot(double[] coefficients, List<Formula> terms) {
        if (coefficients.length != terms.size()) {
            throw new IllegalArgumentException(coefficients.length + " coefficients for " + terms.size() + " terms");
        }
        return new Formula(Node.sum(coefficients, nodesOf(terms)));
    }

    /** Returns the greatest of one or more. */
    public static Formula max(List<Formula> operands) {
        return new Formula(Node.of(Operator.MAX, nodesOf(atLeastOne(operands))));
    }

    /** Returns the least of one or more. */
    public static Formula min(List<Formula> operands) {
        return max(operands.stream().map(operand -> operand.times(-1)).toList()).times(-1);
    }

    /** Returns one of two. Only the one that is chosen need have a value. */
    public static Formula ifThenElse(Condition condition, Formula then, Formula otherwise) {
        return new Formula(Node.of(Operator.IF, List.of(condition.node, then.node, otherwise.node)));
    }

    /**
     * Returns any other function, such as a logarithm. A model can be solved only if the arguments are constant once its
     * fixed variables are put in.
     *
     * @param name for the message that refuses the model
     * @param function gives NaN where it has no value
     */
    public static Formula function(String name, ToDoubleFunction<double[]> function, List<Formula> arguments) {
        return new Formula(Node.of(new Node.Named(name, function), nodesOf(atLeastOne(arguments))));
    }

    /** Returns the sum. */
    public Formula plus(Formula other) {
        return sum(List.of(this, other));
    }

    /** Returns the sum. */
    public Formula plus(double constant) {
        return plus(of(constant));
    }

    /** Returns the difference. */
    public Formula minus(Formula other) {
        return dot(new double[] {1, -1}, List.of(this, other));
    }

    /** Returns the multiple. */
    public Formula times(double factor) {
        return dot(new double[] {factor}, List.of(this));
    }

    /** Returns the product. */
    public Formula times(Formula other) {
        if (isLinear() && other.isLinear()) {
            return of(node.leaf.linear().times(other.node.leaf.linear()));
        }
        return new Formula(Node.chain(Operator.PRODUCT, node, other.node));
    }

    /** Returns the quotient. */
    public Formula dividedBy(Formula denominator) {
        return new Formula(Node.of(Operator.QUOTIENT, List.of(node, denominator.node)));
    }

    /** Returns the power. An exponent that is not whole counts as the simplest fraction that has its first 15 digits. */
    public Formula power(double exponent) {
        return exponent == 2 && isLinear() ? times(this) : power(of(exponent));
    }

    /** Returns the power. A model can be solved only if the exponent is constant once its fixed variables are put in. */
    public Formula power(Formula exponent) {
        return new Formula(Node.of(Operator.POWER, List.of(node, exponent.node)));
    }

    /** Returns the square root. */
    public Formula sqrt() {
        return power(0.5);
    }

    /** Returns the absolute value. */
    public Formula abs() {
        return new Formula(Node.of(Operator.ABS, List.of(node)));
    }

    /**
     * Returns the continuous piecewise-linear function of this one that is 0 at 0.
     *
     * @param breakpoints in increasing order
     * @param slopes one more: before the first breakpoint, between each two, and after the last
     */
    public Formula piecewise(double[] breakpoints, double[] slopes) {
        if (slopes.length != breakpoints.length + 1) {
            throw new IllegalArgumentException(
                    breakpoints.length + " breakpoints need one more slope, not " + slopes.length);
        }
        // Each bend is measured away from 0, so that it adds nothing there.
        List<Formula> terms = new ArrayList<>();
        double[] weights = new double[slopes.length];
        int atZero = 0;
        for (int k = 0; k < breakpoints.length; k++) {
            if (k > 0 && !(breakpoints[k - 1] <= breakpoints[k])) {
                throw new IllegalArgumentException("the breakpoints of a piecewise-linear term do not increase");
            }
            atZero += breakpoints[k] < 0 ? 1 : 0;
            weights[k] = slopes[k + 1] - slopes[k];
            terms.add(max(List.of(of(0), plus(-breakpoints[k]).times(breakpoints[k] < 0 ? -1 : 1))));
        }
        weights[breakpoints.length] = slopes[atZero];
        terms.add(this);
        return dot(weights, terms);
    }

    /** Returns the condition {@code this <= other}. */
    public Condition atMost(Formula other) {
        return compared(Operator.AT_MOST, other);
    }

    /** Returns the condition {@code this >= other}. */
    public Condition atLeast(Formula other) {
        return other.atMost(this);
    }

    /** Returns the condition {@code this < other}. */
    public Condition below(Formula other) {
        return compared(Operator.BELOW, other);
    }

    /** Returns the condition {@code this = other}. */
    public Condition equalTo(Formula other) {
        return compared(Operator.ZERO, other);
    }

    /** Returns the value at a point, which holds a value for each variable index. Outside the domain it is NaN. */
    public double valueAt(double[] point) {
        return new Evaluation(point).value(node);
    }

    private Condition compared(Operator operator, Formula other) {
        return new Condition(Node.of(operator, List.of(minus(other).node)));
    }

    private boolean isLinear() {
        return node.operator == Operator.LEAF && node.leaf.isLinear();
    }

    private static List<Formula> atLeastOne(List<Formula> operands) {
        if (operands.isEmpty()) {
            throw new IllegalArgumentException("a function has no operands");
        }
        return operands;
    }

    private static List<Node> nodesOf(List<Formula> formulas) {
        return formulas.stream().map(formula -> formula.node).toList();
    }
}
