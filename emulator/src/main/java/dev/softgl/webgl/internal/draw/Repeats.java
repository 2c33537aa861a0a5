package dev.softgl.webgl.internal.draw;

import static dev.softgl.webgl.internal.core.Rejection.checkOperation;

import dev.softgl.command.Limits;
import dev.softgl.glsl.Reflection;
import dev.softgl.webgl.internal.buffer.TransformFeedbacks;
import dev.softgl.webgl.internal.core.Changes;
import dev.softgl.webgl.internal.core.Core;
import dev.softgl.webgl.internal.framebuffer.Framebuffers;
import dev.softgl.webgl.internal.program.Executable;

/**
 * Has a draw made again for each view of OVR_multiview2, or for each sample if its fragment shader runs for each. No
 * framebuffer has both. The renderer sees only ordinary draws, to one layer or under a sample mask.
 */
public final class Repeats {
    static final int ALL_SAMPLES = (1 << Limits.SAMPLES) - 1;

    private final Changes changes;
    private final Framebuffers framebuffers;
    private final TransformFeedbacks transformFeedbacks;
    private final OutputFeed outputs;
    private Executable executable;
    private int views = 1;
    private int count = 1;
    private int current;

    public Repeats(Core core, Framebuffers framebuffers, TransformFeedbacks transformFeedbacks, OutputFeed outputs) {
        changes = core.changes;
        this.framebuffers = framebuffers;
        this.transformFeedbacks = transformFeedbacks;
        this.outputs = outputs;
    }

    /** For a program, and the draw framebuffer, which is complete. */
    void plan(Executable program) {
        Reflection.Repeats wanted = program.reflection.repeats();
        checkOperation(
                Math.max(wanted.views(), 1) == framebuffers.draw.views(),
                "the program and the framebuffer differ in their number of views");
        boolean perSample = wanted.sampleWord() >= 0 && framebuffers.draw.isMultisampled();
        int samples = perSample ? 1 : ALL_SAMPLES;
        if (samples != outputs.samples) {
            outputs.samples = samples;
            changes.rasterChanged();
        }
        executable = program;
        views = framebuffers.draw.views();
        count = perSample ? Limits.SAMPLES : views;
    }

    /** What can change without a change to the plan. */
    void check() {
        if (views > 1) {
            framebuffers.draw.checkUntimed();
            checkOperation(
                    !transformFeedbacks.current.isCapturing(), "transform feedback cannot capture several views");
        }
    }

    /** After a draw, sends the state for its next repeat. Returns false when that is the first again. */
    boolean next() {
        if (count == 1) {
            return false;
        }
        current = (current + 1) % count;
        Reflection.Repeats wanted = executable.reflection.repeats();
        if (views > 1) {
            outputs.view = current;
            outputs.sendTargets();
        } else {
            outputs.samples = 1 << current;
            outputs.sendRaster();
        }
        int word = views > 1 ? wanted.viewWord() : wanted.sampleWord();
        if (word >= 0) {
            executable.put(word, current);
            executable.sendUniforms();
        }
        return current != 0;
    }
}
