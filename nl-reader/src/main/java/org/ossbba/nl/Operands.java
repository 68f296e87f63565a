package org.ossbba.nl;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ossbba.spi.Linear;
import org.ossbba.spi.Quadratic;

/**
 * A stack of polynomials of degree two at most, and the arithmetic on its top.
 *
 * <p>What is no such polynomial becomes one of the {@link Operations}, or else an operand with a fault, which spreads to whatever uses it. So nothing is
 * refused for an objective that was not chosen.
 */
final class Operands {
    private static final String CUBIC = "has a product of degree above two";

    private final Limits limits;
    private final Tokens in;
    private final @Nullable Operations operations;
    private final TermStack terms;
    private int[] starts = new int[16];
    private double[] constants = new double[16];
    private @Nullable String[] faults = new String[16];
    private int top = -1;

    /** A defined variable. Its terms are -1 if it has none. */
    record Defined(int terms, double constant, @Nullable String fault) {}

    /** @param operations takes what is no polynomial; without it, that is a fault */
    Operands(Limits limits, Tokens in, @Nullable Operations operations) {
        this.operations = operations;
        this.in = in;
        this.limits = limits;
        terms = new TermStack(limits, in, operations);
    }

    void pushConstant(double value) throws UnsupportedFileException {
        if (++top == starts.length) {
            grow();
        }
        starts[top] = terms.size();
        constants[top] = value;
        faults[top] = null;
    }

    private void grow() throws UnsupportedFileException {
        int capacity = limits.moreDepth(top);
        starts = Arrays.copyOf(starts, capacity);
        constants = Arrays.copyOf(constants, capacity);
        faults = Arrays.copyOf(faults, capacity);
    }

    void pushVariable(double coefficient, int variable) throws UnsupportedFileException {
        pushConstant(0);
        terms.push(coefficient, TermStack.VARIABLE, variable);
    }

    void pushDefined(Defined defined) throws UnsupportedFileException {
        pushConstant(defined.constant);
        faults[top] = defined.fault;
        if (defined.terms >= 0) {
            terms.pushDefinition(defined.terms);
        }
    }

    void pushFault(String fault) throws UnsupportedFileException {
        pushConstant(0);
        faults[top] = fault;
    }

    /** Returns why the top is no quadratic, to follow the name of its row, or null. */
    @Nullable
    String fault() {
        return faults[top];
    }

    boolean isZero() {
        return faults[top] == null && constants[top] == 0 && starts[top] == terms.size();
    }

    Quadratic.Builder pop() throws NlException {
        Quadratic.Builder sum = terms.pop(starts[top]).constant(constants[top]);
        top--;
        return sum;
    }

    void drop() {
        terms.truncate(starts[top--]);
    }

    /** Pops the only operand as a defined variable. */
    Defined define() throws NlException {
        top = -1;
        return new Defined(terms.define(), constants[0], faults[0]);
    }

    void add() {
        top--;
        constants[top] += constants[top + 1];
        if (faults[top] == null) {
            faults[top] = faults[top + 1];
        }
    }

    void scale(double factor, double divisor) throws NlException {
        if (factor == 0 && faults[top] == null && operations != null && !operations.all.isEmpty()) {
            // An operation keeps its domain, even if its value does not count.
            Quadratic vanishing = pop().build();
            if (operations.isIn(vanishing)) {
                pushOperation(Operators.TIMES, List.of(vanishing, Linear.of(0).toQuadratic()), CUBIC);
            } else {
                pushConstant(0);
            }
            return;
        }
        if (factor == 0) {
            terms.truncate(starts[top]);
        }
        terms.scale(starts[top], factor, divisor);
        constants[top] = divisor == 1 ? constants[top] * factor : constants[top] * factor / divisor;
    }

    void multiply() throws NlException {
        int left = starts[top - 1];
        int right = starts[top];
        if (faults[top] != null || faults[top - 1] != null) {
            fail(2, CUBIC);
        } else if (right == terms.size()) {
            scale(constants[top--], 1);
        } else if (left == right) {
            double factor = constants[--top];
            constants[top] = constants[top + 1];
            scale(factor, 1);
        } else if (isPlainVariable(top - 1, right) && isPlainVariable(top, terms.size())) {
            top--;
            multiplySingles(left, right);
        } else {
            Quadratic second = pop().build();
            if (isConstant(second)) {
                scale(second.linear().constant(), 1);
            } else {
                pushProduct(pop().build(), second);
            }
        }
    }

    /** Whether an operand, which ends there, is a multiple of one variable. With a constant, its products stay factored. */
    private boolean isPlainVariable(int operand, int end) {
        return constants[operand] == 0 && terms.isSingleVariable(starts[operand], end);
    }

    /** The bulk of a large model: replaces the top by the product of two terms. */
    private void multiplySingles(int left, int right) throws UnsupportedFileException {
        double coefficient = terms.coefficient(left) * terms.coefficient(right);
        int x = terms.variable(left);
        int y = terms.variable(right);
        terms.truncate(left);
        terms.push(coefficient, x, y);
    }

