package org.ossbba.engine.driver;

import java.util.Optional;
import org.ossbba.engine.algebra.Kernels;
import org.ossbba.engine.presolve.Presolve;
import org.ossbba.engine.problem.Constraint;
import org.ossbba.engine.problem.Problem;
import org.ossbba.engine.run.Incumbent;
import org.ossbba.engine.run.Run;
import org.ossbba.spi.Model;
import org.ossbba.spi.Quadratic;
import org.ossbba.spi.exact.ExactRay;
import org.ossbba.spi.exact.NotExact;

/** A feasible point of the model and a direction along which it stays feasible while the objective falls without end. */
final class Ray {
    /** What a ray of the presolved problem is in the model. */
    enum Kind {
        STRAIGHT,
        /** A variable that a row defines has to follow a curve. */
        CURVED,
        /** It ends at a huge bound that the problem left out. */
        BLOCKED
    }

    /** The share of their terms by which rounding may tilt a row or bend the objective. */
    private static final double ROUNDING = 1e-13;
    /** The share of its terms by which the objective must fall. */
    private static final double DECISIVE = 1e-10;

    /**
     * The same where products move. A direction that is off by e has the slope e, but only the curvature
     * e^2, which the rounding of the coefficients can hide.
     */
    private static final double DECISIVE_IN_A_VALLEY = 1e-7;

    private static final double NOISE = 1e-14;

    private static final int MOST_MULTIPLES = 1000;

    private final double[] point;
    private final double[] direction;

    private final Kind kind;

    private Ray(double[] point, double[] direction, Kind kind) {
        this.kind = kind;
        this.point = point;
        this.direction = direction;
    }

    double[] point() {
        return point;
    }

    double[] direction() {
        return direction;
    }

    Kind kind() {
        return kind;
    }

    /** Checks a direction of the problem from a feasible point: first that rounding did not make it, and then exactly. */
    static Optional<Ray> checked(Run run, Incumbent start, double[] candidate) {
        Incumbent from = new Polishing(run).ontoRows(start);
        Presolve presolve = run.presolve();
        double[] direction = tidied(presolve.problem(), candidate);
        if (!isDecisive(presolve.problem(), from.point(), direction)) {
            return Optional.empty();
        }
        double[] restored = presolve.restoreRay(from.point(), direction);
        if (isNoise(run.model().objective(), from.values(), restored)) {
            return Optional.empty();
        }
        if (holds(run.model(), from.values(), restored)) {
            return Optional.of(new Ray(from.values(), restored, Kind.STRAIGHT));
        }
        if (presolve.droppedHugeBounds()) {
            return Optional.of(new Ray(from.values(), restored, Kind.BLOCKED));
        }
        return presolve.bends(from.point(), direction)
                        && holds(presolve.problem().toModel(), from.point(), direction)
                ? Optional.of(new Ray(from.values(), restored, Kind.CURVED))
                : Optional.empty();
    }

    /** Whether the user's multiplied-out terms cancel along a direction. Presolve can make what is left look decisive. */
    private static boolean isNoise(Quadratic objective, double[] point, double[] direction) {
        Change change = relativeChange(objective, point, direction, 0);
        return objective.products().isEmpty() && Math.abs(change.slope) < NOISE && Math.abs(change.curvature) < NOISE;
    }

    private static boolean holds(Model model, double[] point, double[] direction) {
        if (!Double.isFinite(Kernels.dot(direction, direction, direction.length))) {
            return false;
        }
        try {
            ExactRay.nearIfAffordable(model, point, direction);
            return true;
        } catch (NotExact reason) {
            return false;
        }
    }

    private static boolean isDecisive(Problem problem, double[] point, double[] direction) {
        for (int j = 0; j < direction.length; j++) {
            if ((direction[j] != 0 && Double.isFinite(direction[j] > 0 ? problem.upper()[j] : problem.lower()[j]))
                    || (problem.integer()[j] && direction[j] != Math.rint(direction[j]))) {
                return false;
            }
        }
        for (Constraint row : problem.rows()) {
            Change change = relativeChange(row.body(), point, direction, 0);
            if ((Double.isFinite(row.upper()) && !(Math.max(change.slope, change.curvature) <= ROUNDING))
                    || (Double.isFinite(row.lower()) && !(Math.min(change.slope, change.curvature) >= -ROUNDING))) {
                return false;
            }
        }
        Change change = relativeChange(problem.objective(), point, direction, 1);
        return change.curvature < -DECISIVE
                || (change.curvature <= ROUNDING
                        && change.slope < -(change.movesProduct ? DECISIVE_IN_A_VALLEY : DECISIVE));
    }

    /** Drops a solver's noise, and takes the first multiple that moves the integers by whole steps. */
    private static double[] tidied(Problem problem, double[] candidate) {
        double[] direction = candidate.clone();
        double largest = Kernels.largest(direction, direction.length);
        double smallestStep = Double.POSITIVE_INFINITY;
        for (int j = 0; j < direction.length; j++) {
            direction[j] = Math.abs(direction[j]) < 1e-14 * largest ? 0 : direction[j];
            if (problem.integer()[j] && direction[j] != 0) {
                smallestStep = Math.min(smallestStep, Math.abs(direction[j]));
            }
        }
        for (int multiple = 1; Double.isFinite(smallestStep) && multiple <= MOST_MULTIPLES; multiple++) {
            double[] scaled = new double[direction.length];
            boolean whole = true;
            for (int j = 0; j < scaled.length; j++) {
                double step = direction[j] * multiple / smallestStep;
                scaled[j] = problem.integer()[j] ? Math.rint(step) : step;
                whole &= Math.abs(scaled[j] - step) <= 1e-9;
            }
            // Inside the cone of rays, a long step can be rounded.
            if (whole || multiple == MOST_MULTIPLES) {
                return scaled;
            }
        }
        return direction;
    }

    /** The slope and the curvature of a function along a direction, each as a share of its terms. */
    private record Change(double slope, double curvature, boolean movesProduct) {}

    /**
     * How a function changes along a direction from a point.
     *
     * @param doubt is added to each variable's size in the slope's terms, since a value near 0 may be rounding
     */
    private static Change relativeChange(Quadratic function, double[] point, double[] direction, double doubt) {
        double slope = 0;
        double slopeTerms = Double.MIN_NORMAL;
        boolean bends = false;
        double curvature = 0;
        double curvatureTerms = Double.MIN_NORMAL;
        for (int k = 0; k < function.linear().size(); k++) {
            double term = function.linear().coefficient(k)
                    * direction[function.linear().variable(k)];
            slope += term;
            slopeTerms += Math.abs(term);
        }
        for (int k = 0; k < function.size(); k++) {
            int i = function.first(k);
            int j = function.second(k);
            double a = function.coefficient(k);
            slope += a * (point[i] * direction[j] + point[j] * direction[i]);
            slopeTerms += Math.abs(a * direction[j]) * (Math.abs(point[i]) + doubt)
                    + Math.abs(a * direction[i]) * (Math.abs(point[j]) + doubt);
            curvature += a * direction[i] * direction[j];
            curvatureTerms += Math.abs(a * direction[i] * direction[j]);
            bends |= direction[i] != 0 || direction[j] != 0;
        }
        return new Change(slope / slopeTerms, curvature / curvatureTerms, bends);
    }
}
