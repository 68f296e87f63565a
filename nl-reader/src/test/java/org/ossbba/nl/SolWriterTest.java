package org.ossbba.nl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ossbba.spi.Limit;
import org.ossbba.spi.Result;
import org.ossbba.spi.Work;

class SolWriterTest {
    private final NlFile file;

    SolWriterTest() throws IOException {
        file = Samples.read(Samples.MIXED);
    }

    private static String failure(NlHeader header, String... lines) throws IOException {
        StringBuilder text = new StringBuilder();
        new SolWriter("solver 1.0").write(text, header, SolWriter.FAILURE, List.of(lines));
        return text.toString();
    }

    private void check(Result result, int code, String jumpStatus) throws IOException {
        String text = Results.text(file, result);
        HostReplay ampl = HostReplay.ampl(text, file.header());
        assertEquals(code, ampl.code);
        assertEquals(jumpStatus, HostReplay.jump(text, file.header()).jumpStatus());
        for (String kind : List.of(" 6 0", " 7 0")) {
            assertEquals(result.bound(), ampl.suffixes.get("bestbound" + kind));
            assertEquals(result.absoluteGap(), ampl.suffixes.get("absmipgap" + kind));
            assertEquals(result.relativeGap(), ampl.suffixes.get("relmipgap" + kind));
        }
    }

    @Test
    void eachOutcomeReachesBothHosts() throws IOException {
        check(Results.withPoint(file).bound(7.125).optimal(), 0, "LOCALLY_SOLVED FEASIBLE_POINT");
        check(Results.empty(file).infeasible("None."), 200, "LOCALLY_INFEASIBLE NO_SOLUTION");
        check(
                Results.empty(file).point(Results.POINT).unbounded(new double[] {0, 1, 0}, "Up."),
                300,
                "DUAL_INFEASIBLE UNKNOWN_RESULT_STATUS");
        check(Results.empty(file).infeasibleOrUnbounded("Either."), 450, "OTHER_LIMIT NO_SOLUTION");
        check(Results.withPoint(file).numericalTrouble("Stalled."), 550, "OTHER_ERROR UNKNOWN_RESULT_STATUS");
    }

    @ParameterizedTest
    @CsvSource({
        "TIME,402,472",
        "INTERRUPTED,401,471",
        "NODES,404,474",
        "OBJECTIVE_TARGET,405,475",
        "MEMORY,410,480",
        "SOLUTIONS,400,470"
    })
    void limits(Limit limit, int withPoint, int without) throws IOException {
        check(
                Results.withPoint(file).limitReached(limit, "Stopped."),
                withPoint,
                limit == Limit.TIME ? "TIME_LIMIT FEASIBLE_POINT" : "OTHER_LIMIT UNKNOWN_RESULT_STATUS");
        check(Results.empty(file).limitReached(limit, "Stopped."), without, "OTHER_LIMIT NO_SOLUTION");
    }

    @Test
    void valuesAndMessage() throws IOException {
        HostReplay sol = HostReplay.ampl(
                Results.text(file, Results.withPoint(file).limitReached(Limit.TIME, "Stopped."), "More."),
                file.header());
        assertEquals(List.of(1.5e-7, -2.0), sol.duals);
        assertEquals(List.of(0.25, 0.25, 0.0), sol.primals);
        assertEquals(
                List.of(
                        "solver 1.0: time limit, feasible solution; objective 7.125. Best bound 8.0, absolute gap 0.875,"
                                + " relative gap " + 0.875 / 7.125 + " (0 nodes). Stopped. More."),
                sol.message);
    }

    private static String shownByJump(NlFile file, Result result, String... moreLines) throws IOException {
        return String.join("", HostReplay.jump(Results.text(file, result, moreLines), file.header()).message);
    }

    private static Work nodes(long count) {
        return new Work(0, 0, count, 0, 0, 0);
    }

