package org.ossbba.spatial.heuristics;

import org.ossbba.engine.run.Incumbent;
import org.ossbba.spatial.formulation.Columns;
import org.ossbba.spatial.formulation.Formulation;
import org.ossbba.spatial.relaxation.LinearRelaxation;

/**
 * Fixes a continuous factor of every non-convex product, which leaves a problem whose relaxation is exact once its integers
 * are whole. From the incumbent, successive covers differ, so on a bilinear model this solves alternating linear programs.
 */
public final class Undercover extends Neighbourhood {
    private final Formulation formulation;
    private double lastValue = Double.NaN;

    private final double[] point;

    public Undercover(LinearRelaxation relaxation, LocalSearch search, NestedSearch nested) {
        super("undercover", 0.15, search, nested);
        point = relaxation.point;
        formulation = relaxation.formulation;
    }

    @Override
    boolean narrow(double free, Incumbent incumbent) {
        boolean fromIncumbent = incumbent.exists() && (incumbent.value() != lastValue || calls() % 3 == 0);
        lastValue = incumbent.value();
        boolean[] covered = cover(calls() % 4);
        int first = search.random.nextInt(covered.length);
        for (int k = 0; k < covered.length; k++) {
            int j = (first + k) % covered.length;
            if (covered[j] && fromIncumbent) {
                fixings.fix(j, incumbent.point()[j]);
            } else if (covered[j]) {
                fixings.fixIfPossible(j, point[j]);
            }
        }
        return true;
    }

    /** Models declare variables kind by kind, so two turns take the earlier factors or the later. The others go by degree. */
    private boolean[] cover(int turn) {
        Columns columns = formulation.columns;
        boolean[] covered = new boolean[problem.size()];
        for (int c = columns.variables; c < columns.size(); c++) {
            int i = columns.first[c];
            int j = columns.second[c];
            boolean exact = formulation.integer[i] || formulation.integer[j] || (i == j && !formulation.heldDown[c]);
            if (j < covered.length && !exact && !covered[i] && !covered[j]) {
                boolean first = turn < 2 || columns.partners[i].length >= columns.partners[j].length;
                covered[first == (turn % 2 == 0) ? i : j] = true;
            }
        }
        search.count(20L * columns.size());
        return covered;
    }
}
