package org.ossbba.engine.store;

import java.util.Arrays;

/** Reads what a {@link NumberWriter} collected, in the same order. */
public final class NumberReader {
    private final double[] numbers;
    private int next;

    public NumberReader(double[] numbers) {
        this.numbers = numbers;
    }

    public double number() {
        return numbers[next++];
    }

    public int integer() {
        return (int) number();
    }

    public boolean flag() {
        return number() != 0;
    }

    public long bits() {
        return (long) integer() << Integer.SIZE | Integer.toUnsignedLong(integer());
    }

    public int[] integers() {
        int[] values = new int[integer()];
        Arrays.setAll(values, k -> integer());
        return values;
    }

    public long[] longs() {
        long[] values = new long[integer()];
        Arrays.setAll(values, k -> bits());
        return values;
    }

    public double[] doubles() {
        double[] values = new double[integer()];
        Arrays.setAll(values, k -> number());
        return values;
    }

    public float[] floats() {
        float[] values = new float[integer()];
        long pair = 0;
        for (int k = 0; k < values.length; k++) {
            pair = k % 2 == 0 ? Double.doubleToRawLongBits(number()) : pair << Integer.SIZE;
            values[k] = Float.intBitsToFloat((int) (pair >> Integer.SIZE));
        }
        return values;
    }
}
