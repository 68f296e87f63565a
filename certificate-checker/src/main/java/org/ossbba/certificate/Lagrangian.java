package org.ossbba.certificate;

import static org.ossbba.certificate.Rounding.down;
import static org.ossbba.certificate.Rounding.up;

import java.io.IOException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.ossbba.spi.Model;
import org.ossbba.spi.Row;

/**
 * A sum of multiples of convex functions, linearised at a centre c. For all x it is at least
 *
 * <pre>  constant + sum over j of  slope[j] x[j] + curvature[j] (x[j] - c[j])^2</pre>
 *
 * with each of these numbers known up to its rounding. The terms are separate, so each can be bounded on its own.
 */
final class Lagrangian {
    final double[] centre;
    private final Model model;
    private final VariableBounds bounds;
    private final @Nullable ConvexFunction[] sides;
    private final double[] noCurvature;
    private final double[] multipliers;
    private final double[] slope;
    private final double[] slopeMagnitude;
    private final double[] curvature;
    private final double[] curvatureMagnitude;
    private double constant;
    private double constantMagnitude;
    /** At least the roundings of any one term, within its function and in the sums here. */
    private long roundings;

    Lagrangian(Model model, VariableBounds bounds) {
        this.model = model;
        this.bounds = bounds;
        sides = new ConvexFunction[2 * model.rows().size()];
        multipliers = new double[model.rows().size()];
        noCurvature = new double[bounds.size()];
        centre = new double[bounds.size()];
        slope = new double[bounds.size()];
        slopeMagnitude = new double[bounds.size()];
        curvature = new double[bounds.size()];
        curvatureMagnitude = new double[bounds.size()];
    }

    /** A positive multiplier prices the upper side, and a negative one the lower. */
    static double sideOf(Row row, double multiplier) {
        double side = multiplier > 0 ? row.upper() : row.lower();
        if (Double.isInfinite(side)) {
            throw new Flaw("the multiplier of row " + row.name() + " has the wrong sign");
        }
        return side;
    }

    /** Reads a centre and multipliers, and becomes the sum of multiplier * (row - side): at most 0 where feasible. */
    void read(Input input) throws IOException {
        input.vector(centre, bounds.givenLower, bounds.givenUpper);
        input.vector(multipliers);
        Arrays.fill(slope, 0);
        Arrays.fill(slopeMagnitude, 0);
        Arrays.fill(curvature, 0);
        Arrays.fill(curvatureMagnitude, 0);
        constant = 0;
        constantMagnitude = 0;
        roundings = 8;
        for (int i = 0; i < multipliers.length; i++) {
            if (multipliers[i] != 0) {
                int index = 2 * i + (multipliers[i] > 0 ? 1 : 0);
                ConvexFunction side = sides[index];
                (side != null ? side : proveSide(index, noCurvature)).addTo(this, Math.abs(multipliers[i]));
            }
        }
    }

    /** Reads how convex a side of a row is claimed to be, which lets it hold unbounded variables. */
    void readCurvature(Input input) throws IOException {
        int index = input.below(sides.length, "the index of a side");
        if (sides[index] != null) {
            throw new Flaw("that side of row " + model.rows().get(index / 2).name() + " is known already");
        }
        proveSide(index, ConvexFunction.readCurvature(input, bounds.size()));
    }

    /** Side 2i is the lower one of row i, and 2i + 1 the upper. */
    private ConvexFunction proveSide(int index, double[] claimed) {
        Row row = model.rows().get(index / 2);
        double sign = index % 2 == 0 ? -1 : 1;
        String what = (sign > 0 ? "the upper side of row " : "the lower side of row ") + row.name();
        ConvexFunction side = new ConvexFunction(row.body(), sign, sideOf(row, sign), Axes.NONE, claimed, what);
        sides[index] = side;
        return side;
    }

    void addConstant(double term, double magnitude) {
        constant += term;
        constantMagnitude += magnitude;
        roundings++;
    }

    /** The caller counts one rounding for a pass over the variables. */
    void addSlope(int j, double term, double magnitude) {
        slope[j] += term;
        slopeMagnitude[j] += magnitude;
    }

    void addCurvature(int j, double term) {
        curvature[j] += term;
        curvatureMagnitude[j] += Math.abs(term);
    }

    void countRoundings(long more) {
        roundings += more;
    }

    double slope(int j) {
        return slope[j];
    }

    /** How far the exact slope can be from {@link #slope}. */
    double slopeError(int j) {
        return Rounding.share(roundings) * slopeMagnitude[j];
    }

    double leastCurvature(int j) {
        return curvature[j] - Rounding.share(roundings) * curvatureMagnitude[j];
    }

    /** Within the bounds the sum is at least this, less {@link #leak()} times the largest unbounded |x[j]|. */
    double least() {
        return leastWithout(-1);
    }

    /** The same without one variable's term. */
    double leastWithout(int variable) {
        double sum = down(constant - Rounding.share(roundings) * constantMagnitude);
        for (int j = 0; j < slope.length; j++) {
            sum = j == variable ? sum : down(sum + leastTerm(j));
        }
        return Rounding.orNoBound(sum);
    }

    double leak() {
        double sum = 0;
        for (int j = 0; j < slope.length; j++) {
            double leak = leak(j);
            sum = leak == 0 ? sum : up(sum + leak);
        }
        return sum;
    }

    /** The rate at which one term may fall towards a missing bound. */
    double leak(int j) {
        if (bounds.isFinite(j) || leastCurvature(j) > 0) {
            return 0;
        }
        double error = slopeError(j);
        double upwards = Double.isInfinite(bounds.upper[j]) && error > slope[j] ? up(error - slope[j]) : 0;
        double downwards = Double.isInfinite(bounds.lower[j]) && error > -slope[j] ? up(error + slope[j]) : 0;
        return Math.max(upwards, downwards);
    }

    /** Within its bounds one term is at least this, less {@link #leak(int)} times |x[j]|. */
    double leastTerm(int j) {
        double lower = bounds.lower[j];
        double upper = bounds.upper[j];
        double bend = leastCurvature(j);
        if (bounds.isFinite(j)) {
            double atEnds = Math.min(linearTerm(j, lower), linearTerm(j, upper));
            double reach = up(Math.max(upper - centre[j], centre[j] - lower));
            if (bend < 0) {
                return down(atEnds + down(down(bend * reach) * reach));
            }
            return bend > 0 ? Math.max(atEnds, atVertex(j, bend)) : atEnds;
        }
        if (bend < 0) {
            return Double.NEGATIVE_INFINITY;
        }
        double end = Double.isFinite(lower) ? lower : Double.isFinite(upper) ? upper : 0;
        if (bend == 0) {
            return leak(j) == 0 ? linearTerm(j, end) : Math.min(0, linearTerm(j, end));
        }
        double outwards = Double.isFinite(lower) ? slope[j] : Double.isFinite(upper) ? -slope[j] : -1;
        return outwards >= slopeError(j) ? Math.max(atVertex(j, bend), linearTerm(j, end)) : atVertex(j, bend);
    }

    /** The least of a term with positive curvature over all x. */
    private double atVertex(int j, double bend) {
        double steepest = up(Math.abs(slope[j]) + slopeError(j));
        return down(linearTerm(j, centre[j]) - up(up(steepest / (4 * bend)) * steepest));
    }

    /** The least that slope * x can be. As a function of x that is concave. */
    private double linearTerm(int j, double x) {
        return x == 0 ? 0 : down(down(slope[j] * x) - up(slopeError(j) * Math.abs(x)));
    }
}
