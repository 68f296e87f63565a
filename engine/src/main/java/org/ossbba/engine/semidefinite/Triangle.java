package org.ossbba.engine.semidefinite;

/**
 * The inequality {@code 1 + p Y[a][b] + q Y[a][c] + pq Y[b][c] >= 0}, for signs p and q and a &lt; b &lt; c, packed into a
 * key. Where c is the coordinate that is always 1 it is a product of two bounds: one of McCormick's inequalities, or for
 * slack variables a product of rows.
 */
public final class Triangle {
    static final int BITS = 12;
    static final int KEY_BITS = 3 * BITS + 2;

    private static final int MASK = (1 << BITS) - 1;

    private Triangle() {}

    /** Its first, second or third coordinate, counted from 0. */
    public static int coordinate(long key, int which) {
        return (int) (key >>> 2 + BITS * which) & MASK;
    }

    /** The sign that goes with a coordinate; an entry's sign is the product of those of its two coordinates. */
    public static int sign(long key, int which) {
        return which == 0 ? 1 : 1 - 2 * ((int) key >> which - 1 & 1);
    }

    /** Takes distinct coordinates in any order, each with its sign. */
    static long key(int a, int aSign, int b, int bSign, int c, int cSign) {
        if (a > b) {
            return key(b, bSign, a, aSign, c, cSign);
        }
        if (b > c) {
            return key(a, aSign, c, cSign, b, bSign);
        }
        return (((long) c << BITS | b) << BITS | a) << 2 | (aSign != cSign ? 2 : 0) | (aSign != bSign ? 1 : 0);
    }
}
