package org.ossbba.engine.local;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Objects;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ossbba.engine.limits.Budget;

class SymmetricFactorTest {
    /** A chain, whose end is tied to a full block of that size. */
    @ParameterizedTest
    @ValueSource(ints = {0, 10, 60})
    void solvesWithAndWithoutADenseTail(int block) {
        SplittableRandom random = new SplittableRandom(block);
        int size = 80 + block;
        int[] row = new int[size * size];
        int[] column = new int[row.length];
        double[] value = new double[row.length];
        double[] solution = random.doubles(size, -1, 1).toArray();
        double[] side = new double[size];
        int entries = 0;
        for (int i = 0; i < size; i++) {
            for (int j = 0; j <= i; j++) {
                if (j >= i - 1 || j >= 80) {
                    row[entries] = i;
                    column[entries] = j;
                    value[entries] = i != j ? random.nextDouble(-1, 1) : i % 4 == 0 ? -size : size;
                    side[i] += value[entries] * solution[j];
                    side[j] += i == j ? 0 : value[entries] * solution[i];
                    entries++;
                }
            }
        }
        Budget budget = new Budget(Long.MAX_VALUE, Budget.NEVER);
        SymmetricFactor factor = Objects.requireNonNull(SymmetricFactor.analyse(size, row, column, entries, budget));
        int negatives = (size + 3) / 4;
        assertFalse(factor.factorise(value, negatives - 1, budget));
        assertTrue(factor.factorise(value, negatives, budget));
        factor.solve(side, budget);
        assertArrayEquals(solution, side, 1e-13);
    }
}
