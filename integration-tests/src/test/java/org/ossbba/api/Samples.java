package org.ossbba.api;

import java.io.IOException;
import java.util.List;

/** Input for the test of the listing's format. */
public final class Samples {
    private Samples() {}

    public interface Promised {
        int LEAST = 3;

        long size(List<String> words);

        @SuppressWarnings("unchecked")
        default <T extends Comparable<T>> T first(T... values) throws IOException {
            return values[0];
        }
    }
}
