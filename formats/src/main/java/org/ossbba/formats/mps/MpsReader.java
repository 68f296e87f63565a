package org.ossbba.formats.mps;

import java.io.IOException;
import java.util.List;
import org.ossbba.formats.text.Draft;
import org.ossbba.formats.text.Input;
import org.ossbba.formats.text.TextReader;

/** Reads MPS files, fixed or free. */
public final class MpsReader extends TextReader {
    @Override
    public List<String> endings() {
        return List.of(".mps", ".qps");
    }

    @Override
    protected void parse(Input in, Draft draft) throws IOException {
        new MpsParser(in, draft).parse();
    }
}
