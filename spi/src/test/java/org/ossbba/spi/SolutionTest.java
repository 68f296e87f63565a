package org.ossbba.spi;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ossbba.spi.Failures.assertRejected;

import org.junit.jupiter.api.Test;

class SolutionTest {
    private final Model.Builder model = Model.builder();

    @Test
    void namesTheWorstMissOfEachKind() {
        Variable x = model.variable("x", 0, 1);
        Variable n = model.integer("n", 0, 9);
        model.atMost("mild", x, 1.25);
        Row severe = model.atLeast("severe", x.times(n), 10);
        Solution point = Solution.of(model.minimise(x.plus(7)).build(), new double[] {1.5, 2.25});
        assertEquals(new Violation(0.5, "x"), point.boundViolation());
        assertEquals(new Violation(6.625, "severe"), point.rowViolation());
        assertEquals(new Violation(0.25, "n"), point.integralityViolation());
        assertEquals(3.375, point.value(severe));
        assertEquals(8.5, point.objective());
    }

    @Test
    void integersAreExactlyWhole() {
        model.integer("n", 0, 9);
        assertTrue(Solution.of(model.build(), new double[] {3}).isFeasible(0));
        assertFalse(Solution.of(model.build(), new double[] {Math.nextUp(3.0)}).isFeasible(0.1));
    }

    @Test
    void theAllowanceOfOneRowDoesNotCoverAnother() {
        Variable x = model.variable("x");
        Variable y = model.variable("y");
        Variable z = model.variable("z");
        model.equalTo("large", x.minus(y), 0);
        model.equalTo("small", z, 0);
        assertTrue(
                Solution.of(model.build(), new double[] {1e10, 1e10 + 4e-6, 0}).isFeasible(1e-6));
        assertFalse(Solution.of(model.build(), new double[] {1e10, 1e10 + 4e-6, 3e-6})
                .isFeasible(1e-6));
    }

    @Test
    void lyingFarOutBuysNoAllowance() {
        Variable x = model.variable("x");
        Variable y = model.variable("y");
        model.atLeast("apart", x.minus(y), 1e-5);
        Model far = model.minimise(x.squared().minus(y.squared())).build();
        for (double distance = 1; distance < 1e150; distance *= 1000) {
            Solution point = Solution.of(far, new double[] {distance, distance});
            assertFalse(point.isFeasible(1e-6), "at " + distance);
            assertTrue(point.objectiveAllowance() <= 1e-6, "at " + distance);
        }
    }

    @Test
    void valuesLoseNoDigitsToCancellation() {
        Variable x = model.variable("x");
        Variable y = model.variable("y");
        Quadratic square = x.minus(y).squared().expanded();
        assertEquals(1, square.valueAt(new double[] {1e15 + 1, 1e15}));
        assertEquals(16384.0 * 16384, square.valueAt(new double[] {1e20 + 16384, 1e20}));
        Quadratic onAMap =
                x.minus(5400000.1).squared().plus(y.minus(500000.3).squared()).minus(0.1);
        assertEquals(3.9, onAMap.valueAt(new double[] {5400002.1, 500000.3}), 1e-8);
        assertTrue(onAMap.products().isEmpty());
        assertEquals(2, onAMap.asWritten().products().size());
    }

    @Test
    void anOverflowIsNeverFeasible() {
        Variable x = model.variable("x");
        double[] huge = {1e200};
        assertFalse(Solution.of(model.minimise(x.squared()).build(), huge).isFeasible(1));
        model.atMost("square", x.squared(), 1);
        assertFalse(Solution.of(model.minimise(x).build(), huge).isFeasible(1));
    }

    @Test
    void badPointsAreRejected() {
        model.variable("x");
        assertRejected("2 values for 1 variables", () -> Solution.of(model.build(), new double[2]));
        assertRejected("variable x has the value NaN", () -> Solution.of(model.build(), new double[] {Double.NaN}));
    }
}
