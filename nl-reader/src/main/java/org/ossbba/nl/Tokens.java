package org.ossbba.nl;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;
import org.ossbba.spi.files.Source;

/** The fields of an .nl file, which are the same in text and in binary, over a window that slides along its bytes. */
abstract sealed class Tokens permits TextTokens, BinaryTokens {
    static final int END = -1;
    static final int LONGEST_NAME = 1 << 12;
    static final String CUT = "the file ends too early";
    private static final int WINDOW = 1 << 16;

    final Path file;
    /** Holds a zero at {@link #limit}, which ends any scan for digits without a test of its own. */
    final byte[] window;

    int position;
    int limit;

    private final InputStream source;
    private long bytesBeforeWindow;
    private boolean exhausted;
    private @Nullable Limits limits;

    Tokens(Path file, InputStream source) {
        this.file = file;
        this.source = source;
        window = new byte[WINDOW + 1];
    }

    /** Goes on where the other one stands. */
    Tokens(Tokens other) {
        file = other.file;
        source = other.source;
        window = other.window;
        position = other.position;
        limit = other.limit;
        bytesBeforeWindow = other.bytesBeforeWindow;
        exhausted = other.exhausted;
    }

    /** Returns the letter that starts a segment, or {@link #END}. */
    abstract int segment() throws IOException;

    /** Returns the letter that starts an item of an expression, or {@link #END}. */
    abstract int letter() throws IOException;

    /** Returns the digit that starts a pair of bounds. */
    abstract long boundType() throws IOException;

    abstract long integer() throws IOException;

    abstract long opcode() throws IOException;

    /** Returns an integer constant that takes this many bytes in binary. */
    abstract double wholeConstant(int bytes) throws IOException;

    abstract double real() throws IOException;

    abstract String name() throws IOException;

    abstract void skipString() throws IOException;

    abstract void endLine() throws IOException;

    abstract String location();

    /** Returns an integer from 0 to below the count. */
    final int index(String what, int count) throws IOException {
        long index = integer();
        if (index < 0 || index >= count) {
            throw damaged(what + " is " + index + ", but "
                    + (count == 0 ? "the header declares none" : "must be from 0 to " + (count - 1)));
        }
        return (int) index;
    }

    final int count() throws IOException {
        return index("a count", Integer.MAX_VALUE);
    }

    final double finite(String what) throws IOException {
        double value = real();
        if (!Double.isFinite(value)) {
            throw damaged(what + " is " + value);
        }
        return value;
    }

    final DamagedFileException damaged(String what) {
        return new DamagedFileException(file + ", " + location() + ": " + what);
    }

    final DamagedFileException unexpected(int found, String expected) {
        if (found == END) {
            return damaged(CUT + "; expected " + expected);
        }
        String shown = found > ' ' && found < 0x7F
                ? "'" + (char) found + "'"
                : found == '\n' || found == '\r' ? "the end of the line" : "the byte 0x" + Integer.toHexString(found);
        return damaged("expected " + expected + ", found " + shown);
    }

    final void obey(Limits ofReading) {
        limits = ofReading;
    }

    final long offset() {
        return bytesBeforeWindow + position;
    }

    final int peek() throws IOException {
        return position < limit || slide(1) ? window[position] & 0xFF : END;
    }

    /** Brings this many bytes into the window, unless the file ends first. */
    final boolean has(int bytes) throws IOException {
        return limit - position >= bytes || slide(bytes);
    }

    final void skip(long bytes) throws IOException {
        for (long left = bytes; left > 0; ) {
            if (!has(1)) {
                throw damaged(CUT);
            }
            int step = (int) Math.min(left, limit - position);
            position += step;
            left -= step;
        }
    }

    private boolean slide(int bytes) throws IOException {
        if (exhausted) {
            return false;
        }
        if (limits != null) {
            limits.poll();
        }
        System.arraycopy(window, position, window, 0, limit - position);
        bytesBeforeWindow += position;
        limit -= position;
        position = 0;
        try {
            while (limit < bytes && !exhausted) {
                int count = source.read(window, limit, WINDOW - limit);
                exhausted = count < 0;
                limit += Math.max(count, 0);
            }
        } catch (ZipException | EOFException e) {
            throw damaged(Source.gzipFault(e));
        }
        window[limit] = 0;
        return limit >= bytes;
    }
}
