package org.ossbba.outcome.proof;

import java.util.ArrayList;
import java.util.List;
import org.ossbba.engine.algebra.SparseRow;
import org.ossbba.engine.bound.Plane;
import org.ossbba.engine.convex.ConvexProgram;
import org.ossbba.engine.convex.Relaxation;
import org.ossbba.engine.problem.Constraint;
import org.ossbba.engine.problem.Problem;
import org.ossbba.spi.Linear;
import org.ossbba.spi.Model;

/** The part of a certificate that follows a search over boxes: the split, the first region, and a step for each box. */
public final class TreeProof {
    private static final int FEWEST_BYTES = 4;

    private final CertificateFile file;
    private final Problem given;
    private final List<Constraint> curvedRows;
    private final int[] axes;
    private final Magnitudes magnitudes;
    /** About the number of terms in the checker's longest sums. */
    private final double terms;

    private final double share;

    private final List<Scribe> scribes = new ArrayList<>();

    /**
     * Writes the split.
     *
     * @param given has the model's own bounds, and the program's problem has the derived ones
     * @param axes the coordinates whose squares the objective subtracts, with these weights
     */
    public TreeProof(
            CertificateFile file,
            Model model,
            Problem given,
            ConvexProgram program,
            List<Constraint> curvedRows,
            int[] axes,
            double[] weights) {
        this.file = file;
        this.given = given;
        this.curvedRows = curvedRows;
        this.axes = axes;
        Linear[] forms = new Linear[axes.length];
        Step split = new Step().begin('S').count(axes.length);
        for (int k = 0; k < axes.length; k++) {
            if (weights[k] < Step.SMALLEST) {
                throw new NoCertificate("the objective has curvature too slight for the checker");
            }
            forms[k] = formOf(program, axes[k]);
            split.factor(weights[k]).count(forms[k].size());
            for (int term = 0; term < forms[k].size(); term++) {
                split.count(forms[k].variable(term)).factor(forms[k].coefficient(term));
            }
        }
        split.curvature(program.objective().form(), given.size());
        file.add(split);
        magnitudes = new Magnitudes(model, program.problem(), forms, weights);
        terms = Magnitudes.terms(given) + axes.length;
        share = Magnitudes.share(terms);
    }

    private static Linear formOf(ConvexProgram program, int coordinate) {
        Linear.Builder form = Linear.builder();
        if (coordinate < program.problem().size()) {
            return form.add(1, coordinate).build();
        }
        SparseRow outcome = program.outcome(coordinate);
        for (int k = 0; k < outcome.size(); k++) {
            form.add(outcome.coefficients()[k], outcome.variables()[k]);
        }
        return form.build();
    }

    /** Makes a scribe for one thread. */
    public Scribe scribe() {
        Scribe scribe = new Scribe();
        scribes.add(scribe);
        return scribe;
    }

    /** A generous guess at how far the checker's rounding puts a bound below the solver's. */
    public double rounding() {
        double largest = 0;
        for (Scribe scribe : scribes) {
            largest = Math.max(largest, scribe.largestMagnitude);
        }
        return share * largest;
    }

    /** Whether any box has a plane with the objective. Without one, the steps can only prove infeasibility. */
    public boolean boundsObjective() {
        return scribes.stream().anyMatch(scribe -> scribe.boundsObjective);
    }

    /** Writes the steps of one thread. */
    public final class Scribe {
        private final Step step = new Step();
        private final Multipliers multipliers = new Multipliers(given, curvedRows);
        private final double[] slope = new double[axes.length];
        private double largestMagnitude;
        private boolean boundsObjective;
        private int opened;

        private Scribe() {}

        /**
         * Writes the proof of a bound on {@code sign * axis}, which the relaxation has just found.
         *
         * @return how much weaker the checker's may be; the search has to cover that strip too
         */
        public double range(Relaxation relaxation, int axis, double sign, double[] lower, double[] upper) {
            double magnitude = take(relaxation) + magnitudes.ofAxes[axis];
            leaveCurvedAxes(relaxation.plane(), lower, upper);
            slope[axis] -= sign;
            writePlane(step.begin('R'), Double.BYTES);
            file.add(step);
            return share * magnitude;
        }

        /** Begins a box that has only the bound that it inherited. */
        public void beginWithoutPlane(long box) {
            begin(box, 0);
        }

        /** Begins a box that the relaxation has just proved empty. Returns false if the checker might not agree. */
        public boolean beginEmpty(long box, Relaxation relaxation, double[] lower, double[] upper) {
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
        public void beginBounded(long box, Relaxation relaxation, double harmless) {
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
        public void cutAway(int axis, double place, boolean below) {
            step.octet(below ? '<' : '>').count(axis).number(place);
        }

        /** Opens the part of the box below a place on an axis. */
        public void openBelow(int axis, double place) {
            step.octet('/').count(axis).number(place);
            opened++;
        }

        /** Opens or closes what is left of the box, and returns the number of the first box that the step opened. */
        public long end(boolean open) {
            return file.add(step.octet(open ? '+' : '.'), open ? opened + 1 : opened);
        }

        private Step begin(long box, int kindOfPlane) {
            opened = 0;
            return step.begin('B').count(box).count(kindOfPlane);
        }

        /** Returns the magnitude of the rows and axes in the plane. */
        private double take(Relaxation relaxation) {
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
}
