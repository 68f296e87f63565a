package org.ossbba.expressions.answer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.ossbba.expressions.tree.Statement;
import org.ossbba.spi.Linear;
import org.ossbba.spi.Row;
import org.ossbba.spi.Variable;
import org.ossbba.spi.exact.Gradient;

/** Rewritten rows can magnify their small misses. Newton steps on the author's own rows take those out. */
final class Repair {
    private static final int MOST_STEPS = 6;

    private Repair() {}

    /** Returns the given point if it is feasible, or if no nearby one is found. */
    static Candidate of(Statement statement, double[] values, double tolerance) {
        Candidate given = new Candidate(statement, values, tolerance);
        Candidate point = given;
        BitSet held = new BitSet();
        for (int step = 0; step < MOST_STEPS && !point.fault.isEmpty(); step++) {
            double[] next = stepFrom(point, held);
            if (Arrays.equals(next, point.values) || !Arrays.stream(next).allMatch(Double::isFinite)) {
                break;
            }
            point = new Candidate(statement, next, tolerance);
        }
        return point.fault.isEmpty() ? point : given;
    }

    /** @param held the rows that were missed at an earlier step, and stay at their sides */
    private static double[] stepFrom(Candidate point, BitSet held) {
        double[] x = point.values;
        List<Variable> variables = point.tangents.variables();
        List<Linear> equations = new ArrayList<>();
        for (Row row : point.tangents.rows()) {
            double value = row.body().valueAt(x);
            double miss = value - Math.max(row.lower(), Math.min(row.upper(), value));
            held.set(row.index(), held.get(row.index()) || miss != 0 || row.lower() == row.upper());
            Linear gradient = held.get(row.index()) ? Gradient.at(row.body(), x) : Linear.of(0);
            Linear.Builder equation = Linear.builder().constant(miss);
            double norm = 0;
            for (int k = 0; k < gradient.size(); k++) {
                Variable variable = variables.get(gradient.variable(k));
                double at = x[variable.index()];
                if (!variable.isInteger() && variable.lower() < at && at < variable.upper()) {
                    equation.add(gradient.coefficient(k), variable.index());
                    norm = Math.hypot(norm, gradient.coefficient(k));
                }
            }
            if (norm > 0) {
                equations.add(equation.build().times(1 / norm));
            }
        }
        double[] step = LeastSquares.solve(equations, x.length);
        return variables.stream()
                .mapToDouble(v -> Math.max(v.lower(), Math.min(v.upper(), x[v.index()] + step[v.index()])))
                .toArray();
    }
}
