package dev.softgl.webgl.internal.draw;

import static dev.softgl.webgl.api.WebGL2Constants.*;
import static dev.softgl.webgl.internal.core.Rejection.checkEnum;
import static dev.softgl.webgl.internal.core.Rejection.checkOperation;

import dev.softgl.command.Topology;
import dev.softgl.webgl.internal.buffer.BufferRange;
import dev.softgl.webgl.internal.buffer.Buffers;
import dev.softgl.webgl.internal.buffer.GlTransformFeedback;
import dev.softgl.webgl.internal.buffer.TransformFeedbacks;
import dev.softgl.webgl.internal.core.Conversions;
import dev.softgl.webgl.internal.core.Core;
import dev.softgl.webgl.internal.core.Entry;
import dev.softgl.webgl.internal.program.Executable;
import dev.softgl.webgl.internal.program.Programs;
import dev.softgl.webgl.internal.query.Queries;

/** Starts transform feedback, and captures the draws (OpenGL ES 3.0, section 2.15). */
public final class Capturing {
    private final Core core;
    private final Queries queries;
    private final TransformFeedbacks transformFeedbacks;
    private final Buffers buffers;
    private final Programs programs;

    public Capturing(
            Core core, Queries queries, TransformFeedbacks transformFeedbacks, Buffers buffers, Programs programs) {
        this.core = core;
        this.queries = queries;
        this.transformFeedbacks = transformFeedbacks;
        this.buffers = buffers;
        this.programs = programs;
    }

    @Entry
    public void beginTransformFeedback(int mode) {
        GlTransformFeedback current = transformFeedbacks.current;
        checkEnum(mode == POINTS || mode == LINES || mode == TRIANGLES, "invalid primitive mode");
        checkOperation(!current.active, "transform feedback is already active");
        Executable executable = programs.executable;
        checkOperation(
                executable != null && executable.captureStrides.length > 0,
                "no program that captures varyings is in use");
        for (int i = 0; i < executable.captureStrides.length; i++) {
            checkOperation(current.ranges[i].buffer != null, "a binding point that the program writes has no buffer");
            for (int other = 0; other < current.ranges.length; other++) {
                checkOperation(
                        other == i || current.ranges[other].buffer != current.ranges[i].buffer,
                        "a buffer is bound to two binding points");
            }
        }
        current.begin(Conversions.topology(mode), programs.current);
    }

    @Entry
    public void resumeTransformFeedback() {
        GlTransformFeedback current = transformFeedbacks.current;
        checkOperation(current.paused, "transform feedback is not paused");
        checkOperation(current.program == programs.current, "another program is in use");
        current.paused = false;
    }

    /** Checks that draws of so many whole primitives can be captured. */
    void checkRoom(Topology topology, double primitives) {
        GlTransformFeedback current = transformFeedbacks.current;
        checkOperation(topology == current.topology, "the mode is not that of transform feedback");
        int[] strides = programs.executable.captureStrides;
        for (int i = 0; i < strides.length; i++) {
            BufferRange range = current.ranges[i];
            checkOperation(range.buffer != null, "a buffer of transform feedback was deleted");
            buffers.checkNotDoublyBound(range.buffer);
            checkOperation(
                    (current.vertices + primitives * topology.corners()) * strides[i] <= range.available(),
                    "a buffer of transform feedback is too short");
        }
    }

    /** Points the next draw at the free part of the buffers, which it then takes. */
    void capture(long primitives) {
        GlTransformFeedback current = transformFeedbacks.current;
        int[] strides = programs.executable.captureStrides;
        for (int i = 0; i < strides.length; i++) {
            BufferRange range = current.ranges[i];
            core.commands.setCapture(i, range.buffer.number, (int) (range.offset + current.vertices * strides[i]));
        }
        current.vertices += primitives * current.topology.corners();
        queries.countCaptured(primitives);
    }
}
