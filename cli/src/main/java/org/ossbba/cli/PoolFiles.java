package org.ossbba.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.ossbba.nl.NlHeader;
import org.ossbba.nl.NlReader;
import org.ossbba.nl.SolWriter;
import org.ossbba.spi.AtomicFile;
import org.ossbba.spi.Result;

/** A .sol file for each point of the pool, named as AMPL expects: STUB1.sol, STUB2.sol and so on. */
final class PoolFiles {
    private final String stub;

    /** Checks, before any search, that they can be written. */
    PoolFiles(String stub, long most, Path model) throws IOException {
        this.stub = stub;
        if (!ModelFile.isNl(model)) {
            throw new IllegalArgumentException(
                    "option solutionstub is only for .nl files; --json gives the pool of " + model);
        }
        for (int number = 1; number <= most; number++) {
            if (ModelFile.haveOneName(path(number), NlReader.companion(model, ".sol"))) {
                throw new IllegalArgumentException(
                        "option solutionstub would write " + path(number) + ", which is the model's own .sol file");
            }
        }
        AtomicFile.checkWritable(path(1), 1);
    }

    private Path path(int number) {
        return Path.of(stub + number + ".sol");
    }

    void write(NlHeader header, Result result) throws IOException {
        for (int place = 0; place < result.pool().size(); place++) {
            StringBuilder text = new StringBuilder();
            new SolWriter(Help.version()).writeFromPool(text, header, result, place);
            try (AtomicFile file = AtomicFile.create(path(place + 1))) {
                file.stream().write(text.toString().getBytes(StandardCharsets.UTF_8));
                file.commit();
            }
        }
    }
}
