package org.ossbba.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Tiny .nl files: minimise -x y with x in [0, 2], y in [0, 3] and one row on x + y. */
final class Models {
    private static final String TEXT = """
            g3 1 1 0
             2 1 1 0 0
             0 1
             0 0
             0 2 0
             0 0 0 1
             0 0 0 0 0
             2 2
             0 0
             0 0 0 0 0
            C0
            n0
            O0 0
            o16
            o2
            v0
            v1
            r
            1 4
            b
            0 0 2
            0 0 3
            k1
            1
            J0 2
            0 1
            1 1
            G0 2
            0 0
            1 0
            """;

    private Models() {}

    /** With x + y at most 4, the optimum is -4 at (2, 2). */
    static Path feasible(Path folder) throws IOException {
        return write(folder, TEXT);
    }

    /** With x + y at least 6, the row conflicts with the two upper bounds. */
    static Path infeasible(Path folder) throws IOException {
        return write(folder, TEXT.replace("r\n1 4\n", "r\n2 6\n"));
    }

    /** With y free below, the objective y - x y falls for ever from the origin. */
    static Path unbounded(Path folder) throws IOException {
        return write(folder, TEXT.replace("0 0 3\n", "1 3\n").replace("G0 2\n0 0\n1 0\n", "G0 2\n0 0\n1 1\n"));
    }

    /** The objective is sin(x y). */
    static Path notQuadratic(Path folder) throws IOException {
        return write(folder, TEXT.replace("o16\n", "o41\n"));
    }

    /** Line 16 names a variable that does not exist. */
    static Path damaged(Path folder) throws IOException {
        return write(folder, TEXT.replace("v0\n", "v9\n"));
    }

    static void name(Path folder, String x, String y, String row) throws IOException {
        Files.writeString(folder.resolve("model.col"), x + "\n" + y + "\n");
        Files.writeString(folder.resolve("model.row"), row + "\narea\n");
    }

    private static Path write(Path folder, String text) throws IOException {
        name(folder, "x", "y", "fence");
        return Files.writeString(folder.resolve("model.nl"), text);
    }
}
