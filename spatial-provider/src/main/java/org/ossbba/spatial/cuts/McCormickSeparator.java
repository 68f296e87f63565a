package org.ossbba.spatial.cuts;

import org.ossbba.engine.technique.Node;
import org.ossbba.engine.technique.Schedule;
import org.ossbba.spatial.relaxation.McCormick;

/** Separates the envelopes of products: McCormick's inequalities, and the secants and tangents of squares. */
public final class McCormickSeparator extends LinearSeparator {

    public McCormickSeparator(CutSelector selector) {
        super("mccormick", Schedule.Fixed.ALWAYS, selector);
    }

    @Override
    protected int findCuts(Node node) {
        int found = 0;
        for (int c = columns.variables; c < columns.size(); c++) {
            double excess = point[c] - columns.productAt(c, point);
            int i = columns.first[c];
            int j = columns.second[c];
            if (i == j && formulation.heldUp[c]) {
                found += considerTangent(i, c);
            }
            if (Math.abs(excess) < 1e-9) {
                continue;
            }
            if (excess > 0 ? formulation.heldDown[c] : formulation.heldUp[c] && i != j) {
                double fromLower = (point[i] - relaxation.lower[i]) * distance(j, excess > 0);
                double fromUpper = (relaxation.upper[i] - point[i]) * distance(j, excess < 0);
                boolean upper = fromUpper < fromLower || Double.isNaN(fromLower);
                if ((upper ? fromUpper : fromLower) < Math.abs(excess) - 1e-9) {
                    found += selector.consider(new McCormick(i, upper, j, upper != excess > 0), 0);
                }
            }
        }
        relaxation.count(20L * columns.size());
        return found;
    }

    private double distance(int j, boolean toUpper) {
        return toUpper ? relaxation.upper[j] - point[j] : point[j] - relaxation.lower[j];
    }

    private int considerTangent(int j, int column) {
        double x = point[j];
        double a = formulation.integer[j] ? Math.floor(x) : x;
        double b = formulation.integer[j] ? a + 1 : x;
        boolean violated = x * x - (x - a) * (x - b) - point[column] > 1e-9 + 1e-13 * x * x;
        return violated ? selector.consider(new Tangent(j, a, b), 0) : 0;
    }
}
