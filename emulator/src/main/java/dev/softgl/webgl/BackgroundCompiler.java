package dev.softgl.webgl;

import java.util.function.Consumer;

/** Compiles and links on another thread, for KHR_parallel_shader_compile. */
public interface BackgroundCompiler {
    /** Has {@link dev.softgl.glsl.Build#answer} run there. Its result comes in a later task, or null if there is none. */
    void start(int[] request, Consumer<int[]> done);
}
