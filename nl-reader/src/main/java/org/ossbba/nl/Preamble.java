package org.ossbba.nl;

import java.io.IOException;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.ossbba.spi.Text;

/** The ten text lines that open every .nl file. Their counts of nonlinear rows prove nothing and are not kept. */
final class Preamble {
    private static final int MOST_OPTIONS = 9;
    private static final int MOST_FIELDS = 6;

    /** One of g, b, z and h. */
    final int format;

    final List<Integer> options;
    final OptionalDouble boundTolerance;
    final int variables;
    final int rows;
    final int objectives;
    final int logicalRows;
    final int definedVariables;
    final ByteOrder byteOrder;
    final long rowEntries;
    final long objectiveEntries;
    final Layout layout;

    /** Whether an old JuMP could have written this header. That is ground for a warning, and for no more. */
    final boolean resemblesOldJump;

    Preamble(TextTokens in, long mostBytes) throws IOException {
        format = in.letter() | 0x20;
        if (format != 'g' && format != 'b' && format != 'z' && format != 'h') {
            throw in.damaged(format < 0 ? "the file is empty" : "this is not an .nl file, which starts with g or b");
        }
        options = options(in);
        boundTolerance = options.size() > 1 && options.get(1) == 3
                ? OptionalDouble.of(in.finite("vbtol"))
                : OptionalDouble.empty();

        long[] sizes = nextLine(in, 3);
        variables = claimed(in, sizes[0], "variables", mostBytes);
        rows = claimed(in, sizes[1], "rows", mostBytes);
        objectives = claimed(in, sizes[2], "objectives", mostBytes);
        logicalRows = claimed(in, sizes[5], "logical constraints", mostBytes);
        nextLine(in, 2, 2);
        boolean bare = !in.hasNumber() && in.peek() != '#';
        nextLine(in, 2);
        long[] nonlinear = nextLine(in, 2);
        long arithmetic = nextLine(in, 2)[2];
        if (arithmetic > 2 && format != 'g') {
            throw in.damaged("the kind of arithmetic is " + arithmetic + ", but only IEEE (1 or 2) can be read");
        }
        byteOrder = arithmetic == 0
                ? ByteOrder.nativeOrder()
                : arithmetic == 1 ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;

        long[] discrete = nextLine(in, 2);
        long[] entries = nextLine(in, 2);
        rowEntries = entries[0];
        objectiveEntries = entries[1];
        resemblesOldJump = bare && format == 'g' && objectives == 1 && objectiveEntries == nonlinear[1];
        layout = new Layout(variables, nonlinear, discrete);
        if (!layout.fits()) {
            throw in.damaged("the header's counts of nonlinear and integer variables do not fit "
                    + Text.count(variables, "variable"));
        }
        nextLine(in, 2);
        long[] defined = nextLine(in, 1);
        long allDefined = defined[0] + defined[1] + defined[2] + defined[3] + defined[4];
        definedVariables = claimed(in, allDefined, "defined variables", mostBytes);
        in.skipLine();
    }

    private static List<Integer> options(TextTokens in) throws IOException {
        int count = in.hasNumber() ? in.index("the number of options", MOST_OPTIONS + 1) : 0;
        List<Integer> options = new ArrayList<>();
        for (int k = 0; k < count; k++) {
            long option = in.hasNumber() ? in.integer() : 0;
            if (option != (int) option) {
                throw in.damaged("the option " + option + " is too large");
            }
            options.add((int) option);
        }
        return List.copyOf(options);
    }

    private static long[] nextLine(TextTokens in, int required) throws IOException {
        return nextLine(in, required, MOST_FIELDS);
    }

    private static long[] nextLine(TextTokens in, int required, int most) throws IOException {
        in.skipLine();
        long[] fields = new long[most];
        for (int k = 0; k < most && (k < required || in.hasNumber()); k++) {
            fields[k] = in.integer();
            if (fields[k] < 0) {
                throw in.damaged("the count " + fields[k] + " is negative");
            }
        }
        return fields;
    }

    private static int claimed(TextTokens in, long count, String what, long mostBytes) throws DamagedFileException {
        if (count > Math.min(mostBytes, Limits.MOST_ITEMS)) {
            throw in.damaged("the header claims " + count + " " + what + ", more than "
                    + (count > mostBytes ? "the file can hold" : "the limit of " + Limits.MOST_ITEMS));
        }
        return (int) count;
    }
}
