package dev.softgl.webgl.internal;

import static dev.softgl.webgl.api.WebGL2Constants.*;
import static dev.softgl.webgl.internal.Rejection.checkEnum;
import static dev.softgl.webgl.internal.Rejection.invalidEnum;

import dev.softgl.glsl.CompiledShader;
import dev.softgl.glsl.Stage;
import dev.softgl.webgl.api.WebGLShaderPrecisionFormat;

/** The calls on shader objects. */
final class Shaders {
    private final Gl gl;

    Shaders(Gl gl) {
        this.gl = gl;
    }

    Shader createShader(int type) {
        checkType(type);
        return new Shader(gl, type);
    }

    void deleteShader(Shader shader) {
        if (Lifetime.isDeletable(gl, shader)) {
            shader.lifetime().delete();
        }
    }

    boolean isShader(Shader shader) {
        return shader != null
                && shader.lifetime().owner == gl
                && !shader.lifetime().isDestroyed();
    }

    void shaderSource(Shader shader, String source) {
        checked(shader).source = source;
    }

    void compileShader(Shader shader) {
        checked(shader).compiled = CompiledShader.compile(shader.source, shader.stage, gl.extensions.environment());
    }

    String getShaderSource(Shader shader) {
        return checked(shader).source;
    }

    String getShaderInfoLog(Shader shader) {
        return checked(shader).compiled == null ? "" : shader.compiled.log();
    }

    Object getShaderParameter(Shader shader, int name) {
        checked(shader);
        return switch (name) {
            case SHADER_TYPE -> shader.stage == Stage.VERTEX ? VERTEX_SHADER : FRAGMENT_SHADER;
            case DELETE_STATUS -> shader.lifetime().deleted;
            case COMPILE_STATUS -> shader.compiled != null && shader.compiled.succeeded();
            default -> throw Values.unknownName();
        };
    }

    /** Every precision is carried out as highp. */
    WebGLShaderPrecisionFormat getShaderPrecisionFormat(int type, int precision) {
        checkType(type);
        return switch (precision) {
            case LOW_FLOAT, MEDIUM_FLOAT, HIGH_FLOAT -> new WebGLShaderPrecisionFormat(127, 127, 23);
            case LOW_INT, MEDIUM_INT, HIGH_INT -> new WebGLShaderPrecisionFormat(31, 30, 0);
            default -> throw invalidEnum("invalid precision");
        };
    }

    private Shader checked(Shader shader) {
        shader.lifetime().checkNotDestroyed(gl);
        return shader;
    }

    private static void checkType(int type) {
        checkEnum(type == VERTEX_SHADER || type == FRAGMENT_SHADER, "invalid shader type");
    }
}
