package org.ossbba.expressions;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.function.BooleanSupplier;
import org.ossbba.spi.UnsupportedModelException;

/** Reads one format of model files. Readers are services, found through {@link ServiceLoader}, and keep no state. */
public interface ModelReader {
    /**
     * What was read.
     *
     * @param model with the file's names
     * @param warnings what the user should know, a sentence each, such as where other readers would disagree
     */
    record Reading(AlgebraicModel model, List<String> warnings) {
        /** Copies the warnings. */
        public Reading {
            warnings = List.copyOf(warnings);
        }
    }

    /** Returns the endings of its files in lower case, such as {@code ".lp"}. A further {@code .gz} is understood. */
    List<String> endings();

    /**
     * Reads a file, unless the condition comes true first.
     *
     * @throws IOException if it is damaged, with a message that names the file and the line, or if reading was stopped
     * @throws UnsupportedModelException if it holds something that no model can, or is past a limit on size
     */
    Reading read(Path file, BooleanSupplier stop) throws IOException;

    /** Reads a file. */
    default Reading read(Path file) throws IOException {
        return read(file, () -> false);
    }

    /** Returns the reader for a file's ending, from the class path or the module path. */
    static Optional<ModelReader> find(Path file) {
        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        for (ModelReader reader : ServiceLoader.load(ModelReader.class)) {
            for (String ending : reader.endings()) {
                if (name.endsWith(ending) || name.endsWith(ending + ".gz")) {
                    return Optional.of(reader);
                }
            }
        }
        return Optional.empty();
    }
}
