package dev.softgl.webgl.internal.draw;

import static dev.softgl.webgl.api.WebGL2Constants.*;
import static dev.softgl.webgl.internal.core.Rejection.checkEnum;
import static dev.softgl.webgl.internal.core.Rejection.checkOperation;
import static dev.softgl.webgl.internal.core.Rejection.checkValue;

import dev.softgl.command.Topology;
import dev.softgl.webgl.api.Int32List;
import dev.softgl.webgl.internal.buffer.GlBuffer;
import dev.softgl.webgl.internal.buffer.TransformFeedbacks;
import dev.softgl.webgl.internal.buffer.VertexArrays;
import dev.softgl.webgl.internal.core.Conversions;
import dev.softgl.webgl.internal.core.Core;
import dev.softgl.webgl.internal.core.Entry;
import dev.softgl.webgl.internal.core.Feature;
import dev.softgl.webgl.internal.core.ParameterValues;
import dev.softgl.webgl.internal.framebuffer.Framebuffers;

/** The draw calls. All that does not depend on their arguments is checked by the {@link DrawCache}. */
public final class Draws {
    private final Core core;
    private final VertexArrays vertexArrays;
    private final TransformFeedbacks transformFeedbacks;
    private final Framebuffers framebuffers;
    private final Capturing capturing;
    private final DrawCache cache;

    public Draws(
            Core core,
            VertexArrays vertexArrays,
            TransformFeedbacks transformFeedbacks,
            Framebuffers framebuffers,
            Capturing capturing,
            DrawCache cache) {
        this.core = core;
        this.vertexArrays = vertexArrays;
        this.transformFeedbacks = transformFeedbacks;
        this.framebuffers = framebuffers;
        this.capturing = capturing;
        this.cache = cache;
    }

    @Entry
    public void drawArrays(int mode, int first, int count) {
        drawArraysInstanced(mode, first, count, 1);
    }

    @Entry
    public void drawArraysInstanced(int mode, int first, int count, int instances) {
        Topology topology = Conversions.topology(mode);
        checkValue((first | count | instances) >= 0, "negative first, count or number of instances");
        cache.prepare();
        checkArrays(first, count, instances);
        if (transformFeedbacks.current.isCapturing()) {
            capturing.checkRoom(topology, (double) topology.primitives(count) * instances);
        }
        sendArrays(topology, first, count, instances, 0);
    }

    @Entry
    public void drawElements(int mode, int count, int type, long offset) {
        drawElementsInstanced(mode, count, type, offset, 1);
    }

    @Entry
    public void drawElementsInstanced(int mode, int count, int type, long offset, int instances) {
        Topology topology = Conversions.topology(mode);
        int bytes = indexBytes(type);
        checkValue((count | instances) >= 0 && offset >= 0, "negative count, offset or number of instances");
        GlBuffer indices = prepareElements();
        checkElements(indices, bytes, offset, count, instances);
        sendElements(topology, indices, bytes, (int) offset, count, instances, 0);
    }

    @Entry
    public void drawRangeElements(int mode, int start, int end, int count, int type, long offset) {
        checkValue(ParameterValues.unsigned(end) >= ParameterValues.unsigned(start), "the end is before the start");
        drawElements(mode, count, type, offset);
    }

    @Entry
    public void multiDrawArrays(
            int mode, Int32List firsts, long firstsOffset, Int32List counts, long countsOffset, int draws) {
        multiDrawArraysInstanced(mode, firsts, firstsOffset, counts, countsOffset, null, 0, draws);
    }

    /** The instance counts are null for a draw that is not instanced. No draw is made unless all are valid. */
    @Entry
    public void multiDrawArraysInstanced(
            int mode,
            Int32List firsts,
            long firstsOffset,
            Int32List counts,
            long countsOffset,
            Int32List instanceCounts,
            long instancesOffset,
            int draws) {
        Topology topology = Conversions.topology(mode);
        checkList(firsts, firstsOffset, draws);
        checkList(counts, countsOffset, draws);
        checkList(instanceCounts, instancesOffset, draws);
        cache.prepare();
        double primitives = 0;
        for (int i = 0; i < draws; i++) {
            checkArrays(
                    at(firsts, firstsOffset, i), at(counts, countsOffset, i), at(instanceCounts, instancesOffset, i));
            primitives +=
                    (double) topology.primitives(at(counts, countsOffset, i)) * at(instanceCounts, instancesOffset, i);
        }
        if (transformFeedbacks.current.isCapturing()) {
            capturing.checkRoom(topology, primitives);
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

    @Entry
    public void multiDrawElements(
            int mode, Int32List counts, long countsOffset, int type, Int32List offsets, long offsetsOffset, int draws) {
        multiDrawElementsInstanced(mode, counts, countsOffset, type, offsets, offsetsOffset, null, 0, draws);
    }

    @Entry
    public void multiDrawElementsInstanced(
            int mode,
            Int32List counts,
            long countsOffset,
            int type,
            Int32List offsets,
            long offsetsOffset,
            Int32List instanceCounts,
            long instancesOffset,
            int draws) {
        Topology topology = Conversions.topology(mode);
        int bytes = indexBytes(type);
        checkList(counts, countsOffset, draws);
        checkList(offsets, offsetsOffset, draws);
        checkList(instanceCounts, instancesOffset, draws);
        GlBuffer indices = prepareElements();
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

    private GlBuffer prepareElements() {
        cache.prepare();
        checkOperation(!transformFeedbacks.current.isCapturing(), "transform feedback cannot capture an indexed draw");
        GlBuffer indices = vertexArrays.current.indices;
        checkOperation(indices != null, "no buffer is bound to ELEMENT_ARRAY_BUFFER");
        return indices;
    }

    /** The indices themselves are not looked at: the renderer keeps each fetch inside its buffer. */
    private void checkElements(GlBuffer indices, int bytes, long offset, int count, int instances) {
        checkOperation((offset & bytes - 1) == 0, "the offset is not a multiple of the type's size");
        if (count > 0 && instances > 0) {
            checkOperation(
                    (long) count * bytes <= indices.size - offset, "the indices reach past the end of their buffer");
            checkLimits(1, instances);
        }
    }

    private void checkLimits(long vertices, int instances) {
        VertexFeed feed = cache.vertices;
        checkOperation(
                vertices <= feed.vertexLimit && instances <= feed.instanceLimit,
                "an attribute reaches past the end of its buffer");
    }

    private void sendArrays(Topology topology, int first, int count, int instances, int drawId) {
        if (count >= topology.corners() && instances > 0) {
            if (transformFeedbacks.current.isCapturing()) {
                capturing.capture((long) topology.primitives(count) * instances);
            }
            do {
                core.announceWrite();
                core.commands.drawArrays(topology, first, count, instances, drawId);
            } while (cache.repeats.next());
        }
        framebuffers.noteDrawn();
    }

    private void sendElements(
            Topology topology, GlBuffer indices, int bytes, int offset, int count, int instances, int drawId) {
        if (count >= topology.corners() && instances > 0) {
            cache.vertices.sendIndices(indices, bytes);
            do {
                core.announceWrite();
                core.commands.drawElements(topology, offset, count, instances, drawId);
            } while (cache.repeats.next());
        }
        framebuffers.noteDrawn();
    }

    private int indexBytes(int type) {
        if (type == UNSIGNED_SHORT || type == UNSIGNED_BYTE) {
            return type == UNSIGNED_SHORT ? 2 : 1;
        }
        checkEnum(type == UNSIGNED_INT && core.hasPromoted(Feature.ELEMENT_INDEX_UINT), "invalid type");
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
