package org.ossbba.certificate;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import org.ossbba.spi.Linear;
import org.ossbba.spi.Model;
import org.ossbba.spi.Quadratic;
import org.ossbba.spi.Row;
import org.ossbba.spi.Variable;

/**
 * Finds an exactly feasible point of fractions near a point of doubles. Each linear row or bound that is missed becomes
 * an equation for the move, solved by elimination in whole numbers. Only the last test, that nothing is missed, has to
 * be right.
 */
final class Repair {
    /** The key of an equation's constant, beside those of its variables. */
    private static final int CONSTANT = -1;
    /** In bits of the numbers computed. This takes some seconds. */
    private static final long MOST_WORK = 200_000_000;

    private final Model model;
    private final Evaluation given;
    /** By pivot, which is in no other equation. Every variable that is no pivot stays where it is. */
    private final Map<Integer, Map<Integer, BigInteger>> equations = new HashMap<>();

    private String missed = "";
    private long work;

    private Repair(Model model, Evaluation given) {
        this.model = model;
        this.given = given;
    }

    /** @param given has the denominator 1 */
    static Evaluation near(Model model, Evaluation given) {
        return new Repair(model, given).search();
    }

    private Evaluation search() {
        for (Evaluation point = given; ; point = moved()) {
            int known = equations.size();
            missed = "";
            for (Variable variable : model.variables()) {
                require(
                        point,
                        variable.lower(),
                        variable.toQuadratic(),
                        variable.upper(),
                        "a bound of variable " + variable.name());
            }
            for (Row row : model.rows()) {
                require(point, row.lower(), row.body().asWritten(), row.upper(), "row " + row.name());
            }
            if (missed.isEmpty()) {
                return point;
            }
            if (equations.size() == known) {
                throw failure();
            }
        }
    }

    private void require(Evaluation point, double lower, Quadratic body, double upper, String name) {
        double end = point.missedEnd(lower, body, upper);
        if (!Double.isNaN(end)) {
            missed = name;
            if (body.isLinear()) {
                add(equationOf(body.linear(), end));
            }
        }
    }

    private Map<Integer, BigInteger> equationOf(Linear body, double end) {
        Map<Integer, Exact> terms = new HashMap<>();
        terms.put(CONSTANT, given.of(body).minus(Exact.of(end)));
        for (int k = 0; k < body.size(); k++) {
            if (!model.variables().get(body.variable(k)).isInteger()) {
                terms.put(body.variable(k), Exact.of(body.coefficient(k)));
            }
        }
        int least = terms.values().stream().mapToInt(Exact::exponent).min().orElseThrow();
        Map<Integer, BigInteger> equation = new TreeMap<>();
        terms.forEach((key, term) -> equation.put(key, term.digits().shiftLeft(term.exponent() - least)));
        return equation;
    }

    /** An equation that the others decide already is dropped. */
    private void add(Map<Integer, BigInteger> equation) {
        charge(equations.size());
        equations.forEach((pivot, known) -> eliminate(pivot, known, equation));
        int pivot = CONSTANT;
        BigInteger largest = BigInteger.ZERO;
        for (Map.Entry<Integer, BigInteger> term : equation.entrySet()) {
            if (term.getKey() != CONSTANT && term.getValue().abs().compareTo(largest) > 0) {
                pivot = term.getKey();
                largest = term.getValue().abs();
            }
        }
        if (pivot != CONSTANT) {
            for (Map<Integer, BigInteger> known : equations.values()) {
                eliminate(pivot, equation, known);
            }
            equations.put(pivot, equation);
        }
    }

    private void eliminate(int pivot, Map<Integer, BigInteger> by, Map<Integer, BigInteger> from) {
        BigInteger multiple = entry(from, pivot).negate();
        if (multiple.signum() == 0) {
            return;
        }
        from.replaceAll((key, value) -> value.multiply(entry(by, pivot)));
        by.forEach((key, value) -> from.merge(key, value.multiply(multiple), BigInteger::add));
        from.values().removeIf(value -> value.signum() == 0);
        BigInteger common = from.values().stream().reduce(BigInteger.ZERO, BigInteger::gcd);
        from.replaceAll((key, value) -> charged(value).divide(common));
    }

    private Evaluation moved() {
        BigInteger common = BigInteger.ONE;
        for (Map.Entry<Integer, Map<Integer, BigInteger>> each : equations.entrySet()) {
            BigInteger divisor = entry(each.getValue(), each.getKey()).abs();
            common = charged(common.multiply(divisor.divide(common.gcd(divisor))));
        }
        Exact denominator = new Exact(common, 0);
        Exact[] numerators = new Exact[given.numerators.length];
        for (int j = 0; j < numerators.length; j++) {
            Map<Integer, BigInteger> equation = equations.get(j);
            BigInteger move = equation == null
                    ? BigInteger.ZERO
                    : entry(equation, CONSTANT).multiply(common.divide(entry(equation, j)));
            numerators[j] = given.numerators[j].times(denominator).minus(new Exact(move, 0));
            charged(numerators[j].digits());
        }
        return new Evaluation(numerators, denominator);
    }

    private static BigInteger entry(Map<Integer, BigInteger> equation, int key) {
        return equation.getOrDefault(key, BigInteger.ZERO);
    }

    private BigInteger charged(BigInteger number) {
        charge(Long.SIZE + number.bitLength());
        return number;
    }

    private void charge(int more) {
        work += more;
        if (work > MOST_WORK) {
            throw failure();
        }
    }

    private Flaw failure() {
        return new Flaw("the ray's slope depends on the point, and no point near it was found that meets " + missed
                + " exactly");
    }
}
