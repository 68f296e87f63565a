package org.ossbba.outcome.proof;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import org.ossbba.spi.Linear;
import org.ossbba.spi.Model;
import org.ossbba.spi.Options;
import org.ossbba.spi.Product;
import org.ossbba.spi.Quadratic;
import org.ossbba.spi.Row;
import org.ossbba.spi.Solution;
import org.ossbba.spi.Text;
import org.ossbba.spi.Variable;
import org.ossbba.spi.exact.ExactRay;
import org.ossbba.spi.exact.NotExact;
import org.ossbba.spi.exact.Sum;
import org.ossbba.spi.exact.WholeVector;

/** A point that the checker will take. It is stricter than a result, since it allows nothing for large terms. */
public final class Witness {
    /** Keeps a miss that was rounded here inside the checker's exact limit. */
    private static final double SURE = 1 - 1e-5;

    final Solution point;
    private final Model model;

    /** Throws {@link NoCertificate} if the checker would refuse it. */
    public Witness(Model model, Options options, Solution found) {
        this.model = model;
        double tolerance = options.get(Options.FEASIBILITY_TOLERANCE);
        double[] values = found.values();
        for (Variable variable : model.variables()) {
            int j = variable.index();
            double inside = Math.max(variable.lower(), Math.min(variable.upper(), values[j]));
            values[j] = variable.isInteger() ? values[j] : inside;
            require(Math.abs(values[j] - inside), tolerance, "a bound of variable " + variable.name());
        }
        for (Row row : model.rows()) {
            requireSide(row, row.lower(), -1, values, tolerance);
            requireSide(row, row.upper(), 1, values, tolerance);
        }
        point = Solution.of(model, values);
    }

    private static void requireSide(Row row, double side, double sign, double[] values, double tolerance) {
        if (Double.isFinite(side)) {
            double limit = Math.abs(side - row.body().asWritten().linear().constant());
            double miss = sign * Sum.of(row.body(), values, side).value();
            require(miss, tolerance + Solution.ROUNDING_ALLOWANCE * limit, "row " + row.name());
        }
    }

    private static void require(double miss, double allowed, String what) {
        if (!(miss <= SURE * allowed)) {
            throw new NoCertificate("the point misses " + what + " by " + Text.number(miss)
                    + ", which the checker allows only with a larger feastol");
        }
    }

    /** Returns an exact ray from here. Throws {@link NoCertificate} if a slope could be owed to the tolerance. */
    public BigInteger[] rayNear(double[] rounded) throws NotExact {
        BigInteger[] ray = ExactRay.near(model, point.values(), rounded);
        if (point.rowViolation().amount() == 0 && point.boundViolation().amount() == 0) {
            return ray;
        }
        boolean depends = slopeDependsOnPoint(model.objective().asWritten(), ray);
        for (Row row : model.rows()) {
            depends |= slopeDependsOnPoint(row.body().asWritten(), ray);
        }
        if (depends) {
            throw new NoCertificate("the ray's slope depends on its point, which is feasible only within feastol");
        }
        return ray;
    }

    /** Curvature outgrows the slope at any point, and a fixed variable is the same at all. */
    private boolean slopeDependsOnPoint(Quadratic function, BigInteger[] ray) {
        Map<Integer, BigDecimal> rates = new HashMap<>();
        for (int k = 0; k < function.size(); k++) {
            BigDecimal coefficient = new BigDecimal(function.coefficient(k));
            int i = function.first(k);
            int j = function.second(k);
            rates.merge(i, coefficient.multiply(new BigDecimal(ray[j])), BigDecimal::add);
            rates.merge(j, coefficient.multiply(new BigDecimal(ray[i])), BigDecimal::add);
        }
        for (Product product : function.products()) {
            BigDecimal coefficient = new BigDecimal(product.coefficient());
            add(rates, coefficient.multiply(WholeVector.dot(product.left(), ray)), product.right());
            add(rates, coefficient.multiply(WholeVector.dot(product.right(), ray)), product.left());
        }
        BigDecimal curvature = BigDecimal.ZERO;
        boolean depends = false;
        for (Map.Entry<Integer, BigDecimal> rate : rates.entrySet()) {
            Variable variable = model.variables().get(rate.getKey());
            curvature = curvature.add(rate.getValue().multiply(new BigDecimal(ray[variable.index()])));
            depends |= rate.getValue().signum() != 0 && variable.lower() != variable.upper();
        }
        return depends && curvature.signum() == 0;
    }

    private static void add(Map<Integer, BigDecimal> rates, BigDecimal multiple, Linear factor) {
        for (int k = 0; k < factor.size(); k++) {
            rates.merge(factor.variable(k), multiple.multiply(new BigDecimal(factor.coefficient(k))), BigDecimal::add);
        }
    }
}
