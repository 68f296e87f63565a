package org.ossbba.formats.lp;

import java.io.IOException;
import java.util.List;
import org.ossbba.formats.text.Draft;
import org.ossbba.formats.text.Input;
import org.ossbba.formats.text.TextReader;

/** Reads LP files. */
public final class LpReader extends TextReader {
    @Override
    public List<String> endings() {
        return List.of(".lp");
    }

    @Override
    protected void parse(Input in, Draft draft) throws IOException {
        new LpParser(in, draft).parse();
    }
}