    @Test
    void whatIsNotKnownIsLeftOut() throws IOException {
        assertEquals(
                "solver 1.0: infeasible problem. Searched 1 node. None. These conflict: row a.",
                shownByJump(file, Results.empty(file).work(nodes(1)).infeasible("None"), "", "These conflict: row a."));
        assertEquals(
                "solver 1.0: unbounded problem; objective 7.125. Searched 2 nodes. Up.",
                shownByJump(
                        file,
                        Results.empty(file)
                                .work(nodes(2))
                                .point(Results.POINT)
                                .unbounded(new double[] {0, 1, 0}, "Up.")));
        assertEquals(
                "solver 1.0: node limit, without a feasible solution. Best bound 8.0 (1 node). Stopped.",
                shownByJump(file, Results.empty(file).work(nodes(1)).bound(8).limitReached(Limit.NODES, "Stopped.")));
        assertEquals(
                "solver 1.0: numerical trouble, feasible solution; objective 7.125. No bound (0 nodes).",
                shownByJump(file, Results.empty(file).point(Results.POINT).numericalTrouble("")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0     | -1e-9 | 0.0. Best bound -1.0E-9, absolute gap 1.0E-9 (1 node).
            1e-30 | -1e-9 | 1.0E-30. Best bound -1.0E-9, absolute gap 1.0E-9 (1 node).
            -0.0  | -0.0  | 0.0. Best bound 0.0, absolute gap 0.0, relative gap 0.0 (1 node).
            -4    | -4    | -4.0. Best bound -4.0, absolute gap 0.0, relative gap 0.0 (1 node).
            """)
    void anOptimumHasARelativeGapOnlyIfThatClosed(double value, double bound, String rest) throws IOException {
        NlFile line = Samples.read(Samples.minimise(1, "v0"));
        Result result = Results.empty(line)
                .point(new double[] {value})
                .bound(bound)
                .work(nodes(1))
                .optimal();
        assertEquals("solver 1.0: globally optimal solution; objective " + rest, shownByJump(line, result));
    }

    @Test
    void aLongMessageReachesJumpWholeWhereverItIsBroken() throws IOException {
        for (int shift = 1; shift < 30; shift++) {
            String first = "x".repeat(shift) + ".";
            String second = "row Options, x <= 2, \uD83D\uDE00 ".repeat(60) + "end.";
            String text = failure(file.header(), first, second);
            assertTrue(HostReplay.ampl(text, file.header()).message.size() > 1);
            assertEquals(
                    "solver 1.0: " + first + " " + second,
                    String.join("", HostReplay.jump(text, file.header()).message));
        }
    }

    @Test
    void twoLinesCannotMakeJumpsWordsForATimeLimit() throws IOException {
        String text = failure(file.header(), "time limit,", "feasible solution");
        assertEquals(
                "OTHER_ERROR NO_SOLUTION", HostReplay.jump(text, file.header()).jumpStatus());
    }

    @Test
    void pointOutsideToleranceIsNotSent() throws IOException {
        Result result = Results.withPoint(file).point(new double[] {9, 9, 9}).limitReached(Limit.TIME, "Stopped.");
        check(result, 472, "OTHER_LIMIT NO_SOLUTION");
        Result trouble = Results.withPoint(file).point(new double[] {2.5, 0, 0}).numericalTrouble("Stalled.");
        check(trouble, 550, "OTHER_ERROR NO_SOLUTION");
        for (Result outside : List.of(result, trouble)) {
            String text = Results.text(file, outside);
            assertEquals(List.of(), HostReplay.ampl(text, file.header()).duals);
            assertTrue(text.contains("without a feasible solution"));
            assertFalse(text.contains("bound_duals") || text.contains("objective"));
        }
    }

    /** The objective is 3x - 2y or its negative, over a box. */
    @ParameterizedTest
    @CsvSource({"0, 3, -2", "1, -3, 2"})
    void dualsOfBoundsGoToTheBoundThatHolds(int sense, double ofX, double ofY) throws IOException {
        NlFile box = Samples.read(Samples.header(2, 0, 1, 0, 2, 0) + "O0 " + sense + ";n0;b;0 1 5;0 1 5;G0 2;0 " + ofX
                + ";1 " + ofY + ";");
        Result.Builder corner = Results.empty(box).point(new double[] {1, 5}).bound(ofX + 5 * ofY);
        assertFalse(Results.text(box, corner.optimal()).contains("bound_duals"));
        var suffixes =
                HostReplay.jump(Results.text(box, corner.duals(new double[0]).optimal()), box.header()).suffixes;
        assertEquals(ofX, suffixes.get("lower_bound_duals 4 0"));
        assertEquals(0, suffixes.get("upper_bound_duals 4 0"));
        assertEquals(0, suffixes.get("lower_bound_duals 4 1"));
        assertEquals(ofY, suffixes.get("upper_bound_duals 4 1"));
    }

    @ParameterizedTest
    @CsvSource({"g3 0 1 0,NaN", "g3 1 3 0 1e-7,1e-7", "g9 2 1 0 4 20190616 0 4 0 496,NaN"})
    void optionsAreEchoed(String first, double tolerance) throws IOException {
        NlHeader header = Samples.read(Samples.MIXED.replace("g3 1 1 0", first)).header();
        assertEquals(tolerance, HostReplay.ampl(failure(header, "No."), header).boundTolerance);
    }

    @Test
    void suffixesGoOnTheChosenObjective() throws IOException {
        byte[] text = Samples.bytes(Samples.header(1, 0, 2, 0, 0, 0) + "O0 0;n1;O1 1;o41;v0;b;3;");
        NlHeader second = assertThrows(
                        UnsupportedFileException.class, () -> Samples.read(new NlReader().withObjective(2), text))
                .header()
                .orElseThrow();
        HostReplay sol = HostReplay.ampl(failure(second, "No."), second);
        assertEquals(List.of(1, 500), List.of(sol.objective, sol.code));
        assertEquals(Double.POSITIVE_INFINITY, sol.suffixes.get("bestbound 6 1"));
        NlHeader none = Samples.read(Samples.header(1, 0, 0, 0, 0, 0) + "b;3;").header();
        assertEquals(
                Double.NEGATIVE_INFINITY,
                HostReplay.jump(failure(none, "No."), none).suffixes.get("bestbound 7 0"));
    }

    @Test
    void noBoundIsClaimedBeforeTheSenseIsKnown() throws IOException {
        NlHeader header = assertThrows(
                        ReadingStoppedException.class,
                        () -> Samples.read(new NlReader().withStop(() -> true), Samples.bytes(Samples.MIXED)))
                .header()
                .orElseThrow();
        assertFalse(failure(header, "Stopped.").contains("bestbound"));
    }

    @Test
    void namesStayText() throws IOException {
        String text = failure(
                file.header(),
                "row a\n\nOptions\n3\r\b\u2028<b>\"ü\"</b> \uD800",
                "",
                "Options",
                " \u00A0Options 3",
                "x".repeat(480) + "Options",
                "y" + " ".repeat(1000) + "Options",
                "温".repeat(700),
                "TIME LIMIT, feasible solution");
        List<String> message = HostReplay.ampl(text, file.header()).message;
        assertTrue(
                message.get(0).startsWith("solver 1.0: row a\\n\\nOptions\\n3\\r\\u0008\\u2028<b>\"ü\"</b> ? "),
                message.get(0));
        assertTrue(String.join("", message).contains("温".repeat(700)));
        assertEquals(
                "OTHER_ERROR NO_SOLUTION", HostReplay.jump(text, file.header()).jumpStatus());
    }

    @Test
    void answersThatWouldMisleadAHostAreNotWritten() throws IOException {
        SolWriter writer = new SolWriter("solver");
        assertThrows(
                IllegalArgumentException.class,
                () -> writer.write(new StringBuilder(), file.header(), 0, List.of("Solved.")));
        assertThrows(
                IllegalArgumentException.class,
                () -> writer.write(new StringBuilder(), file.header(), 600, List.of("Odd.")));
        NlFile other = Samples.read(Samples.minimise(1, "v0"));
        assertThrows(
                IllegalArgumentException.class,
                () -> Results.text(other, Results.empty(file).infeasible("None.")));
    }
}
