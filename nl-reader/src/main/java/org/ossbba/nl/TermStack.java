package org.ossbba.nl;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.ossbba.spi.Linear;
import org.ossbba.spi.Product;
import org.ossbba.spi.Quadratic;

/**
 * The terms of the operands that wait for their operators, side by side. Adding two neighbours therefore moves nothing,
 * and scaling a long one is put off, so the work is linear however an expression nests.
 *
 * <p>A term is a coefficient and two integers: two variables, or a kind and an index.
 */
final class TermStack {
    static final int VARIABLE = -1;
    private static final int PRODUCT = -2;
    private static final int DEFINITION = -3;
    private static final int SHORT_SUM = 16;

    private final Limits limits;
    private final Tokens in;
    private final @Nullable Operations operations;
    private int[] firsts = new int[64];
    private int[] seconds = new int[64];
    private double[] coefficients = new double[64];
    private int size;

    /** Inner ranges come before the ranges around them. */
    private final List<Scaling> postponed = new ArrayList<>();

    private final List<Definition> definitions = new ArrayList<>();
    private final List<List<Linear>> products = new ArrayList<>();
    private final Map<List<Linear>, Integer> productIndices = new HashMap<>();

    private record Scaling(int from, int to, double factor, double divisor) {}

    /**
     * Stored terms, which may refer to earlier definitions.
     *
     * @param cost the terms visited in expanding it
     * @param core the size of the largest definition among those that holds no references
     */
    @SuppressWarnings("ArrayRecordComponent")
    private record Definition(int[] firsts, int[] seconds, double[] coefficients, long cost, int core) {}

    TermStack(Limits limits, Tokens in, @Nullable Operations operations) {
        this.operations = operations;
        this.limits = limits;
        this.in = in;
    }

    int size() {
        return size;
    }

    /** Returns whether the range is one multiple of one variable. */
    boolean isSingleVariable(int from, int to) {
        return to - from == 1 && firsts[from] == VARIABLE;
    }

    int variable(int term) {
        return seconds[term];
    }

    double coefficient(int term) {
        return coefficients[term];
    }

    void push(double coefficient, int first, int second) throws UnsupportedFileException {
        if (size == firsts.length) {
            grow();
        }
        firsts[size] = first;
        seconds[size] = second;
        coefficients[size++] = coefficient;
    }

    private void grow() throws UnsupportedFileException {
        int capacity = limits.moreTerms(size);
        firsts = Arrays.copyOf(firsts, capacity);
        seconds = Arrays.copyOf(seconds, capacity);
        coefficients = Arrays.copyOf(coefficients, capacity);
    }

    void pushDefinition(int definition) throws UnsupportedFileException {
        push(1, DEFINITION, definition);
    }

    /** Pushes all but the constant. */
    void push(Quadratic function) throws NlException {
        Linear linear = function.linear();
        limits.expand((long) linear.size() + function.size(), in.offset());
        for (int k = 0; k < linear.size(); k++) {
            push(linear.coefficient(k), VARIABLE, linear.variable(k));
        }
        for (int k = 0; k < function.size(); k++) {
            push(function.coefficient(k), function.first(k), function.second(k));
        }
        for (Product product : function.products()) {
            push(product.coefficient(), PRODUCT, indexOf(product.left(), product.right()));
        }
    }

    /** Equal products share an index, so that they add up or cancel. */
    private int indexOf(Linear left, Linear right) throws NlException {
        limits.expand((long) left.size() + right.size(), in.offset());
        List<Linear> factors = left.hashCode() <= right.hashCode() ? List.of(left, right) : List.of(right, left);
        Integer known = productIndices.putIfAbsent(factors, products.size());
        if (known != null) {
            return known;
        }
        products.add(List.of(left, right));
        return products.size() - 1;
    }

    /** Drops the terms from here up, which must be whole operands. */
    void truncate(int from) {
        size = from;
        while (!postponed.isEmpty() && postponed.get(postponed.size() - 1).from >= from) {
            postponed.remove(postponed.size() - 1);
        }
    }

    /** Scales the terms from here up. The divisor is apart because 1/3 is not a double. */
    void scale(int from, double factor, double divisor) {
        if (size - from <= SHORT_SUM) {
            scaleNow(from, size, factor, divisor);
        } else {
            postponed.add(new Scaling(from, size, factor, divisor));
        }
    }

    private void scaleNow(int from, int to, double factor, double divisor) {
        for (int k = from; k < to; k++) {
            coefficients[k] = divisor == 1 ? coefficients[k] * factor : coefficients[k] * factor / divisor;
        }
    }

