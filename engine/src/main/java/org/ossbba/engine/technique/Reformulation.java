package org.ossbba.engine.technique;

import java.util.List;
import java.util.Optional;
import org.ossbba.engine.run.Run;
import org.ossbba.engine.statistics.Role;

/**
 * Rewrites something before the search, without changing the optimal value.
 *
 * @param <T> what it rewrites
 */
public abstract class Reformulation<T> extends Technique {
    protected Reformulation(String name, Run run) {
        super(name, Role.REFORMULATION, Schedule.Fixed.AT_ROOT, run);
    }

    /** Returns nothing to leave the matter to the next in its list. */
    protected abstract Optional<T> rewrite(T given);

    /** Hands what was given through all that are switched on, in turn. */
    public static <T> T allInTurn(List<Reformulation<T>> reformulations, T given) {
        T result = given;
        for (Reformulation<T> each : reformulations) {
            result = firstResult(List.of(each), result);
        }
        return result;
    }

    /** The result of the first that is switched on and has one, or else what was given. */
    public static <T> T firstResult(List<Reformulation<T>> reformulations, T given) {
        for (Reformulation<T> each : reformulations) {
            if (each.isEnabled()) {
                long start = each.tally.start();
                Optional<T> result = each.rewrite(given);
                each.tally.stop(start, result.isPresent());
                if (result.isPresent()) {
                    return result.get();
                }
            }
        }
        return given;
    }
}
