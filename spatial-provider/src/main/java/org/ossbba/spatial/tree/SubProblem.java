package org.ossbba.spatial.tree;

import org.ossbba.engine.driver.SubModel;
import org.ossbba.engine.problem.Constraint;
import org.ossbba.engine.problem.Problem;
import org.ossbba.engine.run.Points;
import org.ossbba.engine.run.Run;
import org.ossbba.spatial.heuristics.NestedSearch;
import org.ossbba.spi.Model;
import org.ossbba.spi.Options;

/** A search for points of a smaller problem, on the calling thread and under the outer search's clock. */
final class SubProblem implements NestedSearch {

    /** Presolve and the set-up, for each term of the problem. */
    private static final long WORK_PER_TERM = 1000;

    private static final long LEAST_SET_UP = 4_000_000;

    private final Run outer;

    SubProblem(Run outer) {
        this.outer = outer;
    }

    @Override
    public Outcome search(Problem problem, long mostWork, Points points) {
        long setUp = (long) problem.size() + problem.objective().size();
        for (Constraint row : problem.rows()) {
            setUp += row.body().size() + row.body().linear().size();
        }
        setUp = LEAST_SET_UP + WORK_PER_TERM * setUp;
        try {
            Outcome outcome = search(runOf(problem.toModel()), mostWork, points);
            return new Outcome(outcome.finished(), setUp + outcome.work());
        } catch (ArithmeticException overflow) {
            return new Outcome(false, setUp);
        }
    }

    private static Outcome search(Run run, long mostWork, Points points) {
        Problem reduced = run.presolve().problem();
        if (run.presolve().contradiction().isPresent()) {
            return new Outcome(true, 0);
        }
        try {
            if (reduced.size() == 0) {
                run.offer(new double[0], "presolve");
                return new Outcome(true, 0);
            }
            if (points.incumbent().exists()) {
                run.offer(run.presolve().reduce(points.incumbent().point()), "start");
            }
            return SpatialSearch.briefly(reduced, run, mostWork);
        } finally {
            if (run.incumbent().exists()) {
                points.offer(run.incumbent().values(), "neighbourhood search");
            }
        }
    }

    private Run runOf(Model model) {
        // The smaller problem's own scaling must not use up the tolerance by which its point will be judged.
        Options options = Options.defaults()
                .with(Options.RELATIVE_GAP, outer.options().get(Options.RELATIVE_GAP))
                .with(Options.FEASIBILITY_TOLERANCE, Math.max(1e-9, outer.feasibilityTolerance() / 4));
        Run run = SubModel.begin(model, options, outer);
        run.seekPointsOnly();
        return run;
    }
}
