package org.ossbba.expressions.tree;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ossbba.spi.Linear;
import org.ossbba.spi.Model;
import org.ossbba.spi.Variable;

/**
 * A whole model.
 *
 * @param base the variables, and the quadratic part of each row and of the objective
 * @param addends what is added to a row, by its index, or to the objective, under {@link #OBJECTIVE}
 */
public record Statement(Model base, Map<Integer, Node> addends, List<Logical> logic, List<OrderedSet> sets) {
    public static final int OBJECTIVE = -1;

    /** A condition that must hold. Its kind is what the log calls it, such as "indicator". */
    public record Logical(String kind, String name, Node condition) {}

    /** At most {@code type} of the variables are not 0, and those are neighbours. */
    public record OrderedSet(String name, int type, List<Variable> variables) {}

    public boolean isQuadratic() {
        return addends.isEmpty() && logic.isEmpty() && sets.isEmpty();
    }

    /** Has a model's builder look at every leaf, for numbers that are not finite and for variables of another model. */
    public void checkLeaves() {
        if (isQuadratic()) {
            return;
        }
        Model.Builder checker = base.withVariablesAlone();
        Set<Node> seen = new HashSet<>();
        addends.forEach((index, node) -> check(
                node,
                index == OBJECTIVE ? "of the objective" : base.rows().get(index).name(),
                checker,
                seen));
        logic.forEach(logical -> check(logical.condition, logical.name, checker, seen));
        sets.forEach(set -> checker.atMost(set.name, Linear.sum(set.variables), 0));
    }

    private static void check(Node node, String name, Model.Builder checker, Set<Node> seen) {
        if (node.operator == Operator.LEAF) {
            checker.atMost(name, node.leaf, 0);
        } else if (seen.add(node)) {
            for (Node operand : node.operands) {
                check(operand, name, checker, seen);
            }
        }
    }
}
