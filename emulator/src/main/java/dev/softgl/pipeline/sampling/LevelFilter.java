package dev.softgl.pipeline.sampling;

import static dev.softgl.pipeline.layout.TextureRecord.*;

import dev.softgl.command.SamplerState.Wrap;
import dev.softgl.format.Encoding;
import dev.softgl.format.Layout;
import dev.softgl.kernel.Bools;
import dev.softgl.kernel.Builder;
import dev.softgl.kernel.Floats;
import dev.softgl.kernel.Ints;
import dev.softgl.kernel.Node;
import dev.softgl.kernel.Ranges;
import dev.softgl.pipeline.Lanes;
import dev.softgl.pipeline.pixel.Channels;
import dev.softgl.pipeline.pixel.PixelCodec;
import dev.softgl.shader.Lookup;
import dev.softgl.shader.Sampler.Shape;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.Supplier;

/**
 * Wraps and filters within one mipmap level. Every coordinate passes a clamp that drops NaN before it becomes an
 * address. Results are unfinished: they can be mixed, and then go through {@link #finish}.
 */
final class LevelFilter {
    /** Added to a number from 0 to 2^22, it leaves that number, rounded, in the low bits. */
    private static final float ROUNDER = 0x1p23f;

    private final Builder builder;
    private final TextureKey key;
    private final Layout layout;
    private final Lookup lookup;
    private final Ints face;
    private final Floats reference;
    /** The lanes that take the nearest texel, when some filter is linear. */
    private final Bools nearest;

    /** Null unless the texture is watched. */
    private final Reach reach;

    private final Bools wanted;
    private final boolean inBytes;
    /** Whether all lanes read one plane. Its results are not mixed, so each way of filtering bytes scales its own. */
    private final boolean onePlane;

    private final FloatFilter floats;

    LevelFilter(TextureKey key, Lookup lookup, Ints face, Floats reference, Bools nearest, Reach reach, Bools wanted) {
        this.wanted = wanted;
        this.builder = face.builder();
        this.key = key;
        this.layout = key.layout();
        this.lookup = lookup;
        this.face = face;
        this.reference = reference;
        this.nearest = nearest;
        this.reach = reach;
        boolean bytes = layout.encoding() == Encoding.UNORM && (layout.widths() & ~0x08080808) == 0;
        inBytes = bytes && key.isLinear() && reference == null;
        onePlane = key.shape() == Shape.FLAT && !key.needsLod();
        floats = new FloatFilter(key, reference);
    }

    /** {@code level} is the address of the level's record, less {@code LEVELS}. */
    Node[] filter(Ints level, Floats[] coordinates) {
        Ints corner = level.plus(face.times(4)).fixed(LEVELS + CORNERS);
        if (key.shape() == Shape.ARRAY) {
            Floats last = size(level, 2).minus(1);
            return filterLayer(level, corner, coordinates[2].plus(0.5f).clamp(builder.of(0f), last), coordinates);
        } else if (key.shape() != Shape.VOLUME) {
            return filterPlane(level, corner, coordinates);
        } else if (!key.isLinear()) {
            return filterLayer(level, corner, inTexels(level, coordinates, 2), coordinates);
        }
        Floats depth = size(level, 2);
        Floats position = wrap(level, coordinates, 2)
                .times(depth)
                .clamp(builder.of(0f), depth)
                .minus(0.5f);
        position = nearest.select(nearestTexel(level, coordinates, 2), position);
        Floats first = position.floor();
        Floats last = depth.minus(1);
        boolean repeat = key.wrapR() == Wrap.REPEAT;
        Floats lower = repeat ? first.lessThan(0).select(last, first) : first.max(0);
        Floats upper = repeat
                ? first.lessThan(last).select(first.plus(1), builder.of(0f))
                : first.plus(1).min(last);
        return mix(
                filterLayer(level, corner, lower, coordinates),
                filterLayer(level, corner, upper, coordinates),
                position.minus(first));
    }

    /** A share of 0 gives exactly the first, whatever the second holds. */
    Node[] mix(Node[] first, Node[] second, Floats share) {
        return floats.mix(first, second, share);
    }

