package org.ossbba.spatial.heuristics;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ossbba.engine.domain.Domain;
import org.ossbba.engine.domain.IntervalPropagation;
import org.ossbba.engine.lp.LpStatus;
import org.ossbba.engine.run.Points;
import org.ossbba.engine.run.Run;
import org.ossbba.spatial.formulation.Formulation;
import org.ossbba.spatial.relaxation.LinearRelaxation;

/**
 * Fixes fractional integers, propagates and solves the relaxation again, until all are whole. It fixes several at a time
 * while that works, and backtracks when it does not. It has a linear program of its own, so the node's stays as it is.
 */
public final class Diving extends RationedHeuristic {
    private static final double WHOLE = 1e-6;

    /** The share of the fractional integers that the first level fixes. */
    private static final double FIRST_SHARE = 0.15;

    private static final int MOST_FAILURES = 25;
    private static final int JUMP_AFTER = 6;
    private static final long MOST_WORK = 1_500_000_000;

    /** Which integers go first, and which way. */
    private enum Rule {
        /** Setting a binary to 1 decides more than setting it to 0, and opens what it switches on. */
        UPWARDS,
        NEAREST,
        /** Towards the incumbent, or at random if there is none. */
        GUIDED
    }

    private record Fixing(int variable, double value, boolean up, double distance) implements Comparable<Fixing> {
        @Override
        public int compareTo(Fixing other) {
            return Double.compare(distance, other.distance);
        }

        Fixing reversed() {
            return new Fixing(variable, value, !up, distance);
        }
    }

    /** @param untried what to fix instead if this level fails; empty if nothing is left */
    private record Level(int mark, List<Fixing> untried, boolean mayReverse) {}

    private final Formulation formulation;
    private final LinearRelaxation ofNode;
    private final Domain nodeDomain;
    private final Run run;
    private final Domain domain;
    private final ArrayDeque<Level> levels = new ArrayDeque<>();
    private @Nullable LinearRelaxation relaxation;
    private @Nullable IntervalPropagation propagation;

    public Diving(LinearRelaxation ofNode, LocalSearch search) {
        super("diving", 0.2, 2e7, search);
        formulation = ofNode.formulation;
        this.ofNode = ofNode;
        nodeDomain = ofNode.domain;
        run = search.run;
        domain = new Domain(nodeDomain.lowers(), nodeDomain.uppers());
    }

    @Override
    boolean attempt(Points points) {
        if (!search.problem.hasIntegers() || search.isTabuSearch() || ofNode.status() != LpStatus.OPTIMAL) {
            return false;
        }
        if (relaxation == null || propagation == null) {
            relaxation = new LinearRelaxation(formulation, domain, run);
            propagation = new IntervalPropagation(formulation.problem, domain, run.feasibilityTolerance() / 2, false);
        }
        domain.reset(nodeDomain.lowers(), nodeDomain.uppers());
        relaxation.restore(ofNode.state());
        levels.clear();
        dive(Rule.values()[calls() % Rule.values().length], relaxation, propagation, points);
        return true;
    }

    private void dive(Rule rule, LinearRelaxation lp, IntervalPropagation intervals, Points points) {
        long end = work() + MOST_WORK;
        lp.limitWork(lp.work() + MOST_WORK * 3 / 2);
        double share = FIRST_SHARE;
        double[] point = ofNode.point;
        int failures = 0;
        for (List<Fixing> next = fractional(rule, point, points);
                !next.isEmpty();
                next = fractional(rule, point, points)) {
            next = next.subList(0, 1 + (int) (share * (next.size() - 1)));
            boolean mayReverse = true;
            while (!descend(next, mayReverse, lp, intervals, points)) {
                Level level = levels.pop();
                // A run of failures points to a fault further up.
                int keep = failures % JUMP_AFTER == JUMP_AFTER - 1 ? (int) (0.6 * levels.size()) : levels.size();
                while ((level.untried.isEmpty() || levels.size() > keep) && !levels.isEmpty()) {
                    level = levels.pop();
                }
                if (level.untried.isEmpty() || ++failures > MOST_FAILURES || work() > end) {
                    return;
                }
                domain.undo(level.mark);
                next = level.untried;
                mayReverse = level.mayReverse;
                share *= 0.7;
            }
            point = lp.point;
            // A dive that is running out of work hurries.
            share = work() > end ? 1 : Math.min(0.5, share * 1.1);
        }
        boolean exact = LocalSearch.offer(search.problem, point, points)
                && points.cutoff() <= formulation.objective.valueAt(point) + formulation.constant;
        if (!exact) {
            search.from(point, domain.lowers(), domain.uppers(), points);
        }
    }

    /** Adds a level, and returns whether a better point may lie in it. */
    private boolean descend(
            List<Fixing> fixings,
            boolean mayReverse,
            LinearRelaxation lp,
            IntervalPropagation intervals,
            Points points) {
        run.clock().check();
        List<Fixing> instead = fixings.size() > 1
                ? fixings.subList(0, (fixings.size() + 2) / 3)
                : mayReverse ? List.of(fixings.get(0).reversed()) : List.of();
        levels.push(new Level(domain.mark(), instead, fixings.size() > 1));
        for (int k = 0; k < fixings.size(); k++) {
            int mark = domain.mark();
            if (!apply(fixings.get(k), intervals)) {
                if (k == 0) {
                    return false;
                }
                domain.undo(mark);
            }
        }
        lp.applyBounds();
        return lp.solve(points.cutoff(), Long.MAX_VALUE) < points.cutoff() && lp.status() == LpStatus.OPTIMAL;
    }

    private boolean apply(Fixing fixing, IntervalPropagation intervals) {
        int j = fixing.variable;
        if (fixing.up) {
            domain.setLower(j, Math.max(domain.lower(j), Math.ceil(fixing.value)));
        } else {
            domain.setUpper(j, Math.min(domain.upper(j), Math.floor(fixing.value)));
        }
        return domain.lower(j) <= domain.upper(j) && intervals.tightenFrom(j, Double.POSITIVE_INFINITY);
    }

    /** In the order in which they are to be fixed. */
    private List<Fixing> fractional(Rule rule, double[] point, Points points) {
        List<Fixing> found = new ArrayList<>();
        for (int j = 0; j < search.problem.size(); j++) {
            double x = point[j];
            if (formulation.integer[j]
                    && Math.abs(x - Math.rint(x)) > WHOLE
                    && domain.lower(j) < x
                    && x < domain.upper(j)) {
                boolean up =
                        switch (rule) {
                            case UPWARDS -> true;
                            case NEAREST -> Math.rint(x) > x;
                            case GUIDED ->
                                points.incumbent().exists()
                                        ? points.incumbent().point()[j] > x
                                        : search.random.nextDouble() < x - Math.floor(x);
                        };
                double noise = Math.min(0.3, 0.02 * calls()) * search.random.nextDouble();
                found.add(new Fixing(j, x, up, noise + (up ? Math.ceil(x) - x : x - Math.floor(x))));
            }
        }
        Collections.sort(found);
        return found;
    }

    @Override
    public long work() {
        return relaxation == null || propagation == null ? 0 : relaxation.work() + 2 * propagation.work();
    }
}
