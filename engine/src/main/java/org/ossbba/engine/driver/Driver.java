package org.ossbba.engine.driver;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ossbba.engine.algebra.Kernels;
import org.ossbba.engine.presolve.Presolve;
import org.ossbba.engine.presolve.Reading;
import org.ossbba.engine.problem.Problem;
import org.ossbba.engine.run.FarPoint;
import org.ossbba.engine.run.Incumbent;
import org.ossbba.engine.run.Run;
import org.ossbba.engine.run.Stopped;
import org.ossbba.spi.GlobalSolverProvider;
import org.ossbba.spi.Limit;
import org.ossbba.spi.Model;
import org.ossbba.spi.Monitor;
import org.ossbba.spi.Options;
import org.ossbba.spi.Result;

/** Everything between a model and a result that does not depend on the method. */
public final class Driver {
    /** The share of the tolerance by which rows are widened before a model is called infeasible. */
    private static final double WIDENING = 0.5;

    private static final double MOST_WIDENING = 0.9;

    /** A second search is a courtesy, so only a short one is repeated. */
    private static final long MOST_NODES_TO_RETRY = 2000;

    /** A long search is repeated within the tolerance only for a point that needs more of it than this. */
    private static final double NEEDS_TOLERANCE = 2e-9;

    private static final int MOST_CENTRINGS = 3;
    private static final double FAR_FROM_CENTRE = 100;

    private final GlobalSolverProvider provider;
    private final Method method;
    private Run run;
    private @Nullable Ray ray;
    private int centrings;

    private Driver(GlobalSolverProvider provider, Method method, Run run) {
        this.provider = provider;
        this.method = method;
        this.run = run;
    }

    /**
     * Solves a model.
     *
     * @param provider signs the result, and solves the small models that settle whether this one is unbounded
     * @param reduce whether presolve may change the model
     */
    public static Result solve(
            GlobalSolverProvider provider,
            Method method,
            Model model,
            Options options,
            Monitor monitor,
            boolean reduce) {
        Monitor started = monitor.started();
        Presolve presolve;
        try {
            presolve = new Presolve(model, WIDENING * options.get(Options.FEASIBILITY_TOLERANCE), reduce);
        } catch (ArithmeticException overflow) {
            return Result.builder(provider, model, options).numericalTrouble(sentenceFor(overflow));
        }
        return new Driver(provider, method, new Run(model, presolve, options, started)).solve();
    }

    private Result solve() {
        Limit limit = null;
        try {
            search();
        } catch (Stopped stopped) {
            limit = stopped.limit();
        } catch (OutOfMemoryError full) {
            limit = Limit.MEMORY;
        } catch (ArithmeticException overflow) {
            run.setTrouble(sentenceFor(overflow));
        }
        run.report("");
        return result(limit);
    }

    private void search() {
        run.note("Presolve", run.presolve().summary());
        settle();
        if (isInfeasible()) {
            if (run.presolve().contradiction().isEmpty() && isShort()) {
                lookWithinTolerance();
            }
        }
        if (ray == null && run.incumbent().exists()) {
            polish();
        }
        while (ray == null && run.isSettled() && needsTolerance()) {
            compareWithinTolerance();
        }
    }

    /** Searches, and reads the model another way for as long as a search shows that it should. */
    private void settle() {
        while (true) {
            Reading reading = run.presolve().reading();
            boolean mayCentre = reading.reduce() && centrings < MOST_CENTRINGS;
            boolean offCentre = false;
            try {
                searchOnce(mayCentre);
            } catch (FarPoint lostDigits) {
                offCentre = true;
            }
            if (run.isSettled() || (ray != null && ray.kind() != Ray.Kind.BLOCKED)) {
                return;
            }
            if (offCentre || (mayCentre && ray == null && isStuckFarOut())) {
                centrings++;
                run.note("Presolve", "again, around the best point");
                reread(reading.centredAt(run.incumbent().values()));
            } else if (run.presolve().droppedHugeBounds()) {
                run.note("Presolve", "again, with the huge bounds");
                reread(reading.withHugeBounds());
            } else {
                return;
            }
        }
    }

