package dev.softgl.glsl;

import dev.softgl.glsl.link.Linker;
import dev.softgl.glsl.lower.Probe;
import dev.softgl.glsl.text.CompileError;
import java.util.List;

/**
 * The outcome of linking.
 *
 * @param reflection null if linking failed
 * @param code for {@code CommandWriter.createProgram}; null if linking failed
 * @param varyings for each slot of the code, which component of the active varyings it has
 */
public record LinkedProgram(String log, Reflection reflection, int[] code, List<Integer> varyings) {
    /** Never throws. A shader that is null or did not compile gives a failure with a log. */
    public static LinkedProgram link(CompiledShader vertex, CompiledShader fragment, LinkOptions options) {
        return link(vertex, fragment, options, true);
    }

    /** Without {@code optimizing} the code is slower, and must give the same bits. */
    static LinkedProgram link(CompiledShader vertex, CompiledShader fragment, LinkOptions options, boolean optimizing) {
        try {
            requireCompiled(vertex, ShaderStage.VERTEX);
            requireCompiled(fragment, ShaderStage.FRAGMENT);
            Linker.Linked linked =
                    Linker.link(vertex.unit(), fragment.unit(), options, optimizing, Probe.NONE, Probe.NONE);
            return new LinkedProgram("", linked.reflection(), linked.code(), linked.varyings());
        } catch (CompileError error) {
            return new LinkedProgram(error.getMessage(), null, null, null);
        }
    }

    public boolean succeeded() {
        return code != null;
    }

    private static void requireCompiled(CompiledShader shader, ShaderStage stage) {
        if (shader == null || shader.stage() != stage || !shader.succeeded()) {
            String name = stage == ShaderStage.VERTEX ? "vertex" : "fragment";
            throw new CompileError("the program needs a " + name + " shader that has compiled");
        }
    }
}
