package org.ossbba.outcome.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ossbba.engine.convex.ConvexProgram;
import org.ossbba.engine.convex.Relaxation;
import org.ossbba.engine.convex.Solvers;
import org.ossbba.engine.convex.SplitFunction;
import org.ossbba.engine.curvature.Block;
import org.ossbba.engine.curvature.Split;
import org.ossbba.engine.driver.Method;
import org.ossbba.engine.problem.Constraint;
import org.ossbba.engine.problem.Problem;
import org.ossbba.engine.run.Run;
import org.ossbba.engine.search.TreeSearch;
import org.ossbba.outcome.choice.Strategy;
import org.ossbba.outcome.decomposition.AxisSplit;
import org.ossbba.outcome.decomposition.Decomposition;
import org.ossbba.outcome.decomposition.Outcomes;
import org.ossbba.outcome.decomposition.RowSide;
import org.ossbba.outcome.heuristics.Heuristics;
import org.ossbba.outcome.proof.BoundsProof;
import org.ossbba.outcome.proof.CertificateFile;
import org.ossbba.outcome.proof.NoCertificate;
import org.ossbba.outcome.proof.Step;
import org.ossbba.outcome.proof.TreeProof;
import org.ossbba.outcome.space.Box;
import org.ossbba.outcome.space.OutcomeSpace;

/** The search over boxes, reduced to the steps that the checker can repeat, each of which it writes down. */
final class CertifiedSearch implements Method {
    private static final int DIVE_NODES = 200;
    /** Beyond this many entries in the rows, ranges by optimisation cost more than they save. */
    private static final long MOST_ENTRIES_FOR_RANGES = 30_000;

    /**
     * No presolve removes a fixed variable here, and the split would give it a square so heavy that its rounding kept
     * the gap open. So the split takes each variable to be at least this wide, for its size.
     */
    private static final double NARROWEST = 1e-3;

    private final CertificateFile file;
    private final Solvers solvers;
    private boolean provedEmpty;
    private double recordedBound = Double.POSITIVE_INFINITY;
    private double neglected;
    private @Nullable TreeProof tree;

    CertifiedSearch(CertificateFile file, Solvers solvers) {
        this.file = file;
        this.solvers = solvers;
    }

    /** The most by which rounding in the objective's split can have lifted the run's bound. */
    double neglected() {
        return neglected;
    }

    /** How far below the run's bound the checker's may lie for its own rounding. */
    double rounding() {
        return tree == null ? 0 : tree.rounding();
    }

    /** What the steps prove, as minimised. */
    double recordedBound() {
        return recordedBound;
    }

    /** Whether the steps show that no point is exactly feasible. */
    boolean provedEmpty() {
        return provedEmpty;
    }

    @Override
    public void search(Problem given, Run run) {
        if (provedEmpty || tree != null) {
            // The driver now searches within the tolerance, which is no part of the proof.
            new OutcomeSearch(Strategy.AUTO, solvers).search(given, run);
            return;
        }
        try {
            record(given, run);
        } finally {
            recordedBound = run.bound();
        }
        // A point within the tolerance hides an infinite bound behind its own value.
        provedEmpty = run.bound() == Double.POSITIVE_INFINITY || tree == null || !tree.boundsObjective();
    }

    private void record(Problem given, Run run) {
        requireDense(given);
        List<RowSide> sides = convexSides(given, run);
        writeCurvatures(given, sides);
        Optional<Problem> bounded =
                given.unboundedVariables().length == 0 ? Optional.of(given) : derive(given, sides, run);
        if (bounded.isEmpty()) {
            run.prove(Double.POSITIVE_INFINITY);
            return;
        }
        sides = given.unboundedVariables().length == 0 ? sides : convexSides(bounded.get(), run);
        OutcomeSpace space = spaceOf(bounded.get(), sides, run);
        TreeProof proof =
                new TreeProof(file, run.model(), given, space.program, rowsOf(sides), space.axes, space.weights);
        tree = proof;
        if (findRanges(space, proof.scribe(), run)) {
            searchTree(space, proof, run);
        } else {
            run.prove(Double.POSITIVE_INFINITY);
        }
        if (run.bound() == Double.NEGATIVE_INFINITY) {
            throw new NoCertificate("a relaxation gave no bound that the checker could repeat");
        }
    }

    private static void requireDense(Problem problem) {
        int largest = problem.size() <= Split.LARGEST_BLOCK
                ? 0
                : problem.quadraticRows().isEmpty() ? Block.largestIn(problem.objective()) : problem.size();
        if (largest > Split.LARGEST_BLOCK) {
            throw new NoCertificate("it would need a dense matrix over " + largest + " variables");
        }
    }

    private static List<RowSide> convexSides(Problem problem, Run run) {
        List<RowSide> sides = RowSide.allOf(problem, run.clock());
        for (RowSide side : sides) {
            if (!side.split().directions().isEmpty()) {
                throw new NoCertificate("row " + side.row().name()
                        + (side.isConvex() ? " is a cone, and no convex function" : " is not convex"));
            }
        }
        return sides;
    }

