package org.ossbba.certificate;

import java.io.IOException;
import java.util.Map;
import org.ossbba.spi.Linear;

/** A linear form with no constant, in which no variable comes twice. */
final class Form {
    final int[] variables;
    final double[] coefficients;

    private Form(int size) {
        variables = new int[size];
        coefficients = new double[size];
    }

    static Form of(Linear linear) {
        Form form = new Form(linear.size());
        for (int k = 0; k < linear.size(); k++) {
            form.variables[k] = linear.variable(k);
            form.coefficients[k] = Rounding.factor(linear.coefficient(k));
        }
        return form;
    }

    /** Rounds the coefficients, so that a factor for {@link #addTo} has to be exact. */
    static Form of(Map<Integer, Exact> terms) {
        Form form = new Form(terms.size());
        int k = 0;
        for (Map.Entry<Integer, Exact> term : terms.entrySet()) {
            form.variables[k] = term.getKey();
            form.coefficients[k++] = Rounding.factor(term.getValue());
        }
        return form;
    }

    static Form read(Input input, int modelSize) throws IOException {
        Form form = new Form(input.below(modelSize + 1, "the size of a form"));
        for (int k = 0; k < form.variables.length; k++) {
            form.variables[k] = input.below(modelSize, "a variable's index");
            form.coefficients[k] = Rounding.factor(input.number());
            if (k > 0 && form.variables[k] <= form.variables[k - 1]) {
                throw new Flaw("the variables of a form do not increase");
            }
        }
        return form;
    }

    /** A multiple, whose coefficients have passed through one more rounding. */
    Form times(double factor) {
        Form form = new Form(variables.length);
        for (int k = 0; k < variables.length; k++) {
            form.variables[k] = variables[k];
            form.coefficients[k] = factor * coefficients[k];
        }
        return form;
    }

    /** With one more term, in a variable that it does not have. */
    Form plus(double coefficient, int variable) {
        Form form = new Form(variables.length + 1);
        System.arraycopy(variables, 0, form.variables, 0, variables.length);
        System.arraycopy(coefficients, 0, form.coefficients, 0, variables.length);
        form.variables[variables.length] = variable;
        form.coefficients[variables.length] = Rounding.factor(coefficient);
        return form;
    }

    /** The sum of the terms' absolute values at a point with no negative entry. */
    double magnitude(double[] reach) {
        double sum = 0;
        for (int k = 0; k < variables.length; k++) {
            sum += Math.abs(coefficients[k]) * reach[variables[k]];
        }
        return sum;
    }

    /** The two ends of an interval that holds its values within the bounds. */
    double[] range(VariableBounds bounds) {
        double[] range = new double[2];
        for (int k = 0; k < variables.length; k++) {
            double atLower = coefficients[k] * bounds.lower[variables[k]];
            double atUpper = coefficients[k] * bounds.upper[variables[k]];
            range[0] = Rounding.down(range[0] + Rounding.down(Math.min(atLower, atUpper)));
            range[1] = Rounding.up(range[1] + Rounding.up(Math.max(atLower, atUpper)));
        }
        return range;
    }

    void addTo(double[] dense, double factor) {
        for (int k = 0; k < variables.length && factor != 0; k++) {
            dense[variables[k]] += factor * coefficients[k];
        }
    }

    /** Adds a multiple, by a factor that has passed through two roundings at most. */
    void addTo(Lagrangian sum, double factor) {
        if (factor == 0) {
            return;
        }
        for (int k = 0; k < variables.length; k++) {
            double term = factor * coefficients[k];
            sum.addSlope(variables[k], term, Math.abs(term));
        }
        sum.countRoundings(1);
    }
}
