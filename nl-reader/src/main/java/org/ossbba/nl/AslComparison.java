package org.ossbba.nl;

import java.util.Random;
import org.ossbba.expressions.AlgebraicModel;
import org.ossbba.spi.Linear;
import org.ossbba.spi.Model;
import org.ossbba.spi.Quadratic;
import org.ossbba.spi.Row;
import org.ossbba.spi.UnsupportedModelException;
import org.ossbba.spi.Variable;

/** Compares our reading of a function with the AMPL library's, at one arbitrary point. */
final class AslComparison {
    private static final double AGREEMENT = 1e-9;

    /** Far below one rounding of a double, and above the error of a value, which has twice the digits. */
    private static final double IDENTITY = 1e-26;

    private final int variables;

    /** The point twice, and then three ones. So the two readings share no term, and subtracting rounds nothing. */
    private final double[] point;

    AslComparison(int variables) {
        this.variables = variables;
        point = new double[2 * variables + 3];
        Random random = new Random(1);
        for (int j = 0; j < point.length; j++) {
            point[j] = j < variables ? random.nextDouble(0.5, 1) : j < 2 * variables ? point[j - variables] : 1;
        }
    }

    /** Returns whether the readings differ by no more than rounding explains. */
    boolean agree(Quadratic ours, double ourSide, Quadratic theirs, double theirSide) {
        return difference(ours, ourSide, theirs, theirSide) <= AGREEMENT * (1 + size(theirs, ourSide, theirSide));
    }

    /** Returns whether we hold products that the library did not multiply out exactly. */
    boolean losesDigits(Quadratic ours, double ourSide, Quadratic theirs, double theirSide) {
        return !ours.asWritten().products().isEmpty()
                && difference(ours, ourSide, theirs, theirSide) > IDENTITY * size(theirs, ourSide, theirSide);
    }

    /** Compares slacks, because the library moves constants into the bounds. */
    private double difference(Quadratic ours, double ourSide, Quadratic theirs, double theirSide) {
        if (Double.isInfinite(ourSide) || Double.isInfinite(theirSide)) {
            return ourSide == theirSide ? 0 : Double.POSITIVE_INFINITY;
        }
        Linear linear = theirs.linear();
        Quadratic.Builder sum = Quadratic.builder().add(1, ours);
        sum.add(-ourSide, 2 * variables).add(theirSide, 2 * variables + 1).add(-linear.constant(), 2 * variables + 2);
        for (int k = 0; k < linear.size(); k++) {
            sum.add(-linear.coefficient(k), variables + linear.variable(k));
        }
        for (int k = 0; k < theirs.size(); k++) {
            sum.add(-theirs.coefficient(k), variables + theirs.first(k), variables + theirs.second(k));
        }
        return Math.abs(sum.build().valueAt(point));
    }

    private static double size(Quadratic theirs, double ourSide, double theirSide) {
        double sides = Math.abs(ourSide) + Math.abs(theirSide);
        Linear linear = theirs.linear();
        double size = (Double.isFinite(sides) ? sides : 0) + Math.abs(linear.constant());
        for (int k = 0; k < linear.size(); k++) {
            size += Math.abs(linear.coefficient(k));
        }
        for (int k = 0; k < theirs.size(); k++) {
            size += Math.abs(theirs.coefficient(k));
        }
        return size;
    }

    /** Compares the rewritings. A model that has none is refused when it is solved, whoever read it. */
    static boolean agree(AlgebraicModel ours, AlgebraicModel theirs) {
        try {
            return agree(ours.rewrite().quadratic(), theirs.rewrite().quadratic());
        } catch (UnsupportedModelException refused) {
            return isRefused(theirs);
        }
    }

    private static boolean isRefused(AlgebraicModel model) {
        try {
            model.rewrite();
            return false;
        } catch (UnsupportedModelException refused) {
            return true;
        }
    }

    private static boolean agree(Model ours, Model theirs) {
        AslComparison comparison = new AslComparison(ours.variables().size());
        return ours.variables().size() == theirs.variables().size()
                && ours.rows().size() == theirs.rows().size()
                && ours.sense() == theirs.sense()
                && comparison.agree(ours.objective(), 0, theirs.objective().expanded(), 0)
                && ours.variables().stream().allMatch(our -> {
                    Variable their = theirs.variables().get(our.index());
                    return our.lower() == their.lower()
                            && our.upper() == their.upper()
                            && our.isInteger() == their.isInteger();
                })
                && ours.rows().stream().allMatch(our -> {
                    Row their = theirs.rows().get(our.index());
                    return comparison.agree(
                                    our.body(), our.lower(), their.body().expanded(), their.lower())
                            && comparison.agree(
                                    our.body(), our.upper(), their.body().expanded(), their.upper());
                });
    }
}
