package org.ossbba.engine.store;

import java.util.Map;
import org.ossbba.spi.Model;

/**
 * What another process needs in order to set up a tree.
 *
 * @param state the notes that lead to the tree, and the tree itself without its regions
 */
public record Assignment(Model model, Map<String, String> settings, SearchState state) {
    /** The name of a task's note that holds its seconds and its nodes. */
    public static final String BUDGET = "budget";

    public byte[] toBytes() {
        return Encoder.bytesOf(out -> {
            ModelBytes.write(model, out);
            out.writeTexts(settings.keySet());
            out.writeTexts(settings.values());
            state.write(out);
        });
    }

    public static Assignment of(byte[] bytes) {
        return Decoder.from(
                bytes,
                in -> new Assignment(
                        ModelBytes.read(in), Decoder.paired(in.readTexts(), in.readTexts()), SearchState.read(in)));
    }
}
