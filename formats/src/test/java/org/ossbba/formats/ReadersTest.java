package org.ossbba.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ossbba.expressions.AlgebraicModel;
import org.ossbba.expressions.ModelReader;
import org.ossbba.spi.Linear;
import org.ossbba.spi.UnsupportedModelException;

class ReadersTest {
    private static final String ROWS = "ROWS| N o| L c|COLUMNS| x o 1 c 1|";

    @ParameterizedTest
    @ValueSource(strings = {"lp", "mps"})
    void readsEveryPart(String format) throws IOException {
        ModelReader.Reading read = Texts.read(format, Texts.of(format));
        assertEquals(List.of(), read.warnings());
        assertEquals("""
                MAXIMISE 2.0 x0 x0 + -1.0 x0 x1 + 3.0 x0 + 2.0 x1 + -1.0 x2 + 7.0
                x -1.0 4.0
                größe -Infinity Infinity
                integer b 0.0 1.0
                integer n 0.0 9.0
                s 0.0 5.0
                room: -Infinity <= 1.0 x0 + 2.0 x1 + 1.0 x3 + 0.0 <= 14.0
                band: -1.0 <= 1.0 x0 + -1.0 x1 + 0.0 <= 2.5
                disc: 1.0 <= 1.0 x0 x0 + 1.0 x1 x1 + 1.0 x3 + 0.0 <= Infinity
                [Indicator[name=link, binary=b, value=true, lower=-Infinity, body=1.0 x0 + 1.0 x4 + 0.0, upper=3.0]]\
                [SemiContinuous[variable=s, lower=2.0, upper=5.0]][SpecialOrderedSet[name=order, type=2, variables=[x, n, s]]]\
                """, Texts.show(read.model()));
    }

