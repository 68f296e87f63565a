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
import org.ossbba.engine.run.Run;
import org.ossbba.spi.GlobalSolverProvider;
import org.ossbba.spi.Options;

/** Searches a model, and has presolve read it another way for as long as a search shows that it should. */
final class Attempts {
    /** The share of the tolerance by which presolve lets a row be missed. */
    static final double PRESOLVE_TOLERANCE = 0.5;

    private static final int MOST_CENTRINGS = 3;
    private static final int LEAST_WORTH_GOING_ON = 50;
    private static final double FAR_FROM_ZERO = 100;

    private final GlobalSolverProvider provider;
    private final Method method;
    private Run run;
    private @Nullable Ray ray;
    private @Nullable MultiplierFit fit;
    private double[] fitted = {};
    private int centrings;

    /** Whether the model is proved infeasible but for the tolerance. */
    boolean lacksExactPoint;

    Attempts(GlobalSolverProvider provider, Method method, Run run) {
        this.provider = provider;
        this.method = method;
        this.run = run;
        centrings = Stage.centrings(run.journal());
        lacksExactPoint = Stage.lacksExactPoint(run.journal());
    }

    /** The latest run, which holds the best point and the bound. */
    Run run() {
        return run;
    }

    /** Goes on with another run of the same model. */
    void continueWith(Run next) {
        run = next;
        ray = null;
    }

    /** The multipliers at a point. The last are remembered, since polishing and the result both ask. */
    @SuppressWarnings("ReferenceEquality")
    MultiplierFit fitAt(double[] values) {
        MultiplierFit known = fit;
        if (known == null || fitted != values) {
            known = new MultiplierFit(run, values);
            fit = known;
            fitted = values;
        }
        return known;
    }

    /** Goes back to a run of an earlier reading. */
    void returnTo(Run earlier) {
        earlier.effort().takeCountsOf(run.effort());
        continueWith(earlier);
        noteReading();
    }

    private void noteReading() {
        Stage.noteReading(run.journal(), run.presolve().reading(), centrings, lacksExactPoint);
    }

    /** The proof that the model is unbounded, if there is one. */
    Optional<Ray> ray() {
        return ray == null || ray.kind() == Ray.Kind.BLOCKED ? Optional.empty() : Optional.of(ray);
    }

    /** Returns with a verdict, or when no reading is left to try. */
    void settle() {
        while (!run.isSettled()) {
            boolean lostDigits = false;
            try {
                searchOnce(mayCentre());
            } catch (FarPoint far) {
                lostDigits = true;
            }
            if (run.isSettled() || ray().isPresent()) {
                return;
            }
            double[] best = run.incumbent().values();
            if (lostDigits || (run.bound() > Double.NEGATIVE_INFINITY && mightGainByCentring(best))) {
                centreAt(best);
            } else if (run.presolve().droppedHugeBounds()) {
                run.note("Presolve", "again, with the huge bounds");
                reread(run.presolve().reading().withHugeBounds());
            } else {
                return;
            }
        }
    }

    private boolean mayCentre() {
        return run.presolve().reading().reduce() && centrings < MOST_CENTRINGS;
    }

    boolean mightGainByCentring(double[] point) {
        return mayCentre() && centrings == 0 && Kernels.largest(point, point.length) > FAR_FROM_ZERO;
    }

    void centreAt(double[] point) {
        centrings++;
        run.note("Presolve", "again, around the best point");
        reread(run.presolve().reading().centredAt(point));
    }

    /** Goes on with another problem. The bound carries over unless that one has more feasible points. */
    void reread(Reading reading) {
        Run earlier = run;
        Presolve presolve = new Presolve(
                run.model(), PRESOLVE_TOLERANCE * run.feasibilityTolerance(), reading, run.userOptions(), run.clock());
        continueWith(earlier.successor(presolve, earlier.incumbent(), earlier.userOptions(), earlier.monitor()));
        noteReading();
        if (reading.widening() == earlier.presolve().reading().widening()) {
            run.takeBoundOf(earlier);
        }
    }

    /** @param mayCentre whether a {@link FarPoint} may end it */
    void searchOnce(boolean mayCentre) {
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
        Problem withinRadius = Stage.withinRadius(run);
        if (withinRadius != null) {
            method.search(withinRadius, run);
            return;
        }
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
        if (ray == null && !ended && !run.presolve().droppedHugeBounds()) {
            signs.remove(FarPoint.Sign.RUNNING_OFF);
            searchWatching(signs);
        }
        if (ray == null && run.bound() == Double.NEGATIVE_INFINITY) {
            searchWithinRadius(recession);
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

    /** Without a limit it would never end, and on a small model there is little more to find. */
    private boolean mayGoOn() {
        return Double.isFinite(run.options().get(Options.TIME_LIMIT))
                && !run.presolve().droppedHugeBounds()
                && run.presolve().problem().size() >= LEAST_WORTH_GOING_ON;
    }

    private void searchWithinRadius(Recession recession) {
        Optional<Problem> bounded = recession.withinRadius();
        if (bounded.isPresent()) {
            run.note("Bounds", "the objective grows in every unbounded direction, which gives a finite box");
            noteReading();
            Stage.noteRadius(run, bounded.get());
            method.search(bounded.get(), run);
        } else {
            run.setTrouble(recession.missingBounds());
            if (mayGoOn()) {
                run.note("Bounds", run.trouble() + " The search for better points goes on until the time limit.");
                method.searchWithoutBound(run.presolve().problem(), run);
            }
        }
    }
}
