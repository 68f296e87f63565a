package org.ossbba.expressions.rewrite;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ossbba.expressions.tree.Node;
import org.ossbba.expressions.tree.Operator;
import org.ossbba.spi.Linear;
import org.ossbba.spi.Product;
import org.ossbba.spi.Quadratic;

/** Turns trees into signomials and claims. Fixed variables and constant parts are folded on the way. */
final class Lowering {
    /** How many there were of each kind of operation, by the name that the log gives it. */
    final Map<String, Integer> counts = new LinkedHashMap<>();

    private final Atoms atoms;
    private final Algebra algebra;
    private final Logic logic;
    private final Extremes extremes;
    private final Branch everywhere = new Branch(Logic.join(Claim.Kind.ALL, List.of()));

    /** Where a part is evaluated at all. Only there must a point lie in its domain. */
    private static final class Branch {
        final Claim taken;
        final Map<Node, Signomial> values = new HashMap<>();
        final Map<Node, Claim> claims = new HashMap<>();

        Branch(Claim taken) {
            this.taken = taken;
        }

        Branch where(Claim claim) {
            return Logic.isSure(claim) ? this : new Branch(Logic.join(Claim.Kind.ALL, List.of(taken, claim)));
        }
    }

    Lowering(Atoms atoms, Algebra algebra, Logic logic, Extremes extremes) {
        this.atoms = atoms;
        this.algebra = algebra;
        this.logic = logic;
        this.extremes = extremes;
    }

    Signomial value(Node node) {
        return value(node, everywhere);
    }

    Claim claim(Node node) {
        return claim(node, everywhere);
    }

    void count(String kind) {
        counts.merge(kind, 1, Integer::sum);
    }

    private Signomial value(Node node, Branch outer) {
        Branch branch = node.isPartial ? outer : everywhere;
        Signomial known = branch.values.get(node);
        if (known == null) {
            known = switch (node.operator) {
                case LEAF -> leaf(node.leaf.asWritten());
                case IF -> choice(node, branch);
                case AT_MOST, BELOW, ZERO, NOT, AND, OR -> logic.truth(claim(node, branch));
                default -> {
                    List<Signomial> operands = new ArrayList<>();
                    for (Node operand : node.operands) {
                        operands.add(value(operand, branch));
                    }
                    yield apply(node, operands, branch);
                }
            };
            branch.values.put(node, known);
        }
        return known;
    }

    private Signomial apply(Node node, List<Signomial> operands, Branch branch) {
        Signomial first = operands.get(0);
        Signomial result = Signomial.empty();
        String kind = "";
        switch (node.operator) {
            case SUM -> {
                for (int k = 0; k < operands.size(); k++) {
                    result.add(node.weight(k), operands.get(k));
                }
            }
            case PRODUCT -> {
                result = operands.stream().reduce(Signomial.ONE, algebra::times);
                kind = result.degree() > 2 ? "product" : "";
            }
            case QUOTIENT -> {
                result = algebra.times(first, power(operands.get(1), -1, branch));
                kind = operands.get(1).isConstant() ? "" : "quotient";
            }
            case POWER -> {
                if (!operands.get(1).isConstant()) {
                    throw new Refusal("has a variable in an exponent, which cannot be rewritten as quadratic");
                }
                result = power(first, operands.get(1).constant(), branch);
                kind = operands.get(1).constant() == 0.5 ? "square root" : "power";
            }
            case ABS -> {
                result = extremes.abs(first);
                kind = "absolute value";
            }
            case MAX -> {
                result = extremes.max(operands);
                kind = "min or max term";
            }
            default -> result = folded(node.function(), operands, branch);
        }
        if (!kind.isEmpty() && !result.isConstant()) {
            count(kind);
        }
        return result;
    }

    private Signomial leaf(Quadratic function) {
        Signomial sum = linear(function.linear());
        for (int k = 0; k < function.size(); k++) {
            sum.add(function.coefficient(k), algebra.times(variable(function.first(k)), variable(function.second(k))));
        }
        for (Product product : function.products()) {
            sum.add(product.coefficient(), algebra.times(linear(product.left()), linear(product.right())));
        }
        return sum;
    }

