package org.ossbba.outcome.proof;

import java.util.List;
import org.ossbba.engine.bound.Plane;
import org.ossbba.engine.convex.ConvexRelaxation;
import org.ossbba.engine.run.Incumbent;
import org.ossbba.engine.run.Run;
import org.ossbba.engine.semidefinite.DualSolution;
import org.ossbba.outcome.space.Box;
import org.ossbba.outcome.space.LiftedSpace;
import org.ossbba.outcome.space.OutcomeSpace;
import org.ossbba.spi.Options;

/** Writes one thread's steps: the ranges of the axes, and for each box its plane and its parts. */
final class BoxSteps implements BoxLog {
    private static final int FEWEST_BYTES = 4;

    /** The share of the allowed gap that a plane may lose for being written in fewer bytes. */
    private static final double HARMLESS = 0.01;

    /**
     * Without presolve, huge bounds stay, and rounding over them can exceed the gap however small a box is. After this
     * many such boxes the usual solve takes over.
     */
    private static final int MOST_BLURRED = 300;

    private final CertificateFile file;
    private final OutcomeSpace space;
    private final int[] axes;
    private final Magnitudes magnitudes;
    private final Multipliers multipliers;
    private final Options options;
    /** A user who asks for less than these gaps expects a search that runs to its limit. */
    private final Options usualGaps;
    /** About the number of terms in the checker's longest sums. */
    private final double terms;

    private final Step step = new Step();
    private final double[] slope;
    private double largestMagnitude;
    private boolean boundsObjective;
    private int blurred;

    BoxSteps(
            CertificateFile file,
            OutcomeSpace space,
            Magnitudes magnitudes,
            Multipliers multipliers,
            double terms,
            Run run) {
        this.file = file;
        this.space = space;
        this.magnitudes = magnitudes;
        this.multipliers = multipliers;
        this.terms = terms;
        axes = space.axes;
        slope = new double[axes.length];
        options = run.options();
        usualGaps = Options.defaults().forModel(run.model());
    }

    /** A generous guess at how far the checker's rounding puts a bound below the solver's. */
    double rounding() {
        return Magnitudes.share(terms) * largestMagnitude;
    }

    /** Whether any box has a plane with the objective. Without one, the steps can only prove infeasibility. */
    boolean boundsObjective() {
        return boundsObjective;
    }

    @Override
    public double range(
            int axis, double sign, double least, ConvexRelaxation relaxation, double[] lower, double[] upper) {
        if (least == Double.POSITIVE_INFINITY) {
            if (!beginEmpty(0, relaxation, lower, upper)) {
                return Double.NEGATIVE_INFINITY;
            }
            file.add(step.octet('.'));
            return least;
        }
        double magnitude = take(relaxation) + magnitudes.ofAxes[axis];
        leaveCurvedAxes(relaxation.plane(), lower, upper);
        slope[axis] -= sign;
        writePlane(step.begin('R'), Double.BYTES);
        file.add(step);
        // The checker's range may be this much wider, and the search has to cover that strip too.
        return least - Magnitudes.share(terms) * magnitude;
    }

    @Override
    public double bound(
            Box box, double least, ConvexRelaxation relaxation, double[] lower, double[] upper, Incumbent best) {
        if (Double.isFinite(least)) {
            // The optimum, which sets the gap, may lie anywhere between the two.
            double nearestToZero = Math.max(least, Math.min(0, best.value()));
            beginBounded(box.number, relaxation, HARMLESS * options.allowedGap(nearestToZero));
            watchRounding(relaxation.plane(), lower, upper, best.exists() ? best.value() : least);
        } else if (least < 0 || !beginEmpty(box.number, relaxation, lower, upper)) {
            begin(box.number, 0);
            return Double.NEGATIVE_INFINITY;
        }
        return least;
    }

    @Override
    public double lifted(Box box, double least, LiftedSpace lifted, DualSolution dual) {
        LiftedStep proof = new LiftedStep(space.program.problem(), lifted, dual, magnitudes);
        if (!proof.isSafe()) {
            return Double.NEGATIVE_INFINITY;
        }
        boundsObjective = true;
        file.add(proof.of(box.number));
        return least - proof.rounding();
    }

