package org.ossbba.spatial.cuts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ossbba.engine.problem.Constraint;
import org.ossbba.engine.run.Run;
import org.ossbba.engine.technique.Node;
import org.ossbba.engine.technique.Schedule;
import org.ossbba.engine.technique.Separator;
import org.ossbba.spatial.formulation.Columns;
import org.ossbba.spatial.formulation.Formulation;
import org.ossbba.spatial.formulation.LinearRow;
import org.ossbba.spatial.relaxation.Cut;
import org.ossbba.spatial.relaxation.CutBuffer;

/** The reformulation-linearisation technique: a linear inequality times a bound, where that needs no new product. */
public final class RltSeparator extends Separator {
    private static final int MOST_ENTRIES = 200_000;

    private final Columns columns;
    private final CutSelector selector;
    private final List<Cut> rowProducts = new ArrayList<>();
    private long entries;

    /** The slack of a linear row times the distance to a bound is not negative. */
    private record RowProduct(LinearRow row, boolean rowUpper, int variable, boolean variableUpper) implements Cut {
        @Override
        public void write(CutBuffer buffer) {
            double sign = rowUpper == variableUpper ? 1 : -1;
            double end = buffer.end(variable, variableUpper);
            double side = rowUpper ? row.upper : row.lower;
            for (int k = 0; k < row.size(); k++) {
                buffer.addProduct(sign * row.coefficients[k], row.columns[k], 0, variable, end);
            }
            buffer.add(-sign, side, variable);
            buffer.addConstant(sign * side, end);
        }
    }

    public RltSeparator(Formulation formulation, CutSelector selector, Run run) {
        super("rlt", new Schedule.WhilePaying(), run);
        this.selector = selector;
        columns = formulation.columns;
        int[] present = new int[columns.variables];
        for (int i = 0; i < formulation.problem.rows().size() && entries < MOST_ENTRIES; i++) {
            Constraint row = formulation.problem.rows().get(i);
            if (row.body().isLinear() && !row.isEquality()) {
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
                        rowProducts.add(new RowProduct(row, k < 2, j, k % 2 == 0));
                        entries += row.size();
                    }
                }
                present[j] = 0;
            }
        }
    }

    @Override
    protected int findCuts(Node node) {
        int found = 0;
        for (Cut cut : rowProducts) {
            found += selector.consider(cut, CutSelector.LEAST_DEPTH);
        }
        return found;
    }
}
