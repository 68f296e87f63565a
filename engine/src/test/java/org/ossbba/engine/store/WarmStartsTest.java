package org.ossbba.engine.store;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ossbba.spi.Work;

class WarmStartsTest {

    private static WarmStarts<float[]> store() {
        return new WarmStarts<>(new WarmStarts.Layout<>() {
            @Override
            public void write(float[] start, NumberWriter out) {
                out.add(start);
            }

            @Override
            public float[] read(NumberReader in) {
                return in.floats();
            }
        });
    }

    @Test
    void everyBitComesBackFromAFile() {
        Random random = new Random(1);
        float[] special = {Float.intBitsToFloat(-1), 1, Float.NEGATIVE_INFINITY, Float.NaN, -0f, Float.MIN_VALUE, 0, 0};
        for (int length = 0; length < 200; length++) {
            float[] floats = new float[length];
            for (int k = 0; k < length; k++) {
                floats[k] = random.nextBoolean() ? special[random.nextInt(8)] : Float.intBitsToFloat(random.nextInt());
            }
            long[] longs = random.longs(length).toArray();
            int[] integers = random.ints(length).toArray();
            double[] numbers =
                    new NumberWriter().add(floats).add(longs).add(integers).drain();
            byte[] file = Encoder.bytesOf(out -> out.writeArrays(List.of(numbers)));
            NumberReader in =
                    new NumberReader(Decoder.from(file, Decoder::readArrays).get(0));
            assertArrayEquals(floats, in.floats());
            assertArrayEquals(longs, in.longs());
            assertArrayEquals(integers, in.integers());
        }
    }

    @Test
    void siblingsShareTheirStart() {
        float[] shared = {1, 2, 3};
        Iterator<double[]> starts = Stream.of(shared, null, shared, new float[] {4})
                .map(store()::write)
                .iterator();
        WarmStarts<float[]> reader = store();
        float[] first = reader.read(starts);
        assertArrayEquals(shared, first);
        assertNull(reader.read(starts));
        assertSame(first, reader.read(starts));
        assertArrayEquals(new float[] {4}, reader.read(starts));
        assertNull(reader.read(starts));
    }

    @Test
    void aStartInALaterLayoutIsPassedOverForBothSiblings() {
        Iterator<double[]> starts = List.of(new double[] {1, 0}, new double[] {2, 99}, new double[] {0})
                .iterator();
        WarmStarts<float[]> reader = store();
        assertArrayEquals(new float[0], reader.read(starts));
        assertNull(reader.read(starts));
        assertNull(reader.read(starts));
    }

    @ParameterizedTest
    @CsvSource({"1000, 1000, 3", "32, 1000, 1", "1000, 32, 1", "34, 34, 3", "0, 1000, 0", "1000, 0, 0"})
    void aBudgetForWritingOrForReadingCostsLaterStartsButNoRegion(
            long writing, long reading, int kept, @TempDir Path folder) throws IOException {
        List<double[]> starts = List.of(new double[] {1, 2}, new double[0], new double[] {3, 4}, new double[0]);
        SavedTree tree = new SavedTree("", "", 0, 0, 0, Collections.nCopies(4, new double[] {7}), starts);
        SearchState state = new SearchState(0, Work.NONE, List.of(), List.of(), Map.of(), List.of(tree, tree));
        Path file = folder.resolve("saved");
        new Checkpoint("", "", Map.of(), state).save(file, writing);
        SearchState loaded = Checkpoint.load(file, reading).state();
        assertEquals(8, loaded.openRegions());
        for (SavedTree each : loaded.trees()) {
            assertArrayEquals(
                    starts.subList(0, kept).toArray(),
                    StreamSupport.stream(each.starts().spliterator(), false).toArray());
        }
    }
}
