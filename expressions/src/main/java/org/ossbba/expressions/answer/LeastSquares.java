package org.ossbba.expressions.answer;

import java.util.Arrays;
import java.util.List;
import org.ossbba.spi.Linear;

/** Sparse least squares by conjugate gradients, which from 0 reach the solution of least norm. */
final class LeastSquares {
    private static final int MOST_STEPS = 500;

    private LeastSquares() {}

    /** Brings the value of each linear function, its constant included, as near to 0 as it can. */
    static double[] solve(List<Linear> equations, int unknowns) {
        double[] solution = new double[unknowns];
        double[] direction = new double[unknowns];
        double[] residual =
                equations.stream().mapToDouble(equation -> -equation.constant()).toArray();
        double first = 0;
        double last = Double.POSITIVE_INFINITY;
        for (int step = 0; step < MOST_STEPS; step++) {
            double[] descent = new double[unknowns];
            for (int i = 0; i < residual.length; i++) {
                for (int k = 0; k < equations.get(i).size(); k++) {
                    descent[equations.get(i).variable(k)] +=
                            residual[i] * equations.get(i).coefficient(k);
                }
            }
            double steepness = squaredNorm(descent);
            first = Math.max(first, steepness);
            if (!(steepness > 1e-24 * first)) {
                break;
            }
            for (int j = 0; j < unknowns; j++) {
                direction[j] = descent[j] + steepness / last * direction[j];
            }
            last = steepness;
            double[] image = new double[residual.length];
            for (int i = 0; i < image.length; i++) {
                for (int k = 0; k < equations.get(i).size(); k++) {
                    image[i] += equations.get(i).coefficient(k)
                            * direction[equations.get(i).variable(k)];
                }
            }
            double length = steepness / squaredNorm(image);
            Arrays.setAll(solution, j -> solution[j] + length * direction[j]);
            Arrays.setAll(residual, i -> residual[i] - length * image[i]);
        }
        return solution;
    }

    private static double squaredNorm(double[] vector) {
        double sum = 0;
        for (double entry : vector) {
            sum += entry * entry;
        }
        return sum;
    }
}
