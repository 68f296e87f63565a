package org.ossbba.spatial.cuts;

import java.util.Arrays;
import org.ossbba.engine.technique.Node;
import org.ossbba.engine.technique.Schedule;
import org.ossbba.spatial.formulation.Cone;
import org.ossbba.spatial.formulation.OffSwitch;
import org.ossbba.spatial.relaxation.Cut;
import org.ossbba.spi.Quadratic;

/**
 * Prices each convex term that has a fixed charge, before the relaxation has turned to it. With thousands of such terms it
 * would else turn, round after round, to one that has no tangent yet. The tangents start where a unit costs least, and go
 * on in equal ratios towards the upper bound.
 */
public final class FirstTangents extends LinearSeparator {
    private static final double RATIO = 3;
    private static final int MOST_TANGENTS = 5;

    private static final int MOST_IN_ALL = 10_000;

    private boolean done;

    public FirstTangents(CutSelector selector) {
        super("first-tangents", Schedule.Fixed.AT_ROOT, selector);
    }

    @Override
    protected int findCuts(Node node) {
        if (done) {
            return 0;
        }
        done = true;
        int found = 0;
        double[] at = new double[formulation.variables()];
        for (Cone cone : formulation.cones) {
            found += cone.body().size() == 2 ? touch(cone, at) : 0;
        }
        int[] switched = new int[formulation.variables()];
        for (OffSwitch off : formulation.switches) {
            switched[off.binary()]++;
        }
        for (OffSwitch off : formulation.switches) {
            int j = off.variable();
            double charge = (off.value() ? -cost(off.binary()) : cost(off.binary())) / switched[off.binary()];
            for (double x : ladder(Math.sqrt(charge / cost(columns.of(j, j))), relaxation.upper[j])) {
                found += selector.keep(new Perspective(off, x));
            }
        }
        return found;
    }

    /** For x^2 &lt;= k s t with a binary s. */
    private int touch(Cone cone, double[] at) {
        Quadratic body = cone.body();
        boolean firstIsWhole = formulation.integer[body.first(cone.axis())];
        int s = firstIsWhole ? body.first(cone.axis()) : body.second(cone.axis());
        int t = firstIsWhole ? body.second(cone.axis()) : body.first(cone.axis());
        int j = body.first(1 - cone.axis());
        double k = -body.coefficient(cone.axis()) / body.coefficient(1 - cone.axis());
        int found = 0;
        for (double x :
                ladder(Math.sqrt(k * cost(s) / cost(t)), formulation.integer[s] && s != t ? relaxation.upper[j] : 0)) {
            at[s] = 1;
            at[j] = x;
            at[t] = x * x / k;
            if (ConeTangent.write(cone, at, relaxation.buffer)) {
                found += selector.keep(new Cut.Fixed(relaxation.buffer.toRow()));
            }
        }
        return found;
    }

    private double cost(int column) {
        return formulation.objective.coefficientOf(column);
    }

    /** Empty if either cost is missing. */
    private double[] ladder(double cheapest, double upper) {
        if (!(cheapest > 0 && cheapest < Cut.LARGEST_BOUND && upper > 0)) {
            return new double[0];
        }
        double[] rungs = new double
                [Math.max(
                        1,
                        Math.min(
                                MOST_TANGENTS,
                                MOST_IN_ALL / (formulation.cones.size() + formulation.switches.size())))];
        int count = 0;
        for (double x = Math.min(cheapest, upper); count < rungs.length && x <= upper; x *= RATIO) {
            rungs[count++] = x;
        }
        return Arrays.copyOf(rungs, count);
    }
}
