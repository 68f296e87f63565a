package org.ossbba.engine.driver;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.ossbba.engine.store.Checkpoint;
import org.ossbba.spi.ProgressListener;

/**
 * Writes checkpoints one at a time, on a thread of their own while the search goes on. A failure is only a warning, since the
 * search is worth more than its copy. Only the solve's thread calls it, and only that thread calls the listener.
 */
final class Saver {
    /** What warm starts may add to a save: a tenth of a second at intervals, and a few seconds at the end. */
    private static final long START_BYTES = 1 << 24;

    private static final long LAST_START_BYTES = 1 << 29;

    private final Path path;
    private final ProgressListener listener;
    /** Ends with the reason for a failure. */
    private @Nullable CompletableFuture<Optional<String>> saving;

    private boolean failing;

    Saver(Path path, ProgressListener listener) {
        this.path = path;
        this.listener = listener;
    }

    /** Whether another save may start. It also tells the listener if the last one has failed. */
    boolean isIdle() {
        if (saving != null && saving.isDone()) {
            Optional<String> failure = saving.join();
            saving = null;
            report(failure);
        }
        return saving == null;
    }

    void start(Checkpoint checkpoint) {
        saving = CompletableFuture.supplyAsync(
                () -> write(checkpoint, START_BYTES), task -> new Thread(task, "ossbba-checkpoint").start());
    }

    /** An interrupt does not end the wait, and stays set. */
    void await() {
        if (saving != null) {
            saving.join();
        }
    }

    /** Returns whether the file is up to date. */
    boolean saveNow(Checkpoint checkpoint) {
        await();
        failing = false;
        report(write(checkpoint, LAST_START_BYTES));
        return !failing;
    }

    /** If it fails, there may still be room without the warm starts. */
    private Optional<String> write(Checkpoint checkpoint, long startBytes) {
        return tryToWrite(checkpoint, startBytes).isEmpty() ? Optional.empty() : tryToWrite(checkpoint, 0);
    }

    private Optional<String> tryToWrite(Checkpoint checkpoint, long startBytes) {
        try {
            checkpoint.save(path, startBytes);
            return Optional.empty();
        } catch (IOException unwritable) {
            return Optional.of(String.valueOf(unwritable.getMessage()));
        } catch (OutOfMemoryError full) {
            return Optional.of("cannot write " + path + ": memory ran short");
        }
    }

    private void report(Optional<String> failure) {
        if (failure.isPresent() && !failing) {
            listener.onWarning(failure.get() + ". The search is not saved, and any earlier checkpoint stays as it is.");
        }
        failing = failure.isPresent();
    }
}
