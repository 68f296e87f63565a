package org.ossbba.nl.service;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.ossbba.expressions.ModelReader;
import org.ossbba.nl.AlgebraicNlFile;
import org.ossbba.nl.NlReader;
import org.ossbba.nl.UnsupportedFileException;
import org.ossbba.spi.UnsupportedModelException;

/** Offers {@link NlReader} as a service. */
public final class NlModelReader implements ModelReader {
    @Override
    public List<String> endings() {
        return List.of(".nl");
    }

    @Override
    public Reading read(Path file, BooleanSupplier stop) throws IOException {
        try {
            AlgebraicNlFile read = new NlReader().withStop(stop).readAlgebraic(file);
            return new Reading(read.model(), read.warnings());
        } catch (UnsupportedFileException unsupported) {
            throw new UnsupportedModelException(String.valueOf(unsupported.getMessage()));
        }
    }
}
