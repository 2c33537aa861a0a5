package dev.softgl.glsl;

import dev.softgl.glsl.check.CallGraph;
import dev.softgl.glsl.check.CheckContext;
import dev.softgl.glsl.check.ResourceLimits;
import dev.softgl.glsl.parse.Parser;
import dev.softgl.glsl.probe.Listing;
import dev.softgl.glsl.text.CompileError;
import dev.softgl.glsl.text.Log;
import dev.softgl.glsl.text.Preprocessed;
import dev.softgl.glsl.text.Preprocessor;
import dev.softgl.glsl.tree.TranslationUnit;
import java.util.HashMap;
import java.util.Map;

/** The outcome of compiling. It never changes, and any number of programs may be linked from it. */
public final class CompiledShader {
    private final ShaderStage stage;
    private final String log;
    private final TranslationUnit unit;
    private final String source;
    private final Environment environment;

    private CompiledShader(
            ShaderStage stage, String log, TranslationUnit unit, String source, Environment environment) {
        this.stage = stage;
        this.log = log;
        this.unit = unit;
        this.source = source;
        this.environment = environment;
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
                return new CompiledShader(stage, log.text(), unit, source, environment);
            }
        } catch (CompileError error) {
            log.end(error);
        }
        return new CompiledShader(stage, log.text(), null, source, environment);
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

    /** For debugging a shader that has compiled. */
    public Listing listing() {
        Map<Integer, Integer> renumbered = new HashMap<>();
        Preprocessed text = Preprocessor.keepingLines(source, stage, environment, renumbered);
        if (renumbered.isEmpty()) {
            return new Listing(source, unit, renumbered);
        }
        TranslationUnit again = new TranslationUnit(stage, text);
        Log errors = new Log();
        Parser.parse(text, new CheckContext(again, environment, errors));
        if (errors.errors() > 0) {
            throw new CompileError("the shader depends on what #line makes of __LINE__");
        }
        CallGraph.check(again);
        return new Listing(source, again, renumbered);
    }

    TranslationUnit unit() {
        return unit;
    }
}
