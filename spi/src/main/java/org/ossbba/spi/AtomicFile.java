package org.ossbba.spi;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import org.jspecify.annotations.Nullable;

/**
 * An output file that appears whole or not at all. The bytes go to a hidden draft in the same folder, which {@link
 * #commit()} renames and {@link #close()} otherwise removes. Not thread-safe.
 *
 * <pre>{@code
 * try (AtomicFile file = AtomicFile.create(path)) {
 *     file.stream().write(bytes);
 *     file.commit();
 * }
 * }</pre>
 *
 * <p>A link to a file is followed. A pipe or a device cannot be replaced, so it is written directly. The message of
 * every {@link IOException} names the file and is fit to show to a user.
 */
public final class AtomicFile implements Closeable {
    private static final int BLOCK = 1 << 16;

    private final Path name;
    private final Path target;
    private final @Nullable Path draft;
    private final OutputStream file;
    private final OutputStream stream;
    private boolean durable;

    private AtomicFile(Path name, Path target, @Nullable Path draft, OutputStream file) {
        this.name = name;
        this.target = target;
        this.draft = draft;
        this.file = file;
        stream = new BufferedOutputStream(new Sink(), BLOCK);
    }

    /** Starts a file. Whatever the path holds stays there until {@link #commit()}. */
    public static AtomicFile create(Path path) throws IOException {
        return create(path, false);
    }

    /**
     * Starts a file that is written again and again, and must outlive a crash. Its bytes are on the disk before it takes the
     * old one's place, and drafts of it that a killed process left are removed.
     */
    public static AtomicFile createDurable(Path path) throws IOException {
        AtomicFile file = create(path, true);
        file.durable = true;
        return file;
    }

    private static AtomicFile create(Path path, boolean sweeps) throws IOException {
        try {
            if (Files.isDirectory(path)) {
                throw new IOException("it is a folder");
            }
            if (isSpecial(path)) {
                return new AtomicFile(path, path, null, Files.newOutputStream(path));
            }
            Path target = Files.exists(path) ? path.toRealPath() : path.toAbsolutePath();
            String prefix = ".ossbba-";
            if (sweeps) {
                prefix +=
                        Integer.toHexString(String.valueOf(target.getFileName()).hashCode()) + "-";
                removeDrafts(target.resolveSibling(""), prefix);
            }
            // Not Files.createTempFile: that seeds a SecureRandom, and hides the file from other users.
            while (true) {
                Path draft = target.resolveSibling(prefix + Long.toHexString(System.nanoTime()) + ".tmp");
                try {
                    return new AtomicFile(
                            path, target, draft, Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW));
                } catch (FileAlreadyExistsException taken) {
                    Thread.onSpinWait();
                }
            }
        } catch (IOException failure) {
            throw explained(path, failure);
        }
    }

    /**
     * Checks, before long work, that a file of about this size could be written, by writing and removing a draft.
     *
     * @throws IOException if the folder is missing or unwritable, or the disk is full
     */
    public static void checkWritable(Path path, long bytes) throws IOException {
        if (isSpecial(path)) {
            // Opening a pipe would wait for its reader, and closing it would send that reader away.
            return;
        }
        try (AtomicFile trial = create(path)) {
            byte[] block = new byte[(int) Math.max(1, Math.min(bytes, BLOCK))];
            for (long written = 0; written < bytes; written += block.length) {
                trial.stream.write(block);
            }
            trial.stream.flush();
        }
    }

    /** Returns the buffered stream to write to. Closing it only flushes it. */
    public OutputStream stream() {
        return stream;
    }

    /** Puts what was written in place, in one step. Flush any writer on top of {@link #stream()} first. */
    public void commit() throws IOException {
        stream.flush();
        try {
            file.close();
            if (draft != null && durable) {
                // Not a channel: an interrupt, which is one of the reasons to save, would close that.
                try (FileOutputStream written = new FileOutputStream(draft.toFile(), true)) {
                    written.getFD().sync();
                }
            }
            if (draft != null) {
                Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
            }
        } catch (IOException failure) {
            throw explained(name, failure);
        }
    }

    /** Discards what was written, unless it was committed. */
    @Override
    public void close() throws IOException {
        try {
            file.close();
        } finally {
            if (draft != null) {
                Files.deleteIfExists(draft);
            }
        }
    }

    private static void removeDrafts(Path folder, String prefix) throws IOException {
        try (DirectoryStream<Path> drafts = Files.newDirectoryStream(folder, prefix + "*.tmp")) {
            for (Path draft : drafts) {
                Files.deleteIfExists(draft);
            }
        }
    }

    private static boolean isSpecial(Path path) {
        return Files.exists(path) && !Files.isRegularFile(path) && !Files.isDirectory(path);
    }

    private static IOException explained(Path path, IOException failure) {
        String reason = failure.getMessage();
        if (failure instanceof NoSuchFileException) {
            reason = "its folder does not exist";
        } else if (failure instanceof AccessDeniedException) {
            reason = "permission denied";
        } else if (failure instanceof FileSystemException refusal) {
            reason = refusal.getReason();
        }
        return new IOException("cannot write " + path + ": " + (reason == null ? failure : reason), failure);
    }

    private final class Sink extends OutputStream {
        @Override
        public void write(int value) throws IOException {
            write(new byte[] {(byte) value}, 0, 1);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
            try {
                file.write(bytes, offset, length);
            } catch (IOException failure) {
                throw explained(name, failure);
            }
        }
    }
}
