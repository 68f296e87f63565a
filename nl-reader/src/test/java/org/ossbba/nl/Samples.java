package org.ossbba.nl;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import org.ossbba.spi.Model;
import org.ossbba.spi.Quadratic;
import org.ossbba.spi.Row;
import org.ossbba.spi.Variable;
import org.ossbba.spi.files.Source;

/** Small .nl files, written with a semicolon for each newline. */
final class Samples {
    /** Maximise (x + y)(y - z) + 1.5 z + 7 subject to 1 <= d^2 <= 4 and x - z = 0.25, where d = 2 x + 1; z is whole. */
    static final String MIXED = "g3 1 1 0\t# sample; 3 2 1 1 1; 1 1 0 0 0 0; 0 0; 1 3 1; 0 0 0 1; 0 0 0 0 1; 3 3; 0 0;"
            + " 0 0 0 1 0;S0 1 priority;2 9;S5 1 scale;0 0.5;V3 1 1;0 2;n1;C0;o5;v3;s2;C1;n0;"
            + "O0 1;o54;3;o2;o0;v0;v1;o1;v1;v2;l3;n4;d1;0 1;x1;1 0.5;r;0 1 4;4 0.25;b;0 -1 2.5;2 0;1 8;k2;2;2;"
            + "J0 1;0 0;J1 2;0 1;2 -1;G0 3;0 0;1 0;2 1.5;";

    static final long SMALL_HEAP = 256L << 20;

    private Samples() {}

    /** A header with no integers. */
    static String header(int variables, int rows, int objectives, int rowEntries, int objectiveEntries, int defined) {
        return "g3 1 1 0; " + variables + " " + rows + " " + objectives + "; 0 0; 0 0; 0 0 0; 0 0 0 1; 0 0 0 0 0; "
                + rowEntries + " " + objectiveEntries + "; 0 0; " + defined + " 0 0 0 0;";
    }

    static String free(int variables) {
        return "b;" + "3;".repeat(variables);
    }

    /** Minimises an expression in free variables. */
    static String minimise(int variables, String expression) {
        return header(variables, 0, 1, 0, 0, 0) + "O0 0;" + expression + ";" + free(variables);
    }

    static byte[] bytes(String text) {
        return text.replace(';', '\n').getBytes(StandardCharsets.UTF_8);
    }

    static NlFile read(String text) throws IOException {
        return read(new NlReader(), bytes(text));
    }

    static NlFile read(NlReader reader, byte[] content) throws IOException {
        return read(reader, content, SMALL_HEAP);
    }

    static NlFile read(NlReader reader, byte[] content, long heap) throws IOException {
        Path file = Path.of("absent", "sample.nl");
        return reader.read(file, Source.of(file, new ByteArrayInputStream(content), content.length), heap);
    }

    static Quadratic objective(int variables, String expression) throws IOException {
        return read(minimise(variables, expression)).model().objective();
    }

    static byte[] gzip(byte[] content) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(content);
        }
        return packed.toByteArray();
    }

    /** Everything in a model, for comparing two. */
    static String describe(Model model) {
        StringBuilder text = new StringBuilder(model.sense() + " " + model.objective());
        for (Variable v : model.variables()) {
            text.append("\n" + List.of(v.name(), v.lower(), v.upper(), v.isInteger(), model.start(v)));
        }
        for (Row row : model.rows()) {
            text.append("\n" + List.of(row.name(), row.lower(), row.body(), row.upper()));
        }
        return text.toString();
    }

    static void assertSays(Throwable failure, String words) {
        assertTrue(failure.getMessage().contains(words), failure.getMessage());
    }

    /** Returns the corpus of files from real writers, and skips the test where there is none. */
    static Path corpus() {
        Path folder = Path.of("..", "..", "shared", "corpus", "formats");
        assumeTrue(Files.isDirectory(folder), "../shared is absent");
        return folder;
    }

    /** Turns a text sample into the format b, z or h. */
    static byte[] binary(String text, char format, ByteOrder order) {
        String[] lines = text.split(";", -1);
        lines[0] = format + lines[0].substring(1);
        lines[5] = " 0 0 " + (order.equals(ByteOrder.LITTLE_ENDIAN) ? 1 : 2) + " 1";
        ByteBuffer out = ByteBuffer.allocate(20 * text.length()).order(order);
        out.put(bytes(String.join(";", Arrays.copyOf(lines, 10)) + ";"));
        String plain = "";
        for (String line : Arrays.copyOfRange(lines, 10, lines.length - 1)) {
            String types = plain;
            if (Character.isLetter(line.charAt(0)) || plain.equals("bounds")) {
                char letter = line.charAt(0);
                out.put((byte) letter);
                line = line.substring(1).strip();
                types = Character.isDigit(letter)
                        ? "rr"
                        : Map.of('n', "r", 's', "s", 'l', "l", 'o', "o", 'S', "iiw")
                                .getOrDefault(letter, "iii");
                plain = switch (letter) {
                    case 'b', 'r' -> "bounds";
                    case 'k', 'o' -> "i";
                    case 'S' -> line.charAt(0) < '4' ? "ii" : "ir";
                    default -> Character.isDigit(letter) ? plain : "ir";
                };
            }
            String[] fields = line.isEmpty() ? new String[0] : line.split(" ", -1);
            for (int k = 0; k < fields.length; k++) {
                put(out, types.charAt(k), fields[k], format);
            }
        }
        return Arrays.copyOf(out.array(), out.position());
    }

    private static void put(ByteBuffer out, char type, String field, char format) {
        if (type == 'r') {
            out.putDouble(Double.parseDouble(field));
        } else if (type == 'w') {
            out.putInt(field.length()).put(bytes(field));
        } else if (type == 's' || type == 'o' && format != 'b') {
            out.putShort(Short.parseShort(field));
        } else if (type == 'i' && format == 'h') {
            out.putLong(Long.parseLong(field));
        } else {
            out.putInt(Integer.parseInt(field));
        }
    }
}
