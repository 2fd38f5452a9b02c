package org.flockwright.runtime.internal.space;

import java.util.function.IntConsumer;

/** Items listed by the buckets that they fall in, packed into two arrays. An item may be in several buckets. */
public final class Buckets {
    /** Names the buckets of an item. It is asked twice, and must answer the same. */
    @FunctionalInterface
    public interface Placement {
        void place(int item, IntConsumer into);
    }

    private final int[] start;
    private final int[] items;

    public Buckets(int buckets, int itemCount, Placement placement) {
        start = new int[buckets + 1];
        for (int item = 0; item < itemCount; item++) {
            placement.place(item, bucket -> start[bucket]++);
        }
        for (int bucket = 1; bucket <= buckets; bucket++) {
            start[bucket] += start[bucket - 1];
        }
        items = new int[start[buckets]];
        for (int item = itemCount - 1; item >= 0; item--) {
            int placed = item;
            placement.place(item, bucket -> items[--start[bucket]] = placed);
        }
    }

    public int start(int bucket) {
        return start[bucket];
    }

    public int end(int bucket) {
        return start[bucket + 1];
    }

    /** The item at an entry. The items of one bucket are in ascending order. */
    public int item(int entry) {
        return items[entry];
    }
}
