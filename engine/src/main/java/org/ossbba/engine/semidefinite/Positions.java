package org.ossbba.engine.semidefinite;

import java.util.Arrays;

/** Numbers positive keys in the order in which they come. Unlike a map, it allocates nothing for a key. */
final class Positions {
    private long[] keys = new long[0];
    private int[] positions = new int[0];
    private int count;

    /** Forgets all keys, and makes room for that many. */
    void reset(int most) {
        if (keys.length < 2 * most + 2) {
            keys = new long[4 * Integer.highestOneBit(most + 2)];
            positions = new int[keys.length];
        }
        Arrays.fill(keys, 0);
        count = 0;
    }

    int count() {
        return count;
    }

    boolean contains(long key) {
        return keys[slot(key)] != 0;
    }

    /** The key's number, which is the next one if it is new. */
    int of(long key) {
        int slot = slot(key);
        if (keys[slot] == 0) {
            keys[slot] = key;
            positions[slot] = count++;
        }
        return positions[slot];
    }

    private int slot(long key) {
        int slot = (int) (key * 0x9E3779B97F4A7C15L >>> 36) & keys.length - 1;
        while (keys[slot] != 0 && keys[slot] != key) {
            slot = slot + 1 & keys.length - 1;
        }
        return slot;
    }
}
