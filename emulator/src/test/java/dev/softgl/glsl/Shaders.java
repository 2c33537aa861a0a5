package dev.softgl.glsl;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;

/** Compiles and links for the tests. */
final class Shaders {
    static final Environment WEBGL_1 = new Environment(1, 0);
    static final Environment WEBGL_2 = new Environment(2, 0);
    static final String ES3 = "#version 300 es\n";
    static final LinkOptions PLAIN = new LinkOptions(Map.of(), List.of(), false, false);
    static final LinkOptions MOBILE = new LinkOptions(Map.of(), List.of(), false, true);

    private Shaders() {}

    static CompiledShader compile(ShaderStage stage, String source) {
        return CompiledShader.compile(source, stage, source.startsWith(ES3) ? WEBGL_2 : WEBGL_1);
    }

    static CompiledShader accept(ShaderStage stage, String source) {
        CompiledShader shader = compile(stage, source);
        assertTrue(shader.succeeded(), shader.log());
        return shader;
    }

    static void assertRejected(CompiledShader shader, String reason) {
        assertFalse(shader.succeeded(), "compiled");
        assertTrue(shader.log().contains(reason), shader.log());
    }

    static LinkedProgram tryLink(String vertex, String fragment, LinkOptions options) {
        return LinkedProgram.link(accept(ShaderStage.VERTEX, vertex), accept(ShaderStage.FRAGMENT, fragment), options);
    }

    static LinkedProgram link(String vertex, String fragment, LinkOptions options) {
        LinkedProgram program = tryLink(vertex, fragment, options);
        assertTrue(program.succeeded(), program.log());
        return program;
    }
}
