package org.ossbba.engine.store;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads what {@link Encoder} wrote. It takes memory only for bytes that are there, whatever a count claims. */
public final class Decoder extends DataInputStream {
    /**
     * A way to read something.
     *
     * @param <T> what it reads
     */
    public interface Reading<T> {
        T read(Decoder in) throws IOException;
    }

    public Decoder(InputStream in) {
        super(in);
    }

    public static <T> T from(byte[] bytes, Reading<T> reading) {
        try {
            return reading.read(new Decoder(new ByteArrayInputStream(bytes)));
        } catch (IOException cutShort) {
            throw new UncheckedIOException(cutShort);
        }
    }

    public static <T> Map<String, T> paired(List<String> names, List<T> values) throws IOException {
        if (names.size() != values.size()) {
            throw new IOException("names and values do not pair up");
        }
        Map<String, T> pairs = new LinkedHashMap<>();
        for (int k = 0; k < names.size(); k++) {
            pairs.put(names.get(k), values.get(k));
        }
        return pairs;
    }

    public int readCount() throws IOException {
        int count = readInt();
        if (count < 0) {
            throw new IOException("a count is negative");
        }
        return count;
    }

    private byte[] readExactly(int count) throws IOException {
        byte[] bytes = readNBytes(count);
        if (bytes.length < count) {
            throw new EOFException();
        }
        return bytes;
    }

    public String readText() throws IOException {
        return new String(readExactly(readCount()), StandardCharsets.UTF_8);
    }

    public List<String> readTexts() throws IOException {
        List<String> texts = new ArrayList<>();
        for (int left = readCount(); left > 0; left--) {
            texts.add(readText());
        }
        return texts;
    }

    public List<double[]> readArrays() throws IOException {
        return readArrays(Long.MAX_VALUE);
    }

    /** Reads them all, and keeps the first until those have taken that many bytes. */
    List<double[]> readArrays(long mostBytes) throws IOException {
        List<double[]> arrays = new ArrayList<>();
        long bytes = 0;
        double[] before = {};
        for (int left = readCount(); left > 0; left--) {
            int length = readCount();
            BitSet changed = BitSet.valueOf(readExactly((int) ((length + 7L) / 8)));
            if (changed.length() > length || changed.nextClearBit(before.length) < length) {
                throw new IOException("an array lacks a number");
            }
            ByteBuffer numbers = ByteBuffer.wrap(readExactly(Math.multiplyExact(Double.BYTES, changed.cardinality())));
            before = Arrays.copyOf(before, length);
            for (int k = changed.nextSetBit(0); k >= 0; k = changed.nextSetBit(k + 1)) {
                before[k] = numbers.getDouble();
            }
            if (bytes < mostBytes) {
                arrays.add(before);
                bytes += (long) Double.BYTES * length;
            }
        }
        return arrays;
    }
}
