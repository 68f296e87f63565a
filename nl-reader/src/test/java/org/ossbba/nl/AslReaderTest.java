package org.ossbba.nl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.ossbba.nl.Samples.assertSays;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import jnr.ffi.LibraryLoader;
import jnr.ffi.Pointer;
import jnr.ffi.byref.PointerByReference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ossbba.spi.Limit;
import org.ossbba.spi.Model;
import org.ossbba.spi.Result;
import org.ossbba.spi.Row;

class AslReaderTest {
    @TempDir
    Path folder;

    /** Looks for the file itself, so that a fault of ours cannot pass for the library's absence. */
    static void needsLibrary() {
        assumeTrue(
                Stream.of("x86_64", "aarch64")
                        .anyMatch(cpu -> Files.exists(Path.of("/usr/lib", cpu + "-linux-gnu", AslReader.LIBRARY))),
                "the package libamplsolver0 is not installed");
    }

    private Path save(String text) throws IOException {
        return Files.write(folder.resolve("m.nl"), Samples.bytes(text));
    }

    /** The library takes the constants s and l in binary files only. */
    private static String mixed() {
        return Samples.MIXED.replace(";s2", ";n2").replace(";l3", ";n3");
    }

    @Test
    void readsAPackedFileWithItsNames() throws IOException {
        needsLibrary();
        Files.writeString(folder.resolve("M.col"), "x\ny\nz\n");
        Path file = Files.write(folder.resolve("M.NL.gz"), Samples.gzip(Samples.bytes("\uFEFF" + mixed())));
        assertEquals("""
                MAXIMISE 1.0 x0 x1 + -1.0 x0 x2 + 1.0 x1 x1 + -1.0 x1 x2 + 1.5 x2 + 7.0
                [x, -1.0, 2.5, false, OptionalDouble.empty]
                [y, 0.0, Infinity, false, OptionalDouble[0.5]]
                [z, -Infinity, 8.0, true, OptionalDouble.empty]
                [_scon[1], 0.0, 4.0 x0 x0 + 4.0 x0 + 0.0, 3.0]
                [_scon[2], 0.25, 1.0 x0 + -1.0 x2 + 0.0, 0.25]""", Samples.describe(new AslReader().read(file).model()));
        assertEquals(
                "0.0",
                new AslReader().withObjective(0).read(file).model().objective().toString());
    }

    /** The second has products that multiply out exactly, and loses the constant beside them. */
    @ParameterizedTest
    @CsvSource({"o5;o0;v0;n-5400000.1;n2, 5400000.1, 0", "o0;n0.0001;o5;o0;v0;n-5400000;n2, 5400000, 0.0001"})
    void digitsThatItLosesAreKept(String tree, double centre, double least) throws IOException {
        needsLibrary();
        Path file = save("g3 1 1 0; 1 1 1 0 0; 1 1; 0 0; 1 1 1; 0 0 0 1; 0 0 0 0 0; 1 1; 0 0; 0 0 0 0 0;C0;" + tree
                + ";O0 0;" + tree + ";r;1 0.01;b;3;k0;J0 1;0 0;G0 1;0 0;");
        Model model = new AslReader().read(file).model();
        double[] point = {centre + 0.125};
        Row row = model.rows().get(0);
        assertEquals(least + 0.015625, model.objective().valueAt(point), 1e-15);
        assertEquals(least + 0.005625, row.body().valueAt(point) - row.upper(), 1e-15);
    }

    @Test
    void itsDeathIsAMessage() throws IOException {
        needsLibrary();
        Path file = save(mixed().replace(";n4", ";" + "o0;v0;".repeat(300_000) + "n4"));
        assertSays(assertThrows(UnsupportedFileException.class, () -> new AslReader().read(file)), "died on this file");
    }

    @Test
    void itsBlindSpotsAreNamed() throws IOException {
        needsLibrary();
        Path file = save(mixed().replace("v3;n2", "v3;o0;n1;n1"));
        assertSays(
                assertThrows(UnsupportedFileException.class, () -> new AslReader().read(file)),
                "does not see that row _scon[1] is quadratic");
    }

