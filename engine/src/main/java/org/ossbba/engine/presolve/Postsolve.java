package org.ossbba.engine.presolve;

import java.util.ArrayList;
import java.util.List;

/** The stack of steps that presolve took, which carries points and rays between the model and the problem. */
final class Postsolve {
    private final List<Step> steps = new ArrayList<>();

    void push(Step step) {
        steps.add(step);
    }

    void pushAll(Postsolve later) {
        steps.addAll(later.steps);
    }

    double[] restore(double[] point) {
        double[] restored = point.clone();
        for (int k = steps.size() - 1; k >= 0; k--) {
            restored = steps.get(k).restore(restored);
        }
        return restored;
    }

    /** A ray of the model, and whether some variable that follows from the others has to curve along it. */
    @SuppressWarnings("ArrayRecordComponent")
    record RestoredRay(double[] direction, boolean bends) {}

    RestoredRay restoreRay(double[] point, double[] ray) {
        double[] from = point;
        double[] direction = ray;
        boolean bends = false;
        for (int k = steps.size() - 1; k >= 0; k--) {
            bends |= steps.get(k).bends(direction);
            direction = steps.get(k).restoreRay(from, direction);
            from = steps.get(k).restore(from);
        }
        return new RestoredRay(direction, bends);
    }

    double[] reduce(double[] values) {
        double[] point = values.clone();
        for (Step step : steps) {
            point = step.reduce(point);
        }
        return point;
    }
}
