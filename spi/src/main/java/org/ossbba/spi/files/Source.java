package org.ossbba.spi.files;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;

/**
 * A file's bytes with the accidents of saving undone: gzip, a byte-order mark and UTF-16. Each is told by content, since
 * file names lie.
 *
 * @param bytes the plain content
 * @param mostBytes a bound on its length
 */
public record Source(InputStream bytes, long mostBytes) implements AutoCloseable {
    // Far above what real models reach, and far below gzip's own maximum of about 1000.
    private static final int MOST_INFLATION = 100;
    private static final int MOST_EMPTY_MEMBERS = 100;
    private static final long FREELY_INFLATED = 16 << 20;

    /** Throws {@link ZipException} if the gzip header is damaged, with a message that names the file. */
    public static Source open(Path file) throws IOException {
        InputStream raw = openRaw(file);
        try {
            return of(file, raw, Files.isRegularFile(file) ? Files.size(file) : Long.MAX_VALUE);
        } catch (IOException e) {
            raw.close();
            throw e;
        }
    }

    public static Source of(Path file, InputStream raw, long length) throws IOException {
        try {
            return decoded(raw, length);
        } catch (ZipException | EOFException e) {
            throw new ZipException(file + ", byte offset 0: " + gzipFault(e));
        }
    }

    public static String gzipFault(IOException cause) {
        return "the gzip data cannot be used: "
                + (cause instanceof EOFException ? "it ends too early" : cause.getMessage());
    }

    private static Source decoded(InputStream raw, long length) throws IOException {
        InputStream in = new BufferedInputStream(raw);
        long mostBytes = length;
        if (firstBytes(in) >>> 8 == 0x1F8B) {
            in = new BufferedInputStream(new Inflated(in));
            mostBytes = Long.MAX_VALUE;
        }
        int start = firstBytes(in);
        if (start == 0xEFBBBF) {
            in.skipNBytes(3);
        } else if (start >>> 8 == 0xFFFE || start >>> 8 == 0xFEFF) {
            in = new Recoded(in, StandardCharsets.UTF_16);
        } else if ((start >>> 16 == 0) != ((start & 0xFF00) == 0)) {
            in = new Recoded(in, start >>> 16 == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
        }
        return new Source(in, mostBytes);
    }

    // Files.newInputStream loads the classes for channels, which a tiny model would notice.
    private static InputStream openRaw(Path file) throws IOException {
        if (Files.isDirectory(file)) {
            throw new FileSystemException(file.toString(), null, "this is a folder, not a file");
        }
        try {
            return file.getFileSystem().equals(FileSystems.getDefault())
                    ? new FileInputStream(file.toFile())
                    : Files.newInputStream(file);
        } catch (FileNotFoundException e) {
            return Files.newInputStream(file); // Its exceptions tell a missing file from a forbidden one.
        }
    }

    /** Peeks at three bytes, with all bits set in those that are missing. */
    private static int firstBytes(InputStream in) throws IOException {
        in.mark(3);
        int bytes = (in.read() & 0xFF) << 16 | (in.read() & 0xFF) << 8 | in.read() & 0xFF;
        in.reset();
        return bytes;
    }

    @Override
    public void close() throws IOException {
        bytes.close();
    }

    private static final class Inflated extends GZIPInputStream {
        private long compressed;
        private long plain;
        private int nesting;

        Inflated(InputStream in) throws IOException {
            super(in, 1 << 13);
        }

        @Override
        protected void fill() throws IOException {
            super.fill();
            compressed += len;
        }

        @Override
        public int read(byte[] into, int offset, int length) throws IOException {
            // The JDK calls this again for each further member, so a run of empty ones would overflow the stack.
            if (++nesting > MOST_EMPTY_MEMBERS) {
                throw new ZipException("it has too many empty members");
            }
            int count = super.read(into, offset, length);
            plain += --nesting == 0 ? Math.max(count, 0) : 0;
            if (plain > FREELY_INFLATED + MOST_INFLATION * compressed) {
                throw new ZipException(
                        "it expands more than " + MOST_INFLATION + " times; if it really is a model, unpack it first");
            }
            return count;
        }
    }

    /** Text in another encoding, as UTF-8. */
    private static final class Recoded extends InputStream {
        private final Reader reader;
        private final char[] characters = new char[1 << 13];
        private byte[] encoded = {};
        private int next;

        Recoded(InputStream in, Charset charset) {
            reader = new InputStreamReader(in, charset);
        }

        private boolean hasNext() throws IOException {
            if (next == encoded.length) {
                int count = reader.read(characters, 0, characters.length - 1);
                if (count < 0) {
                    return false;
                }
                if (Character.isHighSurrogate(characters[count - 1])) {
                    count += Math.max(0, reader.read(characters, count, 1));
                }
                encoded = new String(characters, 0, count).getBytes(StandardCharsets.UTF_8);
                next = 0;
            }
            return true;
        }

        @Override
        public int read() throws IOException {
            return hasNext() ? encoded[next++] & 0xFF : -1;
        }

        @Override
        public int read(byte[] into, int offset, int length) throws IOException {
            if (!hasNext()) {
                return -1;
            }
            int count = Math.min(length, encoded.length - next);
            System.arraycopy(encoded, next, into, offset, count);
            next += count;
            return count;
        }

        @Override
        public void close() throws IOException {
            reader.close();
        }
    }
}