    Node[] finish(Node[] channels) {
        if (!inBytes) {
            return channels;
        }
        Node[] finished = new Node[4];
        for (int channel = 0; channel < 4; channel++) {
            Floats sum = (Floats) channels[layout.source(channel)];
            finished[channel] = sum == null
                    ? PixelCodec.missing(builder, false, channel)
                    : Ranges.assume(onePlane ? sum : sum.times(ByteFilter.SCALE), 0, 1);
        }
        return finished;
    }

    /** The fraction of {@code layer} is dropped. */
    private Node[] filterLayer(Ints level, Ints corner, Floats layer, Floats[] coordinates) {
        return filterPlane(
                level, corner.plus(layer.fittingToInts().times(level.fixed(LEVELS + LAYER_BYTES))), coordinates);
    }

    private Node[] filterPlane(Ints level, Ints corner, Floats[] coordinates) {
        boolean inRows = onePlane && layout.bytes() <= 8 && TexelRows.areLikely(coordinates);
        Ints rowBytes = level.fixed(LEVELS + ROW_BYTES);
        if (!key.isLinear()) {
            Ints x = inTexels(level, coordinates, 0).fittingToInts();
            Ints y = inTexels(level, coordinates, 1).fittingToInts();
            Ints address = address(level, corner, x.plus(0x10001).plus(y.shiftLeft(16)));
            return floats.texel(
                    inRows
                            ? nearestInRows(new TexelRows(layout, corner, rowBytes, x.plus(1), y.plus(1), 0), address)
                            : PixelCodec.gather(layout, address, 0));
        }
        Ints x = finePosition(level, coordinates, 0);
        Ints y = finePosition(level, coordinates, 1);
        Ints lower = address(level, corner, Lanes.joinHalves(x.shiftRightUnsigned(8), y.shiftLeft(8)));
        if (!onePlane || reference != null) {
            return bilinear(lower, lower::lane, rowBytes, x, y);
        } else if (inRows) {
            return bilinearInRows(new TexelRows(layout, corner, rowBytes, x, y, 8), lower);
        }
        // Post-processing and 2D drawing mostly hit the centres of texels, where one texel gives the same bits as four.
        Channels result = new Channels(zeros());
        builder.when(
                isOffCentre(x.or(y)),
                () -> result.set(bilinear(lower, lower::lane, rowBytes, x, y)),
                () -> result.set(centre(PixelCodec.gather(layout, lower, 0))));
        return result.get();
    }

    private Ints[] nearestInRows(TexelRows rows, Ints address) {
        Node[] zeros = new Node[4];
        Arrays.fill(zeros, 0, PixelCodec.words(layout), builder.of(0));
        Channels words = new Channels(zeros);
        builder.when(
                rows.areScattered(),
                () -> words.set(Arrays.copyOf(PixelCodec.gather(layout, address, 0), 4)),
                () -> words.set(Arrays.copyOf(rows.load(builder.of(0)), 4)));
        Node[] found = words.get();
        Ints[] result = new Ints[PixelCodec.words(layout)];
        for (int word = 0; word < result.length; word++) {
            result[word] = (Ints) found[word];
        }
        return result;
    }

    /** A blur falls between texels on one axis alone, where two texels give the same bits as four. */
    private Node[] bilinearInRows(TexelRows rows, Ints lower) {
        boolean hasPairs = inBytes || floats.finiteHalves;
        Bools across = isOffCentre(rows.x());
        Bools up = isOffCentre(rows.y());
        Channels result = new Channels(zeros());
        Runnable centres = () -> result.set(centre(rows.load(builder.of(0))));
        Runnable pairs = () -> {
            Ints next = up.select(rows.rowBytes(), builder.of(layout.bytes()));
            result.set(between(rows.load(builder.of(0)), rows.load(next), rows.x(), rows.y()));
        };
        builder.when(
                rows.areScattered().or(hasPairs ? across.and(up) : across.or(up)),
                () -> result.set(bilinear(lower, rows::address, rows.rowBytes(), rows.x(), rows.y())),
                () -> builder.when(across.or(up).and(builder.of(hasPairs)), pairs, centres));
        return result.get();
    }

