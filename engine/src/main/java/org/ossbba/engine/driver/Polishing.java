package org.ossbba.engine.driver;

import java.util.Optional;
import org.ossbba.engine.local.LocalSolver;
import org.ossbba.engine.problem.Constraint;
import org.ossbba.engine.problem.Problem;
import org.ossbba.engine.run.Incumbent;
import org.ossbba.engine.run.Run;
import org.ossbba.spi.Options;

/** Takes the best point to a nearby local optimum, which meets the rows to the last digits and has multipliers. */
final class Polishing {
    /** A point that misses no row by more than this owes nothing to the tolerance. */
    static final double EXACT = 1e-11;

    /** The solvers meet rows more closely than this. */
    static final double CLOSE = 2e-9;

    private static final int FEW_TERMS = 100;

    /** It stays this close, or the interior-point method could leave for another basin. */
    private static final double REACH = 0.05;

    private static final long MOST_WORK = 300_000_000;
    private static final String SOURCE = "polishing";

    private final Run run;
    private final Problem problem;
    private final LocalSolver local;

    Polishing(Run run) {
        this.run = run;
        problem = run.presolve().problem();
        local = new LocalSolver(problem);
    }

    /** Whether the last digits cost nothing. On 50 dense variables they add a fifth to a short solve. */
    static boolean isCheap(Problem problem) {
        long terms = problem.objective().size();
        for (Constraint row : problem.rows()) {
            terms += row.body().size() + row.body().linear().size();
        }
        return terms <= FEW_TERMS;
    }

    /** Returns the incumbent itself if it needs no polish, or none works. */
    Incumbent polished(Attempts attempts) {
        Incumbent start = run.incumbent();
        if (!isCheap(problem)
                && run.check().excess(start) <= CLOSE
                && attempts.fitAt(start.values()).isStationary()) {
            return start;
        }
        Incumbent exact = isExact(start) ? start : sharpened(start.point());
        // Near a value of zero the gap says little about the point, and neither does a gradient of unknown scale.
        boolean nearZero =
                start.value() - run.bound() > run.options().get(Options.RELATIVE_GAP) * Math.abs(start.value());
        if (problem.size() == 0 || (isSharp(exact, attempts) && !nearZero)) {
            return exact.exists() ? exact : start;
        }
        for (boolean withBarrier : new boolean[] {false, true}) {
            Optional<double[]> found = searchNear(start.point(), withBarrier);
            Incumbent optimum = found.isEmpty() ? Incumbent.NONE : run.judge(found.get(), SOURCE);
            optimum = found.isEmpty() || isExact(optimum) ? optimum : sharpened(found.get());
            // A worse point is of use only if it is the one that the incumbent approximates.
            double gap = start.value() - start.cutoff();
            if (isSharp(optimum, attempts) && (!exact.exists() || optimum.value() < exact.value() + gap / 100)) {
                return optimum;
            }
            exact = optimum.value() < exact.value() ? optimum : exact;
        }
        return exact.exists() ? exact : start;
    }

    /** The point with nothing left of its use of the tolerance, if that can be had. */
    Incumbent ontoRows(Incumbent point) {
        Incumbent moved = run.check().miss(point.values()) > 0 ? sharpened(point.point()) : point;
        return moved.exists() ? moved : point;
    }

    private boolean isExact(Incumbent point) {
        return point.exists() && run.check().excess(point) <= EXACT;
    }

    private static boolean isSharp(Incumbent point, Attempts attempts) {
        return point.exists() && attempts.fitAt(point.values()).isSharp();
    }

    /** The point moved onto the rows, or none if it cannot be. */
    private Incumbent sharpened(double[] point) {
        Optional<double[]> moved = local.sharpen(point, Double.POSITIVE_INFINITY, MOST_WORK, run.clock());
        Incumbent judged = moved.isEmpty() ? Incumbent.NONE : run.judge(moved.get(), SOURCE);
        return isExact(judged) ? judged : Incumbent.NONE;
    }

    private Optional<double[]> searchNear(double[] from, boolean withBarrier) {
        double[] lower = problem.lower().clone();
        double[] upper = problem.upper().clone();
        for (int j = 0; j < lower.length; j++) {
            double reach = withBarrier
                    ? REACH * Math.min(upper[j] - lower[j], 1 + Math.abs(from[j]))
                    : Double.POSITIVE_INFINITY;
            double radius = problem.integer()[j] ? 0 : reach;
            lower[j] = Math.max(lower[j], from[j] - radius);
            upper[j] = Math.min(upper[j], from[j] + radius);
        }
        return local.polish(from, lower, upper, withBarrier, MOST_WORK, run.clock());
    }
}
