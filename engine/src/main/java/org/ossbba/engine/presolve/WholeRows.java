package org.ossbba.engine.presolve;

import java.util.ArrayList;
import java.util.List;
import org.ossbba.engine.problem.Constraint;
import org.ossbba.engine.problem.Problem;
import org.ossbba.spi.Quadratic;

/** A row of integers with whole coefficients takes only multiples of their greatest common divisor, so its sides round. */
final class WholeRows {
    private static final double LARGEST = 1e12;

    private WholeRows() {}

    /** The sides of a row that no multiple meets are left crossed. */
    static Problem rounded(Problem given, double tolerance) {
        if (!given.hasIntegers()) {
            return given;
        }
        List<Constraint> rows = new ArrayList<>();
        for (Constraint row : given.rows()) {
            double step = divisor(row.body(), given.integer());
            rows.add(
                    step == 0
                            ? row
                            : new Constraint(
                                    row.name(),
                                    -roundedDown(-row.lower(), step, tolerance) + 0.0,
                                    row.body(),
                                    roundedDown(row.upper(), step, tolerance)));
        }
        return given.withRows(rows);
    }

    private static double roundedDown(double side, double step, double tolerance) {
        return Math.abs(side) < LARGEST ? step * Math.floor((side + tolerance) / step) + 0.0 : side;
    }

    /** Returns 0 unless all terms are whole. */
    private static long divisor(Quadratic body, boolean[] integer) {
        long divisor = 0;
        for (int k = 0; k < Functions.terms(body); k++) {
            double size = Math.abs(Functions.coefficient(body, k));
            if (!Functions.isOfIntegers(body, k, integer) || size != Math.rint(size) || size > LARGEST) {
                return 0;
            }
            for (long rest = (long) size; rest != 0; ) {
                long next = divisor % rest;
                divisor = rest;
                rest = next;
            }
        }
        return divisor;
    }
}
