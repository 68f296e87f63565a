package org.ossbba.engine.driver;

import java.util.List;
import org.ossbba.engine.problem.Problem;
import org.ossbba.engine.run.Run;

/** What a provider adds to the {@link Driver}: a way to search a problem. */
public interface Method {
    /**
     * Offers points to the run and proves a bound in it. It may be called again, with other bounds or sides. If it cannot
     * bound the problem because variables are unbounded, it returns with the bound still at negative infinity.
     *
     * @throws org.ossbba.engine.limits.Stopped at a limit
     */
    void search(Problem problem, Run run);

    /** Makes its explorers and other techniques for a tiny problem, which enters all their names in the run's statistics. */
    default List<Object> parts(Problem problem, Run run) {
        return List.of();
    }

    /** Searches until a limit, or until it cannot go on, although {@link #search} found no finite bound. */
    default void searchWithoutBound(Problem problem, Run run) {}
}
