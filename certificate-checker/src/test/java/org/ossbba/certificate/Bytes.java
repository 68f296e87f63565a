package org.ossbba.certificate;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import org.ossbba.spi.Model;
import org.ossbba.spi.Options;
import org.ossbba.spi.Sense;

/** Writes a certificate from the format's description, so that tests can write false ones too. */
final class Bytes {
    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

    Bytes(Model model) {
        this(model, 1);
    }

    Bytes(Model model, int version) {
        text("ossbba certificate\n")
                .counts(
                        version,
                        model.variables().size(),
                        model.rows().size(),
                        model.sense() == Sense.MINIMISE ? 0 : 1);
    }

    Bytes text(String codes) {
        bytes.writeBytes(codes.getBytes(StandardCharsets.US_ASCII));
        return this;
    }

    Bytes counts(long... values) {
        for (long value : values) {
            for (; value >= 0x80; value >>= 7) {
                bytes.write((int) value | 0x80);
            }
            bytes.write((int) value);
        }
        return this;
    }

    Bytes numbers(double... values) {
        for (double value : values) {
            bytes.writeBytes(ByteBuffer.allocate(8).putDouble(value).array());
        }
        return this;
    }

    Bytes vector(double... values) {
        counts(8);
        for (int j = 0; j < values.length; j++) {
            if (j % 4 == 0) {
                bytes.write(0b01010101);
            }
            numbers(values[j]);
        }
        return this;
    }

    Bytes integers(long... values) {
        for (long value : values) {
            byte[] digits = BigInteger.valueOf(value).toByteArray();
            counts(digits.length);
            bytes.writeBytes(digits);
        }
        return this;
    }

    /** One axis of a split, over the first variables. */
    Bytes axis(double weight, double... coefficients) {
        numbers(weight).counts(coefficients.length);
        for (int j = 0; j < coefficients.length; j++) {
            counts(j).numbers(coefficients[j]);
        }
        return this;
    }

    byte[] claiming(double bound) {
        return text("E").numbers(bound).bytes.toByteArray();
    }

    static Verdict verify(Model model, byte[] certificate) throws IOException, InvalidCertificateException {
        return verify(model, certificate, Options.defaults());
    }

    static Verdict verify(Model model, byte[] certificate, Options options)
            throws IOException, InvalidCertificateException {
        return Checker.verify(model, new ByteArrayInputStream(certificate), options);
    }

    static void assertRejected(Model model, byte[] certificate, String... reasons) {
        String message = assertThrows(InvalidCertificateException.class, () -> verify(model, certificate))
                .getMessage();
        for (String reason : reasons) {
            assertTrue(message.contains(reason), message);
        }
    }
}
