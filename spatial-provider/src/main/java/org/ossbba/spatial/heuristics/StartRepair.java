package org.ossbba.spatial.heuristics;

import org.ossbba.engine.run.Incumbent;

/** Completes a start that gave no point: keeps as many of its integers as propagation allows, and searches the rest. */
public final class StartRepair extends Neighbourhood {

    public StartRepair(LocalSearch search, NestedSearch nested) {
        super("start-repair", 1, search, nested);
    }

    @Override
    boolean narrow(double free, Incumbent incumbent) {
        double[] start = run.presolve().partialStart().orElse(new double[0]);
        for (int j = 0; j < start.length && !incumbent.exists(); j++) {
            if (problem.integer()[j] && Math.abs(start[j] - Math.rint(start[j])) < 0.01) {
                fixings.fixIfPossible(j, start[j]);
            }
        }
        return true;
    }
}
