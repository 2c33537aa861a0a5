package dev.softgl.webgl.api;

import java.util.List;

/**
 * What {@code getExtension} returns: the same object each time. Each interface nested here describes one extension. The
 * object may implement more of them than its own, so tell extensions apart by {@link #name}.
 */
public interface WebGLExtension {
    /** The {@link IdlName} of its interface. Not a member that a page sees. */
    String name();

    @IdlName("ANGLE_instanced_arrays")
    interface InstancedArrays extends WebGLExtension {
        int VERTEX_ATTRIB_ARRAY_DIVISOR_ANGLE = 0x88FE;

        void drawArraysInstancedANGLE(int mode, int first, int count, int instanceCount);

        void drawElementsInstancedANGLE(int mode, int count, int type, long offset, int instanceCount);

        void vertexAttribDivisorANGLE(int index, int divisor);
    }

    @IdlName("EXT_blend_minmax")
    interface BlendMinMax extends WebGLExtension {
        int MIN_EXT = 0x8007;
        int MAX_EXT = 0x8008;
    }

    @IdlName("EXT_clip_control")
    interface ClipControl extends WebGLExtension {
        int LOWER_LEFT_EXT = 0x8CA1;
        int UPPER_LEFT_EXT = 0x8CA2;
        int NEGATIVE_ONE_TO_ONE_EXT = 0x935E;
        int ZERO_TO_ONE_EXT = 0x935F;
        int CLIP_ORIGIN_EXT = 0x935C;
        int CLIP_DEPTH_MODE_EXT = 0x935D;

        void clipControlEXT(int origin, int depth);
    }

    @IdlName("EXT_color_buffer_float")
    interface ColorBufferFloat2 extends WebGLExtension {}

    @IdlName("EXT_color_buffer_half_float")
    interface ColorBufferHalfFloat extends WebGLExtension {
        int RGBA16F_EXT = 0x881A;
        int RGB16F_EXT = 0x881B;
        int FRAMEBUFFER_ATTACHMENT_COMPONENT_TYPE_EXT = 0x8211;
        int UNSIGNED_NORMALIZED_EXT = 0x8C17;
    }

    @IdlName("EXT_conservative_depth")
    interface ConservativeDepth extends WebGLExtension {}

    @IdlName("EXT_depth_clamp")
    interface DepthClamp extends WebGLExtension {
        int DEPTH_CLAMP_EXT = 0x864F;
    }

    @IdlName("EXT_disjoint_timer_query")
    interface TimerQuery extends WebGLExtension {
        int QUERY_COUNTER_BITS_EXT = 0x8864;
        int CURRENT_QUERY_EXT = 0x8865;
        int QUERY_RESULT_EXT = 0x8866;
        int QUERY_RESULT_AVAILABLE_EXT = 0x8867;
        int TIME_ELAPSED_EXT = 0x88BF;
        int TIMESTAMP_EXT = 0x8E28;
        int GPU_DISJOINT_EXT = 0x8FBB;

        WebGLQuery createQueryEXT();

        void deleteQueryEXT(@Nullable WebGLQuery query);

        boolean isQueryEXT(@Nullable WebGLQuery query);

        void beginQueryEXT(int target, WebGLQuery query);

        void endQueryEXT(int target);

        void queryCounterEXT(WebGLQuery query, int target);

        @IdlName("getQueryEXT")
        Object getQueryValue(int target, int pname);

        @IdlName("getQueryObjectEXT")
        Object getQueryParameter(WebGLQuery query, int pname);
    }

    @IdlName("EXT_disjoint_timer_query_webgl2")
    interface TimerQuery2 extends WebGLExtension {
        int QUERY_COUNTER_BITS_EXT = 0x8864;
        int TIME_ELAPSED_EXT = 0x88BF;
        int TIMESTAMP_EXT = 0x8E28;
        int GPU_DISJOINT_EXT = 0x8FBB;

