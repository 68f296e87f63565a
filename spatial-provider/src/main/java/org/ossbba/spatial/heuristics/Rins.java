package org.ossbba.spatial.heuristics;

import org.ossbba.engine.run.Incumbent;
import org.ossbba.spatial.relaxation.LinearRelaxation;

/**
 * Fixes the integers on which the relaxation's point agrees best with the incumbent (RINS). With no incumbent, it fixes
 * those that are nearest to whole (RENS).
 */
public final class Rins extends Neighbourhood {
    private final double[] point;

    public Rins(LinearRelaxation relaxation, LocalSearch search, NestedSearch nested) {
        super("rins", 0.15, search, nested);
        point = relaxation.point;
    }

    @Override
    boolean narrow(double free, Incumbent incumbent) {
        double[] reference = incumbent.exists() ? incumbent.point() : point;
        double[] distance = new double[problem.size()];
        for (int j = 0; j < distance.length; j++) {
            distance[j] = Math.abs(point[j] - Math.rint(reference[j])) + 0.05 * search.random.nextDouble();
        }
        int[] integers = fixings.integersBy(distance);
        for (int k = 0; k < (1 - free) * integers.length; k++) {
            if (incumbent.exists()) {
                fixings.fix(integers[k], reference[integers[k]]);
            } else {
                fixings.fixIfPossible(integers[k], reference[integers[k]]);
            }
        }
        return true;
    }
}
