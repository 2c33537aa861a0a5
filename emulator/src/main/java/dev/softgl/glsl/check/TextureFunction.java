package dev.softgl.glsl.check;

import dev.softgl.glsl.BaseType;
import dev.softgl.glsl.Extension;
import dev.softgl.glsl.GlType;
import dev.softgl.glsl.SamplerShape;
import dev.softgl.glsl.ShaderLimits;
import dev.softgl.glsl.text.CompileError;
import dev.softgl.glsl.text.Token;
import dev.softgl.glsl.tree.Expression;
import dev.softgl.glsl.tree.Form;
import dev.softgl.glsl.tree.Form.LookupKind;
import dev.softgl.glsl.tree.ShaderType;

/**
 * A family of texture functions (section 8.8). Its name says what it does, and its sampler gives the other types.
 *
 * @param only the one sampler type that a function of GLSL ES 1.00 takes; otherwise null
 */
record TextureFunction(LookupKind kind, boolean projective, boolean offset, GlType only) {

    /** Null if this stage and version have none of that name. */
    static TextureFunction named(CheckContext context, String name) {
        if (!name.startsWith("tex")) {
            return null;
        }
        boolean projective = name.contains("Proj");
        LookupKind kind = name.contains("Lod")
                ? LookupKind.LEVEL
                : name.contains("Grad") ? LookupKind.GRADIENTS : LookupKind.IMPLICIT;
        String middle = (projective ? "Proj" : "")
                + (kind == LookupKind.LEVEL ? "Lod" : kind == LookupKind.IMPLICIT ? "" : "Grad");
        if (context.is300()) {
            String offset = name.endsWith("Offset") ? "Offset" : "";
            kind = name.equals("texelFetch" + offset) ? LookupKind.FETCH : kind;
            kind = name.equals("textureSize") ? LookupKind.SIZE : kind;
            boolean exists =
                    kind == LookupKind.FETCH || kind == LookupKind.SIZE || name.equals("texture" + middle + offset);
            return exists ? new TextureFunction(kind, projective, !offset.isEmpty(), null) : null;
        }
        boolean extended = kind == LookupKind.GRADIENTS || kind == LookupKind.LEVEL && !context.isVertex();
        boolean cube = name.startsWith("textureCube") && !projective;
        if (extended && !context.enables(Extension.SHADER_TEXTURE_LOD)
                || !name.equals((cube ? "textureCube" : "texture2D") + middle + (extended ? "EXT" : ""))) {
            return null;
        }
        return new TextureFunction(kind, projective, false, cube ? GlType.SAMPLER_CUBE : GlType.SAMPLER_2D);
    }

    boolean accepts(CheckContext context, ShaderType[] types) {
        GlType sampler = types.length < 2 || types[0].isArray() ? null : types[0].basic();
        if (sampler == null || !sampler.isSampler() || only != null && sampler != only || !existsFor(sampler)) {
            return false;
        }
        if (kind == LookupKind.SIZE) {
            return types.length == 2 && types[1].is(ShaderType.INT);
        }
        int required = offsetPosition() + (offset ? 1 : 0);
        boolean takesBias =
                kind == LookupKind.IMPLICIT && !context.isVertex() && sampler != GlType.SAMPLER_2D_ARRAY_SHADOW;
        if (types.length != required
                && !(takesBias && types.length == required + 1 && types[required].is(ShaderType.FLOAT))) {
            return false;
        }
        int dimensions = sampler.shape() == SamplerShape.TEXTURE_2D || sampler.shape() == SamplerShape.ARRAY_2D ? 2 : 3;
        boolean levelFits =
                switch (kind) {
                    case LEVEL -> types[2].is(ShaderType.FLOAT);
                    case FETCH -> types[2].is(ShaderType.INT);
                    case GRADIENTS ->
                        types[2].is(ShaderType.vector(BaseType.FLOAT, dimensions)) && types[3].is(types[2]);
                    default -> true;
                };
        return levelFits
                && coordinatesFit(sampler, types[1])
                && (!offset || types[offsetPosition()].is(ShaderType.vector(BaseType.INT, dimensions)));
    }

    Expression call(CheckContext context, Token name, Expression[] arguments) {
        if (offset) {
            arguments[offsetPosition()] = literalOffset(context, name, arguments[offsetPosition()]);
        }
        GlType sampler = arguments[0].type().basic();
        ShaderType result = sampler.isShadow() ? ShaderType.FLOAT : ShaderType.vector(sampler.base(), 4);
        if (kind == LookupKind.SIZE) {
            boolean layered = sampler.shape() == SamplerShape.TEXTURE_3D || sampler.shape() == SamplerShape.ARRAY_2D;
            result = ShaderType.vector(BaseType.INT, layered ? 3 : 2);
        }
        boolean biased = arguments.length > offsetPosition() + (offset ? 1 : 0);
        Form form = new Form.Lookup(biased ? LookupKind.BIAS : kind, projective, offset);
        return Expression.of(form, result, name.line(), arguments);
    }

    private int offsetPosition() {
        return kind == LookupKind.GRADIENTS ? 4 : kind == LookupKind.LEVEL || kind == LookupKind.FETCH ? 3 : 2;
    }

    private boolean existsFor(GlType sampler) {
        boolean cube = sampler.shape() == SamplerShape.CUBE;
        boolean array = sampler.shape() == SamplerShape.ARRAY_2D;
        if (projective && (cube || array) || offset && cube) {
            return false;
        }
        return switch (kind) {
            case FETCH -> !cube && !sampler.isShadow();
            case LEVEL -> !(sampler.isShadow() && (cube || array));
            case IMPLICIT -> !(sampler.isShadow() && array && offset);
            default -> true;
        };
    }

    private boolean coordinatesFit(GlType sampler, ShaderType coordinates) {
        int size = (sampler.shape() == SamplerShape.TEXTURE_2D ? 2 : 3) + (sampler.isShadow() ? 1 : 0);
        BaseType base = kind == LookupKind.FETCH ? BaseType.INT : BaseType.FLOAT;
        return coordinates.is(ShaderType.vector(base, projective ? size + 1 : size))
                || projective && coordinates.is(ShaderType.of(GlType.VEC4));
    }

    private static Expression literalOffset(CheckContext context, Token name, Expression offset) {
        if (!offset.constant()) {
            throw new CompileError(name, "the texture offset must be a constant expression");
        }
        int[] values = context.constants.evaluate(offset);
        Expression[] literals = new Expression[values.length];
        for (int axis = 0; axis < values.length; axis++) {
            int value = values[axis];
            if (value < ShaderLimits.MIN_TEXEL_OFFSET || value > ShaderLimits.MAX_TEXEL_OFFSET) {
                throw new CompileError(name, "the texture offset " + value + " is out of range");
            }
            literals[axis] = Expression.literal(ShaderType.INT, value, name.line());
        }
        return Expression.of(new Form.Constructor(), offset.type(), name.line(), literals);
    }
}
