package dev.softgl.pipeline.compression;

import dev.softgl.format.PixelFormat;
import dev.softgl.kernel.Bools;
import dev.softgl.kernel.Ints;
import dev.softgl.kernel.KernelBuilder;
import dev.softgl.kernel.Variable;
import java.util.Arrays;

/** Decodes BC6H, BPTC's formats of half floats. The four lanes of a vector hold one channel of the four endpoints. */
final class Bc6h {
    /**
     * Each mode's number, in decimal, and the fields that follow it in a block. {@code g2:30} is bits 3 to 0 of green of
     * endpoint 2; the digits are hexadecimal, and the last names the bit that comes first.
     */
    private static final String[] MODES = {
        "00 g2:4 b2:4 b3:4 r0:90 g0:90 b0:90 r1:40 g3:4 g2:30 g1:40 b3:0 g3:30 b1:40 b3:1 b2:30 r2:40 b3:2 r3:40 b3:3",
        "01 g2:5 g3:4 g3:5 r0:60 b3:0 b3:1 b2:4 g0:60 b2:5 b3:2 g2:4 b0:60 b3:3 b3:5 b3:4 r1:50 g2:30 g1:50 g3:30 b1:50 b2:30 r2:50 r3:50",
        "02 r0:90 g0:90 b0:90 r1:40 r0:a g2:30 g1:30 g0:a b3:0 g3:30 b1:30 b0:a b3:1 b2:30 r2:40 b3:2 r3:40 b3:3",
        "06 r0:90 g0:90 b0:90 r1:30 r0:a g3:4 g2:30 g1:40 g0:a g3:30 b1:30 b0:a b3:1 b2:30 r2:30 b3:0 b3:2 r3:30 g2:4 b3:3",
        "10 r0:90 g0:90 b0:90 r1:30 r0:a b2:4 g2:30 g1:30 g0:a b3:0 g3:30 b1:40 b0:a b2:30 r2:30 b3:1 b3:2 r3:30 b3:4 b3:3",
        "14 r0:80 b2:4 g0:80 g2:4 b0:80 b3:4 r1:40 g3:4 g2:30 g1:40 b3:0 g3:30 b1:40 b3:1 b2:30 r2:40 b3:2 r3:40 b3:3",
        "18 r0:70 g3:4 b2:4 g0:70 b3:2 g2:4 b0:70 b3:3 b3:4 r1:50 g2:30 g1:40 b3:0 g3:30 b1:40 b3:1 b2:30 r2:50 r3:50",
        "22 r0:70 b3:0 b2:4 g0:70 g2:5 g2:4 b0:70 g3:5 b3:4 r1:40 g3:4 g2:30 g1:50 g3:30 b1:40 b3:1 b2:30 r2:40 b3:2 r3:40 b3:3",
        "26 r0:70 b3:1 b2:4 g0:70 b2:5 g2:4 b0:70 b3:5 b3:4 r1:40 g3:4 g2:30 g1:40 b3:0 g3:30 b1:50 b2:30 r2:40 b3:2 r3:40 b3:3",
        "30 r0:50 g3:4 b3:0 b3:1 b2:4 g0:50 g2:5 b2:5 b3:2 g2:4 b0:50 g3:5 b3:3 b3:5 b3:4 r1:50 g2:30 g1:50 g3:30 b1:50 b2:30 r2:50 r3:50",
        "03 r0:90 g0:90 b0:90 r1:90 g1:90 b1:90",
        "07 r0:90 g0:90 b0:90 r1:80 r0:a g1:80 g0:a b1:80 b0:a",
        "11 r0:90 g0:90 b0:90 r1:70 r0:ab g1:70 g0:ab b1:70 b0:ab",
        "15 r0:90 g0:90 b0:90 r1:30 r0:af g1:30 g0:af b1:30 b0:af",
    };

    private static final int ENDPOINTS = Block.FREE;

    private final Block block;
    private final KernelBuilder kernel;
    private final boolean signed;

    Bc6h(Block block) {
        this.block = block;
        kernel = block.kernel;
        signed = block.format == PixelFormat.BC6H_SIGNED;
    }

