package org.ossbba.conformance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.ossbba.conformance.Case.Known;
import org.ossbba.spi.Model;
import org.ossbba.spi.Options;
import org.ossbba.spi.Result;
import org.ossbba.spi.Solution;
import org.ossbba.spi.SolutionStatus;
import org.ossbba.spi.Termination;

/** Checks a result's claims against the model and options as they were given, whatever the result says they were. */
final class Judge {
    /** The share of a known value by which a bound may pass it, for rounding in the solver. */
    private static final double BOUND_ROUNDING = 1e-8;

    /** The feasibility tolerance of a witness, times the largest multiplier that the kit's models can have. */
    private static final double INEXACT_WITNESS = 1e-4;

    private Judge() {}

    static void checkSound(Case problem, Options options, Result result) {
        if (result.solutionStatus() == SolutionStatus.FEASIBLE) {
            checkPoint(problem.model(), options, result);
        }
        checkBound(problem, result.bound(), result.toString());
        if (result.termination() == Termination.UNBOUNDED
                || result.termination() == Termination.INFEASIBLE_OR_UNBOUNDED) {
            assertTrue(!problem.hasFiniteOptimum(), "false verdict: the optimum is finite, but got " + result);
        }
        assertSame(problem.model(), result.model(), "the result is about another model");
        assertEquals(options, result.options(), "the result has other options");
    }

    static void checkBound(Case problem, double bound, String origin) {
        double sign = problem.model().sense().sign();
        if (problem.known() == Known.UNBOUNDED) {
            assertTrue(
                    sign * bound == Double.NEGATIVE_INFINITY, "false bound: the model is unbounded, but got " + origin);
        } else if (problem.hasFiniteOptimum()) {
            Solution witness = problem.atWitness();
            double share = problem.known() == Known.POINT_WITHIN_TOLERANCE ? INEXACT_WITNESS : BOUND_ROUNDING;
            double slack = share * (1 + Math.abs(witness.objective())) + witness.objectiveAllowance();
            assertTrue(
                    sign * bound <= sign * witness.objective() + slack,
                    () -> "false bound: the point " + problem.witness() + " has the value " + witness.objective()
                            + ", but got " + origin);
        }
    }

    private static void checkPoint(Model model, Options options, Result result) {
        Solution point = Solution.of(model, result.solution().orElseThrow().values());
        assertTrue(
                point.isFeasible(options.get(Options.FEASIBILITY_TOLERANCE)),
                () -> "infeasible point: bounds " + point.boundViolation() + ", rows " + point.rowViolation()
                        + ", integers " + point.integralityViolation());
        if (result.termination() == Termination.OPTIMAL) {
            assertTrue(
                    Math.abs(point.objective() - result.bound())
                            <= options.forModel(model).allowedGap(point.objective()) + 2 * point.objectiveAllowance(),
                    "open gap: the point has the value " + point.objective() + ", but got " + result);
        }
    }
}
