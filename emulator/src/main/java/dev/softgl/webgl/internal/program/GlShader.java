package dev.softgl.webgl.internal.program;

import static dev.softgl.webgl.api.WebGL2Constants.*;

import dev.softgl.glsl.Compilation;
import dev.softgl.glsl.ShaderStage;
import dev.softgl.webgl.api.WebGLShader;
import dev.softgl.webgl.internal.core.Core;
import dev.softgl.webgl.internal.core.GlObject;
import dev.softgl.webgl.internal.core.Lifetime;

/** A shader object. */
public final class GlShader extends WebGLShader implements GlObject {
    final ShaderStage stage;
    String source = "";
    /** Null until it is compiled. */
    Compilation compilation;

    private final Lifetime lifetime;

    public GlShader(Core owner, int type) {
        lifetime = new Lifetime(owner, this);
        stage = type == VERTEX_SHADER ? ShaderStage.VERTEX : ShaderStage.FRAGMENT;
    }

    @Override
    public Lifetime lifetime() {
        return lifetime;
    }

    @Override
    public void destroy() {
        source = "";
        compilation = null;
    }
}
