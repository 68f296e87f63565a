package org.ossbba.nl;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.ossbba.spi.files.Source;

/**
 * The names in the .col and .row files beside a model, or else AMPL's generic ones. A list of the wrong length is left
 * over from another model and would mislabel the answer, so it gets a warning and is not used.
 */
final class Names {
    private final Preamble preamble;
    private final List<String> warnings = new ArrayList<>();
    private List<String> variables = List.of();
    private List<String> functions = List.of();

    /** Generic names. */
    Names(Preamble preamble) {
        this.preamble = preamble;
    }

    static Names beside(Path model, Preamble preamble, Limits limits) throws ReadingStoppedException {
        Names names = new Names(preamble);
        int variables = preamble.variables;
        int functions = preamble.rows + preamble.logicalRows + preamble.objectives;
        names.variables = names.read(model, ".col", variables, variables + preamble.definedVariables, limits);
        names.functions = names.read(model, ".row", functions, preamble.rows, limits);
        return names;
    }

    String variable(int index) {
        return name(variables, index, "_svar[", index);
    }

    String row(int index) {
        return name(functions, index, "_scon[", index);
    }

    String logicalRow(int index) {
        return name(functions, preamble.rows + index, "_slogcon[", index);
    }

    String objective(int index) {
        return name(functions, preamble.rows + preamble.logicalRows + index, "_sobj[", index);
    }

    List<String> warnings() {
        return warnings;
    }

    private static String name(List<String> names, int position, String generic, int index) {
        return position < names.size() && !names.get(position).isEmpty()
                ? names.get(position)
                : generic + (index + 1) + "]";
    }

    private List<String> read(Path model, String ending, int count, int otherCount, Limits limits)
            throws ReadingStoppedException {
        String upper = ending.toUpperCase(Locale.ROOT);
        for (String candidate : List.of(ending, upper, ending + ".gz", upper + ".GZ")) {
            Path file = NlReader.companion(model, candidate);
            if (!Files.isRegularFile(file)) {
                continue;
            }
            int most = Math.max(count, otherCount);
            try (Source source = Source.open(file)) {
                Tokens in = new TextTokens(file, source.bytes());
                in.obey(limits);
                List<String> names = lines(in, most + 1);
                if (names.size() == count || names.size() == otherCount) {
                    return names;
                }
                warnings.add(file + " is ignored: it has " + (names.size() > most ? "more" : "fewer")
                        + " names than the " + count + " of the model.");
            } catch (ReadingStoppedException e) {
                throw e;
            } catch (IOException e) {
                warnings.add(file + " is ignored: it cannot be read (" + e.getMessage() + ").");
            }
            break;
        }
        return List.of();
    }

    /** Returns the lines without any blank ones at the end, but no more than the given number. */
    private static List<String> lines(Tokens in, int most) throws IOException {
        List<String> names = new ArrayList<>();
        ByteArrayOutputStream line = new ByteArrayOutputStream();
        long blanks = 0;
        while (in.peek() != Tokens.END && names.size() < most) {
            line.reset();
            int next = in.letter();
            for (; next != '\n' && next != '\r' && next != Tokens.END; next = in.letter()) {
                if (line.size() == Tokens.LONGEST_NAME) {
                    throw new IOException("a name is longer than " + Tokens.LONGEST_NAME + " bytes");
                }
                line.write(next);
            }
            if (next == '\r' && in.peek() == '\n') {
                in.letter();
            }
            String name = line.size() == 0 ? "" : decode(line).strip();
            if (name.isEmpty()) {
                blanks++;
                continue;
            }
            for (; blanks > 0 && names.size() < most; blanks--) {
                names.add("");
            }
            names.add(name);
        }
        return names;
    }

    /** What is not UTF-8 most likely comes from Python or an editor on Windows. */
    private static String decode(ByteArrayOutputStream line) {
        String name = line.toString(StandardCharsets.UTF_8);
        boolean valid =
                name.indexOf('\uFFFD') < 0 || Arrays.equals(name.getBytes(StandardCharsets.UTF_8), line.toByteArray());
        return valid ? name : line.toString(Charset.forName("windows-1252"));
    }
}
