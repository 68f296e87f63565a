package org.ossbba.spatial.tree;

import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.ossbba.engine.problem.Problem;
import org.ossbba.engine.run.Points;
import org.ossbba.engine.run.Run;
import org.ossbba.engine.search.Explorer;
import org.ossbba.engine.search.Frontier;
import org.ossbba.engine.semidefinite.ScaledBox;
import org.ossbba.engine.semidefinite.Semidefinite;
import org.ossbba.spatial.branching.Splits;
import org.ossbba.spatial.heuristics.LocalSearch;
import org.ossbba.spatial.propagation.Propagation;

/** Bounds a box by its semidefinite relaxation, and splits it. It needs an incumbent to aim at. */
public final class SemidefiniteExplorer implements Explorer<Box<Semidefinite.State>> {
    private static final double ROOT_PATIENCE = 3;
    private static final double PATIENCE = 1.5;
    private static final int MOST_ROUNDS = 300;

    private final Problem problem;
    private final int variables;
    private final LocalSearch heuristics;
    private final Propagation reductions;
    private final Run run;
    private final SplittableRandom random = new SplittableRandom(1);
    private @Nullable Box<Semidefinite.State> solvedRoot;
    private long work;
    private long solves;
    private long steps;

    /** Takes a problem in equality form, and the number of its variables that are not slacks. */
    public SemidefiniteExplorer(Problem problem, int variables, LocalSearch heuristics, Run run) {
        this.problem = problem;
        this.variables = variables;
        this.heuristics = heuristics;
        this.run = run;
        reductions = new Propagation(problem, run.feasibilityTolerance() / 2);
    }

    /** The root with its bound and multipliers, if this explorer split it. */
    @Nullable
    Box<Semidefinite.State> solvedRoot() {
        return solvedRoot;
    }

    @Override
    public void explore(Box<Semidefinite.State> box, Frontier<Box<Semidefinite.State>> frontier) {
        double[] lower = new double[problem.size()];
        double[] upper = new double[problem.size()];
        box.copyBoundsTo(lower, upper);
        if (!reductions.tighten(-1, lower, upper, Double.POSITIVE_INFINITY)) {
            return;
        }
        ScaledBox cube = new ScaledBox(problem, lower, upper, reductions.twoValued);
        if (cube.size == 0) {
            frontier.offer(lower, "relaxation");
        }
        Semidefinite relaxation = new Semidefinite(cube, variables, box.start, random, run.clock());
        double bound = box.bound();
        for (boolean improved = true; improved && bound < cutoff(frontier); ) {
            double cutoff = cutoff(frontier);
            bound = Math.max(
                    bound, relaxation.solve(cutoff, box.start == null ? ROOT_PATIENCE : PATIENCE, MOST_ROUNDS));
            long allowed = (work + relaxation.work()) / (box.depth == 0 ? 4 : 12);
            for (int k = 0;
                    k < (box.depth == 0 ? 100 : 10) && heuristics.work() < allowed && bound < cutoff(frontier);
                    k++) {
                heuristics.fromSample(relaxation.sample(random, k == 0 ? 0 : 1 + k % 3), frontier);
            }
            if (bound < cutoff(frontier) && (box.depth == 0 || heuristics.work() < allowed)) {
                heuristics.from(relaxation.sample(random, 0), problem.lower(), problem.upper(), frontier);
            }
            improved = cutoff(frontier) < cutoff;
        }
        if (box.start == null && bound < cutoff(frontier)) {
            bound = Math.max(bound, relaxation.sharpen());
        }
        solves++;
        steps += relaxation.steps();
        work += relaxation.work();
        Box.Branch branch = bound < cutoff(frontier) ? branch(relaxation, lower, upper) : null;
        if (branch == null) {
            frontier.abandon(reductions.proved(bound, frontier.incumbent()));
            return;
        }
        Semidefinite.State state = relaxation.state();
        if (box.depth == 0) {
            solvedRoot = new Box<>(lower, upper, bound, 0, null, false, state, state.bytes());
        }
        frontier.open(new Box<>(lower, upper, bound, box.depth + 1, branch, false, state, state.bytes()));
        frontier.open(new Box<>(lower, upper, bound, box.depth + 1, branch, true, state, state.bytes()));
    }

    private double cutoff(Points points) {
        return reductions.cutoff(points.incumbent());
    }

    private Box.@Nullable Branch branch(Semidefinite relaxation, double[] lower, double[] upper) {
        double[] blame = relaxation.blame();
        double[] point = relaxation.sample(random, 0);
        Box.Branch best = null;
        double most = Double.NEGATIVE_INFINITY;
        for (int a = 0; a < relaxation.box.size; a++) {
            int j = relaxation.box.variableOf[a];
            boolean discrete = reductions.isDiscrete(j);
            double score = blame[a] * (discrete ? 2 : 1);
            if (discrete && problem.integer()[j]) {
                score += 1e-3 * Math.abs(point[j] - Math.rint(point[j]));
            }
            if (!(score <= most) && (discrete || Splits.canSplit(lower[j], upper[j]))) {
                most = score;
                best = branchOn(j, point[j], lower[j], upper[j]);
            }
        }
        return best;
    }

    private Box.Branch branchOn(int j, double x, double lower, double upper) {
        if (reductions.isTwoValued(j)) {
            return new Box.Branch(j, lower, upper, 1, 1);
        }
        double inside = x > lower ? Math.min(x, upper) : lower;
        if (problem.integer()[j]) {
            double below = Math.min(Math.floor(inside), upper - 1);
            return new Box.Branch(j, below, below + 1, 1, 1);
        }
        double at = 0.7 * inside + 0.3 * (lower + upper) / 2;
        return new Box.Branch(j, at, at, 1, 1);
    }

    @Override
    public long work() {
        return work + reductions.work() + heuristics.work();
    }

    @Override
    public long relaxations() {
        return solves;
    }

    @Override
    public long iterations() {
        return steps;
    }
}
