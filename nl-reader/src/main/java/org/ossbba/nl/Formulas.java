package org.ossbba.nl;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ossbba.expressions.Condition;
import org.ossbba.expressions.Formula;
import org.ossbba.spi.Linear;
import org.ossbba.spi.Quadratic;

/** Turns a file's {@link Operations} into formulas and conditions. The opcodes are named in {@link Operators}. */
final class Formulas {
    /** Comparing all pairs takes room by the square. */
    private static final int MOST_DIFFERENT = 200;

    private final Operations operations;
    private final List<Formula> formulas = new ArrayList<>();
    private final Map<Formula, Condition> conditions = new HashMap<>();

    Formulas(Operations operations, Limits limits) throws NlException {
        this.operations = operations;
        for (Operations.Operation operation : operations.all) {
            int opcode = operation.opcode();
            int count = operation.operands().size();
            limits.expand((long) Operations.TERMS_EACH * count * (opcode == 74 || opcode == 75 ? count : 1), 0);
            List<Formula> operands = operation.operands().stream().map(this::of).toList();
            Condition condition = condition(opcode, operands);
            Formula formula = condition == null ? formula(opcode, operands) : condition.truth();
            if (condition != null) {
                conditions.put(formula, condition);
            }
            formulas.add(formula);
        }
    }

    Formula of(Quadratic polynomial) {
        Quadratic function = polynomial.asWritten();
        Linear linear = function.linear();
        Quadratic.Builder plain = Quadratic.builder().constant(linear.constant());
        List<Formula> terms = new ArrayList<>();
        for (int k = 0; k < linear.size(); k++) {
            if (linear.variable(k) < operations.variables) {
                plain.add(linear.coefficient(k), linear.variable(k));
            } else {
                terms.add(scaled(variable(linear.variable(k)), linear.coefficient(k)));
            }
        }
        for (int k = 0; k < function.size(); k++) {
            if (function.second(k) < operations.variables) {
                plain.add(function.coefficient(k), function.first(k), function.second(k));
            } else {
                terms.add(scaled(
                        variable(function.first(k)).times(variable(function.second(k))), function.coefficient(k)));
            }
        }
        // The reader makes an operation of every product whose factor holds one.
        function.products().forEach(product -> plain.add(product.coefficient(), product.left(), product.right()));
        Quadratic rest = plain.build();
        if (terms.size() == 1 && rest.equals(Linear.of(0).toQuadratic())) {
            return terms.get(0);
        }
        terms.add(Formula.of(rest));
        return Formula.sum(terms);
    }

    private static Formula scaled(Formula formula, double factor) {
        return factor == 1 ? formula : formula.times(factor);
    }

    private Formula variable(int index) {
        return index < operations.variables
                ? Formula.of(Linear.builder().add(1, index).build())
                : formulas.get(index - operations.variables);
    }

    /** A number counts as true unless it is 0. */
    Condition isTrue(Formula formula) {
        Condition condition = conditions.get(formula);
        return condition != null ? condition : formula.equalTo(Formula.of(0)).not();
    }

    private Formula formula(int opcode, List<Formula> operands) {
        Formula first = operands.get(0);
        Formula last = operands.get(operands.size() - 1);
        return switch (opcode) {
            case Operators.TIMES -> first.times(last);
            case Operators.DIVIDE -> first.dividedBy(last);
            case Operators.POWER -> first.power(last);
            case Operators.SQUARE -> first.power(2);
            case Operators.PIECEWISE -> piecewise(operands);
            case 6 -> Formula.max(List.of(first.minus(last), Formula.of(0)));
            case 11 -> Formula.min(operands);
            case 12 -> Formula.max(operands);
            case 15 -> first.abs();
            case 35, 65 -> Formula.ifThenElse(isTrue(first), operands.get(1), last);
            case 39 -> first.sqrt();
            case 59 ->
                Formula.sum(operands.stream().map(each -> isTrue(each).truth()).toList());
            case 60, 61 ->
                Formula.sum(operands.stream()
                        .skip(1)
                        .map(each -> each.equalTo(first).truth())
                        .toList());
            default -> Formula.function(Operators.name(opcode), values -> Constants.fold(opcode, values), operands);
        };
    }

    /** Slopes and breakpoints alternate, and the argument comes last. */
    private Formula piecewise(List<Formula> operands) {
        double[] breakpoints = new double[operands.size() / 2 - 1];
        double[] slopes = new double[operands.size() / 2];
        for (int k = 0; k < operands.size() - 1; k++) {
            (k % 2 == 0 ? slopes : breakpoints)[k / 2] = operands.get(k).valueAt(new double[0]);
        }
        return operands.get(operands.size() - 1).piecewise(breakpoints, slopes);
    }

    private @Nullable Condition condition(int opcode, List<Formula> operands) {
        Formula first = operands.get(0);
        Formula last = operands.get(operands.size() - 1);
        return switch (opcode) {
            case 20, 71 -> Condition.any(operands.stream().map(this::isTrue).toList());
            case 21, 70 -> Condition.all(operands.stream().map(this::isTrue).toList());
            case 22, 68 -> first.below(last);
            case 23, 62 -> first.atMost(last);
            case 24, 66 -> first.equalTo(last);
            case 28, 63 -> first.atLeast(last);
            case 29, 67 -> last.below(first);
            case 30, 69 -> first.equalTo(last).not();
            case 34 -> isTrue(first).not();
            case 72 ->
                isTrue(first).implies(isTrue(operands.get(1))).and(isTrue(first).or(isTrue(last)));
            case 73 -> isTrue(first).implies(isTrue(last)).and(isTrue(last).implies(isTrue(first)));
            case 74 -> someEqual(operands).not();
            case 75 -> someEqual(operands);
            default -> null;
        };
    }

    private static Condition someEqual(List<Formula> operands) {
        if (operands.size() > MOST_DIFFERENT) {
            throw new IllegalArgumentException("alldiff has more than " + MOST_DIFFERENT + " operands");
        }
        List<Condition> pairs = new ArrayList<>();
        for (int i = 0; i < operands.size(); i++) {
            for (int j = 0; j < i; j++) {
                pairs.add(operands.get(i).equalTo(operands.get(j)));
            }
        }
        return Condition.any(pairs);
    }
}
