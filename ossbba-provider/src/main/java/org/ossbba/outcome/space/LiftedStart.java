package org.ossbba.outcome.space;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.ossbba.engine.semidefinite.SemidefiniteStart;

/**
 * Marks a box that may get the lifted bound, and says where that starts. Nobody writes to it.
 *
 * @param state that of its parent's solve, or null at a root
 * @param axes those that the box was split along. The intervals of the others add little, and are left out.
 */
public record LiftedStart(@Nullable SemidefiniteStart state, BitSet axes) implements Box.Note {
    public static LiftedStart atRoot() {
        return new LiftedStart(null, new BitSet());
    }

    /** Two parts share one state. */
    @Override
    public int bytes() {
        return state == null ? 0 : state.bytes() / 2;
    }
}
