package dev.softgl.webgl.internal;

import dev.softgl.command.Limits;
import dev.softgl.command.Topology;
import dev.softgl.webgl.api.WebGLTransformFeedback;

/** A transform feedback object: its buffers, and how far they are filled. */
final class TransformFeedback extends WebGLTransformFeedback implements GlObject {
    final BufferRange[] ranges = BufferRange.array(Limits.CAPTURE_BUFFERS);
    boolean active;
    boolean paused;
    /** These three hold while it is active. */
    Topology topology;

    Program program;
    long vertices;

    private final Lifetime lifetime;

    TransformFeedback(Gl owner) {
        lifetime = new Lifetime(owner, this);
    }

    @Override
    public Lifetime lifetime() {
        return lifetime;
    }

    @Override
    public void destroy() {
        end();
        for (BufferRange range : ranges) {
            range.set(null, 0, 0);
        }
    }

    boolean isCapturing() {
        return active && !paused;
    }

    boolean holds(Buffer buffer) {
        return BufferRange.anyHolds(ranges, buffer);
    }

    void begin(Topology mode, Program source) {
        active = true;
        topology = mode;
        vertices = 0;
        program = Lifetime.swap(null, source);
        program.capturing++;
    }

    void end() {
        if (active) {
            active = false;
            paused = false;
            program.capturing--;
            program = Lifetime.swap(program, null);
        }
    }
}
