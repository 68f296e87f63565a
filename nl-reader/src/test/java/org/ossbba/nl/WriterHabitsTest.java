package org.ossbba.nl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ossbba.nl.Samples.assertSays;

import java.io.IOException;
import java.nio.ByteOrder;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ossbba.spi.Linear;
import org.ossbba.spi.Model;
import org.ossbba.spi.Row;

/** Where AMPL, Pyomo and JuMP differ. */
class WriterHabitsTest {
    private static Model model(String text) throws IOException {
        return Samples.read(text).model();
    }

    private static String refusal(String text) {
        return assertThrows(UnsupportedFileException.class, () -> model(text)).getMessage();
    }

    @Test
    void everyPartOfASampleIsRead() throws IOException {
        assertEquals("""
                MAXIMISE 1.0 (1.0 x0 + 1.0 x1 + 0.0) (1.0 x1 + -1.0 x2 + 0.0) + 1.5 x2 + 7.0
                [_svar[1], -1.0, 2.5, false, OptionalDouble.empty]
                [_svar[2], 0.0, Infinity, false, OptionalDouble[0.5]]
                [_svar[3], -Infinity, 8.0, true, OptionalDouble.empty]
                [_scon[1], 1.0, 4.0 x0 x0 + 4.0 x0 + 1.0, 4.0]
                [_scon[2], 0.25, 1.0 x0 + -1.0 x2 + 0.0, 0.25]""", Samples.describe(model(Samples.MIXED)));
    }

    @ParameterizedTest
    @ValueSource(chars = {'b', 'z', 'h', 'B'})
    void binaryEqualsTextInBothByteOrders(char format) throws IOException {
        for (ByteOrder order : List.of(ByteOrder.LITTLE_ENDIAN, ByteOrder.BIG_ENDIAN)) {
            byte[] content = Samples.binary(Samples.MIXED, Character.toLowerCase(format), order);
            content[0] = (byte) format;
            assertEquals(
                    Samples.describe(model(Samples.MIXED)),
                    Samples.describe(Samples.read(new NlReader(), content).model()));
        }
    }

    @Test
    void constantStaysInALinearRowAndSegmentsComeInAnyOrder() throws IOException {
        Row row = model(Samples.header(1, 1, 0, 1, 0, 0) + "J0 1;0 3;b;3;r;1 5;C0;n2;")
                .rows()
                .get(0);
        assertEquals("3.0 x0 + 2.0", row.body().toString());
        assertEquals(5, row.upper());
    }

    @Test
    void treesAndNotTheHeaderSayWhatIsNonlinear() throws IOException {
        assertFalse(model(Samples.minimise(1, "o2;v0;v0")).objective().isLinear());
        String claimsMore = Samples.minimise(1, "o2;n2;v0").replace("; 0 0; 0 0; 0 0 0;", "; 0 1; 0 0; 0 1 0;");
        assertTrue(model(claimsMore).objective().isLinear());
    }

    @Test
    void termsOfTreeAndListAddUpAndCancel() throws IOException {
        String text = Samples.header(2, 0, 1, 0, 2, 0)
                + "O0 0;o54;5;v0;v1;o2;v0;v1;o16;o2;v1;v0;o2;v1;v1;b;3;3;G0 2;0 2;1 -1;";
        assertEquals("1.0 x1 x1 + 3.0 x0 + 0.0", model(text).objective().toString());
    }

    @Test
    void noObjectiveMeansMinimiseZero() throws IOException {
        NlFile file = Samples.read(Samples.header(1, 0, 0, 0, 0, 0) + "b;3;");
        assertEquals(0, file.header().objective());
        assertEquals(Linear.of(0).toQuadratic(), file.model().objective());
    }

