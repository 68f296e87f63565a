package org.ossbba.certificate;

/** An interval on each axis, and a proved bound on the objective at the feasible points within them. */
final class Box {
    final double[] lower;
    final double[] upper;
    double bound;

    /** The tree that it belongs to. */
    Cover.Tree tree = new Cover.Tree();

    private Box(double[] lower, double[] upper, double bound) {
        this.lower = lower;
        this.upper = upper;
        this.bound = bound;
    }

    /** The ranges of the axes over the variables' bounds. */
    static Box around(Axes axes, VariableBounds bounds) {
        Box box = new Box(new double[axes.size()], new double[axes.size()], Double.NEGATIVE_INFINITY);
        for (int k = 0; k < axes.size(); k++) {
            double[] range = axes.forms[k].range(bounds);
            box.lower[k] = range[0];
            box.upper[k] = range[1];
        }
        return box;
    }

    Box copy() {
        Box copy = new Box(lower.clone(), upper.clone(), bound);
        copy.tree = tree;
        return copy;
    }

    /** Cuts at a place on one axis, returns the part on one side, and keeps the other. Together they cover this box. */
    Box cutOff(int axis, double place, boolean below) {
        Box part = copy();
        Box low = below ? part : this;
        Box high = below ? this : part;
        low.upper[axis] = Math.min(low.upper[axis], place);
        high.lower[axis] = Math.max(high.lower[axis], place);
        return part;
    }

    boolean isEmpty() {
        for (int k = 0; k < lower.length; k++) {
            if (lower[k] > upper[k]) {
                return true;
            }
        }
        return false;
    }
}
