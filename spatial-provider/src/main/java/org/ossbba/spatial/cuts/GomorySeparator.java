package org.ossbba.spatial.cuts;

import org.ossbba.engine.lp.SimplexSolver;
import org.ossbba.engine.technique.Node;
import org.ossbba.engine.technique.Schedule;
import org.ossbba.spatial.relaxation.Cut;

/** Gomory's mixed-integer cuts: each fractional integer's row of the tableau gives the weights of a {@link Rounding}. */
public final class GomorySeparator extends LinearSeparator {
    private static final int MOST_ROUNDS = 10;
    private static final int MOST_CUTS = 50;

    private final Rounding rounding;

    public GomorySeparator(CutSelector selector) {
        super("gomory", Schedule.Fixed.AT_ROOT, selector);
        rounding = new Rounding(relaxation);
    }

    /** It reads the tableau, so no cut may have been added since the last solve. */
    @Override
    protected int findCuts(Node node) {
        if (node.round() >= MOST_ROUNDS) {
            return 0;
        }
        int found = 0;
        SimplexSolver program = relaxation.program;
        double[] tableau = new double[program.variables() + program.rows()];
        for (int j = 0, tried = 0; j < formulation.variables() && tried < MOST_CUTS; j++) {
            if (formulation.integer[j]
                    && Math.abs(point[j] - Math.rint(point[j])) > Rounding.LEAST_FRACTION
                    && program.tableauRow(j, tableau)) {
                tried++;
                rounding.keep(0, 1);
                for (int i = 0; i < program.rows(); i++) {
                    if (Math.abs(tableau[program.variables() + i]) >= 1e-11) {
                        rounding.add(i, tableau[program.variables() + i]);
                    }
                }
                relaxation.count(20L * program.rows());
                if (rounding.write()) {
                    found += selector.consider(new Cut.Fixed(relaxation.buffer.toRow()), CutSelector.LEAST_DEPTH);
                }
            }
        }
        return found;
    }
}
