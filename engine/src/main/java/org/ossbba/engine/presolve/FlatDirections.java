package org.ossbba.engine.presolve;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.ossbba.engine.algebra.Kernels;
import org.ossbba.engine.problem.Constraint;
import org.ossbba.engine.problem.Functions;
import org.ossbba.engine.problem.Problem;
import org.ossbba.spi.Linear;
import org.ossbba.spi.Product;
import org.ossbba.spi.Quadratic;
import org.ossbba.spi.exact.Gradient;
import org.ossbba.spi.exact.NotExact;
import org.ossbba.spi.exact.WholeVector;

/**
 * Finds directions, among variables with no useful bounds, along which the quadratic terms hardly change. A split variable
 * p - q has one, and so has a regression on dates. Along it the terms are huge and cancel, and no secant exists.
 */
final class FlatDirections {
    /** The elimination is dense, and each direction costs a pass over the problem. */
    private static final int MOST_VARIABLES = 40;

    private static final int MOST_FORMS = 20_000;
    /** A column is dependent if less than this share of it is left by the others. */
    private static final double DEPENDENT = 1e-4;

    private static final double NEARLY_PARALLEL = 1e-6;
    private static final double ROUNDING = 1e-13;
    private static final double PARALLEL = 1e-14;
    private static final double NEGLIGIBLE = 1e-11;
    private static final int MOST_MULTIPLES = 10_000;

    /** Which linear forms a direction has to leave alone. */
    enum Scope {
        /** All of them, the linear terms too, with two variables alone. This undoes split variables before they mix. */
        PAIRS,
        /** The rows alone, with two variables whose columns are nearly but not quite parallel, as in a trend over dates. */
        NEAR_PAIRS,
        /** The factors of all quadratic terms. */
        PRODUCTS,
        /** Those of terms in two wide variables. A product with a bounded variable can be relaxed as it is. */
        WIDE_PRODUCTS
    }

    private final Problem problem;
    private final boolean[] wide;
    private final double[] units;
    private final Scope scope;
    private final List<Linear> forms = new ArrayList<>();
    /** What was left of the last column that was looked at. */
    private double left;

    private final BitSet inProducts = new BitSet();
    private final List<Linear> factors = new ArrayList<>();

    private FlatDirections(Problem problem, boolean[] wide, double[] units, Scope scope) {
        this.problem = problem;
        this.wide = wide;
        this.units = units;
        this.scope = scope;
    }

    static boolean exist(Problem problem, boolean[] wide, double[] units, Scope scope) {
        return new FlatDirections(problem, wide, units, scope).find() != null;
    }

    /** A shear for each direction, each of the problem that the one before leaves. */
    static List<Shear> shears(Problem given, boolean[] wide, double[] units, Scope scope) {
        List<Shear> shears = new ArrayList<>();
        Problem problem = given;
        while (shears.size() < MOST_VARIABLES) {
            FlatDirections search = new FlatDirections(problem, wide, units, scope);
            Linear direction = search.find();
            if (direction == null) {
                break;
            }
            shears.add(new Shear(problem, direction, search.flatnessOf(direction)));
            problem = shears.get(shears.size() - 1).problem();
        }
        return shears;
    }

    private @Nullable Linear find() {
        if (scope == Scope.NEAR_PAIRS) {
            addLinearRows();
        }
        for (Quadratic function : scope == Scope.NEAR_PAIRS ? List.<Quadratic>of() : Functions.of(problem)) {
            addForms(function);
        }
        List<Integer> columns = columns();
        if (columns.size() < 2 || columns.size() > MOST_VARIABLES || forms.size() > MOST_FORMS) {
            return null;
        }
        return inPairs() ? amongPairs(columns) : among(columns, DEPENDENT);
    }

    private boolean inPairs() {
        return scope == Scope.PAIRS || scope == Scope.NEAR_PAIRS;
    }

    private Shear.Flatness flatnessOf(Linear direction) {
        if (left <= ROUNDING && isExact(direction, withOthersThatCancel(direction))) {
            return Shear.Flatness.EXACTLY;
        }
        // Only multiplying out rounds a form so much that its remainder means nothing.
        return left > ROUNDING || !isExact(direction, factors)
                ? Shear.Flatness.NEARLY
                : Shear.Flatness.BUT_FOR_ROUNDING;
    }

