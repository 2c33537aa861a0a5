package dev.softgl.webgl;

import dev.softgl.command.Image;
import dev.softgl.glsl.CompiledShader;
import dev.softgl.glsl.LinkOptions;
import dev.softgl.glsl.LinkedProgram;

/**
 * Hears from the front what the commands do not say, in a context with checks. Whenever it is told anything, every
 * command before has been submitted.
 */
public interface Monitor {
    /** The next command makes this program in the renderer. */
    void programComes(CompiledShader vertex, CompiledShader fragment, LinkOptions options, LinkedProgram linked);

    /** Why a sampler of the program in use has an incomplete texture. */
    void textureIsIncomplete(int program, int slot, String reason);

    /** The next command is a draw, clear or blit that the page has asked for. */
    void pageWrites();

    /** The drawing buffer has new images. Those that it lacks are {@link Image#NONE}. */
    void drawingBufferIs(Image color, Image depth, Image stencil);
}
