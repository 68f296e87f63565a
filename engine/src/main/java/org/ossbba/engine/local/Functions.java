package org.ossbba.engine.local;

import java.util.Arrays;
import org.ossbba.engine.limits.Budget;

/** Quadratic functions in flat arrays, built one after another. Their gradients form a sparse matrix by rows. */
final class Functions {
    int count;
    double[] constant = new double[8];
    /** Function i has the gradient entries from {@code start[i]} and the products from {@code termStart[i]}. */
    int[] start = new int[9];

    int[] variable = new int[16];
    double[] linear = new double[16];
    int[] termStart = new int[9];
    /** The gradient entries of a product's two variables. */
    int[] first = new int[16];

    int[] second = new int[16];
    double[] coefficient = new double[16];
    int entries;
    int terms;

    private final int[] entryOf;
    /** The point, spread over the gradient entries, so that a product needs one look-up and not two. */
    private double[] spread = new double[16];

    Functions(int variables) {
        entryOf = new int[variables];
        Arrays.fill(entryOf, -1);
    }

    void add(double value) {
        constant[count] += value;
    }

    void add(double value, int j) {
        int entry = entry(j);
        linear[entry] += value;
    }

    void add(double value, int j, int k) {
        if (terms == first.length) {
            first = Arrays.copyOf(first, 2 * terms);
            second = Arrays.copyOf(second, 2 * terms);
            coefficient = Arrays.copyOf(coefficient, 2 * terms);
        }
        first[terms] = entry(j);
        second[terms] = entry(k);
        coefficient[terms++] = value;
    }

    /** Whether the function being built has no variable yet. */
    boolean isConstant() {
        return entries == start[count];
    }

    /** Ends the function being built and starts the next. */
    void finish() {
        if (++count == constant.length) {
            constant = Arrays.copyOf(constant, 2 * count);
            start = Arrays.copyOf(start, 2 * count + 1);
            termStart = Arrays.copyOf(termStart, 2 * count + 1);
        }
        start[count] = entries;
        termStart[count] = terms;
    }

    private int entry(int j) {
        if (entryOf[j] < start[count]) {
            if (entries == variable.length) {
                variable = Arrays.copyOf(variable, 2 * entries);
                linear = Arrays.copyOf(linear, 2 * entries);
                spread = new double[2 * entries];
            }
            variable[entries] = j;
            entryOf[j] = entries++;
        }
        return entryOf[j];
    }

    double largestCoefficient(int i) {
        double largest = 0;
        for (int k = start[i]; k < start[i + 1]; k++) {
            largest = Math.max(largest, Math.abs(linear[k]));
        }
        for (int t = termStart[i]; t < termStart[i + 1]; t++) {
            largest = Math.max(largest, Math.abs(coefficient[t]));
        }
        return largest;
    }

    void scale(int i, double factor) {
        constant[i] *= factor;
        for (int k = start[i]; k < start[i + 1]; k++) {
            linear[k] *= factor;
        }
        for (int t = termStart[i]; t < termStart[i + 1]; t++) {
            coefficient[t] *= factor;
        }
    }

    /** Writes each function's value, or with {@code productsOnly} that of its quadratic part. */
    void evaluate(double[] x, boolean productsOnly, double[] values, Budget budget) {
        for (int i = 0; i < count; i++) {
            double sum = constant[i];
            for (int k = start[i], end = start[i + 1]; k < end; k++) {
                spread[k] = x[variable[k]];
                sum += linear[k] * spread[k];
            }
            sum = productsOnly ? 0 : sum;
            for (int t = termStart[i], end = termStart[i + 1]; t < end; t++) {
                sum += coefficient[t] * spread[first[t]] * spread[second[t]];
            }
            values[i] = sum;
        }
        budget.work += 2L * (entries + terms + count);
    }

    void differentiate(double[] x, double[] gradients, Budget budget) {
        for (int k = 0; k < entries; k++) {
            gradients[k] = linear[k];
            spread[k] = x[variable[k]];
        }
        for (int t = 0; t < terms; t++) {
            gradients[first[t]] += coefficient[t] * spread[second[t]];
            gradients[second[t]] += coefficient[t] * spread[first[t]];
        }
        budget.work += 2L * entries + 3L * terms;
    }

    /** Adds a multiple of one function's gradient to a dense vector. */
    void addGradient(int i, double[] gradients, double factor, double[] dense) {
        for (int k = start[i], end = start[i + 1]; k < end; k++) {
            dense[variable[k]] += factor * gradients[k];
        }
    }

    double slope(int i, double[] gradients, double[] direction) {
        double sum = 0;
        for (int k = start[i], end = start[i + 1]; k < end; k++) {
            sum += gradients[k] * direction[variable[k]];
        }
        return sum;
    }
}
