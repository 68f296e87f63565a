package org.ossbba.spi;

import org.ossbba.spi.exact.Gradient;

/** The part of the objective's gradient that the rows' duals leave to the variables' bounds. */
final class BoundDuals {
    /** What is left below this share of the terms is the error of the rows' duals. */
    private static final double NOISE = 1e-11;

    private BoundDuals() {}

    static double[] of(Model model, double[] point, double[] rowDuals, double tolerance) {
        double[] duals = new double[point.length];
        double[] terms = new double[point.length];
        add(1, Gradient.at(model.objective(), point), duals, terms);
        for (Row row : model.rows()) {
            if (rowDuals[row.index()] != 0) {
                add(-rowDuals[row.index()], Gradient.at(row.body(), point), duals, terms);
            }
        }
        for (Variable variable : model.variables()) {
            int j = variable.index();
            double bound = model.sense().sign() * duals[j] > 0 ? variable.lower() : variable.upper();
            boolean active = Math.abs(point[j] - bound) <= tolerance + 1e-7 * Math.abs(point[j]);
            duals[j] = active && Math.abs(duals[j]) > NOISE * terms[j] ? duals[j] : 0;
        }
        return duals;
    }

    private static void add(double factor, Linear gradient, double[] duals, double[] terms) {
        for (int k = 0; k < gradient.size(); k++) {
            duals[gradient.variable(k)] += factor * gradient.coefficient(k);
            terms[gradient.variable(k)] += Math.abs(factor * gradient.coefficient(k));
        }
    }
}
