package org.ossbba.engine.presolve;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.ossbba.engine.algebra.Kernels;
import org.ossbba.engine.problem.Constraint;
import org.ossbba.engine.problem.Problem;
import org.ossbba.spi.Solution;
import org.ossbba.spi.exact.Sum;

/** What follows from one choice of origin and units: a scaled problem with room for typed digits, and then the reductions. */
final class Pass {
    final double[] origin;
    final Scaling scaling;
    final Draft draft;
    final Ranges ranges;
    final boolean hasRepeatedRows;
    /** How far each row's sides were moved outwards: in the user's units, or in the row's own if those are smaller. */
    final double[] widenings;

    /**
     * @param centring of the given problem
     * @param units of the variables
     * @param infeasible whether an earlier pass found a contradiction
     */
    Pass(Problem given, Centring centring, double[] units, Settings settings, boolean infeasible) {
        Reading reading = settings.reading();
        double tolerance = settings.tolerance();
        origin = centring.origin();
        scaling = new Scaling(centring.problem(), units, reading.reduce());
        draft = new Draft(given, settings);
        draft.push(centring);
        draft.push(scaling);
        draft.largestRowUnit = Math.max(1, Kernels.largest(scaling.rowUnits(), scaling.rowUnits().length));
        BitSet repeated = settings.mayReduce() ? RoundedRows.repeated(draft.problem()) : new BitSet();
        hasRepeatedRows = !repeated.isEmpty();
        widenings = new double[given.rows().size()];
        for (int i = 0; i < widenings.length; i++) {
            boolean rounded = reading.reduce()
                    && RoundedRows.looksRounded(given, given.rows().get(i), infeasible);
            double own = repeated.get(i) ? forRounding(given.rows().get(i), i, tolerance) : rounded ? tolerance : 0;
            widenings[i] = Math.max(reading.widening(), own);
        }
        draft.replace(widened(draft.problem(), given, Math.max(tolerance, reading.widening())));
        draft.reduce(false);
        ranges = new Ranges(given, centring, scaling, draft);
    }

    /** The digits that were typed are those of the row as written, so its side sets their size, up to the user's units. */
    private double forRounding(Constraint written, int row, double tolerance) {
        double side = Math.min(Math.abs(written.lower()), Math.abs(written.upper()));
        return tolerance * Math.max(1, Math.min(1, side) / Math.min(1, scaling.rowUnits()[row]));
    }

    /** A row that is widened at all is widened by its last digits as written, which centring would else make a real miss. */
    private Problem widened(Problem given, Problem written, double most) {
        if (Kernels.largest(widenings, widenings.length) == 0) {
            return given;
        }
        List<Constraint> rows = new ArrayList<>();
        for (Constraint row : given.rows()) {
            int i = rows.size();
            double unit = scaling.rowUnits()[i];
            double own = 0;
            if (widenings[i] > 0) {
                double terms = Sum.of(written.rows().get(i).body(), origin, 0).magnitude();
                // A row of large terms gets a tiny unit if they vary little, yet its data have only so many digits.
                double typed = Math.min(Math.min(widenings[i], most), Solution.ROUNDING_ALLOWANCE * terms);
                widenings[i] = Math.max(widenings[i], typed / Math.min(1, unit));
                double lastDigits = Kernels.EPSILON * terms;
                if (!written.rows().get(i).body().isLinear()) {
                    // Squares that were multiplied out have huge terms, and no point may miss the row by their last
                    // digits.
                    lastDigits = Math.min(lastDigits, most);
                }
                own = Math.max(widenings[i] / Math.max(1, unit), lastDigits / unit);
            }
            rows.add(new Constraint(row.name(), row.lower() - own, row.body(), row.upper() + own));
        }
        return given.withRows(rows);
    }

    BitSet unboundedVariables() {
        BitSet unbounded = new BitSet();
        for (int j : draft.problem().unboundedVariables()) {
            unbounded.set(j);
        }
        return unbounded;
    }

    int tightenedBounds() {
        Problem tight = draft.problem();
        int count = 0;
        for (int j = 0; j < tight.size(); j++) {
            if (tight.lower()[j] < tight.upper()[j]) {
                count += (tight.lower()[j] > scaling.problem().lower()[j] ? 1 : 0)
                        + (tight.upper()[j] < scaling.problem().upper()[j] ? 1 : 0);
            }
        }
        return count;
    }
}
