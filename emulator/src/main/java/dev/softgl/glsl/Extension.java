package dev.softgl.glsl;

/** An extension of the language. A shader can ask for it once the context has enabled it. */
public enum Extension {
    STANDARD_DERIVATIVES("GL_OES_standard_derivatives", 100, 100),
    FRAG_DEPTH("GL_EXT_frag_depth", 100, 100),
    SHADER_TEXTURE_LOD("GL_EXT_shader_texture_lod", 100, 100),
    DRAW_BUFFERS("GL_EXT_draw_buffers", 100, 100),
    MULTI_DRAW("GL_ANGLE_multi_draw", 100, 300),
    BLEND_FUNC_EXTENDED("GL_EXT_blend_func_extended", 100, 300),
    CLIP_CULL_DISTANCE("GL_ANGLE_clip_cull_distance", 300, 300),
    CONSERVATIVE_DEPTH("GL_EXT_conservative_depth", 300, 300),
    MULTISAMPLE_INTERPOLATION("GL_OES_shader_multisample_interpolation", 300, 300),
    MULTIVIEW("GL_OVR_multiview2", 300, 300),
    NOPERSPECTIVE("GL_NV_shader_noperspective_interpolation", 300, 300),
    SAMPLE_VARIABLES("GL_OES_sample_variables", 300, 300);

    private final String glslName;
    private final int firstVersion;
    private final int lastVersion;

    Extension(String glslName, int firstVersion, int lastVersion) {
        this.glslName = glslName;
        this.firstVersion = firstVersion;
        this.lastVersion = lastVersion;
    }

    public boolean existsIn(int version) {
        return version >= firstVersion && version <= lastVersion;
    }

    /** The name in {@code #extension}, and of the macro. */
    public String glslName() {
        return glslName;
    }

    /** Its bit in {@link Environment#extensions}. */
    public int bit() {
        return 1 << ordinal();
    }
}
