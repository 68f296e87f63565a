package org.ossbba.engine.store;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.List;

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
    public void writeArrays(List<double[]> arrays) throws IOException {
        writeInt(arrays.size());
        double[] before = {};
        ByteBuffer buffer = ByteBuffer.allocate(0);
        for (double[] array : arrays) {
            int flags = (array.length + 7) / 8;
            int most = Integer.BYTES + flags + Double.BYTES * array.length;
            buffer = buffer.capacity() < most ? ByteBuffer.allocate(most) : buffer.clear();
            buffer.putInt(array.length).position(Integer.BYTES + flags);
            int changed = 0;
            for (int k = 0; k < array.length; k++) {
                if (k >= before.length || Double.compare(array[k], before[k]) != 0) {
                    changed |= 1 << k % 8;
                    buffer.putDouble(array[k]);
                }
                if (k % 8 == 7 || k == array.length - 1) {
                    buffer.put(Integer.BYTES + k / 8, (byte) changed);
                    changed = 0;
                }
            }
            write(buffer.array(), buffer.arrayOffset(), buffer.position());
            before = array;
        }
    }
}
