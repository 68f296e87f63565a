package org.ossbba.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** How several answers and a saved search reach the command's outputs. */
class PoolAndCheckpointTest {
    @TempDir
    Path folder;

    @Test
    void thePoolIsInTheJsonTheReportAndAFileForEachPoint() throws IOException {
        Path model = Models.feasible(folder);
        Models.name(folder, "<x>", "y", "fence");
        Path page = folder.resolve("page.html");
        JsonArray pool = Run.of(
                        "--json", "-s", model, "poolsize=3", "solutionstub=" + folder.resolve("plan"), "report=" + page)
                .exits(0)
                .json()
                .getAsJsonArray("pool");
        assertEquals(3, pool.size());
        assertTrue(Files.readString(folder.resolve("model.sol")).contains("suffix 3 1 5 0 0\nnsol\n0 3\n"));
        for (int place = 0; place < 3; place++) {
            JsonObject point = pool.get(place).getAsJsonObject();
            double x = point.getAsJsonArray("values").get(0).getAsDouble();
            double y = point.getAsJsonArray("values").get(1).getAsDouble();
            assertEquals(-x * y, point.get("objective").getAsDouble(), 1e-12);
            assertTrue(Files.readString(folder.resolve("plan" + (place + 1) + ".sol"))
                    .contains(x + "\n" + y + "\nobjno 0 " + (place == 0 ? 0 : 400)));
        }
        assertFalse(Files.exists(folder.resolve("plan4.sol")));
        String html = Files.readString(page);
        assertTrue(html.contains("id=\"differences\"") && !html.contains("<x>"));
        assertTrue(Run.of("--json", model).json().get("pool").isJsonNull());
    }

    @Test
    void aStubAloneAsksForTenPoints() throws IOException {
        Run.of(Models.feasible(folder), "sol:stub=" + folder.resolve("plan"))
                .exits(0)
                .prints("point");
        assertTrue(Files.exists(folder.resolve("plan10.sol")) && !Files.exists(folder.resolve("plan11.sol")));
    }

    @Test
    void noOutputTakesAnothersPlace() throws IOException {
        Path model = Files.move(Models.feasible(folder), folder.resolve("plan2.nl"));
        Run.of(model, "solutionstub=" + folder.resolve("plan")).exits(1).complains("the model's own .sol file");
        Path file = folder.resolve("both");
        Run.of(model, "checkpoint=" + file, "writesol=" + file).exits(1).complains("another output");
        Run.of("-s", model, "checkpoint=" + folder.resolve("plan2.sol"))
                .exits(1)
                .complains("another output");
        Run.of(model, "checkpoint=" + model).exits(1).complains("is not a checkpoint");
        Run.of(model, "checkpoint=" + folder.resolve("no/such"))
                .exits(ExitCode.CANNOT_WRITE.number())
                .complains("its folder does not exist");
    }

    @Test
    void aCheckpointOfAnotherModelIsRefusedByName() throws IOException {
        String option = "checkpoint=" + folder.resolve("saved");
        Run.of(Models.feasible(folder), option).exits(0);
        Run.of(Models.feasible(folder), option).exits(0).prints("going on from").prints("objective -4");
        Run.of(Models.infeasible(folder), option).exits(1).complains("saved is for another model");
    }
}
