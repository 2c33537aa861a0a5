package dev.softgl.render;

import dev.softgl.memory.Memory;
import dev.softgl.pipeline.shading.Program;
import dev.softgl.render.PipelineState.Range;
import dev.softgl.render.PipelineState.Stream;
import java.util.ArrayList;
import java.util.List;

/**
 * Gives a draw its own copy of what it reads of a streamed buffer. No stage then uses the buffer, so a page that writes a
 * little of a large one before each draw still gets one pass.
 */
final class BufferCopies {
    /** Looking through so many indices for their range costs less than closing the pass. */
    private static final int MOST_SCANNED = 4096;

    private final PipelineState state;
    private final Resources resources;
    private final Timeline timeline;
    private final Memory memory;

    /** Those of the draw in hand, at most one for a buffer. */
    private final List<Part> parts = new ArrayList<>();

    private boolean isAnyStreamed;

    // Of the draw in hand; unsigned.
    private long leastVertex;
    private long greatestVertex;

    BufferCopies(PipelineState state, Resources resources, Timeline timeline, Memory memory) {
        this.state = state;
        this.resources = resources;
        this.timeline = timeline;
        this.memory = memory;
    }

    /** Call it before the write. The draws after it may copy as much as moving the buffer would have to keep. */
    void noteWrite(Buffer buffer, int length) {
        buffer.isStreamed |= timeline.isOpen(buffer.lastUse);
        buffer.allowance = buffer.isStreamed ? Math.min(buffer.bytes - length, BufferTransfers.WORTH_COPYING) : 0;
        isAnyStreamed |= buffer.allowance > 0;
    }

    /**
     * Chooses what a draw copies, which may close the pass. With {@code indices}, {@code first} is a byte offset in them.
     * Returns whether its buffers may be elsewhere than those of the last draw.
     */
    boolean choose(Program program, Buffer indices, int first, int count, int instances) {
        if (!isAnyStreamed) {
            return false;
        }
        boolean hadAny = chooseNone();
        if (indices != null) {
            include(indices, first, first + (long) count * state.indexBytes);
        }
        for (int blocks = program.uniformBlocks(); blocks != 0; blocks &= blocks - 1) {
            int block = Integer.numberOfTrailingZeros(blocks);
            Range range = state.uniformBlocks[block];
            long start = range.offset();
            include(resources.buffers.get(range.buffer()), start, start + program.blockBytes(block));
        }
        includeAttributes(program, indices, first, count, instances);
        for (int i = parts.size() - 1; i >= 0; i--) {
            if (!afford(parts.get(i))) {
                parts.remove(i);
            }
        }
        return hadAny || !parts.isEmpty();
    }

    /** The same for a draw that copies nothing. */
    boolean chooseNone() {
        boolean hadAny = !parts.isEmpty();
        parts.clear();
        return hadAny;
    }

    /** The address at which the draw in hand finds a buffer's first byte, whether or not it has that one. */
    int origin(Pass pass, Buffer buffer) {
        Part part = partOf(buffer);
        if (part == null) {
            timeline.use(pass.work, buffer, false);
            return buffer.block;
        } else if (part.copiedIn != pass) {
            part.origin = pass.copyOf(buffer.block + part.start, part.end - part.start) - part.start;
            part.copiedIn = pass;
        }
        return part.origin;
    }

    private void includeAttributes(Program program, Buffer indices, int first, int count, int instances) {
        boolean hasVertices = false;
        for (int locations = program.attributes(); locations != 0; locations &= locations - 1) {
            if (!(state.attributes[Integer.numberOfTrailingZeros(locations)] instanceof Stream stream)) {
                continue;
            }
            Buffer buffer = resources.buffers.get(stream.buffer());
            int last = buffer == null || buffer.allowance == 0 ? -1 : stream.lastIn(buffer);
            if (last >= 0) {
                boolean byVertex = stream.divisor() == 0;
                if (byVertex && !hasVertices) {
                    findVertices(indices, first, count);
                    hasVertices = true;
                }
                long least = Math.min(byVertex ? leastVertex : 0, last);
                long greatest = Math.min(byVertex ? greatestVertex : instances - 1, last);
                long start = stream.offset() + least * stream.stride();
                include(
                        buffer,
                        start,
                        start
                                + (greatest - least) * stream.stride()
                                + stream.format().bytes());
            }
        }
    }

    private void findVertices(Buffer indices, int first, int count) {
        if (indices == null) {
            leastVertex = first;
            greatestVertex = (long) first + count - 1;
        } else if (count > MOST_SCANNED) {
            leastVertex = 0;
            greatestVertex = Long.MAX_VALUE;
        } else {
            timeline.awaitWrites(indices);
            leastVertex = Long.MAX_VALUE;
            greatestVertex = 0;
            for (int i = 0; i < count; i++) {
                long vertex = indices.index(memory, first + i * state.indexBytes, state.indexBytes) & 0xffffffffL;
                leastVertex = Math.min(leastVertex, vertex);
                greatestVertex = Math.max(greatestVertex, vertex);
            }
        }
    }

    private void include(Buffer buffer, long start, long end) {
        if (buffer.allowance > 0) {
            Part part = partOf(buffer);
            if (part == null) {
                part = new Part(buffer);
                parts.add(part);
            }
            part.start = (int) Math.min(part.start, start);
            part.end = (int) Math.max(part.end, Math.min(end, buffer.bytes));
        }
    }

    /** Once a draw uses the buffer itself, copies are in vain. */
    private boolean afford(Part part) {
        int left = part.buffer.allowance - (part.end - part.start);
        part.buffer.allowance = Math.max(left, 0);
        // Otherwise one write that had to wait its turn would make all later ones wait too.
        if (left >= 0) {
            timeline.awaitWrites(part.buffer);
        }
        return left >= 0;
    }

    private Part partOf(Buffer buffer) {
        for (int i = 0; i < parts.size(); i++) {
            if (parts.get(i).buffer == buffer) {
                return parts.get(i);
            }
        }
        return null;
    }

    /** The bytes of a buffer from {@code start} to before {@code end}. */
    private static final class Part {
        final Buffer buffer;
        int start;
        int end;
        Pass copiedIn;
        int origin;

        Part(Buffer buffer) {
            this.buffer = buffer;
            start = buffer.bytes;
        }
    }
}
