package org.ossbba.formats.qplib;

import java.io.IOException;
import java.util.List;
import org.ossbba.formats.text.Draft;
import org.ossbba.formats.text.Input;
import org.ossbba.formats.text.TextReader;

/** Reads QPLIB files. */
public final class QplibReader extends TextReader {
    @Override
    public List<String> endings() {
        return List.of(".qplib");
    }

    @Override
    protected void parse(Input in, Draft draft) throws IOException {
        new QplibParser(in, draft).parse();
    }
}
