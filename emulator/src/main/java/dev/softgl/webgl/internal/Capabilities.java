package dev.softgl.webgl.internal;

import static dev.softgl.webgl.api.WebGL2Constants.*;
import static dev.softgl.webgl.api.WebGLExtension.BlendFuncExtended.MAX_DUAL_SOURCE_DRAW_BUFFERS_WEBGL;
import static dev.softgl.webgl.api.WebGLExtension.ClipCullDistance.MAX_CLIP_DISTANCES_WEBGL;
import static dev.softgl.webgl.api.WebGLExtension.ClipCullDistance.MAX_COMBINED_CLIP_AND_CULL_DISTANCES_WEBGL;
import static dev.softgl.webgl.api.WebGLExtension.ClipCullDistance.MAX_CULL_DISTANCES_WEBGL;
import static dev.softgl.webgl.api.WebGLExtension.DebugRendererInfo.UNMASKED_RENDERER_WEBGL;
import static dev.softgl.webgl.api.WebGLExtension.DebugRendererInfo.UNMASKED_VENDOR_WEBGL;
import static dev.softgl.webgl.api.WebGLExtension.MultisampleInterpolation.*;
import static dev.softgl.webgl.api.WebGLExtension.Multiview.MAX_VIEWS_OVR;
import static dev.softgl.webgl.api.WebGLExtension.TextureFilterAnisotropic.MAX_TEXTURE_MAX_ANISOTROPY_EXT;

import dev.softgl.command.Limits;
import dev.softgl.glsl.ShaderLimits;
import dev.softgl.webgl.internal.buffer.Buffers;
import dev.softgl.webgl.internal.core.Core;
import dev.softgl.webgl.internal.core.Feature;
import dev.softgl.webgl.internal.core.ParameterValues;
import dev.softgl.webgl.internal.query.Syncs;
import dev.softgl.webgl.internal.texture.CompressedFormats;
import dev.softgl.webgl.internal.texture.InternalFormat;
import dev.softgl.webgl.internal.texture.Textures;
import java.util.List;

/** getParameter, for the limits and names of the implementation. */
final class Capabilities {
    private static final int UNIFORM_COMPONENTS = 4 * ShaderLimits.UNIFORM_VECTORS;

    private Capabilities() {}

    static Object get(Core core, int name) {
        return switch (name) {
            case VENDOR, RENDERER -> "SoftGL";
            case UNMASKED_VENDOR_WEBGL, UNMASKED_RENDERER_WEBGL ->
                ParameterValues.when(core.has(Feature.DEBUG_RENDERER_INFO), "SoftGL");
            case VERSION -> core.webgl2 ? "WebGL 2.0 (SoftGL)" : "WebGL 1.0 (SoftGL)";
            case SHADING_LANGUAGE_VERSION -> core.webgl2 ? "WebGL GLSL ES 3.00 (SoftGL)" : "WebGL GLSL ES 1.0 (SoftGL)";
            case ALIASED_LINE_WIDTH_RANGE -> new float[] {1, 1};
            case ALIASED_POINT_SIZE_RANGE -> new float[] {1, Limits.MAX_POINT_SIZE};
            case SUBPIXEL_BITS -> Limits.SUBPIXEL_BITS;
            case MAX_TEXTURE_SIZE, MAX_CUBE_MAP_TEXTURE_SIZE, MAX_RENDERBUFFER_SIZE -> Limits.MAX_SIZE;
            case MAX_VIEWPORT_DIMS -> new int[] {Limits.MAX_SIZE, Limits.MAX_SIZE};
            case MAX_VERTEX_ATTRIBS -> Limits.ATTRIBUTES;
            case MAX_VERTEX_UNIFORM_VECTORS, MAX_FRAGMENT_UNIFORM_VECTORS -> ShaderLimits.UNIFORM_VECTORS;
            case MAX_VARYING_VECTORS -> ShaderLimits.VARYING_VECTORS;
            case MAX_TEXTURE_IMAGE_UNITS, MAX_VERTEX_TEXTURE_IMAGE_UNITS -> ShaderLimits.TEXTURE_UNITS;
            case MAX_COMBINED_TEXTURE_IMAGE_UNITS -> Textures.UNITS;
            case MAX_DRAW_BUFFERS, MAX_COLOR_ATTACHMENTS ->
                ParameterValues.when(core.hasPromoted(Feature.DRAW_BUFFERS), Limits.COLOR_TARGETS);
            case MAX_TEXTURE_MAX_ANISOTROPY_EXT ->
                ParameterValues.when(core.has(Feature.ANISOTROPIC), (float) Limits.MAX_ANISOTROPY);
            case MAX_CLIP_DISTANCES_WEBGL, MAX_CULL_DISTANCES_WEBGL, MAX_COMBINED_CLIP_AND_CULL_DISTANCES_WEBGL ->
                ParameterValues.when(core.has(Feature.CLIP_CULL_DISTANCE), Limits.DISTANCES);
            case MAX_DUAL_SOURCE_DRAW_BUFFERS_WEBGL ->
                ParameterValues.when(core.has(Feature.BLEND_FUNC_EXTENDED), ShaderLimits.DUAL_SOURCE_DRAW_BUFFERS);
            case MAX_VIEWS_OVR -> ParameterValues.when(core.has(Feature.MULTIVIEW), ShaderLimits.VIEWS);
            case MIN_FRAGMENT_INTERPOLATION_OFFSET_OES, MAX_FRAGMENT_INTERPOLATION_OFFSET_OES ->
                ParameterValues.when(
                        core.has(Feature.MULTISAMPLE_INTERPOLATION),
                        name == MIN_FRAGMENT_INTERPOLATION_OFFSET_OES ? -0.5f : 0.5f);
            case FRAGMENT_INTERPOLATION_OFFSET_BITS_OES ->
                ParameterValues.when(core.has(Feature.MULTISAMPLE_INTERPOLATION), Limits.SUBPIXEL_BITS);
            case COMPRESSED_TEXTURE_FORMATS -> compressedFormats(core);
            default -> ParameterValues.when(core.webgl2, addedInWebGL2(name));
        };
    }

