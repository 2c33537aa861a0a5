package dev.softgl.pipeline.sampling;

import dev.softgl.kernel.Bools;
import dev.softgl.kernel.Floats;
import dev.softgl.kernel.Ints;
import dev.softgl.pipeline.layout.TextureRecord;

/**
 * A pixel's footprint in a texture (section 3.8.10 of OpenGL ES 3.0, and EXT_texture_filter_anisotropic).
 *
 * @param value before bias and clamping
 * @param probes the lookups to spread along {@code axis}; null unless filtering is anisotropic
 */
record LevelOfDetail(Floats value, Floats probes, Floats[] axis) {
    static LevelOfDetail explicit(Floats value) {
        return new LevelOfDetail(value, null, null);
    }

    /** Of a quad's two coordinates. Each lane holds one of the four derivatives, so it takes few instructions. */
    static LevelOfDetail ofQuad(Ints texture, Floats s, Floats t) {
        Floats neighbors = s.bits().shuffle(t.bits(), 1, 2, 5, 6).asFloats();
        Floats own = s.bits().shuffle(t.bits(), 0, 0, 4, 4).asFloats();
        Floats texels = neighbors
                .minus(own)
                .times(texture.loadVector(TextureRecord.SIZES).asFloats());
        Floats squares = texels.times(texels);
        Floats lengths = squares.plus(squares.swizzle(2, 3, 0, 1));
        return explicit(logarithmOfRoot(lengths.swizzle(0, 0, 0, 0).max(lengths.swizzle(1, 1, 1, 1))));
    }

    static LevelOfDetail ofGradients(Ints texture, Floats[] alongX, Floats[] alongY, boolean anisotropic) {
        Floats x = squaredLength(texture, alongX);
        Floats y = squaredLength(texture, alongY);
        Floats longer = x.max(y);
        if (!anisotropic) {
            return explicit(logarithmOfRoot(longer));
        }
        Floats one = x.builder().of(1f);
        // Probes less than a texel apart add nothing.
        Floats ratio =
                longer.dividedBy(x.min(y).max(1)).sqrt().clamp(one, texture.fixedFloat(TextureRecord.ANISOTROPY));
        Bools wide = x.greaterThan(y);
        Floats[] axis = {wide.select(alongX[0], alongY[0]), wide.select(alongX[1], alongY[1])};
        return new LevelOfDetail(logarithmOfRoot(longer.dividedBy(ratio.times(ratio))), ratio.nearest(), axis);
    }

    private static Floats squaredLength(Ints texture, Floats[] gradient) {
        Floats sum = null;
        for (int axis = 0; axis < gradient.length; axis++) {
            Floats texels = gradient[axis].times(texture.fixedFloat(TextureRecord.SIZES + 8 * axis));
            sum = axis == 0 ? texels.times(texels) : sum.plus(texels.times(texels));
        }
        return sum;
    }

    /** A float's bits are within 0.09 of its logarithm, and so those of the fourth power within 0.022 of a level. */
    private static Floats logarithmOfRoot(Floats square) {
        Floats fourth = square.builder().of(0f).max(square.times(square));
        return fourth.bits().minus(127 << 23).toFloats().times(0x1p-25f);
    }
}
