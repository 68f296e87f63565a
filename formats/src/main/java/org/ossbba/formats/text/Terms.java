package org.ossbba.formats.text;

import java.util.Arrays;
import org.ossbba.spi.Quadratic;

/** The terms of all functions, in the order of the file and in flat arrays. */
final class Terms {
    static final int LINEAR = -1;

    private int[] functions = new int[64];
    private int[] firsts = new int[64];
    private int[] seconds = new int[64];
    private double[] coefficients = new double[64];
    private int size;

    /** After {@link #sort}: the terms of a function lie between its start and the next. */
    private int[] starts = {};

    void add(int function, double coefficient, int first, int second) {
        if (size == functions.length) {
            int capacity = size + size / 2;
            functions = Arrays.copyOf(functions, capacity);
            firsts = Arrays.copyOf(firsts, capacity);
            seconds = Arrays.copyOf(seconds, capacity);
            coefficients = Arrays.copyOf(coefficients, capacity);
        }
        functions[size] = function;
        firsts[size] = first;
        seconds[size] = second;
        coefficients[size++] = coefficient;
    }

    /** A counting sort by function. */
    void sort(int count) {
        starts = new int[count + 2];
        boolean sorted = true;
        for (int k = 0; k < size; k++) {
            starts[functions[k] + 2]++;
            sorted &= k == 0 || functions[k - 1] <= functions[k];
        }
        for (int f = 0; f < count; f++) {
            starts[f + 2] += starts[f + 1];
        }
        int[] sortedFirsts = sorted ? firsts : new int[size];
        int[] sortedSeconds = sorted ? seconds : new int[size];
        double[] sortedCoefficients = sorted ? coefficients : new double[size];
        for (int k = 0; k < size; k++) {
            int place = starts[functions[k] + 1]++;
            sortedFirsts[place] = firsts[k];
            sortedSeconds[place] = seconds[k];
            sortedCoefficients[place] = coefficients[k];
        }
        functions = new int[0];
        firsts = sortedFirsts;
        seconds = sortedSeconds;
        coefficients = sortedCoefficients;
    }

    Quadratic of(int function, double constant) {
        Quadratic.Builder sum = Quadratic.builder().constant(constant);
        for (int k = starts[function]; k < starts[function + 1]; k++) {
            if (seconds[k] == LINEAR) {
                sum.add(coefficients[k], firsts[k]);
            } else {
                sum.add(coefficients[k], firsts[k], seconds[k]);
            }
        }
        return sum.build();
    }

    /** How many linear terms or products a function was given, before equal ones were added up. */
    int count(int function, boolean linear) {
        int count = 0;
        for (int k = starts[function]; k < starts[function + 1]; k++) {
            count += (seconds[k] == LINEAR) == linear ? 1 : 0;
        }
        return count;
    }
}
