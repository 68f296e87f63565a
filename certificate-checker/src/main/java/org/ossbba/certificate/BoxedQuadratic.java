package org.ossbba.certificate;

import static org.ossbba.certificate.Rounding.down;
import static org.ossbba.certificate.Rounding.up;

import org.ossbba.spi.Product;

/**
 * A sum of quadratic terms in variables with finite bounds, as a matrix over them and the number 1, which comes last. Its
 * rounding is bounded as a whole, through the sum of the terms' largest absolute values within the bounds.
 */
final class BoxedQuadratic {
    private static final double LEAST_PIVOT = 0x1p-400;

    /** More than all the errors of underflow, each 2^-1074, times two reaches and the largest factor after them. */
    private static final double UNDERFLOW = 0x1p-300;

    /** The index of the number 1. */
    final int one;

    /** The largest absolute value of each variable, and 1. */
    final double[] reach;

    /** The coefficient of x[i] x[j] is the sum of its entries (i, j) and (j, i), or for a square its one entry. */
    private final double[][] matrix;

    private double magnitude;

    /** At least the roundings of any one term. */
    private long roundings = 16;

    BoxedQuadratic(VariableBounds bounds) {
        one = bounds.size();
        matrix = new double[one + 1][one + 1];
        reach = new double[one + 1];
        for (int j = 0; j < one; j++) {
            reach[j] = Rounding.factor(Math.max(1e-40, Math.max(-bounds.lower[j], bounds.upper[j])));
        }
        reach[one] = 1;
    }

    /** Adds {@code factor * (function - side)}. */
    void add(double factor, Expansion function, double side) {
        addTerm(factor * Rounding.factor(function.constant()), one, one);
        addTerm(-factor * Rounding.factor(side), one, one);
        Form linear = Form.of(function.linear);
        for (int k = 0; k < linear.variables.length; k++) {
            addTerm(factor * linear.coefficients[k], linear.variables[k], one);
        }
        function.forEachTerm((coefficient, i, j) -> addTerm(factor * Rounding.factor(coefficient), i, j));
        for (Product product : function.products) {
            Form left = Form.of(product.left()).plus(product.left().constant(), one);
            Form right = Form.of(product.right()).plus(product.right().constant(), one);
            double weight = factor * Rounding.factor(product.coefficient());
            double[] row = new double[one + 1];
            right.addTo(row, weight);
            addProduct(left, row, Math.abs(weight) * right.magnitude(reach));
        }
        roundings += 2;
    }

    private void addTerm(double coefficient, int i, int j) {
        matrix[i][j] += coefficient;
        magnitude += Math.abs(coefficient) * reach[i] * reach[j];
    }

    /** Adds the product of two affine functions. The second is dense, and its terms have that magnitude. */
    void addProduct(Form left, double[] right, double rightMagnitude) {
        for (int k = 0; k < left.variables.length; k++) {
            double[] row = matrix[left.variables[k]];
            double factor = left.coefficients[k];
            for (int j = 0; j <= one; j++) {
                row[j] += factor * right[j];
            }
        }
        magnitude += left.magnitude(reach) * rightMagnitude;
        roundings++;
    }

    /** Counts the roundings that terms passed through before they were added. */
    void countRoundings(long more) {
        roundings += more;
    }

    /**
     * A lower bound within the variables' bounds, or negative infinity if the sum is not strictly convex. It uses the sum up.
     *
     * <p>Cholesky's method writes it as squares plus its last pivot. The factors are exact for a matrix whose entries differ
     * by as many roundings of root[i] root[j] as it has rows, where root[j] is the length of the factor's column j.
     */
    double least() {
        double spread = 0;
        for (int i = 0; i <= one; i++) {
            double[] row = matrix[i];
            for (int j = i + 1; j <= one; j++) {
                row[j] = (row[j] + matrix[j][i]) / 2;
            }
            double squares = 0;
            for (int k = 0; k < i; k++) {
                double[] above = matrix[k];
                double factor = above[i];
                squares += factor * factor;
                for (int j = i; j <= one; j++) {
                    row[j] -= factor * above[j];
                }
            }
            spread += Math.sqrt(squares + Math.abs(row[i])) * reach[i];
            if (i < one && !divideByRootOfPivot(row, i)) {
                return Double.NEGATIVE_INFINITY;
            }
        }
        double ofSum = up(Rounding.share(roundings) * magnitude);
        double ofFactors = up(Rounding.share(one + 8L) * spread * spread);
        return Rounding.orNoBound(down(down(down(matrix[one][one] - ofSum) - ofFactors) - UNDERFLOW));
    }

    private boolean divideByRootOfPivot(double[] row, int i) {
        if (!(row[i] > LEAST_PIVOT)) {
            return false;
        }
        double root = Math.sqrt(row[i]);
        for (int j = i + 1; j <= one; j++) {
            row[j] /= root;
        }
        return true;
    }
}