    private Signomial linear(Linear function) {
        Signomial sum = Signomial.constant(function.constant());
        for (int k = 0; k < function.size(); k++) {
            sum.add(function.coefficient(k), variable(function.variable(k)));
        }
        return sum;
    }

    private Signomial variable(int index) {
        Interval range = atoms.get(index).range;
        return range.lower() == range.upper() ? Signomial.constant(range.lower()) : Signomial.atom(index);
    }

    private Signomial folded(Node.Named function, List<Signomial> operands, Branch branch) {
        if (!operands.stream().allMatch(Signomial::isConstant)) {
            throw new Refusal("applies " + function.name() + " to a variable, which cannot be rewritten as quadratic");
        }
        double value = function.values()
                .applyAsDouble(
                        operands.stream().mapToDouble(Signomial::constant).toArray());
        return constant(value, "applies " + function.name() + " where it has no finite value", branch);
    }

    /** A branch with a constant that has no value is never taken. */
    private Signomial constant(double value, String fault, Branch branch) {
        if (Double.isFinite(value)) {
            return Signomial.constant(value);
        }
        if (Logic.isSure(branch.taken)) {
            throw new Refusal(fault);
        }
        algebra.later(() -> logic.require(branch.taken.negated(), Signomial.ONE));
        return Signomial.ONE;
    }

    /** Where its branch is not taken, a base that could leave the domain is replaced by 1. */
    private Signomial power(Signomial base, double exponent, Branch branch) {
        if (base.isConstant()) {
            String fault = base.constant() == 0 ? "divides by zero" : "has a power or root with no finite value";
            return constant(StrictMath.pow(base.constant(), exponent), fault, branch);
        }
        boolean guarded = !Logic.isSure(branch.taken) && algebra.mayLackPower(base, exponent);
        return algebra.power(guarded ? either(branch.taken, base, Signomial.ONE) : base, exponent);
    }

    private Signomial choice(Node node, Branch branch) {
        Claim claim = claim(node.operand(0), branch);
        if (Logic.isSure(claim) || Logic.isSure(claim.negated())) {
            return value(node.operand(Logic.isSure(claim) ? 1 : 2), branch);
        }
        count("if-then-else term");
        return either(
                claim,
                value(node.operand(1), branch.where(claim)),
                value(node.operand(2), branch.where(claim.negated())));
    }

    private Signomial either(Claim claim, Signomial then, Signomial otherwise) {
        Signomial truth = logic.truth(claim);
        return algebra.times(truth, then).plus(1, algebra.times(truth.complement(), otherwise));
    }

    private Claim claim(Node node, Branch outer) {
        Branch branch = node.isPartial ? outer : everywhere;
        Claim known = branch.claims.get(node);
        if (known == null) {
            known = switch (node.operator) {
                case AT_MOST -> logic.compare(Claim.Kind.AT_MOST, value(node.operand(0), branch));
                case BELOW -> logic.compare(Claim.Kind.BELOW, value(node.operand(0), branch));
                case ZERO -> logic.compare(Claim.Kind.ZERO, value(node.operand(0), branch));
                case NOT -> claim(node.operand(0), branch).negated();
                default -> joined(node, branch);
            };
            branch.claims.put(node, known);
        }
        return known;
    }

    private Claim joined(Node node, Branch branch) {
        boolean all = node.operator == Operator.AND;
        Claim.Kind kind = all ? Claim.Kind.ALL : Claim.Kind.ANY;
        List<Claim> parts = new ArrayList<>();
        for (Node operand : node.operands) {
            Branch reached = branch;
            if (operand.isPartial) {
                Claim earlier = Logic.join(kind, parts);
                reached = branch.where(all ? earlier : earlier.negated());
            }
            Claim part = claim(operand, reached);
            if (Logic.isSure(all ? part.negated() : part)) {
                return part;
            }
            parts.add(part);
        }
        return Logic.join(kind, parts);
    }
}
