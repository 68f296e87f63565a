package org.ossbba.engine.presolve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.ossbba.engine.algebra.Kernels;
import org.ossbba.engine.problem.Constraint;
import org.ossbba.engine.problem.Problem;
import org.ossbba.spi.Linear;
import org.ossbba.spi.Product;
import org.ossbba.spi.Quadratic;
import org.ossbba.spi.exact.Sum;

/**
 * A change of variables that makes one of them, the pivot, move along a given direction. Terms that cancel along it then
 * do so once, here, with no digits lost. Whole numbers map to whole numbers both ways.
 */
final class Shear implements Step {
    static final String ASSUMPTION = "Coefficients that cancel but for their rounding were taken to cancel exactly.";

    /** The share of their size by which rounded coefficients can fail to cancel. */
    private static final double ROUNDED_SLOPE = 2e-15;

    private static final double ROUNDED_CURVATURE = 8e-16;
    /** The same for a direction that is not whole, and so carries the error of its elimination. */
    private static final double ROUNDED_DIRECTION = 5e-14;

    private final int[] variables;
    /** The old variables are this times the new ones. */
    private final double[][] matrix;

    private final double[][] inverse;
    private final int pivot;
    private final boolean wholeDirection;
    private final Flatness flatness;
    private final Problem problem;
    private boolean droppedNoise;

    /** How well the terms cancel along the direction, the direction's own rounding aside. */
    enum Flatness {
        EXACTLY,
        BUT_FOR_ROUNDING,
        /** What is left is real, however small: it can be all that tells a parabola over dates from a line. */
        NEARLY
    }

    /** A coefficient being collected, and the part of its terms' size that rounding may have touched. */
    private static final class Coefficient {
        final Sum sum = new Sum();
        double rounded;
    }

    /**
     * Changes the problem's variables.
     *
     * @param direction its entries for integer variables are whole and share no divisor; else its last entry leads
     */
    Shear(Problem given, Linear direction, Flatness flatness) {
        this.flatness = flatness;
        int size = direction.size();
        variables = new int[size];
        matrix = new double[size][size];
        inverse = new double[size][size];
        double[] steps = new double[size];
        for (int k = 0; k < size; k++) {
            variables[k] = direction.variable(k);
            steps[k] = direction.coefficient(k);
            matrix[k][k] = 1;
            inverse[k][k] = 1;
        }
        int lead = eliminate(steps, given.integer());
        pivot = variables[lead];
        boolean whole = true;
        for (double[] row : matrix) {
            whole &= row[lead] == Math.rint(row[lead]);
        }
        wholeDirection = whole;
        problem = changed(given);
    }

    /** Euclid's algorithm on the integers' steps, and then one subtraction for each other. Returns the pivot's place. */
    private int eliminate(double[] steps, boolean[] integer) {
        int lead = -1;
        for (boolean more = true; more; ) {
            more = false;
            for (int k = 0; k < steps.length; k++) {
                if (integer[variables[k]] && steps[k] != 0) {
                    lead = lead < 0 || steps[lead] == 0 || Math.abs(steps[k]) < Math.abs(steps[lead]) ? k : lead;
                }
            }
            for (int k = 0; k < steps.length; k++) {
                if (integer[variables[k]] && steps[k] != 0 && k != lead) {
                    subtract(k, Math.rint(steps[k] / steps[lead]), lead, steps);
                    more = true;
                }
            }
        }
        if (lead < 0) {
            lead = steps.length - 1;
            matrix[lead][lead] = steps[lead];
            inverse[lead][lead] = 1 / steps[lead];
            steps[lead] = 1;
        }
        for (int k = 0; k < steps.length; k++) {
            if (k != lead && steps[k] != 0) {
                subtract(k, steps[k] / steps[lead], lead, steps);
            }
        }
        return lead;
    }

    /** Puts u[k] + multiple * u[lead] in place of u[k]. */
    private void subtract(int k, double multiple, int lead, double[] steps) {
        for (double[] row : matrix) {
            row[lead] += multiple * row[k];
        }
        Kernels.add(inverse[k], -multiple, inverse[lead], 0, steps.length);
        steps[k] -= multiple * steps[lead];
    }

    private Problem changed(Problem given) {
        List<Constraint> rows = new ArrayList<>();
        for (Constraint row : given.rows()) {
            rows.add(row.withBody(changed(row.body())));
        }
        double[] lower = given.lower().clone();
        double[] upper = given.upper().clone();
        for (int j : variables) {
            Linear image = imageOf(j);
            if (image.size() > 1 || image.variable(0) != j || image.coefficient(0) != 1) {
                rows.add(new Constraint(
                        "the bounds of " + given.names().get(j), lower[j], image.toQuadratic(), upper[j]));
                lower[j] = Double.NEGATIVE_INFINITY;
                upper[j] = Double.POSITIVE_INFINITY;
            }
        }
        return given.withRows(rows).withObjective(changed(given.objective())).withBounds(lower, upper);
    }

