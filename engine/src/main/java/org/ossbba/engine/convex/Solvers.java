package org.ossbba.engine.convex;

import java.util.Optional;
import org.ossbba.engine.limits.Clock;

/** Chooses the convex solvers for a program. Tests put faulty ones in their place. */
public interface Solvers {
    /** The fastest for the program's shape, and behind it the most robust. */
    Solvers USUAL = new UsualSolvers();

    /** The size, in variables and rows, above which dense matrices are out of the question. */
    int LARGEST_DENSE = 6000;

    /** Makes the solver that is tried first. */
    ConvexSolver first(ConvexProgram program, Clock clock);

    /** Makes the one that is tried when that fails, if the program allows another. */
    Optional<ConvexSolver> fallback(ConvexProgram program, Clock clock);
}
