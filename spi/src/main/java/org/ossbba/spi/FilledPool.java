package org.ossbba.spi;

import java.util.List;
import java.util.Optional;
import org.ossbba.spi.pool.Pool;
import org.ossbba.spi.pool.PoolSearch;

/** A proved result, restated with the points that a {@link PoolSearch} adds. */
final class FilledPool {
    private FilledPool() {}

    static Result of(Result proved, GlobalSolver solver, Monitor monitor) {
        Model model = proved.model();
        Options options = proved.options();
        double sign = model.sense().sign();
        PoolSearch search = new PoolSearch(solver, options, monitor);
        List<Solution> known = search.around(
                proved,
                model,
                values -> Optional.of(Solution.of(model, values))
                        .filter(point -> point.isFeasible(options.get(Options.FEASIBILITY_TOLERANCE)))
                        .filter(point -> !passesBound(point, proved) || isExact(point)));
        Result.Builder result = proved.builderFor(model, options)
                .work(search.after(proved.work()))
                .statistics(proved.statistics());
        proved.assumptions().forEach(result::assumption);
        known.forEach(result::alternative);
        Solution first = proved.solution().orElseThrow();
        if (!new Pool(model, options).beats(known.get(0), first)) {
            proved.duals().ifPresent(result::duals);
            return result.point(first.values()).bound(proved.bound()).optimal();
        }
        // The first point was optimal only within the gap.
        result.point(known.get(0).values());
        if (passesBound(known.get(0), proved)) {
            return result.numericalTrouble(
                    "A feasible point beats the bound that the search found; give the variables tighter bounds or other units.");
        }
        return result.bound(sign
                        * Math.min(sign * proved.bound(), sign * known.get(0).objective()))
                .optimal();
    }

    private static boolean passesBound(Solution point, Result proved) {
        return proved.model().sense().sign() * (proved.bound() - point.objective())
                > proved.options().allowedGap(point.objective()) + point.objectiveAllowance();
    }

    /** A bound is about such points alone. */
    private static boolean isExact(Solution point) {
        return point.rowViolation().amount() + point.boundViolation().amount() == 0;
    }
}
