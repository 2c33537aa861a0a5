package dev.softgl.webgl.internal.program;

import static dev.softgl.webgl.api.WebGL2Constants.*;

import dev.softgl.webgl.api.WebGLProgram;
import dev.softgl.webgl.internal.buffer.GlTransformFeedback;
import dev.softgl.webgl.internal.core.Core;
import dev.softgl.webgl.internal.core.GlObject;
import dev.softgl.webgl.internal.core.Lifetime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A program object: what the next link will use, and the result of the last. */
public final class GlProgram extends WebGLProgram implements GlObject, GlTransformFeedback.Source {
    /** By the ordinal of their stage. */
    final GlShader[] shaders = new GlShader[2];

    final Map<String, Integer> attributeLocations = new HashMap<>();
    List<String> captures = new ArrayList<>();
    int captureMode = INTERLEAVED_ATTRIBS;
    /** Null unless the last link succeeded. */
    Executable executable;

    /** Null unless the last link has yet to be looked at. */
    PendingLink pending;

    String log = "";
    boolean validated;
    /** How many active transform feedback objects capture from it. */
    int capturing;

    private final Lifetime lifetime;

    public GlProgram(Core owner) {
        lifetime = new Lifetime(owner, this);
    }

    @Override
    public Lifetime lifetime() {
        return lifetime;
    }

    @Override
    public void destroy() {
        for (int i = 0; i < shaders.length; i++) {
            shaders[i] = Lifetime.swap(shaders[i], null);
        }
        pending = null;
        dropExecutable();
    }

    @Override
    public void countCapturing(int change) {
        capturing += change;
    }

    void dropExecutable() {
        if (executable != null) {
            executable.destroy();
            executable = null;
        }
    }
}
