package org.ossbba.nl;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipException;
import org.ossbba.spi.UnsupportedModelException;
import org.ossbba.spi.files.Source;

/** Jazzer's entry point: any bytes must give a model or a message, and nothing else. */
public final class FuzzTarget {
    // Small, so that the limits themselves are within the fuzzer's reach.
    private static final long HEAP = 1 << 20;

    private FuzzTarget() {}

    /** Writes the seeds into a folder. */
    public static void main(String[] arguments) throws IOException {
        Path folder = Files.createDirectories(Path.of(arguments[0]));
        List<byte[]> seeds = seeds();
        for (int k = 0; k < seeds.size(); k++) {
            Files.write(folder.resolve("seed" + k), seeds.get(k));
        }
    }

    public static void fuzzerTestOneInput(byte[] content) throws IOException {
        givesModel(content);
    }

    static List<byte[]> seeds() {
        String folded =
                Samples.minimise(2, "o54;3;o3;o77;o0;v0;v1;o57;n2.5;n0;o5;v0;o12;2;n1;n2;o64;2;n-1;n1;n3;o43;n2");
        String refused = Samples.header(2, 1, 1, 0, 0, 0).replace(" 2 1 1;", " 2 1 1 0 0 1;")
                + "F0 1 -1 f;S0 1 sosno;1 1;C0;f0 2;h1:a;v0;L0;o22;v0;v1;O0 0;o41;v0;r;5 1 1;b;3;3;";
        List<byte[]> seeds = new ArrayList<>(List.of(Samples.bytes(refused)));
        String algebraic = Samples.minimise(
                2, "o54;4;o3;v0;o15;v1;o5;v0;n0.7;o35;o21;o22;v0;v1;o30;v1;n1;o39;v1;n2;o64;2;n-1;n1;n3;o12;2;v0;v1");
        for (String text : List.of(Samples.MIXED, folded, algebraic)) {
            seeds.add(Samples.bytes(text));
            seeds.add(Samples.binary(text, 'b', ByteOrder.LITTLE_ENDIAN));
            seeds.add(Samples.binary(text, 'z', ByteOrder.LITTLE_ENDIAN));
            seeds.add(Samples.binary(text, 'h', ByteOrder.BIG_ENDIAN));
        }
        return seeds;
    }

    private static void rewrite(byte[] content) throws IOException {
        try {
            Path file = Path.of("fuzz.nl");
            new NlReader()
                    .readAlgebraic(file, Source.of(file, new ByteArrayInputStream(content), content.length), HEAP)
                    .model()
                    .rewrite();
        } catch (NlException | ZipException | UnsupportedModelException refused) {
            if (refused.getMessage() == null) {
                throw new AssertionError("a refusal has no message", refused);
            }
        }
    }

    static boolean givesModel(byte[] content) throws IOException {
        rewrite(content);
        try {
            NlFile file = Samples.read(new NlReader(), content, HEAP);
            if (file.model().variables().size() != file.header().variables()
                    || file.model().rows().size() != file.header().rows()) {
                throw new AssertionError("the model does not match its header");
            }
            return true;
        } catch (DamagedFileException | ZipException e) {
            return false;
        } catch (UnsupportedFileException e) {
            new SolWriter("fuzz")
                    .write(new StringBuilder(), e.header().orElseThrow(), SolWriter.FAILURE, List.of(e.getMessage()));
            return false;
        }
    }
}
