package dev.softgl.webgl.internal.texture;

import static dev.softgl.webgl.api.WebGL2Constants.*;
import static dev.softgl.webgl.api.WebGLExtension.StencilTexturing.*;
import static dev.softgl.webgl.internal.core.Rejection.checkEnum;
import static dev.softgl.webgl.internal.core.Rejection.checkOperation;
import static dev.softgl.webgl.internal.core.Rejection.checkValue;

import dev.softgl.glsl.SamplerShape;
import dev.softgl.glsl.ShaderLimits;
import dev.softgl.webgl.internal.core.Core;
import dev.softgl.webgl.internal.core.Entry;
import dev.softgl.webgl.internal.core.Feature;
import dev.softgl.webgl.internal.core.GlObject;
import dev.softgl.webgl.internal.core.Lifetime;
import dev.softgl.webgl.internal.core.ParameterValues;
import java.util.function.Consumer;

/** The texture units, and the parameters of the textures that are bound to them. */
public final class Textures {
    public static final int UNITS = ShaderLimits.COMBINED_TEXTURE_UNITS;

    private static final int SHAPES = SamplerShape.values().length;

    public int activeUnit;

    private final Core core;
    /** Takes a deleted texture off the bound framebuffers. */
    private final Consumer<GlObject> detach;

    private final GlTexture[] bound = new GlTexture[UNITS * SHAPES];

    public Textures(Core core, Consumer<GlObject> detach) {
        this.core = core;
        this.detach = detach;
    }

    public GlTexture at(int unit, SamplerShape shape) {
        return bound[unit * SHAPES + shape.ordinal()];
    }

    /** The texture that a call on a target of the active unit is about. */
    GlTexture require(int target) {
        GlTexture texture = at(activeUnit, shape(target));
        checkOperation(texture != null, "no texture is bound");
        return texture;
    }

    @Entry
    public void activeTexture(int unit) {
        checkEnum(unit >= TEXTURE0 && unit < TEXTURE0 + UNITS, "no such texture unit");
        activeUnit = unit - TEXTURE0;
    }

    @Entry
    public void bindTexture(int target, GlTexture texture) {
        Lifetime.checkUsable(core, texture);
        SamplerShape shape = shape(target);
        if (texture != null && texture.shape != shape) {
            checkOperation(texture.shape == null, "the texture was first bound to another target");
            texture.takeShape(shape);
        }
        bind(activeUnit * SHAPES + shape.ordinal(), texture);
    }

    @Entry
    public boolean isTexture(GlTexture texture) {
        return Lifetime.exists(core, texture);
    }

    @Entry
    public void deleteTexture(GlTexture texture) {
        if (Lifetime.isDeletable(core, texture)) {
            for (int i = 0; i < bound.length; i++) {
                if (bound[i] == texture) {
                    bind(i, null);
                }
            }
            detach.accept(texture);
            texture.lifetime().delete();
        }
    }

    @Entry
    public void texParameteri(int target, int name, int value) {
        setParameter(require(target), name, value, value);
    }

    @Entry
    public void texParameterf(int target, int name, float value) {
        setParameter(require(target), name, SamplerParameters.round(value), value);
    }

    @Entry
    public Object getTexParameter(int target, int name) {
        GlTexture texture = require(target);
        return switch (name) {
            case TEXTURE_BASE_LEVEL -> ParameterValues.when(core.webgl2, texture.baseLevel);
            case TEXTURE_MAX_LEVEL -> ParameterValues.when(core.webgl2, texture.maxLevel);
            case TEXTURE_IMMUTABLE_FORMAT -> ParameterValues.when(core.webgl2, texture.immutableLevels > 0);
            case TEXTURE_IMMUTABLE_LEVELS -> ParameterValues.when(core.webgl2, texture.immutableLevels);
            case DEPTH_STENCIL_TEXTURE_MODE_WEBGL ->
                ParameterValues.when(
                        core.has(Feature.STENCIL_TEXTURING),
                        texture.readsStencil ? STENCIL_INDEX_WEBGL : DEPTH_COMPONENT);
            default -> texture.parameters.get(core, name);
        };
    }

    private void setParameter(GlTexture texture, int name, int value, float real) {
        if (core.webgl2 && (name == TEXTURE_BASE_LEVEL || name == TEXTURE_MAX_LEVEL)) {
            checkValue(value >= 0, "negative level");
            if (name == TEXTURE_BASE_LEVEL) {
                texture.baseLevel = value;
            } else {
                texture.maxLevel = value;
            }
            texture.changed();
        } else if (name == DEPTH_STENCIL_TEXTURE_MODE_WEBGL && core.has(Feature.STENCIL_TEXTURING)) {
            checkEnum(value == DEPTH_COMPONENT || value == STENCIL_INDEX_WEBGL, "invalid mode");
            texture.readsStencil = value == STENCIL_INDEX_WEBGL;
            texture.changed();
        } else {
            texture.parameters.set(core, name, value, real);
        }
    }

    private void bind(int slot, GlTexture texture) {
        if (bound[slot] != texture) {
            bound[slot] = Lifetime.swap(bound[slot], texture);
            core.changes.texturesChanged();
        }
    }

    private SamplerShape shape(int target) {
        if (target == TEXTURE_2D || target == TEXTURE_CUBE_MAP) {
            return target == TEXTURE_2D ? SamplerShape.TEXTURE_2D : SamplerShape.CUBE;
        }
        checkEnum(core.webgl2 && (target == TEXTURE_3D || target == TEXTURE_2D_ARRAY), "invalid target");
        return target == TEXTURE_3D ? SamplerShape.TEXTURE_3D : SamplerShape.ARRAY_2D;
    }
}
