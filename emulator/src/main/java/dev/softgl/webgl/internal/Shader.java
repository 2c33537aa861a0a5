package dev.softgl.webgl.internal;

import static dev.softgl.webgl.api.WebGL2Constants.*;

import dev.softgl.glsl.CompiledShader;
import dev.softgl.glsl.Stage;
import dev.softgl.webgl.api.WebGLShader;

/** A shader object. */
final class Shader extends WebGLShader implements GlObject {
    final Stage stage;
    String source = "";
    /** Null until it is compiled. */
    CompiledShader compiled;

    private final Lifetime lifetime;

    Shader(Gl owner, int type) {
        lifetime = new Lifetime(owner, this);
        stage = type == VERTEX_SHADER ? Stage.VERTEX : Stage.FRAGMENT;
    }

    @Override
    public Lifetime lifetime() {
        return lifetime;
    }

    @Override
    public void destroy() {
        source = "";
        compiled = null;
    }
}
