package org.ossbba.nl;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.zip.ZipException;
import org.ossbba.expressions.AlgebraicModel;
import org.ossbba.spi.files.Source;

/**
 * Reads a quadratic program from an AMPL {@code .nl} file, text or binary, plain or gzipped, in pure Java. Names come
 * from any {@code .col} and {@code .row} files beside it. Immutable and thread-safe.
 */
public final class NlReader {
    private final int objective;
    private final BooleanSupplier stop;

    /** Makes a reader that takes the first objective, if there is one, and never stops early. */
    public NlReader() {
        this(1, new Never());
    }

    private NlReader(int objective, BooleanSupplier stop) {
        this.objective = objective;
        this.stop = stop;
    }

    /** Returns a reader that takes the objective with this number, counted from 1, or none for 0. */
    public NlReader withObjective(int number) {
        if (number < 0) {
            throw new IllegalArgumentException("the objective number " + number + " is negative");
        }
        return new NlReader(number, stop);
    }

    /** Returns a reader that gives up once the condition is true. The reading thread asks it often, after the header. */
    public NlReader withStop(BooleanSupplier condition) {
        return new NlReader(objective, Objects.requireNonNull(condition, "condition"));
    }

    /**
     * Reads a model.
     *
     * @throws DamagedFileException if the file is malformed or cut short
     * @throws UnsupportedFileException if it holds no quadratic program, or one too large for the heap
     * @throws ReadingStoppedException if the stop condition came true
     * @throws IOException if the file cannot be read at all
     */
    public NlFile read(Path file) throws IOException {
        try (Source source = open(file)) {
            return read(file, source, Runtime.getRuntime().maxMemory());
        }
    }

    /**
     * Reads a model that may have any operators, logical constraints, complementarities and special ordered sets. Whether
     * its functions can be rewritten shows when it is solved. It throws what {@link #read} throws.
     */
    public AlgebraicNlFile readAlgebraic(Path file) throws IOException {
        try (Source source = open(file)) {
            return readAlgebraic(file, source, Runtime.getRuntime().maxMemory());
        }
    }

    private static Source open(Path file) throws IOException {
        try {
            return Source.open(file);
        } catch (ZipException damaged) {
            throw new DamagedFileException(String.valueOf(damaged.getMessage()));
        }
    }

    /** Returns the file that belongs to a model and has this ending, such as {@code ".sol"}, in place of {@code .nl}. */
    public static Path companion(Path model, String ending) {
        String name = String.valueOf(model.getFileName());
        return model.resolveSibling(without(without(name, ".gz"), ".nl") + ending);
    }

    NlFile read(Path file, Source source, long heap) throws IOException {
        return draft(file, source, heap, Draft.Scope.QUADRATIC).quadratic();
    }

    AlgebraicNlFile readAlgebraic(Path file, Source source, long heap) throws IOException {
        return draft(file, source, heap, Draft.Scope.ALL).algebraic();
    }

    /** Leaves out logical constraints, and reads a complementarity as a free row. */
    AlgebraicModel readFunctions(Path file, Source source) throws IOException {
        return draft(file, source, Runtime.getRuntime().maxMemory(), Draft.Scope.FUNCTIONS)
                .algebraic()
                .model();
    }

    private Draft draft(Path file, Source source, long heap, Draft.Scope scope) throws IOException {
        TextTokens text = new TextTokens(file, source.bytes());
        Preamble preamble = new Preamble(text, source.mostBytes());
        Limits limits = new Limits(file, preamble, objective, stop, heap);
        Tokens in = preamble.format == 'g' ? text : new BinaryTokens(text, preamble);
        in.obey(limits);
        try {
            return new Segments(in, preamble, limits, scope).read().finish(Names.beside(file, preamble, limits));
        } catch (OutOfMemoryError e) {
            // The limits cannot know what else fills the heap. All that this reading held is garbage by now.
            throw limits.tooLarge("the model has filled the memory at " + in.location());
        }
    }

    BooleanSupplier stop() {
        return stop;
    }

    private static String without(String name, String ending) {
        int stem = name.length() - ending.length();
        return name.regionMatches(true, stem, ending, 0, ending.length()) ? name.substring(0, stem) : name;
    }

    // The first lambda of a process costs more than reading a small model.
    private static final class Never implements BooleanSupplier {
        @Override
        public boolean getAsBoolean() {
            return false;
        }
    }
}
