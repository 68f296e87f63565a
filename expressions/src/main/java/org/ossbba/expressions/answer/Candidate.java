package org.ossbba.expressions.answer;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ossbba.expressions.tree.Evaluation;
import org.ossbba.expressions.tree.Node;
import org.ossbba.expressions.tree.Statement;
import org.ossbba.spi.Linear;
import org.ossbba.spi.Model;
import org.ossbba.spi.Quadratic;
import org.ossbba.spi.Row;
import org.ossbba.spi.Solution;
import org.ossbba.spi.exact.Gradient;
import org.ossbba.spi.exact.Sum;

/**
 * A point, judged on the model as its author wrote it. Each nonlinear function is replaced by its tangent there, which gives
 * a quadratic model with the same values, violations and multipliers at that point.
 */
final class Candidate {
    /** A tangent whose constant is this many times the function's value would cost that value its last digits. */
    private static final double STEEP = 1e5;

    final double[] values;
    final Model tangents;

    /** Why it is no point of the model, or empty. */
    final String fault;

    /** Whether every tangent has its slopes. */
    boolean isSmooth = true;

    private final Evaluation at;
    private String undefined = "";

    Candidate(Statement statement, double[] values, double tolerance) {
        this.values = values;
        at = new Evaluation(values);
        Model base = statement.base();
        Model.Builder model = base.withVariablesAlone();
        for (Row row : base.rows()) {
            Quadratic body = tangent(row.body(), statement.addends().get(row.index()), "row " + row.name());
            model.between(row.name(), row.lower(), body, row.upper());
        }
        Quadratic objective = tangent(base.objective(), statement.addends().get(Statement.OBJECTIVE), "the objective");
        tangents = model.objective(base.sense(), objective).build();
        fault = undefined.isEmpty()
                ? miss(statement, tolerance)
                : "leaves the domain of " + undefined + ", or lies where it jumps";
    }

    /** The model without its nonlinear rows and its logic, for a result that has no point. */
    static Model relaxed(Statement statement) {
        Model.Builder model = statement.base().withVariablesAlone();
        for (Row row : statement.base().rows()) {
            if (statement.addends().containsKey(row.index())) {
                model.between(row.name(), Double.NEGATIVE_INFINITY, Linear.of(0), Double.POSITIVE_INFINITY);
            } else {
                model.between(row.name(), row.lower(), row.body(), row.upper());
            }
        }
        return model.objective(statement.base().sense(), Linear.of(0)).build();
    }

    private Quadratic tangent(Quadratic body, @Nullable Node addend, String name) {
        if (addend == null) {
            return body;
        }
        Sum exact = Sum.of(body, values, 0);
        exact.add(at.value(addend));
        double value = exact.value();
        if (!Double.isFinite(value)) {
            undefined = undefined.isEmpty() ? name : undefined;
            return body;
        }
        Linear slopes = Gradient.at(body, values).plus(at.gradient(addend));
        double constant = value - slopes.valueAt(values);
        boolean smooth = Math.abs(constant) <= STEEP * (1 + Math.abs(value));
        isSmooth &= smooth;
        return (smooth ? slopes.plus(constant) : Linear.of(value)).toQuadratic();
    }

    private String miss(Statement statement, double tolerance) {
        Solution solution = solution();
        if (!solution.isFeasible(tolerance)) {
            boolean ofRow =
                    solution.rowViolation().amount() > solution.boundViolation().amount();
            return ofRow
                    ? "misses row " + solution.rowViolation().name()
                    : "misses a bound or the integrality of a variable";
        }
        for (Statement.Logical logical : statement.logic()) {
            if (!at.holds(logical.condition(), tolerance)) {
                return "misses " + logical.kind() + " " + logical.name();
            }
        }
        for (Statement.OrderedSet set : statement.sets()) {
            int[] used = IntStream.range(0, set.variables().size())
                    .filter(k -> Math.abs(values[set.variables().get(k).index()]) > tolerance)
                    .toArray();
            if (used.length > 0 && used[used.length - 1] - used[0] >= set.type()) {
                return "misses special ordered set " + set.name();
            }
        }
        return "";
    }

    Solution solution() {
        return Solution.of(tangents, values);
    }

    /** The objective, as minimised. */
    double value() {
        return tangents.sense().sign() * tangents.objective().valueAt(values);
    }
}
