package org.ossbba.outcome.heuristics;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ossbba.engine.convex.Relaxation;
import org.ossbba.engine.local.LocalSolver;
import org.ossbba.engine.problem.Problem;
import org.ossbba.engine.run.Incumbent;
import org.ossbba.engine.run.Points;
import org.ossbba.engine.run.Run;
import org.ossbba.outcome.space.OutcomeSpace;

/** Turns the points of relaxations into feasible ones, spending a bounded share of the search on it. */
public final class Heuristics {
    /** The shares of all the work that searches from unpromising points may take. */
    private static final double DESCENT_SHARE = 0.03;

    private static final double LOCAL_SHARE = 0.1;
    private static final long MOST_LOCAL_WORK = 300_000_000;

    private final OutcomeSpace space;
    private final Run run;
    private final Relaxation relaxation;
    private final Descent descent;
    /** For non-convex rows, where descent has no convex set to work in. */
    private final @Nullable LocalSolver local;

    private final double[] start;
    private long spent;

    /**
     * @param problem the one whose points are wanted; the space's own may have more variables
     */
    public Heuristics(Problem problem, OutcomeSpace space, Run run, Relaxation relaxation) {
        this.space = space;
        this.run = run;
        this.relaxation = relaxation;
        descent = new Descent(space, relaxation, run.options());
        local = space.convexRows ? null : new LocalSolver(problem);
        start = new double[space.lower.length];
    }

    /** Whether the relaxation's point would close its own box, once it is solved precisely. */
    public boolean isPromising(Points points) {
        return relaxation.hasPoint() && relaxation.value() < points.cutoff() && relaxation.secantsHold();
    }

    /** Offers the relaxation's point, and searches from it if it was better or there is work to spare. */
    public void search(boolean whole, Points points) {
        if (!relaxation.hasPoint()) {
            return;
        }
        System.arraycopy(relaxation.point(), 0, start, 0, start.length);
        boolean better = whole
                && relaxation.seemsFeasible()
                && relaxation.value() < points.incumbent().value()
                && points.offer(start, "relaxation");
        long before = relaxation.work();
        if (local != null && (better || work() <= LOCAL_SHARE * before)) {
            Optional<double[]> found = searchLocally(local, start);
            if (found.isPresent()) {
                points.offer(found.get(), "local search");
            }
        } else if (local == null && space.dimension() > 0 && (better || spent <= DESCENT_SHARE * before)) {
            descent.from(start, points);
            spent += better ? 0 : relaxation.work() - before;
        }
    }

    /** Over convex rows, descent finds the stationary point sooner than the driver's polishing would. */
    public void polish() {
        Optional<double[]> polished =
                local == null ? descent.polish(run.incumbent().point()) : Optional.empty();
        if (polished.isPresent()) {
            Incumbent candidate = run.judge(polished.get(), "polishing");
            if (candidate.value() - run.incumbent().value() < (candidate.value() - candidate.cutoff()) / 100) {
                run.prefer(candidate);
            }
        }
    }

    /** The work outside the relaxation. */
    public long work() {
        return local == null ? 0 : 3 * local.work();
    }

    private Optional<double[]> searchLocally(LocalSolver solver, double[] from) {
        Problem problem = space.program.problem();
        double[] lower = problem.lower().clone();
        double[] upper = problem.upper().clone();
        for (int j = 0; j < lower.length; j++) {
            if (problem.integer()[j]) {
                lower[j] = Math.max(lower[j], Math.min(upper[j], Math.rint(from[j])));
                upper[j] = lower[j];
            }
        }
        return solver.solve(from, lower, upper, MOST_LOCAL_WORK, run.clock());
    }
}
