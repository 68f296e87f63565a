package org.ossbba.spi.pool;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.ossbba.spi.GlobalSolver;
import org.ossbba.spi.Model;
import org.ossbba.spi.Monitor;
import org.ossbba.spi.Option;
import org.ossbba.spi.Options;
import org.ossbba.spi.Result;
import org.ossbba.spi.Solution;
import org.ossbba.spi.Termination;
import org.ossbba.spi.UnsupportedModelException;
import org.ossbba.spi.Work;

/**
 * Looks for further points once the best is proved. Each comes from a short solve of the model with all earlier points cut
 * off, so this works with any provider.
 */
public final class PoolSearch {
    private final GlobalSolver solver;
    private final Options options;
    private final Monitor monitor;
    private long nodes;
    private long relaxations;
    private long iterations;

    public PoolSearch(GlobalSolver solver, Options options, Monitor monitor) {
        this.solver = solver;
        this.options = options;
        this.monitor = monitor;
    }

    public static boolean follows(Result result) {
        return Pool.isWanted(result.options())
                && result.options().get(Options.POOL_NODES) > 0
                && result.termination() == Termination.OPTIMAL;
    }

    /**
     * Returns every feasible point that it knows of afterwards, best first.
     *
     * @param searched a model that begins with the variables of the result's
     * @param judge takes a point of that model to a feasible one of the result's, if it can
     */
    public List<Solution> around(Result proved, Model searched, Function<double[], Optional<Solution>> judge) {
        long size = options.get(Options.POOL_SIZE);
        monitor.listener().onNote("Pool", "the best point is proved; looking for up to " + (size - 1) + " more");
        Pool pool = new Pool(proved.model(), proved.options());
        Separation separation = new Separation(proved.model(), options);
        Model.Builder remainder = searched.withVariablesAlone().objective(searched.sense(), searched.objective());
        searched.rows().forEach(row -> remainder.between(row.name(), row.lower(), row.body(), row.upper()));
        List<Solution> known = new ArrayList<>(proved.pool());
        List<Solution> chosen = new ArrayList<>();
        Optional<Solution> next = proved.solution();
        while (next.isPresent()
                && chosen.size() + 1 < size
                && monitor.limitReached(options).isEmpty()) {
            chosen.add(next.get());
            for (Solution found : pointsUnlike(next.get(), separation, remainder)) {
                judge.apply(found.values()).ifPresent(known::add);
            }
            next = pool.sorted(known).stream()
                    .filter(point -> pool.admits(chosen, point))
                    .findFirst();
        }
        return pool.sorted(known);
    }

    private List<Solution> pointsUnlike(Solution point, Separation separation, Model.Builder remainder) {
        Result result;
        try {
            remainder.atLeast("unlike an earlier point", separation.from(point), 1);
            result = solver.solve(remainder.build(), brief(), monitor.withoutListeners());
        } catch (UnsupportedModelException | IllegalArgumentException cannotTakeTheCut) {
            return List.of();
        }
        nodes += result.work().nodes();
        relaxations += result.work().relaxations();
        iterations += result.work().iterations();
        return result.pool();
    }

    /** Without a provider's own options, which may name files that are about the whole model. */
    private Options brief() {
        Options brief = Options.defaults();
        for (Option<?> common : Options.common()) {
            String value = options.settings().get(common.name());
            brief = value == null ? brief : brief.with(common.name(), value);
        }
        long most = Math.min(options.get(Options.POOL_NODES), options.get(Options.NODE_LIMIT));
        return brief.with(Options.NODE_LIMIT, Long.valueOf(most)).with(Options.POOL_NODES, 0);
    }

    /** The work of the first solve together with its own. */
    public Work after(Work first) {
        return new Work(
                monitor.elapsedSeconds(),
                first.setupSeconds(),
                first.nodes() + nodes,
                first.openNodes(),
                first.relaxations() + relaxations,
                first.iterations() + iterations);
    }
}
