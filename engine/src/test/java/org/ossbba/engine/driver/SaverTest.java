package org.ossbba.engine.driver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Semaphore;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.ossbba.engine.store.Checkpoint;
import org.ossbba.engine.store.SavedTree;
import org.ossbba.engine.store.SearchState;
import org.ossbba.spi.Progress;
import org.ossbba.spi.ProgressListener;
import org.ossbba.spi.Work;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class SaverTest {
    @TempDir
    Path folder;

    private final List<String> warnings = new ArrayList<>();

    private Path file() {
        return folder.resolve("saved");
    }

    private Saver saver(Path path) {
        Thread solving = Thread.currentThread();
        return new Saver(path, new ProgressListener() {
            @Override
            public void onProgress(Progress progress) {}

            @Override
            public void onWarning(String text) {
                assertEquals(solving, Thread.currentThread());
                warnings.add(text);
            }
        });
    }

    /** Its one region does something while it is being written. */
    private static Checkpoint checkpoint(String name, Runnable meanwhile) {
        return checkpoint(name, arrays(meanwhile), List.of());
    }

    private static List<double[]> arrays(Runnable meanwhile) {
        return new AbstractList<>() {
            @Override
            public double[] get(int index) {
                meanwhile.run();
                return new double[] {1};
            }

            @Override
            public int size() {
                return 1;
            }
        };
    }

    private static Checkpoint checkpoint(String name, List<double[]> regions, List<double[]> starts) {
        List<SavedTree> trees = List.of(new SavedTree("", "", 0, 0, 0, regions, starts));
        return new Checkpoint(name, "", Map.of(), new SearchState(0, Work.NONE, List.of(), List.of(), Map.of(), trees));
    }

    private static Checkpoint checkpoint(String name) {
        return checkpoint(name, () -> {});
    }

    private static List<double[]> tooLarge() {
        return arrays(() -> {
            throw new OutOfMemoryError();
        });
    }

    @Test
    void theSearchGoesOnDuringASaveAndTheOldFileStaysUntilItsEnd() {
        Saver saver = saver(file());
        assertTrue(saver.saveNow(checkpoint("old")));
        Semaphore disk = new Semaphore(0);
        saver.start(checkpoint("new", disk::acquireUninterruptibly));
        assertFalse(saver.isIdle());
        assertEquals("old", Checkpoint.load(file()).provider());
        disk.release();
        saver.await();
        assertTrue(saver.isIdle());
        assertEquals("new", Checkpoint.load(file()).provider());
    }

    @Test
    void theLastSaveWaitsForAnEarlierOneEvenWhenInterrupted() {
        Saver saver = saver(file());
        Thread solving = Thread.currentThread();
        saver.start(checkpoint("earlier", () -> {
            while (solving.getState() != Thread.State.WAITING) {
                Thread.onSpinWait();
            }
        }));
        solving.interrupt();
        assertTrue(saver.saveNow(checkpoint("last")));
        assertTrue(Thread.interrupted() && saver.isIdle());
        assertEquals("last", Checkpoint.load(file()).provider());
        assertEquals(List.of(), warnings);
    }

    @Test
    void failuresInARowGiveOneWarningAndTheLastSaveAnother() {
        Saver saver = saver(folder.resolve("absent/saved"));
        for (int k = 0; k < 3; k++) {
            saver.start(checkpoint(""));
            saver.await();
            assertTrue(saver.isIdle());
        }
        assertEquals(1, warnings.size());
        assertTrue(warnings.get(0).contains("its folder does not exist"), warnings::toString);
        assertFalse(saver.saveNow(checkpoint("")));
        assertEquals(2, warnings.size());
    }

    @Test
    void warmStartsThatDoNotFitAreLeftOut() throws IOException {
        Saver saver = saver(file());
        assertTrue(saver.saveNow(checkpoint("smaller", arrays(() -> {}), tooLarge())));
        assertEquals(List.of(), warnings);
        assertFalse(saver.saveNow(checkpoint("too large", tooLarge(), List.of())));
        assertEquals("smaller", Checkpoint.load(file()).provider());
        try (Stream<Path> files = Files.list(folder)) {
            assertEquals(List.of(file()), files.toList());
        }
    }
}