        void queryCounterEXT(WebGLQuery query, int target);
    }

    @IdlName("EXT_float_blend")
    interface FloatBlend extends WebGLExtension {}

    @IdlName("EXT_frag_depth")
    interface FragDepth extends WebGLExtension {}

    @IdlName("EXT_polygon_offset_clamp")
    interface PolygonOffsetClamp extends WebGLExtension {
        int POLYGON_OFFSET_CLAMP_EXT = 0x8E1B;

        void polygonOffsetClampEXT(float factor, float units, float clamp);
    }

    @IdlName("EXT_render_snorm")
    interface RenderSnorm extends WebGLExtension {}

    @IdlName("EXT_shader_texture_lod")
    interface ShaderTextureLod extends WebGLExtension {}

    @IdlName("EXT_sRGB")
    interface Srgb extends WebGLExtension {
        int SRGB_EXT = 0x8C40;
        int SRGB_ALPHA_EXT = 0x8C42;
        int SRGB8_ALPHA8_EXT = 0x8C43;
        int FRAMEBUFFER_ATTACHMENT_COLOR_ENCODING_EXT = 0x8210;
    }

    @IdlName("EXT_texture_compression_bptc")
    interface Bptc extends WebGLExtension {
        int COMPRESSED_RGBA_BPTC_UNORM_EXT = 0x8E8C;
        int COMPRESSED_SRGB_ALPHA_BPTC_UNORM_EXT = 0x8E8D;
        int COMPRESSED_RGB_BPTC_SIGNED_FLOAT_EXT = 0x8E8E;
        int COMPRESSED_RGB_BPTC_UNSIGNED_FLOAT_EXT = 0x8E8F;
    }

    @IdlName("EXT_texture_compression_rgtc")
    interface Rgtc extends WebGLExtension {
        int COMPRESSED_RED_RGTC1_EXT = 0x8DBB;
        int COMPRESSED_SIGNED_RED_RGTC1_EXT = 0x8DBC;
        int COMPRESSED_RED_GREEN_RGTC2_EXT = 0x8DBD;
        int COMPRESSED_SIGNED_RED_GREEN_RGTC2_EXT = 0x8DBE;
    }

    @IdlName("EXT_texture_filter_anisotropic")
    interface TextureFilterAnisotropic extends WebGLExtension {
        int TEXTURE_MAX_ANISOTROPY_EXT = 0x84FE;
        int MAX_TEXTURE_MAX_ANISOTROPY_EXT = 0x84FF;
    }

    @IdlName("EXT_texture_mirror_clamp_to_edge")
    interface MirrorClampToEdge extends WebGLExtension {
        int MIRROR_CLAMP_TO_EDGE_EXT = 0x8743;
    }

    @IdlName("EXT_texture_norm16")
    interface TextureNorm16 extends WebGLExtension {
        int R16_EXT = 0x822A;
        int RG16_EXT = 0x822C;
        int RGB16_EXT = 0x8054;
        int RGBA16_EXT = 0x805B;
        int R16_SNORM_EXT = 0x8F98;
        int RG16_SNORM_EXT = 0x8F99;
        int RGB16_SNORM_EXT = 0x8F9A;
        int RGBA16_SNORM_EXT = 0x8F9B;
    }

    @IdlName("KHR_parallel_shader_compile")
    interface ParallelShaderCompile extends WebGLExtension {
        int COMPLETION_STATUS_KHR = 0x91B1;
    }

    @IdlName("NV_shader_noperspective_interpolation")
    interface NoPerspective extends WebGLExtension {}

    @IdlName("OES_draw_buffers_indexed")
    interface DrawBuffersIndexed extends WebGLExtension {
        void enableiOES(int target, int index);

        void disableiOES(int target, int index);

        void blendEquationiOES(int buffer, int mode);

        void blendEquationSeparateiOES(int buffer, int modeRGB, int modeAlpha);

