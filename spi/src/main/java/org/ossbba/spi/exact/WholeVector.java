package org.ossbba.spi.exact;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ossbba.spi.Linear;

/**
 * Turns a rounded direction into whole numbers, at which the linear forms that nearly vanished do so exactly. A ray or a
 * sum of rows needs that wherever no finite bound can absorb a residual.
 */
public final class WholeVector {
    /** An entry or a form's value below this share of its neighbours is taken for a rounded zero. */
    private static final double NOISE = 1e-10;
    /** The numbers grow with each pivot. This is roughly the multiplications of machine words. */
    private static final long MOST_WORK = 1_000_000_000;

    private static final int MOST_BITS = 8 * 4000;

    private WholeVector() {}

    /** Returns a positive multiple of a nearby vector, which may be zero if the forms allow nothing else. */
    public static BigInteger[] near(double[] rounded, List<Linear> forms) throws NotExact {
        double largest = 0;
        for (double entry : rounded) {
            largest = Math.max(largest, Math.abs(entry));
        }
        // Zeros stay zeros, so the elimination needs only the other entries.
        int[] place = new int[rounded.length];
        double[] direction = new double[rounded.length];
        double[] support = new double[rounded.length];
        int size = 0;
        for (int j = 0; j < rounded.length; j++) {
            if (rounded[j] != 0 && Math.abs(rounded[j]) >= 1e-3 * NOISE * largest) {
                direction[j] = rounded[j];
                support[size] = rounded[j];
                place[j] = size++;
            }
        }
        List<BigInteger[]> equations = new ArrayList<>();
        for (Linear form : forms) {
            if (nearlyVanishes(form, direction)) {
                if ((long) (equations.size() + 1) * size > MOST_WORK / 100) {
                    throw tooLarge();
                }
                double[] row = new double[size];
                for (int k = 0; k < form.size(); k++) {
                    row[place[form.variable(k)]] += direction[form.variable(k)] == 0 ? 0 : form.coefficient(k);
                }
                equations.add(scaledToWhole(row));
            }
        }
        BigInteger[] solved = solve(equations, Arrays.copyOf(support, size));
        BigInteger[] vector = new BigInteger[rounded.length];
        for (int j = 0; j < vector.length; j++) {
            vector[j] = direction[j] == 0 ? BigInteger.ZERO : solved[place[j]];
        }
        return vector;
    }

    /** A form's exact value, without its constant. */
    public static BigDecimal dot(Linear form, BigInteger[] vector) {
        BigDecimal sum = BigDecimal.ZERO;
        for (int k = 0; k < form.size(); k++) {
            sum = sum.add(new BigDecimal(form.coefficient(k)).multiply(new BigDecimal(vector[form.variable(k)])));
        }
        return sum;
    }

    /** Whether a form has terms along a direction, and they cancel but for noise. */
    public static boolean nearlyVanishes(Linear form, double[] direction) {
        double sum = 0;
        double magnitude = 0;
        for (int k = 0; k < form.size(); k++) {
            sum += form.coefficient(k) * direction[form.variable(k)];
            magnitude += Math.abs(form.coefficient(k) * direction[form.variable(k)]);
        }
        return Math.abs(sum) < NOISE * magnitude;
    }

    /** Bareiss's elimination, in which every division is exact. The entries that are no pivots keep their ratios. */
    private static BigInteger[] solve(List<BigInteger[]> equations, double[] direction) throws NotExact {
        int[] pivots = new int[equations.size()];
        BigInteger divisor = BigInteger.ONE;
        long work = 0;
        for (int i = 0; i < pivots.length; i++) {
            BigInteger[] row = equations.get(i);
            int pivot = pivotOf(row, direction);
            pivots[i] = pivot;
            if (pivot < 0) {
                continue;
            }
            long words = 4L + row[pivot].bitLength() / Integer.SIZE;
            work += 3 * words * words * pivots.length * row.length;
            if (work > MOST_WORK) {
                throw tooLarge();
            }
            for (int other = 0; other < pivots.length; other++) {
                BigInteger[] changed = equations.get(other);
                BigInteger factor = changed[pivot];
                for (int j = 0; j < row.length && other != i; j++) {
                    changed[j] = changed[j]
                            .multiply(row[pivot])
                            .subtract(row[j].multiply(factor))
                            .divide(divisor);
                }
            }
            divisor = row[pivot];
        }
        // Now each equation reads: divisor * its pivot's entry + a sum over the entries that are no pivots = 0.
        BigInteger[] start = scaledToWhole(direction);
        BigInteger[] vector = new BigInteger[start.length];
        for (int j = 0; j < vector.length; j++) {
            vector[j] = start[j].multiply(divisor.abs());
        }
        for (int i = 0; i < pivots.length; i++) {
            BigInteger residual = BigInteger.ZERO;
            for (int j = 0; j < vector.length && pivots[i] >= 0; j++) {
                residual = residual.add(equations.get(i)[j].multiply(start[j]));
            }
            if (pivots[i] >= 0) {
                vector[pivots[i]] = vector[pivots[i]].subtract(divisor.signum() > 0 ? residual : residual.negate());
            }
        }
        for (BigInteger entry : vector) {
            if (entry.bitLength() > MOST_BITS) {
                throw tooLarge();
            }
        }
        return vector;
    }

    /** The largest term, whose entry has to change least, or -1 if the equation follows from the earlier ones. */
    private static int pivotOf(BigInteger[] row, double[] direction) {
        int pivot = -1;
        int largest = Integer.MIN_VALUE;
        for (int j = 0; j < row.length; j++) {
            int size = row[j].bitLength() + Math.getExponent(direction[j]);
            if (row[j].signum() != 0 && size > largest) {
                largest = size;
                pivot = j;
            }
        }
        return pivot;
    }

    /** The values times the least power of two that makes them all whole. */
    static BigInteger[] scaledToWhole(double[] values) {
        int lowestBit = Integer.MAX_VALUE;
        for (double value : values) {
            if (value != 0) {
                lowestBit = Math.min(lowestBit, exponentOf(value) + Long.numberOfTrailingZeros(digitsOf(value)));
            }
        }
        BigInteger[] whole = new BigInteger[values.length];
        Arrays.fill(whole, BigInteger.ZERO);
        for (int j = 0; j < values.length; j++) {
            if (values[j] != 0) {
                whole[j] = BigInteger.valueOf(digitsOf(values[j])).shiftLeft(exponentOf(values[j]) - lowestBit);
            }
        }
        return whole;
    }

    private static int exponentOf(double value) {
        return Math.getExponent(value) - 52;
    }

    private static long digitsOf(double value) {
        return (long) Math.scalb(value, -exponentOf(value));
    }

    private static NotExact tooLarge() {
        return new NotExact("the proof needs exact arithmetic on too many rows", true);
    }
}
