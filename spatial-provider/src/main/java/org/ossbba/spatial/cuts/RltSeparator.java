package org.ossbba.spatial.cuts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ossbba.engine.problem.Constraint;
import org.ossbba.engine.technique.Node;
import org.ossbba.engine.technique.Schedule;
import org.ossbba.spatial.formulation.LinearRow;

/** The reformulation-linearisation technique: a linear row times the distance of a variable to one of its bounds. */
public final class RltSeparator extends LinearSeparator {
    private static final int MOST_ENTRIES = 200_000;

    private final List<Pair> pairs = new ArrayList<>();
    private long entries;

    /** A row and a variable, with the column of each term's product, or -1. */
    private static final class Pair {
        final LinearRow row;
        final int variable;
        final int[] products;

        Pair(LinearRow row, int variable, int[] products) {
            this.row = row;
            this.variable = variable;
            this.products = products;
        }
    }

    public RltSeparator(CutSelector selector) {
        super("rlt", new Schedule.WhilePaying(), selector);
        int[] present = new int[columns.variables];
        // Those that need no estimate are the stronger, so they get the room first.
        for (int pass = 0; pass < 2; pass++) {
            for (int i = 0; i < formulation.problem.rows().size() && entries < MOST_ENTRIES; i++) {
                Constraint row = formulation.problem.rows().get(i);
                if (row.body().isLinear() && (pass == 1 || !row.isEquality())) {
                    listPairsOf(formulation.rows.get(i), pass == 1, present);
                }
            }
        }
    }

    private void listPairsOf(LinearRow row, boolean estimated, int[] present) {
        for (int i : row.columns) {
            for (int j : columns.partners[i]) {
                present[j]++;
            }
            entries += columns.partners[i].length / 100;
        }
        for (int i : row.columns) {
            for (int j : columns.partners[i]) {
                boolean ownSquare = columns.of(j, j) == j && Arrays.binarySearch(row.columns, j) >= 0;
                boolean complete = present[j] + (ownSquare ? 1 : 0) == row.size();
                if (present[j] > 0 && (estimated ? !complete && row.size() <= RowProduct.MOST_TERMS : complete)) {
                    int[] products = new int[row.size()];
                    for (int k = 0; k < products.length; k++) {
                        products[k] = columns.of(row.columns[k], j);
                    }
                    pairs.add(new Pair(row, j, products));
                    entries += 2L * row.size();
                }
                present[j] = 0;
            }
        }
    }

    @Override
    protected int findCuts(Node node) {
        int found = 0;
        for (Pair pair : pairs) {
            double x = point[pair.variable];
            // At a bound the envelopes make all its products exact.
            for (int k = 0; k < 4 && relaxation.lower[pair.variable] < x && x < relaxation.upper[pair.variable]; k++) {
                if (Double.isFinite(k < 2 ? pair.row.upper : pair.row.lower)) {
                    found += consider(pair, k < 2, k % 2 == 0);
                }
            }
        }
        relaxation.count(20L * pairs.size());
        return found;
    }

    /** Takes the nearer estimate of each missing product. */
    private int consider(Pair pair, boolean rowUpper, boolean variableUpper) {
        LinearRow row = pair.row;
        int j = pair.variable;
        double sign = rowUpper == variableUpper ? 1 : -1;
        double end = variableUpper ? relaxation.upper[j] : relaxation.lower[j];
        double value = sign * (row.valueAt(point) - (rowUpper ? row.upper : row.lower)) * (point[j] - end);
        long corners = 0;
        for (int k = 0; k < row.size(); k++) {
            int i = row.columns[k];
            double weight = sign * row.coefficients[k];
            if (pair.products[k] >= 0) {
                value += weight * (point[pair.products[k]] - point[i] * point[j]);
            } else {
                double here = distance(i, variableUpper != weight > 0) * distance(j, variableUpper);
                double there = distance(i, variableUpper == weight > 0) * distance(j, !variableUpper);
                boolean other = there < here || Double.isNaN(here);
                corners |= other ? 1L << k : 0;
                value += Math.abs(weight) * (other ? there : here);
            }
        }
        relaxation.count(30L * row.size());
        return value < -1e-8
                ? selector.consider(new RowProduct(row, rowUpper, j, variableUpper, corners), CutSelector.LEAST_DEPTH)
                : 0;
    }

    private double distance(int j, boolean toUpper) {
        return toUpper ? relaxation.upper[j] - point[j] : point[j] - relaxation.lower[j];
    }
}
