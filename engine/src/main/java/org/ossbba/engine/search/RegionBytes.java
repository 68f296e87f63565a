package org.ossbba.engine.search;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.zip.CRC32;

/** A region written down: a letter for its kind, its bound, a count, arrays of numbers and a checksum. */
public final class RegionBytes {
    private final ByteBuffer buffer;

    private RegionBytes(ByteBuffer buffer) {
        this.buffer = buffer;
    }

    public static byte[] of(char kind, double bound, long count, List<double[]> arrays) {
        int size = 1 + Double.BYTES + Long.BYTES + Integer.BYTES;
        for (double[] array : arrays) {
            size += Integer.BYTES + Double.BYTES * array.length;
        }
        byte[] bytes = new byte[size];
        ByteBuffer buffer =
                ByteBuffer.wrap(bytes).put((byte) kind).putDouble(bound).putLong(count);
        for (double[] array : arrays) {
            buffer.putInt(array.length);
            for (double value : array) {
                buffer.putDouble(value);
            }
        }
        buffer.putInt(checksum(bytes));
        return bytes;
    }

    private static int checksum(byte[] bytes) {
        CRC32 sum = new CRC32();
        sum.update(bytes, 0, bytes.length - Integer.BYTES);
        return (int) sum.getValue();
    }

    /** Throws {@link IllegalArgumentException}, here or while reading, if the bytes are damaged or of another search. */
    public static RegionBytes read(char kind, byte[] bytes) {
        int end = bytes.length - Integer.BYTES;
        require(
                end >= 1 + Double.BYTES + Long.BYTES && ByteBuffer.wrap(bytes).getInt(end) == checksum(bytes),
                "is damaged");
        require(bytes[0] == kind, "is of another kind of search");
        return new RegionBytes(ByteBuffer.wrap(bytes, 0, end).position(1 + Double.BYTES + Long.BYTES));
    }

    public double bound() {
        return buffer.getDouble(1);
    }

    public long count() {
        return buffer.getLong(1 + Double.BYTES);
    }

    /** The next array, which must be of that length. */
    public double[] array(int length) {
        require(
                buffer.remaining() >= Integer.BYTES + (long) Double.BYTES * length && buffer.getInt() == length,
                "has another dimension");
        double[] array = new double[length];
        for (int k = 0; k < length; k++) {
            array[k] = buffer.getDouble();
        }
        return array;
    }

    private static void require(boolean holds, String fault) {
        if (!holds) {
            throw new IllegalArgumentException("the stored region " + fault);
        }
    }
}
