package org.ossbba.spatial.heuristics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ossbba.engine.moves.EjectionChain;
import org.ossbba.engine.moves.Violations;
import org.ossbba.engine.problem.Constraint;
import org.ossbba.engine.problem.Functions;
import org.ossbba.engine.problem.Problem;
import org.ossbba.engine.run.Points;
import org.ossbba.spatial.formulation.Formulation;

/**
 * Tries neighbours of the incumbent's integers one at a time, and lets the local solver find the other variables. The
 * neighbours meet the rows that hold only integers.
 */
public final class Exchange extends RationedHeuristic {
    private static final long MOST_WORK = 300_000_000;
    private static final long WORK_PER_VARIABLE = 100_000;
    private static final int MOST_MOVES = 300;

    private final Problem problem;
    private final boolean applies;
    private final Set<Integer> tried = new HashSet<>();
    private @Nullable Violations state;

    public Exchange(Formulation formulation, LocalSearch search) {
        super("exchange", 0.15, 2e8, search);
        problem = search.problem;
        applies = problem.hasIntegers() && formulation.hasNonConvexContinuousProducts();
    }

    @Override
    boolean attempt(Points points) {
        if (!applies || !points.incumbent().exists() || search.isTabuSearch() || search.run.seeksPointsOnly()) {
            return false;
        }
        state = state == null ? new Violations(problem.withRows(rowsOfIntegers())) : state;
        EjectionChain chain = new EjectionChain(state, search.random);
        long end = search.work() + MOST_WORK;
        long mostWork = Math.min(search.mostWork(), WORK_PER_VARIABLE * (problem.size() - problem.integers()));
        for (int move = 0; move < MOST_MOVES && search.work() < end; move++) {
            state.startAt(points.incumbent().point());
            if (chain.tryMove(Double.POSITIVE_INFINITY) && tried.add(Arrays.hashCode(state.at.x))) {
                search.near(state.at.x, problem.lower(), problem.upper(), mostWork, points);
            }
        }
        return true;
    }

    private List<Constraint> rowsOfIntegers() {
        List<Constraint> rows = new ArrayList<>();
        for (Constraint row : problem.rows()) {
            boolean whole = true;
            for (int term = 0; term < Functions.terms(row.body()) && whole; term++) {
                whole = Functions.isOfIntegers(row.body(), term, problem.integer());
            }
            if (whole) {
                rows.add(row);
            }
        }
        return rows;
    }

    @Override
    public long work() {
        return state == null ? 0 : state.at.work;
    }
}
