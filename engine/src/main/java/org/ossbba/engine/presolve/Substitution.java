package org.ossbba.engine.presolve;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ossbba.engine.problem.Constraint;
import org.ossbba.engine.problem.Functions;
import org.ossbba.engine.problem.Problem;
import org.ossbba.spi.Linear;
import org.ossbba.spi.Quadratic;

/** Replaces variables by linear functions of others. They keep their places, fixed at 0 and in no row. */
final class Substitution implements Step {
    /** Rounding in a term of up to this size stays far inside the tolerance of a linear program. */
    private static final double LARGEST_ROUNDED = 1e5;

    /** What cancels to less than this share may be the rounding of a row that repeats others. */
    private static final double LEAST_LEFT = 1e-4;

    private static final int NONE = -1;

    /** Variables that would cost digits or add products. The step may be taken only if there are none. */
    final BitSet refused = new BitSet();

    private final Problem given;
    private final Map<Integer, Linear> definitions;
    private final BitSet defined = new BitSet();
    private final double[] lower;
    private final double[] upper;
    private final Problem problem;

    /** The terms of the function in hand, by their two variables. */
    private final Map<Long, Double> terms = new HashMap<>();

    private boolean lostDigits;
    private boolean cancelled;

    /** @param usedRows the equalities that the definitions were solved from */
    Substitution(Problem given, Map<Integer, Linear> definitions, BitSet usedRows) {
        this.given = given;
        this.definitions = definitions;
        lower = given.lower().clone();
        upper = given.upper().clone();
        for (Map.Entry<Integer, Linear> definition : definitions.entrySet()) {
            defined.set(definition.getKey());
            handOverBounds(definition.getKey(), definition.getValue());
        }
        List<Constraint> rows = new ArrayList<>();
        for (int i = 0; i < given.rows().size(); i++) {
            Constraint row = given.rows().get(i);
            // A defining row cancels, unless its quotients were rounded.
            Quadratic body = substituted(row.body(), usedRows.get(i));
            if (cancelled && !usedRows.get(i) && !isShort(row)) {
                // It may repeat the defining row, and what is left of it would be magnified rounding.
                refuseAllIn(row.body());
            }
            Constraint changed = Constraint.of(row.name(), row.lower(), body, row.upper());
            if (usedRows.get(i)) {
                continue;
            }
            if (Functions.terms(body) > 0 ? keepsDigits(body) : changed.lower() <= 0 && changed.upper() >= 0) {
                rows.add(changed);
            } else {
                // The search judges what may be a contradiction, and with the tolerance.
                refuseAllIn(row.body());
            }
        }
        Quadratic objective = substituted(given.objective(), false);
        problem = given.withRows(rows).withObjective(objective).withBounds(lower, upper);
    }

    /** The last digit of a large constant would be a real miss in a row with small coefficients. */
    private static boolean keepsDigits(Quadratic body) {
        return Math.abs(body.linear().constant()) * LEAST_LEFT <= Functions.largest(body) / 10;
    }

    /** Whether a row and the definitions in it have only numbers that a double holds with room to spare, such as whole ones. */
    private boolean isShort(Constraint row) {
        boolean isShort = isShort(row.lower()) && isShort(row.upper());
        Linear linear = row.body().linear();
        for (int k = 0; k < linear.size(); k++) {
            Linear value = valueOf(linear.variable(k));
            isShort &= isShort(linear.coefficient(k)) && isShort(value.constant());
            for (int t = 0; t < value.size(); t++) {
                isShort &= isShort(value.coefficient(t));
            }
        }
        return isShort;
    }

    private static boolean isShort(double number) {
        return (float) number == number;
    }

    /** A definition of several terms must imply the bounds already. */
    private void handOverBounds(int j, Linear value) {
        if (value.size() == 1) {
            int other = value.variable(0);
            double ratio = value.coefficient(0);
            double least = ((ratio > 0 ? lower[j] : upper[j]) - value.constant()) / ratio;
            double most = ((ratio > 0 ? upper[j] : lower[j]) - value.constant()) / ratio;
            boolean whole = given.integer()[other];
            boolean doubtful = whole && (isNearlyWhole(least) || isNearlyWhole(most));
            least = Math.max(lower[other], whole ? Math.ceil(least - 1e-9) : least);
            most = Math.min(upper[other], whole ? Math.floor(most + 1e-9) : most);
            if (least < most && !doubtful) {
                lower[other] = least + 0.0;
                upper[other] = most + 0.0;
            } else {
                refused.set(j);
            }
        }
        lower[j] = 0;
        upper[j] = 0;
    }

    /** Whether only the tolerance can say which way a bound is to be rounded. */
    private static boolean isNearlyWhole(double bound) {
        double distance = Math.abs(bound - Math.rint(bound));
        return distance > 1e-9 && distance < 1e-3;
    }

