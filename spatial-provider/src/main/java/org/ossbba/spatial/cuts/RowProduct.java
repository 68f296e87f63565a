package org.ossbba.spatial.cuts;

import org.ossbba.spatial.formulation.LinearRow;
import org.ossbba.spatial.relaxation.Cut;
import org.ossbba.spatial.relaxation.CutBuffer;

/**
 * The slack of a linear row times the distance to a bound is not negative. A product that has no column is replaced by one
 * of its two McCormick estimates on the safe side.
 *
 * @param corners bit k says that the k-th term's estimate is exact at the variable's other bound, not at this one
 */
record RowProduct(LinearRow row, boolean rowUpper, int variable, boolean variableUpper, long corners) implements Cut {
    /** A longer row must have a column for each product. */
    static final int MOST_TERMS = Long.SIZE;

    @Override
    public void write(CutBuffer buffer) {
        double sign = rowUpper == variableUpper ? 1 : -1;
        double end = buffer.end(variable, variableUpper);
        double side = rowUpper ? row.upper : row.lower;
        for (int k = 0; k < row.size(); k++) {
            int i = row.columns[k];
            double weight = sign * row.coefficients[k];
            if (buffer.hasProduct(i, variable)) {
                buffer.addProduct(weight, i, 0, variable, end);
            } else {
                boolean upper = variableUpper != ((corners >> k & 1) == 1);
                buffer.addEstimate(
                        weight, i, buffer.end(i, upper != weight > 0), variable, buffer.end(variable, upper));
                buffer.add(-weight, end, i);
            }
        }
        buffer.add(-sign, side, variable);
        buffer.addConstant(sign * side, end);
    }
}
