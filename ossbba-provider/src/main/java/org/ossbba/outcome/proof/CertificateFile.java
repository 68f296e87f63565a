package org.ossbba.outcome.proof;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.ossbba.spi.AtomicFile;
import org.ossbba.spi.Model;
import org.ossbba.spi.Sense;
import org.ossbba.spi.Solution;

/** A certificate on its way to the disk. Any thread may add steps, and a failure to write never stops the search. */
public final class CertificateFile implements Closeable {
    private static final byte[] MAGIC = "ossbba certificate\n".getBytes(StandardCharsets.US_ASCII);
    private static final int VERSION = 2;

    private final AtomicFile file;
    /** The checker numbers boxes as they are opened, after the first region, which is 0. */
    private long boxes = 1;

    private @Nullable IOException failure;

    public CertificateFile(Path path, Model model) throws IOException {
        file = AtomicFile.create(path);
        Step header = new Step();
        for (byte letter : MAGIC) {
            header.octet(letter);
        }
        header.count(VERSION).count(model.variables().size()).count(model.rows().size());
        add(header.count(model.sense() == Sense.MINIMISE ? 0 : 1));
    }

    /** Checks that a path can be written, and removes an earlier certificate from it. Any other file is left alone. */
    public static void clear(Path path) throws IOException {
        AtomicFile.checkWritable(path, MAGIC.length);
        if (Files.isRegularFile(path)) {
            try (InputStream old = Files.newInputStream(path)) {
                byte[] start = old.readNBytes(MAGIC.length);
                if (!Arrays.equals(start, Arrays.copyOf(MAGIC, start.length))) {
                    throw new IOException("cannot write " + path + ": it holds something other than a certificate");
                }
            }
            // Emptied through a link, so that the link leads to the new one.
            if (Files.isSymbolicLink(path)) {
                Files.write(path, new byte[0]);
            } else {
                Files.delete(path);
            }
        }
    }

    public void add(Step step) {
        add(step, 0);
    }

    /** Adds a step that opens some boxes, and returns the number of the first. */
    public synchronized long add(Step step, int opened) {
        try {
            if (failure == null) {
                step.writeTo(file.stream());
            }
        } catch (IOException unwritable) {
            failure = unwritable;
        }
        boxes += opened;
        return boxes - opened;
    }

    public void addRay(BigInteger[] ray) {
        add(new Step().begin('U').integers(ray));
    }

    public void addPoint(Witness witness) {
        Solution point = witness.point;
        Step step = new Step().begin('P');
        for (double value : point.values()) {
            step.number(value);
        }
        add(step.number(point.objective()));
    }

    /** Ends with the claimed bound, in the user's sense, and puts the file in place. */
    public synchronized void commit(double bound) throws IOException {
        add(new Step().begin('E').number(bound));
        if (failure != null) {
            throw failure;
        }
        file.commit();
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