    /** A shear drops the noise of every form that cancels along its direction, and not only of those in this scope. */
    private List<Linear> withOthersThatCancel(Linear direction) {
        double[] steps = new double[problem.size()];
        for (int k = 0; k < direction.size(); k++) {
            steps[direction.variable(k)] = direction.coefficient(k);
        }
        List<Linear> all = new ArrayList<>(forms);
        for (Quadratic function : Functions.of(problem)) {
            for (Linear form : Gradient.forms(function)) {
                if (WholeVector.nearlyVanishes(form, steps)) {
                    all.add(form);
                }
            }
        }
        return all;
    }

    /** Whether the direction is only the rounding of one along which those forms vanish exactly. */
    private boolean isExact(Linear direction, List<Linear> among) {
        double[] rounded = new double[problem.size()];
        for (int k = 0; k < direction.size(); k++) {
            rounded[direction.variable(k)] = direction.coefficient(k) / units[direction.variable(k)];
        }
        List<Linear> scaled = new ArrayList<>();
        for (Linear form : among) {
            Linear.Builder inUnits = Linear.builder();
            for (int k = 0; k < form.size(); k++) {
                inUnits.add(form.coefficient(k) * units[form.variable(k)], form.variable(k));
            }
            scaled.add(inUnits.build());
        }
        try {
            BigInteger[] whole = WholeVector.near(rounded, scaled);
            boolean exact = true;
            for (int k = 0; k < direction.size(); k++) {
                exact &= whole[direction.variable(k)].signum() != 0;
            }
            for (Linear form : scaled) {
                exact &= WholeVector.dot(form, whole).signum() == 0;
            }
            return exact;
        } catch (NotExact tooLarge) {
            return false;
        }
    }

    private @Nullable Linear amongPairs(List<Integer> columns) {
        double[][] matrix = normalised(columns, new double[columns.size()]);
        for (int k = 0; k < matrix.length; k++) {
            for (int other = 0; other < k; other++) {
                if (Math.abs(Kernels.dot(matrix[other], matrix[k], forms.size())) > 1 - NEGLIGIBLE) {
                    List<Integer> pair = List.of(columns.get(other), columns.get(k));
                    Linear parallel = among(pair, PARALLEL);
                    Linear direction =
                            scope == Scope.PAIRS ? parallel : parallel == null ? among(pair, NEARLY_PARALLEL) : null;
                    if (direction != null) {
                        return direction;
                    }
                }
            }
        }
        return null;
    }

    /** The first direction in which less than that share of a column is left by those before it. */
    private @Nullable Linear among(List<Integer> columns, double share) {
        double[] norms = new double[columns.size()];
        double[][] matrix = normalised(columns, norms);
        // Each vector is followed by the combination of the columns that gives it.
        int length = forms.size();
        double[][] basis = new double[matrix.length][];
        int rank = 0;
        for (int k = 0; k < matrix.length; k++) {
            double[] vector = Arrays.copyOf(matrix[k], length + matrix.length);
            vector[length + k] = 1;
            left = Kernels.orthogonalise(vector, basis, rank, length, new double[rank]);
            if (left > share) {
                Kernels.scale(vector, 1 / left, vector.length);
                basis[rank++] = vector;
            } else {
                Linear direction = direction(columns, Arrays.copyOfRange(vector, length, vector.length), norms, k);
                if (direction != null) {
                    return direction;
                }
            }
        }
        return null;
    }

    /** A variable of a product is left out, since an inexact direction would blur that product's curvature. */
    private void addLinearRows() {
        for (Quadratic function : Functions.of(problem)) {
            for (int k = 0; k < function.size(); k++) {
                inProducts.set(function.first(k));
                inProducts.set(function.second(k));
            }
            for (Product product : function.products()) {
                for (Linear factor : List.of(product.left(), product.right())) {
                    for (int k = 0; k < factor.size(); k++) {
                        inProducts.set(factor.variable(k));
                    }
                }
            }
        }
        for (Constraint row : problem.rows()) {
            if (hasWide(row.body().linear())) {
                forms.add(row.body().linear());
            }
        }
    }

