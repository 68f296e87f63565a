package org.ossbba.engine.run;

/** A point that was checked on the user's model, with what it means for the search. Immutable. */
public final class Incumbent {
    /** Stands in until a feasible point is known. */
    public static final Incumbent NONE =
            new Incumbent(new double[0], new double[0], Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, "");

    private final double[] point;
    private final double[] values;
    private final double value;
    private final double cutoff;
    private final String source;

    Incumbent(double[] point, double[] values, double value, double cutoff, String source) {
        this.point = point;
        this.values = values;
        this.value = value;
        this.cutoff = cutoff;
        this.source = source;
    }

    public boolean exists() {
        return value < Double.POSITIVE_INFINITY;
    }

    /** The point in the problem's variables. Do not write to it. */
    public double[] point() {
        return point;
    }

    /** The point in the model's variables. Do not write to it. */
    public double[] values() {
        return values;
    }

    /** The objective, as minimised and in the problem's units. */
    public double value() {
        return value;
    }

    /** The value less the allowed gap: a region whose bound reaches this need not be searched. */
    public double cutoff() {
        return cutoff;
    }

    public String source() {
        return source;
    }

    /** Regions already closed stay closed only if the cutoff never rises. */
    public boolean beats(Incumbent other) {
        return value < other.value && cutoff <= other.cutoff;
    }
}
