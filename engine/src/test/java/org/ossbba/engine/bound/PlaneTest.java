package org.ossbba.engine.bound;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.ossbba.engine.domain.Domain;

class PlaneTest {
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    static IntStream seeds() {
        return IntStream.range(0, 100);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void neitherTheBoundNorAnyCutLosesAPointBelowTheCutoff(int seed) {
        Random random = new Random(seed);
        int n = 3;
        Plane plane = new Plane(n);
        plane.reset(random.doubles(n, -2, 2).toArray());
        double[] lower = random.doubles(n, -3, 0).toArray();
        double[] upper = random.doubles(n, 0, 3).toArray();
        double[] costs = random.doubles(n, -2, 2).toArray();
        for (int j = 0; j < n; j++) {
            plane.addCost(j, costs[j]);
            plane.concavity()[j] = j == 0 ? 0 : random.nextDouble(2);
        }
        double least = plane.least(lower, upper);
        double slack = random.nextDouble(2);
        Domain domain = new Domain(lower, upper);
        for (int j = 0; j < n; j++) {
            plane.shrink(j, domain, slack);
        }
        double lowest = INFINITY;
        for (int sample = 0; sample < 2000; sample++) {
            double[] x = new double[n];
            double value = 0;
            for (int j = 0; j < n; j++) {
                x[j] = lower[j] + (upper[j] - lower[j]) * Math.max(0, Math.min(1, random.nextDouble(-1, 2)));
                value += costs[j] * x[j] - plane.concavity()[j] * x[j] * x[j];
            }
            lowest = Math.min(lowest, value);
            for (int j = 0; j < n && value < least + slack; j++) {
                assertTrue(domain.lower(j) <= x[j] && x[j] <= domain.upper(j) + 1e-15);
                assertTrue(x[j] - lower[j] <= plane.reach(j, 1, lower[j], upper[j], slack)
                        || upper[j] - x[j] <= plane.reach(j, -1, lower[j], upper[j], slack));
            }
        }
        assertTrue(least <= lowest);
        assertEquals(lowest, least, 1e-12);
    }

    @Test
    void aSlopeShrinksItsVariableByTheSlack() {
        Plane plane = new Plane(1);
        plane.addCost(0, 4);
        Domain domain = new Domain(new double[] {1}, new double[] {INFINITY});
        assertTrue(plane.shrink(0, domain, 2));
        assertEquals(1.5, domain.upper(0), 1e-12);
    }

    @Test
    void alongAnUnboundedVariableOnlyRoundingCountsAsFlatAndIsReported() {
        double[] lower = {-INFINITY};
        double[] upper = {INFINITY};
        Plane plane = new Plane(1);
        plane.addCost(0, 0.1 + 0.2);
        plane.addCost(0, -0.3);
        assertEquals(0, plane.least(lower, upper), 0);
        assertTrue(plane.leak() > 0);
        plane.addCost(0, 1e-9);
        assertEquals(-INFINITY, plane.least(lower, upper));
    }

    @Test
    void curvatureAbsorbsASlopeWithoutALeak() {
        Plane plane = new Plane(1);
        plane.addCost(0, 2);
        plane.convexity()[0] = 1;
        assertEquals(-1, plane.least(new double[] {-INFINITY}, new double[] {INFINITY}), 1e-12);
        assertEquals(0, plane.leak());
    }

    @Test
    void notANumberGivesNoBound() {
        Plane plane = new Plane(1);
        plane.addCost(0, Double.NaN);
        assertEquals(-INFINITY, plane.least(new double[] {0}, new double[] {1}));
    }
}
