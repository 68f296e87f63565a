package org.ossbba.expressions;

import java.util.List;
import org.ossbba.expressions.tree.Node;
import org.ossbba.expressions.tree.Operator;

/** An immutable statement about a model's variables. {@link Formula} makes the comparisons. */
public final class Condition {
    final Node node;

    Condition(Node node) {
        this.node = node;
    }

    /** Returns the condition that all hold. As in Java, those after one that fails need have no value. */
    public static Condition all(List<Condition> conditions) {
        return new Condition(
                Node.of(Operator.AND, conditions.stream().map(each -> each.node).toList()));
    }

    /** Returns the condition that at least one holds. Those after it need have no value. */
    public static Condition any(List<Condition> conditions) {
        return new Condition(
                Node.of(Operator.OR, conditions.stream().map(each -> each.node).toList()));
    }

    /** Returns the condition that both hold. */
    public Condition and(Condition other) {
        return new Condition(Node.chain(Operator.AND, node, other.node));
    }

    /** Returns the condition that at least one holds. */
    public Condition or(Condition other) {
        return new Condition(Node.chain(Operator.OR, node, other.node));
    }

    /** Returns the opposite. */
    public Condition not() {
        return new Condition(Node.of(Operator.NOT, List.of(node)));
    }

    /** Returns the condition that the other holds wherever this one does. */
    public Condition implies(Condition other) {
        return not().or(other);
    }

    /** Returns 1 where it holds and 0 elsewhere, such as for counting. */
    public Formula truth() {
        return new Formula(node);
    }
}