    /** Applies the postponed scalings from here up in one sweep downwards. */
    private void settle(int from) {
        if (postponed.isEmpty()) {
            return;
        }
        List<Scaling> open = new ArrayList<>();
        open.add(new Scaling(from, size, 1, 1));
        int done = size;
        while (!open.isEmpty()) {
            Scaling outer = open.get(open.size() - 1);
            Scaling inner = postponed.isEmpty() ? null : postponed.get(postponed.size() - 1);
            if (inner != null && inner.from >= outer.from) {
                postponed.remove(postponed.size() - 1);
                scaleNow(inner.to, done, outer.factor, outer.divisor);
                done = inner.to;
                // Only the innermost divisor stays apart: a product of many could overflow where the quotient does not.
                open.add(new Scaling(inner.from, inner.to, outer.factor * inner.factor / outer.divisor, inner.divisor));
            } else {
                scaleNow(outer.from, done, outer.factor, outer.divisor);
                done = outer.from;
                open.remove(open.size() - 1);
            }
        }
    }

    /** Removes the terms from here up and returns their sum. */
    Quadratic.Builder pop(int from) throws NlException {
        settle(from);
        Quadratic.Builder sum = Quadratic.builder();
        Map<Integer, Double> weights = new LinkedHashMap<>();
        for (int k = from; k < size; k++) {
            if (firsts[k] >= 0) {
                sum.add(coefficients[k], firsts[k], seconds[k]);
            } else if (firsts[k] == VARIABLE) {
                sum.add(coefficients[k], seconds[k]);
            } else if (firsts[k] == PRODUCT) {
                weights.put(seconds[k], weights.getOrDefault(seconds[k], 0.0) + coefficients[k]);
            } else {
                expand(definitions.get(seconds[k]), coefficients[k]);
            }
        }
        for (Map.Entry<Integer, Double> weight : weights.entrySet()) {
            List<Linear> factors = products.get(weight.getKey());
            limits.expand((long) factors.get(0).size() + factors.get(1).size(), in.offset());
            sum.add(weight.getValue(), factors.get(0), factors.get(1));
        }
        // Only through a definition can an operation come twice, and so cancel.
        if (operations != null && !operations.all.isEmpty() && !definitions.isEmpty()) {
            keepDomains(operations, from, sum);
        }
        size = from;
        return sum;
    }

    /** An operation that cancels against itself must still have a value, so it stays as a product with 0. */
    private void keepDomains(Operations known, int from, Quadratic.Builder sum) {
        Set<Integer> cancelled = new TreeSet<>();
        for (int k = from; k < size; k++) {
            if (firsts[k] >= VARIABLE) {
                for (int factor : new int[] {firsts[k], seconds[k]}) {
                    if (factor >= known.variables) {
                        cancelled.add(factor);
                    }
                }
            }
        }
        if (cancelled.isEmpty()) {
            return;
        }
        Quadratic left = sum.build().asWritten();
        for (int k = 0; k < left.linear().size(); k++) {
            cancelled.remove(left.linear().variable(k));
        }
        for (int k = 0; k < left.size(); k++) {
            cancelled.remove(left.first(k));
            cancelled.remove(left.second(k));
        }
        for (int operation : cancelled) {
            Quadratic lost = Linear.builder().add(1, operation).build().toQuadratic();
            sum.add(1, known.add(Operators.TIMES, List.of(lost, Linear.of(0).toQuadratic())));
        }
    }

    private void expand(Definition definition, double factor) throws NlException {
        limits.expand(definition.firsts.length, in.offset());
        for (int k = 0; k < definition.firsts.length; k++) {
            push(factor * definition.coefficients[k], definition.firsts[k], definition.seconds[k]);
        }
    }

    /**
     * Moves all terms into a new definition and returns its index, or -1 if there are none. References are multiplied
     * out only once following them costs twice their core. So a chain of running sums takes linear room, and a chain
     * that doubles at each link takes linear time.
     */
    int define() throws NlException {
        settle(0);
        long cost = size;
        int core = 0;
        for (int k = 0; k < size; k++) {
            if (firsts[k] == DEFINITION) {
                cost += definitions.get(seconds[k]).cost;
                core = Math.max(core, definitions.get(seconds[k]).core);
            }
        }
        if (core == 0 || cost > 2L * core) {
            push(pop(0).build().asWritten());
            cost = size;
            core = size;
        }
        if (size == 0) {
            return -1;
        }
        definitions.add(new Definition(
                Arrays.copyOf(firsts, size),
                Arrays.copyOf(seconds, size),
                Arrays.copyOf(coefficients, size),
                cost,
                core));
        size = 0;
        return definitions.size() - 1;
    }
}
