package org.ossbba.spatial.cuts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.ossbba.engine.lp.SimplexSolver;
import org.ossbba.engine.problem.Constraint;
import org.ossbba.spatial.formulation.Columns;
import org.ossbba.spatial.formulation.Formulation;
import org.ossbba.spatial.formulation.LinearRow;
import org.ossbba.spatial.relaxation.Cut;
import org.ossbba.spatial.relaxation.CutBuffer;
import org.ossbba.spatial.relaxation.LinearRelaxation;

/** Finds the cuts that the relaxation's point violates. One per thread. */
public final class CutSelector {
    /** The least violation of a cut that is not needed for convergence, as a share of its range over the box. */
    private static final double LEAST_DEPTH = 1e-4;

    private static final int MOST_ROW_PRODUCT_ENTRIES = 200_000;

    private final Formulation formulation;
    private final Columns columns;
    private final LinearRelaxation relaxation;
    private final double[] point;
    private final List<Cut> rowProducts = new ArrayList<>();
    private final List<ConeRow> cones = new ArrayList<>();
    private final OddCycleSeparator cycles;
    private final GomorySeparator rounding;
    private final List<Found> found = new ArrayList<>();

    private long entries;

    private record Found(Cut cut, double depth) implements Comparable<Found> {
        @Override
        public int compareTo(Found other) {
            return Double.compare(other.depth, depth);
        }
    }

    public CutSelector(Formulation formulation, LinearRelaxation relaxation) {
        this.formulation = formulation;
        this.relaxation = relaxation;
        columns = formulation.columns;
        point = relaxation.point;
        cycles = new OddCycleSeparator(columns, relaxation);
        rounding = new GomorySeparator(formulation, relaxation);
        int[] present = new int[columns.variables];
        for (int i = 0; i < formulation.problem.rows().size(); i++) {
            Constraint row = formulation.problem.rows().get(i);
            ConeRow cone = ConeRow.of(row);
            if (cone != null) {
                cones.add(cone);
            } else if (row.body().isLinear() && !row.isEquality() && entries < MOST_ROW_PRODUCT_ENTRIES) {
                listProductsOf(formulation.rows.get(i), present);
            }
        }
    }

    private void listProductsOf(LinearRow row, int[] present) {
        for (int i : row.columns) {
            for (int j : columns.partners[i]) {
                present[j]++;
            }
            entries += columns.partners[i].length / 100;
        }
        for (int i : row.columns) {
            for (int j : columns.partners[i]) {
                boolean ownSquare = columns.of(j, j) == j && Arrays.binarySearch(row.columns, j) >= 0;
                for (int k = 0; present[j] > 0 && present[j] + (ownSquare ? 1 : 0) == row.size() && k < 4; k++) {
                    if (Double.isFinite(k < 2 ? row.upper : row.lower)) {
                        rowProducts.add(new Cut.RowProduct(row, k < 2, j, k % 2 == 0));
                        entries += row.size();
                    }
                }
                present[j] = 0;
            }
        }
    }

    /** Adds envelopes, tangents and the cuts of cones: those without which the search would not converge. */
    public int addEstimators() {
        for (int c = columns.variables; c < columns.size(); c++) {
            double excess = point[c] - columns.productAt(c, point);
            int i = columns.first[c];
            int j = columns.second[c];
            if (i == j && formulation.heldUp[c]) {
                considerTangent(i, c);
            }
            if (Math.abs(excess) < 1e-9) {
                continue;
            }
            if (excess > 0 ? formulation.heldDown[c] : formulation.heldUp[c] && i != j) {
                double fromLower = (point[i] - relaxation.lower[i]) * distance(j, excess > 0);
                double fromUpper = (relaxation.upper[i] - point[i]) * distance(j, excess < 0);
                boolean upper = fromUpper < fromLower || Double.isNaN(fromLower);
                if ((upper ? fromUpper : fromLower) < Math.abs(excess) - 1e-9) {
                    consider(new Cut.Envelope(i, upper, j, upper != excess > 0), 0);
                }
            }
        }
        for (ConeRow cone : cones) {
            if (cone.writeTangent(point, relaxation.buffer)) {
                consider(new Cut.Fixed(relaxation.buffer.toRow()), 0);
            }
        }
        relaxation.count(20L * columns.size());
        return addDeepest(Integer.MAX_VALUE);
    }

    private double distance(int j, boolean toUpper) {
        return toUpper ? relaxation.upper[j] - point[j] : point[j] - relaxation.lower[j];
    }

    private void considerTangent(int j, int column) {
        double x = point[j];
        double a = formulation.integer[j] ? Math.floor(x) : x;
        double b = formulation.integer[j] ? a + 1 : x;
        if (x * x - (x - a) * (x - b) - point[column] > 1e-9 + 1e-13 * x * x) {
            consider(new Cut.Tangent(j, a, b), 0);
        }
    }

    /** Adds the cuts that end the ray of an unbounded program. */
    public int addAgainstRay() {
        SimplexSolver program = relaxation.program;
        for (int c = columns.variables; c < columns.size(); c++) {
            int i = columns.first[c];
            int j = columns.second[c];
            if (i == j && formulation.heldUp[c] && program.ray(j) != 0) {
                double far = Math.max(1 + Math.abs(point[j]), Math.abs(program.ray(c) / program.ray(j)));
                double at = Math.copySign(Math.rint(2 * far), program.ray(j));
                if (far < Cut.LARGEST_BOUND) {
                    found.add(new Found(new Cut.Tangent(j, at, at), 1));
                }
            }
            for (int k = 0; k < 4; k++) {
                Cut envelope = new Cut.Envelope(i, k < 2, j, k % 2 == 0);
                relaxation.write(envelope);
                double slope = 0;
                for (int t = 0; t < relaxation.buffer.size; t++) {
                    slope += relaxation.buffer.coefficients[t] * program.ray(relaxation.buffer.indices[t]);
                }
                if (slope < -1e-9) {
                    found.add(new Found(envelope, 1));
                }
            }
        }
        return addDeepest(Integer.MAX_VALUE);
    }

    /** Adds the deepest of the cuts that only strengthen: products of rows, odd cycles and rounding cuts. */
    public int addStrengthening(boolean withRounding) {
        if (withRounding) {
            for (Cut cut : rounding.find()) {
                consider(cut, LEAST_DEPTH);
            }
        }
        for (Cut cut : rowProducts) {
            consider(cut, LEAST_DEPTH);
        }
        for (Cut cut : cycles.find()) {
            consider(cut, LEAST_DEPTH);
        }
        return addDeepest(20 + 2 * columns.variables);
    }

    private void consider(Cut cut, double leastDepth) {
        relaxation.write(cut);
        CutBuffer buffer = relaxation.buffer;
        double violation = buffer.violation(point);
        if (violation <= 2e-8) {
            return;
        }
        double squares = 0;
        for (int k = 0; k < buffer.size; k++) {
            int c = buffer.indices[k];
            double width = Math.min(buffer.upper[c] - buffer.lower[c], 10 * (1 + Math.abs(point[c])));
            squares += buffer.coefficients[k] * buffer.coefficients[k] * width * width;
        }
        double depth = violation / Math.sqrt(squares);
        if (depth > leastDepth) {
            found.add(new Found(cut, depth));
        }
    }

    private int addDeepest(int most) {
        if (found.size() > most) {
            Collections.sort(found);
        }
        int count = Math.min(most, found.size());
        for (int k = 0; k < count; k++) {
            relaxation.add(found.get(k).cut);
        }
        found.clear();
        return count;
    }
}
