package org.ossbba.spatial;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Isolated;
import org.ossbba.engine.statistics.Statistics;
import org.ossbba.spi.Model;
import org.ossbba.spi.Monitor;
import org.ossbba.spi.Options;
import org.ossbba.spi.Result;
import org.ossbba.spi.Termination;

/** Whole solves against enumeration, with every technique made to run at every node. */
@Isolated
class ForcedTechniquesTest {
    private static final int MODELS = Integer.getInteger("forced.models", 120);

    @BeforeEach
    void force() {
        System.setProperty(Statistics.FORCE, "true");
    }

    @AfterEach
    void release() {
        System.clearProperty(Statistics.FORCE);
    }

    @Test
    void verdictsAgreeWithEnumeration() {
        Map<String, Long> calls = new TreeMap<>();
        for (int seed = 0; seed < MODELS; seed++) {
            RandomModels.Planted planted =
                    seed % 3 == 0 ? RandomModels.planted(seed, 6, 1, seed % 4, 1 + seed % 2) : RandomModels.lots(seed);
            Model model = planted.model();
            List<double[]> points = seed % 3 == 0 ? RandomModels.lattice(model) : planted.points();
            Result result =
                    new SpatialProvider().solve(model, Options.defaults().with(Options.THREADS, 1), Monitor.silent());
            assertEquals(
                    points.isEmpty() ? Termination.INFEASIBLE : Termination.OPTIMAL,
                    result.termination(),
                    "seed " + seed);
            if (!points.isEmpty()) {
                double optimum = RandomModels.least(model, points);
                assertEquals(optimum, result.objective(), 1e-5, "seed " + seed);
                assertTrue(result.bound() <= optimum + 1e-9, "seed " + seed);
            }
            result.statistics().forEach(line -> calls.merge(line.name(), line.calls(), Long::sum));
        }
        for (String name :
                List.of("probing", "aggregation", "mir", "cliques", "annealing", "exchange", "local-diving", "rins")) {
            assertTrue(calls.get(name) >= MODELS / 10, name + " ran only " + calls.get(name) + " times");
        }
    }
}
