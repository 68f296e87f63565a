package org.ossbba.nl.asl;

import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;

/**
 * The child process that loads the AMPL Solver Library, which exits or crashes on input that it dislikes.
 *
 * <p>Its arguments are the library, the number of the objective, and .nl files. What it finds in each goes to a file
 * beside it, since the library prints on both standard streams.
 */
public final class AslMain {
    /** Added to the name of a model for that of its output. */
    public static final String OUTPUT = ".out";
    /** The exit code when the library cannot be used at all. The last line printed says why. */
    public static final int UNAVAILABLE = 70;

    /** In place of an objective's number: write each file again, under its name and {@link #RESTATED}. */
    public static final int RESTATE = -1;

    public static final String RESTATED = ".again.nl";

    private AslMain() {}

    /** Reads the files in turn. */
    public static void main(String[] arguments) throws IOException {
        try {
            Class.forName("jnr.ffi.LibraryLoader");
            extract(new AmplLibrary(arguments[0]), arguments);
        } catch (ClassNotFoundException | NoClassDefFoundError e) {
            giveUp("jnr-ffi or one of its dependencies is not on the class path");
        } catch (LinkageError e) {
            giveUp(arguments[0] + " cannot be loaded; on Debian it is in the package libamplsolver0");
        } catch (UnsupportedOperationException e) {
            giveUp(String.valueOf(e.getMessage()));
        }
    }

    private static void extract(AmplLibrary library, String[] arguments) throws IOException {
        for (int k = 2; k < arguments.length; k++) {
            if (Integer.parseInt(arguments[1]) == RESTATE) {
                library.restate(arguments[k], arguments[k] + RESTATED);
                continue;
            }
            try (DataOutputStream out =
                    new DataOutputStream(new BufferedOutputStream(new FileOutputStream(arguments[k] + OUTPUT)))) {
                library.extract(arguments[k], Integer.parseInt(arguments[1]), out);
            }
        }
    }

    private static void giveUp(String why) {
        System.out.println(why);
        System.exit(UNAVAILABLE);
    }
}