        void blendFunciOES(int buffer, int source, int destination);

        void blendFuncSeparateiOES(int buffer, int srcRGB, int dstRGB, int srcAlpha, int dstAlpha);

        void colorMaskiOES(int buffer, boolean red, boolean green, boolean blue, boolean alpha);
    }

    @IdlName("OES_element_index_uint")
    interface ElementIndexUint extends WebGLExtension {}

    @IdlName("OES_fbo_render_mipmap")
    interface FboRenderMipmap extends WebGLExtension {}

    @IdlName("OES_sample_variables")
    interface SampleVariables extends WebGLExtension {}

    @IdlName("OES_shader_multisample_interpolation")
    interface MultisampleInterpolation extends WebGLExtension {
        int MIN_FRAGMENT_INTERPOLATION_OFFSET_OES = 0x8E5B;
        int MAX_FRAGMENT_INTERPOLATION_OFFSET_OES = 0x8E5C;
        int FRAGMENT_INTERPOLATION_OFFSET_BITS_OES = 0x8E5D;
    }

    @IdlName("OES_standard_derivatives")
    interface StandardDerivatives extends WebGLExtension {
        int FRAGMENT_SHADER_DERIVATIVE_HINT_OES = 0x8B8B;
    }

    @IdlName("OES_texture_float")
    interface TextureFloat extends WebGLExtension {}

    @IdlName("OES_texture_float_linear")
    interface TextureFloatLinear extends WebGLExtension {}

    @IdlName("OES_texture_half_float")
    interface TextureHalfFloat extends WebGLExtension {
        int HALF_FLOAT_OES = 0x8D61;
    }

    @IdlName("OES_texture_half_float_linear")
    interface TextureHalfFloatLinear extends WebGLExtension {}

    @IdlName("OES_vertex_array_object")
    interface VertexArrayObject extends WebGLExtension {
        int VERTEX_ARRAY_BINDING_OES = 0x85B5;

        WebGLVertexArrayObject createVertexArrayOES();

        void deleteVertexArrayOES(@Nullable WebGLVertexArrayObject vertexArray);

        boolean isVertexArrayOES(@Nullable WebGLVertexArrayObject vertexArray);

        void bindVertexArrayOES(@Nullable WebGLVertexArrayObject vertexArray);
    }

    @IdlName("OVR_multiview2")
    interface Multiview extends WebGLExtension {
        int FRAMEBUFFER_ATTACHMENT_TEXTURE_NUM_VIEWS_OVR = 0x9630;
        int FRAMEBUFFER_ATTACHMENT_TEXTURE_BASE_VIEW_INDEX_OVR = 0x9632;
        int MAX_VIEWS_OVR = 0x9631;
        int FRAMEBUFFER_INCOMPLETE_VIEW_TARGETS_OVR = 0x9633;

        void framebufferTextureMultiviewOVR(
                int target, int attachment, @Nullable WebGLTexture texture, int level, int baseViewIndex, int numViews);
    }

    @IdlName("WEBGL_blend_func_extended")
    interface BlendFuncExtended extends WebGLExtension {
        int SRC1_COLOR_WEBGL = 0x88F9;
        int SRC1_ALPHA_WEBGL = 0x8589;
        int ONE_MINUS_SRC1_COLOR_WEBGL = 0x88FA;
        int ONE_MINUS_SRC1_ALPHA_WEBGL = 0x88FB;
        int MAX_DUAL_SOURCE_DRAW_BUFFERS_WEBGL = 0x88FC;
    }

