package org.ossbba.engine.driver;

import org.ossbba.engine.limits.Stopped;
import org.ossbba.engine.presolve.Reading;
import org.ossbba.engine.run.Incumbent;
import org.ossbba.engine.run.Journal;
import org.ossbba.engine.run.Run;
import org.ossbba.spi.Limit;
import org.ossbba.spi.Options;

/**
 * A bound is about exactly feasible points, while a point may miss the rows by the tolerance. This settles what lies
 * between: rounded data that leaves no exactly feasible point, and points that owe their value to the tolerance.
 */
final class Tolerance {
    /** The shares of the tolerance by which rows are widened before a model is called infeasible, and at most. */
    private static final double WIDENING = 0.5;

    private static final double MOST_WIDENING = 0.9;
    /** Other points have other last digits, so a hidden miss gets this many times its size. */
    private static final double HIDDEN_WIDENING = 20;

    /** A second search for a verdict that already stands is a courtesy, so only a short one is repeated. */
    private static final long SHORT = 2000;

    /** The nodes of a look for a point within the tolerance. */
    private static final long LOOK = 4 * SHORT;

    private final Attempts attempts;
    private boolean sawExactPoint;

    Tolerance(Attempts attempts) {
        this.attempts = attempts;
    }

    /** Ends a look within the tolerance, if an earlier process was in the middle of one.  */
    void resume() {
        if (attempts.lacksExactPoint
                && !run().incumbent().exists()
                && !findsPoint(LOOK + SHORT - run().work().nodes())) {
            run().prove(Double.POSITIVE_INFINITY);
        }
    }

    /** Follows a search that has ended by itself. */
    void settle() {
        if (run().isInfeasible()
                && run().presolve().contradiction().isEmpty()
                && isShort()
                && run().presolve().reading().widening() == 0) {
            lookWithinTolerance();
        }
        polish();
        centreIfUnitsHideMiss();
        if (hasPoint() && run().isSettled() && hiddenMiss() > 0) {
            compareForHiddenMiss();
        }
        while (hasPoint() && run().isSettled() && !sawExactPoint && needsWiderRows()) {
            compareWithinTolerance();
        }
        if (attempts.ray().isPresent()) {
            centreIfUnitsHideMiss();
        }
        if (hasPoint() && run().isSettled() && isShort() && owesVerdictToDefaultGap()) {
            double usual = Options.ABSOLUTE_GAP.defaultValue();
            searchAgain(run().incumbent(), run().userOptions().with(Options.ABSOLUTE_GAP, usual));
        }
        if (hasPoint() && run().isRefuted()) {
            withdrawBound(Advice.onRounding(run()));
        }
    }

    /** A far origin passes for a large unit, and in that unit a real miss looks small. */
    private void centreIfUnitsHideMiss() {
        double[] point = attempts.ray().isPresent()
                ? attempts.ray().get().point()
                : run().incumbent().values();
        if (run().presolve().enlargedUnits()
                && attempts.mightGainByCentring(point)
                && run().check().miss(point) > Polishing.EXACT) {
            attempts.centreAt(point);
            attempts.settle();
            polish();
        }
    }

    /** Follows a search that was cut short, and so may have closed its gap without the comparisons above. */
    void settleWithoutSearching() {
        if (hasPoint()
                && run().isSettled()
                && (run().isRefuted() || run().check().excess(run().incumbent()) > Polishing.CLOSE)) {
            withdrawBound(run().trouble());
        }
    }

    private void withdrawBound(String sentence) {
        Run run = run();
        attempts.continueWith(run.successor(run.presolve(), run.incumbent(), run.userOptions(), run.monitor()));
        run().setTrouble(sentence);
    }

    /** Large coefficients widen the default gap. They may be the objective's units, or just a heavy penalty. */
    private boolean owesVerdictToDefaultGap() {
        Options options = run().userOptions();
        double value = run().inUserTerms(run().incumbent().value());
        double usual = options.with(Options.ABSOLUTE_GAP, Options.ABSOLUTE_GAP.defaultValue())
                .allowedGap(value);
        return !options.settings().containsKey(Options.ABSOLUTE_GAP.name())
                && Math.abs(value - run().inUserTerms(run().bound())) > usual;
    }

    private Run run() {
        return attempts.run();
    }

    private boolean hasPoint() {
        return attempts.ray().isEmpty() && run().incumbent().exists();
    }

    private boolean isShort() {
        return run().work().nodes() <= SHORT;
    }

    private boolean isCheapToRepeat() {
        return run().presolve().reading().reduce()
                && isShort()
                && Polishing.isCheap(run().presolve().problem())
                && run().presolve().reading().widening() == 0;
    }

    private boolean needsWiderRows() {
        return run().check().excess(run().incumbent()) > (isCheapToRepeat() ? Polishing.EXACT : Polishing.CLOSE);
    }

