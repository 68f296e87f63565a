package org.ossbba.spatial.tree;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ossbba.engine.driver.SubModel;
import org.ossbba.engine.limits.Stopped;
import org.ossbba.engine.problem.Components;
import org.ossbba.engine.problem.Problem;
import org.ossbba.engine.run.Run;
import org.ossbba.engine.search.TreeSearch;
import org.ossbba.spi.Model;
import org.ossbba.spi.Options;
import org.ossbba.spi.Work;

/**
 * Searches the independent parts of a problem in trees of their own, where one tree would need the product of their sizes.
 * The part with the widest gap gets the next turn. Their points together, and the sum of their bounds, are the run's.
 */
final class ComponentSearch extends Shortcut {
    private static final int LEAST_VARIABLES = 20;
    private static final long TURN_WORK = 100_000_000;
    private static final double REPORT_SECONDS = 1;
    private static final String POINT = "point";

    private final Problem problem;
    private final Run run;
    private final List<Part> parts = new ArrayList<>();
    private double nextReport;

    private static final class Part {
        final Run run;
        final SpatialSearch search;

        @Nullable
        TreeSearch<?> tree;

        boolean ended;

        Part(Run run) {
            this.run = run;
            search = new SpatialSearch(run.presolve().problem(), run);
        }

        /** Before its root it is more urgent than any gap. */
        double urgency() {
            return ended
                    ? -1
                    : tree == null
                            ? Double.POSITIVE_INFINITY
                            : Math.min(Double.MAX_VALUE, run.incumbent().value() - run.bound());
        }
    }

    ComponentSearch(Problem problem, Run run) {
        super("components", run);
        this.problem = problem;
        this.run = run;
    }

    /** It may leave the run unsettled: where it does not apply, or some part has no bound. */
    @Override
    void search() {
        if (problem.size() < LEAST_VARIABLES && !tally.isForced()) {
            return;
        }
        long start = tally.start();
        Components components = new Components(problem);
        boolean applies = components.areSeveral() && setUp(components, run.options(), "part ");
        tally.stop(start, applies);
        if (!applies) {
            return;
        }
        run.note("Search", parts.size() + " independent parts, each in a tree of its own");
        run.effort().beginSearch();
        searchParts(components);
        if (!run.isSettled() && run.incumbent().exists() && run.bound() > Double.NEGATIVE_INFINITY) {
            // The parts' values cancel, so each gets a share of the gap that their sum is allowed.
            double gap = run.incumbent().value() - run.cutoff();
            if (setUp(
                    components,
                    run.options().with(Options.RELATIVE_GAP, 0.0).with(Options.ABSOLUTE_GAP, gap),
                    "closer part ")) {
                searchParts(components);
            }
        }
    }

    private void searchParts(Components components) {
        try {
            for (Part part : parts) {
                if (part.search.hasEarlierLinearTree()) {
                    part.tree = part.search.linearTree();
                } else if (!part.run.incumbent().exists()) {
                    part.search.searchBeforeRoot();
                }
            }
            for (Part part = next(components); part != null; part = next(components)) {
                takeTurn(part);
            }
        } catch (Stopped limit) {
            gather(components);
            throw limit;
        } finally {
            for (Part part : parts) {
                run.statistics().include(part.run.statistics());
            }
        }
    }

    /** Returns false if some part may want the semidefinite relaxation, which cannot take turns. */
    private boolean setUp(Components components, Options whole, String heading) {
        parts.clear();
        List<Model> models = components.models();
        Options options = whole.with(Options.RELATIVE_GAP, whole.get(Options.RELATIVE_GAP) / 2)
                .with(Options.ABSOLUTE_GAP, whole.get(Options.ABSOLUTE_GAP) / (2 * models.size()));
        double[][] known =
                run.incumbent().exists() ? components.split(run.incumbent().point()) : new double[0][];
        for (Model model : models) {
            Run own = SubModel.beginAsItIs(model, options, run);
            own.keep(run.journal().forPart(heading + parts.size()));
            Part part = new Part(own);
            if (part.search.maySuitSemidefinite() && model.variables().size() >= LEAST_VARIABLES) {
                return false;
            }
            if (known.length > 0) {
                part.run.offer(known[parts.size()], "start");
            }
            double[] noted = own.journal().recall(POINT);
            if (noted != null && noted.length == model.variables().size()) {
                own.offer(noted, "start");
            }
            parts.add(part);
        }
        return true;
    }

    private @Nullable Part next(Components components) {
        gather(components);
        run.journal().atRest();
        Part next = parts.get(0);
        double lost = 0;
        for (Part part : parts) {
            if (part.ended && part.run.bound() == Double.NEGATIVE_INFINITY) {
                return null;
            }
            lost += part.ended ? part.run.incumbent().value() - part.run.bound() : 0;
            next = part.urgency() > next.urgency() ? part : next;
        }
        // The gaps that the ended parts have left can be all that keeps the run open.
        boolean futile = lost > run.incumbent().value() - run.cutoff() && next.urgency() < lost;
        return run.isSettled() || next.ended || futile ? null : next;
    }

    private void takeTurn(Part part) {
        Work before = part.run.work();
        part.run.effort().allowNodes(run.nodesLeft());
        try {
            TreeSearch<?> tree = part.tree == null ? part.search.linearTree() : part.tree;
            part.tree = tree;
            part.ended = tree.resume(tree.work() + TURN_WORK, null) || part.search.givesUpAt(tree.work());
        } finally {
            Work after = part.run.work();
            long open = 0;
            for (Part each : parts) {
                open += each.run.work().openNodes();
            }
            run.effort().countNodes(after.nodes() - before.nodes(), open);
            run.effort()
                    .countSolves(after.relaxations() - before.relaxations(), after.iterations() - before.iterations());
        }
    }

    private void gather(Components components) {
        double[][] points = new double[parts.size()][];
        double bound = problem.objective().linear().constant();
        double value = bound;
        boolean infeasible = false;
        for (int p = 0; p < points.length; p++) {
            Run part = parts.get(p).run;
            points[p] = part.incumbent().values();
            part.journal().note(POINT, points[p]);
            value += part.incumbent().value();
            infeasible |= part.isInfeasible();
            bound = part.bound() == 0 ? bound : Math.nextDown(bound + part.bound());
            for (String assumption : part.assumptions()) {
                run.assume(assumption);
            }
        }
        run.prove(infeasible ? Double.POSITIVE_INFINITY : bound);
        if (value < run.incumbent().value()) {
            run.offer(components.join(points), "neighbourhood search");
        }
        if (run.clock().seconds() >= nextReport) {
            nextReport = run.clock().seconds() + REPORT_SECONDS;
            run.report("");
        }
    }
}
