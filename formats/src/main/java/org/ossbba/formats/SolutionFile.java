package org.ossbba.formats;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ossbba.expressions.AlgebraicModel;
import org.ossbba.formats.text.Fields;
import org.ossbba.formats.text.Input;
import org.ossbba.formats.text.Portable;
import org.ossbba.spi.AtomicFile;
import org.ossbba.spi.Result;
import org.ossbba.spi.Solution;
import org.ossbba.spi.Text;
import org.ossbba.spi.Variable;
import org.ossbba.spi.files.Source;

/** A point by name: a line for each variable, with its name and then its value. Lines that begin with # are comments. */
public final class SolutionFile {
    private SolutionFile() {}

    /** Writes a result's point with all its digits, as a whole file or not at all. Throws {@link java.util.NoSuchElementException} if it has none. */
    public static void write(Result result, Path file) throws IOException {
        Solution point = result.solution().orElseThrow();
        try (AtomicFile whole = AtomicFile.create(file)) {
            Writer out = new BufferedWriter(new OutputStreamWriter(whole.stream(), StandardCharsets.UTF_8));
            out.append("# Objective value = ")
                    .append(Portable.number(point.objective()))
                    .append('\n');
            for (Variable variable : result.model().variables()) {
                out.append(nameOf(variable))
                        .append(' ')
                        .append(Portable.number(point.value(variable)))
                        .append('\n');
            }
            out.flush();
            whole.commit();
        }
    }

    /**
     * Reads values for {@link AlgebraicModel#withStart}. Variables may be left out. Those that share a name get its values in
     * their order.
     *
     * @throws IOException also for a line that names no variable or has no finite value
     */
    public static Map<Variable, Double> read(Path file, List<Variable> variables) throws IOException {
        Map<String, ArrayDeque<Variable>> named = new HashMap<>();
        variables.forEach(variable -> named.computeIfAbsent(nameOf(variable), name -> new ArrayDeque<>())
                .add(variable));
        Map<Variable, Double> values = new LinkedHashMap<>();
        try (Source source = Source.open(file)) {
            Input in = new Input(file, source.bytes(), () -> false);
            for (Fields line = new Fields(in); line.next(""); ) {
                String text = line.whole();
                int split = Math.max(text.lastIndexOf(' '), text.lastIndexOf('\t'));
                String name = text.substring(0, Math.max(0, split)).strip();
                ArrayDeque<Variable> waiting = named.get(name);
                if (waiting == null && text.startsWith("#")) {
                    continue;
                }
                if (waiting == null || waiting.isEmpty()) {
                    throw in.damaged(
                            waiting != null
                                    ? "variable " + name + " has a value already"
                                    : split < 0
                                            ? "expected a name and a value"
                                            : "the model has no variable " + Input.quoted(name));
                }
                values.put(waiting.remove(), finite(text.substring(split + 1), in));
            }
        }
        return values;
    }

    private static double finite(String word, Input in) throws IOException {
        byte[] bytes = (word + ' ').getBytes(StandardCharsets.UTF_8);
        double value = in.decimals.parse(bytes, 0);
        if (!Double.isFinite(value) || in.decimals.end() != bytes.length - 1) {
            throw in.damaged(Input.quoted(word) + " is not a finite number");
        }
        return value;
    }

    private static String nameOf(Variable variable) {
        String name = Text.printable(variable.name()).strip();
        return name.isEmpty() ? "_" : name;
    }
}
