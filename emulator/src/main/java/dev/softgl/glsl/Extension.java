package dev.softgl.glsl;

/** An extension of the language. A shader can ask for it once the context has enabled it. */
public enum Extension {
    STANDARD_DERIVATIVES("GL_OES_standard_derivatives"),
    FRAG_DEPTH("GL_EXT_frag_depth"),
    SHADER_TEXTURE_LOD("GL_EXT_shader_texture_lod"),
    DRAW_BUFFERS("GL_EXT_draw_buffers"),
    MULTI_DRAW("GL_ANGLE_multi_draw");

    private final String glslName;

    Extension(String glslName) {
        this.glslName = glslName;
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
