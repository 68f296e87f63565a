package org.ossbba.nl;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.ossbba.expressions.AlgebraicModel;
import org.ossbba.nl.asl.AslMain;
import org.ossbba.spi.Model;
import org.ossbba.spi.Quadratic;
import org.ossbba.spi.Row;
import org.ossbba.spi.Variable;
import org.ossbba.spi.files.Source;

/**
 * Reads an {@code .nl} file with the AMPL Solver Library, in a child process. It needs Debian's {@code libamplsolver0}
 * (release 20190605) and jnr-ffi on the class path or module path. Immutable and thread-safe.
 *
 * <p>That library accepts cut files and overlooks parts that change a problem. So {@link NlReader} first checks the file
 * and gives the names and integrality; all numbers then come from the library, with products multiplied out.
 * Only where that has rounded a coefficient does the function stay as {@link NlReader} read it.
 */
public final class AslReader {
    static final String LIBRARY = "libamplsolver.so.0";

    // Maximise 3 x y + 5 y + 7 subject to 1 <= x^2 + 2 y <= 4 and y + 6 <= 8, from y = 0.5.
    private static final String SELF_TEST = """
            g3 1 1 0; 2 2 1 1 0; 1 1; 0 0; 1 2 1; 0 0 0 1; 0 0 0 0 0; 3 2; 0 0; 0 0 0 0 0;C0;o5;v0;n2;C1;n6;\
            O0 1;o0;o2;n3;o2;v0;v1;n7;x1;1 0.5;r;0 1 4;1 8;b;0 -1 2;2 0;k1;1;J0 2;0 0;1 2;J1 1;1 1;G0 2;0 0;1 5;\
            """.replace(';', '\n');

    private final NlReader checker;
    private final String library;
    private final @Nullable String classPath;

    /** Makes a reader that takes the first objective, if there is one, and never stops early. */
    public AslReader() {
        this(new NlReader(), LIBRARY, null);
    }

    /** A null class path stands for that of this process. */
    AslReader(NlReader checker, String library, @Nullable String classPath) {
        this.checker = checker;
        this.library = library;
        this.classPath = classPath;
    }

    /** Returns a reader that takes the objective with this number, counted from 1, or none for 0. */
    public AslReader withObjective(int number) {
        return new AslReader(checker.withObjective(number), library, classPath);
    }

    /** Returns a reader that gives up, and ends its child process, once the condition is true. */
    public AslReader withStop(BooleanSupplier condition) {
        return new AslReader(checker.withStop(condition), library, classPath);
    }

    /**
     * Reads a model.
     *
     * @throws NlException as {@link NlReader#read} does; a model that the library misreads, calls non-quadratic or dies
     *     on is unsupported
     * @throws IOException also if the library or jnr-ffi is absent, or the library fails its self-test
     */
    public NlFile read(Path file) throws IOException {
        return quadratic(file, checker.read(file));
    }

    /**
     * Reads a model as {@link NlReader#readAlgebraic} does. If it is not quadratic, the library reads it and writes out what
     * it found, which must come to the same rewritten model. Its writer drops logical constraints and complementarity, so
     * those are not compared. It throws what {@link #read} throws.
     */
    public AlgebraicNlFile readAlgebraic(Path file) throws IOException {
        AlgebraicNlFile checked = checker.readAlgebraic(file);
        NlHeader header = checked.header();
        if (checked.model().asQuadratic().isPresent()) {
            NlFile read = quadratic(
                    file, new NlFile(header, checked.model().asQuadratic().get(), checked.warnings()));
            return new AlgebraicNlFile(header, AlgebraicModel.of(read.model()), read.warnings());
        }
        try (AslProcess process = new AslProcess()) {
            Path copy = copyFor(process, file);
            AslProcess.Exit exit = run(process, AslMain.RESTATE, file, header);
            if (exit.code() != 0) {
                throw refusal(file, header, "died on this file (" + ending(exit) + ")");
            }
            // This release writes a power with one constant operand under opcodes of its own.
            byte[] text = Files.readString(Path.of(copy + AslMain.RESTATED), StandardCharsets.ISO_8859_1)
                    .replaceAll("(?m)^o7[68]$", "o5")
                    .getBytes(StandardCharsets.ISO_8859_1);
            AlgebraicModel found = checker.readFunctions(file, new Source(new ByteArrayInputStream(text), text.length));
            try (Source source = Source.open(copy)) {
                if (!AslComparison.agree(checker.readFunctions(file, source), found)) {
                    throw refusal(file, header, "misreads the model");
                }
            }
            return checked;
        }
    }

