package dev.softgl.pipeline.raster;

import dev.softgl.kernel.Bools;
import dev.softgl.kernel.Floats;
import dev.softgl.kernel.Ints;
import dev.softgl.pipeline.Primitive;
import dev.softgl.pipeline.geometry.Footprint;
import dev.softgl.pipeline.layout.Quad;
import java.util.List;

/**
 * The half-plane {@code a * (px - x) + b * (py - y) + bias >= 0}, in 256ths of a pixel. Its value is kept divided by 256
 * and rounded down, which keeps its sign, and then changes by exactly a and b from pixel to pixel.
 */
record Edge(Ints a, Ints b, Ints x, Ints y, Ints bias) {
    /** Over a tile, a value changes by less than this: 2^22 for each of 128 + 64 pixels. */
    private static final int FAR = 1 << 30;

    /** The edges that bound a primitive. Pixel bounds alone give a point without multisampling. */
    static List<Edge> of(Primitive primitive, int samples, Footprint footprint) {
        return switch (primitive) {
            case TRIANGLE -> List.of(side(footprint, 0, 1), side(footprint, 1, 2), side(footprint, 2, 0));
            case LINE -> ofLine(footprint, samples);
            case POINT -> samples == 1 ? List.of() : ofPoint(footprint);
        };
    }

    static int count(Primitive primitive, int samples) {
        return primitive == Primitive.TRIANGLE ? 3 : primitive == Primitive.POINT && samples == 1 ? 0 : 4;
    }

    /** The fill rule: of two edges that face each other, exactly one owns the samples on them. */
    private static Edge shared(Ints a, Ints b, Ints x, Ints y) {
        return new Edge(
                a, b, x, y, a.plus(a).minus(b.greaterThan(0).mask()).minus(1).shiftRight(31));
    }

    private static Edge side(Footprint footprint, int from, int to) {
        Ints x = footprint.corner(from, 0);
        Ints y = footprint.corner(from, 1);
        return shared(y.minus(footprint.corner(to, 1)), footprint.corner(to, 0).minus(x), x, y);
    }

    /**
     * With one sample, a parallelogram one pixel across its minor axis, which has the pixels whose diamonds the line
     * leaves (section 3.5.1 of OpenGL ES 3.0). With more, a rectangle one pixel wide.
     */
    private static List<Edge> ofLine(Footprint footprint, int samples) {
        Ints dx = footprint.extent(1, 0);
        Ints dy = footprint.extent(1, 1);
        Ints zero = dx.builder().of(0);
        Bools xMajor = dx.abs().atLeast(dy.abs());
        Ints signX = xMajor.select(dx.shiftRight(31).or(1), zero);
        Ints signY = xMajor.select(zero, dy.shiftRight(31).or(1));
        Ints reach = dx.builder().of(128);
        if (samples > 1) {
            Floats length = dx.toFloats()
                    .times(dx.toFloats())
                    .plus(dy.toFloats().times(dy.toFloats()))
                    .sqrt();
            reach = length.times(128)
                    .dividedBy(dx.abs().max(dy.abs()).toFloats())
                    .roundSmall();
        }
        Ints shiftX = signY.times(reach);
        Ints shiftY = signX.times(reach).negate();
        Ints x = footprint.corner(0, 0);
        Ints y = footprint.corner(0, 1);
        Ints alongX = samples > 1 ? dx : signX;
        Ints alongY = samples > 1 ? dy : signY;
        Ints[] start = endOf(footprint, 0, samples);
        Ints[] end = endOf(footprint, 1, samples);
        return List.of(
                shared(dy.negate(), dx, x.plus(shiftX), y.plus(shiftY)),
                shared(dy, dx.negate(), x.minus(shiftX), y.minus(shiftY)),
                new Edge(alongX, alongY, start[0], start[1], zero),
                new Edge(alongX.negate(), alongY.negate(), end[0], end[1], zero.minus(1)));
    }

    /**
     * With one sample, an end inside a pixel's diamond counts as at its centre. Ties go as the standard has it: as if the
     * end lay a little to the left, and much less than that lower.
     */
    private static Ints[] endOf(Footprint footprint, int corner, int samples) {
        Ints x = footprint.corner(corner, 0);
        Ints y = footprint.corner(corner, 1);
        if (samples > 1) {
            return new Ints[] {x, y};
        }
        Ints right = x.minus(1).and(0xff).minus(127);
        Ints up = y.minus(1).and(0xff).minus(127);
        Bools inside =
                right.abs().plus(up.abs()).plus(right.greaterThan(0).mask()).lessThan(128);
        return new Ints[] {inside.select(x.minus(right), x.plus(right.equalTo(0).mask())), inside.select(y.minus(up), y)
        };
    }

    private static List<Edge> ofPoint(Footprint footprint) {
        Ints x = footprint.corner(0, 0);
        Ints y = footprint.corner(0, 1);
        Ints half = footprint.halfSize();
        Ints zero = x.builder().of(0);
        return List.of(
                shared(zero.plus(1), zero, x.minus(half), y),
                shared(zero.minus(1), zero, x.plus(half), y),
                shared(zero, zero.plus(1), x, y.minus(half)),
                shared(zero, zero.minus(1), x, y.plus(half)));
    }

    /**
     * The value at a point. It has up to 37 bits, so floats estimate it; where that shows it to be near, the wrapping sum
     * of integers is exact. A far value is clamped, and keeps its sign over the whole tile.
     */
    Ints valueAt(Ints px, Ints py) {
        Ints wholeX = px.minus(x).shiftRight(8);
        Ints wholeY = py.minus(y).shiftRight(8);
        Floats estimate =
                a.toFloats().times(wholeX.toFloats()).plus(b.toFloats().times(wholeY.toFloats()));
        Ints wrapped =
                a.times(wholeX).plus(b.times(wholeY)).plus(fraction(px, py).shiftRight(8));
        Ints clamped = estimate.bits().shiftRight(31).xor(FAR);
        return estimate.abs().lessThan(FAR).select(wrapped, clamped);
    }

    /** From the value at a pixel's centre to that at one of its samples. */
    Ints toSample(Ints px, Ints py, int sample) {
        Ints moved = a.times(Quad.sampleX(sample)).plus(b.times(Quad.sampleY(sample)));
        return fraction(px, py).and(0xff).plus(moved).shiftRight(8);
    }

    /** Below 2 * 2^22 * 255 in size. */
    private Ints fraction(Ints px, Ints py) {
        return a.times(px.minus(x).and(0xff))
                .plus(b.times(py.minus(y).and(0xff)))
                .plus(bias);
    }
}
