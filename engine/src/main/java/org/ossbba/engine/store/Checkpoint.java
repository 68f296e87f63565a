package org.ossbba.engine.store;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.CheckedOutputStream;
import org.ossbba.spi.AtomicFile;
import org.ossbba.spi.CheckpointException;

/**
 * What a checkpoint's file holds. It is a stored format: a change needs a new version, and the old ones stay readable.
 *
 * @param model its {@link Fingerprint}
 * @param settings the options that its regions depend on, by name
 */
public record Checkpoint(String provider, String model, Map<String, String> settings, SearchState state) {
    private static final String MAGIC = "ossbba checkpoint\n";
    private static final int VERSION = 2;
    private static final int BLOCK = 1 << 16;

    private record Head(int version, String provider) {}

    /** Replaces the file in one step. Its warm starts take about that many bytes at most. */
    public void save(Path path, long startBytes) throws IOException {
        try (AtomicFile file = AtomicFile.createDurable(path)) {
            CRC32 sum = new CRC32();
            Encoder out = new Encoder(new BufferedOutputStream(new CheckedOutputStream(file.stream(), sum), BLOCK));
            out.writeBytes(MAGIC);
            out.writeInt(VERSION);
            out.writeText(provider);
            writeChecksum(out, sum);
            out.writeText(model);
            out.writeTexts(settings.keySet());
            out.writeTexts(settings.values());
            state.write(out);
            state.writeStarts(out, Math.min(startBytes, WarmStarts.affordableBytes()));
            writeChecksum(out, sum);
            out.flush();
            file.commit();
        }
    }

    private static void writeChecksum(Encoder out, CRC32 sum) throws IOException {
        out.flush();
        out.writeInt((int) sum.getValue());
    }

    /** Throws {@link CheckpointException} unless the file is a whole checkpoint of a known version. */
    public static Checkpoint load(Path path) {
        return load(path, WarmStarts.affordableBytes());
    }

    static Checkpoint load(Path path, long startBytes) {
        CRC32 sum = new CRC32();
        return read(path, sum, in -> {
            Head head = readHead(path, in, sum);
            String model = in.readText();
            Map<String, String> settings = Decoder.paired(in.readTexts(), in.readTexts());
            SearchState state = SearchState.read(in);
            Checkpoint checkpoint = new Checkpoint(
                    head.provider, model, settings, head.version == 1 ? state : state.withStarts(in, startBytes));
            readChecksum(in, sum);
            if (in.read() >= 0) {
                throw new IOException("bytes follow its end");
            }
            return checkpoint;
        });
    }

    /** Reads no further than the provider's name, and throws as {@link #load} does. */
    public static String providerOf(Path path) {
        CRC32 sum = new CRC32();
        return read(path, sum, in -> readHead(path, in, sum).provider);
    }

    private static <T> T read(Path path, CRC32 sum, Decoder.Reading<T> reading) {
        if (!Files.isRegularFile(path) || !Files.isReadable(path)) {
            throw refusal(path, "is not a file that can be read");
        }
        // Not a channel, which an interrupt would close.
        try (InputStream file = new FileInputStream(path.toFile())) {
            return reading.read(new Decoder(new CheckedInputStream(new BufferedInputStream(file, BLOCK), sum)));
        } catch (CheckpointException refused) {
            throw refused;
        } catch (IOException | IllegalArgumentException | ArithmeticException damage) {
            throw refusal(path, "is damaged or cut short");
        }
    }

    private static Head readHead(Path path, Decoder in, CRC32 sum) throws IOException {
        if (!MAGIC.startsWith(new String(in.readNBytes(MAGIC.length()), StandardCharsets.ISO_8859_1))) {
            throw refusal(path, "is not a checkpoint of ossbba");
        }
        int version = in.readInt();
        if (version > VERSION) {
            throw refusal(
                    path,
                    "has format " + version + ", from a later version of ossbba; this one reads up to " + VERSION);
        }
        String provider = in.readText();
        readChecksum(in, sum);
        return new Head(version, provider);
    }

    private static void readChecksum(Decoder in, CRC32 sum) throws IOException {
        int expected = (int) sum.getValue();
        if (in.readInt() != expected) {
            throw new IOException("the checksum differs");
        }
    }

    public static CheckpointException refusal(Path path, String reason) {
        return new CheckpointException(
                "checkpoint " + path + " " + reason + ". It is left as it is; to start afresh, name another file.");
    }
}
