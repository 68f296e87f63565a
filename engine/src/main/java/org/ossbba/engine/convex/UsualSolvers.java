package org.ossbba.engine.convex;

import java.util.Optional;
import org.ossbba.engine.limits.Clock;

/** The sparse simplex for large programs that are nearly linear, and the dense active set for all others. */
final class UsualSolvers implements Solvers {
    private static final int SPARSE_FROM = 300;
    private static final int FEW_CONVEX_ENTRIES = 50;

    @Override
    public ConvexSolver first(ConvexProgram program, Clock clock) {
        return isSparse(program) ? new TangentSolver(program, clock) : new NewtonSolver(program, clock);
    }

    @Override
    public Optional<ConvexSolver> fallback(ConvexProgram program, Clock clock) {
        if (!fitsDense(program)) {
            return Optional.empty();
        }
        boolean linear = program.objective.form.isZero() && program.curvedRows.length == 0;
        return Optional.of(
                linear && !isSparse(program) ? new TangentSolver(program, clock) : new InteriorPoint(program, clock));
    }

    private static boolean fitsDense(ConvexProgram program) {
        long entries = (long) program.variables * (program.variables + 2L * program.rows());
        return entries <= (long) LARGEST_DENSE * LARGEST_DENSE || program.curvedRows.length > 0;
    }

    private static boolean isSparse(ConvexProgram program) {
        return program.curvedRows.length == 0
                && (!fitsDense(program)
                        || (program.variables >= SPARSE_FROM
                                && program.objective.form.entries() <= FEW_CONVEX_ENTRIES));
    }
}