    /** Cuts the box down to the hull of its parts, and that into the two of them. */
    @Override
    public void parts(Box box, List<Box> open) {
        if (open.isEmpty()) {
            file.add(step.octet('.'));
            return;
        }
        Box first = open.get(0);
        Box last = open.get(open.size() - 1);
        int splitAxis = 0;
        for (int k = 0; k < axes.length; k++) {
            double from = Math.min(first.lower[k], last.lower[k]);
            double to = Math.max(first.upper[k], last.upper[k]);
            if (from > box.lower[k]) {
                cutAway(k, from, true);
            }
            if (to < box.upper[k]) {
                cutAway(k, to, false);
            }
            splitAxis = first.lower[k] != last.lower[k] || first.upper[k] != last.upper[k] ? k : splitAxis;
        }
        if (open.size() == 1) {
            open.set(0, first.numbered(file.add(step.octet('+'), 1)));
            return;
        }
        boolean firstIsBelow = first.upper[splitAxis] <= last.lower[splitAxis];
        double endOfLower = (firstIsBelow ? first : last).upper[splitAxis];
        double startOfUpper = (firstIsBelow ? last : first).lower[splitAxis];
        step.octet('/').count(splitAxis).number(endOfLower);
        if (startOfUpper > endOfLower) {
            cutAway(splitAxis, startOfUpper, true);
        }
        long number = file.add(step.octet('+'), 2);
        open.set(0, first.numbered(firstIsBelow ? number : number + 1));
        open.set(1, last.numbered(firstIsBelow ? number + 1 : number));
    }

    /** A slope that is zero but for rounding is charged all the way to the farther bound. */
    private void watchRounding(Plane last, double[] lower, double[] upper, double value) {
        double rounding = 0;
        for (int j = 0; j < space.program.problem().size(); j++) {
            if (last.convexity()[j] == 0 && Math.abs(last.slope()[j]) <= Plane.FLAT * last.slopeMagnitude()[j]) {
                double reach = Math.max(upper[j] - last.centre()[j], last.centre()[j] - lower[j]);
                rounding += Plane.ROUNDING * last.slopeMagnitude()[j] * reach;
            }
        }
        if (rounding > Math.max(options.allowedGap(value), usualGaps.allowedGap(value)) && ++blurred > MOST_BLURRED) {
            throw new NoCertificate("rounding over the variables' ranges exceeds the gap, so they need tighter bounds");
        }
    }

    /** Begins a box that the relaxation has just proved empty. Returns false if the checker might not agree. */
    private boolean beginEmpty(long box, ConvexRelaxation relaxation, double[] lower, double[] upper) {
        double magnitude = take(relaxation);
        leaveCurvedAxes(relaxation.plane(), lower, upper);
        writePlane(begin(box, 1), Double.BYTES);
        return relaxation.plane().least(lower, upper) > 0x1p-49 * terms * magnitude;
    }

    /**
     * Begins a box with the plane that the relaxation has just found.
     *
     * @param harmless what the bound may lose when the numbers are shortened
     */
    private void beginBounded(long box, ConvexRelaxation relaxation, double harmless) {
        double magnitude = take(relaxation) + magnitudes.ofObjective;
        largestMagnitude = Math.max(largestMagnitude, magnitude);
        boundsObjective = true;
        int width = FEWEST_BYTES;
        // Twelve bits go to the sign and the exponent.
        while (width < Double.BYTES && Math.scalb(4 * magnitude, 12 - 8 * width) > harmless) {
            width++;
        }
        writePlane(begin(box, 2), width);
    }

    /** Closes the part of the box beyond a place on an axis. */
    private void cutAway(int axis, double place, boolean below) {
        step.octet(below ? '<' : '>').count(axis).number(place);
    }

    private Step begin(long box, int kindOfPlane) {
        return step.begin('B').count(box).count(kindOfPlane);
    }

    /** Returns the magnitude of the rows and axes in the plane. */
    private double take(ConvexRelaxation relaxation) {
        multipliers.take(relaxation);
        double magnitude = 0;
        for (int i = 0; i < multipliers.ofRows.length; i++) {
            magnitude += 2 * Math.abs(multipliers.ofRows[i]) * magnitudes.ofRows[i];
        }
        for (int k = 0; k < slope.length; k++) {
            slope[k] = relaxation.plane().slope()[axes[k]];
            magnitude += Math.abs(slope[k]) * magnitudes.ofAxes[k];
        }
        return magnitude;
    }

    /** An axis that is a variable keeps its slope in the checker's sum, where its curvature holds it better than the box. */
    private void leaveCurvedAxes(Plane plane, double[] lower, double[] upper) {
        for (int k = 0; k < slope.length; k++) {
            int j = axes[k];
            double atEnd = slope[k] * ((slope[k] > 0 ? lower[j] : upper[j]) - plane.centre()[j]);
            if (plane.convexity()[j] > 0 && -slope[k] * slope[k] / (4 * plane.convexity()[j]) > atEnd) {
                slope[k] = 0;
            }
        }
    }

    private void writePlane(Step to, int width) {
        multipliers.write(to, width);
        to.vector(slope, width);
    }
}
