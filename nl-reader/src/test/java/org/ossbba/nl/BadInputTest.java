package org.ossbba.nl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ossbba.nl.Samples.assertSays;

import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BadInputTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            g3 1 1 0      | <html>             | line 1: this is not an .nl file
            3 2 1 1 1     | 2000000000 2 1     | line 2: the header claims 2000000000 variables
            3 2 1 1 1     | 3 -2 1             | line 2: the count -2 is negative
            3 2 1 1 1     | 3 2                | line 2: expected a whole number, found the end of the line
            0 0 0 0 1; 3  | 0 0 0 0 3; 3       | line 8: the header's counts
            0 0 0 1 0;S   | 0 0 0 1 99999999;S | line 10: the header claims 100000000 defined
            V3 1 1;0 2    | V3 1 1;3 2         | line 16: the defined variable 3 is used before
            V3 1 1        | V2 1 1             | line 15: variable 2 exists already
            ;v3           | ;v4                | line 20: the index of a variable is 4, but must be from 0 to 3
            ;v3           | ;v-1               | line 20: the index of a variable is -1
            ;v3           | ;v99999999999999999999999999 | line 20: a number is too large
            ;v3           | ;f0 0              | line 20: function 0 is called but not declared
            C1            | C0                 | line 22: this segment came before
            ;n4           | ;nNaN              | line 35: a constant is NaN
            ;n4           | ;n1e999            | line 35: a constant is Infinity
            ;n4           | ;n4,5              | line 35: expected the end of a number, found ','
            o54;3         | o54;0              | line 26: the operator sum has no operands
            o54;3         | o54;1000000000     | line 36: expected an operator, a variable or a constant, found 'd'
            o54           | o9                 | line 25: there is no operator o9
            O0 1          | O0 2               | line 24: the sense of an objective is 2
            0 -1 2.5      | 0 nan 2.5          | line 44: the bounds are NaN and 2.5
            0 -1 2.5      | 5 1 1              | line 44: there is no bound type 5
            2 -1;         | 2 0 -1;            | line 54: expected the end of the line
            2 -1;         | 2.5;               | line 54: expected a whole number
            J0 1;0 0      | J0 2;0 0;1 1       | 4 entries in J segments, but its header has 3
            """)
    void damageIsFoundWithItsLine(String good, String bad, String words) {
        assertSays(
                assertThrows(DamagedFileException.class, () -> Samples.read(Samples.MIXED.replace(good, bad))), words);
    }

    @Test
    void everyCutBeforeTheLastNumberIsDamage() throws IOException {
        byte[] text = Samples.bytes(Samples.MIXED);
        assertEveryCutSays(Arrays.copyOf(text, text.length - "1.5;".length() + 1), ", line ");
        assertEveryCutSays(Samples.binary(Samples.MIXED, 'b', ByteOrder.BIG_ENDIAN), "sample.nl, ");
        Path file = folder.resolve("cut.nl");
        byte[] packed = Samples.gzip(text);
        for (int length = 0; length < packed.length; length++) {
            Files.write(file, Arrays.copyOf(packed, length));
            assertThrows(DamagedFileException.class, () -> new NlReader().read(file), "length " + length);
        }
    }

    private static void assertEveryCutSays(byte[] whole, String words) {
        for (int length = 0; length < whole.length; length++) {
            byte[] cut = Arrays.copyOf(whole, length);
            assertSays(
                    assertThrows(
                            DamagedFileException.class, () -> Samples.read(new NlReader(), cut), "length " + length),
                    words);
        }
    }

    @Test
    void binaryDamageIsFoundWithItsOffset() {
        byte[] content = Samples.binary(Samples.MIXED, 'b', ByteOrder.BIG_ENDIAN);
        content[content.length - 9] = 77;
        assertSays(
                assertThrows(DamagedFileException.class, () -> Samples.read(new NlReader(), content)),
                "byte offset " + (content.length - 12) + ": the index of a variable is 77");
    }

    @Test
    void gzipHeaderFoundByFuzzing() throws IOException {
        byte[] content = {0x1F, (byte) 0x8B, 'b', 0, ' ', '1', '\r', ' ', '\n', 0};
        Path file = Files.write(folder.resolve("packed.nl"), content);
        assertSays(assertThrows(DamagedFileException.class, () -> new NlReader().read(file)), "gzip");
    }

    @Test
    void endlessEmptyGzipMembersDoNotOverflowTheStack() throws IOException {
        String member = new String(Samples.gzip(new byte[0]), StandardCharsets.ISO_8859_1);
        byte[] content = member.repeat(100_000).getBytes(StandardCharsets.ISO_8859_1);
        Path file = Files.write(folder.resolve("packed.nl"), content);
        assertThrows(DamagedFileException.class, () -> new NlReader().read(file));
    }

    @Test
    void damageAfterARefusalIsStillDamage() {
        assertThrows(DamagedFileException.class, () -> Samples.read(Samples.header(1, 0, 1, 0, 0, 0) + "O0 0;o41;v0;"));
    }

    @Test
    void missingFileAndFolder() {
        assertThrows(NoSuchFileException.class, () -> new NlReader().read(folder.resolve("absent.nl")));
        assertSays(assertThrows(FileSystemException.class, () -> new NlReader().read(folder)), "folder");
    }

    @Test
    void stoppingKeepsTheHeader() {
        AtomicInteger polls = new AtomicInteger();
        NlReader reader = new NlReader().withStop(() -> polls.incrementAndGet() == 3);
        byte[] text = Samples.bytes(Samples.minimise(2, "o0;v0;".repeat(100_000) + "damage that is never reached"));
        ReadingStoppedException stop = assertThrows(ReadingStoppedException.class, () -> Samples.read(reader, text));
        assertEquals(2, stop.header().orElseThrow().variables());
    }

    @Test
    void mutantsGiveAModelOrAMessage() throws IOException {
        Random random = new Random(3);
        List<byte[]> seeds = FuzzTarget.seeds();
        byte[] likely = Samples.bytes("0123459-.e ;novVCOJG\0");
        int models = 0;
        for (int k = 0; k < 10_000; k++) {
            byte[] mutant = seeds.get(k % seeds.size()).clone();
            for (int edits = random.nextInt(3); edits >= 0; edits--) {
                mutant[random.nextInt(mutant.length)] =
                        random.nextBoolean() ? likely[random.nextInt(likely.length)] : (byte) random.nextInt();
            }
            models += FuzzTarget.givesModel(mutant) ? 1 : 0;
        }
        assertTrue(models > 100 && models < 5000, models + " mutants were models");
    }

    /** Each bomb goes to a real process with a small heap, which prints what the reader said. */
    @Test
    void bombsGetAMessageUnderASmallHeap() throws Exception {
        Map<String, byte[]> bombs = Generated.bombs();
        List<String> files = new ArrayList<>();
        for (byte[] bomb : bombs.values()) {
            files.add(Files.write(folder.resolve(files.size() + ".nl"), bomb).toString());
        }
        Iterator<String> said =
                Child.run("-Xmx256m", ReaderBenchmark.class, files).iterator();
        for (String words : bombs.keySet()) {
            String message = said.next();
            assertTrue(message.contains(words), message);
        }
    }
}
