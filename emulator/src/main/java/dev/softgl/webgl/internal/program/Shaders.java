package dev.softgl.webgl.internal.program;

import static dev.softgl.webgl.api.WebGL2Constants.*;
import static dev.softgl.webgl.api.WebGLExtension.ParallelShaderCompile.COMPLETION_STATUS_KHR;
import static dev.softgl.webgl.internal.core.Rejection.checkEnum;
import static dev.softgl.webgl.internal.core.Rejection.invalidEnum;

import dev.softgl.glsl.Compilation;
import dev.softgl.glsl.ShaderStage;
import dev.softgl.webgl.api.WebGLShaderPrecisionFormat;
import dev.softgl.webgl.internal.core.Core;
import dev.softgl.webgl.internal.core.Entry;
import dev.softgl.webgl.internal.core.Feature;
import dev.softgl.webgl.internal.core.Lifetime;
import dev.softgl.webgl.internal.core.ParameterValues;

/** The calls on shader objects. */
public final class Shaders {
    private final Core core;

    public Shaders(Core core) {
        this.core = core;
    }

    @Entry
    public GlShader createShader(int type) {
        checkType(type);
        return new GlShader(core, type);
    }

    @Entry
    public void deleteShader(GlShader shader) {
        if (Lifetime.isDeletable(core, shader)) {
            shader.lifetime().delete();
        }
    }

    @Entry
    public boolean isShader(GlShader shader) {
        return shader != null
                && shader.lifetime().owner == core
                && !shader.lifetime().isDestroyed();
    }

    @Entry
    public void shaderSource(GlShader shader, String source) {
        checked(shader).source = source;
    }

    @Entry
    public void compileShader(GlShader shader) {
        checked(shader).compilation = new Compilation(shader.source, shader.stage, core.environment());
        if (core.backgroundCompiler() == null || !shader.compilation.isLong()) {
            shader.compilation.compiled();
        }
    }

    /** A shader is translated only with its program and a draw's state, so this gives its text after preprocessing. */
    @Entry
    public String getTranslatedShaderSource(GlShader shader) {
        return checked(shader).compilation == null ? "" : shader.compilation.preprocessed();
    }

    @Entry
    public String getShaderSource(GlShader shader) {
        return checked(shader).source;
    }

    @Entry
    public String getShaderInfoLog(GlShader shader) {
        return checked(shader).compilation == null ? "" : shader.compilation.log();
    }

    @Entry
    public Object getShaderParameter(GlShader shader, int name) {
        checked(shader);
        return switch (name) {
            case SHADER_TYPE -> shader.stage == ShaderStage.VERTEX ? VERTEX_SHADER : FRAGMENT_SHADER;
            case DELETE_STATUS -> shader.lifetime().deleted;
            case COMPILE_STATUS -> shader.compilation != null && shader.compilation.succeeded();
            // Only whole programs are compiled in the background, so there is nothing to wait for.
            case COMPLETION_STATUS_KHR -> ParameterValues.when(core.has(Feature.PARALLEL_COMPILE), true);
            default -> throw ParameterValues.unknownName();
        };
    }

    @Entry
    public WebGLShaderPrecisionFormat getShaderPrecisionFormat(int type, int precision) {
        checkType(type);
        boolean narrow = core.mobilePrecision && precision != HIGH_FLOAT && precision != HIGH_INT;
        return switch (precision) {
            case LOW_FLOAT, MEDIUM_FLOAT, HIGH_FLOAT ->
                narrow ? new WebGLShaderPrecisionFormat(15, 15, 10) : new WebGLShaderPrecisionFormat(127, 127, 23);
            case LOW_INT, MEDIUM_INT, HIGH_INT ->
                narrow ? new WebGLShaderPrecisionFormat(15, 14, 0) : new WebGLShaderPrecisionFormat(31, 30, 0);
            default -> throw invalidEnum("invalid precision");
        };
    }

    private GlShader checked(GlShader shader) {
        shader.lifetime().checkNotDestroyed(core);
        return shader;
    }

    private static void checkType(int type) {
        checkEnum(type == VERTEX_SHADER || type == FRAGMENT_SHADER, "invalid shader type");
    }
}
