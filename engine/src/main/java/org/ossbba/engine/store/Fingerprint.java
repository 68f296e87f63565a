package org.ossbba.engine.store;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import org.ossbba.spi.Linear;
import org.ossbba.spi.Model;

/** Tells one model from another, to the last bit of every number. */
public final class Fingerprint {
    private Fingerprint() {}

    /** The SHA-256 of a model and of linear forms in its variables, such as the axes of a search. */
    public static String of(Model model, List<Linear> forms) {
        try {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            Encoder out = new Encoder(
                    new BufferedOutputStream(new DigestOutputStream(OutputStream.nullOutputStream(), digest)));
            ModelBytes.write(model, out);
            for (Linear form : forms) {
                ModelBytes.write(form, out);
            }
            out.flush();
            return HexFormat.of().formatHex(digest.digest());
        } catch (IOException | NoSuchAlgorithmException everyJavaHasIt) {
            throw new IllegalStateException(everyJavaHasIt);
        }
    }
}