    private void writeCurvatures(Problem problem, List<RowSide> sides) {
        Step step = new Step();
        int next = 0;
        for (int i = 0; i < problem.rows().size() && next < sides.size(); i++) {
            RowSide side = sides.get(next);
            if (side.row().equals(problem.rows().get(i))) {
                step.begin('K').count(2L * i + (side.sign() > 0 ? 1 : 0));
                file.add(step.curvature(side.split().convex(), problem.size()));
                next++;
            }
        }
    }

    private static List<Constraint> rowsOf(List<RowSide> sides) {
        List<Constraint> rows = new ArrayList<>();
        for (RowSide side : sides) {
            rows.add(side.row());
        }
        return rows;
    }

    /** A row that is convex only up to rounding cannot hold an unbounded variable, so it is left out here. */
    private Optional<Problem> derive(Problem problem, List<RowSide> sides, Run run) {
        List<RowSide> definite = new ArrayList<>();
        for (RowSide side : sides) {
            if (Double.isFinite(side.split().neglected())) {
                definite.add(side);
            }
        }
        Relaxation relaxation = new Relaxation(Decomposition.convexHull(problem, definite, run), run, solvers);
        Optional<Problem> bounded = new BoundsProof(run.model(), problem, rowsOf(definite), relaxation).derive(file);
        run.countSolves(relaxation.solves(), relaxation.iterations());
        return bounded;
    }

    /** Splits the objective as it stands, with no multiples of the rows added to it. */
    private OutcomeSpace spaceOf(Problem problem, List<RowSide> sides, Run run) {
        double[] upper = problem.upper().clone();
        for (int j = 0; j < upper.length; j++) {
            upper[j] = Math.max(upper[j], problem.lower()[j] + NARROWEST * Math.abs(upper[j]));
            upper[j] = upper[j] > problem.lower()[j] ? upper[j] : NARROWEST;
        }
        Split split = Split.of(problem.objective(), 1, problem.lower(), upper, run.clock());
        split = AxisSplit.ifBetter(split, problem.objective(), problem.withBounds(problem.lower(), upper), run.clock());
        neglected = split.neglected();
        Outcomes outcomes = new Outcomes(problem.size());
        SplitFunction objective = outcomes.function(split, problem.objective().linear());
        List<SplitFunction> rows = Decomposition.convexHull(problem, sides, run).curvedRows();
        return new OutcomeSpace(new ConvexProgram(problem, outcomes.forms(), objective, rows));
    }

    /** Narrows the first region by minimising and maximising each axis. Returns false if that proves it empty. */
    private boolean findRanges(OutcomeSpace space, TreeProof.Scribe scribe, Run run) {
        Problem problem = space.program.problem();
        long rows = problem.linearRows().size()
                + 5L * problem.size() * problem.quadraticRows().size();
        if (rows == 0 || rows * problem.size() > MOST_ENTRIES_FOR_RANGES) {
            return true;
        }
        Relaxation relaxation = new Relaxation(space.program.convexRowsAlone(), run, solvers);
        double[] costs = new double[space.lower.length];
        for (int end = 0; end < 2 * space.dimension(); end++) {
            int i = space.axes[end / 2];
            double sign = end % 2 == 0 ? 1 : -1;
            costs[i] = sign;
            double least = relaxation.boundWithCosts(space.lower, space.upper, costs, 0);
            costs[i] = 0;
            if (relaxation.leaks()) {
                continue;
            }
            if (least == Double.POSITIVE_INFINITY) {
                if (scribe.beginEmpty(0, relaxation, space.lower, space.upper)) {
                    scribe.end(false);
                    return false;
                }
            } else if (least > (sign > 0 ? space.lower[i] : -space.upper[i])) {
                double sure = least - scribe.range(relaxation, end / 2, sign, space.lower, space.upper);
                double inside = Math.max(space.lower[i], Math.min(space.upper[i], sign * sure));
                (sign > 0 ? space.lower : space.upper)[i] = inside;
            }
        }
        run.countSolves(relaxation.solves(), relaxation.iterations());
        return true;
    }

    private void searchTree(OutcomeSpace space, TreeProof proof, Run run) {
        run.note("Search", space.describe() + "; strategy box, with a certificate");
        Explorers explorers = new Explorers(space, proof, run);
        new TreeSearch<>(run, explorers, DIVE_NODES).search(new RecordingExplorer.Node(0, Box.around(space)));
        if (run.incumbent().exists()) {
            new Heuristics(space.program.problem(), space, run, explorers.first).polish();
        }
    }

    private final class Explorers implements Supplier<RecordingExplorer> {
        private final OutcomeSpace space;
        private final TreeProof proof;
        private final Run run;
        /** The first thread's, which keeps its warm start for the polishing. */
        private final Relaxation first;

        private int made;

        Explorers(OutcomeSpace space, TreeProof proof, Run run) {
            this.space = space;
            this.proof = proof;
            this.run = run;
            first = new Relaxation(space.program, run, solvers);
        }

        @Override
        public RecordingExplorer get() {
            Relaxation relaxation = made++ == 0 ? first : new Relaxation(space.program, run, solvers);
            return new RecordingExplorer(space, run, relaxation, proof.scribe());
        }
    }
}
