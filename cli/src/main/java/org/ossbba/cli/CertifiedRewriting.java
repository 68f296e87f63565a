package org.ossbba.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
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
            ModelWriter.write(AlgebraicModel.of(rewriting.quadratic()), file);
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
}