    @IdlName("WEBGL_clip_cull_distance")
    interface ClipCullDistance extends WebGLExtension {
        int MAX_CLIP_DISTANCES_WEBGL = 0x0D32;
        int MAX_CULL_DISTANCES_WEBGL = 0x82F9;
        int MAX_COMBINED_CLIP_AND_CULL_DISTANCES_WEBGL = 0x82FA;
        int CLIP_DISTANCE0_WEBGL = 0x3000;
        int CLIP_DISTANCE1_WEBGL = 0x3001;
        int CLIP_DISTANCE2_WEBGL = 0x3002;
        int CLIP_DISTANCE3_WEBGL = 0x3003;
        int CLIP_DISTANCE4_WEBGL = 0x3004;
        int CLIP_DISTANCE5_WEBGL = 0x3005;
        int CLIP_DISTANCE6_WEBGL = 0x3006;
        int CLIP_DISTANCE7_WEBGL = 0x3007;
    }

    @IdlName("WEBGL_color_buffer_float")
    interface ColorBufferFloat extends WebGLExtension {
        int RGBA32F_EXT = 0x8814;
        int FRAMEBUFFER_ATTACHMENT_COMPONENT_TYPE_EXT = 0x8211;
        int UNSIGNED_NORMALIZED_EXT = 0x8C17;
    }

    @IdlName("WEBGL_compressed_texture_astc")
    interface Astc extends WebGLExtension {
        int COMPRESSED_RGBA_ASTC_4x4_KHR = 0x93B0;
        int COMPRESSED_RGBA_ASTC_5x4_KHR = 0x93B1;
        int COMPRESSED_RGBA_ASTC_5x5_KHR = 0x93B2;
        int COMPRESSED_RGBA_ASTC_6x5_KHR = 0x93B3;
        int COMPRESSED_RGBA_ASTC_6x6_KHR = 0x93B4;
        int COMPRESSED_RGBA_ASTC_8x5_KHR = 0x93B5;
        int COMPRESSED_RGBA_ASTC_8x6_KHR = 0x93B6;
        int COMPRESSED_RGBA_ASTC_8x8_KHR = 0x93B7;
        int COMPRESSED_RGBA_ASTC_10x5_KHR = 0x93B8;
        int COMPRESSED_RGBA_ASTC_10x6_KHR = 0x93B9;
        int COMPRESSED_RGBA_ASTC_10x8_KHR = 0x93BA;
        int COMPRESSED_RGBA_ASTC_10x10_KHR = 0x93BB;
        int COMPRESSED_RGBA_ASTC_12x10_KHR = 0x93BC;
        int COMPRESSED_RGBA_ASTC_12x12_KHR = 0x93BD;
        int COMPRESSED_SRGB8_ALPHA8_ASTC_4x4_KHR = 0x93D0;
        int COMPRESSED_SRGB8_ALPHA8_ASTC_5x4_KHR = 0x93D1;
        int COMPRESSED_SRGB8_ALPHA8_ASTC_5x5_KHR = 0x93D2;
        int COMPRESSED_SRGB8_ALPHA8_ASTC_6x5_KHR = 0x93D3;
        int COMPRESSED_SRGB8_ALPHA8_ASTC_6x6_KHR = 0x93D4;
        int COMPRESSED_SRGB8_ALPHA8_ASTC_8x5_KHR = 0x93D5;
        int COMPRESSED_SRGB8_ALPHA8_ASTC_8x6_KHR = 0x93D6;
        int COMPRESSED_SRGB8_ALPHA8_ASTC_8x8_KHR = 0x93D7;
        int COMPRESSED_SRGB8_ALPHA8_ASTC_10x5_KHR = 0x93D8;
        int COMPRESSED_SRGB8_ALPHA8_ASTC_10x6_KHR = 0x93D9;
        int COMPRESSED_SRGB8_ALPHA8_ASTC_10x8_KHR = 0x93DA;
        int COMPRESSED_SRGB8_ALPHA8_ASTC_10x10_KHR = 0x93DB;
        int COMPRESSED_SRGB8_ALPHA8_ASTC_12x10_KHR = 0x93DC;
        int COMPRESSED_SRGB8_ALPHA8_ASTC_12x12_KHR = 0x93DD;

        List<String> getSupportedProfiles();
    }

