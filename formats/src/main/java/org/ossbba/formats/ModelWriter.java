package org.ossbba.formats;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.zip.GZIPOutputStream;
import org.ossbba.expressions.AlgebraicModel;
import org.ossbba.formats.lp.LpWriter;
import org.ossbba.formats.mps.MpsWriter;
import org.ossbba.spi.AtomicFile;

/** Writes LP and MPS files in the spellings that both SCIP and CPLEX read. */
public final class ModelWriter {
    private ModelWriter() {}

    /**
     * Writes a whole file or none. What these formats cannot hold is {@linkplain AlgebraicModel#rewrite() rewritten} first.
     * The variables keep their order.
     *
     * @param file ends with {@code .lp}, {@code .mps} or {@code .qps}, and may then end with {@code .gz}
     * @return what the user should know, a sentence each
     * @throws IllegalArgumentException for another ending
     */
    public static List<String> write(AlgebraicModel model, Path file) throws IOException {
        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        if (!name.matches("(?s).*\\.(lp|mps|qps)(\\.gz)?")) {
            throw new IllegalArgumentException("cannot write " + file + ": its name must end with .lp or .mps");
        }
        try (AtomicFile whole = AtomicFile.create(file)) {
            GZIPOutputStream packed = name.endsWith(".gz") ? new GZIPOutputStream(whole.stream()) : null;
            Writer out = new BufferedWriter(
                    new OutputStreamWriter(packed != null ? packed : whole.stream(), StandardCharsets.UTF_8));
            List<String> notes = name.endsWith(".lp") || name.endsWith(".lp.gz")
                    ? LpWriter.write(model, out)
                    : MpsWriter.write(model, out);
            out.flush();
            if (packed != null) {
                packed.finish();
            }
            whole.commit();
            return List.copyOf(notes);
        }
    }
}
