package dev.softgl.pipeline.sampling;

import dev.softgl.format.Layout;
import dev.softgl.kernel.Bools;
import dev.softgl.kernel.Floats;
import dev.softgl.kernel.Ints;
import dev.softgl.kernel.KernelBuilder;
import dev.softgl.pipeline.layout.Band;
import dev.softgl.pipeline.pixel.QuadAccess;

/**
 * A quad whose texels are two neighbours in each of two rows, as when a pass reads a texture of its own size. They take
 * no gather. In a {@link Band}, the test for that is next to free.
 *
 * @param x with {@code y}, a position whose whole texels, counted from the apron, are the 14 bits above the fraction
 */
record TexelRows(Layout layout, Ints corner, Ints rowBytes, Ints x, Ints y, int fractionBits) {
    /** Whether the coordinates seem to follow a band's columns and rows. */
    static boolean areLikely(Floats[] coordinates) {
        return coordinates[0].marks() == Band.changesAlong(0) && coordinates[1].marks() == Band.changesAlong(1);
    }

    /** Whether some group's texels lie otherwise. The axes are asked apart, so that each is asked as seldom as it changes. */
    Bools areScattered() {
        int texel = 1 << fractionBits;
        Ints regular = x.swizzle(0, 0, 0, 0).plus(((KernelBuilder) x.builder()).vector(0, texel, 0, texel));
        return x.xor(regular)
                .notEqualTo(0)
                .any()
                .or(y.xor(y.swizzle(0, 0, 2, 2)).notEqualTo(0).any());
    }

    /** The words of the texels that lie so many bytes further on. */
    Ints[] load(Ints offset) {
        Ints column = column(0).plus(offset);
        return new QuadAccess(row(0).plus(column), row(2).plus(column), layout.bytes()).load();
    }

    /** Of a lane's texel, even if they are scattered: the sum of two parts that seldom change. */
    Ints address(int lane) {
        return row(lane).plus(column(lane));
    }

    private Ints column(int lane) {
        return x.lane(lane).field(fractionBits, 14).times(layout.bytes());
    }

    private Ints row(int lane) {
        return corner.plus(y.lane(lane).field(fractionBits, 14).times(rowBytes));
    }
}
