package org.ossbba.spatial.formulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.ossbba.engine.algebra.SparseRow;
import org.ossbba.engine.problem.Constraint;
import org.ossbba.engine.problem.Problem;
import org.ossbba.engine.run.Run;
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

    /** Whether the rows that are cones are left to their tangents. */
    public final boolean omitsCones;

    public final List<Cone> cones = new ArrayList<>();

    /** Those of the variables whose squares need estimates from below. */
    public final List<OffSwitch> switches;

    private final List<ColumnRequest> requests;

    public Formulation(Problem problem, boolean omitsCones, List<ColumnRequest> requests, Run run) {
        this.requests = requests;
        this.omitsCones = omitsCones;
        this.problem = problem;
        discrete = new DiscreteVariables(problem);
        step = ObjectiveStep.of(problem);
        List<Constraint> withColumns = omitsCones ? withoutCones(problem) : problem.rows();
        long[] pairs = pairsOf(problem.withRows(withColumns));
        for (ColumnRequest request : requests) {
            pairs = request.extend(problem, pairs);
        }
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
        for (Constraint row : withColumns) {
            rows.add(lifted(row.body(), row.lower(), row.upper()));
        }
        for (RltEquality multiple : multiples) {
            rows.add(lifted(multiple.body(), 0, 0));
        }
        for (Constraint row : problem.quadraticRows()) {
            Cone cone = Cone.of(row);
            if (cone != null) {
                cones.add(cone);
            }
        }
        BitSet squared = new BitSet();
        for (int c = columns.variables; c < columns.size(); c++) {
            if (columns.isSquare(c) && heldUp[c]) {
                squared.set(columns.first[c]);
            }
        }
        switches = problem.hasIntegers() && !squared.isEmpty() ? OffSwitch.byProbing(problem, squared, run) : List.of();
    }

    /** The request of that kind that it has granted. */
    public <T extends ColumnRequest> T granted(Class<T> kind) {
        for (ColumnRequest request : requests) {
            if (kind.isInstance(request)) {
                return kind.cast(request);
            }
        }
        throw new IllegalArgumentException(kind.getName());
    }

    public int variables() {
        return columns.variables;
    }

    /** The rows, with an empty one in the place of each cone. */
    private static List<Constraint> withoutCones(Problem problem) {
        List<Constraint> rows = new ArrayList<>(problem.rows());
        for (int i = 0; i < rows.size(); i++) {
            if (Cone.isConvex(rows.get(i), problem)) {
                rows.set(i, new Constraint(rows.get(i).name(), -1, Linear.of(0).toQuadratic(), 1));
            }
        }
        return rows;
    }

    /** A point of the problem that this one was rewritten from, with the values of the variables that were added. */
    public double[] extended(double[] point) {
        double[] extended = Arrays.copyOf(point, problem.size());
        for (int j = point.length; j < extended.length; j++) {
            // Each is defined by one of the last rows, with the coefficient -1.
            extended[j] = problem.rows()
                    .get(problem.rows().size() - extended.length + j)
                    .body()
                    .valueAt(extended);
        }
        return extended;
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

    /** Whether some product would not be exact in the relaxation, even with tangents and whole integers. */
    public boolean hasNonConvexContinuousProducts() {
        for (int c = columns.variables; c < columns.size(); c++) {
            if (!integer[c] && (heldDown[c] || !columns.isSquare(c))) {
                return true;
            }
        }
        return false;
    }
}
