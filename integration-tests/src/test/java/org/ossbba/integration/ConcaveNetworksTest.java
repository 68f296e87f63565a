package org.ossbba.integration;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.ossbba.spi.GlobalSolver;
import org.ossbba.spi.Linear;
import org.ossbba.spi.Model;
import org.ossbba.spi.Options;
import org.ossbba.spi.Quadratic;
import org.ossbba.spi.Result;
import org.ossbba.spi.TechniqueStatistics;
import org.ossbba.spi.Termination;

/** Flows with economies of scale, which one provider bounds by secants and the other by cuts from the rows. */
class ConcaveNetworksTest {
    private static Model network(int seed, int nodes, int concaveArcs) {
        Random random = new Random(seed);
        Model.Builder builder = Model.builder();
        Quadratic.Builder cost = Quadratic.builder();
        Linear.Builder[] balances = new Linear.Builder[nodes];
        Arrays.setAll(balances, node -> Linear.builder());
        double[] flows = new double[4 * nodes];
        for (int arc = 0; arc < flows.length; arc++) {
            int capacity = random.nextInt(5, 20) * (arc < concaveArcs ? 3 : 1);
            builder.variable("arc" + arc, 0, capacity);
            flows[arc] = random.nextInt(5);
            double price = random.nextDouble(1, 10);
            cost.add(price, arc).add(arc < concaveArcs ? -price / (2 * capacity) : 0, arc, arc);
            balances[arc % nodes].add(1, arc);
            balances[(arc + random.nextInt(1, nodes)) % nodes].add(-1, arc);
        }
        for (int node = 0; node < nodes; node++) {
            Linear balance = balances[node].build();
            builder.between("node" + node, balance.valueAt(flows), balance, balance.valueAt(flows));
        }
        return builder.minimise(cost.build()).build();
    }

    private static Result solve(Model model, Options options) {
        return GlobalSolver.load().solve(model, options.with(Options.THREADS, 1));
    }

    @Test
    void bothProvidersProveTheSameOptimum() {
        long cuts = 0;
        for (int seed = 0; seed < 30; seed++) {
            Model model = network(seed, 12, 14);
            Result bySecants = solve(model, Options.defaults().with("provider", "ossbba"));
            Result byCuts = solve(model, Options.defaults().with("provider", "spatial"));
            assertEquals(Termination.OPTIMAL, bySecants.termination());
            assertEquals(Termination.OPTIMAL, byCuts.termination());
            assertTrue(byCuts.bound() <= bySecants.objective() + 1e-7, "seed " + seed);
            assertTrue(bySecants.bound() <= byCuts.objective() + 1e-7, "seed " + seed);
            cuts += gain(byCuts, "rlt");
        }
        assertTrue(cuts > 100, cuts + " cuts");
    }

    @Test
    void manyConcaveArcsGetTheCuts() {
        Options root = Options.defaults().with(Options.NODE_LIMIT, 1);
        assertEquals(0, gain(solve(network(1, 90, 30), root), "rlt"));
        assertTrue(gain(solve(network(1, 90, 80), root), "rlt") > 0);
    }

    private static long gain(Result result, String technique) {
        return result.statistics().stream()
                .filter(line -> line.name().equals(technique))
                .mapToLong(TechniqueStatistics::gain)
                .sum();
    }
}