    void decode() {
        Ints mode = block.bits(1, 1).equalTo(0).select(block.bits(0, 1), block.bits(0, 5));
        Variable<Ints> precision = kernel.variable(kernel.of(0));
        for (String fields : MODES) {
            int number = 10 * Tables.digits(fields, 0, 1) + Tables.digits(fields, 1, 1);
            kernel.when(
                    mode.equalTo(number), () -> precision.set(kernel.of(readEndpoints(fields, number < 2 ? 2 : 5))));
        }
        Ints bits = precision.get();
        // A reserved mode gives black.
        kernel.when(bits.equalTo(0), () -> block.fill(kernel.of(0), kernel.of(0)), () -> {
            Ints[] ends = new Ints[3];
            for (int channel = 0; channel < 3; channel++) {
                ends[channel] = unquantize(block.workspace.loadVector(ENDPOINTS + 16 * channel), bits);
            }
            kernel.when(mode.and(3).equalTo(3), () -> paint(ends, 1), () -> paint(ends, 2));
        });
    }

    /** Leaves them in the workspace, and returns how many bits they have. */
    private int readEndpoints(String fields, int start) {
        Ints[] values = new Ints[12];
        Arrays.fill(values, kernel.of(0));
        int[] widths = new int[12];
        int position = start;
        for (int at = 3; at < fields.length(); ) {
            int slot = 4 * "rgb".indexOf(fields.charAt(at)) + Tables.digits(fields, at + 1, 1);
            boolean isRange = at + 4 < fields.length() && fields.charAt(at + 4) != ' ';
            int last = Tables.digits(fields, at + 3, 1);
            int first = isRange ? Tables.digits(fields, at + 4, 1) : last;
            // A range in reverse is taken bit by bit.
            int width = Math.max(1, last - first + 1);
            for (int bit = first; bit >= Math.min(first, last); bit--) {
                values[slot] = values[slot].or(block.bits(position, width).shiftLeft(bit));
                widths[slot] = Math.max(widths[slot], bit + width);
                position += width;
            }
            at += isRange ? 6 : 5;
        }
        int precision = widths[0];
        for (int slot = 0; slot < 12; slot += 4) {
            Ints ends = kernel.vector(values[slot], values[slot + 1], values[slot + 2], values[slot + 3]);
            if (widths[slot + 1] < precision) {
                // The others are differences from the first.
                ends = ends.signedField(0, widths[slot + 1])
                        .and(kernel.vector(0, -1, -1, -1))
                        .plus(values[slot]);
            }
            block.workspace.storeVector(
                    ENDPOINTS + 4 * slot, signed ? ends.signedField(0, precision) : ends.field(0, precision));
        }
        return precision;
    }

    private Ints unquantize(Ints ends, Ints bits) {
        Ints size = ends.abs();
        Ints greatest = kernel.of(1).shiftLeft(bits.minus(signed ? 1 : 0)).minus(1);
        Ints scaled = size.shiftLeft(15).plus(0x4000).shiftRight(bits.minus(1));
        Ints wide = size.equalTo(0)
                .select(size, size.atLeast(greatest).select(kernel.of(signed ? 0x7fff : 0xffff), scaled));
        return bits.equalTo(16).select(ends, ends.lessThan(0).select(wide.negate(), wide));
    }

    private void paint(Ints[] ends, int subsets) {
        BptcTexels texels = new BptcTexels(block, subsets, block.bits(77, 5));
        block.write((columns, y) -> {
            Ints weight = subsets == 1 ? texels.weight(y, 65, 4) : texels.weight(y, 82, 3);
            Ints[] halves = new Ints[3];
            for (int channel = 0; channel < 3; channel++) {
                Ints from = texels.pick(y, ends[channel].lane(0), ends[channel].lane(2));
                Ints to = texels.pick(y, ends[channel].lane(1), ends[channel].lane(3));
                halves[channel] =
                        toHalf(from.plus(to.minus(from).times(weight).plus(32).shiftRight(6)));
            }
            return new Ints[] {halves[0].or(halves[1].shiftLeft(16)), halves[2]};
        });
    }

    private Ints toHalf(Ints value) {
        Bools negative = value.lessThan(0);
        return signed
                ? value.abs().times(31).shiftRight(5).or(negative.mask().and(0x8000))
                : value.times(31).shiftRight(6);
    }
}
