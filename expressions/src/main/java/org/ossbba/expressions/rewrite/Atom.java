package org.ossbba.expressions.rewrite;

import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** A variable of the model, or one that stands for a part of a formula. */
final class Atom {
    /** Adds the rows that keep an atom on one side of what it stands for. */
    interface Definition {
        /** The side is 1 if the atom must not be too small, and -1 if it must not be too large. */
        void hold(int atom, int side);
    }

    final String name;
    final ToDoubleFunction<double[]> value;
    final Definition definition;
    Interval range;

    /** Whether what it stands for is always a whole number. */
    boolean isWhole;

    /** Whether its variable is declared integer. */
    boolean isInteger;

    /** The sum that it stands for, if it does. */
    @Nullable
    Signomial sum;

    /** Such a sum is linear and gets no variable: it is written out as a factor, which keeps a product's low rank. */
    boolean isFactor;

    /** @param value its true value, given those of the earlier atoms */
    Atom(String name, Interval range, ToDoubleFunction<double[]> value, Definition definition) {
        this.name = name;
        this.range = range;
        this.value = value;
        this.definition = definition;
    }

    boolean isZeroOrOne() {
        return isWhole && range.lower() >= 0 && range.upper() <= 1;
    }
}