    private Linear imageOf(int variable) {
        int place = Arrays.binarySearch(variables, variable);
        Linear.Builder image = Linear.builder().add(place < 0 ? 1 : 0, variable);
        for (int k = 0; k < variables.length && place >= 0; k++) {
            image.add(matrix[place][k], variables[k]);
        }
        return image.build();
    }

    private boolean moves(int variable) {
        return Arrays.binarySearch(variables, variable) >= 0;
    }

    private Quadratic changed(Quadratic function) {
        Quadratic.Builder sum = Quadratic.builder();
        Map<Long, Coefficient> moved = new TreeMap<>();
        for (int k = 0; k < function.size(); k++) {
            if (moves(function.first(k)) || moves(function.second(k))) {
                collect(moved, function.coefficient(k), imageOf(function.first(k)), imageOf(function.second(k)));
            } else {
                sum.add(function.coefficient(k), function.first(k), function.second(k));
            }
        }
        // Beside real curvature, small terms are no noise: they place the minimum.
        Coefficient square = moved.get(pair(pivot, pivot));
        boolean flat = square == null
                || isNoise(square, ROUNDED_CURVATURE, wholeDirection ? 0 : ROUNDED_DIRECTION * ROUNDED_DIRECTION);
        for (Map.Entry<Long, Coefficient> term : moved.entrySet()) {
            int first = (int) (term.getKey() >>> Integer.SIZE);
            int second = term.getKey().intValue();
            sum.add(valueOf(term.getValue(), flat && (first == pivot || second == pivot)), first, second);
        }
        sum.add(1, changed(function.linear(), flat));
        for (Product product : function.products()) {
            sum.add(product.coefficient(), changed(product.left(), true), changed(product.right(), true));
        }
        return sum.build().asWritten();
    }

    private Linear changed(Linear form, boolean dropNoise) {
        Linear.Builder sum = Linear.builder().constant(form.constant());
        Map<Long, Coefficient> moved = new TreeMap<>();
        for (int k = 0; k < form.size(); k++) {
            if (moves(form.variable(k))) {
                Linear image = imageOf(form.variable(k));
                for (int t = 0; t < image.size(); t++) {
                    add(moved, image.variable(t), form.coefficient(k), image.coefficient(t), 1);
                }
            } else {
                sum.add(form.coefficient(k), form.variable(k));
            }
        }
        for (Map.Entry<Long, Coefficient> term : moved.entrySet()) {
            int variable = term.getKey().intValue();
            sum.add(valueOf(term.getValue(), dropNoise && variable == pivot), variable);
        }
        return sum.build();
    }

    private static void collect(Map<Long, Coefficient> terms, double coefficient, Linear left, Linear right) {
        for (int i = 0; i < left.size(); i++) {
            for (int j = 0; j < right.size(); j++) {
                add(
                        terms,
                        pair(left.variable(i), right.variable(j)),
                        coefficient,
                        left.coefficient(i),
                        right.coefficient(j));
            }
        }
    }

    private static long pair(int i, int j) {
        return (long) Math.min(i, j) << Integer.SIZE | Math.max(i, j);
    }

    private static void add(Map<Long, Coefficient> terms, long key, double coefficient, double left, double right) {
        terms.putIfAbsent(key, new Coefficient());
        Coefficient term = Objects.requireNonNull(terms.get(key));
        term.sum.add(coefficient, left, right);
        // Whole numbers that a double holds exactly were hardly rounded.
        boolean exact = coefficient == Math.rint(coefficient) && Math.abs(coefficient) < 0x1p53;
        term.rounded += exact ? 0 : Math.abs(coefficient * left * right);
    }

    private double valueOf(Coefficient term, boolean dropNoise) {
        boolean noise = dropNoise
                && flatness != Flatness.NEARLY
                && isNoise(term, ROUNDED_SLOPE, wholeDirection ? 0 : ROUNDED_DIRECTION);
        droppedNoise |= noise && flatness != Flatness.EXACTLY && term.sum.value() != 0;
        return noise ? 0 : term.sum.value();
    }

    private static boolean isNoise(Coefficient term, double shareOfRounded, double shareOfAll) {
        return Math.abs(term.sum.value()) <= shareOfRounded * term.rounded + shareOfAll * term.sum.magnitude();
    }

    int pivot() {
        return pivot;
    }

    /** Whether the result rests on {@link #ASSUMPTION}. */
    boolean droppedNoise() {
        return droppedNoise;
    }

    @Override
    public Problem problem() {
        return problem;
    }

    @Override
    public double[] restore(double[] point) {
        return times(matrix, point);
    }

    @Override
    public double[] restoreRay(double[] point, double[] ray) {
        return times(matrix, ray);
    }

    @Override
    public double[] reduce(double[] point) {
        return times(inverse, point);
    }

    private double[] times(double[][] map, double[] point) {
        double[] image = point.clone();
        for (int i = 0; i < variables.length; i++) {
            Sum sum = new Sum();
            for (int k = 0; k < variables.length; k++) {
                sum.add(map[i][k], point[variables[k]]);
            }
            image[variables[i]] = sum.value();
        }
        return image;
    }
}
