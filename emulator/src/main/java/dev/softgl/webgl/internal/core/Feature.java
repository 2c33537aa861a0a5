package dev.softgl.webgl.internal.core;

import dev.softgl.glsl.Extension;

/** The extensions, each with the versions of WebGL that offer it: bit 0 for WebGL 1 and bit 1 for WebGL 2. */
public enum Feature {
    INSTANCED_ARRAYS("ANGLE_instanced_arrays", 1),
    BLEND_MINMAX("EXT_blend_minmax", 1),
    CLIP_CONTROL("EXT_clip_control", 3),
    COLOR_BUFFER_FLOAT_2("EXT_color_buffer_float", 2),
    COLOR_BUFFER_HALF_FLOAT("EXT_color_buffer_half_float", 3),
    CONSERVATIVE_DEPTH("EXT_conservative_depth", 2, Extension.CONSERVATIVE_DEPTH),
    DEPTH_CLAMP("EXT_depth_clamp", 3),
    TIMER_QUERY("EXT_disjoint_timer_query", 1),
    TIMER_QUERY_2("EXT_disjoint_timer_query_webgl2", 2),
    FLOAT_BLEND("EXT_float_blend", 3),
    FRAG_DEPTH("EXT_frag_depth", 1, Extension.FRAG_DEPTH),
    POLYGON_OFFSET_CLAMP("EXT_polygon_offset_clamp", 3),
    RENDER_SNORM("EXT_render_snorm", 2),
    SHADER_TEXTURE_LOD("EXT_shader_texture_lod", 1, Extension.SHADER_TEXTURE_LOD),
    SRGB("EXT_sRGB", 1),
    BPTC("EXT_texture_compression_bptc", 3),
    RGTC("EXT_texture_compression_rgtc", 3),
    ANISOTROPIC("EXT_texture_filter_anisotropic", 3),
    MIRROR_CLAMP("EXT_texture_mirror_clamp_to_edge", 3),
    NORM16("EXT_texture_norm16", 2),
    PARALLEL_COMPILE("KHR_parallel_shader_compile", 3),
    NOPERSPECTIVE("NV_shader_noperspective_interpolation", 2, Extension.NOPERSPECTIVE),
    DRAW_BUFFERS_INDEXED("OES_draw_buffers_indexed", 2),
    ELEMENT_INDEX_UINT("OES_element_index_uint", 1),
    FBO_RENDER_MIPMAP("OES_fbo_render_mipmap", 1),
    SAMPLE_VARIABLES("OES_sample_variables", 2, Extension.SAMPLE_VARIABLES),
    MULTISAMPLE_INTERPOLATION("OES_shader_multisample_interpolation", 2, Extension.MULTISAMPLE_INTERPOLATION),
    STANDARD_DERIVATIVES("OES_standard_derivatives", 1, Extension.STANDARD_DERIVATIVES),
    TEXTURE_FLOAT("OES_texture_float", 1),
    TEXTURE_FLOAT_LINEAR("OES_texture_float_linear", 3),
    TEXTURE_HALF_FLOAT("OES_texture_half_float", 1),
    TEXTURE_HALF_FLOAT_LINEAR("OES_texture_half_float_linear", 1),
    VERTEX_ARRAY_OBJECT("OES_vertex_array_object", 1),
    MULTIVIEW("OVR_multiview2", 2, Extension.MULTIVIEW),
    BLEND_FUNC_EXTENDED("WEBGL_blend_func_extended", 3, Extension.BLEND_FUNC_EXTENDED),
    CLIP_CULL_DISTANCE("WEBGL_clip_cull_distance", 2, Extension.CLIP_CULL_DISTANCE),
    COLOR_BUFFER_FLOAT("WEBGL_color_buffer_float", 1),
    ASTC("WEBGL_compressed_texture_astc", 3),
    ETC("WEBGL_compressed_texture_etc", 3),
    ETC1("WEBGL_compressed_texture_etc1", 3),
    S3TC("WEBGL_compressed_texture_s3tc", 3),
    S3TC_SRGB("WEBGL_compressed_texture_s3tc_srgb", 3),
    DEBUG_RENDERER_INFO("WEBGL_debug_renderer_info", 3),
    DEBUG_SHADERS("WEBGL_debug_shaders", 3),
    DEPTH_TEXTURE("WEBGL_depth_texture", 1),
    DRAW_BUFFERS("WEBGL_draw_buffers", 1, Extension.DRAW_BUFFERS),
    LOSE_CONTEXT("WEBGL_lose_context", 3),
    MULTI_DRAW("WEBGL_multi_draw", 3, Extension.MULTI_DRAW),
    POLYGON_MODE("WEBGL_polygon_mode", 3),
    PROVOKING_VERTEX("WEBGL_provoking_vertex", 2),
    STENCIL_TEXTURING("WEBGL_stencil_texturing", 2);

    public final String idlName;
    /** What it adds to the shading language, or null. */
    final Extension language;

    private final int versions;

    Feature(String idlName, int versions) {
        this(idlName, versions, null);
    }

    Feature(String idlName, int versions, Extension language) {
        this.idlName = idlName;
        this.versions = versions;
        this.language = language;
    }

    public static Feature named(String name) {
        for (Feature feature : values()) {
            if (feature.idlName.equals(name)) {
                return feature;
            }
        }
        throw new IllegalArgumentException("SoftGL has no extension '" + name + "'");
    }

    public boolean isOfferedIn(int version) {
        return (versions & version) != 0;
    }

    public boolean isTimer() {
        return this == TIMER_QUERY || this == TIMER_QUERY_2;
    }

    /** The extension that enabling this one enables too, or null. */
    public Feature implied() {
        return switch (this) {
            case TEXTURE_FLOAT -> COLOR_BUFFER_FLOAT;
            case TEXTURE_HALF_FLOAT -> COLOR_BUFFER_HALF_FLOAT;
            case COLOR_BUFFER_FLOAT, COLOR_BUFFER_FLOAT_2 -> FLOAT_BLEND;
            case MULTI_DRAW -> INSTANCED_ARRAYS;
            default -> null;
        };
    }
}