    private boolean isStuckFarOut() {
        double[] point = run.incumbent().values();
        return run.bound() > Double.NEGATIVE_INFINITY
                && run.presolve().reading().centre() == null
                && Kernels.largest(point, point.length) > FAR_FROM_CENTRE;
    }

    /** Goes on with another problem. The bound carries over unless that one has more feasible points. */
    private void reread(Reading reading) {
        Run earlier = run;
        Presolve presolve = new Presolve(run.model(), WIDENING * run.feasibilityTolerance(), reading);
        ray = null;
        run = earlier.successor(presolve, earlier.incumbent(), earlier.userOptions(), earlier.monitor());
        if (reading.widening() == earlier.presolve().reading().widening()) {
            run.takeBoundOf(earlier);
        }
    }

    private void searchOnce(boolean mayCentre) {
        Problem problem = run.presolve().problem();
        if (run.presolve().contradiction().isPresent()) {
            run.prove(Double.POSITIVE_INFINITY);
            return;
        }
        if (problem.size() == 0) {
            run.offer(new double[0], "presolve");
            run.prove(run.incumbent().exists() ? problem.objective().linear().constant() : Double.NEGATIVE_INFINITY);
            return;
        }
        Optional<double[]> start = run.presolve().start();
        if (start.isPresent()) {
            run.offer(start.get(), "start");
        }
        run.clock().check();
        Set<FarPoint.Sign> signs = new HashSet<>(mayCentre ? Set.of(FarPoint.Sign.LOST_DIGITS) : Set.of());
        if (run.presolve().reading().reduce()) {
            signs.add(FarPoint.Sign.RUNNING_OFF);
        }
        boolean ended = searchWatching(signs);
        if (ended && (run.bound() > Double.NEGATIVE_INFINITY || problem.unboundedVariables().length == 0)) {
            return;
        }
        Recession recession = new Recession(provider, run);
        ray = recession.findRay().orElse(null);
        if (ray == null && !ended) {
            signs.remove(FarPoint.Sign.RUNNING_OFF);
            searchWatching(signs);
        }
        if (ray == null && run.bound() == Double.NEGATIVE_INFINITY) {
            Optional<Problem> bounded = recession.withinRadius();
            if (bounded.isPresent()) {
                run.note("Bounds", "the objective grows in every unbounded direction, which gives a finite box");
                method.search(bounded.get(), run);
            } else {
                run.setTrouble(recession.missingBounds());
            }
        }
    }

    /** Returns false if the search was left because its points were running off. */
    private boolean searchWatching(Set<FarPoint.Sign> signs) {
        try {
            run.watchFor(signs);
            method.search(run.presolve().problem(), run);
            return true;
        } catch (FarPoint far) {
            if (far.sign() != FarPoint.Sign.RUNNING_OFF) {
                throw far;
            }
            return false;
        } finally {
            run.watchFor(Set.of());
        }
    }

    /** Rounded data can make a model infeasible by less than the tolerance, and its user expects a point. */
    private void lookWithinTolerance() {
        Run exact = run;
        run.note("Tolerance", "no point is exactly feasible; looking for one within feastol");
        reread(run.presolve().reading().widenedBy(WIDENING * run.feasibilityTolerance()));
        run.limitNodesWithoutPoint(4 * MOST_NODES_TO_RETRY);
        try {
            settle();
        } catch (Stopped stopped) {
            if (run.incumbent().exists() || !isOwnBudget(stopped)) {
                throw stopped;
            }
        }
        if (!run.incumbent().exists()) {
            exact.takeWorkOf(run);
            run = exact;
        }
    }

    /**
     * The bound is about exactly feasible points, and there may be none. So a point that needs the tolerance is optimal only
     * once it has been compared with all that need as much.
     */
    private void compareWithinTolerance() {
        Reading reading = run.presolve().reading();
        double widening = Math.min(2 * run.check().miss(run.incumbent()), MOST_WIDENING * run.feasibilityTolerance());
        if (widening <= reading.widening()) {
            run = run.successor(run.presolve(), run.incumbent(), run.userOptions(), run.monitor());
            run.setTrouble(Advice.onTolerance(run));
            return;
        }
        run.note("Tolerance", "the point is not exactly feasible; comparing it with others that are as close");
        reread(reading.widenedBy(widening));
        settle();
        if (ray == null && run.incumbent().exists()) {
            polish();
        }
    }

