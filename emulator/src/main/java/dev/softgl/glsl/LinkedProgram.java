package dev.softgl.glsl;

/**
 * The outcome of linking.
 *
 * @param reflection null if linking failed
 * @param code for {@code CommandWriter.createProgram}; null if linking failed
 */
public record LinkedProgram(String log, Reflection reflection, int[] code) {
    /** Never throws. A shader that is null or did not compile gives a failure with a log. */
    public static LinkedProgram link(CompiledShader vertex, CompiledShader fragment, LinkOptions options) {
        return new LinkedProgram("The linker is not in place yet.\n", null, null);
    }

    public boolean succeeded() {
        return code != null;
    }
}
