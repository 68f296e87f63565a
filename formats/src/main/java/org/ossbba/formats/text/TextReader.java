package org.ossbba.formats.text;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.ossbba.expressions.AlgebraicModel;
import org.ossbba.expressions.ModelReader;
import org.ossbba.spi.files.Source;

/** What the readers of all text formats do before and after parsing. */
public abstract class TextReader implements ModelReader {
    protected abstract void parse(Input in, Draft draft) throws IOException;

    @Override
    public final Reading read(Path file, BooleanSupplier stop) throws IOException {
        try (Source source = Source.open(file)) {
            return read(file, source, stop, Runtime.getRuntime().maxMemory());
        }
    }

    public final Reading read(Path file, Source source, BooleanSupplier stop, long heap) throws IOException {
        Input in = new Input(file, source.bytes(), stop);
        if (source.mostBytes() > heap && source.mostBytes() < Long.MAX_VALUE) {
            throw new Draft(in, heap).tooLarge();
        }
        try {
            return new Reading(modelOf(in, heap), List.copyOf(in.warnings.values()));
        } catch (IllegalArgumentException impossible) {
            throw new IOException(file + ": " + impossible.getMessage(), impossible);
        } catch (OutOfMemoryError full) {
            // The draft's count cannot know what else fills the heap. All that it held is garbage by now.
            throw new Draft(in, heap).tooLarge();
        }
    }

    private AlgebraicModel modelOf(Input in, long heap) throws IOException {
        Draft draft = new Draft(in, heap);
        parse(in, draft);
        return draft.finish();
    }
}