    private NlFile quadratic(Path file, NlFile checked) throws IOException {
        try (AslProcess process = new AslProcess()) {
            Path known = Files.writeString(process.nextModel(), SELF_TEST);
            Path copy = copyFor(process, file);
            AslProcess.Exit exit = run(process, checked.header().objective(), file, checked.header());
            if (!passes(known, checked.header().objective())) {
                throw new IOException("The AMPL Solver Library failed its self-test (" + ending(exit) + ")");
            }
            if (exit.code() != 0) {
                throw refusal(file, checked.header(), "died on this file (" + ending(exit) + ")");
            }
            return new NlFile(checked.header(), model(file, checked, AslOutput.of(copy)), checked.warnings());
        }
    }

    private static Path copyFor(AslProcess process, Path file) throws IOException {
        Path copy = process.nextModel();
        try (Source source = Source.open(file)) {
            Files.copy(source.bytes(), copy);
        }
        return copy;
    }

    private AslProcess.Exit run(AslProcess process, int objective, Path file, NlHeader header) throws IOException {
        String path = classPath == null ? AslProcess.classPath() : classPath;
        AslProcess.Exit exit = process.run(library, path, objective, checker.stop());
        if (checker.stop().getAsBoolean() || Thread.currentThread().isInterrupted()) {
            throw new ReadingStoppedException(file + ": reading was stopped", header);
        }
        if (exit.code() == AslMain.UNAVAILABLE) {
            throw new IOException("The AMPL Solver Library cannot be used: " + exit.words());
        }
        return exit;
    }

    private static String ending(AslProcess.Exit exit) {
        return "exit code " + exit.code() + (exit.words().isEmpty() ? "" : ": " + exit.words());
    }

    private static boolean passes(Path known, int objective) throws IOException {
        try {
            NlFile expected =
                    new NlReader().withObjective(objective == 1 ? 1 : 0).read(known);
            Model found = model(known, expected, AslOutput.of(known));
            return found.objective().equals(expected.model().objective());
        } catch (NoSuchFileException | EOFException | UnsupportedFileException | IllegalArgumentException e) {
            return false;
        }
    }

    /** Builds the library's model, and refuses it if it differs from ours at one arbitrary point. */
    private static Model model(Path file, NlFile checked, AslOutput found) throws UnsupportedFileException {
        Model ours = checked.model();
        if (found.variables().size() != ours.variables().size()
                || found.rows().size() != ours.rows().size()
                || found.sense() != ours.sense()) {
            throw refusal(file, checked.header(), "misreads the model's size or sense");
        }
        Model.Builder model = Model.builder();
        for (Variable variable : ours.variables()) {
            AslOutput.Column column = found.variables().get(variable.index());
            if (column.lower() != variable.lower() || column.upper() != variable.upper()) {
                throw refusal(file, checked.header(), "misreads the bounds of variable " + variable.name());
            }
            Variable added = variable.isInteger()
                    ? model.integer(variable.name(), column.lower(), column.upper())
                    : model.variable(variable.name(), column.lower(), column.upper());
            if (Double.isFinite(column.start())) {
                model.start(added, column.start());
            }
        }
        AslComparison comparison = new AslComparison(ours.variables().size());
        for (Row row : ours.rows()) {
            AslOutput.Function function = found.rows().get(row.index());
            Quadratic body = quadratic(file, checked, function.body(), "row " + row.name());
            if (!comparison.agree(row.body(), row.lower(), body, function.lower())
                    || !comparison.agree(row.body(), row.upper(), body, function.upper())) {
                throw refusal(file, checked.header(), "misreads row " + row.name());
            }
            if (comparison.losesDigits(row.body(), row.lower(), body, function.lower())
                    || comparison.losesDigits(row.body(), row.upper(), body, function.upper())) {
                model.between(row.name(), row.lower(), row.body(), row.upper());
            } else {
                model.between(row.name(), function.lower(), body, function.upper());
            }
        }
        Quadratic objective = quadratic(file, checked, found.objective().body(), "the objective");
        if (!comparison.agree(ours.objective(), 0, objective, 0)) {
            throw refusal(file, checked.header(), "misreads the objective");
        }
        boolean rounded = comparison.losesDigits(ours.objective(), 0, objective, 0);
        return model.objective(found.sense(), rounded ? ours.objective() : objective)
                .build();
    }

    private static Quadratic quadratic(Path file, NlFile checked, Optional<Quadratic> body, String name)
            throws UnsupportedFileException {
        return body.orElseThrow(() -> refusal(file, checked.header(), "does not see that " + name + " is quadratic"));
    }

    private static UnsupportedFileException refusal(Path file, NlHeader header, String what) {
        return new UnsupportedFileException(
                file + ": the AMPL Solver Library " + what + "; the default reader takes this model", header);
    }
}