    @Test
    void readsQplibWithHalvedEntries() throws IOException {
        AlgebraicModel model = Texts.read("qplib", Texts.QPLIB).model();
        assertEquals("""
                MAXIMISE 2.0 x0 x0 + -1.5 x0 x1 + 1.0 x0 + 5.0 x1 + 7.0
                x1 -Infinity 4.0
                integer größe 0.0 4.0
                room: -Infinity <= 1.0 x1 x1 + 3.0 x0 + 0.0 <= 8.0
                [][][]""", Texts.show(model));
        assertEquals(
                0.5,
                model.asQuadratic()
                        .orElseThrow()
                        .start(model.variables().get(0))
                        .orElseThrow());
        assertTrue(Texts.read("qplib", Texts.QPLIB.replace("QPLIB_0", "mine"))
                .warnings()
                .get(0)
                .contains("GALAHAD"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"lp", "mps", "qplib"})
    void theWayThatAFileWasSavedChangesNothing(String format) throws IOException {
        String text = Texts.of(format);
        String expected = Texts.show(Texts.read(format, text).model());
        String comment = format.equals("lp") ? "\\ é" : format.equals("mps") ? "* é" : "! é";
        List<byte[]> saved = new ArrayList<>(
                List.of(text.getBytes(StandardCharsets.UTF_16), text.getBytes(StandardCharsets.ISO_8859_1)));
        for (String variant : List.of(
                text.replace("\n", "\r\n"),
                text.replace('\n', '\r'),
                (char) 0xFEFF + text,
                text.replace(' ', '\t'),
                text.replace("\n", " \n\n" + comment + "\n"),
                text.strip())) {
            saved.add(variant.getBytes(StandardCharsets.UTF_8));
        }
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (GZIPOutputStream out = new GZIPOutputStream(packed)) {
            out.write(text.getBytes(StandardCharsets.UTF_8));
        }
        saved.add(packed.toByteArray());
        for (byte[] bytes : saved) {
            assertEquals(expected, Texts.show(Texts.read(format, bytes, 1 << 24).model()));
        }
        for (String cased : List.of(text.toLowerCase(Locale.ROOT), text.toUpperCase(Locale.ROOT))) {
            assertEquals(
                    expected.toUpperCase(Locale.ROOT),
                    Texts.show(Texts.read(format, cased).model()).toUpperCase(Locale.ROOT));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            lp; min|x[a,b] + 2 y|st|c: x[a,b] >= 1|end; x[a,b] 0.0 Infinity
            lp; min|x|st|c: [ 2 x y ] <= 1|end; 2.0 x0 x1 + 0.0 <= 1.0
            lp; min|-1 + 2x|st|end; MINIMISE 2.0 x0 + -1.0
            lp; min|x + bin|st|bounds| bin <= 4|generals| bin|end; integer bin 0.0 4.0
            lp; min|x|st|end - x <= 4|st + x <= 1|end; c2: -Infinity <= 1.0 x0 + 1.0 x2
            lp; min|x|st|c: 3 >= x >= 1|end; c: 1.0 <= 1.0 x0 + 0.0 <= 3.0
            lp; min|x|st|c: 0 >= 1|d: x <= 2|end; c: 1.0 <= 0.0 <= Infinity
            lp; min|x|st|bounds|x >= -1e30|end; x -Infinity Infinity
            mps; ROWS| N  o| L  a row|COLUMNS|    my x      a row     2|ENDATA; a row: -Infinity <= 2.0 x0
            mps; ROWS| N o| E c|COLUMNS| x c 1|RHS| c 5|RANGES| c -2|ENDATA; c: 3.0 <= 1.0 x0 + 0.0 <= 5.0
            mps; ROWS| N o|COLUMNS| x o 1|BOUNDS| UP x 1.5D2|ENDATA; x 0.0 150.0
            mps; ROWS| N o|COLUMNS| x o 1|ENDATA|NAME|QMATRIX| x x 6|ENDATA; 3.0 x0 x0
            """)
    void takesTheSpellingsInUse(String format, String text, String expected) throws IOException {
        String shown = Texts.show(Texts.read(format, text).model());
        assertTrue(shown.contains(expected), shown);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            BOUNDS| UP b x -2; x -Infinity -2.0; negative upper bound
            BOUNDS| UP a x 2| LO b x 1; x 1.0 2.0; several set names
            BOUNDS| SC b x 4; x 0.0 4.0; no lower bound
            RHS| a c 1| b c 2; <= 1.0; the set b is skipped
            x c 2; 3.0 x0; an entry twice
            QUADOBJ| x x 2| x x 2; 2.0 x0 x0; a product twice
            QUADOBJ| x x 2|QMATRIX| x x 2; 1.0 x0 x0; QMATRIX is skipped
            QUADOBJ| y y 2; y 0.0 Infinity; not in COLUMNS
            OBJSENSE MAX; MAXIMISE; CPLEX overlooks
            ENDATA|BOUNDS| UP b x 2; x 0.0 Infinity; after ENDATA
            """)
    void warnsWhereOtherReadersDisagree(String part, String expected, String warning) throws IOException {
        ModelReader.Reading read = Texts.read("mps", ROWS + part + "|ENDATA");
        assertTrue(Texts.show(read.model()).contains(expected), Texts.show(read.model()));
        assertTrue(
                read.warnings().size() == 1 && read.warnings().get(0).contains(warning),
                read.warnings().toString());
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            lp; x + y; line 1: expected "Minimize"
            lp; min|x|st|c: x <= 3 y|end; line 4: expected a new line
            lp; min|x|st|c: x <= y|end; line 4: expected a number, but found "y"
            lp; min|x|st|c: 1,5 x <= 3|end; line 4: a number has a comma
            lp; min|x|st|c: [ x ] <= 3|end; line 4: expected "^ 2"
            lp; min|x|end|generals|x; line 4: expected nothing after
            lp; min|x|st|c: x <= 3|; line 4: the file ends without "End"
            lp; min|x|st|c: y = 1 -> x <= 3|end; depends on y, which is not binary
            mps; ROWS| N o|COLUMNS| x c 1|ENDATA; line 4: there is no row "c"
            mps; ROWS| N o|COLUMNS| x o one|ENDATA; line 4: "one" is not a number
            mps; ROWS| N o| L o|ENDATA; line 3: row o is declared twice
            mps; ROWS| N o|COLUMNS| x o 1|; without ENDATA
            qplib; a|QCB|minimize|2|1|3 1 1; line 6: the index 3 is not between 1 and 2
            qplib; a|QCB|minimize|2|1; ends before a product
            """)
    void aBadFileGetsItsLineAndTheCause(String format, String text, String expected) {
        String message =
                assertThrows(IOException.class, () -> Texts.read(format, text)).getMessage();
        assertTrue(message.startsWith("m." + format) && message.contains(expected), message);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {"c: 2(x + y) <= 4; \"(x\" is taken", "c: x/2 <= 4; \"x/2\" is taken", "generals|X; \"X\" is in no"
            })
    void warnsOfLikelySlipsInAnLpFile(String part, String warning) throws IOException {
        assertTrue(
                Texts.read("lp", "min|x|st|" + part + "|end").warnings().get(0).contains(warning));
    }

    @Test
    void aFilePastALimitIsRefused() {
        String name = "x".repeat(20_000);
        assertThrows(UnsupportedModelException.class, () -> Texts.read("lp", "min|" + name + "|end"));
        assertThrows(UnsupportedModelException.class, () -> Texts.read("mps", "ROWS| N " + name + "|ENDATA"));
        assertThrows(UnsupportedModelException.class, () -> Texts.read("qplib", "a|QCB|minimize|2000000000|"));
        assertThrows(UnsupportedModelException.class, () -> Texts.read("lp", "min|" + "+x".repeat(400_000) + "|end"));
    }

    @Test
    void aFileLongerThanTheWindowIsReadWhole() throws IOException {
        StringBuilder text = new StringBuilder("min\r\n");
        IntStream.range(0, 30_000)
                .forEach(j -> text.append("+ ")
                        .append(j + 1)
                        .append(" name")
                        .append(j)
                        .append("\r\n"));
        Linear slopes = Texts.read("lp", (text + "end").getBytes(StandardCharsets.UTF_8), 1 << 28)
                .model()
                .asQuadratic()
                .orElseThrow()
                .objective()
                .linear();
        assertEquals(30_000, slopes.size());
        assertTrue(IntStream.range(0, slopes.size()).allMatch(k -> slopes.coefficient(k) == k + 1));
    }

    @ParameterizedTest
    @ValueSource(strings = {"lp", "mps", "qplib"})
    void anyBytesGiveAModelOrAMessage(String format) {
        byte[] whole = Texts.of(format).getBytes(StandardCharsets.UTF_8);
        String[] pieces = " ,\n,[,],:,-,=,<,>,^,*,/,$,0,1e999,-1e30,nan,inf,S1,RHS,end,free,\0,99999,.".split(",", -1);
        Random random = new Random(1);
        int cases = Integer.getInteger("fuzz.cases", 3000);
        int models = 0;
        for (int k = 0; k < cases; k++) {
            StringBuilder text = new StringBuilder(new String(whole, StandardCharsets.ISO_8859_1));
            for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
                int at = random.nextInt(text.length());
                int from = random.nextInt(text.length());
                String copied = text.substring(from, Math.min(text.length(), from + random.nextInt(40)));
                text.replace(
                        at,
                        at + random.nextInt(6),
                        random.nextInt(3) == 0 ? copied : pieces[random.nextInt(pieces.length)]);
            }
            try {
                Texts.read(format, text.toString().getBytes(StandardCharsets.ISO_8859_1), 1 << 20);
                models++;
            } catch (IOException | UnsupportedModelException refused) {
                assertTrue(refused.getMessage().startsWith("m." + format), text::toString);
            } catch (RuntimeException crash) {
                throw new AssertionError(text.toString(), crash);
            }
        }
        assertTrue(models > cases / 100 && models < cases, models + " models");
    }
}
