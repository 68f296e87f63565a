package org.ossbba.engine.presolve;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ossbba.engine.algebra.Kernels;
import org.ossbba.engine.problem.Problem;

/** Chooses the variables, their origin and their units, by passes that each start from the unrounded data again. */
final class Conditioning {
    /** Each pass can find bounds that call for another origin or other units. */
    private static final int MOST_PASSES = 3;
    /** Implied bounds call for other units once a range is below this share of its unit. */
    private static final double NARROW = 0x1p-11;

    /** The changes of variables that come before the pass. */
    final List<Step> steps = new ArrayList<>();

    final List<Shear> shears = new ArrayList<>();
    private final Map<Integer, Double> pivotUnits = new HashMap<>();
    private final Settings settings;
    private final Reading reading;
    /** By how much the first step moved the variables, if it did. */
    private final double[] moved;

    private Problem given;
    private Pass pass;

    private Conditioning(List<Step> first, double[] moved, Settings settings) {
        this.moved = moved;
        this.settings = settings;
        reading = settings.reading();
        steps.addAll(first);
        given = first.get(first.size() - 1).problem();
        pass = passWithin(given.lower(), given.upper());
        for (FlatDirections.Scope scope : FlatDirections.Scope.values()) {
            shear(scope);
        }
        BitSet unbounded = pass.unboundedVariables();
        Lifting ratios = unbounded.isEmpty() || !settings.mayReduce() ? null : new Lifting(given, unbounded);
        if (ratios != null && ratios.lifted()) {
            take(List.of(ratios));
        }
        for (int count = 1; count < MOST_PASSES && isWorthRepeating(); count++) {
            pass = passWithin(pass.ranges.lower, pass.ranges.upper);
        }
        if (pass.draft.contradiction().isPresent()) {
            // Propagation can magnify the rounding of typed data into a contradiction.
            pass = new Pass(given, Centring.multiplyingOut(given, pass.origin), pass.scaling.units(), settings, true);
        }
    }

    static Conditioning of(Problem written, Settings settings) {
        Lifting lifting = new Lifting(written, new BitSet());
        Conditioning first = new Conditioning(List.of(lifting), new double[0], settings);
        if (first.shears.isEmpty()
                || !settings.mayReduce()
                || Kernels.largest(first.pass.origin, first.pass.origin.length) == 0) {
            return first;
        }
        // A shear rounds coefficients, which a far origin would magnify. So move there first, and shear afresh.
        double[] origin = first.pass.origin;
        for (int k = first.steps.size() - 1; k > 0; k--) {
            origin = first.steps.get(k).restore(origin);
        }
        return new Conditioning(
                List.of(lifting, Centring.keepingProducts(lifting.problem(), origin)), origin, settings);
    }

    Pass pass() {
        return pass;
    }

    /** Roughly where a variable's origin now is. */
    double originOf(int variable) {
        return pass.origin[variable] + (variable < moved.length ? moved[variable] : 0);
    }

    private void shear(FlatDirections.Scope scope) {
        // Rows that repeat each other but for rounding look like nearly parallel columns, and are not meant as such.
        if (!settings.mayReduce()
                || pass.draft.contradiction().isPresent()
                || (scope == FlatDirections.Scope.NEAR_PAIRS && pass.hasRepeatedRows)) {
            return;
        }
        pass.ranges.narrowBySum();
        boolean[] wide = pass.ranges.wideVariables();
        if (wide == null || !FlatDirections.exist(given, wide, pass.scaling.units(), scope)) {
            return;
        }
        // Intervals miss much of what linear rows imply, but a program for each bound costs too much for every model.
        pass.ranges.narrowEach();
        wide = pass.ranges.wideVariables();
        List<Shear> found = wide == null ? List.of() : FlatDirections.shears(given, wide, pass.scaling.units(), scope);
        for (Shear shear : found) {
            // A pivot may be left with nothing but huge bounds, which would then pass for its scale.
            pivotUnits.put(shear.pivot(), pass.scaling.units()[shear.pivot()]);
        }
        if (!found.isEmpty()) {
            shears.addAll(found);
            take(found);
        }
    }

    private void take(List<? extends Step> more) {
        steps.addAll(more);
        given = more.get(more.size() - 1).problem();
        pass = passWithin(given.lower(), given.upper());
    }

    private Pass passWithin(double[] lower, double[] upper) {
        double[] widths = upper.clone();
        Kernels.add(widths, -1, lower, 0, widths.length);
        for (Map.Entry<Integer, Double> pivot : pivotUnits.entrySet()) {
            widths[pivot.getKey()] = Math.min(widths[pivot.getKey()], pivot.getValue());
        }
        double[] origin = originWithin(lower, upper);
        Centring centring = Centring.multiplyingOut(given, origin);
        double[] wholeMove = origin.clone();
        Kernels.add(wholeMove, 1, moved, 0, moved.length);
        double[] units = Equilibration.units(centring.problem(), wholeMove, widths);
        for (int j = 0; j < units.length && !reading.dropHugeBounds(); j++) {
            // The answer may well lie at those bounds, far beyond a small unit's reach.
            units[j] = widths[j] >= 1 ? Math.max(1, units[j]) : units[j];
        }
        if (reading.centre() != null) {
            // Around an optimum, sides and slopes vanish, which must not pass for small units.
            double[] plainOrigin = Centring.origin(given, lower, upper);
            double[] plain = Equilibration.units(
                    Centring.multiplyingOut(given, plainOrigin).problem(), plainOrigin, widths);
            for (int j = 0; j < units.length; j++) {
                units[j] = Math.max(Math.min(1, plain[j]), Math.min(Math.max(1, plain[j]), units[j]));
            }
        }
        return new Pass(given, centring, units, settings, false);
    }

    private double[] originWithin(double[] lower, double[] upper) {
        double[] centre = reading.centre();
        if (centre == null) {
            return Centring.origin(given, lower, upper);
        }
        for (Step step : steps) {
            centre = step.reduce(centre);
        }
        return centre;
    }

    private boolean isWorthRepeating() {
        double[] origin = originWithin(pass.ranges.lower, pass.ranges.upper);
        boolean worth = false;
        for (int j = 0; j < origin.length; j++) {
            double unit = pass.scaling.units()[j];
            worth |= origin[j] != 0 && Math.abs(origin[j] - pass.origin[j]) > Math.abs(origin[j]) / 100;
            worth |= unit > 1 && pass.ranges.upper[j] - pass.ranges.lower[j] < NARROW * unit;
        }
        return worth && settings.mayReduce() && pass.draft.contradiction().isEmpty();
    }
}
