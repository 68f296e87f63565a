package org.ossbba.outcome.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.ossbba.engine.convex.ConvexRelaxation;
import org.ossbba.engine.convex.Solvers;
import org.ossbba.engine.problem.Problem;
import org.ossbba.engine.run.Journal;
import org.ossbba.engine.run.Run;
import org.ossbba.engine.search.Region;
import org.ossbba.engine.search.TreeSearch;
import org.ossbba.engine.semidefinite.SemidefiniteRelaxation;
import org.ossbba.outcome.boxes.BoxExplorer;
import org.ossbba.outcome.boxes.BoxSettings;
import org.ossbba.outcome.choice.Rule;
import org.ossbba.outcome.choice.Strategy;
import org.ossbba.outcome.decomposition.Decomposition;
import org.ossbba.outcome.heuristics.Descent;
import org.ossbba.outcome.heuristics.InteriorStart;
import org.ossbba.outcome.proof.ProofLog;
import org.ossbba.outcome.simplices.PublishedExplorer;
import org.ossbba.outcome.simplices.Simplex;
import org.ossbba.outcome.simplices.SimplexExplorer;
import org.ossbba.outcome.space.Box;
import org.ossbba.outcome.space.LiftedSpace;
import org.ossbba.outcome.space.LiftedStart;
import org.ossbba.outcome.space.OutcomeSpace;
import org.ossbba.spi.Linear;

/** Runs the tree search over one outcome space, with the explorers of a strategy. */
final class SpaceSearch {
    /** Rounding in the split up to this share of the allowed gap is charged to the bound. */
    private static final double AFFORDABLE = 0.1;

    /** Planes save solves but multiply nodes, so {@code auto} goes back to secants while they cost more than this. */
    private static final double POOL_SHARE = 0.5;

    private static final long BRIEF_WORK = 200_000_000;

    // The names of the trees in a checkpoint.
    static final String SHARED = "shared squares";
    static final String SECANTS = "secants";
    static final String LIFTED = "lifted";
    static final String SIMPLICES = "simplices";

    private final Problem original;
    private final OutcomeSpace space;
    private final double neglected;
    private final ProofLog log;
    private final Run run;
    /** The first thread's, which keeps its warm start from the set-up to the polishing. */
    private final ConvexRelaxation first;

    private double charge;
    private boolean firstIsTaken;

    /**
     * @param original the problem whose points are wanted; the space's own may have more variables
     * @param neglected the most by which rounding in the objective's split can lift a bound
     */
    SpaceSearch(Problem original, OutcomeSpace space, double neglected, ProofLog log, Run run, Solvers solvers) {
        this.original = original;
        this.space = space;
        this.neglected = neglected;
        this.log = log;
        this.run = run;
        first = new ConvexRelaxation(space.program, run, solvers);
    }

    /** Whether an earlier process had gone past the trial with shared squares. */
    static boolean isUnderWay(Journal journal) {
        return journal.hasEarlier(SECANTS) || journal.hasEarlier(LIFTED);
    }

    OutcomeSpace space() {
        return space;
    }

    /** Descends from the root's point, and returns the multipliers of the curved rows there. */
    double[] multipliersAtLocalOptimum() {
        searchAtRoot();
        double[] all = first.multipliers();
        return Arrays.copyOfRange(all, all.length - space.program.curvedRows().size(), all.length);
    }

    void search(Strategy wanted) {
        if (isLargeAndConvex() && run.incumbent().exists()) {
            first.startAt(run.incumbent().point());
        }
        chargeRounding();
        Strategy strategy = wanted != Strategy.AUTO ? wanted : log.isKept() ? Strategy.BOX : Rule.strategy(space);
        run.note(
                "Search",
                space.describe() + "; strategy " + strategy.word() + (log.isKept() ? ", with a certificate" : ""));
        switch (strategy) {
            case PUBLISHED -> searchSimplices(() -> new PublishedExplorer(space, run, nextRelaxation()), 1);
            case SIMPLEX ->
                searchSimplices(() -> new SimplexExplorer(space, run, nextRelaxation()), TreeSearch.USUAL_DIVE);
            case PLANES -> searchBoxes(wanted, wanted == Strategy.AUTO ? POOL_SHARE : Double.POSITIVE_INFINITY);
            default -> searchBoxes(wanted, 0);
        }
    }

    /** Searches by secants for as long as a strong first bound should need, and returns whether that was enough. */
    boolean searchBriefly() {
        chargeRounding();
        run.note("Search", space.describe() + "; strategy " + Strategy.BOX.word());
        return treeOf(SHARED, new BoxSettings(original, space, null, 0, log)).search(Box.around(space), BRIEF_WORK);
    }

