package org.ossbba.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Starts the built command exactly as AMPL and JuMP do, on files that they wrote. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "it runs the sh launcher")
class HostReplayIT {
    private static final Path LAUNCHER = Path.of("target/bin/ossbba").toAbsolutePath();
    private static final Path FORMATS = Path.of("../../shared/corpus/formats");

    @TempDir
    Path folder;

    private Path copy(String file, String name) throws IOException {
        assumeTrue(Files.isDirectory(FORMATS), "the shared corpus is absent");
        return Files.copy(FORMATS.resolve(file), folder.resolve(name));
    }

    private static double objective(Sol sol) {
        return Double.parseDouble(sol.message().replaceFirst(".*; objective (\\S+)\\. Best bound.*", "$1"));
    }

    @ParameterizedTest
    @CsvSource({"asl/diet.nl, 88.2", "minotaur/ex05.nl, 1.6666667", "minotaur/ex1.nl, -3"})
    void amplGivesAStubAndAVariable(String file, double optimum) throws IOException, InterruptedException {
        Path model = copy(file, "at4711.nl");
        Map<String, String> environment =
                Map.of("ossbba_options", "timelim 60  mipgap = 1e-7 OUTLEV=0\nreport='it''s here.html' version");
        Run run = Run.process(folder, environment, "sh", LAUNCHER, folder.resolve("at4711"), "-AMPL");
        assertEquals(new Run(0, Help.version() + "\n", ""), run);

        Sol sol = Sol.read(folder.resolve("at4711.sol"));
        assertEquals(0, sol.code());
        assertEquals(optimum, objective(sol), 1e-4);
        assertEquals(optimum, sol.suffixes().get("bestbound"), 1e-4);
        String firstLine = Files.readString(model, StandardCharsets.ISO_8859_1).split("\\s*[#\n]", 2)[0];
        assertEquals(
                Stream.of(firstLine.split(" +")).skip(1).map(Integer::valueOf).toList(), sol.options());
        assertTrue(Files.exists(folder.resolve("it's here.html")));
    }

    @ParameterizedTest
    @CsvSource({"moi-expected/linear_constraint_types.nl, 0", "moi-expected/linear_quadratic.nl, 2.6666667"})
    void jumpPutsQuotesInsideItsArguments(String file, double optimum) throws IOException, InterruptedException {
        Path model = copy(file, "model.nl");
        Path page = folder.resolve("a b.html");
        Run.process(
                        folder.getRoot(),
                        Map.of(),
                        "sh",
                        LAUNCHER,
                        model,
                        "-AMPL",
                        "timelim=\"60\"",
                        "report",
                        "mipgap=1.0e-7",
                        "report=\"" + page + "\"")
                .exits(0);
        Sol sol = Sol.read(folder.resolve("model.sol"));
        assertEquals(0, sol.code());
        assertEquals(List.of(1, 1, 0), sol.options());
        assertEquals(optimum, objective(sol), 1e-4);
        assertTrue(Files.exists(page));
    }

    @Test
    void jumpIsToldOfARefusalInTheSolFile() throws IOException, InterruptedException {
        Path model = copy("moi/hs071.nl", "model.nl");
        Files.writeString(model, Files.readString(model).replace("C0\n", "C0\no41\n"));
        Run.process(folder, Map.of(), "sh", LAUNCHER, model, "-AMPL").exits(0);
        Sol sol = Sol.read(folder.resolve("model.sol"));
        assertEquals(500, sol.code());
        assertEquals(List.of(), sol.primals());
    }

    @Test
    void jumpSeesItsWordsForATimeLimitOnlyWithAPoint() throws IOException {
        String words = "time limit, feasible solution";
        Path model = Models.feasible(folder);
        Run.scripted(model, "-AMPL", "script=\"wait\"", "timelim=\"1\"").exits(0);
        assertTrue(message().contains(words));
        Run.scripted(model, "-AMPL", "timelim=0").exits(0);
        assertFalse(message().contains(words));
    }

    private String message() throws IOException {
        return Sol.read(folder.resolve("model.sol")).message().toLowerCase(Locale.ROOT);
    }
}
