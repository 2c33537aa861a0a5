package dev.softgl.webgl.internal;

import static dev.softgl.webgl.api.WebGL2Constants.*;
import static dev.softgl.webgl.internal.Rejection.checkEnum;
import static dev.softgl.webgl.internal.Rejection.checkOperation;
import static dev.softgl.webgl.internal.Rejection.checkValue;

import dev.softgl.glsl.SamplerShape;
import dev.softgl.glsl.ShaderLimits;

/** The texture units, and the parameters of the textures that are bound to them. */
final class Textures {
    static final int UNITS = ShaderLimits.COMBINED_TEXTURE_UNITS;

    private static final int SHAPES = SamplerShape.values().length;

    int activeUnit;

    private final Gl gl;
    private final Texture[] bound = new Texture[UNITS * SHAPES];

    Textures(Gl gl) {
        this.gl = gl;
    }

    Texture at(int unit, SamplerShape shape) {
        return bound[unit * SHAPES + shape.ordinal()];
    }

    /** The texture that a call on a target of the active unit is about. */
    Texture require(int target) {
        Texture texture = at(activeUnit, shape(target));
        checkOperation(texture != null, "no texture is bound");
        return texture;
    }

    void activeTexture(int unit) {
        checkEnum(unit >= TEXTURE0 && unit < TEXTURE0 + UNITS, "no such texture unit");
        activeUnit = unit - TEXTURE0;
    }

    void bindTexture(int target, Texture texture) {
        Lifetime.checkUsable(gl, texture);
        SamplerShape shape = shape(target);
        if (texture != null && texture.shape != shape) {
            checkOperation(texture.shape == null, "the texture was first bound to another target");
            texture.takeShape(shape);
        }
        bind(activeUnit * SHAPES + shape.ordinal(), texture);
    }

    void deleteTexture(Texture texture) {
        if (Lifetime.isDeletable(gl, texture)) {
            for (int i = 0; i < bound.length; i++) {
                if (bound[i] == texture) {
                    bind(i, null);
                }
            }
            gl.framebuffers.detachFromBound(texture);
            texture.lifetime().delete();
        }
    }

    void texParameteri(int target, int name, int value) {
        setParameter(require(target), name, value, value);
    }

    void texParameterf(int target, int name, float value) {
        setParameter(require(target), name, SamplerParameters.round(value), value);
    }

    Object getTexParameter(int target, int name) {
        Texture texture = require(target);
        return switch (name) {
            case TEXTURE_BASE_LEVEL -> Values.when(gl.webgl2, texture.baseLevel);
            case TEXTURE_MAX_LEVEL -> Values.when(gl.webgl2, texture.maxLevel);
            case TEXTURE_IMMUTABLE_FORMAT -> Values.when(gl.webgl2, texture.immutableLevels > 0);
            case TEXTURE_IMMUTABLE_LEVELS -> Values.when(gl.webgl2, texture.immutableLevels);
            default -> texture.parameters.get(gl, name);
        };
    }

    private void setParameter(Texture texture, int name, int value, float real) {
        if (gl.webgl2 && (name == TEXTURE_BASE_LEVEL || name == TEXTURE_MAX_LEVEL)) {
            checkValue(value >= 0, "negative level");
            if (name == TEXTURE_BASE_LEVEL) {
                texture.baseLevel = value;
            } else {
                texture.maxLevel = value;
            }
            texture.changed();
        } else {
            texture.parameters.set(gl, name, value, real);
        }
    }

    private void bind(int slot, Texture texture) {
        if (bound[slot] != texture) {
            bound[slot] = Lifetime.swap(bound[slot], texture);
            gl.cache.texturesChanged();
        }
    }

    private SamplerShape shape(int target) {
        if (target == TEXTURE_2D || target == TEXTURE_CUBE_MAP) {
            return target == TEXTURE_2D ? SamplerShape.TEXTURE_2D : SamplerShape.CUBE;
        }
        checkEnum(gl.webgl2 && (target == TEXTURE_3D || target == TEXTURE_2D_ARRAY), "invalid target");
        return target == TEXTURE_3D ? SamplerShape.TEXTURE_3D : SamplerShape.ARRAY_2D;
    }
}
