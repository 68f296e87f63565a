package org.ossbba.outcome.proof;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.ossbba.spi.Linear;
import org.ossbba.spi.Model;
import org.ossbba.spi.Row;
import org.ossbba.spi.Variable;
import org.ossbba.spi.exact.NotExact;
import org.ossbba.spi.exact.WholeVector;

/** Farkas's proof that linear rows are infeasible, in whole numbers, for variables that lack bounds. */
final class ExactContradiction {
    private ExactContradiction() {}

    /** Returns exactly valid multipliers near the rounded ones, or throws {@link NoCertificate}. */
    static BigInteger[] near(Model model, double[] rounded) {
        List<Linear> columns = columnsOf(model, rounded);
        List<Linear> unbounded = new ArrayList<>();
        for (Variable variable : model.variables()) {
            if (Double.isInfinite(variable.lower()) || Double.isInfinite(variable.upper())) {
                unbounded.add(columns.get(variable.index()));
            }
        }
        BigInteger[] multipliers;
        try {
            multipliers = WholeVector.near(rounded, unbounded);
        } catch (NotExact tooLarge) {
            throw new NoCertificate(String.valueOf(tooLarge.getMessage()));
        }
        BigDecimal least = BigDecimal.ZERO;
        for (Row row : model.rows()) {
            BigDecimal multiplier = new BigDecimal(multipliers[row.index()]);
            least = least.add(multiplier.multiply(
                            new BigDecimal(row.body().linear().constant())))
                    .add(leastMultiple(multiplier.negate(), row.lower(), row.upper()));
        }
        for (Variable variable : model.variables()) {
            BigDecimal slope = WholeVector.dot(columns.get(variable.index()), multipliers);
            least = least.add(leastMultiple(slope, variable.lower(), variable.upper()));
        }
        if (least.signum() <= 0) {
            throw inexact();
        }
        return multipliers;
    }

    /** Each variable's coefficients, as a form in the multipliers. */
    private static List<Linear> columnsOf(Model model, double[] multipliers) {
        List<Linear.Builder> builders = new ArrayList<>();
        while (builders.size() < model.variables().size()) {
            builders.add(Linear.builder());
        }
        for (Row row : model.rows()) {
            Linear body = row.body().linear();
            for (int k = 0; k < body.size() && multipliers[row.index()] != 0; k++) {
                builders.get(body.variable(k)).add(body.coefficient(k), row.index());
            }
        }
        return builders.stream().map(Linear.Builder::build).toList();
    }

    private static BigDecimal leastMultiple(BigDecimal factor, double lower, double upper) {
        double end = factor.signum() == 0 ? 0 : factor.signum() > 0 ? lower : upper;
        if (Double.isInfinite(end)) {
            throw inexact();
        }
        return factor.multiply(new BigDecimal(end));
    }

    private static NoCertificate inexact() {
        return new NoCertificate("the rows contradict each other only up to rounding, and variables lack bounds");
    }
}
