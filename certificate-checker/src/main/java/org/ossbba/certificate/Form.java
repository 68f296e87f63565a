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
