package org.ossbba.formats.text;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.zip.ZipException;
import org.ossbba.spi.UnsupportedModelException;
import org.ossbba.spi.files.Decimals;
import org.ossbba.spi.files.Source;

/** A window on a file's bytes, which knows its line. Past the file's end it shows a 0. */
public final class Input {
    /** The longest name or number, and the longest line of an MPS or QPLIB file. */
    public static final int LONGEST = 1 << 14;

    private static final int WINDOW = 1 << 18;

    public final byte[] bytes = new byte[WINDOW + 1];
    public final Decimals decimals = new Decimals();
    public int at;
    public long line = 1;

    /** What the user should know, by kind: only the first of each is kept. */
    final Map<String, String> warnings = new LinkedHashMap<>();

    private final Path file;
    private final InputStream stream;
    private final BooleanSupplier stop;
    private int end;
    private boolean exhausted;

    public Input(Path file, InputStream stream, BooleanSupplier stop) {
        this.file = file;
        this.stream = stream;
        this.stop = stop;
    }

    /** Makes sure that the window reaches {@link #LONGEST} bytes ahead, or to the file's end. It may move the bytes. */
    public void lookAhead() throws IOException {
        if (end - at <= LONGEST && !exhausted) {
            refill();
        }
    }

    private void refill() throws IOException {
        poll();
        System.arraycopy(bytes, at, bytes, 0, end - at);
        end -= at;
        at = 0;
        try {
            end += stream.readNBytes(bytes, end, WINDOW - end);
        } catch (ZipException | EOFException damaged) {
            throw damaged(Source.gzipFault(damaged));
        }
        exhausted = end < WINDOW;
        bytes[end] = 0;
    }

    void poll() throws InterruptedIOException {
        if (stop.getAsBoolean()) {
            throw new InterruptedIOException(file + ": reading was stopped");
        }
    }

    /** Call {@link #lookAhead} first. */
    public boolean isAtEnd() {
        return at == end;
    }

    public boolean isAtLineEnd() {
        return bytes[at] == '\n' || bytes[at] == '\r' || at == end;
    }

    /** Skips blanks and tabs, and looks ahead. */
    public void skipBlanks() throws IOException {
        for (lookAhead(); isBlank(bytes[at]); lookAhead()) {
            at++;
        }
    }

    public static boolean isBlank(byte character) {
        return character == ' ' || character == '\t' || character == '\f';
    }

    /** Skips the rest of the line with its end, of any of the three kinds. */
    public void skipLine() throws IOException {
        for (lookAhead(); !isAtLineEnd(); lookAhead()) {
            at++;
        }
        if (!isAtEnd()) {
            at += bytes[at] == '\r' && bytes[at + 1] == '\n' ? 2 : 1;
            line += isAtEnd() ? 0 : 1;
        }
    }

    public IOException damaged(String cause) {
        return new IOException(place() + cause);
    }

    public UnsupportedModelException unsupported(String cause) {
        return new UnsupportedModelException(place() + cause);
    }

    /** Says where other readers would take the file differently. */
    public void warn(String kind, String sentence) {
        if (!warnings.containsKey(kind)) {
            warnings.put(kind, place() + sentence);
        }
    }

    /** The same for the file as a whole. */
    public void warn(String sentence) {
        warnings.put(sentence, file + ": " + sentence);
    }

    private String place() {
        return file + ", line " + line + ": ";
    }

    /** Bytes that are no UTF-8 are taken as Latin-1. */
    public static String text(byte[] bytes, int from, int to) {
        String text = new String(bytes, from, to - from, StandardCharsets.UTF_8);
        return text.indexOf(0xFFFD) < 0 ? text : new String(bytes, from, to - from, StandardCharsets.ISO_8859_1);
    }

    public static String quoted(String text) {
        return '"' + (text.length() > 60 ? text.substring(0, 60) + "..." : text) + '"';
    }
}
