package org.ossbba.outcome;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import org.ossbba.spi.Linear;
import org.ossbba.spi.Model;
import org.ossbba.spi.Monitor;
import org.ossbba.spi.Options;
import org.ossbba.spi.Quadratic;
import org.ossbba.spi.Result;
import org.ossbba.spi.Sense;
import org.ossbba.spi.SolutionStatus;
import org.ossbba.spi.Termination;

/** Seeded models whose optimum is known without the solver. */
public final class Models {
    public static final List<String> STRATEGIES = List.of("auto", "published", "simplex", "box", "planes", "lifted");

    private Models() {}

    public static Options strategy(String name) {
        return Options.defaults().with("strategy", name).with(Options.THREADS, 1);
    }

    public static Result solve(Model model, Options options) {
        return new OssbbaProvider().solve(model, options, Monitor.silent());
    }

    /** Checks a claim of optimality against the true optimum. */
    public static void assertSolved(double optimum, Result result) {
        assertEquals(Termination.OPTIMAL, result.termination(), result::toString);
        assertNeverWrong(optimum, result);
        assertEquals(optimum, result.objective(), result.options().allowedGap(optimum) + 1e-6);
    }

    public static void assertNeverWrong(double optimum, Result result) {
        double sign = result.model().sense().sign();
        assertTrue(sign * result.bound() <= sign * optimum + 1e-9 * (1 + Math.abs(optimum)), result::toString);
        assertNotEquals(SolutionStatus.OUTSIDE_TOLERANCE, result.solutionStatus());
    }

    public static Linear form(Random random, int n) {
        Linear.Builder form = Linear.builder();
        for (int j = 0; j < n; j++) {
            form.add(random.nextGaussian(), j);
        }
        return form.build();
    }

    /**
     * A sum of terms that are at least zero on the feasible set and zero at one point, plus 7: squares, and r concave
     * products of the two sides of a range row.
     */
    public static Model planted(Random random, int n, int r, int ellipsoids) {
        Model.Builder builder = Model.builder();
        double[] optimum = random.doubles(n, -1, 1).toArray();
        for (int j = 0; j < n; j++) {
            builder.variable("x" + j, -2, 2);
        }
        Quadratic.Builder objective = Quadratic.builder().constant(7);
        for (int k = 0; k < r; k++) {
            Linear form = form(random, n);
            Linear offset = form.minus(form.valueAt(optimum));
            double width = random.nextDouble(1, 4);
            builder.between("range" + k, 0, offset, width);
            objective.add(-3, offset, offset.minus(width));
        }
        for (int k = random.nextInt(n); k > 0; k--) {
            Linear form = form(random, n);
            objective.add(0.2, form.minus(form.valueAt(optimum)).squared());
        }
        for (int i = 0; i < ellipsoids; i++) {
            Quadratic.Builder row = Quadratic.builder();
            for (int k = 0; k < n; k++) {
                row.add(1, form(random, n).plus(random.nextGaussian()).squared());
            }
            builder.atMost("ellipsoid" + i, row.build(), row.build().valueAt(optimum) + (i == 0 ? 0 : 1));
        }
        return builder.minimise(objective.build()).build();
    }

    /** Small whole coefficients, so that ties, flat directions, equalities and empty sets all come up. */
    public static Model tiny(Random random, int integers) {
        int n = Math.max(integers, 1 + random.nextInt(4));
        Model.Builder builder = Model.builder();
        Quadratic.Builder objective = Quadratic.builder().constant(random.nextInt(3));
        for (int j = 0; j < n; j++) {
            double lower = random.nextInt(4) - 3;
            if (j < integers) {
                builder.integer("x" + j, lower, lower + random.nextInt(5));
            } else {
                builder.variable("x" + j, lower, lower + random.nextInt(5));
            }
            objective.add(random.nextInt(9) - 4, j);
            for (int i = 0; i <= j; i++) {
                objective.add(random.nextInt(7) - 3, i, j);
            }
        }
        for (int i = random.nextInt(4); i > 0; i--) {
            Linear.Builder row = Linear.builder();
            for (int j = 0; j < n; j++) {
                row.add(random.nextInt(5) - 2, j);
            }
            int side = random.nextInt(5) - 1;
            builder.between("row" + i, random.nextInt(4) == 0 ? side : side - 9, row.build(), side);
        }
        return builder.objective(random.nextBoolean() ? Sense.MINIMISE : Sense.MAXIMISE, objective.build())
                .build();
    }
}
