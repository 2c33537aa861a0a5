package dev.softgl.glsl.check;

import dev.softgl.command.Limits;
import dev.softgl.glsl.Extension;
import dev.softgl.glsl.GlType;
import dev.softgl.glsl.ShaderLimits;
import dev.softgl.glsl.text.Token;
import dev.softgl.glsl.tree.Precision;
import dev.softgl.glsl.tree.ShaderType;
import dev.softgl.glsl.tree.ShaderVariable;
import dev.softgl.glsl.tree.Special;
import dev.softgl.glsl.tree.Storage;
import dev.softgl.glsl.tree.Struct;
import java.util.List;

/** The built-in variables and constants (section 7). Each is made when a shader first names it. */
final class BuiltinVariables {
    private static final ShaderType VEC4 = ShaderType.of(GlType.VEC4);

    private final CheckContext context;
    private final Token name;

    private BuiltinVariables(CheckContext context, Token name) {
        this.context = context;
        this.name = name;
    }

    /** Null if this stage and version have none of that name. */
    static ShaderVariable create(CheckContext context, Token name) {
        BuiltinVariables factory = new BuiltinVariables(context, name);
        ShaderVariable variable = context.isVertex() ? factory.ofVertexStage() : factory.ofFragmentStage();
        return variable != null ? variable : factory.ofBothStages();
    }

    private ShaderVariable ofVertexStage() {
        return switch (name.text()) {
            case "gl_Position" -> special(Special.POSITION, VEC4, Storage.OUTPUT);
            case "gl_PointSize" -> special(Special.POINT_SIZE, ShaderType.FLOAT, Storage.OUTPUT);
            case "gl_VertexID" -> in300(special(Special.VERTEX_ID, ShaderType.INT, Storage.INPUT));
            case "gl_InstanceID" -> in300(special(Special.INSTANCE_ID, ShaderType.INT, Storage.INPUT));
            case "gl_DrawID" -> with(Extension.MULTI_DRAW, special(Special.DRAW_ID, ShaderType.INT, Storage.INPUT));
            default -> null;
        };
    }

    private ShaderVariable ofFragmentStage() {
        return switch (name.text()) {
            case "gl_FragCoord" -> special(Special.FRAG_COORD, VEC4, Storage.INPUT);
            case "gl_FrontFacing" -> special(Special.FRONT_FACING, ShaderType.BOOL, Storage.INPUT);
            case "gl_PointCoord" -> special(Special.POINT_COORD, ShaderType.of(GlType.VEC2), Storage.INPUT);
            case "gl_FragColor" -> in100(special(Special.FRAG_COLOR, VEC4, Storage.OUTPUT));
            case "gl_FragData" -> {
                int length = context.enables(Extension.DRAW_BUFFERS) ? ShaderLimits.DRAW_BUFFERS : 1;
                yield in100(special(Special.FRAG_DATA, VEC4.arrayOf(length), Storage.OUTPUT));
            }
            case "gl_FragDepth" -> in300(special(Special.FRAG_DEPTH, ShaderType.FLOAT, Storage.OUTPUT));
            case "gl_FragDepthEXT" ->
                with(Extension.FRAG_DEPTH, special(Special.FRAG_DEPTH, ShaderType.FLOAT, Storage.OUTPUT));
            default -> ofFragmentExtensions();
        };
    }

    private ShaderVariable ofFragmentExtensions() {
        return switch (name.text()) {
            case "gl_SecondaryFragColorEXT" -> secondary(Special.FRAG_COLOR, VEC4);
            case "gl_SecondaryFragDataEXT" ->
                secondary(Special.FRAG_DATA, VEC4.arrayOf(ShaderLimits.DUAL_SOURCE_DRAW_BUFFERS));
            case "gl_NumSamples" -> ofSamples(Special.SAMPLE_COUNT, ShaderType.INT, Storage.UNIFORM);
            case "gl_SampleID" -> ofSamples(Special.SAMPLE_ID, ShaderType.INT, Storage.INPUT);
            case "gl_SamplePosition" -> ofSamples(Special.SAMPLE_POSITION, ShaderType.of(GlType.VEC2), Storage.INPUT);
            case "gl_SampleMaskIn" -> ofSamples(Special.SAMPLE_MASK_IN, ShaderType.INT.arrayOf(1), Storage.INPUT);
            case "gl_SampleMask" -> ofSamples(Special.SAMPLE_MASK, ShaderType.INT.arrayOf(1), Storage.OUTPUT);
            default -> null;
        };
    }

