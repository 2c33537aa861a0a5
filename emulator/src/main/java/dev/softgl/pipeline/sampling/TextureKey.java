package dev.softgl.pipeline.sampling;

import dev.softgl.command.Comparison;
import dev.softgl.command.SamplerState;
import dev.softgl.command.SamplerState.Mipmap;
import dev.softgl.command.SamplerState.Wrap;
import dev.softgl.format.Layout;
import dev.softgl.shader.Sampler;
import java.util.List;

/**
 * What a lookup's code depends on. State that can make no difference is left out, so that it causes no compiling.
 *
 * @param layout null for an incomplete texture
 * @param compare null unless it is a shadow sampler
 * @param clampReference whether the depths are of a fixed-point format
 * @param watched whether lookups note their {@link Reach}
 */
public record TextureKey(
        Sampler.Shape shape,
        Layout layout,
        boolean magnifyLinear,
        boolean minifyLinear,
        Mipmap mipmap,
        Wrap wrapS,
        Wrap wrapT,
        Wrap wrapR,
        Comparison compare,
        boolean clampReference,
        boolean anisotropic,
        boolean watched) {

    public static TextureKey incomplete(Sampler sampler) {
        Comparison compare = sampler.shadow() ? Comparison.NEVER : null;
        return new TextureKey(
                sampler.shape(), null, false, false, Mipmap.NONE, null, null, null, compare, false, false, false);
    }

    public static TextureKey of(Sampler sampler, Layout layout, boolean fixedPoint, int levels, SamplerState state) {
        boolean filtered = !layout.encoding().isInteger();
        boolean cube = sampler.shape() == Sampler.Shape.CUBE;
        boolean minifyLinear = filtered && state.minifyLinear();
        Mipmap mipmap = levels == 1 ? Mipmap.NONE : state.mipmap();
        return new TextureKey(
                sampler.shape(),
                layout,
                filtered && state.magnifyLinear(),
                minifyLinear,
                !filtered && mipmap == Mipmap.LINEAR ? Mipmap.NEAREST : mipmap,
                cube ? null : state.wrapS(),
                cube ? null : state.wrapT(),
                sampler.shape() == Sampler.Shape.VOLUME ? state.wrapR() : null,
                sampler.shadow() ? state.compare() : null,
                sampler.shadow() && fixedPoint,
                state.anisotropy() > 1
                        && minifyLinear
                        && mipmap != Mipmap.NONE
                        && sampler.shape().gradients() == 2,
                false);
    }

    /** A bit for each that needs a level of detail. The list may have nulls. */
    public static int mipmapped(List<TextureKey> keys) {
        int mipmapped = 0;
        for (int slot = 0; slot < keys.size(); slot++) {
            mipmapped |= keys.get(slot) != null && keys.get(slot).needsLod() ? 1 << slot : 0;
        }
        return mipmapped;
    }

    /** Whether every lookup stays in one plane, and needs no texel but those at its place. */
    public boolean canBeWatched() {
        return layout != null && shape == Sampler.Shape.FLAT && mipmap == Mipmap.NONE && !readsApron();
    }

    public TextureKey asWatched() {
        return new TextureKey(
                shape,
                layout,
                magnifyLinear,
                minifyLinear,
                mipmap,
                wrapS,
                wrapT,
                wrapR,
                compare,
                clampReference,
                anisotropic,
                true);
    }

    /** Null on a cube map's face. */
    Wrap wrap(int axis) {
        return axis == 0 ? wrapS : axis == 1 ? wrapT : wrapR;
    }

    boolean isLinear() {
        return magnifyLinear || minifyLinear;
    }

    public boolean needsLod() {
        return mipmap != Mipmap.NONE || magnifyLinear != minifyLinear;
    }

    /** Whether filtering can reach the apron with a weight above 0. */
    public boolean readsApron() {
        return isLinear() && (shape == Sampler.Shape.CUBE || wrapS == Wrap.REPEAT || wrapT == Wrap.REPEAT);
    }
}
