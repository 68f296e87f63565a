package org.ossbba.spi;

import java.util.List;

/**
 * The absolute gap for a user who sets none. It is there so that an optimum of zero can be proved, and must not hide a
 * relative error in an objective whose units happen to be small. So it follows the objective's smallest term.
 */
final class DefaultGap {
    /** The gap while the smallest term lies between 1 and {@link #ORDINARY}. Outside, it is in proportion. */
    static final double USUAL = 1e-6;

    private static final double ORDINARY = 100;
    /** A term that is noise beside the largest must not ask for more digits than there are. */
    private static final double RESOLUTION = 1e-12;

    /** A term's size is what a step of 1 in its variables does, or a step across their range if that is shorter. */
    private final double[] steps;

    private double smallest = Double.POSITIVE_INFINITY;
    private double largest;

    private DefaultGap(List<Variable> variables) {
        steps = new double[variables.size()];
        for (Variable variable : variables) {
            steps[variable.index()] = Math.max(0, Math.min(1, variable.upper() - variable.lower()));
        }
    }

    static double of(Quadratic objective, List<Variable> variables) {
        DefaultGap terms = new DefaultGap(variables);
        terms.noteAll(objective.asWritten());
        if (terms.largest == 0) {
            return USUAL;
        }
        double unit = Math.max(Math.min(1, terms.smallest), terms.smallest / ORDINARY);
        return Math.max(USUAL * unit, Math.min(USUAL, RESOLUTION * terms.largest));
    }

    private void noteAll(Quadratic objective) {
        Linear linear = objective.linear();
        for (int k = 0; k < linear.size(); k++) {
            note(linear.coefficient(k) * steps[linear.variable(k)]);
        }
        for (int k = 0; k < objective.size(); k++) {
            note(objective, k);
        }
        for (Product product : objective.products()) {
            note(product.coefficient() * smallestTerm(product.left()) * smallestTerm(product.right()));
        }
    }

    private double smallestTerm(Linear factor) {
        double least = Double.POSITIVE_INFINITY;
        for (int k = 0; k < factor.size(); k++) {
            double size = Math.abs(factor.coefficient(k)) * steps[factor.variable(k)];
            least = size > 0 ? Math.min(least, size) : least;
        }
        return least;
    }

    /** A method of its own is compiled long before the loop that calls it. */
    private void note(Quadratic objective, int term) {
        note(objective.coefficient(term) * steps[objective.first(term)] * steps[objective.second(term)]);
    }

    private void note(double term) {
        if (term != 0 && Double.isFinite(term)) {
            smallest = Math.min(smallest, Math.abs(term));
            largest = Math.max(largest, Math.abs(term));
        }
    }
}
