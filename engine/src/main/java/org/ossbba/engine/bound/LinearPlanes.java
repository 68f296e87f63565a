package org.ossbba.engine.bound;

import org.ossbba.engine.algebra.Kernels;
import org.ossbba.engine.algebra.SparseRow;
import org.ossbba.engine.lp.SimplexSolver;
import org.ossbba.engine.problem.Constraint;
import org.ossbba.engine.problem.Problem;

/** Planes from the multipliers of a linear program. */
public final class LinearPlanes {
    private LinearPlanes() {}

    /** Loads a problem's bounds and linear rows, in their order, with no costs. */
    public static SimplexSolver linearPartOf(Problem problem) {
        SimplexSolver program = new SimplexSolver(problem.size());
        for (int j = 0; j < problem.size(); j++) {
            program.setBounds(j, problem.lower()[j], problem.upper()[j]);
        }
        for (Constraint row : problem.linearRows()) {
            SparseRow terms = new SparseRow(row.body().linear());
            program.addRow(row.lower(), row.upper(), terms.variables(), terms.coefficients(), terms.size());
        }
        return program;
    }

    /**
     * Makes the plane that the last solve's multipliers give, whatever its status.
     *
     * @param withCosts false for a proof of infeasibility, or for a valid inequality {@code plane <= 0}
     */
    public static void fill(Plane plane, SimplexSolver program, boolean withCosts) {
        fill(plane, program, withCosts, 0);
    }

    /** The same with the costs, and without multipliers that are only rounding. One of those can tilt a free variable. */
    public static void fillWithoutNoise(Plane plane, SimplexSolver program) {
        fill(plane, program, true, Plane.FLAT * Kernels.largest(program.multipliers(), program.rows()));
    }

    private static void fill(Plane plane, SimplexSolver program, boolean withCosts, double noise) {
        double[] centre = plane.centre();
        for (int j = 0; j < program.variables(); j++) {
            centre[j] = Double.isFinite(program.value(j)) ? program.value(j) : 0;
        }
        plane.reset(centre);
        for (int j = 0; withCosts && j < program.variables(); j++) {
            plane.addCost(j, program.cost(j));
        }
        for (int i = 0; i < program.rows(); i++) {
            double multiplier = Math.abs(program.multiplier(i)) < noise ? 0 : -program.multiplier(i);
            if (plane.addSide(multiplier, program.rowLower(i), program.rowUpper(i))) {
                for (int k = 0; k < program.rowSize(i); k++) {
                    plane.addCost(program.rowVariable(i, k), multiplier * program.rowCoefficient(i, k));
                }
            }
        }
    }
}
