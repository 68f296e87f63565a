package org.ossbba.outcome.decomposition;

import java.util.ArrayList;
import java.util.List;
import org.ossbba.engine.convex.ConvexProgram;
import org.ossbba.engine.convex.SplitFunction;
import org.ossbba.engine.problem.Problem;
import org.ossbba.engine.run.Run;

/**
 * A problem as convex functions less squares of outcomes.
 *
 * @param neglected the most by which rounding in the objective's split can lift a bound
 */
public record Decomposition(ConvexProgram program, double neglected) {

    public static final String ASSUMPTION = "Curvature at the rounding level of the coefficients was counted as zero.";

    public static Decomposition of(Problem problem, SplitObjective objective, List<RowSide> sides, Run run) {
        Outcomes outcomes = new Outcomes(problem.size());
        SplitFunction function =
                outcomes.function(objective.split(), objective.function().linear());
        List<SplitFunction> rows = rowsOf(problem, sides, outcomes, run);
        return new Decomposition(new ConvexProgram(problem, outcomes.forms(), function, rows), objective.neglected());
    }

    /** The problem's linear and convex rows, with no objective. */
    public static ConvexProgram convexHull(Problem problem, List<RowSide> sides, Run run) {
        List<RowSide> convex = new ArrayList<>();
        for (RowSide side : sides) {
            if (side.isConvex()) {
                convex.add(side);
            }
        }
        return new ConvexProgram(
                problem, List.of(), SplitFunction.zero(), rowsOf(problem, convex, new Outcomes(problem.size()), run));
    }

    private static List<SplitFunction> rowsOf(Problem problem, List<RowSide> sides, Outcomes outcomes, Run run) {
        List<SplitFunction> rows = new ArrayList<>();
        for (RowSide side : sides) {
            boolean charged = side.canBeCharged(problem);
            rows.add(side.function(outcomes).charged(charged ? side.split().neglected() : 0));
            if (!charged && side.split().neglected() > 0) {
                run.assume(ASSUMPTION);
            }
        }
        return rows;
    }
}