    @IdlName("WEBGL_compressed_texture_etc")
    interface Etc extends WebGLExtension {
        int COMPRESSED_R11_EAC = 0x9270;
        int COMPRESSED_SIGNED_R11_EAC = 0x9271;
        int COMPRESSED_RG11_EAC = 0x9272;
        int COMPRESSED_SIGNED_RG11_EAC = 0x9273;
        int COMPRESSED_RGB8_ETC2 = 0x9274;
        int COMPRESSED_SRGB8_ETC2 = 0x9275;
        int COMPRESSED_RGB8_PUNCHTHROUGH_ALPHA1_ETC2 = 0x9276;
        int COMPRESSED_SRGB8_PUNCHTHROUGH_ALPHA1_ETC2 = 0x9277;
        int COMPRESSED_RGBA8_ETC2_EAC = 0x9278;
        int COMPRESSED_SRGB8_ALPHA8_ETC2_EAC = 0x9279;
    }

    @IdlName("WEBGL_compressed_texture_etc1")
    interface Etc1 extends WebGLExtension {
        int COMPRESSED_RGB_ETC1_WEBGL = 0x8D64;
    }

    @IdlName("WEBGL_compressed_texture_s3tc")
    interface S3tc extends WebGLExtension {
        int COMPRESSED_RGB_S3TC_DXT1_EXT = 0x83F0;
        int COMPRESSED_RGBA_S3TC_DXT1_EXT = 0x83F1;
        int COMPRESSED_RGBA_S3TC_DXT3_EXT = 0x83F2;
        int COMPRESSED_RGBA_S3TC_DXT5_EXT = 0x83F3;
    }

    @IdlName("WEBGL_compressed_texture_s3tc_srgb")
    interface S3tcSrgb extends WebGLExtension {
        int COMPRESSED_SRGB_S3TC_DXT1_EXT = 0x8C4C;
        int COMPRESSED_SRGB_ALPHA_S3TC_DXT1_EXT = 0x8C4D;
        int COMPRESSED_SRGB_ALPHA_S3TC_DXT3_EXT = 0x8C4E;
        int COMPRESSED_SRGB_ALPHA_S3TC_DXT5_EXT = 0x8C4F;
    }

    @IdlName("WEBGL_debug_renderer_info")
    interface DebugRendererInfo extends WebGLExtension {
        int UNMASKED_VENDOR_WEBGL = 0x9245;
        int UNMASKED_RENDERER_WEBGL = 0x9246;
    }

    @IdlName("WEBGL_debug_shaders")
    interface DebugShaders extends WebGLExtension {
        String getTranslatedShaderSource(WebGLShader shader);
    }

    @IdlName("WEBGL_depth_texture")
    interface DepthTexture extends WebGLExtension {
        int UNSIGNED_INT_24_8_WEBGL = 0x84FA;
    }

