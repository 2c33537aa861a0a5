package dev.softgl.pipeline.sampling;

import static dev.softgl.pipeline.layout.TextureRecord.*;

import dev.softgl.command.SamplerState.Mipmap;
import dev.softgl.kernel.Bools;
import dev.softgl.kernel.Builder;
import dev.softgl.kernel.Floats;
import dev.softgl.kernel.Ints;
import dev.softgl.kernel.Node;
import dev.softgl.kernel.Variable;
import dev.softgl.pipeline.pixel.Channels;
import dev.softgl.pipeline.pixel.PixelCodec;
import dev.softgl.shader.Lookup;
import dev.softgl.shader.Sampler.Shape;

/** One call of a texture function: it chooses the face and the levels, and combines what they yield. */
public final class TextureLookup {
    private final Builder builder;
    private final TextureKey key;
    private final Ints texture;
    private final Lookup lookup;
    private final Node[] operands;
    private final boolean inQuads;
    private final Reach reach;
    private final Bools wanted;

    /**
     * @param texture the address of the texture's record
     * @param operands as {@code ShaderBuilder.sample} takes them
     * @param inQuads whether each group of lanes is a quad of fragments
     * @param reach null unless the texture is watched
     * @param wanted the lanes that must get the right texels
     */
    public TextureLookup(
            TextureKey key, Ints texture, Lookup lookup, Node[] operands, boolean inQuads, Reach reach, Bools wanted) {
        this.wanted = wanted;
        this.builder = texture.builder();
        this.key = key;
        this.texture = texture;
        this.lookup = lookup;
        this.operands = operands;
        this.inQuads = inQuads;
        this.reach = reach;
    }

    public static Ints size(TextureKey key, Ints texture, int axis, Ints level) {
        if (key.layout() == null) {
            return texture.builder().of(1);
        }
        // Derived from the base level, since a texture that is filtered without mipmaps is given no other.
        Ints base = texture.fixed(LEVELS + SIZE + 4 * axis);
        return axis == 2 && key.shape() == Shape.ARRAY
                ? base
                : base.shiftRight(level.minUnsigned(31)).max(1);
    }

    public Node[] channels(boolean integer) {
        if (key.layout() == null) {
            Node zero = PixelCodec.missing(builder, integer, 0);
            return new Node[] {zero, zero, zero, PixelCodec.missing(builder, integer, 3)};
        }
        return lookup.level() == Lookup.Level.FETCH ? fetch() : sample();
    }

    private static Ints levelAt(Ints texture, Ints level) {
        return texture.plus(level.minUnsigned(texture.fixed(LEVEL_COUNT)).times(LEVEL_BYTES));
    }

    private Node[] fetch() {
        int axes = key.shape().coordinates();
        Ints number = (Ints) operands[axes];
        Ints level = levelAt(texture, number);
        Bools inside = number.lessThanUnsigned(texture.fixed(LEVEL_COUNT));
        Ints[] steps = {
            builder.of(key.layout().bytes()), level.fixed(LEVELS + ROW_BYTES), level.fixed(LEVELS + LAYER_BYTES)
        };
        Ints offset = builder.of(0);
        Ints place = builder.of(0);
        for (int axis = 0; axis < axes; axis++) {
            Ints coordinate = ((Ints) operands[axis]).plus(lookup.offset(axis));
            Ints nearest =
                    coordinate.minUnsigned(level.fixed(LEVELS + SIZE + 4 * axis).minus(1));
            place = place.or(nearest.shiftLeft(16 * axis));
            inside = inside.and(nearest.equalTo(coordinate));
            offset = offset.plus(nearest.times(steps[axis]));
        }
        if (reach != null) {
            reach.extend(place);
        }
        Ints address = level.fixed(LEVELS + CORNERS).plus(steps[1]).plus(offset.and(wanted.mask()));
        Ints[] words = PixelCodec.gather(key.layout(), address, key.layout().bytes());
        for (int i = 0; i < words.length; i++) {
            words[i] = words[i].and(inside.mask());
        }
        return PixelCodec.decode(key.layout(), words);
    }

    private Node[] sample() {
        int next = key.shape().coordinates();
        Floats[] given = floats(0, next);
        CubeFace cube = key.shape() == Shape.CUBE ? new CubeFace(given) : null;
        Floats[] coordinates = cube == null ? given : new Floats[] {cube.coordinate(0), cube.coordinate(1)};
        Floats reference = key.compare() == null ? null : (Floats) operands[next++];
        if (key.clampReference()) {
            reference = reference.clamp(0, 1);
        }
        Ints face = cube == null ? builder.of(0) : cube.index();
        if (!key.needsLod()) {
            LevelFilter filter = new LevelFilter(key, lookup, face, reference, builder.of(false), reach, wanted);
            return filter.finish(filter.filter(texture, coordinates));
        }
        LevelOfDetail detail = detail(given, cube, next);
        Floats lod =
                lookup.level() == Lookup.Level.BIAS ? detail.value().plus((Floats) operands[next]) : detail.value();
        Bools nearest = key.magnifyLinear() == key.minifyLinear()
                ? builder.of(false)
                : key.magnifyLinear()
                        ? limited(lod).greaterThan(0)
                        : limited(lod).atMost(0);
        LevelFilter filter = new LevelFilter(key, lookup, face, reference, nearest, reach, wanted);
        // Two clamps make one, whose bounds are found before the kernel's loop.
        lod = lod.clamp(amongLevels(Float.NEGATIVE_INFINITY), amongLevels(Float.POSITIVE_INFINITY));
        return filter.finish(
                detail.probes() == null ? levels(filter, lod, coordinates) : probe(filter, lod, coordinates, detail));
    }

