package dev.softgl.webgl.internal.program;

import dev.softgl.glsl.GlType;
import dev.softgl.glsl.Reflection;
import dev.softgl.webgl.api.WebGLUniformLocation;

/** An element of a uniform of the default block, or of a sampler. */
public final class UniformLocation extends WebGLUniformLocation {
    private final Object link;
    final GlType type;
    final boolean array;
    /** The first word, or for a sampler the slot. */
    final int offset;
    /** The components from here to the end of the uniform. */
    final int room;

    UniformLocation(Executable executable, Reflection.Uniform uniform, int element) {
        link = executable.identity;
        type = uniform.type();
        array = uniform.array();
        offset = uniform.offset() + element * type.components();
        room = (uniform.size() - element) * type.components();
    }

    boolean isFrom(Executable executable) {
        return executable != null && executable.identity == link;
    }
}