    void polish() {
        Descent descent = new Descent(space, first, null, run);
        // On a large convex model, tangents would take far longer over the last digits than the driver's polishing
        // does.
        if (run.incumbent().exists() && space.convexRows && !isLargeAndConvex() && descent.isEnabled()) {
            first.charge(0);
            descent.polish();
        }
    }

    private boolean isLargeAndConvex() {
        return space.dimension() == 0 && InteriorStart.isLargeAndSparse(original);
    }

    /** Returns the root's bound. */
    private double searchAtRoot() {
        double bound = first.boundBySecants(space.lower, space.upper, Double.POSITIVE_INFINITY, true);
        new BoxExplorer(new BoxSettings(original, space, null, 0, ProofLog.NONE), first, run).searchForPoints(run);
        return bound;
    }

    /** Whether the gap can afford the charge depends on the objective's size, which a first point tells. */
    private void chargeRounding() {
        double size = 0;
        if (neglected > AFFORDABLE * run.options().allowedGap(0) && Double.isFinite(neglected)) {
            double bound = searchAtRoot();
            double value = run.incumbent().exists() ? run.incumbent().value() : 0;
            // The optimum lies between the two. If they enclose zero, guess that it is not very near.
            size = Math.max(Math.max(Math.min(bound, value), -value), 1e-3 * value);
        }
        if (neglected <= AFFORDABLE * run.options().allowedGap(size)) {
            charge = neglected;
        } else {
            run.assume(Decomposition.ASSUMPTION);
        }
    }

    private ConvexRelaxation nextRelaxation() {
        ConvexRelaxation relaxation = firstIsTaken ? first.copy() : first;
        relaxation.charge(charge);
        firstIsTaken = true;
        return relaxation;
    }

    private void searchBoxes(Strategy wanted, double poolShare) {
        Box root = Box.around(space);
        TreeSearch<Box> bySecants = treeOf(SECANTS, new BoxSettings(original, space, null, poolShare, log))
                .begin(List.of(root));
        run.journal().drop(SHARED);
        boolean wasLifted = run.journal().hasEarlier(LIFTED);
        boolean mayLift = run.statistics().isEnabled(SemidefiniteRelaxation.NAME)
                && LiftedSpace.canHold(space)
                && log.admitsLifted();
        if (mayLift && wanted == Strategy.LIFTED) {
            // The first box gives a point for the lifted bound to aim at.
            if (wasLifted || !bySecants.resume(1, null)) {
                liftedTree(root).resume(Long.MAX_VALUE, null);
            }
        } else if (mayLift && wanted == Strategy.AUTO && LiftingRule.applies(space) && !TreeRace.isDecided(run)) {
            LiftingRule rule = new LiftingRule(space, run);
            if (wasLifted || !bySecants.resume(Long.MAX_VALUE, rule)) {
                run.note("Search", "the secants close the gap slowly, so a second tree starts with strategy lifted");
                TreeRace.run(bySecants, liftedTree(root), rule, run);
            }
        } else {
            bySecants.resume(Long.MAX_VALUE, null);
        }
    }

    private TreeSearch<Box> liftedTree(Box root) {
        Box again = new Box(root.lower, root.upper, run.bound(), 0).with(LiftedStart.atRoot());
        return treeOf(LIFTED, new BoxSettings(original, space, new LiftedSpace(space), 0, log))
                .begin(List.of(log.restart(again)));
    }

    private TreeSearch<Box> treeOf(String name, BoxSettings settings) {
        // Not a lambda: linking the first one costs a short solve several milliseconds.
        Supplier<BoxExplorer> explorers = new Supplier<>() {
            @Override
            public BoxExplorer get() {
                return new BoxExplorer(settings, nextRelaxation(), run);
            }
        };
        return kept(name, new TreeSearch<>(run, explorers, TreeSearch.USUAL_DIVE));
    }

    /** A region means what its axes and their weights do. */
    private <R extends Region> TreeSearch<R> kept(String name, TreeSearch<R> tree) {
        List<Linear> axes = new ArrayList<>();
        for (int k = 0; k < space.dimension() && run.journal().isKept(); k++) {
            axes.add(space.formOf(k).plus(space.weights[k]));
        }
        return tree.keptIn(run.journal(), name, space.program.problem(), axes);
    }

    private void searchSimplices(Supplier<PublishedExplorer> explorers, int diveNodes) {
        Simplex root = explorers.get().firstSimplex(run);
        firstIsTaken = false;
        kept(SIMPLICES, new TreeSearch<>(run, explorers, diveNodes)).search(root);
    }
}
