package org.ossbba.certificate;

import java.util.Arrays;
import org.ossbba.spi.Model;
import org.ossbba.spi.Row;
import org.ossbba.spi.Variable;

/** Proofs of infeasibility in exact arithmetic, which need no finite bounds. */
final class Contradiction {
    private Contradiction() {}

    static boolean hasCrossedEnds(Model model) {
        boolean crossed = false;
        for (Variable variable : model.variables()) {
            crossed |= variable.lower() > variable.upper();
        }
        for (Row row : model.rows()) {
            crossed |= row.lower() > row.upper();
        }
        return crossed;
    }

    /** The sum of multiplier * (row - side) is at most 0 at a feasible point, and must be positive within the bounds. */
    static void check(Model model, Exact[] multipliers) {
        Exact[] slope = new Exact[model.variables().size()];
        Arrays.fill(slope, Exact.ZERO);
        Exact least = Exact.ZERO;
        for (Row row : model.rows()) {
            Exact multiplier = multipliers[row.index()];
            if (multiplier.signum() == 0) {
                continue;
            }
            Expansion body = new Expansion(row.body());
            if (!body.isLinear()) {
                throw new Flaw("row " + row.name() + " is not linear");
            }
            Exact side = Exact.of(Lagrangian.sideOf(row, multiplier.signum()));
            least = least.plus(multiplier.times(body.constant().minus(side)));
            body.linear.forEach((j, coefficient) -> slope[j] = slope[j].plus(multiplier.times(coefficient)));
        }
        for (Variable variable : model.variables()) {
            Exact rate = slope[variable.index()];
            double end = rate.signum() == 0 ? 0 : rate.signum() > 0 ? variable.lower() : variable.upper();
            if (Double.isInfinite(end)) {
                throw new Flaw("the sum of the rows falls without end along variable " + variable.name());
            }
            least = least.plus(rate.times(Exact.of(end)));
        }
        if (least.signum() <= 0) {
            throw new Flaw("the sum of the rows is no contradiction");
        }
    }
}
