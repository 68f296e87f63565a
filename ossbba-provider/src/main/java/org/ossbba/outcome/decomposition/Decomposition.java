package org.ossbba.outcome.decomposition;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ossbba.engine.convex.ConvexProgram;
import org.ossbba.engine.convex.SplitFunction;
import org.ossbba.engine.curvature.Direction;
import org.ossbba.engine.curvature.Split;
import org.ossbba.engine.problem.Problem;
import org.ossbba.engine.run.Run;
import org.ossbba.engine.statistics.Role;
import org.ossbba.engine.statistics.Tally;
import org.ossbba.spi.Quadratic;

/**
 * A problem as convex functions less squares of outcomes.
 *
 * @param neglected the most by which rounding in the objective's split can lift a bound
 */
public record Decomposition(ConvexProgram program, double neglected) {

    /** The null space turns squares of single variables into dense ones, which pays only if it removes this share. */
    private static final double FEWER_THAN_AXES = 0.7;

    private static final double MOST_GROWTH = 1e7;
    private static final double WIDEST = 1e3;
    private static final double NARROWEST = 1e-3;

    public static final String ASSUMPTION = "Curvature at the rounding level of the coefficients was counted as zero.";

    /** Which splits of the objective to try. */
    public enum Choice {
        /** The paper's, by its eigenvectors. */
        EIGENVECTORS,
        /** Also along the axes. The objective stays as it is, so that a checker can repeat it. */
        AS_IT_STANDS,
        /** Also on the null space of the equalities. */
        BEST
    }

    public static Decomposition of(Problem problem, List<RowSide> sides, Choice choice, Run run) {
        Quadratic objective = problem.objective();
        Problem widths = choice == Choice.AS_IT_STANDS ? withoutFixedVariables(problem) : problem;
        Split split = Split.of(objective, 1, widths.lower(), widths.upper(), run.clock());
        AxisSplit axes = new AxisSplit(run);
        Optional<Quadratic> projected = choice == Choice.BEST ? onNullSpace(problem, split, run) : Optional.empty();
        if (choice != Choice.EIGENVECTORS && projected.isEmpty()) {
            split = axes.ifBetter(split, objective, widths, run.clock());
        }
        double neglected = split.neglected();
        if (projected.isPresent()) {
            Split onNullSpace = Split.of(projected.get(), 1, problem.lower(), problem.upper(), run.clock());
            if (isBetter(onNullSpace, split) && !drowns(projected.get(), objective, problem)) {
                objective = projected.get();
                split = onNullSpace;
                neglected = split.neglected() + NullSpace.rounding(problem);
            }
        }
        Outcomes outcomes = new Outcomes(problem.size());
        SplitFunction function = outcomes.function(split, objective.linear());
        List<SplitFunction> rows = rowsOf(problem, sides, outcomes, run);
        return new Decomposition(new ConvexProgram(problem, outcomes.forms(), function, rows), neglected);
    }

    private static Optional<Quadratic> onNullSpace(Problem problem, Split plain, Run run) {
        Tally tally = run.statistics().open("null-space", Role.REFORMULATION);
        if (!tally.isEnabled() || plain.directions().isEmpty()) {
            return Optional.empty();
        }
        long start = tally.start();
        Optional<Quadratic> projected = NullSpace.objectiveOf(problem);
        tally.stop(start, projected.isPresent());
        return projected;
    }

    /** Where no presolve removed a fixed variable, its square would be so heavy that its rounding kept the gap open. */
    private static Problem withoutFixedVariables(Problem problem) {
        double[] upper = problem.upper().clone();
        for (int j = 0; j < upper.length; j++) {
            upper[j] = Math.max(upper[j], problem.lower()[j] + NARROWEST * Math.abs(upper[j]));
            upper[j] = upper[j] > problem.lower()[j] ? upper[j] : NARROWEST;
        }
        return problem.withBounds(problem.lower(), upper);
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

    /** Equalities can mix a heavy term into light ones, whose curvature would then count as rounding. */
    private static boolean drowns(Quadratic projected, Quadratic objective, Problem problem) {
        return sizeOf(projected, problem, false) > MOST_GROWTH * sizeOf(objective, problem, true);
    }

    /** What the terms of degree two can change within the bounds: all, or only those that may curve downwards. */
    private static double sizeOf(Quadratic function, Problem problem, boolean downwardsOnly) {
        double sum = 0;
        for (int k = 0; k < function.size(); k++) {
            int i = function.first(k);
            int j = function.second(k);
            double widths = Math.min(WIDEST, problem.upper()[i] - problem.lower()[i])
                    * Math.min(WIDEST, problem.upper()[j] - problem.lower()[j]);
            sum += downwardsOnly && i == j && function.coefficient(k) > 0
                    ? 0
                    : Math.abs(function.coefficient(k)) * widths;
        }
        return sum;
    }

    private static boolean isBetter(Split projected, Split plain) {
        int axes = 0;
        for (Direction direction : plain.directions()) {
            axes += direction.form().size() <= 2 ? 1 : 0;
        }
        int before = plain.directions().size();
        return projected.directions().size() <= (2 * axes > before ? FEWER_THAN_AXES * before : before);
    }
}
