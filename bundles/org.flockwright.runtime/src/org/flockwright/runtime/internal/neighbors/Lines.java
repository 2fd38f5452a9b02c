package org.flockwright.runtime.internal.neighbors;

/** The index of a {@link CellGrid}. Each line cuts the columns that its agents span into buckets, and knows the slots of each. */
final class Lines {
    private static final int ENTRIES_PER_AGENT = 2;

    private static final int FIRST_COLUMN = 0;
    private static final int SHIFT = 1;
    private static final int BUCKETS = 2;
    private static final int OFFSET = 3;
    private static final int STRIDE = 4;

    /** The first slot of each line, and after the last line the agent count. */
    final int[] start;

    /** For each line, the first slot of each bucket and then the line's end. */
    final int[] bucketStart;

    private final int[] layouts;

    /** The room that each line has, if every column is a bucket; else 0. */
    private final int entriesPerLine;

    private Lines(int lines, int entries, int entriesPerLine) {
        start = new int[lines + 1];
        layouts = new int[STRIDE * lines];
        bucketStart = new int[entries + lines];
        this.entriesPerLine = entriesPerLine;
    }

    /** With a bucket or two for each agent. */
    static Lines fitted(int lines, int agents) {
        return new Lines(lines, ENTRIES_PER_AGENT * agents, 0);
    }

    static Lines withEveryColumn(int lines, int columns) {
        return new Lines(lines, lines * (columns + 1), columns + 1);
    }

    int capacity() {
        return start.length - 1;
    }

    /** Lays out the buckets of a line that has agents. */
    void span(int line, int firstColumn, int lastColumn) {
        int room = entriesPerLine > 0 ? entriesPerLine : ENTRIES_PER_AGENT * (start[line + 1] - start[line]);
        int shift = Integer.SIZE - Integer.numberOfLeadingZeros((lastColumn - firstColumn) / (room - 1));
        layouts[STRIDE * line + FIRST_COLUMN] = firstColumn;
        layouts[STRIDE * line + SHIFT] = shift;
        layouts[STRIDE * line + BUCKETS] = (lastColumn - firstColumn >> shift) + 1;
        layouts[STRIDE * line + OFFSET] = entriesPerLine > 0 ? entriesPerLine * line : ENTRIES_PER_AGENT * start[line];
    }

    /** Gives a line that has no agents no buckets, so that every search of it finds an empty run. */
    void spanNothing(int line) {
        layouts[STRIDE * line + BUCKETS] = 0;
        layouts[STRIDE * line + OFFSET] = bucketStart.length - capacity() + line;
        bucketStart[offsetOf(line)] = start[line];
    }

    boolean isEmpty(int line) {
        return start[line] == start[line + 1];
    }

    /** Where a line's part of {@link #bucketStart} begins. */
    int offsetOf(int line) {
        return layouts[STRIDE * line + OFFSET];
    }

    int bucketsOf(int line) {
        return layouts[STRIDE * line + BUCKETS];
    }

    /** A bucket is two to the power of this many columns wide. */
    int shiftOf(int line) {
        return layouts[STRIDE * line + SHIFT];
    }

    private int bucketOf(int line, int column) {
        return column - layouts[STRIDE * line + FIRST_COLUMN] >> shiftOf(line);
    }

    /** No agent of the line before this slot is in the column or a later one. */
    int slotFrom(int line, int column) {
        return slotAt(line, bucketOf(line, column));
    }

    /** No agent of the line from this slot on is in the column or an earlier one. */
    int slotAfter(int line, int column) {
        return slotAt(line, bucketOf(line, column) + 1);
    }

    private int slotAt(int line, int bucket) {
        return bucketStart[offsetOf(line) + Math.max(0, Math.min(bucketsOf(line), bucket))];
    }

    /** The first column of the bucket that a column is in. */
    int bucketEdge(int line, int column) {
        return layouts[STRIDE * line + FIRST_COLUMN] + (bucketOf(line, column) << shiftOf(line));
    }
}
