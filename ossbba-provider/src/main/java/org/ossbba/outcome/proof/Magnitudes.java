package org.ossbba.outcome.proof;

import org.ossbba.engine.problem.Problem;
import org.ossbba.spi.Linear;
import org.ossbba.spi.Model;
import org.ossbba.spi.Product;
import org.ossbba.spi.Quadratic;
import org.ossbba.spi.Row;

/** The most that the terms of each function can sum to within the bounds, from which the checker's rounding is guessed. */
final class Magnitudes {
    final double[] ofRows;
    final double[] ofAxes;
    /** With the squares that make it convex. */
    final double ofObjective;

    private final double[] reach;

    Magnitudes(Model model, Problem bounded, Linear[] axes, double[] weights) {
        reach = new double[bounded.size()];
        for (int j = 0; j < reach.length; j++) {
            reach[j] = Math.max(Math.abs(bounded.lower()[j]), Math.abs(bounded.upper()[j]));
        }
        ofRows = new double[model.rows().size()];
        for (Row row : model.rows()) {
            ofRows[row.index()] = of(row.body().asWritten());
        }
        ofAxes = new double[axes.length];
        double sum = of(model.objective().asWritten());
        for (int k = 0; k < axes.length; k++) {
            ofAxes[k] = of(axes[k]);
            sum += weights[k] * ofAxes[k] * ofAxes[k];
        }
        ofObjective = sum;
    }

    static double terms(Problem problem) {
        return 16.0 + problem.size() + problem.rows().size();
    }

    /** A generous guess at the checker's rounding as a share of a magnitude. Its proof of convexity loses the most. */
    static double share(double terms) {
        return 0x1p-50 * terms * terms;
    }

    private double of(Quadratic function) {
        double sum = of(function.linear());
        for (int k = 0; k < function.size(); k++) {
            sum += Math.abs(function.coefficient(k)) * reach[function.first(k)] * reach[function.second(k)];
        }
        for (Product product : function.products()) {
            sum += Math.abs(product.coefficient()) * of(product.left()) * of(product.right());
        }
        return sum;
    }

    private double of(Linear linear) {
        double sum = Math.abs(linear.constant());
        for (int k = 0; k < linear.size(); k++) {
            sum += Math.abs(linear.coefficient(k)) * reach[linear.variable(k)];
        }
        return sum;
    }
}
