package org.ossbba.spi;

import org.jspecify.annotations.Nullable;
import org.ossbba.spi.exact.Gradient;
import org.ossbba.spi.exact.Sum;

/** A point with its objective value and its violations, all computed here, with no digits lost, from the model as written. */
public final class Solution {
    /**
     * The share of a row's own limit, or of the objective's own value, that the rounding allowance may reach. That
     * allowance comes on top of a tolerance, because doubles cannot place a large value finely. It has a cap that does not
     * depend on the point, so no point can buy more of it by lying far out.
     */
    public static final double ROUNDING_ALLOWANCE = 1e-13;

    /** A row's allowance is the change that this many units in the last place of each variable make, */
    private static final double ULPS = 4;
    /** up to this many tolerances. */
    private static final double MOST_TOLERANCES = 4;

    /** No allowance goes past this, its share of a limit or a value aside. */
    private static final double CEILING = 1e-3;

    private final Model model;
    private final double[] values;
    private final double[] rowMisses;
    private final Sum objective;
    private final Worst bound = new Worst();
    private final Worst row = new Worst();
    private final Worst integrality = new Worst();

    private Solution(Model model, double[] values) {
        this.model = model;
        this.values = values;
        for (Variable variable : model.variables()) {
            double value = values[variable.index()];
            if (!Double.isFinite(value)) {
                throw new IllegalArgumentException("variable " + variable.name() + " has the value " + value);
            }
            bound.note(missOf(variable), variable.name());
            if (variable.isInteger()) {
                integrality.note(Math.abs(value - Math.rint(value)), variable.name());
            }
        }
        rowMisses = new double[model.rows().size()];
        for (Row each : model.rows()) {
            rowMisses[each.index()] = missOf(each);
            row.note(rowMisses[each.index()], each.name());
        }
        objective = Sum.of(model.objective(), values, 0);
    }

    private double missOf(Variable variable) {
        return Math.max(variable.lower() - values[variable.index()], values[variable.index()] - variable.upper());
    }

    /** A side is subtracted before the sum is rounded, since it can be far larger than the miss. */
    private double missOf(Row of) {
        double miss = 0;
        if (Double.isFinite(of.upper())) {
            miss = Sum.of(of.body(), values, of.upper()).value();
        }
        if (Double.isFinite(of.lower())) {
            double above = of.lower() == of.upper()
                    ? miss
                    : Sum.of(of.body(), values, of.lower()).value();
            miss = Math.max(miss, -above);
        }
        return Double.isNaN(miss) ? Double.POSITIVE_INFINITY : miss;
    }

    /**
     * Evaluates a model at a point.
     *
     * @param values a finite value for each variable, by index
     */
    public static Solution of(Model model, double[] values) {
        if (values.length != model.variables().size()) {
            throw new IllegalArgumentException(
                    values.length + " values for " + model.variables().size() + " variables");
        }
        return new Solution(model, values.clone());
    }

    /** Returns a variable's value. */
    public double value(Variable variable) {
        return values[model.indexOf(variable)];
    }

    /** Returns the value of a row's body. */
    public double value(Row of) {
        return model.rows().get(model.indexOf(of)).body().valueAt(values);
    }

    /** Returns a copy of all values, by variable index. */
    public double[] values() {
        return values.clone();
    }

    /** Returns the objective's value in the user's sense, with its constant. */
    public double objective() {
        return objective.value();
    }

    /** Returns the {@linkplain #ROUNDING_ALLOWANCE rounding allowance} of the objective at this point. */
    public double objectiveAllowance() {
        double cap = Math.min(CEILING, model.defaultAbsoluteGap());
        return Math.min(ROUNDING_ALLOWANCE * objective.magnitude(), cap + ROUNDING_ALLOWANCE * Math.abs(objective()));
    }

    /** Returns the worst miss of a variable's bound. */
    public Violation boundViolation() {
        return bound.violation();
    }

    /** Returns the worst miss of a row. */
    public Violation rowViolation() {
        return row.violation();
    }

    /** Returns the greatest distance of an integer variable from a whole number. */
    public Violation integralityViolation() {
        return integrality.violation();
    }

    /**
     * Returns whether the integers are exactly whole, and no bound or row is missed by more than the tolerance plus its
     * rounding allowance.
     */
    public boolean isFeasible(double tolerance) {
        return integrality.amount == 0
                && Double.isFinite(objective())
                && missedVariable(tolerance) == null
                && missedRow(tolerance) == null;
    }

