package org.ossbba.engine.driver;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ossbba.engine.algebra.Kernels;
import org.ossbba.engine.algebra.SparseRow;
import org.ossbba.engine.lp.LpStatus;
import org.ossbba.engine.lp.SimplexSolver;
import org.ossbba.engine.run.Clock;
import org.ossbba.spi.Linear;
import org.ossbba.spi.Model;
import org.ossbba.spi.Quadratic;
import org.ossbba.spi.Row;
import org.ossbba.spi.Variable;
import org.ossbba.spi.exact.Gradient;

/** The multipliers of a point, fitted on the user's model, so that they owe nothing to presolve or to the method. */
final class Duals {
    /** The share of a gradient's terms that may stay unexplained. */
    private static final double STATIONARITY = 1e-5;

    /** A side this close, relative to the terms, counts as tight: interior-point methods stop just short of it. */
    private static final double NEAR = 1e-7;

    private Duals() {}

    /**
     * Finds the steepest feasible direction in a unit box by a linear program. If there is none, that program's
     * multipliers are the point's.
     */
    static Optional<double[]> at(Model model, double[] point, double tolerance, Clock clock) {
        int size = point.length;
        if (model.rows().isEmpty() || size == 0) {
            return Optional.of(new double[model.rows().size()]);
        }
        if (clock.getAsBoolean()) {
            return Optional.empty();
        }
        double sign = model.sense().sign();
        double largest = Kernels.largest(point, size);
        SimplexSolver program = new SimplexSolver(size);
        for (Variable variable : model.variables()) {
            double value = point[variable.index()];
            double near = tolerance + NEAR * Math.min(variable.upper() - variable.lower(), largest);
            program.setBounds(
                    variable.index(),
                    variable.isInteger() || value - variable.lower() <= near ? 0 : -1,
                    variable.isInteger() || variable.upper() - value <= near ? 0 : 1);
        }
        Linear gradient = Gradient.at(model.objective(), point);
        for (int k = 0; k < gradient.size(); k++) {
            program.setCost(gradient.variable(k), sign * gradient.coefficient(k));
        }
        List<Row> tight = new ArrayList<>();
        for (Row row : model.rows()) {
            double value = row.body().valueAt(point);
            SparseRow normal = new SparseRow(Gradient.at(row.body(), point));
            double near = tolerance;
            for (int k = 0; k < normal.size(); k++) {
                near += NEAR * Math.abs(normal.coefficients()[k] * point[normal.variables()[k]]);
            }
            double lower = value - row.lower() <= near ? 0 : Double.NEGATIVE_INFINITY;
            double upper = row.upper() - value <= near ? 0 : Double.POSITIVE_INFINITY;
            if (lower == 0 || upper == 0) {
                program.addRow(lower, upper, normal.variables(), normal.coefficients(), normal.size());
                tight.add(row);
            }
        }
        LpStatus status = program.solve(Double.POSITIVE_INFINITY, 1000 + 20L * (size + tight.size()), clock);
        if (status != LpStatus.OPTIMAL || !isStationary(program, model.objective(), point)) {
            return Optional.empty();
        }
        double[] duals = new double[model.rows().size()];
        for (int i = 0; i < tight.size(); i++) {
            duals[tight.get(i).index()] = sign * program.multiplier(i) + 0.0;
        }
        return Optional.of(duals);
    }

    private static boolean isStationary(SimplexSolver program, Quadratic objective, double[] point) {
        double scale = 0;
        double worst = 0;
        for (int j = 0; j < program.variables(); j++) {
            double reducedCost = program.reducedCost(j);
            scale = Math.max(scale, Math.abs(program.cost(j)));
            worst = Math.max(worst, -reducedCost * (reducedCost > 0 ? program.lower(j) : program.upper(j)));
        }
        // At an inner minimum the gradient itself is rounding, so measure it against its terms too.
        for (int k = 0; k < objective.size(); k++) {
            scale = Math.max(scale, Math.abs(objective.coefficient(k) * point[objective.second(k)]));
        }
        return worst <= STATIONARITY * scale + 1e-9;
    }
}
