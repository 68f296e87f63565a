package org.ossbba.certificate;

import java.util.Arrays;
import org.ossbba.spi.Model;
import org.ossbba.spi.Options;
import org.ossbba.spi.Product;
import org.ossbba.spi.Quadratic;
import org.ossbba.spi.Row;
import org.ossbba.spi.Solution;
import org.ossbba.spi.Variable;

/**
 * A point that is feasible within the tolerance. All arithmetic here is exact, and how far a row may be missed is known
 * before the point is, so that lying far out buys nothing.
 */
final class Point {
    private static final Exact ROUNDING = Exact.of(Solution.ROUNDING_ALLOWANCE);

    final Solution solution;
    final Evaluation exact;
    private final Model model;
    private final Options options;
    private final double tolerance;
    private final Exact objective;

    Point(Model model, Options options, double[] given, double statedValue) {
        this.model = model;
        this.options = options;
        tolerance = options.get(Options.FEASIBILITY_TOLERANCE);
        double[] values = new double[given.length];
        for (Variable variable : model.variables()) {
            values[variable.index()] = withinBounds(variable, given[variable.index()]);
        }
        exact = Evaluation.at(values);
        for (Row row : model.rows()) {
            check(row);
        }
        objective = exact.of(model.objective());
        solution = Solution.of(model, values);
        if (!Double.isFinite(solution.objective()) || !Double.isFinite(objective.approximately())) {
            throw new Flaw("the terms of the point's value overflow");
        }
        checkStated(
                statedValue,
                Arrays.equals(given, values) ? objective : Evaluation.at(given).of(model.objective()));
    }

    /** Moves a value onto a bound that it just misses, since a huge value of another variable could multiply the miss. */
    private double withinBounds(Variable variable, double value) {
        if (variable.isInteger() && value != Math.rint(value)) {
            throw new Flaw("the integer variable " + variable.name() + " has the value " + value);
        }
        double inside = Math.max(variable.lower(), Math.min(variable.upper(), value));
        checkMiss(Exact.of(value).minus(Exact.of(inside)), Exact.ZERO, "a bound of variable " + variable.name());
        return variable.isInteger() ? value : inside;
    }

    /** Doubles cannot meet a large limit finely, so that has an allowance. The size of the terms has none. */
    private void check(Row row) {
        double missed = exact.missedEnd(row.lower(), row.body(), row.upper());
        if (!Double.isNaN(missed)) {
            Exact side = Exact.of(missed);
            Exact limit = side.minus(Exact.of(row.body().asWritten().linear().constant()));
            checkMiss(exact.of(row.body()).minus(side), ROUNDING.times(limit.abs()), "row " + row.name());
        }
    }

    private void checkMiss(Exact miss, Exact allowance, String what) {
        if (miss.abs().exceeds(Exact.of(tolerance).plus(allowance))) {
            throw new Flaw(
                    "the point misses " + what + " by " + miss.abs().approximately() + ", and feastol is " + tolerance);
        }
    }

    /**
     * No verdict uses the stated value. It only shows up a certificate of another model, and may be as far off as a
     * writer is that multiplies the products out.
     */
    private void checkStated(double stated, Exact value) {
        Quadratic written = model.objective().asWritten();
        Exact terms = value.abs().plus(Exact.of(written.linear().constant()).abs());
        for (Product product : written.products()) {
            terms = terms.plus(Exact.of(product.coefficient())
                    .times(Exact.of(product.left().constant()))
                    .times(Exact.of(product.right().constant()))
                    .abs());
        }
        Exact negligible = Exact.of(Options.defaults().forModel(model).allowedGap(0));
        if (value.minus(Exact.of(stated)).abs().exceeds(negligible.plus(ROUNDING.times(terms)))) {
            throw new Flaw("the point's value is " + value.approximately() + ", not " + stated);
        }
    }

    /** Whether the value is within the allowed gap of a finite bound, on either side of it. */
    boolean closesGap(double bound) {
        Exact relative = Exact.of(options.get(Options.RELATIVE_GAP)).times(objective.abs());
        Exact gap = objective.minus(Exact.of(bound)).abs();
        return !gap.exceeds(relative) || !gap.exceeds(Exact.of(options.get(Options.ABSOLUTE_GAP)));
    }
}