    private void addForms(Quadratic function) {
        Map<Integer, Linear.Builder> derivatives = new TreeMap<>();
        for (int k = 0; k < 2 * function.size(); k++) {
            int i = k % 2 == 0 ? function.first(k / 2) : function.second(k / 2);
            int j = k % 2 == 0 ? function.second(k / 2) : function.first(k / 2);
            if (wide[j] && (scope != Scope.WIDE_PRODUCTS || wide[i])) {
                derivatives.putIfAbsent(i, Linear.builder());
                Objects.requireNonNull(derivatives.get(i)).add(function.coefficient(k / 2), j);
            }
        }
        for (Linear.Builder derivative : derivatives.values()) {
            forms.add(derivative.build());
        }
        for (Product product : function.products()) {
            boolean first = hasWide(product.left());
            boolean second = hasWide(product.right());
            if (scope == Scope.WIDE_PRODUCTS ? first && second : first || second) {
                forms.addAll(List.of(product.left(), product.right()));
                factors.addAll(List.of(product.left(), product.right()));
            }
        }
        if (scope == Scope.PAIRS && hasWide(function.linear())) {
            forms.add(function.linear());
        }
    }

    private boolean hasWide(Linear factor) {
        boolean any = false;
        for (int k = 0; k < factor.size(); k++) {
            any |= wide[factor.variable(k)];
        }
        return any;
    }

    /** Integers come last, so that a direction moves an integer only if it has to. */
    private List<Integer> columns() {
        BitSet seen = new BitSet();
        BitSet used = new BitSet();
        for (Linear form : forms) {
            for (int k = 0; k < form.size(); k++) {
                int j = form.variable(k);
                // A column of one entry is never nearly parallel to another, and a regression has one for each
                // residual.
                used.set(j, wide[j] && !inProducts.get(j) && (seen.get(j) || scope != Scope.NEAR_PAIRS));
                seen.set(j);
            }
        }
        List<Integer> columns = new ArrayList<>();
        for (boolean integers : new boolean[] {false, true}) {
            for (int j = used.nextSetBit(0); j >= 0; j = used.nextSetBit(j + 1)) {
                if (problem.integer()[j] == integers) {
                    columns.add(j);
                }
            }
        }
        return columns;
    }

    /** The forms by columns, each form scaled to a largest entry of 1 and then each column to length 1. */
    private double[][] normalised(List<Integer> columns, double[] norms) {
        double[][] matrix = new double[columns.size()][forms.size()];
        for (int i = 0; i < forms.size(); i++) {
            Linear form = forms.get(i);
            double largest = Double.MIN_NORMAL;
            for (int k = 0; k < form.size(); k++) {
                int column = wide[form.variable(k)] ? columns.indexOf(form.variable(k)) : -1;
                if (column >= 0) {
                    matrix[column][i] = form.coefficient(k) * units[form.variable(k)];
                    largest = Math.max(largest, Math.abs(matrix[column][i]));
                }
            }
            for (double[] column : matrix) {
                column[i] = Math.scalb(column[i], -Math.getExponent(largest));
            }
        }
        for (int k = 0; k < matrix.length; k++) {
            double length = Math.max(Double.MIN_NORMAL, Math.sqrt(Kernels.dot(matrix[k], matrix[k], forms.size())));
            Kernels.scale(matrix[k], 1 / length, forms.size());
            norms[k] = length / units[columns.get(k)];
        }
        return matrix;
    }

    /** In whole numbers if a small multiple is, so that terms cancel exactly. Null if the integers cannot follow it. */
    private @Nullable Linear direction(List<Integer> columns, double[] combination, double[] norms, int last) {
        double[] steps = new double[last + 1];
        for (int k = 0; k <= last; k++) {
            steps[k] = Math.abs(combination[k]) < NEGLIGIBLE ? 0 : combination[k] / norms[k] * norms[last];
        }
        steps[last] = 1;
        for (boolean all : new boolean[] {true, false}) {
            for (int multiple = 1; multiple <= MOST_MULTIPLES; multiple++) {
                boolean whole = true;
                for (int k = 0; k <= last && whole; k++) {
                    whole = !(all || problem.integer()[columns.get(k)]) || isWhole(multiple * steps[k]);
                }
                if (whole) {
                    Linear.Builder direction = Linear.builder();
                    for (int k = 0; k <= last; k++) {
                        double step = multiple * steps[k];
                        direction.add(isWhole(step) ? Math.rint(step) : step, columns.get(k));
                    }
                    Linear built = direction.build();
                    return built.size() > 1 && Double.isFinite(Kernels.largest(steps, steps.length)) ? built : null;
                }
            }
        }
        return null;
    }

    private static boolean isWhole(double value) {
        return Math.abs(value - Math.rint(value)) <= 1e-14 * Math.abs(value) && Math.abs(value) < 1e10;
    }
}