    private Floats limited(Floats lod) {
        return lod.clamp(texture.fixedFloat(MIN_LOD), texture.fixedFloat(MAX_LOD));
    }

    private Floats amongLevels(float lod) {
        return limited(builder.of(lod)).clamp(builder.of(0f), texture.fixedFloat(LAST_LEVEL));
    }

    private LevelOfDetail detail(Floats[] coordinates, CubeFace cube, int next) {
        int axes = key.shape().gradients();
        Floats[] alongX = new Floats[axes];
        Floats[] alongY = new Floats[axes];
        if (lookup.level() == Lookup.Level.EXPLICIT) {
            return LevelOfDetail.explicit((Floats) operands[next]);
        } else if (lookup.level() == Lookup.Level.GRADIENT) {
            alongX = floats(next, axes);
            alongY = floats(next + axes, axes);
        } else if (!inQuads) {
            return LevelOfDetail.explicit(builder.of(0f));
        } else if (axes == 2 && !key.anisotropic()) {
            return LevelOfDetail.ofQuad(texture, coordinates[0], coordinates[1]);
        } else {
            for (int axis = 0; axis < axes; axis++) {
                Floats own = coordinates[axis].swizzle(0, 0, 0, 0);
                alongX[axis] = coordinates[axis].swizzle(1, 1, 1, 1).minus(own);
                alongY[axis] = coordinates[axis].swizzle(2, 2, 2, 2).minus(own);
            }
        }
        if (cube == null) {
            return LevelOfDetail.ofGradients(texture, alongX, alongY, key.anisotropic());
        }
        Floats value = LevelOfDetail.ofGradients(texture, cube.gradient(alongX), cube.gradient(alongY), false)
                .value();
        return LevelOfDetail.explicit(lookup.level() == Lookup.Level.GRADIENT ? value : value.swizzle(0, 0, 0, 0));
    }

    private Node[] levels(LevelFilter filter, Floats lod, Floats[] coordinates) {
        if (key.mipmap() == Mipmap.NONE) {
            return filter.filter(texture, coordinates);
        }
        Floats whole = key.mipmap() == Mipmap.NEAREST ? lod.minus(0.5f).ceil() : lod.floor();
        Ints number = whole.roundSmall();
        // Where a quad has one level, its record is read with scalar loads in place of gathers.
        boolean oneLevel = lookup.level() == Lookup.Level.IMPLICIT
                || lookup.level() == Lookup.Level.BIAS && operands[operands.length - 1].isConstant();
        Ints level = texture.plus((oneLevel ? number.lane(0) : number).times(LEVEL_BYTES));
        Node[] finer = filter.filter(level, coordinates);
        if (key.mipmap() == Mipmap.NEAREST) {
            return finer;
        }
        Floats share = lod.minus(whole);
        Channels result = new Channels(finer);
        builder.when(
                share.greaterThan(0).any(),
                () -> result.set(filter.mix(finer, filter.filter(level.plus(LEVEL_BYTES), coordinates), share)));
        return result.get();
    }

    /** A running mean of probes along the footprint's long axis. */
    private Node[] probe(LevelFilter filter, Floats lod, Floats[] coordinates, LevelOfDetail detail) {
        Floats zero = builder.of(0f);
        Channels mean = new Channels(filter.zeros());
        Variable<Floats> done = builder.variable(zero);
        Floats spacing = detail.probes().reciprocal();
        builder.loop(loop -> {
            Floats along = done.get().plus(0.5f).times(spacing).minus(0.5f);
            Floats[] moved = coordinates.clone();
            for (int axis = 0; axis < 2; axis++) {
                moved[axis] = coordinates[axis].plus(detail.axis()[axis].times(along));
            }
            Node[] probe = levels(filter, lod, moved);
            Bools wanted = done.get().lessThan(detail.probes());
            done.set(done.get().plus(1));
            Node[] sofar = mean.get();
            for (int channel = 0; channel < 4; channel++) {
                if (sofar[channel] instanceof Floats before && !probe[channel].isConstant()) {
                    probe[channel] = wanted.select(
                            before.mix((Floats) probe[channel], done.get().reciprocal()), before);
                }
            }
            mean.set(probe);
            loop.exitIf(done.get().lessThan(detail.probes()).any().not());
        });
        return mean.get();
    }

    private Floats[] floats(int first, int count) {
        Floats[] floats = new Floats[count];
        for (int i = 0; i < count; i++) {
            floats[i] = (Floats) operands[first + i];
        }
        return floats;
    }
}
