package dev.softgl.webgl.internal.buffer;

import dev.softgl.command.Limits;
import dev.softgl.command.Topology;
import dev.softgl.webgl.api.WebGLTransformFeedback;
import dev.softgl.webgl.internal.core.Core;
import dev.softgl.webgl.internal.core.GlObject;
import dev.softgl.webgl.internal.core.Lifetime;

/** A transform feedback object: its buffers, and how far they are filled. */
public final class GlTransformFeedback extends WebGLTransformFeedback implements GlObject {
    public final BufferRange[] ranges = BufferRange.array(Limits.CAPTURE_BUFFERS);
    public boolean active;
    public boolean paused;
    /** These three hold while it is active. */
    public Topology topology;

    public Source program;
    public long vertices;

    private final Lifetime lifetime;

    /** A program, which cannot be linked again while anything captures from it. */
    public interface Source extends GlObject {
        void countCapturing(int change);
    }

    public GlTransformFeedback(Core owner) {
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

    public boolean isCapturing() {
        return active && !paused;
    }

    public boolean holds(GlBuffer buffer) {
        return BufferRange.anyHolds(ranges, buffer);
    }

    public void begin(Topology mode, Source source) {
        active = true;
        topology = mode;
        vertices = 0;
        program = Lifetime.swap(null, source);
        program.countCapturing(1);
    }

    void end() {
        if (active) {
            active = false;
            paused = false;
            program.countCapturing(-1);
            program = Lifetime.swap(program, null);
        }
    }
}
