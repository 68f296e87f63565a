package org.ossbba.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The command on models that are not plain quadratic .nl files. */
class OtherModelsTest {
    /** Two variables in [-4, 9], a number of rows and of logical constraints, and then the segments. */
    private static final String NL =
            "g3 1 1 0;2 %d 1 0 0 %d;%d 1 0 %d 0 0;0 0;2 2 2;0 0 0 1;0 0 0 0 0;0 0;0 0;0 0 0 0 0;%s;b;0 -4 9;0 -4 9;";

    private static final String LP =
            "Maximize\n x + 2 y[1]\nSubject To\n room: x + y[1] <= 3.5\nBounds\n y[1] <= 2\nEnd\n";

    @TempDir
    Path folder;

    private Path nl(int rows, int logical, String segments) throws IOException {
        return Files.writeString(
                folder.resolve("m.nl"),
                NL.formatted(rows, logical, rows, segments.contains("r;5") ? 1 : 0, segments)
                        .replace(';', '\n'));
    }

    private static void assertOptimum(double expected, Object... words) {
        JsonObject answer = Run.of(
                        Stream.concat(Stream.of("--json"), Stream.of(words)).toArray())
                .exits(0)
                .json();
        assertEquals("optimal", answer.get("termination").getAsString(), answer::toString);
        assertEquals(expected, answer.get("objective").getAsDouble(), 1e-5 + 1e-4 * Math.abs(expected));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0 | 0 | O0 1;o2;o2;v0;v0;v1                                  | 729
            0 | 0 | O0 1;o0;o39;v0;o5;v1;n1.5                            | 30
            0 | 0 | O0 0;o54;3;v0;v1;o0;o2;n0;o39;v0;o5;o39;v1;n0            | 1
            0 | 0 | O0 0;o3;v0;o0;v1;n6                                  | -2
            0 | 0 | O0 1;o11;2;o15;v0;o16;v1                             | 4
            0 | 0 | O0 0;o35;o23;v0;n2;o16;v0;v1                         | -4
            0 | 0 | O0 0;o64;2;n-1;n3;n2;v0                              | -3
            0 | 1 | L0;o72;o28;v0;n0;o23;v1;n1;o23;v1;n5;O0 1;o0;v0;v1   | 10
            0 | 0 | S0 2 sosno;0 1;1 1;S4 2 ref;0 1;1 2;O0 1;o0;v0;v1    | 9
            1 | 0 | C0;o1;v1;n2;O0 1;o0;v0;v1;r;5 3 1                    | 11
            """)
    void anNlFileMayHoldWhatCanBeRewritten(int rows, int logical, String segments, double optimum) throws IOException {
        Path model = nl(rows, logical, segments);
        assertOptimum(optimum, model);
        Run.of(model).exits(0).prints("Rewritten ");
        assertEquals(
                2, Run.of("--json", model).json().getAsJsonArray("variables").size());
        for (String name : List.of("copy.lp", "copy.mps")) {
            Run.of("convert", model, folder.resolve(name)).exits(0);
            assertOptimum(optimum, folder.resolve(name));
        }
        Run library = Run.of("--json", model, "reader=asl");
        org.junit.jupiter.api.Assumptions.assumeFalse(
                library.err().contains("cannot be used"), "there is no AMPL Solver Library");
        assertEquals(optimum, library.exits(0).json().get("objective").getAsDouble(), 1e-4 * Math.abs(optimum));
    }

    @ParameterizedTest
    @CsvSource({"44, exp", "43, log", "41, sin"})
    void aTranscendentalFunctionIsRefusedWithItsRow(int opcode, String name) throws IOException {
        Run.of(nl(1, 0, "C0;o" + opcode + ";v0;O0 0;v1;r;1 1"))
                .exits(ExitCode.UNSUPPORTED.number())
                .complains("row _scon[1] applies " + name);
    }

    @Test
    void aSolutionIsWrittenByNameAndStartsTheNextRun() throws IOException {
        Path model = Files.writeString(folder.resolve("m.lp"), LP);
        Path point = folder.resolve("point.txt");
        Run.of(model, "writesol=" + point).exits(0);
        assertEquals("# Objective value = 5.5\nx 1.5\ny[1] 2\n", Files.readString(point));
        assertEquals(
                5.5,
                Run.of("--json", model, "start=" + point, "nodelim=0")
                        .exits(0)
                        .json()
                        .get("objective")
                        .getAsDouble());
    }

    @Test
    void noOutputTakesTheModelsPlace() throws IOException {
        Path model = Files.writeString(folder.resolve("m.lp"), LP);
        Run.of(model, "writesol=" + model).exits(ExitCode.BAD_INPUT.number()).complains("the model's own file");
        Run.of("convert", model, model).exits(ExitCode.BAD_INPUT.number()).complains("the model's own file");
        Run.of(model, "certificate=" + model).exits(ExitCode.BAD_INPUT.number()).complains("the model's own file");
        Run.of("-s", model).exits(ExitCode.BAD_INPUT.number()).complains("writesol");
        assertEquals(LP, Files.readString(model));
    }

    @Test
    void aCertificateIsAboutTheStoredRewriting() throws IOException {
        Path model = nl(0, 0, "O0 0;o1;o15;o0;v0;v1;o5;v0;n2");
        Path proof = folder.resolve("proof");
        Run.of(model, "certificate=" + proof).exits(0).prints("proof.mps").prints("objective -76");
        Run.of("verify", proof + ".mps", proof).exits(0).prints("Verified: optimal");
        Run.of("verify", model, proof).exits(ExitCode.UNSUPPORTED.number()).complains("proof.mps");
        Run.of(model, "certificate=" + proof).exits(0);
        Path own = Files.writeString(folder.resolve("proof.mps"), "my own model");
        Run.of(model, "certificate=" + proof)
                .exits(ExitCode.CANNOT_WRITE.number())
                .complains("something other");
        assertEquals("my own model", Files.readString(own));
    }

    @Test
    void aStoredRewritingDoesNotTakeTheModelsPlace() throws IOException {
        String text = "ROWS\n N o\nCOLUMNS\n x o 1\nBOUNDS\n LO b x 2\n SC b x 4\nENDATA\n";
        Path model = Files.writeString(folder.resolve("m.mps"), text);
        Run.of(model, "certificate=" + folder.resolve("m"))
                .exits(ExitCode.BAD_INPUT.number())
                .complains("the model's own file");
        assertEquals(text, Files.readString(model));
    }

    /** Minimises x + d - d, where d is the root of x, with and without a factor y on each. */
    @ParameterizedTest
    @CsvSource({"o1;v2;v2", "o1;o2;v1;v2;o2;v1;v2"})
    void aDefinedVariableThatCancelsKeepsItsDomain(String nothing) throws IOException {
        Path model = nl(0, 0, "V2 0 0;o39;v0;O0 0;o0;v0;" + nothing);
        Files.writeString(model, Files.readString(model).replace("0 0 0 0 0\nV2", "0 0 1 0 0\nV2"));
        assertOptimum(0, model);
    }
}