    private static Object addedInWebGL2(int name) {
        return switch (name) {
            case MAX_3D_TEXTURE_SIZE, MAX_ARRAY_TEXTURE_LAYERS -> Limits.MAX_LAYERS;
            case MAX_SAMPLES -> Limits.SAMPLES;
            case MAX_TEXTURE_LOD_BIAS -> (float) Limits.MAX_LEVELS;
            case MAX_ELEMENT_INDEX -> ParameterValues.unsigned(-1);
            case MAX_ELEMENTS_INDICES, MAX_ELEMENTS_VERTICES -> Integer.MAX_VALUE;
            case MAX_CLIENT_WAIT_TIMEOUT_WEBGL, MAX_SERVER_WAIT_TIMEOUT -> Syncs.MAX_TIMEOUT;
            case MIN_PROGRAM_TEXEL_OFFSET -> ShaderLimits.MIN_TEXEL_OFFSET;
            case MAX_PROGRAM_TEXEL_OFFSET -> ShaderLimits.MAX_TEXEL_OFFSET;
            case MAX_VERTEX_UNIFORM_COMPONENTS, MAX_FRAGMENT_UNIFORM_COMPONENTS -> UNIFORM_COMPONENTS;
            case MAX_COMBINED_VERTEX_UNIFORM_COMPONENTS, MAX_COMBINED_FRAGMENT_UNIFORM_COMPONENTS ->
                UNIFORM_COMPONENTS + ShaderLimits.UNIFORM_BLOCKS * ShaderLimits.UNIFORM_BLOCK_BYTES / 4;
            case MAX_VARYING_COMPONENTS, MAX_VERTEX_OUTPUT_COMPONENTS, MAX_FRAGMENT_INPUT_COMPONENTS ->
                4 * ShaderLimits.VARYING_VECTORS;
            case MAX_VERTEX_UNIFORM_BLOCKS, MAX_FRAGMENT_UNIFORM_BLOCKS -> ShaderLimits.UNIFORM_BLOCKS;
            case MAX_COMBINED_UNIFORM_BLOCKS, MAX_UNIFORM_BUFFER_BINDINGS -> Limits.UNIFORM_BLOCKS;
            case MAX_UNIFORM_BLOCK_SIZE -> ShaderLimits.UNIFORM_BLOCK_BYTES;
            case UNIFORM_BUFFER_OFFSET_ALIGNMENT -> Buffers.UNIFORM_OFFSET_ALIGNMENT;
            case MAX_TRANSFORM_FEEDBACK_INTERLEAVED_COMPONENTS -> ShaderLimits.INTERLEAVED_CAPTURE_COMPONENTS;
            case MAX_TRANSFORM_FEEDBACK_SEPARATE_ATTRIBS -> ShaderLimits.SEPARATE_CAPTURES;
            case MAX_TRANSFORM_FEEDBACK_SEPARATE_COMPONENTS -> ShaderLimits.SEPARATE_CAPTURE_COMPONENTS;
            default -> throw ParameterValues.unknownName();
        };
    }

    private static long[] compressedFormats(Core core) {
        List<InternalFormat> formats = CompressedFormats.enabled(core);
        long[] names = new long[formats.size()];
        for (int i = 0; i < names.length; i++) {
            names[i] = formats.get(i).name;
        }
        return names;
    }
}