    private ShaderVariable ofBothStages() {
        return switch (name.text()) {
            case "gl_DepthRange" -> {
                List<Struct.Field> fields = List.of(depthField("near"), depthField("far"), depthField("diff"));
                yield special(
                        Special.DEPTH_RANGE,
                        ShaderType.of(new Struct("gl_DepthRangeParameters", fields)),
                        Storage.UNIFORM);
            }
            case "gl_MaxVertexAttribs" -> constant(ShaderLimits.VERTEX_ATTRIBUTES);
            case "gl_MaxVertexUniformVectors", "gl_MaxFragmentUniformVectors" -> constant(ShaderLimits.UNIFORM_VECTORS);
            case "gl_MaxVaryingVectors" -> in100(constant(ShaderLimits.VARYING_VECTORS));
            case "gl_MaxVertexOutputVectors", "gl_MaxFragmentInputVectors" ->
                in300(constant(ShaderLimits.VARYING_VECTORS));
            case "gl_MaxVertexTextureImageUnits", "gl_MaxTextureImageUnits" -> constant(ShaderLimits.TEXTURE_UNITS);
            case "gl_MaxCombinedTextureImageUnits" -> constant(ShaderLimits.COMBINED_TEXTURE_UNITS);
            case "gl_MaxDrawBuffers" -> {
                boolean several =
                        context.environment.webglVersion() > 1 || context.environment.has(Extension.DRAW_BUFFERS);
                yield constant(several ? ShaderLimits.DRAW_BUFFERS : 1);
            }
            case "gl_MinProgramTexelOffset" -> in300(constant(ShaderLimits.MIN_TEXEL_OFFSET));
            case "gl_MaxProgramTexelOffset" -> in300(constant(ShaderLimits.MAX_TEXEL_OFFSET));
            case "gl_ViewID_OVR" -> with(Extension.MULTIVIEW, special(Special.VIEW_ID, ShaderType.UINT, Storage.INPUT));
            case "gl_ClipDistance" -> distances(Special.CLIP_DISTANCE);
            case "gl_CullDistance" -> distances(Special.CULL_DISTANCE);
            case "gl_MaxClipDistances", "gl_MaxCullDistances", "gl_MaxCombinedClipAndCullDistances" ->
                with(Extension.CLIP_CULL_DISTANCE, constant(Limits.DISTANCES));
            case "gl_MaxDualSourceDrawBuffersEXT" ->
                with(Extension.BLEND_FUNC_EXTENDED, constant(ShaderLimits.DUAL_SOURCE_DRAW_BUFFERS));
            case "gl_MaxSamples" -> with(Extension.SAMPLE_VARIABLES, constant(Limits.SAMPLES));
            default -> null;
        };
    }

    private ShaderVariable secondary(Special special, ShaderType type) {
        ShaderVariable variable = special(special, type, Storage.OUTPUT);
        variable.secondary = true;
        return in100(with(Extension.BLEND_FUNC_EXTENDED, variable));
    }

    private ShaderVariable ofSamples(Special special, ShaderType type, Storage storage) {
        return with(Extension.SAMPLE_VARIABLES, special(special, type, storage));
    }

    private ShaderVariable distances(Special special) {
        Storage storage = context.isVertex() ? Storage.OUTPUT : Storage.INPUT;
        ShaderVariable variable = special(special, ShaderType.FLOAT.arrayOf(Limits.DISTANCES), storage);
        variable.unsized = true;
        return with(Extension.CLIP_CULL_DISTANCE, variable);
    }

    private static Struct.Field depthField(String name) {
        return new Struct.Field(name, ShaderType.FLOAT, Precision.HIGH, false);
    }

    private ShaderVariable special(Special special, ShaderType type, Storage storage) {
        ShaderVariable variable = new ShaderVariable(name.text(), type, storage, precisionOf(special), name.line());
        variable.special = special;
        variable.invariant = context.unit.invariantAll && context.isVertex() && storage == Storage.OUTPUT;
        return variable;
    }

    /**
     * The specification makes these mediump whatever the shader says. Pages that ask for highp count on getting it, for
     * float targets and for canvases over 1024 pixels wide, so here they follow the shader.
     */
    private Precision precisionOf(Special special) {
        boolean medium = special == Special.FRAG_COLOR
                || special == Special.FRAG_DATA
                || special == Special.POINT_COORD
                || !context.is300() && (special == Special.FRAG_COORD || special == Special.POINT_SIZE);
        return medium && context.scopes.defaultFloatPrecision() != Precision.HIGH ? Precision.MEDIUM : Precision.HIGH;
    }

    private ShaderVariable constant(int value) {
        ShaderVariable variable =
                new ShaderVariable(name.text(), ShaderType.INT, Storage.CONSTANT, Precision.MEDIUM, name.line());
        variable.value = new int[] {value};
        return variable;
    }

    private ShaderVariable in100(ShaderVariable variable) {
        return context.is300() ? null : variable;
    }

    private ShaderVariable in300(ShaderVariable variable) {
        return context.is300() ? variable : null;
    }

    private ShaderVariable with(Extension extension, ShaderVariable variable) {
        context.require(extension, name);
        return variable;
    }
}
