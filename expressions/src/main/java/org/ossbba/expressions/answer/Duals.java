package org.ossbba.expressions.answer;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ossbba.spi.Linear;
import org.ossbba.spi.Model;
import org.ossbba.spi.Row;
import org.ossbba.spi.exact.Gradient;

/** The multipliers of the author's own rows. Added rows and bounds may have taken a share of the provider's, so they are fitted again. */
final class Duals {
    private static final double ACTIVE = 1e-6;
    private static final double STATIONARY = 1e-5;

    private Duals() {}

    /** Empty if the point has none, as at a kink or where logic holds it in place. */
    static Optional<double[]> at(Candidate point, double[] guess) {
        Model model = point.tangents;
        double[] x = point.values;
        Linear.Builder[] reducedCosts = new Linear.Builder[x.length];
        Arrays.setAll(reducedCosts, j -> Linear.builder());
        Linear slopes = Gradient.at(model.objective(), x);
        double scale = 0;
        for (int k = 0; k < slopes.size(); k++) {
            reducedCosts[slopes.variable(k)].constant(slopes.coefficient(k));
            scale = Math.max(scale, Math.abs(slopes.coefficient(k)));
        }
        double[] start = new double[model.rows().size()];
        for (Row row : model.rows()) {
            double value = row.body().valueAt(x);
            Linear gradient =
                    isAt(value, row.lower()) || isAt(value, row.upper()) ? Gradient.at(row.body(), x) : Linear.of(0);
            for (int k = 0; k < gradient.size(); k++) {
                start[row.index()] = row.index() < guess.length ? guess[row.index()] : 0;
                reducedCosts[gradient.variable(k)]
                        .add(-gradient.coefficient(k), row.index())
                        .constant(-gradient.coefficient(k) * start[row.index()]);
            }
        }
        List<Linear> costs =
                Arrays.stream(reducedCosts).map(Linear.Builder::build).toList();
        List<Linear> mustVanish = model.variables().stream()
                .filter(v -> !v.isInteger() && !isAt(x[v.index()], v.lower()) && !isAt(x[v.index()], v.upper()))
                .map(v -> costs.get(v.index()))
                .toList();
        double[] step = LeastSquares.solve(mustVanish, start.length);
        double[] duals = IntStream.range(0, start.length)
                .mapToDouble(i -> start[i] + step[i])
                .toArray();
        double noise = STATIONARY * Math.max(1, scale);
        double sign = model.sense().sign();
        boolean fits = point.isSmooth
                && model.variables().stream()
                        .allMatch(v -> v.isInteger()
                                || isHeld(
                                        sign * costs.get(v.index()).valueAt(step),
                                        noise,
                                        v.lower(),
                                        x[v.index()],
                                        v.upper()))
                && model.rows().stream()
                        .allMatch(row -> isHeld(
                                sign * duals[row.index()],
                                noise,
                                row.lower(),
                                row.body().valueAt(x),
                                row.upper()));
        return fits ? Optional.of(duals) : Optional.empty();
    }

    private static boolean isHeld(double dual, double noise, double lower, double value, double upper) {
        return Math.abs(dual) <= noise || (Double.isFinite(dual) && isAt(value, dual > 0 ? lower : upper));
    }

    private static boolean isAt(double value, double side) {
        return Math.abs(value - side) <= ACTIVE * Math.max(1, Math.abs(value));
    }
}