    private boolean needsTolerance() {
        boolean first = run.work().iterations() <= MOST_NODES_TO_RETRY
                && isShort()
                && run.presolve().reading().widening() == 0;
        return run.incumbent().exists()
                && run.check().excess(run.incumbent()) > (first ? Polishing.EXACT : NEEDS_TOLERANCE);
    }

    private void polish() {
        Incumbent polished = new Polishing(run).polished();
        if (!polished.equals(run.incumbent()) && !run.prefer(polished) && run.isSettled() && isShort()) {
            proveAgain(polished);
        }
    }

    /** The bound is too weak for the polished point, because it was measured against one that used the tolerance. */
    private void proveAgain(Incumbent polished) {
        Run first = run;
        if (!first.presolve().reading().reduce()) {
            return;
        }
        double tolerance = Math.max(Polishing.EXACT, Math.min(first.feasibilityTolerance(), NEEDS_TOLERANCE));
        Options strict = first.userOptions().with(Options.FEASIBILITY_TOLERANCE, tolerance);
        run = first.successor(
                first.presolve(), polished, strict, first.monitor().withoutListeners());
        run.limitNodes(2 * first.work().nodes() + 100);
        try {
            searchOnce(false);
        } catch (Stopped verdictStillStands) {
            // What it proved until then is taken below.
        } finally {
            Run second = run;
            run = first;
            ray = null;
            first.takeWorkOf(second);
            first.takeBoundOf(second);
            first.prefer(second.incumbent());
        }
    }

    private boolean isShort() {
        return run.work().nodes() <= MOST_NODES_TO_RETRY;
    }

    /** Only a retry's own budget of nodes may settle a verdict; the user's limits must not. */
    private boolean isOwnBudget(Stopped stopped) {
        return stopped.limit() == Limit.NODES
                && run.work().nodes() < run.options().get(Options.NODE_LIMIT);
    }

    private boolean isInfeasible() {
        return run.bound() == Double.POSITIVE_INFINITY;
    }

    private Result result(@Nullable Limit limit) {
        Result.Builder result = Result.builder(provider, run.model(), run.userOptions());
        if (ray != null && ray.kind() == Ray.Kind.CURVED) {
            // UNBOUNDED promises a ray.
            return result.work(run.work())
                    .infeasibleOrUnbounded(
                            "The model is feasible, and the objective improves without end along a curve.");
        }
        if (ray != null && ray.kind() == Ray.Kind.STRAIGHT) {
            return result.point(ray.point())
                    .work(run.work())
                    .unbounded(ray.direction(), "The objective improves without end along a ray.");
        }
        for (String assumption : run.assumptions()) {
            result.assumption(assumption);
        }
        if (isInfeasible()) {
            return result.work(run.work())
                    .infeasible(run.presolve().contradiction().orElse("No point meets all rows and bounds."));
        }
        if (run.incumbent().exists()) {
            double[] point = run.incumbent().values();
            result.point(point);
            Optional<double[]> duals = limit == Limit.MEMORY ? Optional.empty() : Duals.at(run, point);
            if (duals.isPresent()) {
                result.duals(duals.get());
            }
        }
        result.bound(run.inUserTerms(run.bound())).work(run.work());
        if (run.isSettled()) {
            return result.optimal();
        }
        if (limit != null) {
            return result.limitReached(limit, sentenceFor(limit));
        }
        return result.numericalTrouble(run.trouble().isEmpty() ? Advice.onRounding(run) : run.trouble());
    }

    private static String sentenceFor(ArithmeticException overflow) {
        return "The search failed: " + overflow.getMessage()
                + "; use units that bring the model's numbers nearer to 1.";
    }

    private static String sentenceFor(Limit limit) {
        return switch (limit) {
            case TIME -> "The time limit was reached.";
            case NODES -> "The node limit was reached.";
            case MEMORY -> "Memory ran short; give Java more with -Xmx.";
            default -> "The solve was interrupted.";
        };
    }
}
