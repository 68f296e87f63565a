package org.ossbba.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.stream.Stream;
import org.ossbba.expressions.AlgebraicModel;
import org.ossbba.expressions.ModelReader;
import org.ossbba.expressions.Rewriting;
import org.ossbba.formats.ModelWriter;
import org.ossbba.spi.GlobalSolver;
import org.ossbba.spi.Model;
import org.ossbba.spi.Monitor;
import org.ossbba.spi.Options;
import org.ossbba.spi.Result;

/**
 * A certificate is about a quadratic model. So a rewritten model is stored beside its certificate, and what is solved is
 * that file. The pair then stays valid however later releases rewrite.
 */
final class CertifiedRewriting {
    static final String OPTION = "certificate";

    /** Ends a stored rewriting, and so tells it from a model that the user keeps under that name. */
    private static final String MARK = "* The rewritten model of an ossbba certificate";

    private CertifiedRewriting() {}

    static boolean isAskedFor(AlgebraicModel model, Options options) {
        return model.asQuadratic().isEmpty()
                && !options.settings().getOrDefault(OPTION, "").isEmpty();
    }

    static Path modelOf(String certificate) {
        return Path.of(certificate + ".mps");
    }

    static Path modelOf(Options options) {
        return modelOf(options.settings().getOrDefault(OPTION, ""));
    }

    static Result solve(AlgebraicModel model, GlobalSolver solver, Options options, Monitor monitor) {
        Rewriting rewriting = model.rewrite();
        monitor.listener().onNote("Rewritten", rewriting.summary());
        Path file = modelOf(options);
        try {
            if (Files.exists(file) && !isStoredRewriting(file)) {
                throw new IOException("cannot write " + file + ": it holds something other than a certificate's model");
            }
            ModelWriter.write(AlgebraicModel.of(rewriting.quadratic()), file);
            Files.writeString(file, MARK + "\n", StandardOpenOption.APPEND);
            Model stored = ModelReader.find(file)
                    .orElseThrow()
                    .read(file)
                    .model()
                    .asQuadratic()
                    .orElseThrow();
            monitor.listener().onWarning("a certificate is about the rewritten model, which is in " + file);
            return rewriting.restore(solver.solve(stored, options, monitor)).asResult();
        } catch (IOException unwritable) {
            throw new UncheckedIOException(unwritable.getMessage(), unwritable);
        }
    }

    private static boolean isStoredRewriting(Path file) throws IOException {
        if (!Files.isRegularFile(file)) {
            return false;
        }
        try (Stream<String> lines = Files.lines(file, StandardCharsets.ISO_8859_1)) {
            return lines.anyMatch(MARK::equals);
        }
    }
}