    /** The first variable that lies outside its bounds by more than is allowed. */
    @Nullable
    Variable missedVariable(double tolerance) {
        for (int j = 0; j < values.length && bound.amount > tolerance; j++) {
            if (missOf(model.variables().get(j)) > tolerance + ULPS * Math.ulp(values[j])) {
                return model.variables().get(j);
            }
        }
        return null;
    }

    /** The first row that is missed by more than is allowed. */
    @Nullable
    Row missedRow(double tolerance) {
        for (int i = 0; i < rowMisses.length && row.amount > tolerance; i++) {
            if (rowMisses[i] > tolerance && !isRounding(model.rows().get(i), rowMisses[i] - tolerance, tolerance)) {
                return model.rows().get(i);
            }
        }
        return null;
    }

    private boolean isRounding(Row missed, double excess, double tolerance) {
        double limit = Math.abs(Math.max(missed.lower(), Math.min(missed.upper(), value(missed))));
        if (!(excess <= MOST_TOLERANCES * tolerance + ROUNDING_ALLOWANCE * limit) || Double.isInfinite(excess)) {
            return excess <= CEILING && isLastDigitOfOwnVariable(missed);
        }
        Linear gradient = Gradient.at(missed.body(), values);
        double change = 0;
        for (int k = 0; k < gradient.size(); k++) {
            change += Math.abs(gradient.coefficient(k)) * Math.ulp(values[gradient.variable(k)]);
        }
        return excess <= ULPS * change;
    }

    /** In t = f(x) with t in no other row, a real t within the last digit of this one meets the row exactly. */
    private boolean isLastDigitOfOwnVariable(Row missed) {
        if (missed.lower() != missed.upper() || missed.body().isLinear()) {
            return false;
        }
        Linear linear = missed.body().linear();
        for (int k = 0; k < linear.size(); k++) {
            int j = linear.variable(k);
            if (miss(missed) <= Math.abs(linear.coefficient(k)) * Math.ulp(values[j]) && isInOneRow(j)) {
                return true;
            }
        }
        return false;
    }

    /** Whether a continuous variable, strictly within its bounds, is in just one row that it could break, and its last digit hardly shows in the objective. */
    private boolean isInOneRow(int j) {
        Variable variable = model.variables().get(j);
        int uses = 0;
        for (Row each : model.rows()) {
            Linear gradient = Gradient.at(each.body(), values);
            boolean isSlackBound = each.body().isLinear()
                    && gradient.size() == 1
                    && each.lower() < value(each)
                    && value(each) < each.upper();
            for (int k = 0; k < gradient.size() && !isSlackBound; k++) {
                uses += gradient.variable(k) == j ? 1 : 0;
            }
        }
        Linear slopes = Gradient.at(model.objective(), values);
        for (int k = 0; k < slopes.size(); k++) {
            double change = Math.abs(slopes.coefficient(k)) * Math.ulp(values[j]);
            uses += slopes.variable(k) == j && change > ROUNDING_ALLOWANCE * Math.abs(objective()) ? 1 : 0;
        }
        return uses == 1 && !variable.isInteger() && variable.lower() < values[j] && values[j] < variable.upper();
    }

    double miss(Row of) {
        return rowMisses[of.index()];
    }

    /** Whether plain floating point could take the point for feasible, its errors growing with the terms. */
    boolean seemsFeasible(double tolerance) {
        boolean seems = integrality.amount == 0 && Double.isFinite(objective());
        for (Variable variable : model.variables()) {
            seems &= missOf(variable) <= tolerance + ROUNDING_ALLOWANCE * Math.abs(values[variable.index()]);
        }
        for (Row each : model.rows()) {
            seems &= miss(each) <= tolerance
                    || miss(each)
                            < tolerance
                                    + ROUNDING_ALLOWANCE
                                            * Sum.of(each.body(), values, 0).magnitude();
        }
        return seems;
    }

    /** What plain floating point could get wrong in the objective. */
    double objectiveRounding() {
        return ROUNDING_ALLOWANCE * objective.magnitude();
    }

    private static final class Worst {
        private double amount;
        private String name = "";

        void note(double miss, String owner) {
            if (miss > amount) {
                amount = miss;
                name = owner;
            }
        }

        Violation violation() {
            return new Violation(amount, name);
        }
    }
}
