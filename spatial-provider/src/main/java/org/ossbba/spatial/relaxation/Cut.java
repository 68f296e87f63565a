package org.ossbba.spatial.relaxation;

import org.ossbba.spatial.formulation.LinearRow;

/**
 * An inequality that no feasible point of a box misses. Most kinds are recipes in the bounds, so they tighten as the box
 * shrinks. Immutable.
 */
public interface Cut {
    /** Beyond this, a bound as a coefficient does more harm to the linear program than good. */
    double LARGEST_BOUND = 1e9;

    /** Adds the terms for the buffer's bounds. */
    void write(CutBuffer buffer);

    /** Whether other bounds give another inequality. */
    default boolean followsBounds() {
        return true;
    }

    /** A row that holds in the box where it was found, and so in every part of it. */
    record Fixed(LinearRow row) implements Cut {
        @Override
        public void write(CutBuffer buffer) {
            for (int k = 0; k < row.size(); k++) {
                buffer.add(row.coefficients[k], row.columns[k], 0.0);
            }
            buffer.addConstant(-1, row.lower);
        }

        @Override
        public boolean followsBounds() {
            return false;
        }
    }
}
