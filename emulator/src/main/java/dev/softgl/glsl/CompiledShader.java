package dev.softgl.glsl;

import dev.softgl.glsl.check.CallGraph;
import dev.softgl.glsl.check.CheckContext;
import dev.softgl.glsl.check.ResourceLimits;
import dev.softgl.glsl.parse.Parser;
import dev.softgl.glsl.text.CompileError;
import dev.softgl.glsl.text.Log;
import dev.softgl.glsl.text.Preprocessed;
import dev.softgl.glsl.text.Preprocessor;
import dev.softgl.glsl.tree.TranslationUnit;

/** The outcome of compiling. It never changes, and any number of programs may be linked from it. */
public final class CompiledShader {
    private final ShaderStage stage;
    private final String log;
    private final TranslationUnit unit;

    private CompiledShader(ShaderStage stage, String log, TranslationUnit unit) {
        this.stage = stage;
        this.log = log;
        this.unit = unit;
    }

    /** Takes the text as {@code shaderSource} got it, and never throws. */
    public static CompiledShader compile(String source, ShaderStage stage, Environment environment) {
        Log log = new Log();
        try {
            Preprocessed text = Preprocessor.run(source, stage, environment, log);
            TranslationUnit unit = new TranslationUnit(stage, text);
            Parser.parse(text, new CheckContext(unit, environment, log));
            if (log.errors() == 0) {
                CallGraph.check(unit);
                ResourceLimits.check(unit);
                return new CompiledShader(stage, log.text(), unit);
            }
        } catch (CompileError error) {
            log.end(error);
        }
        return new CompiledShader(stage, log.text(), null);
    }

    /** The text that the parser reads of a source which compiles. */
    public static String preprocessed(String source, ShaderStage stage, Environment environment) {
        return Preprocessor.run(source, stage, environment, new Log()).toSource();
    }

    public ShaderStage stage() {
        return stage;
    }

    public boolean succeeded() {
        return unit != null;
    }

    /** Lines of the form {@code ERROR: 0:LINE: 'token' : reason}, and warnings likewise. */
    public String log() {
        return log;
    }

    TranslationUnit unit() {
        return unit;
    }
}