    @Test
    void oneOfSeveralObjectivesIsChosenAndTheOthersMayBeAnything() throws IOException {
        byte[] text = Samples.bytes(
                Samples.header(1, 0, 3, 0, 2, 1) + "V1 0 0;o41;v0;O0 0;n1;O1 1;n2;O2 0;v1;b;3;G0 1;0 5;G1 1;0 6;");
        assertEquals(
                "5.0 x0 + 1.0",
                Samples.read(new NlReader(), text).model().objective().toString());
        assertTrue(Samples.describe(
                        Samples.read(new NlReader().withObjective(2), text).model())
                .startsWith("MAXIMISE 6.0 x0 + 2.0"));
        assertEquals(
                "0.0",
                Samples.read(new NlReader().withObjective(0), text)
                        .model()
                        .objective()
                        .toString());
        assertSays(
                assertThrows(UnsupportedFileException.class, () -> Samples.read(new NlReader().withObjective(3), text)),
                "_sobj[3]");
        assertSays(
                assertThrows(UnsupportedFileException.class, () -> Samples.read(new NlReader().withObjective(4), text)),
                "the file has 3");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "r;k1;0;", "K1;0;x0;"})
    void noRows(String extra) throws IOException {
        Model model = model(Samples.minimise(2, "v0") + extra);
        assertEquals(List.of(), model.rows());
        assertEquals(2, model.variables().size());
    }

    @Test
    void emptyAndFreeRowsAreKept() throws IOException {
        List<Row> rows = model(Samples.header(1, 3, 0, 0, 0, 0) + "C0;n0;C1;n0;C2;n0;r;2 1;3;0 -Inf Inf;b;3;J1 0;")
                .rows();
        assertEquals(
                List.of(1.0, Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY),
                rows.stream().map(Row::lower).toList());
        assertTrue(rows.stream()
                .allMatch(row -> row.upper() == Double.POSITIVE_INFINITY
                        && row.body().linear().size() == 0));
    }

    @Test
    void boundsAndStartsAreTakenAsTheyCome() throws IOException {
        assertEquals(
                """
                MINIMISE 0.0
                [_svar[1], 2.0, 2.0, false, OptionalDouble[0.0]]
                [_svar[2], 3.0, 3.0, false, OptionalDouble.empty]
                [_svar[3], 5.0, 4.0, false, OptionalDouble.empty]
                [_svar[4], -Infinity, Infinity, false, OptionalDouble.empty]""", Samples.describe(model(Samples.header(4, 0, 0, 0, 0, 0) + "x2;0 0;1 NaN;b;4 2;0 3 3;0 5 4;3;")));
    }

    /** Ten variables under a header with no comments. It has these lines 5 and 7, and entries of the objective. */
    private static String laidOut(String fifth, String seventh, int entries, String row, String objective) {
        return "g3 1 1 0; 10 1 1; 1 1; 0 0; " + fifth + "; 0 0 0 1; " + seventh + "; 0 " + entries
                + "; 0 0; 0 0 0 0 0;C0;" + row + ";O0 0;" + objective + ";r;1 9;" + Samples.free(10) + "G0 " + entries
                + ";" + "0 0;".repeat(entries);
    }

    private static String integers(String text) throws IOException {
        return String.join(
                "",
                model(text).variables().stream()
                        .map(v -> v.isInteger() ? "i" : ".")
                        .toList());
    }

    /** The first three have one header. Only a product beyond the groups shows that it counts as old JuMP did. */
    @ParameterizedTest
    @CsvSource(textBlock = """
            3 6 1, 1 1 1 1 1, 6, o2;v0;v2, o2;v0;v5,             i.i..i..ii
            3 6 1, 1 1 1 1 1, 6, o2;v0;v2, o0;v7;o2;v0;v5,       i.i..i..ii
            3 6 1, 1 1 1 1 1, 6, o2;v0;v2, o2;v0;v7,             i.i....iii
            3 6 1, 1 1 1 1 1, 6, o2;v0;v2, o77;o0;v0;v6,         i.i....iii
            1 2 0, 0 0 0 0 1, 2, o77;v0,   o77;o0;v1;n-1.5,      .i........
            4 3 1, 0 0 0 1 1, 3, o2;v0;v5, o2;v0;v2,             ..i..i....
            4 3 1, 0 0 0 1 0, 3, o2;v0;v5, o2;v0;v2,             .....i....
            2 2 0, 0 0 0 0 1, 2, o2;v2;v3, o2;v0;v1,             .i........
            2 2 0, 0 0 0 0 1, 2, o2;v0;v1, o2;v2;v3,             ...i......
            3 0 0, 0 1 0 1 0, 0, o2;v0;v2, n0,                   ..i......i
            0 0,   2 1,       0, o2;v0;v2, n0,                   .......iii
            """)
    void positionMarksIntegersWithOrWithoutComments(
            String fifth, String seventh, int entries, String row, String objective, String expected)
            throws IOException {
        String bare = laidOut(fifth, seventh, entries, row, objective);
        assertEquals(expected, integers(bare));
        assertEquals(expected, integers(bare.replace("; 1 1; 0 0;", "; 1 1\t# nonlinear; 0 0;")));
    }

    @Test
    void aFileThatOldJumpCouldHaveMeantOtherwiseGetsAWarning() throws IOException {
        String start = "x10;0 0;1 0;2 0;3 0;4 0;5 0;6 0;7 0;8 0;9 0;";
        String either = laidOut("1 2 0", "0 0 0 0 1", 2, "o77;v0", "o77;v1");
        assertEquals(".i........", integers(either + start));
        assertTrue(Samples.read(either + start).warnings().get(0).contains("MathOptInterface before 1.3"));
        for (String clear : List.of(
                either,
                laidOut("1 2 0", "0 0 0 0 1", 1, "o77;v0", "o77;v1") + start,
                laidOut("1 2 0", "0 0 0 1 0", 2, "o77;v0", "o77;v1") + start,
                laidOut("1 2 0", "0 0 0 0 1", 2, "o77;v0", "o77;v2") + start)) {
            assertEquals(List.of(), Samples.read(clear).warnings());
        }
    }

    @Test
    void whatChangesTheProblemIsRefusedByName() throws IOException {
        assertTrue(refusal(Samples.header(1, 1, 0, 0, 0, 0) + "C0;n0;r;5 1 1;b;2 0;")
                .contains("_scon[1] is a complementarity"));
        String plain = Samples.minimise(2, "v0");
        assertTrue(refusal(plain.replace(" 2 0 1;", " 2 0 1 0 0 1;") + "L0;o22;v0;v1;")
                .contains("_slogcon[1] is a logical"));
        assertTrue(refusal(plain + "F0 1 -1 gamma;").contains("imported function gamma"));
        assertTrue(refusal(plain.replace("O0 0;v0", "F0 1 -1 gamma;O0 0;f0 2;h3:a;#;v0"))
                .contains("calls the imported function gamma"));
        assertTrue(refusal(plain + "S0 1 sosno;1 -1;").contains("_svar[2] is in a special ordered set"));
        assertEquals(
                2, model(plain + "S0 1 sosno;1 0;S4 1 ref;1 2.5;").variables().size());
    }
}
