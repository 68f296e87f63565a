package org.ossbba.outcome.proof;

import java.util.Arrays;
import java.util.List;
import org.ossbba.engine.convex.ConvexRelaxation;
import org.ossbba.engine.problem.Constraint;
import org.ossbba.engine.problem.Problem;
import org.ossbba.spi.Quadratic;

/** The centre and the multipliers behind a relaxation's bound, in the terms of the model. One per thread. */
final class Multipliers {
    /** By the model's rows. A positive one prices the upper side. */
    final double[] ofRows;

    private final Problem given;
    /** For each linear row and then each curved row of the relaxation, its index in the model. */
    private final int[] rowOf;

    private final int linearRows;
    private final boolean[] curved;
    private final double[] centre;

    /**
     * @param given has the model's own rows and bounds
     * @param curvedRows the quadratic rows that the relaxation has, in its order, each with one finite side
     */
    Multipliers(Problem given, List<Constraint> curvedRows) {
        this.given = given;
        ofRows = new double[given.rows().size()];
        centre = new double[given.size()];
        curved = new boolean[given.size()];
        linearRows = given.linearRows().size();
        rowOf = new int[linearRows + curvedRows.size()];
        markCurved(given.objective());
        int linear = 0;
        int quadratic = 0;
        for (int i = 0; i < ofRows.length; i++) {
            Constraint row = given.rows().get(i);
            if (row.body().isLinear()) {
                rowOf[linear++] = i;
            } else if (quadratic < curvedRows.size() && row.equals(curvedRows.get(quadratic))) {
                rowOf[linearRows + quadratic++] = i;
                markCurved(row.body());
            }
        }
    }

    private void markCurved(Quadratic function) {
        for (int k = 0; k < function.size(); k++) {
            curved[function.first(k)] = true;
            curved[function.second(k)] = true;
        }
    }

    /** Takes the last bound's, without those that its plane left out for their sign. */
    void take(ConvexRelaxation relaxation) {
        double[] all = relaxation.multipliers();
        Arrays.fill(ofRows, 0);
        for (int k = 0; k < rowOf.length; k++) {
            Constraint row = given.rows().get(rowOf[k]);
            double multiplier = all[all.length - rowOf.length + k];
            if (k >= linearRows) {
                multiplier = multiplier > 0 ? (Double.isFinite(row.upper()) ? multiplier : -multiplier) : 0;
            }
            ofRows[rowOf[k]] = Double.isFinite(multiplier > 0 ? row.upper() : row.lower()) ? multiplier : 0;
        }
        for (int j = 0; j < centre.length; j++) {
            // A linear function is its own tangent anywhere, and a zero takes no room.
            centre[j] = curved[j] ? relaxation.plane().centre()[j] : 0;
        }
    }

    void write(Step step, int width) {
        step.vector(centre, width, given.lower(), given.upper());
        step.vector(ofRows, width);
    }
}
