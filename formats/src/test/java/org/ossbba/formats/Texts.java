package org.ossbba.formats;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.StringJoiner;
import org.ossbba.expressions.AlgebraicModel;
import org.ossbba.expressions.ModelReader;
import org.ossbba.formats.text.TextReader;
import org.ossbba.spi.Model;
import org.ossbba.spi.files.Source;

/** One model in each format, and a reading of text. A | stands for a line end. */
final class Texts {
    static final String LP = """
            \\ A comment
            Maximize
             profit: 3 x + 2 größe - b + [ 4 x ^ 2 - 2 x * größe ] / 2 + 7
            Subject To
             room: x + 2 größe + n <= 14
             band: -1 <= x - größe <= 2.5
             disc: n + [ x^2 + größe^2 ] >= 1
             link: b = 1 -> x + s <= 3
            Bounds
             -1 <= x <= 4
             größe free
             n <= 9
             2 <= s <= 5
            Generals
             n
            Binaries
             b
            Semi-continuous
             s
            SOS
             order: S2:: s:3 x:1 n:2
            End
            """;

    static final String MPS = """
            * A comment
            NAME test
            OBJSENSE
                MAX
            ROWS
             N  profit
             L  room
             G  band
             G  disc
             L  link
            COLUMNS
                x  profit 3  room 1
                x  band 1  link 1
                größe  profit 2  room 2
                größe  band -1
                m 'MARKER' 'INTORG'
                b  profit -1
                n  room 1  disc 1
                m 'MARKER' 'INTEND'
                s  link 1
            RHS
                r  profit -7  room 14
                r  band -1  disc 1
                r  link 3
            RANGES
                r  band 3.5
            BOUNDS
             LO all x -1
             UP all x 4
             FR all größe
             UP all n 9
             LO all s 2
             SC all s 5
            SOS
             S2 order
                s 3
                x 1
                n 2
            QUADOBJ
                x x 4
                x größe -1
            QCMATRIX disc
                x x 1
                größe größe 1
            INDICATORS
             IF link b 1
            ENDATA
            """;

    static final String QPLIB =
            "QPLIB_0|QGQ|maximize|2 # variables|1|2|1 1 4|2 1 -3|1|1|2 5|7|1|1 2 2 2|1|1 1 3|1e30|-1e30|0|8|0"
                    + "|0|1|1 -1e30|4|0|0|1|2 1|0|1|1 0.5|0|0|0|0|1|2 größe|1|1 room|";

    private Texts() {}

    static String of(String format) {
        return format.equals("lp") ? LP : format.equals("mps") ? MPS : QPLIB.replace('|', '\n');
    }

    static ModelReader.Reading read(String format, String text) throws IOException {
        return read(format, text.replace('|', '\n').getBytes(StandardCharsets.UTF_8), 1 << 24);
    }

    static ModelReader.Reading read(String format, byte[] bytes, long heap) throws IOException {
        Path file = Path.of("m." + format);
        TextReader reader = (TextReader) ModelReader.find(file).orElseThrow();
        return reader.read(file, Source.of(file, new ByteArrayInputStream(bytes), bytes.length), () -> false, heap);
    }

    /** All of a model, to compare. */
    static String show(AlgebraicModel model) {
        Model base = model.quadraticPart().orElseThrow();
        StringJoiner text = new StringJoiner("\n").add(base.sense() + " " + base.objective());
        base.variables()
                .forEach(x -> text.add((x.isInteger() ? "integer " : "") + x + " " + x.lower() + " " + x.upper()));
        base.rows().forEach(row -> text.add(row + ": " + row.lower() + " <= " + row.body() + " <= " + row.upper()));
        return text + "\n" + model.indicators() + model.semiContinuous() + model.sets();
    }
}
