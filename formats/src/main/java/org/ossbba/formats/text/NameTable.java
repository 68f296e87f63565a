package org.ossbba.formats.text;

import java.util.Arrays;
import java.util.SplittableRandom;

/** Numbers names in the order of their first use. It looks up bytes, since a string for each would double the time of reading. */
public final class NameTable {
    private final Draft draft;

    /** A random multiplier, so that no file can be made to collide. The numbering does not depend on it. */
    private final long multiplier = new SplittableRandom().nextLong() | 1;

    private byte[] letters = new byte[256];
    private int[] starts = new int[17];

    /** The high half of a name's hash and its number plus 1, or 0 where empty. */
    private long[] slots = new long[32];

    private int size;

    NameTable(Draft draft) {
        this.draft = draft;
    }

    /** Returns its number, or -1. */
    public int find(byte[] bytes, int from, int to) {
        return (int) slots[slotOf(hash(bytes, from, to), bytes, from, to)] - 1;
    }

    /** Numbers a name. If it is not new, it is found under the later number from now on. */
    public int add(byte[] bytes, int from, int to) {
        draft.spend(3L * (to - from));
        if (size + 1 == starts.length) {
            grow();
        }
        int start = starts[size];
        if (start + to - from > letters.length) {
            letters = Arrays.copyOf(letters, (int) Math.min(Integer.MAX_VALUE - 8, 2L * (start + to - from)));
        }
        System.arraycopy(bytes, from, letters, start, to - from);
        int hash = hash(bytes, from, to);
        int slot = slotOf(hash, bytes, from, to);
        starts[++size] = start + to - from;
        slots[slot] = (long) hash << Integer.SIZE | size;
        return size - 1;
    }

    public String name(int number) {
        return Input.text(letters, starts[number], starts[number + 1]);
    }

    private int hash(byte[] bytes, int from, int to) {
        long hash = 0;
        for (int k = from; k < to; k++) {
            hash = (Long.rotateLeft(hash, 23) + bytes[k]) * multiplier;
        }
        return (int) (((hash ^ hash >>> 29) * 0x9E3779B97F4A7C15L) >>> Integer.SIZE);
    }

    private int slotOf(int hash, byte[] bytes, int from, int to) {
        int slot = hash & (slots.length - 1);
        for (; slots[slot] != 0; slot = (slot + 1) & (slots.length - 1)) {
            int next = (int) slots[slot];
            if (slots[slot] >> Integer.SIZE == hash
                    && Arrays.equals(letters, starts[next - 1], starts[next], bytes, from, to)) {
                break;
            }
        }
        return slot;
    }

    private void grow() {
        starts = Arrays.copyOf(starts, 2 * size + 1);
        long[] old = slots;
        slots = new long[4 * size];
        for (long entry : old) {
            int slot = (int) (entry >> Integer.SIZE) & (slots.length - 1);
            while (entry != 0 && slots[slot] != 0) {
                slot = (slot + 1) & (slots.length - 1);
            }
            slots[slot] = entry == 0 ? slots[slot] : entry;
        }
    }
}
