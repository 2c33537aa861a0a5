package dev.softgl.browser.image;

import static dev.softgl.browser.image.ImageException.require;
import static dev.softgl.browser.image.JpegComponent.divideUp;

/**
 * Reads one scan into the coefficients of its components. A scan has a band of each block, down to some bit (annex G);
 * a sequential one is the case of the whole block and all bits.
 */
final class JpegScan {
    private final JpegInput input;
    private final JpegComponent[] components;
    private final int first;
    private final int last;
    private final boolean refines;
    private final int lowestBit;
    /** How many blocks, from the current one on, have no more new coefficients in the band. */
    private int endedBlocks;

    /** The input is at the last three bytes of the scan's header. */
    JpegScan(JpegInput input, JpegComponent[] components) throws ImageException {
        this.input = input;
        this.components = components;
        first = input.readByte();
        last = input.readByte();
        int approximation = input.readByte();
        refines = approximation >> 4 != 0;
        lowestBit = approximation & 15;
        require(first <= last && last < 64, "a scan has no band");
        for (JpegComponent component : components) {
            boolean hasDc = first > 0 || refines || component.dcCodes != null;
            require(hasDc && (last == 0 || component.acCodes != null), "a table is missing");
        }
    }

    void read(int restartInterval) throws ImageException {
        JpegComponent leader = components[0];
        // A scan of one component has single blocks for units, and leaves out those that only pad.
        boolean interleaved = components.length > 1;
        int columns = interleaved ? leader.blocksInRow / leader.across : divideUp(leader.width, 8);
        int rows = divideUp(leader.height, interleaved ? 8 * leader.down : 8);
        reset();
        for (int unit = 0; unit < columns * rows; unit++) {
            if (unit > 0 && restartInterval > 0 && unit % restartInterval == 0) {
                input.restart();
                reset();
            }
            readUnit(unit % columns, unit / columns, interleaved);
        }
    }

    private void readUnit(int column, int row, boolean interleaved) throws ImageException {
        for (JpegComponent component : components) {
            int across = interleaved ? component.across : 1;
            int down = interleaved ? component.down : 1;
            for (int y = row * down; y < (row + 1) * down; y++) {
                for (int x = column * across; x < (column + 1) * across; x++) {
                    if (component.isProgressive) {
                        readBlock(component, 64 * (y * component.blocksInRow + x));
                    } else {
                        component.transform(x, y, 0, readBlock(component, 0));
                    }
                }
            }
        }
        input.checkNotPastData();
    }

    private void reset() {
        endedBlocks = 0;
        for (JpegComponent component : components) {
            component.previousDc = 0;
        }
    }

    /** Returns how far into the block new coefficients reach. */
    private int readBlock(JpegComponent component, int block) throws ImageException {
        short[] values = component.coefficients;
        if (first == 0 && refines) {
            values[block] |= (short) (input.readBits(1) << lowestBit);
        } else if (first == 0) {
            component.previousDc += input.readSigned(component.dcCodes.readSymbol(input) & 15);
            values[block] = (short) (component.previousDc << lowestBit);
        }
        int end = block + last + 1;
        int at = block + Math.max(first, 1);
        while (at < end && endedBlocks == 0) {
            int symbol = component.acCodes.readSymbol(input);
            int zeros = symbol >> 4;
            int size = symbol & 15;
            if (size == 0 && zeros < 15) {
                endedBlocks = (1 << zeros) + input.readBits(zeros);
            } else {
                int value = input.readSigned(size) << lowestBit;
                at = refines ? refine(values, at, end, zeros) : at + zeros;
                require(at < end || value == 0, "a coefficient lies outside its band");
                if (value != 0) {
                    values[at] = (short) value;
                }
                at++;
            }
        }
        if (endedBlocks > 0) {
            endedBlocks--;
            if (refines) {
                refine(values, at, end, 64);
            }
        }
        return Math.min(at, end) - block;
    }

    /** Passes that many zeros, adds a bit to each other coefficient on the way, and returns where the next zero is. */
    private int refine(short[] values, int start, int end, int zeros) {
        int left = zeros;
        for (int at = start; at < end; at++) {
            if (values[at] != 0) {
                values[at] += (short) (Integer.signum(values[at]) * (input.readBits(1) << lowestBit));
            } else if (left-- == 0) {
                return at;
            }
        }
        return end;
    }
}
