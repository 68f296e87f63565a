package org.ossbba.certificate;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.ossbba.spi.Model;
import org.ossbba.spi.Options;

/**
 * Checks the proof that a solve wrote for the option {@code certificate}.
 *
 * <pre>{@code
 * Verdict verdict = Checker.verify(model, Path.of("model.proof"));
 * }</pre>
 *
 * <p>Nothing in the file is trusted. Every step is repeated on the given model, exactly or with its rounding bounded.
 */
public final class Checker {
    private Checker() {}

    /**
     * Checks a file, with the default tolerances.
     *
     * @throws InvalidCertificateException if a step fails, or the file is damaged
     */
    public static Verdict verify(Model model, Path certificate) throws IOException, InvalidCertificateException {
        try (InputStream stream = Files.newInputStream(certificate)) {
            return verify(model, stream, Options.defaults());
        }
    }

    /**
     * Checks a stream in one pass to its end, and leaves it open.
     *
     * @param options the point must be feasible within their {@code feastol}, and their gaps decide what is {@linkplain
     *     Verdict.Kind#OPTIMAL optimal}. An absolute gap that is not set is {@linkplain Options#forModel the model's default}
     * @throws InvalidCertificateException if a step fails, or the stream is damaged
     * @throws java.io.InterruptedIOException if the thread is interrupted
     */
    public static Verdict verify(Model model, InputStream certificate, Options options)
            throws IOException, InvalidCertificateException {
        Replay replay = new Replay(model, new Input(certificate), options.forModel(model));
        try {
            return replay.run();
        } catch (Flaw flaw) {
            throw new InvalidCertificateException(replay.place() + ": " + flaw.getMessage());
        }
    }
}
