package org.ossbba.engine.lp;

import org.ossbba.engine.store.NumberReader;
import org.ossbba.engine.store.NumberWriter;

/** An immutable record of which variables and rows are basic and where the others rest, in two bits each. */
public final class Basis {
    private final long[] bits;
    private final int size;

    Basis(byte[] status, int size) {
        this.size = size;
        bits = new long[(size + 31) >> 5];
        for (int j = 0; j < size; j++) {
            long code = status[j] == Tableau.FIXED ? Tableau.LOWER : status[j];
            bits[j >> 5] |= code << 2 * (j & 31);
        }
    }

    private Basis(int size, long[] bits) {
        this.size = size;
        this.bits = bits;
    }

    public static Basis read(NumberReader in) {
        return new Basis(in.integer(), in.longs());
    }

    public void write(NumberWriter out) {
        out.add(size).add(bits);
    }

    /** Rows that came later are basic. */
    byte status(int variable) {
        return variable < size ? (byte) (bits[variable >> 5] >>> 2 * (variable & 31) & 3) : Tableau.BASIC;
    }

    /** Returns roughly how much memory this takes. */
    public long bytes() {
        return 40 + 8L * bits.length;
    }
}
