package org.ossbba.engine.store;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Collection;

/** Writes the values that {@link Decoder} reads. */
public final class Encoder extends DataOutputStream {
    /** Something that can be written. */
    public interface Content {
        void write(Encoder out) throws IOException;
    }

    public Encoder(OutputStream out) {
        super(out);
    }

    public static byte[] bytesOf(Content content) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            content.write(new Encoder(bytes));
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return bytes.toByteArray();
    }

    public void writeText(String text) throws IOException {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        writeInt(bytes.length);
        write(bytes);
    }

    public void writeTexts(Collection<String> texts) throws IOException {
        writeInt(texts.size());
        for (String text : texts) {
            writeText(text);
        }
    }

    /** Neighbouring regions share most of their numbers, so each array gives only those that differ from the one before. */
    public void writeArrays(Collection<double[]> arrays) throws IOException {
        writeInt(arrays.size());
        double[] before = {};
        ByteBuffer buffer = ByteBuffer.allocate(0);
        for (double[] array : arrays) {
            int most = Integer.BYTES + (array.length + 7) / 8 + Double.BYTES * array.length;
            buffer = buffer.capacity() < most ? ByteBuffer.allocate(most) : buffer;
            write(buffer.array(), buffer.arrayOffset(), putChanges(array, before, buffer));
            before = array;
        }
    }

    /** Returns the bytes used. Changes come at random, so it puts every number and keeps those that changed, with no branch. */
    private static int putChanges(double[] array, double[] before, ByteBuffer buffer) {
        buffer.putInt(0, array.length);
        int end = Integer.BYTES + (array.length + 7) / 8;
        int flags = 0;
        for (int k = 0; k < array.length; k++) {
            long bits = Double.doubleToRawLongBits(array[k]);
            long difference = k < before.length ? bits ^ Double.doubleToRawLongBits(before[k]) : 1;
            int changed = (int) ((difference | -difference) >>> 63);
            buffer.putLong(end, bits);
            end += Double.BYTES * changed;
            flags = (k % 8 == 0 ? 0 : flags) | changed << k % 8;
            buffer.put(Integer.BYTES + k / 8, (byte) flags);
        }
        return end;
    }
}
