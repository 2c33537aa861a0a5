package dev.softgl.webgl.internal.texture;

import static dev.softgl.webgl.api.WebGL2Constants.*;
import static dev.softgl.webgl.api.WebGLExtension.MirrorClampToEdge.MIRROR_CLAMP_TO_EDGE_EXT;
import static dev.softgl.webgl.api.WebGLExtension.TextureFilterAnisotropic.TEXTURE_MAX_ANISOTROPY_EXT;
import static dev.softgl.webgl.internal.core.Rejection.checkEnum;
import static dev.softgl.webgl.internal.core.Rejection.checkValue;

import dev.softgl.command.Limits;
import dev.softgl.command.SamplerState;
import dev.softgl.webgl.internal.core.Conversions;
import dev.softgl.webgl.internal.core.Core;
import dev.softgl.webgl.internal.core.Feature;

/** Filtering and wrapping, as a texture or a sampler object holds them. */
public final class SamplerParameters {
    private int minFilter = NEAREST_MIPMAP_LINEAR;
    private int magFilter = LINEAR;
    private int wrapS = REPEAT;
    private int wrapT = REPEAT;
    private int wrapR = REPEAT;
    private int compareMode = NONE;
    private int compareFunction = LEQUAL;
    private float minLod = -1000;
    private float maxLod = 1000;
    private float anisotropy = 1;
    /** The same instance until a parameter changes; null then. */
    private SamplerState state;

    /** OpenGL ES 3.0, section 2.3.1: a float that is given for an integer is rounded. */
    static int round(float value) {
        return Float.isNaN(value) ? 0 : (int) Math.floor(value + 0.5);
    }

    /** Takes the value in both forms, and uses the one that the parameter has. */
    void set(Core core, int name, int value, float real) {
        checkName(core, name);
        switch (name) {
            case TEXTURE_MIN_FILTER -> {
                checkEnum(
                        value == NEAREST
                                || value == LINEAR
                                || value >= NEAREST_MIPMAP_NEAREST && value <= LINEAR_MIPMAP_LINEAR,
                        "invalid filter");
                minFilter = value;
            }
            case TEXTURE_MAG_FILTER -> {
                checkEnum(value == NEAREST || value == LINEAR, "invalid filter");
                magFilter = value;
            }
            case TEXTURE_WRAP_S -> wrapS = checkedWrap(core, value);
            case TEXTURE_WRAP_T -> wrapT = checkedWrap(core, value);
            case TEXTURE_WRAP_R -> wrapR = checkedWrap(core, value);
            case TEXTURE_COMPARE_MODE -> {
                checkEnum(value == NONE || value == COMPARE_REF_TO_TEXTURE, "invalid compare mode");
                compareMode = value;
            }
            case TEXTURE_COMPARE_FUNC -> {
                Conversions.comparison(value);
                compareFunction = value;
            }
            case TEXTURE_MIN_LOD -> minLod = real;
            case TEXTURE_MAX_LOD -> maxLod = real;
            default -> {
                checkValue(real >= 1, "the anisotropy is less than 1");
                anisotropy = real;
            }
        }
        state = null;
        core.changes.texturesChanged();
    }

    Object get(Core core, int name) {
        checkName(core, name);
        return switch (name) {
            case TEXTURE_MIN_FILTER -> (Object) minFilter;
            case TEXTURE_MAG_FILTER -> magFilter;
            case TEXTURE_WRAP_S -> wrapS;
            case TEXTURE_WRAP_T -> wrapT;
            case TEXTURE_WRAP_R -> wrapR;
            case TEXTURE_COMPARE_MODE -> compareMode;
            case TEXTURE_COMPARE_FUNC -> compareFunction;
            case TEXTURE_MIN_LOD -> minLod;
            case TEXTURE_MAX_LOD -> maxLod;
            default -> anisotropy;
        };
    }

    boolean usesMipmaps() {
        return minFilter != NEAREST && minFilter != LINEAR;
    }

    /** Whether it ever mixes texels, which not every format allows. */
    boolean filters() {
        return magFilter != NEAREST || minFilter != NEAREST && minFilter != NEAREST_MIPMAP_NEAREST;
    }

    boolean clampsToEdge() {
        return wrapS == CLAMP_TO_EDGE && wrapT == CLAMP_TO_EDGE;
    }

    public boolean compares() {
        return compareMode != NONE;
    }

    public SamplerState state() {
        if (state == null) {
            boolean linear =
                    minFilter == LINEAR || minFilter == LINEAR_MIPMAP_NEAREST || minFilter == LINEAR_MIPMAP_LINEAR;
            SamplerState.Mipmap mipmap = !usesMipmaps()
                    ? SamplerState.Mipmap.NONE
                    : minFilter >= NEAREST_MIPMAP_LINEAR ? SamplerState.Mipmap.LINEAR : SamplerState.Mipmap.NEAREST;
            state = new SamplerState(
                    magFilter == LINEAR,
                    linear,
                    mipmap,
                    wrap(wrapS),
                    wrap(wrapT),
                    wrap(wrapR),
                    Conversions.comparison(compareFunction),
                    Float.isNaN(minLod) ? 0 : minLod,
                    Float.isNaN(maxLod) ? 0 : maxLod,
                    Math.min(anisotropy, Limits.MAX_ANISOTROPY));
        }
        return state;
    }

    private static void checkName(Core core, int name) {
        boolean known =
                switch (name) {
                    case TEXTURE_MIN_FILTER, TEXTURE_MAG_FILTER, TEXTURE_WRAP_S, TEXTURE_WRAP_T -> true;
                    case TEXTURE_WRAP_R, TEXTURE_COMPARE_MODE, TEXTURE_COMPARE_FUNC, TEXTURE_MIN_LOD, TEXTURE_MAX_LOD ->
                        core.webgl2;
                    case TEXTURE_MAX_ANISOTROPY_EXT -> core.has(Feature.ANISOTROPIC);
                    default -> false;
                };
        checkEnum(known, "invalid parameter name");
    }

    private static int checkedWrap(Core core, int mode) {
        checkEnum(
                mode == REPEAT
                        || mode == CLAMP_TO_EDGE
                        || mode == MIRRORED_REPEAT
                        || mode == MIRROR_CLAMP_TO_EDGE_EXT && core.has(Feature.MIRROR_CLAMP),
                "invalid wrap mode");
        return mode;
    }

    private static SamplerState.Wrap wrap(int mode) {
        return switch (mode) {
            case REPEAT -> SamplerState.Wrap.REPEAT;
            case CLAMP_TO_EDGE -> SamplerState.Wrap.CLAMP_TO_EDGE;
            case MIRRORED_REPEAT -> SamplerState.Wrap.MIRRORED_REPEAT;
            default -> SamplerState.Wrap.MIRROR_CLAMP_TO_EDGE;
        };
    }
}
