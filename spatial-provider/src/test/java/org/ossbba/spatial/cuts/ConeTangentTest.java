package org.ossbba.spatial.cuts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Objects;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ossbba.engine.problem.Problem;
import org.ossbba.spatial.formulation.Columns;
import org.ossbba.spatial.formulation.Cone;
import org.ossbba.spatial.relaxation.CutBuffer;
import org.ossbba.spi.Model;
import org.ossbba.spi.Quadratic;
import org.ossbba.spi.Variable;

class ConeTangentTest {
    @Test
    void tangentsOfAConeLoseNoPointOfItsSheet() {
        SplittableRandom random = new SplittableRandom(1);
        Model.Builder builder = Model.builder();
        Variable x = builder.variable("x", -10, 10);
        Variable y = builder.variable("y", -10, 10);
        Variable t = builder.variable("t", -30, 0);
        Quadratic body =
                Quadratic.builder().add(2, x, x).add(3, y, y).add(-5, t, t).build();
        builder.atMost("cone", body, -1);
        Problem problem = Problem.of(builder.build());
        Cone cone = Objects.requireNonNull(Cone.of(problem.rows().get(0)));
        CutBuffer buffer = new CutBuffer(new Columns(problem, new long[0]), problem.lower(), problem.upper());
        for (int k = 0; k < 200; k++) {
            double[] point = {random.nextDouble(-10, 10), random.nextDouble(-10, 10), 0};
            // The previous tangent, at a point of the surface.
            point[2] = -Math.sqrt((1 + body.valueAt(point)) / 5);
            assertTrue(k == 0 || buffer.violation(point) <= 1e-13);
            assertTrue(ConeTangent.write(cone, point, buffer));
            assertEquals(0, buffer.violation(point), 1e-12);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, -1})
    void tangentsOfARotatedConeLoseNoPointOfItsSheet(int side) {
        SplittableRandom random = new SplittableRandom(2);
        Model.Builder builder = Model.builder();
        Variable x = builder.variable("x", -10, 10);
        Variable s = builder.variable("s", Math.min(0, side * 1e5), Math.max(0, side * 1e5));
        Variable t = builder.variable("t", Math.min(0, side * 1e5), Math.max(0, side * 1e5));
        builder.atLeast("cone", Quadratic.builder().add(-3, x, x).add(7, s, t).build(), 2);
        Problem problem = Problem.of(builder.build());
        Cone cone = Objects.requireNonNull(Cone.of(problem.rows().get(0)));
        CutBuffer buffer = new CutBuffer(new Columns(problem, new long[0]), problem.lower(), problem.upper());
        for (int k = 0; k < 500; k++) {
            double[] point = {random.nextDouble(-10, 10), side * Math.pow(10, random.nextDouble(-3, 3)), 0};
            point[2] = (2 + 3 * point[0] * point[0]) / (7 * point[1]);
            assertTrue(k == 0 || buffer.violation(point) <= 0);
            assertTrue(ConeTangent.write(cone, point, buffer));
            assertEquals(0, buffer.violation(point), 1e-8);
        }
        buffer.lower[1] = -1;
        buffer.upper[1] = 1;
        assertFalse(ConeTangent.write(cone, new double[] {1, 1, 1}, buffer));
    }
}
