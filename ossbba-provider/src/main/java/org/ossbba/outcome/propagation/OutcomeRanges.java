package org.ossbba.outcome.propagation;

import org.ossbba.engine.convex.ConvexRelaxation;
import org.ossbba.engine.convex.Solvers;
import org.ossbba.engine.problem.Problem;
import org.ossbba.engine.run.Run;
import org.ossbba.engine.statistics.Role;
import org.ossbba.engine.technique.Schedule;
import org.ossbba.engine.technique.Technique;
import org.ossbba.outcome.proof.BoxLog;
import org.ossbba.outcome.proof.ProofLog;
import org.ossbba.outcome.space.OutcomeSpace;

/** Step 0 of the paper: minimises and maximises each outcome over the linear and convex rows, which gives the first box. */
public final class OutcomeRanges extends Technique {
    /** Beyond this many entries in the rows, ranges by optimisation cost more than the few splits that they save. */
    private static final long MOST_ENTRIES = 30_000;

    /** With this many variables, the other outcomes keep their intervals if the first loses less than a share of its own. */
    private static final int LEAST_DEAR = 60;

    private static final double LEAST_GAIN = 0.2;

    private final ProofLog log;
    private final Run run;

    public OutcomeRanges(ProofLog log, Run run) {
        super("outcome-ranges", Role.PROPAGATOR, Schedule.Fixed.AT_ROOT, run);
        this.log = log;
        this.run = run;
    }

    /**
     * Narrows the space, and returns false if the rows are infeasible.
     *
     * @param always false leaves the ranges that intervals gave, where that is cheaper
     */
    public boolean find(OutcomeSpace space, boolean always, Solvers solvers) {
        Problem problem = space.program.problem();
        long entries = (long) problem.size()
                * (problem.linearRows().size()
                        + 5L * problem.size() * problem.quadraticRows().size());
        boolean exact = always || (entries <= MOST_ENTRIES && !problem.rows().isEmpty());
        ConvexRelaxation relaxation = null;
        BoxLog steps = log.forThread(run);
        double first = widthOfFirst(space);
        boolean feasible = true;
        for (int end = 0; end < 2 * space.dimension() && feasible && isEnabled(); end++) {
            int axis = end / 2;
            boolean known = Double.isFinite((end % 2 == 0 ? space.lower : space.upper)[space.axes[axis]]);
            if ((exact || !known) && !(space.integer[axis] && space.weights[axis] == 0 && space.convexRows)) {
                relaxation = relaxation == null
                        ? new ConvexRelaxation(space.program.convexRowsAlone(), run, solvers)
                        : relaxation;
                feasible = narrow(space, axis, end % 2 == 0 ? 1 : -1, relaxation, steps);
            }
            if (end == 1 && !always && problem.size() >= LEAST_DEAR && space.axes[0] >= problem.size()) {
                exact &= !(widthOfFirst(space) > (1 - LEAST_GAIN) * first);
            }
        }
        return feasible;
    }

    private static double widthOfFirst(OutcomeSpace space) {
        return space.dimension() == 0 ? 0 : space.upper[space.axes[0]] - space.lower[space.axes[0]];
    }

    private boolean narrow(OutcomeSpace space, int axis, double sign, ConvexRelaxation relaxation, BoxLog steps) {
        long start = tally.start();
        int i = space.axes[axis];
        double[] ends = sign > 0 ? space.lower : space.upper;
        double[] costs = new double[ends.length];
        costs[i] = sign;
        long iterations = relaxation.iterations();
        double least = log.admitted(relaxation.boundWithCosts(space.lower, space.upper, costs, 0), relaxation, run);
        run.effort().countSolves(1, relaxation.iterations() - iterations);
        least = space.integer[axis] ? Math.ceil(least - 1e-6) : least;
        if (least > sign * ends[i]) {
            least = steps.range(axis, sign, least, relaxation, space.lower, space.upper);
        }
        boolean narrower = least > sign * ends[i] && least < Double.POSITIVE_INFINITY;
        if (narrower) {
            ends[i] = sign > 0 ? Math.min(least, space.upper[i]) : Math.max(-least, space.lower[i]);
        }
        tally.stop(start, narrower);
        return least < Double.POSITIVE_INFINITY;
    }
}
