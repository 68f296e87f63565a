package org.ossbba.integration;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/**
 * A random model of a few variables with small whole data, held as plain numbers so that it can be written in many ways.
 * Most are feasible at a planted point; some are infeasible, and some unbounded.
 */
final class TidyModel {
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    /** What keeps the optimum finite. */
    enum Shape {
        BOX,
        SIMPLEX,
        BALL,
        GROWTH,
        /** A convex objective of low rank, whose optima form a line or a plane. */
        VALLEY,
        /** Nothing does, so it may be unbounded. */
        OPEN
    }

    /** Affine forms are coefficients followed by a constant. A product is a weight and two forms. */
    static final class Function {
        final List<Integer> weights = new ArrayList<>();
        final List<int[]> factors = new ArrayList<>();
        int[] linear;
        double lower = -INFINITY;
        double upper = INFINITY;

        Function(int[] linear) {
            this.linear = linear;
        }

        void addProduct(int weight, int[] left, int[] right) {
            weights.add(weight);
            factors.add(left);
            factors.add(right);
        }

        double valueAt(double[] x) {
            double sum = TidyModel.valueAt(linear, x);
            for (int k = 0; k < weights.size(); k++) {
                sum += weights.get(k)
                        * TidyModel.valueAt(factors.get(2 * k), x)
                        * TidyModel.valueAt(factors.get(2 * k + 1), x);
            }
            return sum;
        }
    }

    final int size;
    final Shape shape;
    final double[] lower;
    final double[] upper;
    final boolean[] integer;
    final double[] planted;
    final Function objective;
    final List<Function> rows = new ArrayList<>();
    private final Random random;

    TidyModel(Random random) {
        this.random = random;
        size = 2 + random.nextInt(3);
        shape = Shape.values()[Math.max(0, random.nextInt(Shape.values().length + 2) - 2)];
        lower = new double[size];
        upper = new double[size];
        integer = new boolean[size];
        planted = random.ints(size, -2, 3).asDoubleStream().toArray();
        boolean withIntegers = random.nextInt(3) == 0;
        for (int j = 0; j < size; j++) {
            boolean hasLower = shape == Shape.BOX || shape == Shape.SIMPLEX || random.nextInt(3) == 0;
            lower[j] = hasLower ? planted[j] - random.nextInt(4) : -INFINITY;
            upper[j] = shape == Shape.BOX ? planted[j] + 1 + random.nextInt(3) : INFINITY;
            integer[j] = withIntegers && random.nextBoolean();
        }
        objective = objective();
        addShape();
        boolean compact = shape == Shape.BOX || shape == Shape.SIMPLEX || shape == Shape.BALL;
        for (int i = random.nextInt(3); i > 0; i--) {
            Function row = function(compact ? Math.max(0, random.nextInt(4) - 1) : 0);
            int kind = random.nextInt(5);
            row.lower = kind <= 1 ? row.valueAt(planted) - kind * random.nextInt(4) : -INFINITY;
            row.upper = kind != 1 ? row.valueAt(planted) + (kind == 0 ? 0 : random.nextInt(4)) : INFINITY;
            rows.add(row);
        }
        if (random.nextInt(10) == 0) {
            addContradiction();
        }
    }

    private Function objective() {
        if (shape != Shape.GROWTH && shape != Shape.VALLEY) {
            return function(random.nextInt(4));
        }
        Function sum = new Function(shape == Shape.GROWTH ? form(size) : new int[size + 1]);
        for (int k = 0; k < (shape == Shape.GROWTH ? 1 : 1 + random.nextInt(size - 1)); k++) {
            int[] form = form(2 + random.nextInt(size - 1));
            sum.addProduct(1 + random.nextInt(3), form, form);
        }
        for (int j = 0; shape == Shape.GROWTH && j < size; j++) {
            sum.addProduct(1 + random.nextInt(3), unit(j, 0), unit(j, 0));
        }
        return sum;
    }

    private void addShape() {
        Function row = new Function(new int[size + 1]);
        for (int j = 0; j < size; j++) {
            if (shape == Shape.BALL) {
                int[] distance = unit(j, random.nextInt(5) - 2);
                row.addProduct(1, distance, distance);
            } else {
                row.linear[j] = 1 + random.nextInt(3);
            }
        }
        row.upper = row.valueAt(planted) + 1 + random.nextInt(8);
        if (shape == Shape.BALL || shape == Shape.SIMPLEX) {
            rows.add(row);
        }
    }

    private void addContradiction() {
        int[] form = form(size);
        Function above = new Function(form);
        Function below = new Function(form);
        above.lower = above.valueAt(planted) + 1;
        below.upper = above.lower - 1;
        rows.addAll(List.of(above, below));
    }

    private Function function(int products) {
        Function sum = new Function(form(size));
        for (int k = 0; k < products; k++) {
            int[] left = form(1 + random.nextInt(2));
            sum.addProduct(nonZero(), left, random.nextBoolean() ? left : form(1 + random.nextInt(2)));
        }
        return sum;
    }

    private int[] form(int terms) {
        int[] form = new int[size + 1];
        int first = random.nextInt(size);
        for (int k = 0; k < terms; k++) {
            form[(first + k) % size] = nonZero();
        }
        form[size] = random.nextBoolean() ? 0 : nonZero();
        return form;
    }

    private int[] unit(int variable, int constant) {
        int[] form = new int[size + 1];
        form[variable] = 1;
        form[size] = constant;
        return form;
    }

    private int nonZero() {
        return (1 + random.nextInt(3)) * (random.nextBoolean() ? 1 : -1);
    }

    private static double valueAt(int[] form, double[] x) {
        double sum = form[x.length];
        for (int j = 0; j < x.length; j++) {
            sum += form[j] * x[j];
        }
        return sum;
    }

    /** The worst miss of a bound, a row or an integer. */
    double violation(double[] x) {
        double worst = 0;
        for (int j = 0; j < size; j++) {
            worst = Math.max(worst, Math.max(lower[j] - x[j], x[j] - upper[j]));
            worst = Math.max(worst, integer[j] ? Math.abs(x[j] - Math.rint(x[j])) : 0);
        }
        for (Function row : rows) {
            worst = Math.max(worst, Math.max(row.lower - row.valueAt(x), row.valueAt(x) - row.upper));
        }
        return worst;
    }
}
