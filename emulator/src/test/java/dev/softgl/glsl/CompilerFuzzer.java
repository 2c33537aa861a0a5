package dev.softgl.glsl;

import dev.softgl.shader.ProgramCode;
import java.nio.charset.StandardCharsets;

/** A target for Jazzer. No text may make compiling or linking throw, and a failure must have a log. */
public final class CompilerFuzzer {
    private static final int ALL_EXTENSIONS = (1 << Extension.values().length) - 1;

    private CompilerFuzzer() {}

    /** The text is a vertex shader, a zero byte and a fragment shader; without a zero it is tried as both. */
    public static void fuzzerTestOneInput(byte[] input) {
        String[] texts = new String(input, StandardCharsets.UTF_8).split("\0", 2);
        String version = texts[0].startsWith(Shaders.ES3) ? Shaders.ES3 : "";
        CompiledShader vertex = compile(texts[0], ShaderStage.VERTEX, version);
        CompiledShader fragment = compile(texts[texts.length - 1], ShaderStage.FRAGMENT, version);
        LinkedProgram program = LinkedProgram.link(vertex, fragment, Shaders.PLAIN);
        if (program.succeeded()) {
            ProgramCode.fromWords(program.code());
        } else {
            requireLog(program.log());
        }
    }

    /** A shader that fails gives way to an empty one, so that the other stage still gets lowered. */
    private static CompiledShader compile(String text, ShaderStage stage, String version) {
        Environment environment = new Environment(version.isEmpty() ? 1 : 2, ALL_EXTENSIONS);
        CompiledShader shader = CompiledShader.compile(text, stage, environment);
        if (shader.succeeded()) {
            return shader;
        }
        requireLog(shader.log());
        return CompiledShader.compile(version + "void main() {}", stage, environment);
    }

    private static void requireLog(String log) {
        if (!log.contains("ERROR: ")) {
            throw new AssertionError("a failure without a reason: " + log);
        }
    }
}
