package org.ossbba.cli;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.ossbba.nl.NlHeader;
import org.ossbba.nl.NlReader;
import org.ossbba.nl.SolWriter;
import org.ossbba.spi.AtomicFile;

/** The .sol file beside a model. It holds this run's whole answer, or it is not there. */
final class SolFile {
    private static final long BYTES_OF_MESSAGE = 1024;
    private static final long BYTES_OF_VALUE = 24;
    /** A value, and a line in each of the two suffixes for the duals of bounds. */
    private static final long BYTES_OF_VARIABLE = 64;

    private final Path path;

    /** Removes any earlier answer, which a host could take for this run's. */
    SolFile(Path model) throws IOException {
        if (!ModelFile.isNl(model)) {
            throw new IllegalArgumentException(
                    "only an .nl file has a .sol file; writesol=FILE writes the point of " + model + " by name");
        }
        path = NlReader.companion(model, ".sol");
        if (Files.isRegularFile(path) && !path.toFile().delete()) {
            throw new IOException("cannot write " + path + ": the one from an earlier run cannot be removed");
        }
    }

    void checkWritable(NlHeader header) throws IOException {
        AtomicFile.checkWritable(
                path, BYTES_OF_MESSAGE + BYTES_OF_VARIABLE * header.variables() + BYTES_OF_VALUE * header.rows());
    }

    void write(NlHeader header, Outcome outcome) throws IOException {
        SolWriter writer = new SolWriter(Help.version());
        try (AtomicFile file = AtomicFile.create(path)) {
            Writer text = new BufferedWriter(new OutputStreamWriter(file.stream(), StandardCharsets.UTF_8));
            if (outcome instanceof Outcome.Solved solved) {
                writer.write(text, header, solved.result(), solved.explanation());
            } else {
                writer.write(text, header, code(outcome), List.of(outcome.message()));
            }
            text.flush();
            file.commit();
        }
    }

    /** Returns AMPL's {@code solve_result_num}. */
    static int code(Outcome outcome) {
        if (outcome instanceof Outcome.Solved solved) {
            return SolWriter.code(solved.result());
        }
        return outcome instanceof Outcome.Stopped stopped ? SolWriter.code(stopped.limit(), false) : SolWriter.FAILURE;
    }
}
