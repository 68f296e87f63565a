package org.ossbba.spatial.branching;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ossbba.engine.algebra.Kernels;
import org.ossbba.engine.run.Run;
import org.ossbba.engine.technique.BranchingRule;
import org.ossbba.engine.technique.Node;
import org.ossbba.engine.technique.Schedule;
import org.ossbba.spatial.formulation.Columns;
import org.ossbba.spatial.formulation.Formulation;
import org.ossbba.spatial.formulation.LinearRow;
import org.ossbba.spatial.relaxation.LinearRelaxation;

/** Spatial branching: proposes the variables of the products that make a row hold, or the objective low, only in the relaxation. */
public final class ViolationBranching extends BranchingRule<List<Candidate>> {
    private final Splits splits;
    private final Formulation formulation;
    private final Columns columns;
    private final LinearRelaxation relaxation;
    private final double tolerance;
    private final double[] point;
    private final double[] exact;
    private final double[] violation;
    private final double[] priced;

    public ViolationBranching(Splits splits, Run run) {
        super("violation", Schedule.Fixed.ALWAYS, run);
        this.splits = splits;
        formulation = splits.formulation;
        relaxation = splits.relaxation;
        columns = formulation.columns;
        tolerance = run.feasibilityTolerance() / 10;
        point = relaxation.point;
        exact = new double[columns.size()];
        violation = new double[columns.variables];
        priced = new double[columns.variables];
    }

    @Override
    protected @Nullable List<Candidate> propose(Node node) {
        for (int c = 0; c < columns.size(); c++) {
            exact[c] = c < columns.variables ? point[c] : columns.productAt(c, point);
        }
        Arrays.fill(violation, 0);
        Arrays.fill(priced, 0);
        double value = formulation.objective.valueAt(point);
        blame(formulation.objective, formulation.objective.valueAt(exact) - value, 1e-9 * (1 + Math.abs(value)), 1);
        for (int i = 0; i < formulation.problem.rows().size(); i++) {
            LinearRow row = formulation.rows.get(i);
            if (row.size() > 0 && row.columns[row.size() - 1] >= columns.variables) {
                double activity = row.valueAt(exact);
                double excess = activity - Math.max(row.lower, Math.min(row.upper, activity));
                blame(row, excess, tolerance, Math.abs(relaxation.program.multiplier(i)));
                relaxation.count(20L * row.size());
            }
        }
        double mostViolation = Kernels.largest(violation, violation.length);
        double mostPriced = Math.max(1e-12, Kernels.largest(priced, priced.length));
        List<Candidate> candidates = new ArrayList<>();
        for (int j = 0; j < columns.variables; j++) {
            if (violation[j] > 0 && splits.isSplittable(j)) {
                double blame = violation[j] / mostViolation + priced[j] / mostPriced;
                candidates.add(new Candidate(splits.branchOn(j), blame / 2));
            }
        }
        return candidates.isEmpty() ? null : candidates;
    }

    private void blame(LinearRow row, double excess, double allowed, double price) {
        if (Math.abs(excess) <= allowed) {
            return;
        }
        for (int k = row.size() - 1; k >= 0 && row.columns[k] >= columns.variables; k--) {
            int c = row.columns[k];
            double error = Math.signum(excess) * row.coefficients[k] * (exact[c] - point[c]);
            // A square that is too small needs a tangent and not a split.
            if (error > 0 && !(columns.isSquare(c) && exact[c] > point[c])) {
                int i = columns.first[c];
                int j = columns.second[c];
                double share =
                        (splits.relativeWidth(i) + 1e-12) / (splits.relativeWidth(i) + splits.relativeWidth(j) + 2e-12);
                violation[i] += share * error;
                violation[j] += (1 - share) * error;
                priced[i] += share * price * error;
                priced[j] += (1 - share) * price * error;
            }
        }
    }
}
