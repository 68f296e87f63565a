package org.ossbba.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ossbba.nl.SolWriter;
import org.ossbba.spi.Cancellation;
import org.ossbba.spi.Limit;

class CommandTest {
    @TempDir
    Path folder;

    private Sol sol() throws IOException {
        return Sol.read(folder.resolve("model.sol"));
    }

    private List<String> files() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> file.getFileName().toString()).sorted().toList();
        }
    }

    @Test
    void aPersonSeesTheLogAndTheAnswerByName() throws IOException {
        Run run = Run.scripted(Models.feasible(folder)).exits(0);
        run.prints("Model     minimise; 2 variables, 1 linear row, 1 quadratic term");
        run.prints("Optimal within the gap: objective -4, bound -4");
        assertTrue(run.out().lines().toList().containsAll(List.of("x          2", "y          2")), run.out());
        assertEquals(List.of("model.col", "model.nl", "model.row"), files());
    }

    @Test
    void aHostGetsTheSolFileAndNoTableOfValues() throws IOException {
        Models.feasible(folder);
        Run run = Run.scripted(folder.resolve("model"), "-AMPL", "outlev=0", "wantsol=6");
        assertEquals(new Run(0, "", ""), run);
        assertEquals(List.of(2.0, 2.0), sol().primals());
        assertEquals(List.of(-0.5), sol().duals());
        assertEquals(-4, sol().suffixes().get("bestbound"));
        assertEquals(List.of("model.col", "model.nl", "model.row", "model.sol"), files());
    }

    @ParameterizedTest
    @CsvSource({"a.b.nl, a.b, a.b.sol", "a.NL, a.NL, a.sol", "a.NL, a, a.sol", "a.txt, a.txt, a.txt.sol"})
    void onlyAFinalNlIsDropped(String file, String typed, String sol) throws IOException {
        Files.move(Models.feasible(folder), folder.resolve(file));
        Run.scripted("-s", folder.resolve(typed)).exits(0);
        assertEquals(0, Sol.read(folder.resolve(sol)).code());
    }

    @Test
    void wantsolChoosesTheOutputs() throws IOException {
        Run run =
                Run.scripted(Models.feasible(folder), "outlev=0", "wantsol=13").exits(0);
        assertEquals(
                List.of("", "row     dual", "fence  -0.5"), run.out().lines().toList());
        assertEquals(0, sol().code());
    }

    @Test
    void theLastValueWinsAcrossAliasesAndCases() throws IOException {
        Map<String, String> environment = Map.of(Settings.VARIABLE, "provider scripted TIMELIM = 5 mipgap=0.5");
        Run.of(environment, new Cancellation(), Models.feasible(folder), "Lim:Time=7", "timelimit=?", "mipgap=?")
                .exits(0)
                .prints("timelim=7" + System.lineSeparator() + "mipgap=0.5" + System.lineSeparator());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            timlim=5       | did you mean timelim?
            timelim=soon   | option timelim must be a number
            timelim        | option timelim needs a value
            script=gird    | did you mean grid?
            provider=scrip | did you mean scripted?
            report=model.nl | must name an .html file
            --jsno         | unknown switch "--jsno"
            """)
    void aWrongRequestIsExplainedAndLeavesNoStaleAnswer(String word, String message) throws IOException {
        Path stale = Files.writeString(folder.resolve("model.sol"), "old");
        Run.scripted(Models.feasible(folder), "-AMPL", word).exits(1).complains(message);
        assertFalse(Files.exists(stale));
    }

    @Test
    void aDamagedOrMissingFileGetsNoVerdict() throws IOException {
        Path stale = Files.writeString(folder.resolve("model.sol"), "old");
        Run.scripted(Models.damaged(folder), "-AMPL").exits(1).complains("line 16");
        assertFalse(Files.exists(stale));
        Run.scripted(folder.resolve("absent"), "-AMPL").exits(1).complains("absent.nl: there is no such file");
        Run.scripted(Files.createDirectory(folder.resolve("a.nl"))).exits(1).complains("a.nl: it is a folder");
    }

    @Test
    void aRefusalIsCode500ForAHostAndExit3ForAScript() throws IOException {
        Run.scripted(Models.notQuadratic(folder), "-AMPL", "outlev=0").exits(0).complains("sin");
        assertEquals(500, sol().code());
        assertTrue(sol().message().contains("sin"));
        Run.scripted(Models.feasible(folder), "script=decline").exits(3).complains("it dislikes x");
    }

    @Test
    void aProviderThatThrowsIsNamedWithoutAStackTrace() throws IOException {
        Path model = Models.feasible(folder);
        Run.scripted(model, "script=throw").exits(4).complains("provider scripted failed with");
        Run.scripted(model, "-AMPL", "script=throw").exits(0).complains("a pivot\\nvanished");
        assertEquals(500, sol().code());
        Run.scripted(model, "script=throw", "outlev=2").complains("\tat org.ossbba.cli.ScriptedProvider");
    }

    @ParameterizedTest
    @CsvSource({"wait, 402, 2", "hang, 472, 0", "trouble, 550, 2"})
    void anUnfinishedSearchKeepsItsPointAndBound(String script, int code, int values) throws IOException {
        Path model = Models.feasible(folder);
        Run.scripted(model, "-AMPL", "script=" + script, "timelim=1.5").exits(0);
        assertEquals(code, sol().code());
        assertEquals(values, sol().primals().size());
        assertEquals(-99, sol().suffixes().get("bestbound"));
    }

    @Test
    void limitsCoverTheReading() throws IOException {
        Path model = Models.feasible(folder);
        Run.scripted(model, "-AMPL", "timelim=0").exits(0).prints("time limit reached while reading");
        assertEquals(472, sol().code());
        Cancellation cancelled = new Cancellation();
        cancelled.cancel();
        Run.of(Map.of(), cancelled, model, "-AMPL").exits(0);
        assertEquals(471, sol().code());
    }

    @Test
    void anInfeasibleModelNamesItsConflict() throws IOException {
        String conflict = "These conflict: row fence, x <= 2, y <= 3.";
        Run.scripted("-s", Models.infeasible(folder)).exits(0).prints(conflict);
        assertEquals(200, sol().code());
        assertEquals(
                Help.version() + ": infeasible problem. Searched 0 nodes. No point of the grid fits. " + conflict,
                sol().message());
        assertFalse(
                Run.scripted(Models.infeasible(folder), "conflicttime=0").out().contains("These conflict"));
    }

    @Test
    void anUnboundedModelNamesItsRay() throws IOException {
        Run.scripted("-s", Models.unbounded(folder), "script=ray").exits(0).prints("The ray moves y -2.5.");
        assertEquals(300, sol().code());
        assertTrue(sol().message().endsWith(" It falls for ever. The ray moves y -2.5."), sol().message());
    }

    @Test
    void anOutputThatCannotBeWrittenIsFoundBeforeTheSolve() throws IOException {
        Path model = Models.feasible(folder);
        Run noFolder = Run.scripted(model, "report=" + folder.resolve("absent/a.html"));
        noFolder.exits(2).complains("a.html: its folder does not exist");
        Run.scripted(model, "script=file").exits(2).complains("ossbba: cannot write its file");
        Files.createDirectory(folder.resolve("model.sol"));
        Run blocked = Run.scripted(model, "-AMPL").exits(2).complains("model.sol: it is a folder");
        assertFalse((noFolder.out() + blocked.out()).contains("Provider"));
    }

    @Test
    void namesCannotDriveTheTerminal() throws IOException {
        Path model = Models.feasible(folder);
        Models.name(folder, "\033[2Jx", "größe", "fence");
        Run run = Run.scripted(model, "label=a\nOptimal").prints("\\u001b[2Jx").prints("größe");
        run.prints("label=a\\nOptimal");
        assertFalse(run.out().contains("\033"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"de-DE", "tr-TR"})
    void theLocaleChangesNothing(String tag) throws IOException {
        Object[] words = {Models.infeasible(folder), "--json", "TIMELIM=60.5", "outlev=1"};
        Run expected = Run.scripted(words).exits(0);
        Locale before = Locale.getDefault();
        try {
            Locale.setDefault(Locale.forLanguageTag(tag));
            assertEquals(expected, Run.scripted(words));
        } finally {
            Locale.setDefault(before);
        }
    }

    @Test
    void theHelpAndTheManualListEverySwitchAndCode() throws IOException {
        String manual = Files.readString(Path.of("../docs/command.md"));
        for (Switch each : Switch.values()) {
            assertTrue(manual.contains("| `" + String.join("`, `", each.spellings()) + "` |"), each.name());
        }
        for (Limit limit : Limit.values()) {
            for (boolean hasPoint : new boolean[] {true, false}) {
                String code = Integer.toString(SolWriter.code(limit, hasPoint));
                Run.of("-!").prints(code);
                assertTrue(manual.contains(code), code);
            }
        }
    }

    @Test
    void theSwitchesDescribeTheCommand() {
        assertTrue(Run.of("-v").exits(0).out().matches("ossbba \\d+\\.\\d+\\.\\d+\\S*\\R"));
        Run.of("-?").exits(0).prints("usage: ossbba").prints("--json");
        Run.of("-=").exits(0).prints("timelim").prints("lim:time").prints("one of grid, ray");
        Run.of("-!").exits(0).prints("550");
        Run.of("--providers").exits(0).prints("scripted      7.7");
        Run.of().exits(1).complains("usage: ossbba");
        Run.of("--", "-v").exits(1).complains("-v.nl");
    }
}
