package dev.softgl.webgl.internal;

import static dev.softgl.webgl.api.WebGL2Constants.*;
import static dev.softgl.webgl.internal.Rejection.checkEnum;
import static dev.softgl.webgl.internal.Rejection.checkOperation;

import dev.softgl.command.Topology;
import java.util.ArrayList;
import java.util.List;

/** The bound transform feedback object, and the capture of draws (OpenGL ES 3.0, section 2.15). */
final class TransformFeedbacks {
    TransformFeedback current;

    private final Gl gl;
    private final TransformFeedback defaultObject;
    /** Those that were unbound while they were paused, and so are still active. */
    private final List<TransformFeedback> suspended = new ArrayList<>();

    TransformFeedbacks(Gl gl) {
        this.gl = gl;
        defaultObject = new TransformFeedback(gl);
        current = defaultObject;
    }

    /** The bound object as the page sees it: null for the default one. */
    TransformFeedback bound() {
        return current == defaultObject ? null : current;
    }

    void bindTransformFeedback(int target, TransformFeedback object) {
        Lifetime.checkUsable(gl, object);
        checkEnum(target == TRANSFORM_FEEDBACK, "invalid target");
        checkOperation(!current.isCapturing(), "transform feedback is active and not paused");
        if (current.active) {
            suspended.add(current);
        }
        Lifetime.swap(bound(), object);
        current = object == null ? defaultObject : object;
        suspended.removeIf(other -> other == current || !other.active);
        gl.cache.buffersChanged();
    }

    void deleteTransformFeedback(TransformFeedback object) {
        if (Lifetime.isDeletable(gl, object)) {
            checkOperation(!object.active, "the object is active");
            if (object == current) {
                bindTransformFeedback(TRANSFORM_FEEDBACK, null);
            }
            object.lifetime().delete();
        }
    }

    void beginTransformFeedback(int mode) {
        checkEnum(mode == POINTS || mode == LINES || mode == TRIANGLES, "invalid primitive mode");
        checkOperation(!current.active, "transform feedback is already active");
        Executable executable = gl.programs.executable;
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
        current.begin(Draws.topology(mode), gl.programs.current);
    }

    void endTransformFeedback() {
        checkOperation(current.active, "transform feedback is not active");
        current.end();
    }

    void pauseTransformFeedback() {
        checkOperation(current.isCapturing(), "transform feedback is not active, or is paused");
        current.paused = true;
    }

    void resumeTransformFeedback() {
        checkOperation(current.paused, "transform feedback is not paused");
        checkOperation(current.program == gl.programs.current, "another program is in use");
        current.paused = false;
    }

    void checkResizable(Buffer buffer) {
        for (TransformFeedback object : suspended) {
            checkOperation(!object.holds(buffer), "a paused transform feedback object has the buffer");
        }
    }

    /** Checks that draws of so many whole primitives can be captured. */
    void checkRoom(Topology topology, double primitives) {
        checkOperation(topology == current.topology, "the mode is not that of transform feedback");
        int[] strides = gl.programs.executable.captureStrides;
        for (int i = 0; i < strides.length; i++) {
            BufferRange range = current.ranges[i];
            checkOperation(range.buffer != null, "a buffer of transform feedback was deleted");
            gl.buffers.checkNotDoublyBound(range.buffer);
            checkOperation(
                    (current.vertices + primitives * topology.corners()) * strides[i] <= range.available(),
                    "a buffer of transform feedback is too short");
        }
    }

    /** Points the next draw at the free part of the buffers, which it then takes. */
    void capture(long primitives) {
        int[] strides = gl.programs.executable.captureStrides;
        for (int i = 0; i < strides.length; i++) {
            BufferRange range = current.ranges[i];
            gl.commands.setCapture(i, range.buffer.number, (int) (range.offset + current.vertices * strides[i]));
        }
        current.vertices += primitives * current.topology.corners();
        gl.queries.countCaptured(primitives);
    }
}