    @IdlName("WEBGL_draw_buffers")
    interface DrawBuffers extends WebGLExtension {
        int COLOR_ATTACHMENT0_WEBGL = 0x8CE0;
        int COLOR_ATTACHMENT1_WEBGL = 0x8CE1;
        int COLOR_ATTACHMENT2_WEBGL = 0x8CE2;
        int COLOR_ATTACHMENT3_WEBGL = 0x8CE3;
        int COLOR_ATTACHMENT4_WEBGL = 0x8CE4;
        int COLOR_ATTACHMENT5_WEBGL = 0x8CE5;
        int COLOR_ATTACHMENT6_WEBGL = 0x8CE6;
        int COLOR_ATTACHMENT7_WEBGL = 0x8CE7;
        int COLOR_ATTACHMENT8_WEBGL = 0x8CE8;
        int COLOR_ATTACHMENT9_WEBGL = 0x8CE9;
        int COLOR_ATTACHMENT10_WEBGL = 0x8CEA;
        int COLOR_ATTACHMENT11_WEBGL = 0x8CEB;
        int COLOR_ATTACHMENT12_WEBGL = 0x8CEC;
        int COLOR_ATTACHMENT13_WEBGL = 0x8CED;
        int COLOR_ATTACHMENT14_WEBGL = 0x8CEE;
        int COLOR_ATTACHMENT15_WEBGL = 0x8CEF;
        int DRAW_BUFFER0_WEBGL = 0x8825;
        int DRAW_BUFFER1_WEBGL = 0x8826;
        int DRAW_BUFFER2_WEBGL = 0x8827;
        int DRAW_BUFFER3_WEBGL = 0x8828;
        int DRAW_BUFFER4_WEBGL = 0x8829;
        int DRAW_BUFFER5_WEBGL = 0x882A;
        int DRAW_BUFFER6_WEBGL = 0x882B;
        int DRAW_BUFFER7_WEBGL = 0x882C;
        int DRAW_BUFFER8_WEBGL = 0x882D;
        int DRAW_BUFFER9_WEBGL = 0x882E;
        int DRAW_BUFFER10_WEBGL = 0x882F;
        int DRAW_BUFFER11_WEBGL = 0x8830;
        int DRAW_BUFFER12_WEBGL = 0x8831;
        int DRAW_BUFFER13_WEBGL = 0x8832;
        int DRAW_BUFFER14_WEBGL = 0x8833;
        int DRAW_BUFFER15_WEBGL = 0x8834;
        int MAX_COLOR_ATTACHMENTS_WEBGL = 0x8CDF;
        int MAX_DRAW_BUFFERS_WEBGL = 0x8824;

        void drawBuffersWEBGL(int[] buffers);
    }

    @IdlName("WEBGL_lose_context")
    interface LoseContext extends WebGLExtension {
        void loseContext();

        void restoreContext();
    }

    @IdlName("WEBGL_multi_draw")
    interface MultiDraw extends WebGLExtension {
        void multiDrawArraysWEBGL(
                int mode, Int32List firsts, long firstsOffset, Int32List counts, long countsOffset, int drawCount);

        void multiDrawElementsWEBGL(
                int mode,
                Int32List counts,
                long countsOffset,
                int type,
                Int32List offsets,
                long offsetsOffset,
                int drawCount);

        void multiDrawArraysInstancedWEBGL(
                int mode,
                Int32List firsts,
                long firstsOffset,
                Int32List counts,
                long countsOffset,
                Int32List instanceCounts,
                long instanceCountsOffset,
                int drawCount);

        void multiDrawElementsInstancedWEBGL(
                int mode,
                Int32List counts,
                long countsOffset,
                int type,
                Int32List offsets,
                long offsetsOffset,
                Int32List instanceCounts,
                long instanceCountsOffset,
                int drawCount);
    }

    @IdlName("WEBGL_polygon_mode")
    interface PolygonMode extends WebGLExtension {
        int POLYGON_MODE_WEBGL = 0x0B40;
        int POLYGON_OFFSET_LINE_WEBGL = 0x2A02;
        int LINE_WEBGL = 0x1B01;
        int FILL_WEBGL = 0x1B02;

        void polygonModeWEBGL(int face, int mode);
    }

    @IdlName("WEBGL_provoking_vertex")
    interface ProvokingVertex extends WebGLExtension {
        int FIRST_VERTEX_CONVENTION_WEBGL = 0x8E4D;
        int LAST_VERTEX_CONVENTION_WEBGL = 0x8E4E;
        int PROVOKING_VERTEX_WEBGL = 0x8E4F;

        void provokingVertexWEBGL(int mode);
    }

    @IdlName("WEBGL_stencil_texturing")
    interface StencilTexturing extends WebGLExtension {
        int DEPTH_STENCIL_TEXTURE_MODE_WEBGL = 0x90EA;
        int STENCIL_INDEX_WEBGL = 0x1901;
    }
}
