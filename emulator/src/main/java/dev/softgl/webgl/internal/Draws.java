package dev.softgl.webgl.internal;

import static dev.softgl.webgl.api.WebGL2Constants.*;
import static dev.softgl.webgl.internal.Rejection.checkEnum;
import static dev.softgl.webgl.internal.Rejection.checkOperation;
import static dev.softgl.webgl.internal.Rejection.checkValue;

import dev.softgl.command.Topology;
import dev.softgl.webgl.api.Int32List;

/** The draw calls. All that does not depend on their arguments is checked by the {@link DrawCache}. */
final class Draws {
    private static final Topology[] TOPOLOGIES = Topology.values();

    private final Gl gl;

    Draws(Gl gl) {
        this.gl = gl;
    }

    static Topology topology(int mode) {
        checkEnum(mode >= POINTS && mode <= TRIANGLE_FAN, "invalid mode");
        return TOPOLOGIES[mode];
    }

    void drawArrays(int mode, int first, int count, int instances) {
        Topology topology = topology(mode);
        checkValue((first | count | instances) >= 0, "negative first, count or number of instances");
        gl.cache.prepare();
        checkArrays(first, count, instances);
        if (gl.transformFeedbacks.current.isCapturing()) {
            gl.transformFeedbacks.checkRoom(topology, (double) topology.primitives(count) * instances);
        }
        sendArrays(topology, first, count, instances, 0);
    }

    void drawElements(int mode, int count, int type, long offset, int instances) {
        Topology topology = topology(mode);
        int bytes = indexBytes(type);
        checkValue((count | instances) >= 0 && offset >= 0, "negative count, offset or number of instances");
        Buffer indices = prepareElements();
        checkElements(indices, bytes, offset, count, instances);
        sendElements(topology, indices, bytes, (int) offset, count, instances, 0);
    }

    void drawRangeElements(int mode, int start, int end, int count, int type, long offset) {
        checkValue(Values.unsigned(end) >= Values.unsigned(start), "the end is before the start");
        drawElements(mode, count, type, offset, 1);
    }

    /** The instance counts are null for a draw that is not instanced. No draw is made unless all are valid. */
    void multiDrawArrays(
            int mode,
            Int32List firsts,
            long firstsOffset,
            Int32List counts,
            long countsOffset,
            Int32List instanceCounts,
            long instancesOffset,
            int draws) {
        Topology topology = topology(mode);
        checkList(firsts, firstsOffset, draws);
        checkList(counts, countsOffset, draws);
        checkList(instanceCounts, instancesOffset, draws);
        gl.cache.prepare();
        double primitives = 0;
        for (int i = 0; i < draws; i++) {
            checkArrays(
                    at(firsts, firstsOffset, i), at(counts, countsOffset, i), at(instanceCounts, instancesOffset, i));
            primitives +=
                    (double) topology.primitives(at(counts, countsOffset, i)) * at(instanceCounts, instancesOffset, i);
        }
        if (gl.transformFeedbacks.current.isCapturing()) {
            gl.transformFeedbacks.checkRoom(topology, primitives);
        }
        for (int i = 0; i < draws; i++) {
            sendArrays(
                    topology,
                    at(firsts, firstsOffset, i),
                    at(counts, countsOffset, i),
                    at(instanceCounts, instancesOffset, i),
                    i);
        }
    }

    void multiDrawElements(
            int mode,
            Int32List counts,
            long countsOffset,
            int type,
            Int32List offsets,
            long offsetsOffset,
            Int32List instanceCounts,
            long instancesOffset,
            int draws) {
        Topology topology = topology(mode);
        int bytes = indexBytes(type);
        checkList(counts, countsOffset, draws);
        checkList(offsets, offsetsOffset, draws);
        checkList(instanceCounts, instancesOffset, draws);
        Buffer indices = prepareElements();
        for (int i = 0; i < draws; i++) {
            checkElements(
                    indices,
                    bytes,
                    at(offsets, offsetsOffset, i),
                    at(counts, countsOffset, i),
                    at(instanceCounts, instancesOffset, i));
        }
        for (int i = 0; i < draws; i++) {
            sendElements(
                    topology,
                    indices,
                    bytes,
                    at(offsets, offsetsOffset, i),
                    at(counts, countsOffset, i),
                    at(instanceCounts, instancesOffset, i),
                    i);
        }
    }

    private void checkArrays(int first, int count, int instances) {
        if (count > 0 && instances > 0) {
            long end = (long) first + count;
            checkOperation(end - 1 <= Integer.MAX_VALUE, "the last vertex is past the largest index");
            checkLimits(end, instances);
        }
    }

    private Buffer prepareElements() {
        gl.cache.prepare();
        checkOperation(
                !gl.transformFeedbacks.current.isCapturing(), "transform feedback cannot capture an indexed draw");
        Buffer indices = gl.vertexArrays.current.indices;
        checkOperation(indices != null, "no buffer is bound to ELEMENT_ARRAY_BUFFER");
        return indices;
    }

    /** The indices themselves are not looked at: the renderer keeps each fetch inside its buffer. */
    private void checkElements(Buffer indices, int bytes, long offset, int count, int instances) {
        checkOperation((offset & bytes - 1) == 0, "the offset is not a multiple of the type's size");
        if (count > 0 && instances > 0) {
            checkOperation(
                    (long) count * bytes <= indices.size - offset, "the indices reach past the end of their buffer");
            checkLimits(1, instances);
        }
    }

    private void checkLimits(long vertices, int instances) {
        VertexFeed feed = gl.cache.vertices;
        checkOperation(
                vertices <= feed.vertexLimit && instances <= feed.instanceLimit,
                "an attribute reaches past the end of its buffer");
    }

    private void sendArrays(Topology topology, int first, int count, int instances, int drawId) {
        if (count >= topology.corners() && instances > 0) {
            if (gl.transformFeedbacks.current.isCapturing()) {
                gl.transformFeedbacks.capture((long) topology.primitives(count) * instances);
            }
            gl.commands.drawArrays(topology, first, count, instances, drawId);
        }
        gl.framebuffers.noteDrawn();
    }

    private void sendElements(
            Topology topology, Buffer indices, int bytes, int offset, int count, int instances, int drawId) {
        if (count >= topology.corners() && instances > 0) {
            gl.cache.vertices.sendIndices(indices, bytes);
            gl.commands.drawElements(topology, offset, count, instances, drawId);
        }
        gl.framebuffers.noteDrawn();
    }

    private int indexBytes(int type) {
        if (type == UNSIGNED_SHORT || type == UNSIGNED_BYTE) {
            return type == UNSIGNED_SHORT ? 2 : 1;
        }
        checkEnum(type == UNSIGNED_INT && gl.hasPromoted(Feature.ELEMENT_INDEX_UINT), "invalid type");
        return 4;
    }

    private static void checkList(Int32List list, long offset, int draws) {
        checkValue(draws >= 0, "negative number of draws");
        if (list != null) {
            checkOperation(offset >= 0 && offset <= list.length() - draws, "a list is too short");
            for (int i = 0; i < draws; i++) {
                checkValue(at(list, offset, i) >= 0, "a list has a negative value");
            }
        }
    }

    private static int at(Int32List list, long offset, int draw) {
        return list == null ? 1 : list.get((int) offset + draw);
    }
}