    /** A miss that passes for the rounding of large terms, or 0. Once those are centred or fixed, the search can see a contradiction in it. */
    private double hiddenMiss() {
        Incumbent point = run().incumbent();
        if (!isCheapToRepeat() || run().check().miss(point.values()) > Polishing.EXACT) {
            return 0;
        }
        double miss = run().check().missToTheLastDigit(point.values());
        boolean shows = miss > Polishing.EXACT || run().check().missAsSearched(point) > Polishing.CLOSE / 2;
        return shows ? Math.max(miss, Polishing.EXACT) : 0;
    }

    /** Rounded data can make a model infeasible by less than the tolerance, and its user expects a point. */
    private void lookWithinTolerance() {
        Run exact = run();
        attempts.lacksExactPoint = true;
        exact.note("Tolerance", "no point is exactly feasible; looking for one within feastol");
        attempts.reread(exact.presolve().reading().widenedBy(WIDENING * exact.feasibilityTolerance()));
        if (exact.journal().isKept()) {
            // A later process cannot go back to the exact run.
            exact.assumptions().forEach(run()::assume);
        }
        if (!findsPoint(LOOK)) {
            attempts.returnTo(exact);
        }
    }

    private boolean findsPoint(long nodes) {
        run().effort().limitNodesWithoutPoint(nodes);
        try {
            attempts.settle();
        } catch (Stopped stopped) {
            // Only the retry's own budget of nodes settles the verdict; the user's limits must not.
            if (run().incumbent().exists()
                    || stopped.limit() != Limit.NODES
                    || run().effort().isAtNodeLimit()) {
                throw stopped;
            }
        }
        return run().incumbent().exists();
    }

    /**
     * There may be no exactly feasible point, and then any bound holds. So a point that needs the tolerance is optimal only
     * once it has been compared with all that need as much.
     */
    private void compareWithinTolerance() {
        Run run = run();
        Reading reading = run.presolve().reading();
        double widening = Math.min(
                Math.max(2 * run.check().miss(run.incumbent().values()), HIDDEN_WIDENING * hiddenMiss()),
                MOST_WIDENING * run.feasibilityTolerance());
        if (widening <= reading.widening()) {
            withdrawBound(Advice.onTolerance(run));
            return;
        }
        run.note("Tolerance", "the point is not exactly feasible; comparing it with others that are as close");
        attempts.reread(reading.widenedBy(widening));
        attempts.settle();
        polish();
    }

    /** If the wider rows hold nothing much better, the first point stays, since it meets the rows more closely. */
    private void compareForHiddenMiss() {
        Run first = run();
        boolean wasExact = sawExactPoint;
        compareWithinTolerance();
        double gain = first.inUserTerms(first.incumbent().value())
                - run().inUserTerms(run().incumbent().value());
        double gap = first.inUserTerms(first.incumbent().value())
                - first.inUserTerms(first.incumbent().cutoff());
        if (hasPoint() && run().isSettled() && Math.abs(gain) <= Math.abs(gap) / 100) {
            attempts.returnTo(first);
            sawExactPoint = wasExact;
        }
    }

    private void polish() {
        if (!hasPoint()) {
            return;
        }
        Incumbent polished = new Polishing(run()).polished(attempts);
        sawExactPoint = run().check().excess(polished) <= Polishing.EXACT;
        if (!polished.equals(run().incumbent()) && !run().prefer(polished) && run().isSettled() && isShort()) {
            proveAgain(polished);
        }
    }

    /** The bound is too weak for the polished point, because it was measured against one that used the tolerance. */
    private void proveAgain(Incumbent polished) {
        if (run().check().miss(polished.values()) <= Polishing.EXACT) {
            double tolerance = Math.min(run().feasibilityTolerance(), Polishing.CLOSE);
            searchAgain(polished, run().userOptions().with(Options.FEASIBILITY_TOLERANCE, tolerance));
        }
    }

    /** A short search under stricter options, which can only improve on a verdict that stands. */
    private void searchAgain(Incumbent from, Options strict) {
        Run first = run();
        if (!first.presolve().reading().reduce()) {
            return;
        }
        Run second =
                first.successor(first.presolve(), from, strict, first.monitor().withoutListeners());
        second.keep(Journal.NONE);
        second.effort().limitNodes(2 * first.work().nodes() + SHORT / 4);
        attempts.continueWith(second);
        try {
            attempts.searchOnce(false);
            if (hasPoint()) {
                second.prefer(new Polishing(second).polished(attempts));
            }
        } catch (Stopped verdictStillStands) {
            // What it proved until then is taken below.
        } finally {
            attempts.continueWith(first);
            first.effort().takeCountsOf(second.effort());
        }
        if (second.incumbent().exists()) {
            first.takeBoundOf(second);
            first.prefer(
                    first.judge(second.incumbent().point(), second.incumbent().source()));
        }
    }
}
