package dev.softgl.debug;

import dev.softgl.glsl.CompiledShader;
import dev.softgl.glsl.LinkOptions;
import dev.softgl.glsl.LinkedProgram;
import dev.softgl.glsl.probe.CheckedCode;
import dev.softgl.glsl.probe.TracedCode;
import dev.softgl.glsl.text.CompileError;
import java.util.HashMap;
import java.util.Map;

/** A program of the page's, and its variants, which are made when they are first needed. */
final class WatchedProgram {
    /** By sampler slot: why its texture was last incomplete. */
    final Map<Integer, String> incomplete = new HashMap<>();

    private final CompiledShader vertex;
    private final CompiledShader fragment;
    private final LinkOptions options;
    private final LinkedProgram linked;
    /** Without and with every line. */
    private final TracedCode[] traced = new TracedCode[2];

    WatchedProgram(CompiledShader vertex, CompiledShader fragment, LinkOptions options, LinkedProgram linked) {
        this.vertex = vertex;
        this.fragment = fragment;
        this.options = options;
        this.linked = linked;
    }

    int samplers() {
        return linked.reflection().samplers().size();
    }

    /** Throws a {@code CompileError} for a shader that is too near the compiler's limits. */
    CheckedCode checked() {
        return new CheckedCode(vertex.listing(), fragment.listing(), options, linked);
    }

    /** Null for a shader that is too near the compiler's limits. */
    TracedCode traced(boolean everyLine) {
        int which = everyLine ? 1 : 0;
        try {
            if (traced[which] == null) {
                traced[which] = new TracedCode(vertex.listing(), fragment.listing(), options, everyLine);
            }
            return traced[which];
        } catch (CompileError tooLarge) {
            return everyLine ? traced(false) : null;
        }
    }
}
