package org.ossbba.engine.search;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;

/** Regions waiting to be explored: the least bound first, or the newest first once memory is short. */
final class OpenRegions<R extends Region> {
    private static final int ENTRY_BYTES = 48;

    private PriorityQueue<Entry<R>> queue = new PriorityQueue<>();
    private boolean newestFirst;
    private long added;
    private long bytes;

    private record Entry<R>(R region, double key, long order) implements Comparable<Entry<R>> {
        @Override
        public int compareTo(Entry<R> other) {
            return key != other.key ? Double.compare(key, other.key) : Long.compare(other.order, order);
        }
    }

    void add(R region) {
        queue.add(new Entry<>(region, newestFirst ? 0 : region.bound(), added++));
        bytes += ENTRY_BYTES + region.bytes();
    }

    R take() {
        R region = queue.remove().region;
        bytes -= ENTRY_BYTES + region.bytes();
        return region;
    }

    /** Takes all out, the next to be explored first. */
    List<R> takeAll() {
        List<R> all = new ArrayList<>();
        while (!queue.isEmpty()) {
            all.add(take());
        }
        return all;
    }

    /** A copy for any one thread. Added in this order to an empty queue, they would come out as they do from this one. */
    List<R> oldestFirst() {
        return new OldestFirst<>(new ArrayList<>(queue));
    }

    /** Sorts when it is first read, which the search need not wait for. */
    private static final class OldestFirst<R> extends AbstractList<R> {
        private final List<Entry<R>> entries;
        private boolean sorted;

        OldestFirst(List<Entry<R>> entries) {
            this.entries = entries;
        }

        @Override
        public R get(int index) {
            if (!sorted) {
                entries.sort(Comparator.comparingLong(Entry::order));
                sorted = true;
            }
            return entries.get(index).region;
        }

        @Override
        public int size() {
            return entries.size();
        }
    }

    int size() {
        return queue.size();
    }

    long bytes() {
        return bytes;
    }

    double leastBound() {
        double least = Double.POSITIVE_INFINITY;
        for (Entry<R> entry : queue) {
            least = Math.min(least, entry.region.bound());
            if (!newestFirst) {
                break;
            }
        }
        return least;
    }

    boolean isNewestFirst() {
        return newestFirst;
    }

    void switchToNewestFirst() {
        newestFirst = true;
        PriorityQueue<Entry<R>> old = queue;
        queue = new PriorityQueue<>(old.size() + 1);
        for (Entry<R> entry : old) {
            queue.add(new Entry<>(entry.region, 0, entry.order));
        }
    }
}
