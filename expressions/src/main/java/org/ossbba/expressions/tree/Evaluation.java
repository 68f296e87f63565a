package org.ossbba.expressions.tree;

import java.util.HashMap;
import java.util.Map;
import org.ossbba.spi.Linear;
import org.ossbba.spi.exact.Gradient;
import org.ossbba.spi.exact.Sum;

/** The values and gradients of nodes at one point. Outside its domain a value is NaN. */
public final class Evaluation {
    /** A comparison that is strict by less than this may owe that to the tolerance, and is taken to have no value. */
    public static final double DOUBT = 1e-8;

    private final double[] point;
    private final Map<Node, Double> values = new HashMap<>();
    private final Map<Node, Linear> gradients = new HashMap<>();

    public Evaluation(double[] point) {
        this.point = point;
    }

    public double value(Node node) {
        Double known = values.get(node);
        if (known == null) {
            double value = compute(node);
            known = Double.isFinite(value) ? value : Double.NaN;
            values.put(node, known);
        }
        return known;
    }

    private double compute(Node node) {
        return switch (node.operator) {
            case LEAF -> node.leaf.valueAt(point);
            case SUM -> sum(node);
            case PRODUCT -> productWithout(node, -1);
            case QUOTIENT -> value(node.operand(0)) / value(node.operand(1));
            case POWER -> StrictMath.pow(value(node.operand(0)), value(node.operand(1))) + 0 * value(node.operand(0));
            case ABS -> Math.abs(value(node.operand(0)));
            case MAX -> value(greatest(node));
            case IF -> value(branch(node)) + 0 * value(node.operand(0));
            case FUNCTION -> function(node);
            case AT_MOST, BELOW, ZERO, NOT, AND, OR -> truth(node, true, 0);
        };
    }

    private double sum(Node node) {
        Sum sum = Sum.of(node.operand(0).leaf, point, 0);
        for (int k = 1; k < node.operands.size(); k++) {
            sum.add(node.weight(k), value(node.operand(k)));
        }
        return sum.value();
    }

    private double productWithout(Node node, int left) {
        double product = 1;
        for (int k = 0; k < node.operands.size(); k++) {
            product *= k == left ? 1 : value(node.operand(k));
        }
        return product;
    }

    /** Or one that has no value. */
    private Node greatest(Node node) {
        Node greatest = node.operand(0);
        for (Node operand : node.operands) {
            greatest = Double.compare(value(operand), value(greatest)) > 0 ? operand : greatest;
        }
        return greatest;
    }

    private Node branch(Node node) {
        return node.operand(value(node.operand(0)) == 1 ? 1 : 2);
    }

    private double function(Node node) {
        double[] arguments = new double[node.operands.size()];
        for (int k = 0; k < arguments.length; k++) {
            arguments[k] = value(node.operand(k));
            if (Double.isNaN(arguments[k])) {
                return Double.NaN;
            }
        }
        return node.function().values().applyAsDouble(arguments);
    }

    /** Whether a logical constraint is met. Its comparisons get the tolerance, unless they are strict. */
    public boolean holds(Node condition, double tolerance) {
        return truth(condition, true, tolerance) == 1;
    }

    /** 1 if the condition has the wanted value, 0 if not, and NaN if it has none. */
    private double truth(Node node, boolean wanted, double tolerance) {
        if (node.operator == Operator.NOT) {
            return truth(node.operand(0), !wanted, tolerance);
        }
        if (node.operator == Operator.AND || node.operator == Operator.OR) {
            double undecided = (node.operator == Operator.AND) == wanted ? 1 : 0;
            for (Node operand : node.operands) {
                double truth = tolerance == 0 && wanted ? value(operand) : truth(operand, wanted, tolerance);
                if (truth != undecided) {
                    return truth;
                }
            }
            return undecided;
        }
        double value = value(node.operand(0));
        // Each comparison or its opposite says that this is at most 0.
        double excess =
                node.operator == Operator.ZERO ? Math.abs(value) : node.operator == Operator.BELOW ? -value : value;
        boolean strict = (node.operator == Operator.BELOW) == wanted;
        if (Double.isNaN(value) || (tolerance == 0 && excess > 0 && excess < DOUBT)) {
            return Double.NaN;
        }
        return (strict ? excess >= DOUBT : excess <= tolerance) ? 1 : 0;
    }

    /** At a kink it is that of one side. Its entries need not be finite. */
    public Linear gradient(Node node) {
        Linear known = gradients.get(node);
        if (known == null) {
            Linear.Builder sum = Linear.builder();
            for (int k = 0; k < node.operands.size(); k++) {
                double slope = slope(node, k);
                if (slope != 0) {
                    sum.add(slope, gradient(node.operand(k)));
                }
            }
            Linear all = node.operator == Operator.LEAF ? Gradient.at(node.leaf, point) : sum.build();
            Linear.Builder terms = Linear.builder();
            for (int k = 0; k < all.size(); k++) {
                terms.add(all.coefficient(k), all.variable(k));
            }
            known = terms.build();
            gradients.put(node, known);
        }
        return known;
    }

    private double slope(Node node, int k) {
        return switch (node.operator) {
            case SUM -> node.weight(k);
            case PRODUCT -> productWithout(node, k);
            case QUOTIENT -> (k == 0 ? 1 : -value(node)) / value(node.operand(1));
            case POWER -> {
                double exponent = value(node.operand(1));
                yield k == 1 || exponent == 0 ? 0 : exponent * StrictMath.pow(value(node.operand(0)), exponent - 1);
            }
            case ABS -> Math.signum(value(node.operand(0)));
            case MAX -> value(node.operand(k)) == value(node) && node.operands.indexOf(greatest(node)) == k ? 1 : 0;
            case IF -> k == (value(node.operand(0)) == 1 ? 1 : 2) ? 1 : 0;
            case LEAF, FUNCTION, AT_MOST, BELOW, ZERO, NOT, AND, OR -> 0;
        };
    }
}
