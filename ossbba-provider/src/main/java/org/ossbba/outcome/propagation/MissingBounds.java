package org.ossbba.outcome.propagation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ossbba.engine.algebra.Kernels;
import org.ossbba.engine.convex.ConvexRelaxation;
import org.ossbba.engine.convex.Solvers;
import org.ossbba.engine.problem.Problem;
import org.ossbba.engine.run.Run;
import org.ossbba.engine.statistics.Role;
import org.ossbba.engine.technique.Schedule;
import org.ossbba.engine.technique.Technique;
import org.ossbba.outcome.decomposition.Decomposition;
import org.ossbba.outcome.decomposition.RowSide;
import org.ossbba.outcome.proof.ProofLog;

/** Finds finite bounds for the variables that lack them, by optimising over the linear and convex rows. */
public final class MissingBounds extends Technique {
    /** Up to this many get a solve for each missing side. Beyond, the one-sided ones share one on their sum. */
    private static final int MOST_SEPARATE = 30;

    private static final int MOST_FREE = 200;
    /** A proof cannot do without bounds, so it is worth more solves. */
    private static final int MOST_FREE_IN_A_PROOF = 1000;

    private final Problem problem;
    private final Run run;
    private final ProofLog log;
    private final double[] lower;
    private final double[] upper;
    private double leak;
    private double radius = 1;

    public MissingBounds(Problem problem, ProofLog log, Run run) {
        super("missing-bounds", Role.PROPAGATOR, Schedule.Fixed.AT_ROOT, run);
        this.problem = problem;
        this.log = log;
        this.run = run;
        lower = problem.lower().clone();
        upper = problem.upper().clone();
    }

    /** Returns the problem with all bounds finite, or nothing. If the rows leave no point, it proves that in the run. */
    public Optional<Problem> derive(List<RowSide> sides, Solvers solvers) {
        List<List<Integer>> groups = groups();
        if (groups.isEmpty() || !isEnabled()) {
            return Optional.empty();
        }
        long start = tally.start();
        ConvexRelaxation relaxation = new ConvexRelaxation(Decomposition.convexHull(problem, sides, run), run, solvers);
        log.beginBounds(groups.size());
        boolean found = true;
        for (int k = 0; k < groups.size() && found; k++) {
            found = bound(groups.get(k), relaxation);
        }
        run.effort().countSolves(relaxation.solves(), relaxation.iterations());
        double margin = found ? log.endBounds(leak, radius) : 0;
        found &= leak < 1e-3;
        tally.stop(start, found ? problem.unboundedVariables().length : 0);
        return found ? Optional.of(widened(margin)) : Optional.empty();
    }

    /** The missing ends that share a solve, or none if they are too many: 2j is the lower end of variable j, and 2j + 1 its upper. */
    private List<List<Integer>> groups() {
        int[] unbounded = problem.unboundedVariables();
        List<List<Integer>> groups = new ArrayList<>();
        List<Integer> shared = new ArrayList<>();
        for (int j : unbounded) {
            int end = Double.isInfinite(upper[j]) ? 2 * j + 1 : 2 * j;
            if (Double.isInfinite(lower[j]) && Double.isInfinite(upper[j])) {
                groups.add(List.of(end));
                groups.add(List.of(2 * j));
            } else if (Double.isFinite(lower[j]) && Double.isFinite(upper[j])) {
                // Both ends are there, but their distance overflows.
                return List.of();
            } else if (unbounded.length <= MOST_SEPARATE) {
                groups.add(List.of(end));
            } else {
                shared.add(end);
            }
        }
        if (groups.size() > 2 * (log.isKept() ? MOST_FREE_IN_A_PROOF : MOST_FREE)) {
            return List.of();
        }
        if (!shared.isEmpty()) {
            groups.add(0, shared);
        }
        return groups;
    }

    /** Maximises the sum of the variables towards these ends, and returns whether that is finite. */
    private boolean bound(List<Integer> ends, ConvexRelaxation relaxation) {
        double[] costs = new double[problem.size()];
        for (int end : ends) {
            costs[end / 2] = end % 2 == 0 ? 1 : -1;
        }
        double greatest = -relaxation.boundWithCosts(problem.lower(), problem.upper(), costs, 0);
        log.bound(ends, greatest, relaxation);
        // A proof has made the contradiction exact, or has given up.
        if (greatest == Double.NEGATIVE_INFINITY && (log.isKept() || !relaxation.leaks())) {
            run.prove(Double.POSITIVE_INFINITY);
        }
        if (!Double.isFinite(greatest)) {
            return false;
        }
        double room = greatest;
        double magnitude = Math.abs(greatest);
        for (int end : ends.size() > 1 ? ends : List.<Integer>of()) {
            room -= otherEnd(end);
            magnitude += Math.abs(otherEnd(end));
        }
        for (int end : ends) {
            double limit = ends.size() > 1 ? otherEnd(end) + (room + 1e-12 * magnitude) : greatest;
            (end % 2 == 0 ? lower : upper)[end / 2] = end % 2 == 0 ? -limit : limit;
            radius = Math.max(radius, Math.max(Math.abs(limit), magnitude));
        }
        leak = Math.max(leak, relaxation.plane().leak());
        radius = Math.max(radius, Kernels.largest(relaxation.plane().centre(), costs.length));
        return true;
    }

    /** Where a one-sided variable starts, measured towards its missing end. */
    private double otherEnd(int end) {
        return end % 2 == 0 ? -problem.upper()[end / 2] : problem.lower()[end / 2];
    }

    /**
     * Each bound may be off by the leak times the largest variable, t. So t is at most the largest bound plus leak * t,
     * which bounds t, and with it the error.
     */
    private Problem widened(double extra) {
        for (int j : problem.unboundedVariables()) {
            radius = Math.max(radius, Math.max(Math.abs(lower[j]), Math.abs(upper[j])));
        }
        for (int j : problem.unboundedVariables()) {
            // The extra room keeps the new bounds from making vertices degenerate.
            double margin = 4 * leak * radius + 1e-7 * Math.abs(upper[j] - lower[j]) + extra;
            lower[j] = Math.max(problem.lower()[j], lower[j] - margin);
            upper[j] = Math.max(lower[j], Math.min(problem.upper()[j], upper[j] + margin));
            lower[j] = problem.integer()[j] ? Math.floor(lower[j]) : lower[j];
            upper[j] = problem.integer()[j] ? Math.ceil(upper[j]) : upper[j];
        }
        return problem.withBounds(lower, upper);
    }
}
