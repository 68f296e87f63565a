package org.ossbba.outcome.proof;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.nio.channels.ClosedByInterruptException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.ossbba.certificate.Checker;
import org.ossbba.certificate.InvalidCertificateException;
import org.ossbba.certificate.Verdict;
import org.ossbba.engine.limits.Clock;
import org.ossbba.spi.Model;
import org.ossbba.spi.Monitor;
import org.ossbba.spi.Options;

/** Runs the checker on a certificate that was just written, so that no solve announces a proof that would be refused. */
public final class SelfCheck {
    /** How long the check may go on past the solve's limit. */
    private static final double GRACE_SECONDS = 0.5;

    private SelfCheck() {}

    /**
     * Returns what the file proves, or nothing if it cannot be read back or time ran out.
     *
     * @throws NoCertificate if the checker refuses it, which removes it
     */
    public static Optional<Verdict> of(Path path, Model model, Options options, Monitor monitor) throws IOException {
        if (!Files.isRegularFile(path)) {
            return Optional.empty();
        }
        InvalidCertificateException refusal;
        try (InputStream stream = new Timed(Files.newInputStream(path), new Clock(monitor, options))) {
            return Optional.of(Checker.verify(model, stream, options));
        } catch (InterruptedIOException | ClosedByInterruptException outOfTime) {
            return Optional.empty();
        } catch (InvalidCertificateException invalid) {
            refusal = invalid;
        }
        CertificateFile.clear(path);
        throw new NoCertificate("the checker refused the file at " + refusal.getMessage());
    }

    private static final class Timed extends FilterInputStream {
        private final Clock clock;
        private double deadline = Double.POSITIVE_INFINITY;

        Timed(InputStream stream, Clock clock) {
            super(stream);
            this.clock = clock;
        }

        @Override
        public int read(byte[] bytes, int offset, int length) throws IOException {
            if (clock.getAsBoolean()) {
                deadline = Math.min(deadline, clock.seconds() + GRACE_SECONDS);
            }
            if (clock.seconds() > deadline) {
                throw new InterruptedIOException();
            }
            return super.read(bytes, offset, length);
        }
    }
}
