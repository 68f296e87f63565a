package org.ossbba.expressions.rewrite;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A condition with its negations moved into the comparisons. Compared by identity. */
final class Claim {
    enum Kind {
        AT_MOST,
        BELOW,
        ZERO,
        ALL,
        ANY
    }

    final Kind kind;

    /** What a comparison compares with 0. */
    final Signomial function;

    final List<Claim> parts;

    /** A linear function of binaries that is 1 where it holds and 0 elsewhere, once there is one. */
    @Nullable
    Signomial truth;

    private @Nullable Claim opposite;

    private Claim(Kind kind, Signomial function, List<Claim> parts) {
        this.kind = kind;
        this.function = function;
        this.parts = parts;
    }

    static Claim comparing(Kind kind, Signomial function) {
        return new Claim(kind, function, List.of());
    }

    static Claim joining(Kind kind, List<Claim> parts) {
        return new Claim(kind, Signomial.ONE, List.copyOf(parts));
    }

    Claim negated() {
        if (opposite == null) {
            List<Claim> negated = new ArrayList<>();
            for (Claim part : parts) {
                negated.add(part.negated());
            }
            Signomial reversed = function.times(-1);
            opposite = switch (kind) {
                case AT_MOST -> comparing(Kind.BELOW, reversed);
                case BELOW -> comparing(Kind.AT_MOST, reversed);
                case ZERO ->
                    joining(Kind.ANY, List.of(comparing(Kind.BELOW, function), comparing(Kind.BELOW, reversed)));
                case ALL -> joining(Kind.ANY, negated);
                case ANY -> joining(Kind.ALL, negated);
            };
            opposite.opposite = this;
        }
        return opposite;
    }

    /** Its truth, or the opposite of its negation's, if either is known. */
    @Nullable
    Signomial knownTruth() {
        return truth != null || opposite == null || opposite.truth == null ? truth : opposite.truth.complement();
    }

    boolean holdsAt(double[] values) {
        return switch (kind) {
            case AT_MOST -> function.valueAt(values) <= 0;
            case BELOW -> function.valueAt(values) < 0;
            case ZERO -> function.valueAt(values) == 0;
            case ALL, ANY -> {
                boolean all = kind == Kind.ALL;
                for (Claim part : parts) {
                    if (part.holdsAt(values) != all) {
                        yield !all;
                    }
                }
                yield all;
            }
        };
    }
}
