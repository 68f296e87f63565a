package org.ossbba.engine.store;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class WarmStartsTest {
    private static final double[] REGION = {7};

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
                    new NumberWriter().add(floats).add(longs).add(integers).drainAfter(REGION);
            byte[] file = Encoder.bytesOf(out -> out.writeArrays(List.of(numbers)));
            NumberReader in =
                    new NumberReader(Decoder.from(file, Decoder::readArrays).get(0), 1);
            assertArrayEquals(floats, in.floats());
            assertArrayEquals(longs, in.longs());
            assertArrayEquals(integers, in.integers());
        }
    }

    @Test
    void siblingsShareTheirStartAndRegionsPastTheBudgetHaveNone() {
        float[] shared = {1, 2, 3};
        WarmStarts<float[]> writer = store();
        WarmStarts<float[]> reader = store();
        float[] first = reader.read(writer.append(REGION, shared, 48), 1);
        assertArrayEquals(shared, first);
        assertNull(reader.read(writer.append(REGION, null, 48), 1));
        assertSame(first, reader.read(writer.append(REGION, shared, 48), 1));
        assertEquals(4, reader.read(writer.append(REGION, new float[] {4}, 48), 1)[0]);
        assertArrayEquals(REGION, writer.append(REGION, shared, 48));
    }

    @Test
    void aStartInALaterLayoutIsPassedOverForBothSiblings() {
        WarmStarts<float[]> reader = store();
        assertArrayEquals(new float[0], reader.read(new double[] {7, 1, 0}, 1));
        assertNull(reader.read(new double[] {7, 2, 99}, 1));
        assertNull(reader.read(new double[] {7, 0}, 1));
    }
}
