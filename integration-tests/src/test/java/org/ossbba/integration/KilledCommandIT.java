package org.ossbba.integration;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ossbba.engine.store.Checkpoint;
import org.ossbba.expressions.AlgebraicModel;
import org.ossbba.formats.ModelWriter;
import org.ossbba.spi.Model;

/** The command as a process that is killed, signalled or refused disk space. */
class KilledCommandIT {
    @TempDir
    Path folder;

    private Path checkpoint() {
        return folder.resolve("my search");
    }

    private Process start(Model model, String... options) throws IOException {
        ModelWriter.write(AlgebraicModel.of(model), folder.resolve("m.mps"));
        ProcessBuilder command =
                new ProcessBuilder("/bin/sh", Project.COMMAND.toString(), "--json", "m.mps", "checkpoint=my search");
        command.command().addAll(List.of(options));
        command.environment().put("JAVA_HOME", System.getProperty("java.home"));
        return command.directory(folder.toFile())
                .redirectOutput(folder.resolve("answer").toFile())
                .redirectError(folder.resolve("errors").toFile())
                .start();
    }

    private JsonObject answer(Process process) throws IOException, InterruptedException {
        try {
            assertTrue(process.waitFor(5, TimeUnit.MINUTES));
        } finally {
            process.destroyForcibly();
        }
        assertEquals(0, process.exitValue());
        assertEquals("", Files.readString(folder.resolve("errors")));
        return JsonParser.parseString(Files.readString(folder.resolve("answer")))
                .getAsJsonObject();
    }

    private long savedNodes() {
        return Files.exists(checkpoint())
                ? Checkpoint.load(checkpoint()).state().work().nodes()
                : 0;
    }

    @ParameterizedTest
    @CsvSource({"ossbba, 27", "spatial, 20"})
    void killedAgainAndAgainItEndsAsAnUnbrokenRunDoes(String provider, int size)
            throws IOException, InterruptedException {
        Model model = LongSearch.split(size, 5);
        String[] options = {"provider=" + provider, "disable=semidefinite", "savetime=0", ""};
        options[3] = "threads=1";
        double optimum = answer(start(model, options)).get("objective").getAsDouble();
        Files.delete(checkpoint());
        Random random = new Random(size);
        int kills = 0;
        for (boolean ended = false; !ended && kills < 8; ) {
            options[3] = "threads=" + (1 + random.nextInt(3));
            long before = savedNodes();
            Process process = start(model, options);
            // Every look at the file also checks that it is whole.
            while (process.isAlive() && savedNodes() == before) {
                Thread.sleep(2);
            }
            ended = process.waitFor(random.nextInt(40), TimeUnit.MILLISECONDS);
            process.destroyForcibly().waitFor();
            kills += ended ? 0 : 1;
            assertTrue(Checkpoint.load(checkpoint()).state().bound() <= optimum + 1e-6);
        }
        JsonObject last = answer(start(model, options));
        assertTrue(kills > 1, kills + " kills");
        assertEquals("optimal", last.get("termination").getAsString());
        assertEquals(optimum, last.get("objective").getAsDouble());
        assertEquals(List.of(), Project.list(folder, ".tmp"));
    }

    @Test
    void aSignalSavesTheSearch() throws IOException, InterruptedException {
        Model endless = LongSearch.split(36, 1);
        answer(start(endless, "nodelim=5"));
        Process process = start(endless, "outlev=1");
        while (process.isAlive() && !Files.readString(folder.resolve("errors")).contains("Search ")) {
            Thread.sleep(5);
        }
        process.destroy();
        assertEquals(0, process.waitFor());
        JsonObject answer = JsonParser.parseString(Files.readString(folder.resolve("answer")))
                .getAsJsonObject();
        assertEquals("interrupted", answer.get("limit").getAsString());
        assertEquals(answer.getAsJsonObject("work").get("nodes").getAsLong(), savedNodes());
        assertTrue(Files.readString(folder.resolve("errors")).contains("the same command goes on"));
    }

    @Test
    void aDiskThatFillsLeavesTheLastCheckpointAndTheAnswer() throws IOException, InterruptedException {
        answer(start(LongSearch.split(36, 1), "nodelim=5"));
        byte[] before = Files.readAllBytes(checkpoint());
        // The limit is on files, so the log goes through a pipe.
        Shell.in(folder)
                .run(
                        "sh",
                        "-c",
                        "(ulimit -f 1; sh \"$0\" m.mps 'checkpoint=my search' nodelim=500 savetime=0) 2>&1 | cat",
                        Project.COMMAND)
                .prints("cannot write my search")
                .prints("Node limit");
        assertArrayEquals(before, Files.readAllBytes(checkpoint()));
        assertEquals(List.of(), Project.list(folder, ".tmp"));
    }
}
