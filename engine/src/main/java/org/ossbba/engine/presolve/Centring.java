package org.ossbba.engine.presolve;

import java.util.ArrayList;
import java.util.List;
import org.ossbba.engine.algebra.Kernels;
import org.ossbba.engine.problem.Constraint;
import org.ossbba.engine.problem.Functions;
import org.ossbba.engine.problem.Problem;
import org.ossbba.spi.Linear;
import org.ossbba.spi.Product;
import org.ossbba.spi.Quadratic;
import org.ossbba.spi.exact.Gradient;
import org.ossbba.spi.exact.Sum;

/**
 * Moves the origin to where the variables are, and multiplies out there. About 0, a square such as (x - 5400000)^2 would
 * lose all its digits.
 */
final class Centring implements Step {
    /** A variable is off centre if its distance from the origin is this many times its range, */
    private static final double OFF_CENTRE = 1000;
    /** or, where it has no range, if it is this large. */
    private static final double FAR = 1e4;

    /** A range below this share of the value is what outward rounding leaves of a fixed variable. */
    private static final double FIXED = 1e-11;

    private final double[] origin;
    private final boolean keepProducts;
    private final boolean moves;
    private final Problem problem;

    private Centring(Problem given, double[] origin, boolean keepProducts) {
        this.keepProducts = keepProducts;
        this.origin = origin;
        moves = Kernels.largest(origin, origin.length) > 0;
        List<Constraint> rows = new ArrayList<>();
        for (Constraint row : given.rows()) {
            rows.add(centred(row));
        }
        Quadratic objective = given.objective();
        if (changes(objective)) {
            objective = moved(objective)
                    .constant(folded(objective).valueAt(origin))
                    .build()
                    .asWritten();
        }
        double[] lower = given.lower().clone();
        double[] upper = given.upper().clone();
        for (int j = 0; j < origin.length; j++) {
            lower[j] = -shiftedOutwards(-lower[j], -origin[j]) + 0.0;
            upper[j] = shiftedOutwards(upper[j], origin[j]);
        }
        problem = given.withRows(rows).withObjective(objective).withBounds(lower, upper);
    }

    static Centring multiplyingOut(Problem given, double[] origin) {
        return new Centring(given, origin, false);
    }

    static Centring keepingProducts(Problem given, double[] origin) {
        return new Centring(given, origin, true);
    }

    double[] origin() {
        return origin;
    }

    /** An origin from the bounds, which need not be the problem's own, and from the factors of its products. */
    static double[] origin(Problem problem, double[] lower, double[] upper) {
        double[] origin = rootsOfFactors(problem);
        for (int j = 0; j < origin.length; j++) {
            double nearest = Math.max(lower[j], Math.min(upper[j], 0));
            double width = upper[j] - lower[j];
            // Fixed variables of ordinary size lose nothing where they are.
            if (Math.abs(nearest) > OFF_CENTRE * width
                    && (width > FIXED * Math.abs(nearest) || Math.abs(nearest) > FAR)) {
                origin[j] = nearest;
            } else if (!(Math.abs(origin[j]) > FAR && origin[j] >= lower[j] && origin[j] <= upper[j])) {
                origin[j] = 0;
            }
            origin[j] = problem.integer()[j] ? Math.rint(origin[j]) : origin[j];
        }
        return origin;
    }

    /** For each variable that is alone in some factors, where they vanish, if they agree on that. */
    private static double[] rootsOfFactors(Problem problem) {
        double[] roots = new double[problem.size()];
        for (Quadratic function : Functions.of(problem)) {
            for (Product product : function.products()) {
                for (Linear factor : List.of(product.left(), product.right())) {
                    int j = factor.variable(0);
                    double root = -factor.constant() / factor.coefficient(0);
                    if (factor.size() == 1 && root != 0) {
                        boolean agrees = Math.abs(root - roots[j]) < Math.abs(root) / 100;
                        roots[j] = roots[j] == 0 ? root : agrees ? roots[j] : Double.NaN;
                    }
                }
            }
        }
        for (int j = 0; j < roots.length; j++) {
            roots[j] = Double.isFinite(roots[j]) ? roots[j] : 0;
        }
        return roots;
    }

    private static double shiftedOutwards(double upper, double by) {
        double shifted = upper - by;
        return shifted + by < upper ? Math.nextUp(shifted) : shifted;
    }

    private boolean changes(Quadratic function) {
        return moves || !function.products().isEmpty();
    }

    private Constraint centred(Constraint row) {
        if (!changes(row.body())) {
            return Constraint.of(row.name(), row.lower(), row.body(), row.upper());
        }
        return new Constraint(
                row.name(), side(row, row.lower()), moved(row.body()).build().asWritten(), side(row, row.upper()));
    }

    private double side(Constraint row, double side) {
        return Double.isFinite(side)
                ? finite(0.0 - Sum.of(folded(row.body()), origin, side).value())
                : side;
    }

    /** The part of a function that is multiplied out. */
    private Quadratic folded(Quadratic function) {
        return keepProducts ? Gradient.curvature(function).plus(function.linear()) : function;
    }

    /** The function around the origin, less the value there of the part that is multiplied out. */
    private Quadratic.Builder moved(Quadratic function) {
        Quadratic folded = folded(function);
        Quadratic.Builder sum =
                Quadratic.builder().add(1, Gradient.at(folded, origin)).add(1, Gradient.curvature(folded.expanded()));
        for (Product product : keepProducts ? function.products() : List.<Product>of()) {
            sum.add(product.coefficient(), moved(product.left()), moved(product.right()));
        }
        return sum;
    }

    private Linear moved(Linear factor) {
        return factor.minus(factor.constant()).plus(factor.valueAt(origin));
    }

    private static double finite(double value) {
        if (!Double.isFinite(value)) {
            throw new ArithmeticException("the terms of a row overflow");
        }
        return value;
    }

    @Override
    public Problem problem() {
        return problem;
    }

    @Override
    public double[] restore(double[] point) {
        double[] moved = point.clone();
        Kernels.add(moved, 1, origin, 0, origin.length);
        return moved;
    }

    @Override
    public double[] restoreRay(double[] point, double[] ray) {
        return ray;
    }

    @Override
    public double[] reduce(double[] point) {
        double[] moved = point.clone();
        Kernels.add(moved, -1, origin, 0, origin.length);
        return moved;
    }
}
