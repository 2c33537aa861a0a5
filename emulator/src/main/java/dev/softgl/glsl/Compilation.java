package dev.softgl.glsl;

import dev.softgl.glsl.text.Log;
import dev.softgl.glsl.text.Preprocessor;

/** A shader's text and what it is compiled for. The work waits until its outcome is asked for, and may be done elsewhere. */
public final class Compilation {
    /** Two such shaders take about an eighth of a second. */
    private static final int LONG_SOURCE = 1 << 18;

    final String source;
    final ShaderStage stage;
    final Environment environment;

    private CompiledShader compiled;
    /** Null until the outcome is known. */
    private String log;

    private boolean succeeded;

    public Compilation(String source, ShaderStage stage, Environment environment) {
        this.source = source;
        this.stage = stage;
        this.environment = environment;
    }

    /** Whether it would stall a page for long enough that the page had better draw some frames without it. */
    public boolean isLong() {
        return source.length() >= LONG_SOURCE;
    }

    public CompiledShader compiled() {
        if (compiled == null) {
            compiled = CompiledShader.compile(source, stage, environment);
            learn(compiled.succeeded(), compiled.log());
        }
        return compiled;
    }

    public boolean succeeded() {
        return log == null ? compiled().succeeded() : succeeded;
    }

    public String log() {
        return log == null ? compiled().log() : log;
    }

    /** The text that the parser reads; empty unless the shader compiles. */
    public String preprocessed() {
        return succeeded()
                ? Preprocessor.run(source, stage, environment, new Log()).toSource()
                : "";
    }

    void learn(boolean success, String text) {
        succeeded = success;
        log = text;
    }
}
