package org.ossbba.engine.store;

import java.util.Arrays;

/** Collects the doubles that {@link NumberReader} reads. Each array goes with its length. */
public final class NumberWriter {
    private double[] numbers = new double[64];
    private int size;

    public NumberWriter add(double number) {
        if (size == numbers.length) {
            numbers = Arrays.copyOf(numbers, 2 * size);
        }
        numbers[size++] = number;
        return this;
    }

    public NumberWriter add(boolean flag) {
        return add(flag ? 1 : 0);
    }

    /** In two halves, since a double cannot hold every long. */
    public NumberWriter addBits(long bits) {
        return add((int) (bits >> Integer.SIZE)).add((int) bits);
    }

    public NumberWriter add(int[] values) {
        add(values.length);
        for (int value : values) {
            add(value);
        }
        return this;
    }

    public NumberWriter add(long[] values) {
        add(values.length);
        for (long value : values) {
            addBits(value);
        }
        return this;
    }

    public NumberWriter add(double[] values) {
        add(values.length);
        for (double value : values) {
            add(value);
        }
        return this;
    }

    /** Two to a double. No pair of them has the bits of a NaN, which might not be kept. */
    public NumberWriter add(float[] values) {
        add(values.length);
        for (int k = 0; k < values.length; k += 2) {
            long second = k + 1 < values.length ? Integer.toUnsignedLong(Float.floatToIntBits(values[k + 1])) : 0;
            add(Double.longBitsToDouble((long) Float.floatToIntBits(values[k]) << Integer.SIZE | second));
        }
        return this;
    }

    /** Returns its numbers, and is empty again. */
    public double[] drain() {
        double[] all = Arrays.copyOf(numbers, size);
        size = 0;
        return all;
    }
}
