package dev.softgl.pipeline.transfer;

import dev.softgl.format.Layout;
import dev.softgl.kernel.Ints;
import dev.softgl.kernel.KernelBuilder;
import dev.softgl.pipeline.pixel.PixelCodec;
import dev.softgl.pipeline.pixel.QuadAccess;

/**
 * Four neighbours in a row, of any layout.
 *
 * @param last the column that further lanes repeat, or null if all four are in the row
 */
record FourPixels(KernelBuilder kernel, Ints first, Ints last) {
    Ints columns() {
        Ints columns = first.plus(kernel.lane());
        return last == null ? columns : columns.min(last);
    }

    Ints[] load(Layout layout, Ints row) {
        if (isOneVector(layout)) {
            return new Ints[] {row.plus(first.times(4)).loadVector(0)};
        }
        return isInVectors(layout)
                ? inPairs(layout, row).load()
                : PixelCodec.gather(layout, row.plus(columns().times(layout.bytes())), 0);
    }

    void store(Layout layout, Ints row, Ints[] words) {
        if (isOneVector(layout)) {
            row.plus(first.times(4)).storeVector(0, words[0]);
            return;
        } else if (isInVectors(layout)) {
            inPairs(layout, row).store(words);
            return;
        }
        Ints addresses = row.plus(columns().times(layout.bytes()));
        for (int offset = 0; offset < layout.bytes(); ) {
            Ints rest = words[offset / 4].shiftRightUnsigned(8 * (offset % 4));
            int size = Math.min(4, Integer.highestOneBit(layout.bytes() - offset));
            switch (size) {
                case 4 -> addresses.store(offset, rest);
                case 2 -> addresses.storeShort(offset, rest);
                default -> addresses.storeByte(offset, rest);
            }
            offset += size;
        }
    }

    private boolean isInVectors(Layout layout) {
        return last == null && (layout.bytes() == 8 || layout.bytes() == 16);
    }

    private QuadAccess inPairs(Layout layout, Ints row) {
        Ints start = row.plus(first.times(layout.bytes()));
        return new QuadAccess(start, start.plus(2 * layout.bytes()), layout.bytes());
    }

    private boolean isOneVector(Layout layout) {
        return last == null && layout.bytes() == 4;
    }
}
