package org.ossbba.benchmarks;

import java.util.Arrays;
import java.util.Random;
import org.ossbba.spi.Expression;
import org.ossbba.spi.Linear;
import org.ossbba.spi.Model;
import org.ossbba.spi.Quadratic;

/** Seeded models in the unit box, whose rows all hold at its centre. */
final class Families {
    private Families() {}

    static Linear denseForm(Random random, int n) {
        Linear.Builder form = Linear.builder();
        for (int j = 0; j < n; j++) {
            form.add(random.nextDouble(-1, 1) / Math.sqrt(n), j);
        }
        return form.build();
    }

    private static Model.Builder box(int n) {
        Model.Builder builder = Model.builder();
        for (int j = 0; j < n; j++) {
            builder.variable("x" + j, 0, 1);
        }
        return builder;
    }

    private static void addRow(Model.Builder builder, Expression body, int n, Random random) {
        double[] centre = new double[n];
        Arrays.fill(centre, 0.5);
        builder.atMost("row", body, body.toQuadratic().valueAt(centre) + random.nextDouble(0.01));
    }

    /** A positive diagonal less r dense squares, with n/10 dense rows and some balls. */
    static Model dense(int n, int r, int balls, long seed) {
        Random random = new Random(seed);
        Model.Builder builder = box(n);
        Quadratic.Builder objective = Quadratic.builder();
        for (int j = 0; j < n; j++) {
            objective.add(random.nextDouble(), j, j).add(random.nextDouble(-1, 1), j);
        }
        for (int k = 0; k < r; k++) {
            objective.add(-4, denseForm(random, n).squared());
        }
        for (int i = 0; i < n / 10; i++) {
            addRow(builder, denseForm(random, n), n, random);
        }
        for (int i = 0; i < balls; i++) {
            Quadratic.Builder ball = Quadratic.builder();
            for (int j = 0; j < n; j++) {
                ball.add(1, j, j).add(random.nextDouble(-2, 0), j);
            }
            addRow(builder, ball.build(), n, random);
        }
        return builder.minimise(objective.build().expanded()).build();
    }

    /** A sum of r factored products of dense affine functions, over sparse rows that hold each variable twice. */
    static Model factored(int n, int r, int rows, long seed) {
        Random random = new Random(seed);
        Model.Builder builder = box(n);
        Quadratic.Builder objective = Quadratic.builder();
        for (int k = 0; k < r; k++) {
            objective.add(
                    1,
                    denseForm(random, n).plus(random.nextDouble(-1, 1)),
                    denseForm(random, n).plus(random.nextDouble(-1, 1)));
        }
        for (int i = 0; i < rows; i++) {
            Linear.Builder row = Linear.builder();
            for (int entry = 0; entry < 2 * n / rows; entry++) {
                row.add(random.nextDouble(-5, 5), random.nextInt(n));
            }
            addRow(builder, row.build(), n, random);
        }
        return builder.minimise(objective.build()).build();
    }
}
