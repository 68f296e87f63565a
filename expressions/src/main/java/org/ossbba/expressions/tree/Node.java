package org.ossbba.expressions.tree;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.ossbba.spi.Expression;
import org.ossbba.spi.Linear;
import org.ossbba.spi.Quadratic;

/** One operation of a formula or a condition. Immutable, compared by identity, and often shared. */
public final class Node {
    /** Every walk of a tree is recursive, and must fit into an ordinary thread's stack. */
    public static final int MOST_DEPTH = 500;

    /** Each link copies the chain, so a long one starts afresh. */
    private static final int LONGEST_CHAIN = 100;

    private static final Quadratic NOTHING = Linear.of(0).toQuadratic();

    public final Operator operator;
    public final List<Node> operands;
    public final Quadratic leaf;

    /** Whether some point may lie outside its domain. */
    public final boolean isPartial;

    private final double[] weights;
    private final @Nullable Named function;
    private final int depth;

    /** The function gives NaN where it has no value. */
    public record Named(String name, ToDoubleFunction<double[]> values) {}

    private Node(Operator operator, List<Node> operands, double[] weights, Quadratic leaf, @Nullable Named function) {
        this.operator = operator;
        this.operands = List.copyOf(operands);
        this.weights = weights;
        this.leaf = leaf;
        this.function = function;
        int deepest = 0;
        boolean partial = operator == Operator.QUOTIENT || operator == Operator.POWER || function != null;
        for (Node operand : operands) {
            deepest = Math.max(deepest, operand.depth);
            partial |= operand.isPartial;
        }
        depth = deepest + 1;
        isPartial = partial;
        if (depth > MOST_DEPTH) {
            throw new IllegalArgumentException("nonlinear operations are nested more than " + MOST_DEPTH + " deep");
        }
    }

    public static Node of(Expression expression) {
        return new Node(Operator.LEAF, List.of(), new double[0], expression.toQuadratic(), null);
    }

    public static Node of(Operator operator, List<Node> operands) {
        return new Node(operator, operands, new double[0], NOTHING, null);
    }

    public static Node of(Named function, List<Node> operands) {
        return new Node(Operator.FUNCTION, operands, new double[0], NOTHING, function);
    }

    /** For an associative operator. A first operand of the same kind is taken apart, so that a chain does not nest. */
    public static Node chain(Operator operator, Node first, Node second) {
        List<Node> all = new ArrayList<>(
                first.operator == operator && first.operands.size() < LONGEST_CHAIN ? first.operands : List.of(first));
        all.add(second);
        return of(operator, all);
    }

    /** Its leaves become one, which comes first. With nothing else, that leaf is the result. */
    public static Node sum(double[] weights, List<Node> terms) {
        Quadratic.Builder leaves = Quadratic.builder();
        Map<Node, Double> others = new LinkedHashMap<>();
        for (int k = 0; k < weights.length; k++) {
            Node term = terms.get(k);
            if (!Double.isFinite(weights[k])) {
                throw new IllegalArgumentException("a formula has the coefficient " + weights[k]);
            }
            List<Node> parts = term.operator == Operator.SUM ? term.operands : List.of(term);
            for (int p = 0; p < parts.size(); p++) {
                double weight = weights[k] * (term.operator == Operator.SUM ? term.weights[p] : 1);
                if (parts.get(p).operator == Operator.LEAF) {
                    leaves.add(weight, parts.get(p).leaf);
                } else {
                    others.merge(parts.get(p), weight, Double::sum);
                }
            }
        }
        List<Node> operands = new ArrayList<>(List.of(of(leaves.build())));
        double[] all = new double[others.size() + 1];
        all[0] = 1;
        for (Map.Entry<Node, Double> other : others.entrySet()) {
            all[operands.size()] = other.getValue();
            operands.add(other.getKey());
        }
        return others.isEmpty() ? operands.get(0) : new Node(Operator.SUM, operands, all, NOTHING, null);
    }

    /** The terms that are quadratic as they stand. */
    public Quadratic quadraticPart() {
        return operator == Operator.SUM ? operands.get(0).leaf : leaf;
    }

    /** All the rest, or null if there is none. */
    public @Nullable Node nonlinearPart() {
        if (operator != Operator.SUM) {
            return operator == Operator.LEAF ? null : this;
        }
        return sum(Arrays.copyOfRange(weights, 1, weights.length), operands.subList(1, operands.size()));
    }

    public double weight(int operand) {
        return weights[operand];
    }

    public Node operand(int place) {
        return operands.get(place);
    }

    public Named function() {
        return Objects.requireNonNull(function);
    }
}
