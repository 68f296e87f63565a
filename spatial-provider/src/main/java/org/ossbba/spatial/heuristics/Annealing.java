package org.ossbba.spatial.heuristics;

import java.util.SplittableRandom;
import org.ossbba.engine.moves.Activities;
import org.ossbba.engine.moves.EjectionChain;
import org.ossbba.engine.moves.Violations;
import org.ossbba.engine.problem.Problem;
import org.ossbba.engine.run.Points;

/** Simulated annealing from the incumbent, by the moves of an {@link EjectionChain}. */
public final class Annealing extends RationedHeuristic {
    private static final long MOST_WORK = 60_000_000;
    private static final long WORK_PER_INTEGER = 200_000;
    private static final int STAGES = 30;

    /** The trials that show whether such moves suit the model, and what they cost. */
    private static final int FIRST_TRIALS = 200;

    private final Problem problem;
    private final SplittableRandom random;

    public Annealing(LocalSearch search) {
        super("annealing", 0.1, 1e8, search);
        problem = search.problem;
        random = search.random;
    }

    @Override
    boolean attempt(Points points) {
        int integers = problem.integers();
        if (integers == 0 || !points.incumbent().exists()) {
            return false;
        }
        Violations state = search.violations();
        EjectionChain chain = new EjectionChain(state, random);
        state.startAt(points.incumbent().point());
        double temperature = state.count > 0 ? 0 : usualRise(state, chain) * random.nextDouble(0.1, 0.6);
        if (temperature > 0) {
            double[] best = cool(state, chain, temperature);
            if (LocalSearch.offer(problem, best, points) && integers < problem.size()) {
                search.near(best, problem.lower(), problem.upper(), search.mostWork(), points);
            }
        }
        return true;
    }

    /** The geometric mean of what feasible moves do to the objective; 0 if too few are feasible. */
    private double usualRise(Violations state, EjectionChain chain) {
        double logarithms = 0;
        int count = 0;
        double value = state.objective();
        for (int trial = 0; trial < FIRST_TRIALS; trial++) {
            if (chain.tryMove(Double.POSITIVE_INFINITY)) {
                double change = Math.abs(state.objective() - value);
                logarithms += change > 1e-9 ? StrictMath.log(change) : 0;
                count += change > 1e-9 ? 1 : 0;
            }
            chain.undo();
        }
        return count < FIRST_TRIALS / 50 ? 0 : StrictMath.exp(logarithms / count);
    }

    private double[] cool(Violations state, EjectionChain chain, double first) {
        Activities at = state.at;
        double[] best = at.x.clone();
        double least = state.objective();
        long stageWork = Math.min(MOST_WORK, WORK_PER_INTEGER * problem.integers()) / STAGES;
        double temperature = first;
        for (int stage = 0; stage < STAGES && !search.run.clock().getAsBoolean(); stage++) {
            for (long end = at.work + stageWork; at.work < end; at.work += 30) {
                // The quotient is close to the logarithm in the Metropolis rule, and much cheaper.
                double chance = random.nextDouble();
                double most = state.objective() + temperature * (1 - chance) / (0.2 + 0.7 * chance);
                if (!chain.tryMove(most)) {
                    chain.undo();
                } else if (state.objective() < least - 1e-9 * Math.abs(least)) {
                    least = state.objective();
                    System.arraycopy(at.x, 0, best, 0, best.length);
                    at.work += best.length / 2;
                }
            }
            temperature *= 0.92;
        }
        return best;
    }
}
