package org.ossbba.spatial.branching;

import org.ossbba.engine.domain.Domain;
import org.ossbba.engine.run.Run;
import org.ossbba.spatial.formulation.Columns;
import org.ossbba.spatial.formulation.Formulation;
import org.ossbba.spatial.relaxation.LinearRelaxation;
import org.ossbba.spi.Options;

/** Says whether and where a variable can be split, for the rules that branch on the linear relaxation. One per thread. */
public final class Splits {
    final Formulation formulation;
    final LinearRelaxation relaxation;
    final Domain domain;
    final double integerTolerance;
    private final boolean[] twoValued;
    private final double[] point;
    private final double[] rootWidth;

    public Splits(Formulation formulation, LinearRelaxation relaxation, Domain domain, Run run) {
        this.formulation = formulation;
        this.relaxation = relaxation;
        this.domain = domain;
        twoValued = formulation.discrete.twoValued;
        integerTolerance = run.options().get(Options.INTEGER_TOLERANCE);
        point = relaxation.point;
        rootWidth = new double[formulation.variables()];
    }

    /** Notes the widths that later ones are measured against: the widest finite ones seen. */
    public void noteWidths() {
        for (int j = 0; j < rootWidth.length; j++) {
            double width = domain.upper(j) - domain.lower(j);
            rootWidth[j] = width < Double.POSITIVE_INFINITY ? Math.max(rootWidth[j], width) : rootWidth[j];
        }
    }

    double relativeWidth(int j) {
        double width = domain.upper(j) - domain.lower(j);
        return width < rootWidth[j] ? width / rootWidth[j] : width == 0 ? 0 : 1;
    }

    boolean isSplittable(int j) {
        return twoValued[j] ? domain.lower(j) < domain.upper(j) : Columns.canSplit(domain.lower(j), domain.upper(j));
    }

    Branch branchOn(int j) {
        double lower = domain.lower(j);
        double upper = domain.upper(j);
        double x = Math.max(lower, Math.min(upper, point[j]));
        if (twoValued[j]) {
            double share = Math.max(0.01, Math.min(0.99, (x - lower) / (upper - lower)));
            return new Branch(j, lower, upper, share, 1 - share);
        }
        if (formulation.integer[j] && Math.abs(x - Math.rint(x)) > integerTolerance && Math.abs(x) < 1e9) {
            return new Branch(j, Math.floor(x), Math.ceil(x), x - Math.floor(x), Math.ceil(x) - x);
        }
        double at = splitPoint(lower, upper, x);
        if (formulation.integer[j]) {
            double below = Math.min(Math.floor(at), upper - 1);
            return new Branch(j, below, below + 1, 0.5, 0.5);
        }
        double width = relativeWidth(j);
        double share = upper - lower < Double.POSITIVE_INFINITY ? (at - lower) / (upper - lower) : 0.5;
        return new Branch(j, at, at, width * (1 - share), width * share);
    }

    /** Near the point but well inside the interval. A vast interval is split at zero, and then in growing steps. */
    private static double splitPoint(double lower, double upper, double x) {
        double nearest = Math.max(0, Math.max(lower, -upper));
        if (upper - lower > 1e5 * (1 + nearest)) {
            if (lower < -1e-3 && upper > 1e-3) {
                return 0;
            }
            double far = Math.max(10 * (1 + nearest), Math.min(2 * Math.abs(x), 1e3 * (1 + nearest)));
            return upper > -lower ? far : -far;
        }
        return (x + (lower + upper) / 2) / 2;
    }
}
