package org.ossbba.nl.asl;

import java.io.DataOutput;
import java.io.IOException;
import java.nio.charset.Charset;
import jnr.ffi.LibraryLoader;
import jnr.ffi.Pointer;
import jnr.ffi.Variable;
import jnr.ffi.byref.PointerByReference;
import org.jspecify.annotations.Nullable;

/** Calls the AMPL Solver Library. It has no accessors, so its structures are read at the offsets of one release. */
final class AmplLibrary {
    private static final long RELEASE = 20190605;
    private static final int READER_WITH_GRADIENTS = 2;
    private static final int AS_TEXT = 1;
    private static final int RETURN_ERRORS = 0x10;
    private static final int ALLOW_MISSING_FUNCTIONS = 0x400;
    private static final int ALLOW_LOGICAL_ROWS = 0x1000;

    // Offsets in the context, from offsetof on that release's headers with 64-bit pointers.
    private static final int ROW_BOUNDS = 520;
    private static final int START = 536;
    private static final int VARIABLE_BOUNDS = 544;
    private static final int SENSES = 576;
    private static final int HAS_START = 584;
    private static final int ROW_LISTS = 632;
    private static final int OBJECTIVE_LISTS = 640;
    private static final int VARIABLES = 772;
    private static final int ROWS = 776;
    private static final int OBJECTIVES = 780;
    private static final int WANTED_STARTS = 1000;
    private static final int ROW_EXPRESSIONS = 1560;
    private static final long EXPRESSION_BYTES = 24;
    private static final int PRIMAL_START_AND_ITS_MARKS = 5;

    /** The C functions, under their own names. Public because jnr-ffi implements it in another class loader. */
    public interface Calls {
        Variable<Long> ASLdate_ASL();

        Pointer ASL_alloc(int kind);

        Pointer jac0dim_ASL(Pointer context, String stub, int length);

        int qp_read_ASL(Pointer context, Pointer file, int flags);

        int fg_wread_ASL(Pointer context, Pointer file, int flags);

        int fg_write_ASL(Pointer context, String stub, @Nullable Pointer additions, int flags);

        long mqpcheckv_ASL(Pointer context, int function, PointerByReference hessian, PointerByReference work);

        double objconst_ASL(Pointer context, int objective);
    }

    private final Calls calls;

    AmplLibrary(String name) {
        if (jnr.ffi.Runtime.getSystemRuntime().addressSize() != Long.BYTES) {
            throw new UnsupportedOperationException("it needs a 64-bit Java");
        }
        calls = LibraryLoader.create(Calls.class).failImmediately().load(name);
        long release = calls.ASLdate_ASL().get();
        if (release != RELEASE) {
            throw new UnsupportedOperationException(
                    name + " is release " + release + ", but only the layout of " + RELEASE + " is known");
        }
    }

    /**
     * Writes the numbers of variables and rows, each variable's bounds and start value, each row and its bounds, and
     * then whether the objective is maximised and the objective. Nothing is freed, as the process is about to end.
     */
    void extract(String file, int objective, DataOutput out) throws IOException {
        Pointer context = calls.ASL_alloc(READER_WITH_GRADIENTS);
        Pointer handle = calls.jac0dim_ASL(context, file, file.getBytes(Charset.defaultCharset()).length);
        context.putInt(WANTED_STARTS, PRIMAL_START_AND_ITS_MARKS);
        int fault = calls.qp_read_ASL(context, handle, RETURN_ERRORS | ALLOW_MISSING_FUNCTIONS | ALLOW_LOGICAL_ROWS);
        if (fault != 0) {
            System.exit(1); // The library has printed why.
        }
        int variables = context.getInt(VARIABLES);
        int rows = context.getInt(ROWS);
        out.writeInt(variables);
        out.writeInt(rows);
        Pointer marks = context.getPointer(START) == null ? null : context.getPointer(HAS_START);
        for (long j = 0; j < variables; j++) {
            bounds(context.getPointer(VARIABLE_BOUNDS), j, out);
            boolean given = marks != null && marks.getByte(j) != 0;
            out.writeDouble(given ? context.getPointer(START).getDouble(Double.BYTES * j) : Double.NaN);
        }
        PointerByReference work = new PointerByReference();
        for (int i = 0; i < rows; i++) {
            quadraticTerms(context, -1 - i, work, out);
            linearTerms(context.getPointer(ROW_LISTS).getPointer((long) Long.BYTES * i), out);
            // Finding the Hessian has left a constant node, with whatever it did not move into the bounds.
            out.writeDouble(context.getPointer(ROW_EXPRESSIONS)
                    .getPointer(EXPRESSION_BYTES * i)
                    .getDouble(8));
            bounds(context.getPointer(ROW_BOUNDS), i, out);
        }
        boolean hasObjective = objective > 0 && objective <= context.getInt(OBJECTIVES);
        out.writeBoolean(hasObjective);
        if (hasObjective) {
            int index = objective - 1;
            out.writeBoolean(context.getPointer(SENSES).getByte(index) != 0);
            quadraticTerms(context, index, work, out);
            linearTerms(context.getPointer(OBJECTIVE_LISTS).getPointer((long) Long.BYTES * index), out);
            out.writeDouble(calls.objconst_ASL(context, index));
        }
    }

    /** Has the library read a file with all its expressions and suffixes, and write what it found as a text file. */
    void restate(String file, String copy) {
        Pointer context = calls.ASL_alloc(READER_WITH_GRADIENTS);
        Pointer handle = calls.jac0dim_ASL(context, file, file.getBytes(Charset.defaultCharset()).length);
        if (calls.fg_wread_ASL(context, handle, RETURN_ERRORS | ALLOW_LOGICAL_ROWS) != 0
                || calls.fg_write_ASL(context, copy, null, AS_TEXT) != 0) {
            System.exit(1); // The library has printed why.
        }
    }

    private static void bounds(Pointer pairs, long index, DataOutput out) throws IOException {
        out.writeDouble(pairs.getDouble(2 * index * Double.BYTES));
        out.writeDouble(pairs.getDouble((2 * index + 1) * Double.BYTES));
    }

    /** Writes a count, which is negative if the function is not quadratic, and that many terms of x'Hx/2. */
    private void quadraticTerms(Pointer context, int function, PointerByReference work, DataOutput out)
            throws IOException {
        PointerByReference result = new PointerByReference();
        long count = calls.mqpcheckv_ASL(context, function, result, work);
        out.writeLong(count);
        if (count <= 0) {
            return;
        }
        Pointer hessian = result.getValue();
        Pointer columns = hessian.getPointer(8);
        Pointer starts = hessian.getPointer(16);
        Pointer rows = hessian.getPointer(24);
        Pointer values = hessian.getPointer(32);
        for (long c = 0; c < hessian.getInt(0); c++) {
            for (long k = starts.getLong(Long.BYTES * c); k < starts.getLong(Long.BYTES * (c + 1)); k++) {
                out.writeDouble(values.getDouble(Double.BYTES * k) / 2);
                out.writeInt(rows.getInt(Integer.BYTES * k));
                out.writeInt(columns.getInt(Integer.BYTES * c));
            }
        }
    }

    /** Writes a linked list as pairs of variable and coefficient, and then -1. */
    private static void linearTerms(@Nullable Pointer head, DataOutput out) throws IOException {
        for (Pointer node = head; node != null; node = node.getPointer(8)) {
            out.writeInt(node.getInt(16));
            out.writeDouble(node.getDouble(0));
        }
        out.writeInt(-1);
    }
}
