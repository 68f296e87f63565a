package org.ossbba.spatial.formulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ossbba.engine.algebra.SparseRow;
import org.ossbba.engine.problem.Constraint;
import org.ossbba.engine.problem.Problem;
import org.ossbba.spi.Linear;
import org.ossbba.spi.Quadratic;

/** A problem made linear by a column for each product. Immutable, and shared by all threads. */
public final class Formulation {
    public final Problem problem;
    public final Columns columns;
    /** The objective without its constant. */
    public final LinearRow objective;

    public final double constant;
    /** The problem's rows in their order, and then products of its equalities with variables. */
    public final List<LinearRow> rows = new ArrayList<>();
    /** Whether a product's column gains by being too small, so that it needs estimates from below. */
    public final boolean[] heldUp;

    public final boolean[] heldDown;
    public final boolean[] integer;
    public final DiscreteVariables discrete;
    public final ObjectiveStep step;

    public Formulation(Problem problem) {
        this.problem = problem;
        discrete = new DiscreteVariables(problem);
        step = ObjectiveStep.of(problem);
        long[] pairs = pairsOf(problem);
        List<RltEquality> multiples = RltEquality.worthwhile(problem, new Columns(problem, pairs));
        columns = new Columns(problem, RltEquality.withPairsOf(multiples, pairs));
        heldUp = new boolean[columns.size()];
        heldDown = new boolean[columns.size()];
        integer = Arrays.copyOf(problem.integer(), columns.size());
        for (int c = columns.variables; c < columns.size(); c++) {
            integer[c] = integer[columns.first[c]] && integer[columns.second[c]];
        }
        constant = problem.objective().linear().constant();
        objective = lifted(problem.objective(), Double.NEGATIVE_INFINITY, 0);
        for (Constraint row : problem.rows()) {
            rows.add(lifted(row.body(), row.lower(), row.upper()));
        }
        for (RltEquality multiple : multiples) {
            rows.add(lifted(multiple.body(), 0, 0));
        }
    }

    public int variables() {
        return columns.variables;
    }

    private static long[] pairsOf(Problem problem) {
        List<Quadratic> functions = new ArrayList<>(List.of(problem.objective()));
        int count = problem.objective().size();
        for (Constraint row : problem.quadraticRows()) {
            functions.add(row.body());
            count += row.body().size();
        }
        long[] pairs = new long[count];
        for (Quadratic function : functions) {
            for (int k = 0; k < function.size(); k++) {
                pairs[--count] = Columns.pair(function.first(k), function.second(k));
            }
        }
        return pairs;
    }

    private LinearRow lifted(Quadratic body, double lower, double upper) {
        Linear.Builder sum = Linear.builder().add(1, body.linear());
        for (int k = 0; k < body.size(); k++) {
            int c = columns.of(body.first(k), body.second(k));
            sum.add(body.coefficient(k), c);
            heldUp[c] |= Double.isFinite(body.coefficient(k) > 0 ? upper : lower);
            heldDown[c] |= Double.isFinite(body.coefficient(k) > 0 ? lower : upper);
        }
        SparseRow terms = new SparseRow(sum.build());
        return new LinearRow(terms.variables(), terms.coefficients(), lower, upper);
    }
}
