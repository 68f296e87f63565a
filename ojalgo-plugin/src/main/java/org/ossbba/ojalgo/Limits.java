package org.ossbba.ojalgo;

import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.type.context.NumberContext;
import org.ossbba.spi.Cancellation;
import org.ossbba.spi.Monitor;
import org.ossbba.spi.Option;
import org.ossbba.spi.Options;

/** ojAlgo's limits and tolerances in our terms. Its times are in milliseconds, and its iterations are taken as nodes. */
final class Limits {
    private static final double MILLISECONDS = 1000;
    private static final double LEAST_FEASIBILITY_TOLERANCE = 1e-12;
    private static final double LEAST_SHARE_OF_ABSOLUTE_GAP = 1e-3;
    private static final Optimisation.Options UNSET = new Optimisation.Options();

    private final Optimisation.Options limits;

    Limits(Optimisation.Options limits) {
        this.limits = limits;
    }

    /** Of each of ojAlgo's settings and ours, the tighter holds. */
    Options tightening(Options options) {
        return withTolerances(withAborts(options));
    }

    /** Only those that the user changed: ojAlgo's defaults are made for its own solvers, and ignore the model's scale. */
    private Options withTolerances(Options options) {
        Options tight = options;
        NumberContext gap = limits.integer().getGapTolerance();
        if (differ(gap, UNSET.integer().getGapTolerance())) {
            double share = gap.getPrecision() > 0 ? Math.pow(10, 1 - gap.getPrecision()) : 0;
            tight = atMost(tight, Options.RELATIVE_GAP, share);
            if (gap.getScale() > Integer.MIN_VALUE) {
                // NumberContext.of(12) asks for 5e-13 in passing, which no bound with a safety margin reaches at zero.
                double least = LEAST_SHARE_OF_ABSOLUTE_GAP * options.get(Options.ABSOLUTE_GAP);
                tight = atMost(tight, Options.ABSOLUTE_GAP, Math.max(least, gap.error(0)));
            }
        }
        if (differ(limits.feasibility, UNSET.feasibility)) {
            double tolerance = Math.max(LEAST_FEASIBILITY_TOLERANCE, limits.feasibility.epsilon());
            tight = atMost(tight, Options.FEASIBILITY_TOLERANCE, tolerance);
        }
        return tight;
    }

    private static boolean differ(NumberContext one, NumberContext other) {
        return one.getPrecision() != other.getPrecision() || one.getScale() != other.getScale();
    }

    private static Options atMost(Options options, Option<Double> option, double value) {
        return value < options.get(option) ? options.with(option, value) : options;
    }

    /** The limits named abort hold whatever has been found. */
    private Options withAborts(Options options) {
        double seconds = Math.min(options.get(Options.TIME_LIMIT), Math.max(0, limits.time_abort) / MILLISECONDS);
        Options timed = options.with(Options.TIME_LIMIT, seconds);
        boolean tighter = limits.iterations_abort < Math.min(Integer.MAX_VALUE, options.get(Options.NODE_LIMIT));
        return tighter ? timed.with(Options.NODE_LIMIT, Math.max(0, limits.iterations_abort)) : timed;
    }

    /** The limits named suffice hold once there is a feasible point, and are seen at the next report of progress. */
    Monitor watching(Monitor monitor) {
        Cancellation enough = new Cancellation();
        return monitor.withCancellation(enough).withListener(progress -> {
            boolean due = progress.seconds() * MILLISECONDS >= (double) limits.time_suffice
                    || progress.nodes() >= limits.iterations_suffice;
            if (due && !Double.isNaN(progress.incumbent())) {
                enough.cancel();
            }
        });
    }
}
