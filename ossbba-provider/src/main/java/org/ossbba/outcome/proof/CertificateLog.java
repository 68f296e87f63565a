package org.ossbba.outcome.proof;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.ossbba.engine.convex.ConvexProgram;
import org.ossbba.engine.convex.ConvexRelaxation;
import org.ossbba.engine.curvature.Block;
import org.ossbba.engine.curvature.Split;
import org.ossbba.engine.problem.Constraint;
import org.ossbba.engine.problem.Problem;
import org.ossbba.engine.run.Run;
import org.ossbba.outcome.decomposition.RowSide;
import org.ossbba.outcome.space.Box;
import org.ossbba.outcome.space.OutcomeSpace;
import org.ossbba.spi.Linear;
import org.ossbba.spi.Model;

/** The log that writes a certificate. It is used for one search, of a model that presolve has left in place. */
public final class CertificateLog implements ProofLog {
    /** The least width of a range for the lifted bound, as a share of its distance from zero. */
    private static final double NARROWEST = 1e-2;

    private final CertificateFile file;
    private final Model model;
    private final List<BoxSteps> threads = new ArrayList<>();
    private final List<Constraint> curvedRows = new ArrayList<>();
    private final List<Constraint> definiteRows = new ArrayList<>();
    /** Has the model's own bounds. */
    private @Nullable Problem given;

    private @Nullable BoundsProof bounds;
    private @Nullable Tree tree;
    private double recordedBound = Double.POSITIVE_INFINITY;
    private boolean provedEmpty;

    private record Tree(OutcomeSpace space, Magnitudes magnitudes) {}

    public CertificateLog(CertificateFile file, Model model) {
        this.file = file;
        this.model = model;
    }

    /** What the steps prove, as minimised. */
    public double recordedBound() {
        return recordedBound;
    }

    /** How far below that the checker's bound may lie for its own rounding. */
    public double rounding() {
        double rounding = 0;
        for (BoxSteps steps : threads) {
            rounding = Math.max(rounding, steps.rounding());
        }
        return rounding;
    }

    /** Whether the steps show that no point is exactly feasible. */
    public boolean provedEmpty() {
        return provedEmpty;
    }

    @Override
    public boolean isKept() {
        return true;
    }

    @Override
    public void problem(Problem problem) {
        given = problem;
        int largest = problem.size() <= Split.LARGEST_BLOCK
                ? 0
                : problem.quadraticRows().isEmpty() ? Block.largestIn(problem.objective()) : problem.size();
        if (largest > Split.LARGEST_BLOCK) {
            throw new NoCertificate("it would need a dense matrix over " + largest + " variables");
        }
    }

    @Override
    public List<RowSide> sides(List<RowSide> sides) {
        List<RowSide> definite = new ArrayList<>();
        Problem problem = Objects.requireNonNull(given);
        int i = 0;
        for (RowSide side : sides) {
            requireConvex(side);
            int offset = problem.rows().subList(i, problem.rows().size()).indexOf(side.row());
            if (offset < 0) {
                throw new NoCertificate("row " + side.row().name() + " is quadratic and has two sides");
            }
            i += offset;
            Step step = new Step().begin('K').count(2L * i++ + (side.sign() > 0 ? 1 : 0));
            file.add(step.curvature(side.split().convex(), problem.size()));
            curvedRows.add(side.row());
            // A row that is convex only up to rounding cannot hold an unbounded variable.
            if (Double.isFinite(side.split().neglected())) {
                definite.add(side);
                definiteRows.add(side.row());
            }
        }
        return definite;
    }

    private static void requireConvex(RowSide side) {
        if (!side.split().directions().isEmpty()) {
            throw new NoCertificate("row " + side.row().name()
                    + (side.isConvex() ? " is a cone, and no convex function" : " is not convex"));
        }
    }

    @Override
    public void beginBounds(int solves) {
        bounds = new BoundsProof(file, model, Objects.requireNonNull(given), definiteRows, solves);
    }

    @Override
    public void bound(List<Integer> ends, double greatest, ConvexRelaxation relaxation) {
        Objects.requireNonNull(bounds).add(ends, greatest, relaxation);
    }

    @Override
    public double endBounds(double leak, double radius) {
        return Objects.requireNonNull(bounds).end(leak, radius);
    }

    @Override
    public void split(OutcomeSpace space) {
        ConvexProgram program = space.program;
        if (!space.convexRows || program.problem().unboundedVariables().length > 0) {
            throw new NoCertificate(
                    space.convexRows ? "too many variables have no bounds" : "a row is not convex within the bounds");
        }
        int[] axes = space.axes;
        double[] weights = space.weights;
        Linear[] forms = new Linear[axes.length];
        Step split = new Step().begin('S').count(axes.length);
        for (int k = 0; k < axes.length; k++) {
            if (weights[k] < Step.SMALLEST) {
                throw new NoCertificate("the objective has curvature too slight for the checker");
            }
            forms[k] = space.formOf(k);
            split.factor(weights[k]).count(forms[k].size());
            for (int term = 0; term < forms[k].size(); term++) {
                split.count(forms[k].variable(term)).factor(forms[k].coefficient(term));
            }
        }
        split.curvature(program.objective().form(), program.problem().size());
        file.add(split);
        tree = new Tree(space, new Magnitudes(model, program.problem(), forms, weights));
    }

    /** The checker has no step for the products of an equality, and it multiplies out about zero, which loses a narrow range. */
    @Override
    public boolean admitsLifted() {
        Problem problem = Objects.requireNonNull(tree).space.program.problem();
        boolean admits = true;
        for (Constraint row : problem.linearRows()) {
            admits &= !row.isEquality();
        }
        for (int j = 0; j < problem.size(); j++) {
            admits &= problem.upper()[j] - problem.lower()[j] > NARROWEST * Math.abs(problem.lower()[j]);
        }
        return admits;
    }

    @Override
    public Box restart(Box root) {
        return root.numbered(file.add(new Step().begin('A'), 1));
    }

    @Override
    public BoxLog forThread(Run run) {
        Problem problem = Objects.requireNonNull(given);
        Tree split = Objects.requireNonNull(tree);
        double terms = Magnitudes.terms(problem) + split.space.dimension();
        threads.add(
                new BoxSteps(file, split.space, split.magnitudes, new Multipliers(problem, curvedRows), terms, run));
        return threads.get(threads.size() - 1);
    }

    @Override
    public void end(double bound, boolean finished) {
        recordedBound = bound;
        if (finished && bound == Double.NEGATIVE_INFINITY) {
            throw new NoCertificate("a relaxation gave no bound that the checker could repeat");
        }
        // A point within the tolerance hides an infinite bound behind its own value.
        provedEmpty = finished
                && (bound == Double.POSITIVE_INFINITY || threads.stream().noneMatch(BoxSteps::boundsObjective));
    }
}
