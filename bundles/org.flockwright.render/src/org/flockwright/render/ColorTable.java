package org.flockwright.render;

import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.DataBufferByte;
import java.awt.image.IndexColorModel;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/** Reduces a picture to its 256 commonest colours. Ours have few, and the JDK's own reduction is slow and flickers. */
final class ColorTable {
    private static final int SIZE = 256;
    private static final int BINS = 1 << 18;

    private ColorTable() {}

    static BufferedImage reduce(Picture picture) {
        int[] counts = new int[BINS];
        for (int rgb : picture.pixels) {
            counts[binOf(rgb)]++;
        }
        int[] used = IntStream.range(0, BINS).filter(bin -> counts[bin] > 0).toArray();
        int[] table = Arrays.copyOf(
                IntStream.of(used)
                        .boxed()
                        .sorted(Comparator.comparingInt(bin -> -counts[bin]))
                        .mapToInt(ColorTable::colorOf)
                        .toArray(),
                SIZE);
        byte[] entryOfBin = new byte[BINS];
        for (int bin : used) {
            entryOfBin[bin] = (byte) nearest(table, colorOf(bin));
        }
        BufferedImage image = new BufferedImage(
                picture.width,
                picture.height,
                BufferedImage.TYPE_BYTE_INDEXED,
                new IndexColorModel(Byte.SIZE, SIZE, table, 0, false, -1, DataBuffer.TYPE_BYTE));
        byte[] entries = ((DataBufferByte) image.getRaster().getDataBuffer()).getData();
        for (int at = 0; at < entries.length; at++) {
            entries[at] = entryOfBin[binOf(picture.pixels[at])];
        }
        return image;
    }

    /** Six bits of each channel. */
    private static int binOf(int rgb) {
        return (rgb >> 18 & 0x3F) << 12 | (rgb >> 10 & 0x3F) << 6 | rgb >> 2 & 0x3F;
    }

    private static int colorOf(int bin) {
        return (bin >> 12) << 18 | (bin >> 6 & 0x3F) << 10 | (bin & 0x3F) << 2 | 0x020202;
    }

    private static int nearest(int[] table, int rgb) {
        int best = 0;
        int least = Integer.MAX_VALUE;
        for (int entry = 0; entry < table.length; entry++) {
            int distance = 0;
            for (int shift = 0; shift < 24; shift += Byte.SIZE) {
                distance += Math.abs((table[entry] >> shift & 0xFF) - (rgb >> shift & 0xFF));
            }
            best = distance < least ? entry : best;
            least = Math.min(least, distance);
        }
        return best;
    }
}
