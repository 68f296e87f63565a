package org.ossbba.spatial.branching;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ossbba.engine.domain.Domain;
import org.ossbba.engine.lp.LpStatus;
import org.ossbba.engine.run.Run;
import org.ossbba.engine.technique.BranchingRule;
import org.ossbba.engine.technique.Node;
import org.ossbba.engine.technique.Schedule;
import org.ossbba.spatial.formulation.Columns;
import org.ossbba.spatial.formulation.Formulation;
import org.ossbba.spatial.relaxation.Cut;
import org.ossbba.spatial.relaxation.LinearRelaxation;

/** For a relaxation that shows no way: proposes the widest variable that matters. */
public final class WidestBranching extends BranchingRule<List<Candidate>> {
    private final Splits splits;
    private final Formulation formulation;
    private final Columns columns;
    private final LinearRelaxation relaxation;
    private final Domain domain;

    public WidestBranching(Splits splits, Run run) {
        super("widest", Schedule.Fixed.ALWAYS, run);
        this.splits = splits;
        formulation = splits.formulation;
        relaxation = splits.relaxation;
        domain = splits.domain;
        columns = formulation.columns;
    }

    @Override
    protected @Nullable List<Candidate> propose(Node node) {
        boolean onlyUnbounded = node.bound() == Double.NEGATIVE_INFINITY && relaxation.status() == LpStatus.UNBOUNDED;
        int widest = -1;
        double most = onlyUnbounded ? Double.NEGATIVE_INFINITY : 1e-7;
        for (int j = 0; j < columns.variables; j++) {
            boolean unbounded = domain.upper(j) - domain.lower(j) > 2 * Cut.LARGEST_BOUND;
            boolean matters = columns.partners[j].length > 0 || (formulation.integer[j] && !onlyUnbounded);
            if (onlyUnbounded
                    && formulation.integer[j]
                    && !unbounded
                    && splits.isSplittable(j)
                    && switchesUnbounded(j)) {
                return List.of(new Candidate(splits.branchOn(j), 1));
            }
            if (matters && splits.isSplittable(j) && (unbounded || !onlyUnbounded)) {
                double width = formulation.integer[j] ? 1 : splits.relativeWidth(j);
                if (unbounded) {
                    // First those on the ray, and of them the ones that have been pushed out least.
                    double pushed = Math.max(-1, Math.max(domain.lower(j), -domain.upper(j)));
                    width = (onlyUnbounded && isOnRay(j) ? 4 : 2) + 1 / (2 + pushed);
                }
                if (width > most) {
                    most = width;
                    widest = j;
                }
            }
        }
        return widest < 0 ? null : List.of(new Candidate(splits.branchOn(widest), 1));
    }

    /** A binary times an unbounded variable has no envelope until the binary is fixed. */
    private boolean switchesUnbounded(int j) {
        for (int partner : columns.partners[j]) {
            if (domain.upper(j) - domain.lower(j) == 1
                    && Double.isInfinite(domain.upper(partner) - domain.lower(partner))) {
                return true;
            }
        }
        return false;
    }

    private boolean isOnRay(int j) {
        boolean moves = relaxation.program.ray(j) != 0;
        for (int c : columns.products[j]) {
            moves |= relaxation.program.ray(c) != 0;
        }
        return moves && relaxation.status() == LpStatus.UNBOUNDED;
    }
}
