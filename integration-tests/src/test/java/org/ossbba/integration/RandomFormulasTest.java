package org.ossbba.integration;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import org.junit.jupiter.api.Test;
import org.ossbba.expressions.AlgebraicModel;
import org.ossbba.expressions.AlgebraicResult;
import org.ossbba.expressions.Formula;
import org.ossbba.spi.GlobalSolver;
import org.ossbba.spi.Options;
import org.ossbba.spi.Termination;
import org.ossbba.spi.UnsupportedModelException;
import org.ossbba.spi.Variable;

/** Random formulas in two variables, against plain Java arithmetic on a grid. */
class RandomFormulasTest {
    private static final int MODELS = Integer.getInteger("formula.models", 300);
    private static final double[] EXPONENTS = {2, 3, 0.5, 1.5, 1.0 / 3, -1, -2};

    private record Both(Formula formula, DoubleBinaryOperator value) {
        double at(double x, double y) {
            double result = value.applyAsDouble(x, y);
            return Double.isFinite(result) ? result : Double.NaN;
        }
    }

    private static Both draw(Random random, Variable first, Variable second, int depth) {
        if (depth == 0) {
            int a = random.nextInt(-2, 3);
            int b = random.nextInt(-1, 2);
            double c = random.nextInt(-4, 5) / 2.0;
            return new Both(Formula.of(first.times(a).plus(second.times(b)).plus(c)), (x, y) -> a * x + b * y + c);
        }
        Both f = draw(random, first, second, depth - 1);
        Both g = draw(random, first, second, random.nextInt(depth));
        Both test = draw(random, first, second, 0);
        double exponent = EXPONENTS[random.nextInt(EXPONENTS.length)];
        return switch (random.nextInt(8)) {
            case 0 -> new Both(f.formula.minus(g.formula), (x, y) -> f.at(x, y) - g.at(x, y));
            case 1 -> new Both(f.formula.times(g.formula), (x, y) -> f.at(x, y) * g.at(x, y));
            case 2 -> new Both(f.formula.dividedBy(g.formula), (x, y) -> f.at(x, y) / g.at(x, y));
            case 3 -> new Both(f.formula.power(exponent), (x, y) -> Math.pow(f.at(x, y), exponent));
            case 4 -> new Both(f.formula.abs(), (x, y) -> Math.abs(f.at(x, y)));
            case 5 -> new Both(Formula.min(List.of(f.formula, g.formula)), (x, y) -> Math.min(f.at(x, y), g.at(x, y)));
            case 6 -> new Both(Formula.max(List.of(f.formula, g.formula)), (x, y) -> Math.max(f.at(x, y), g.at(x, y)));
            default ->
                new Both(
                        Formula.ifThenElse(test.formula.below(Formula.of(0)), f.formula, g.formula),
                        (x, y) -> (test.at(x, y) < 0 ? f : g).at(x, y));
        };
    }

    @Test
    void noVerdictContradictsTheGrid() {
        int proved = 0;
        for (int seed = 0; seed < MODELS; seed++) {
            proved += agrees(seed) ? 1 : 0;
        }
        assertTrue(proved > 0.7 * MODELS, "only " + proved + " were proved");
    }

    private static boolean agrees(int seed) {
        Random random = new Random(31L * seed + 7);
        boolean whole = seed % 2 == 0;
        AlgebraicModel.Builder model = AlgebraicModel.builder();
        Variable x = whole ? model.integer("x", -2, 3) : model.variable("x", -2, 3);
        Variable y = model.integer("y", 0, 2);
        Both objective = draw(random, x, y, 2);
        Both row = draw(random, x, y, 1 + random.nextInt(2));
        model.minimise(objective.formula).atMost("row", row.formula, 1.1);
        double best = Double.POSITIVE_INFINITY;
        for (double u = -2; u <= 3; u += whole ? 1 : 1.0 / 64) {
            for (int v = 0; v <= 2; v++) {
                best = row.at(u, v) <= 1.1 && objective.at(u, v) < best ? objective.at(u, v) : best;
            }
        }
        AlgebraicResult result;
        try {
            result = model.build()
                    .solve(
                            GlobalSolver.load(),
                            Options.defaults().with(Options.THREADS, 1).with(Options.NODE_LIMIT, 100));
        } catch (UnsupportedModelException constantWithNoValue) {
            assertEquals(Double.POSITIVE_INFINITY, best, "seed " + seed);
            return false;
        }
        String label = "seed " + seed + ": " + result + " against " + best;
        assertTrue(result.bound() <= best + 1e-6 * (1 + Math.abs(best)), label);
        if (!Double.isNaN(result.objective())) {
            assertTrue(row.at(result.value(x), result.value(y)) <= 1.1 + 2e-6, label);
            assertEquals(
                    objective.at(result.value(x), result.value(y)),
                    result.objective(),
                    1e-5 * (1 + Math.abs(result.objective())),
                    label);
        }
        return result.termination() == Termination.OPTIMAL || result.termination() == Termination.INFEASIBLE;
    }
}
