package org.ossbba.outcome.decomposition;

import java.util.ArrayList;
import java.util.List;
import org.ossbba.engine.convex.SplitFunction;
import org.ossbba.engine.curvature.Direction;
import org.ossbba.engine.curvature.Split;
import org.ossbba.engine.domain.IntervalPropagation;
import org.ossbba.engine.problem.Constraint;
import org.ossbba.engine.problem.Problem;

/**
 * One side of a quadratic row, as {@code sign * body <= limit}, with its split.
 *
 * @param coneSign the sign of the cone's axis if the side is a cone, else 0
 */
public record RowSide(Constraint row, int sign, double limit, Split split, int coneSign) {
    public static List<RowSide> allOf(KnownSplits splits) {
        List<RowSide> sides = new ArrayList<>();
        for (Constraint row : splits.problem().quadraticRows()) {
            sides.addAll(of(row, splits));
        }
        return sides;
    }

    public static List<RowSide> of(Constraint row, KnownSplits splits) {
        Problem problem = splits.problem();
        List<RowSide> sides = new ArrayList<>();
        for (int sign = 1; sign >= -1; sign -= 2) {
            double limit = sign > 0 ? row.upper() : -row.lower();
            if (Double.isFinite(limit)) {
                Split split = splits.of(row.body(), sign);
                int coneSign = split.coneSign(row.body().linear(), limit, problem.lower(), problem.upper());
                sides.add(new RowSide(row, sign, limit, split, coneSign));
            }
        }
        return sides;
    }

    public boolean isConvex() {
        return coneSign != 0 || split.directions().isEmpty();
    }

    /** The function that is at most zero on this side. */
    SplitFunction function(Outcomes outcomes) {
        if (coneSign != 0) {
            Direction axis = split.directions().get(0);
            return SplitFunction.cone(split.convex(), -limit, axis.form().times(coneSign * Math.sqrt(axis.weight())));
        }
        return outcomes.function(split, row.body().linear().times(sign).minus(limit));
    }

    /** Whether the rounding in the split is too small against the row's other terms to keep a gap open. */
    boolean canBeCharged(Problem problem) {
        double[] range = IntervalPropagation.range(row.body().linear().toQuadratic(), problem.lower(), problem.upper());
        double spread = range[1] - range[0];
        double size = Math.max(1, Math.max(Math.abs(limit), Double.isFinite(spread) ? spread : 0));
        return coneSign == 0 && split.neglected() <= 1e-8 * size;
    }
}