    private Quadratic substituted(Quadratic function, boolean isDefinition) {
        cancelled = false;
        if (definedIn(function).isEmpty()) {
            return function;
        }
        terms.clear();
        lostDigits = false;
        Linear linear = function.linear();
        Quadratic.Builder sum = Quadratic.builder().constant(linear.constant());
        for (int k = 0; k < linear.size(); k++) {
            Linear value = valueOf(linear.variable(k));
            add(linear.coefficient(k), value.constant(), NONE, NONE, true);
            for (int t = 0; t < value.size(); t++) {
                add(linear.coefficient(k), value.coefficient(t), NONE, value.variable(t), isDefinition);
            }
        }
        boolean spread = false;
        for (int k = 0; k < function.size(); k++) {
            Linear left = valueOf(function.first(k));
            Linear right = valueOf(function.second(k));
            spread |= left.size() * right.size() > 1;
            for (int t = 0; t < left.size() * right.size(); t++) {
                int i = left.variable(t / right.size());
                int j = right.variable(t % right.size());
                double a = left.coefficient(t / right.size());
                double b = right.coefficient(t % right.size());
                lostDigits |= Math.fma(a, b, -a * b) != 0;
                add(function.coefficient(k), a * b, Math.min(i, j), Math.max(i, j), false);
            }
        }
        for (Map.Entry<Long, Double> term : terms.entrySet()) {
            int i = (int) (term.getKey() >> Integer.SIZE);
            if (term.getKey() == NONE) {
                sum.constant(term.getValue());
            } else if (i == NONE) {
                sum.add(term.getValue(), term.getKey().intValue());
            } else {
                sum.add(term.getValue(), i, term.getKey().intValue());
            }
        }
        Quadratic result = sum.build();
        if (lostDigits || (spread && result.size() >= function.size())) {
            refuseAllIn(function);
        }
        return result;
    }

    /** Products must stay exact, since a form that is singular would not stay so. */
    private void add(double a, double b, int i, int j, boolean mayCancel) {
        long key = (long) i << Integer.SIZE | j;
        double product = a * b;
        double before = terms.getOrDefault(key, 0.0);
        double after = before + product;
        terms.put(key, after);
        cancelled |= i == NONE && j != NONE && 2 * Math.abs(after) < Math.abs(product);
        lostDigits |= !mayCancel && after != 0 && Math.abs(after) < LEAST_LEFT * Math.abs(product);
        if (Math.fma(a, b, -product) != 0 || after - before != product || after - product != before) {
            double reach = j == NONE ? 1 : Math.max(-lower[j], upper[j]);
            lostDigits |= i != NONE || !(reach * (Math.abs(product) + Math.abs(before)) <= LARGEST_ROUNDED);
        }
    }

    private Linear valueOf(int j) {
        Linear value = definitions.get(j);
        return value != null ? value : Linear.builder().add(1, j).build();
    }

    private BitSet definedIn(Quadratic function) {
        BitSet found = new BitSet(0);
        Linear linear = function.linear();
        for (int k = -2 * function.size(); k < linear.size(); k++) {
            int j = k >= 0 ? linear.variable(k) : k % 2 == 0 ? function.first(~k / 2) : function.second(~k / 2);
            if (defined.get(j)) {
                found.set(j);
            }
        }
        return found;
    }

    private void refuseAllIn(Quadratic function) {
        refused.or(definedIn(function));
    }

    @Override
    public Problem problem() {
        return problem;
    }

    @Override
    public double[] restore(double[] point) {
        double[] restored = point.clone();
        for (Map.Entry<Integer, Linear> definition : definitions.entrySet()) {
            restored[definition.getKey()] = definition.getValue().valueAt(point);
        }
        return restored;
    }

    @Override
    public double[] restoreRay(double[] point, double[] ray) {
        double[] restored = ray.clone();
        for (Map.Entry<Integer, Linear> definition : definitions.entrySet()) {
            Linear value = definition.getValue();
            restored[definition.getKey()] = value.minus(value.constant()).valueAt(ray);
        }
        return restored;
    }

    /** A partial start may give only the variable that goes. */
    @Override
    public double[] reduce(double[] point) {
        double[] reduced = point.clone();
        for (Map.Entry<Integer, Linear> definition : definitions.entrySet()) {
            Linear value = definition.getValue();
            if (value.size() == 1 && Double.isNaN(reduced[value.variable(0)])) {
                reduced[value.variable(0)] = (point[definition.getKey()] - value.constant()) / value.coefficient(0);
            }
            reduced[definition.getKey()] = 0;
        }
        return reduced;
    }
}
