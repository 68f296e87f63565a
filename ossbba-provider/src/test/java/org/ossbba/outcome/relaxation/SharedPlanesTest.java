package org.ossbba.outcome.relaxation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.ossbba.engine.bound.Plane;

class SharedPlanesTest {
    private static double least(PlanePool pool) {
        double[] lower = {-1};
        double[] upper = {1};
        Plane plane = new Plane(1);
        assertTrue(pool.bound(lower, upper, 100, plane));
        return plane.least(lower, upper);
    }

    @Test
    void poolsThatReadEachOtherBoundLikeOne() {
        PlanePool first = new PlanePool(new double[] {0});
        PlanePool second = new PlanePool(new double[] {0});
        first.add(3, new double[] {10});
        second.add(5, new double[] {-10});
        assertEquals(-7, least(first), 1e-9);
        // If planes were handed back and forth, they would push the early ones out.
        for (int round = 0; round < 5000; round++) {
            first.addNewOf(second);
            second.addNewOf(first);
        }
        assertEquals(4, least(first), 1e-9);
        assertEquals(4, least(second), 1e-9);
    }
}
