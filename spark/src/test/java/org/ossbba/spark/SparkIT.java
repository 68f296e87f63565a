package org.ossbba.spark;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ossbba.engine.store.Checkpoint;
import org.ossbba.engine.store.SearchState;
import org.ossbba.expressions.AlgebraicModel;
import org.ossbba.formats.ModelWriter;
import org.ossbba.spi.GlobalSolver;
import org.ossbba.spi.Model;
import org.ossbba.spi.Options;
import org.ossbba.spi.Result;
import org.ossbba.spi.Termination;
import org.ossbba.spi.Text;

/** Searches on real executor processes that end as a search in one process does, whatever is killed. They use what docs/spark.md shows. */
class SparkIT {
    @TempDir
    Path folder;

    private static double optimum(Model model) {
        Result alone = GlobalSolver.load().solve(model, Options.defaults().with(Options.PROVIDER, "ossbba"));
        assertEquals(Termination.OPTIMAL, alone.termination());
        return alone.objective();
    }

    @Test
    void aHostLosesAnExecutorInMidTaskAndSparkRunsTheTaskAgain() throws IOException, InterruptedException {
        Path jar = folder.resolve("host.jar");
        ToolProvider.findFirst("jar")
                .orElseThrow()
                .run(System.out, System.err, "cf", jar.toString(), "-C", "target/test-classes", ".");
        try (Submitted host = Submitted.start(
                folder, "--jars", Submitted.jar(), "--class", Host.class.getName(), jar, "ossbba", "spatial")) {
            String out = host.finish();
            for (String provider : List.of("ossbba", "spatial")) {
                assertTrue(
                        out.contains(
                                provider + " OPTIMAL " + optimum(Host.modelFor(provider)) + ", a task ran again: true"),
                        out);
            }
            assertTrue(out.contains("limit INTERRUPTED, has a point: true, still interrupted: true"), out);
            assertFalse(out.contains("Warning"), out);
        }
    }

    @Test
    void aDriverThatIsKilledGoesOnFromItsCheckpoint() throws IOException, InterruptedException {
        Model model = Host.modelFor("ossbba");
        ModelWriter.write(AlgebraicModel.of(model), folder.resolve("m.lp"));
        Path saved = folder.resolve("saved");
        Object[] words = {Submitted.jar(), "m.lp", "provider=ossbba", "checkpoint=saved", "savetime=0", "writesol=best"
        };
        try (Submitted first = Submitted.start(folder, words)) {
            while (first.process().isAlive()
                    && !(Files.exists(saved)
                            && Checkpoint.load(saved).state().work().nodes() > 1000)) {
                Thread.sleep(10);
            }
        }
        SearchState state = Checkpoint.load(saved).state();
        double optimum = optimum(model);
        assertTrue(state.openRegions() > 0 && state.bound() <= optimum);
        try (Submitted second = Submitted.start(folder, words)) {
            String out = second.finish();
            assertTrue(
                    out.contains("going on from saved")
                            && out.contains("subtrees go to")
                            && out.contains("Optimal within the gap"),
                    out);
            assertFalse(out.contains("Warning"), out);
            assertTrue(Files.readString(folder.resolve("best"))
                    .startsWith("# Objective value = " + Text.number(optimum) + "\n"));
        }
    }
}
