package org.ossbba.engine.driver;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ossbba.engine.algebra.Kernels;
import org.ossbba.engine.algebra.SparseRow;
import org.ossbba.engine.lp.LpStatus;
import org.ossbba.engine.lp.SimplexSolver;
import org.ossbba.engine.problem.Problem;
import org.ossbba.engine.run.Run;
import org.ossbba.spi.Linear;
import org.ossbba.spi.Model;
import org.ossbba.spi.Product;
import org.ossbba.spi.Quadratic;
import org.ossbba.spi.Row;
import org.ossbba.spi.Solution;
import org.ossbba.spi.Variable;
import org.ossbba.spi.exact.Gradient;

/** The multipliers of a point, fitted on the user's model, so that they owe nothing to presolve or to the method. */
final class MultiplierFit {
    /** The share of a gradient's terms that may stay unexplained. */
    private static final double STATIONARITY = 1e-5;
    /** The same share, for a point that polishing would not improve. */
    private static final double SHARP = 1e-7;
    /** The same again, of each variable's own terms. */
    private static final double MINOR = 1e-5;

    /** A side this close, relative to the terms, counts as tight: interior-point methods stop just short of it. */
    private static final double NEAR = 1e-7;

    private final Run run;
    private final Model model;
    private final double[] point;
    /** The unit of each variable's steps, so that the fit does not depend on the user's. */
    private final double[] sizes;

    /** The largest term of each variable's optimality condition. */
    private final double[] ownScales;

    private final SimplexSolver program;
    private final List<Row> tight = new ArrayList<>();
    private double @Nullable [] duals;
    private boolean sharp;

    MultiplierFit(Run run, double[] point) {
        this.run = run;
        this.point = point;
        model = run.model();
        sizes = new double[point.length];
        for (int j = 0; j < sizes.length; j++) {
            sizes[j] = Math.scalb(1.0, Math.getExponent(run.presolve().sizeOf(j, point[j])));
        }
        program = new SimplexSolver(point.length);
        ownScales = new double[point.length];
        fit();
    }

    /** The rows' multipliers, if the point has them. */
    Optional<double[]> duals() {
        return model.rows().isEmpty() ? Optional.of(new double[0]) : Optional.ofNullable(duals);
    }

    boolean isStationary() {
        return duals != null;
    }

    /** Whether the point is stationary to more digits than multipliers need, in its minor variables too. */
    boolean isSharp() {
        return sharp;
    }

    /**
     * Finds the steepest feasible direction in a box by a linear program. If there is none, that program's multipliers
     * are the point's.
     */
    private void fit() {
        if (point.length == 0) {
            duals = new double[model.rows().size()];
            sharp = true;
        }
        if (point.length == 0 || run.clock().getAsBoolean()) {
            return;
        }
        setBounds();
        Linear gradient = Gradient.at(model.objective(), point);
        double scale = scaleOf(gradient);
        double sign = model.sense().sign();
        for (int k = 0; k < gradient.size(); k++) {
            int j = gradient.variable(k);
            program.setCost(j, sign * gradient.coefficient(k) * sizes[j] / scale);
        }
        for (Row row : model.rows()) {
            addIfTight(row);
        }
        LpStatus status =
                program.solve(Double.POSITIVE_INFINITY, 1000 + 20L * (point.length + tight.size()), run.clock());
        double[] fitted = new double[model.rows().size()];
        for (int i = 0; i < tight.size(); i++) {
            fitted[tight.get(i).index()] = sign * program.multiplier(i) * scale + 0.0;
            for (int k = 0; k < program.rowSize(i); k++) {
                note(program.rowVariable(i, k), scale * program.multiplier(i) * program.rowCoefficient(i, k));
            }
        }
        double worst = 0;
        boolean minorOnesToo = true;
        for (int j = 0; j < point.length; j++) {
            double reducedCost = program.reducedCost(j);
            double descent = -reducedCost * (reducedCost > 0 ? program.lower(j) : program.upper(j));
            worst = Math.max(worst, descent);
            minorOnesToo &= descent <= MINOR * ownScales[j] / scale + Solution.ROUNDING_ALLOWANCE;
        }
        if (status == LpStatus.OPTIMAL
                && worst <= STATIONARITY
                && Double.isFinite(Kernels.largest(fitted, fitted.length))) {
            duals = fitted;
            sharp = worst <= SHARP && minorOnesToo;
        }
    }

    private void setBounds() {
        for (Variable variable : model.variables()) {
            int j = variable.index();
            double near =
                    run.feasibilityTolerance() * Math.min(1, run.presolve().unitOf(j))
                            + NEAR * Math.min(variable.upper() - variable.lower(), sizes[j]);
            program.setBounds(
                    j,
                    variable.isInteger() || point[j] - variable.lower() <= near ? 0 : -1,
                    variable.isInteger() || variable.upper() - point[j] <= near ? 0 : 1);
        }
    }

    /** At an inner minimum the gradient itself is rounding, so it is measured against the curvature too. */
    private double scaleOf(Linear gradient) {
        Quadratic objective = model.objective();
        note(gradient, 1);
        for (int k = 0; k < objective.size(); k += Problem.stride(objective, point.length)) {
            double term = objective.coefficient(k) * sizes[objective.first(k)] * sizes[objective.second(k)];
            note(objective.first(k), term);
            note(objective.second(k), term);
        }
        for (Product product : objective.products()) {
            note(product.left(), product.coefficient() * largestTerm(product.right()));
            note(product.right(), product.coefficient() * largestTerm(product.left()));
        }
        return Math.scalb(1.0, Math.getExponent(Math.max(Double.MIN_NORMAL, Kernels.largest(ownScales, point.length))));
    }

    private void note(Linear form, double factor) {
        for (int k = 0; k < form.size(); k++) {
            note(form.variable(k), factor * form.coefficient(k) * sizes[form.variable(k)]);
        }
    }

    private void note(int variable, double term) {
        ownScales[variable] = Math.max(ownScales[variable], Math.abs(term));
    }

    private double largestTerm(Linear form) {
        double largest = 0;
        for (int k = 0; k < form.size(); k++) {
            largest = Math.max(largest, Math.abs(form.coefficient(k)) * sizes[form.variable(k)]);
        }
        return largest;
    }

    private void addIfTight(Row row) {
        double value = row.body().valueAt(point);
        SparseRow normal = new SparseRow(Gradient.at(row.body(), point));
        double[] coefficients = normal.coefficients().clone();
        double near = run.feasibilityTolerance() * Math.min(1, run.presolve().rowUnit(row.index()));
        double terms = 0;
        for (int k = 0; k < normal.size(); k++) {
            coefficients[k] *= sizes[normal.variables()[k]];
            terms += Math.abs(coefficients[k]);
        }
        // Terms that are large and cancel do not make a slack of 1 small.
        near += Math.min(NEAR * terms, NEAR * Math.abs(value) + 100 * near + Solution.ROUNDING_ALLOWANCE * terms);
        double lower = value - row.lower() <= near ? 0 : Double.NEGATIVE_INFINITY;
        double upper = row.upper() - value <= near ? 0 : Double.POSITIVE_INFINITY;
        if (lower == 0 || upper == 0) {
            program.addRow(lower, upper, normal.variables(), coefficients, normal.size());
            tight.add(row);
        }
    }
}