    private void pushProduct(Quadratic left, Quadratic right) throws NlException {
        if (isConstant(left)) {
            push(right);
            scale(left.linear().constant(), 1);
        } else if (left.isLinear() && right.isLinear() && !holdsOperation(left) && !holdsOperation(right)) {
            push(left.linear().times(right.linear()));
        } else {
            pushOperation(Operators.TIMES, List.of(left, right), CUBIC);
        }
    }

    private boolean holdsOperation(Quadratic function) {
        return operations != null && operations.isIn(function);
    }

    private void pushOperation(int opcode, List<Quadratic> operands, String fault) throws NlException {
        if (operations == null) {
            pushFault(fault);
            return;
        }
        for (Quadratic operand : operands) {
            limits.expand((long) Operations.TERMS_EACH + operand.linear().size() + operand.size(), in.offset());
        }
        pushVariable(1, operations.add(opcode, operands));
    }

    /** Replaces the operands of an operator that has no polynomial value. */
    private void setAside(int opcode, int count, String fault) throws NlException {
        boolean sound = operations != null;
        for (int k = 0; k < count; k++) {
            sound &= faults[top - k] == null;
        }
        if (!sound) {
            fail(count, fault);
            return;
        }
        Quadratic[] operands = new Quadratic[count];
        for (int k = count - 1; k >= 0; k--) {
            operands[k] = pop().build();
            if (opcode == Operators.PIECEWISE && k < count - 1 && !isConstant(operands[k])) {
                throw in.damaged("a slope or breakpoint is not constant");
            }
        }
        pushOperation(opcode, List.of(operands), fault);
    }

    private void push(Quadratic function) throws NlException {
        pushConstant(function.asWritten().linear().constant());
        terms.push(function.asWritten());
    }

    void divide() throws NlException {
        if (!reduceToConstant() || faults[top - 1] != null) {
            setAside(Operators.DIVIDE, 2, "divides by an expression with variables");
        } else if (constants[top] == 0) {
            setAside(Operators.DIVIDE, 2, "divides by zero");
        } else {
            scale(1, constants[top--]);
        }
    }

    void power() throws NlException {
        if (!reduceToConstant() || faults[top - 1] != null) {
            setAside(Operators.POWER, 2, "has a variable in an exponent of the operator ^");
            return;
        }
        double exponent = constants[top--];
        if (exponent == 2) {
            square();
        } else if (exponent == 0) {
            faults[top] = null;
            scale(0, 1);
            constants[top] = 1;
        } else if (exponent != 1) {
            if (reduceToConstant()) {
                double base = constants[top--];
                pushValue(StrictMath.pow(base, exponent), Operators.POWER, base, exponent);
            } else {
                pushConstant(exponent);
                setAside(Operators.POWER, 2, "uses the operator ^ with the exponent " + exponent);
            }
        }
    }

    void square() throws NlException {
        if (faults[top] != null) {
            return;
        }
        if (isPlainVariable(top, terms.size())) {
            multiplySingles(starts[top], starts[top]);
        } else {
            Quadratic base = pop().build();
            if (base.isLinear() && !holdsOperation(base)) {
                pushProduct(base, base);
            } else {
                pushOperation(Operators.SQUARE, List.of(base), CUBIC);
            }
        }
    }

    /** Applies an operator that is quadratic only on constants. */
    void fold(int opcode, int count) throws NlException {
        double[] values = new double[count];
        for (int k = count - 1; k >= 0; k--) {
            if (!reduceToConstant()) {
                for (int later = k + 1; later < count; later++) {
                    pushConstant(values[later]);
                }
                setAside(opcode, count, "uses the operator " + Operators.name(opcode) + " (o" + opcode + ")");
                return;
            }
            values[k] = constants[top--];
        }
        pushValue(Constants.fold(opcode, values), opcode, values);
    }

    /** A constant with no value is kept as an operation, since it may lie in a branch that is never taken. */
    private void pushValue(double value, int opcode, double... operands) throws NlException {
        if (Double.isFinite(value)) {
            pushConstant(value);
            return;
        }
        for (double operand : operands) {
            pushConstant(operand);
        }
        setAside(
                opcode,
                operands.length,
                "applies the operator " + Operators.name(opcode) + " where it has no finite value");
    }

    /** Replaces operands by the first of their faults, or else by this one. */
    void fail(int count, String fault) throws UnsupportedFileException {
        String first = fault;
        for (int k = 0; k < count; k++) {
            String own = faults[top];
            first = own == null ? first : own;
            drop();
        }
        pushFault(first);
    }

    /** Returns whether the top is a finite constant once its terms have cancelled. */
    private boolean reduceToConstant() throws NlException {
        if (faults[top] == null && !Double.isFinite(constants[top])) {
            faults[top] = "has a constant that overflows";
        }
        if (faults[top] != null || starts[top] == terms.size()) {
            return faults[top] == null;
        }
        Quadratic sum = terms.pop(starts[top]).build();
        constants[top] += sum.asWritten().linear().constant();
        terms.push(sum.asWritten());
        if (isConstant(sum) && starts[top] < terms.size()) {
            // Products as written have cancelled.
            terms.truncate(starts[top]);
            constants[top] += sum.linear().constant() - sum.asWritten().linear().constant();
        }
        return isConstant(sum);
    }

    private static boolean isConstant(Quadratic function) {
        return function.isLinear() && function.linear().size() == 0;
    }
}