    /** What {@link #bilinear} gives where one of the positions is at a centre in every lane. */
    private Node[] between(Ints[] first, Ints[] second, Ints x, Ints y) {
        return inBytes ? scaled(ByteFilter.pair(layout, first[0], second[0], x, y)) : floats.pair(first, second, x, y);
    }

    private Floats[] scaled(Floats[] sums) {
        for (int channel = 0; onePlane && channel < 4; channel++) {
            sums[channel] = sums[channel] == null ? null : sums[channel].times(ByteFilter.SCALE);
        }
        return sums;
    }

    private static Bools isOffCentre(Ints position) {
        return position.and(0xff).notEqualTo(0).any();
    }

    /** What {@link #bilinear} gives at the centre of a texel. */
    private Node[] centre(Ints[] words) {
        return inBytes ? ByteFilter.single(layout, words[0]) : floats.texel(words);
    }

    /** An unfinished result in which each stored channel is 0. */
    Node[] zeros() {
        Node[] zeros = new Node[4];
        for (int channel = 0; channel < 4; channel++) {
            zeros[channel] = inBytes && !layout.has(channel)
                    ? null
                    : PixelCodec.missing(builder, false, layout.has(channel) ? 0 : channel);
        }
        return zeros;
    }

    /** With three channels, the texels of one group fill the registers. */
    private Node[] bilinear(Ints lower, IntFunction<Ints> lowerOfLane, Ints rowBytes, Ints x, Ints y) {
        Supplier<Node[]> code = () -> inBytes
                ? scaled(ByteFilter.filter(layout, lower, lowerOfLane, rowBytes, x, y))
                : floats.filter(lower, lowerOfLane, rowBytes, x, y);
        return layout.has(2) ? builder.inOneStretch(code) : code.get();
    }

    /** {@code place} has the column in its low half and the row in its high half, both counted from the apron. */
    private Ints address(Ints level, Ints corner, Ints place) {
        if (reach != null) {
            reach.extend(place);
        }
        return corner.plus(
                place.and(wanted.mask()).dotHalves(level.fixed(LEVELS + STEPS)).times(layout.bytes()));
    }

    private Floats nearestTexel(Ints level, Floats[] coordinates, int axis) {
        return inTexels(level, coordinates, axis).floor();
    }

    /** A position whose whole part is the nearest texel. */
    private Floats inTexels(Ints level, Floats[] coordinates, int axis) {
        Floats size = size(level, axis);
        return wrap(level, coordinates, axis).times(size).clamp(builder.of(0f), size.minus(1));
    }

    /** In the low 22 bits: the 256ths of a texel from the centre of the apron's texel. */
    private Ints finePosition(Ints level, Floats[] coordinates, int axis) {
        Floats size = level.fixedFloat(LEVELS + FINE_SIZE + 4 * axis);
        Floats position = wrap(level, coordinates, axis).times(size);
        if (key.wrap(axis) == Wrap.REPEAT) {
            position = builder.of(0f).max(position);
        } else if (key.shape() == Shape.CUBE) {
            position = position.clamp(builder.of(0f), size);
        } else {
            position = position.clamp(builder.of(128f), size.minus(128));
        }
        if (!nearest.isFalse()) {
            position = nearest.select(
                    nearestTexel(level, coordinates, axis).times(256).plus(128), position);
        }
        return position.plus(ROUNDER + 128).bits();
    }

    /** Folds a repeating coordinate into 0 to 1, or NaN. */
    private Floats wrap(Ints level, Floats[] coordinates, int axis) {
        Floats coordinate = coordinates[axis];
        if (lookup.offset(axis) != 0) {
            coordinate = coordinate.plus(builder.of((float) lookup.offset(axis)).dividedBy(size(level, axis)));
        }
        if (key.wrap(axis) == Wrap.REPEAT) {
            return coordinate.minus(coordinate.floor());
        } else if (key.wrap(axis) == Wrap.MIRRORED_REPEAT) {
            return coordinate.minus(coordinate.times(0.5f).nearest().times(2)).abs();
        }
        return key.wrap(axis) == Wrap.MIRROR_CLAMP_TO_EDGE ? coordinate.abs() : coordinate;
    }

    private static Floats size(Ints level, int axis) {
        return level.fixedFloat(LEVELS + FLOAT_SIZE + 4 * axis);
    }
}