    @Test
    void aCutFileThatItWouldAcceptIsDamage() throws IOException {
        Path file = save(mixed().substring(0, mixed().indexOf("J0")));
        assertThrows(DamagedFileException.class, () -> new AslReader().read(file));
    }

    @Test
    void absenceIsAMessage() throws Exception {
        Path file = save(mixed());
        assertSays(
                assertThrows(IOException.class, () -> new AslReader(new NlReader(), "libabsent.so.0", null).read(file)),
                "libabsent.so.0 cannot be loaded");
        String alone = Path.of(AslReader.class
                        .getProtectionDomain()
                        .getCodeSource()
                        .getLocation()
                        .toURI())
                .toString();
        assertSays(
                assertThrows(
                        IOException.class, () -> new AslReader(new NlReader(), AslReader.LIBRARY, alone).read(file)),
                "jnr-ffi");
        assertSays(
                assertThrows(
                        IOException.class,
                        () -> new AslReader(new NlReader(), AslReader.LIBRARY, folder.toString()).read(file)),
                "self-test");
    }

    @Test
    void stoppingEndsTheChild() throws IOException {
        Path file = save(mixed());
        AtomicInteger sightings = new AtomicInteger();
        AslReader reader = new AslReader()
                .withStop(() -> sightings.addAndGet(
                                (int) ProcessHandle.current().children().count())
                        > 0);
        assertThrows(ReadingStoppedException.class, () -> reader.read(file));
        assertEquals(0, ProcessHandle.current().children().count());
    }

    @Test
    void readsOurSolFilesBack() throws Exception {
        needsLibrary();
        List<String> stubs = new ArrayList<>();
        for (String first : List.of("g3 1 1 0", "g3 1 3 0 1e-7", "g9 2 1 0 4 20190616 0 4 0 496", "g0")) {
            Path stub = folder.resolve("m" + stubs.size());
            NlFile file = new NlReader()
                    .read(Files.write(Path.of(stub + ".nl"), Samples.bytes(mixed().replace("g3 1 1 0", first))));
            Result result = stubs.size() == 2
                    ? Results.empty(file).infeasible("None.")
                    : Results.withPoint(file).limitReached(Limit.TIME, "a\n\nOptions");
            Files.writeString(Path.of(stub + ".sol"), Results.text(file, result, "", "x".repeat(511)));
            stubs.add(stub.toString());
        }
        // The library stops before the code in a file with no values, even in one that it wrote itself.
        String point = "402 [0.25, 0.25, 0.0] [1.5E-7, -2.0]";
        assertEquals(
                List.of(point, point, "-1 [] []", point),
                Child.run("--enable-native-access=ALL-UNNAMED", ReadBack.class, stubs));
    }

    /** Prints the code, primals and duals that the library finds in each stub's .sol file. */
    public static final class ReadBack {
        private static final int RESULT_CODE_OFFSET = 48;

        public interface Calls {
            Pointer ASL_alloc(int kind);

            Pointer jac0dim_ASL(Pointer context, String stub, int length);

            String read_sol_ASL(Pointer context, PointerByReference primals, PointerByReference duals);
        }

        private ReadBack() {}

        public static void main(String[] stubs) {
            Calls calls = LibraryLoader.create(Calls.class).load(AslReader.LIBRARY);
            for (String stub : stubs) {
                Pointer context = calls.ASL_alloc(2);
                calls.jac0dim_ASL(context, stub, stub.length());
                PointerByReference primals = new PointerByReference();
                PointerByReference duals = new PointerByReference();
                String message = calls.read_sol_ASL(context, primals, duals);
                System.out.println(
                        message == null
                                ? "refused"
                                : context.getInt(RESULT_CODE_OFFSET) + " " + values(primals.getValue(), 3) + " "
                                        + values(duals.getValue(), 2));
            }
        }

        private static String values(Pointer array, int count) {
            double[] values = new double[array == null ? 0 : count];
            Arrays.setAll(values, k -> array.getDouble((long) Double.BYTES * k));
            return Arrays.toString(values);
        }
    }
}
