package org.ossbba.engine.semidefinite;

import java.util.Objects;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.ossbba.engine.problem.Problem;
import org.ossbba.engine.run.Run;
import org.ossbba.engine.technique.Node;
import org.ossbba.engine.technique.Relaxation;
import org.ossbba.engine.technique.Schedule;

/** Bounds a box by the semidefinite relaxation, which needs a cutoff to aim at. */
public class SemidefiniteRelaxation extends Relaxation {
    public static final String NAME = "semidefinite";

    private static final double ROOT_PATIENCE = 2;
    private static final double PATIENCE = 0.7;
    private static final int MOST_ROUNDS = 300;

    private final Problem problem;
    private final int variables;
    private final Run run;
    private final SplittableRandom random = new SplittableRandom(1);
    private @Nullable Semidefinite solver;
    private boolean cold;
    private long work;
    private long solves;
    private long steps;

    /** Takes a problem in equality form, and the number of its variables that are not slacks. */
    public SemidefiniteRelaxation(Problem problem, int variables, Schedule schedule, Run run) {
        super(NAME, schedule, run);
        this.problem = problem;
        this.variables = variables;
        this.run = run;
    }

    /** It gains on simpler bounds by products that share their variables, so there must be more products than variables. */
    public static boolean hasCoupledObjective(Problem problem) {
        return 2L * problem.objective().size() >= 3L * problem.size();
    }

    /** Moves to another box, from where the solve of a larger one ended. */
    public final void load(double[] lower, double[] upper, boolean[] twoValued, @Nullable SemidefiniteStart start) {
        work = work();
        steps = steps();
        solves++;
        ScaledBox box = new ScaledBox(problem, lower, upper, twoValued);
        cold = start == null || !start.fits(box);
        solver = new Semidefinite(box, variables, cold ? null : start, random, run.clock());
    }

    @Override
    protected final double solve(Node node) {
        return solver().solve(node.cutoff(), cold ? ROOT_PATIENCE : PATIENCE, MOST_ROUNDS);
    }

    /** The solver of the present box. */
    public Semidefinite solver() {
        return Objects.requireNonNull(solver);
    }

    /** The mean point, moved by a draw from the covariance times a spread. */
    public double[] sample(double spread) {
        return solver().sample(random, spread);
    }

    public long work() {
        return work + (solver == null ? 0 : solver.work());
    }

    public long solves() {
        return solves;
    }

    public long steps() {
        return steps + (solver == null ? 0 : solver.steps());
    }
}
