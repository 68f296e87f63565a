package org.ossbba.certificate;

import java.util.Arrays;
import org.ossbba.spi.Linear;
import org.ossbba.spi.Product;
import org.ossbba.spi.Quadratic;

/**
 * Exact values of functions as written, at the point {@code numerators / denominator}. Each comes multiplied by the
 * denominator once for each degree. A denominator of 0 leaves the terms of the highest degree, which is what a direction
 * sees.
 */
final class Evaluation {
    final Exact[] numerators;
    final Exact denominator;

    Evaluation(Exact[] numerators, Exact denominator) {
        this.numerators = numerators;
        this.denominator = denominator;
    }

    static Evaluation at(double[] point) {
        return new Evaluation(Arrays.stream(point).mapToObj(Exact::of).toArray(Exact[]::new), Exact.ONE);
    }

    Exact of(Quadratic given) {
        Quadratic function = given.asWritten();
        Exact sum = of(function.linear()).times(denominator);
        for (int k = 0; k < function.size(); k++) {
            Exact first = numerators[function.first(k)];
            Exact second = numerators[function.second(k)];
            if (first.signum() != 0 && second.signum() != 0) {
                sum = sum.plus(Exact.of(function.coefficient(k)).times(first).times(second));
            }
        }
        for (Product product : function.products()) {
            sum = sum.plus(
                    Exact.of(product.coefficient()).times(of(product.left())).times(of(product.right())));
        }
        return sum;
    }

    Exact of(Linear linear) {
        Exact sum = Exact.of(linear.constant()).times(denominator);
        for (int k = 0; k < linear.size(); k++) {
            sum = sum.plus(Exact.of(linear.coefficient(k)).times(numerators[linear.variable(k)]));
        }
        return sum;
    }

    /** The end of an interval that a function's value lies beyond, or NaN if it is within. */
    double missedEnd(double lower, Quadratic function, double upper) {
        Exact value = of(function);
        Exact scale = denominator.times(denominator);
        if (Double.isFinite(lower) && Exact.of(lower).times(scale).exceeds(value)) {
            return lower;
        }
        return Double.isFinite(upper) && value.exceeds(Exact.of(upper).times(scale)) ? upper : Double.NaN;
    }
}
