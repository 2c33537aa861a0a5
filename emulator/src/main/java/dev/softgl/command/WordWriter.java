package dev.softgl.command;

import dev.softgl.memory.Heap;
import dev.softgl.memory.Memory;

/** The batch being recorded, and the encoding of each kind of argument. {@link WordReader} is its mirror. */
final class WordWriter {
    /** Small enough to stay in the cache between writing and reading. */
    private static final int BATCH_BYTES = 64 << 10;
    /** More than any command takes without its payload; the longest names the 84 surfaces of a cube map. */
    private static final int COMMAND_BYTES = 512;

    private final Heap heap;
    private final Memory memory;
    private final Channel channel;
    private int start;
    private int position;
    private int end;

    WordWriter(Heap heap, Channel channel) {
        this.heap = heap;
        this.memory = heap.memory();
        this.channel = channel;
    }

    void makeRoom(int payloadBytes) {
        long needed = (long) payloadBytes + COMMAND_BYTES;
        if (needed > end - position) {
            flush();
            if (needed > end - position) {
                release();
                long size = Math.max(needed, BATCH_BYTES);
                start = heap.allocate(size);
                position = start;
                end = start + (int) size;
            }
        }
    }

    void flush() {
        int length = position - start;
        position = start;
        if (length > 0) {
            channel.submit(start, length);
        }
        if (end - start > BATCH_BYTES) {
            release();
        }
    }

    void release() {
        heap.free(start);
        start = 0;
        position = 0;
        end = 0;
    }

    /** Makes room for a payload, padded to whole words, and returns its address. */
    int payload(int length) {
        int address = put(length).position;
        position += (length + 3) & -4;
        return address;
    }

    /** Fills the payload that was just made. */
    void fillPayload(int[] words, int first, int count) {
        for (int i = 0; i < count; i++) {
            memory.putInt(position - 4 * (count - i), words[first + i]);
        }
    }

    WordWriter put(int value) {
        memory.putInt(position, value);
        position += 4;
        return this;
    }

    WordWriter put(float value) {
        return put(Float.floatToIntBits(value));
    }

    WordWriter put(boolean value) {
        return put(value ? 1 : 0);
    }

    WordWriter put(Enum<?> value) {
        return put(value.ordinal());
    }

    WordWriter put(int[] values) {
        put(values.length);
        for (int value : values) {
            put(value);
        }
        return this;
    }

    WordWriter put(Targets value) {
        put(value.colors().size());
        for (Image color : value.colors()) {
            put(color);
        }
        return put(value.depth()).put(value.stencil());
    }

    WordWriter put(Rect value) {
        return put(value.x()).put(value.y()).put(value.width()).put(value.height());
    }

    WordWriter put(Image value) {
        return put(value.surface()).put(value.layer());
    }

    WordWriter put(Viewport value) {
        return put(value.area()).put(value.near()).put(value.far()).put(value.scissor());
    }

    WordWriter put(RasterState value) {
        return put(value.cullFront())
                .put(value.cullBack())
                .put(value.frontIsClockwise())
                .put(value.discard())
                .put(value.alphaToCoverage())
                .put(value.sampleMask())
                .put(value.offsetFactor())
                .put(value.offsetUnits())
                .put(value.offsetClamp())
                .put(value.geometry());
    }

    WordWriter put(GeometryRules value) {
        return put(value.flipped())
                .put(value.depthFromZero())
                .put(value.clampsDepth())
                .put(value.outlines())
                .put(value.firstProvokes())
                .put(value.clipDistances());
    }

    WordWriter put(StencilFace value) {
        return put(value.test())
                .put(value.reference())
                .put(value.readMask())
                .put(value.writeMask())
                .put(value.fail())
                .put(value.depthFail())
                .put(value.pass());
    }

    WordWriter put(DepthStencilState value) {
        return put(value.depthTest()).put(value.depthWrite()).put(value.front()).put(value.back());
    }

    WordWriter put(BlendState.Function value) {
        return put(value.equation()).put(value.source()).put(value.destination());
    }

    WordWriter put(BlendState value) {
        return put(value.color()).put(value.alpha()).put(value.writeMask());
    }

    WordWriter put(AttributeFormat value) {
        return put(value.component()).put(value.size()).put(value.normalized());
    }

    WordWriter put(SamplerState value) {
        return put(value.magnifyLinear())
                .put(value.minifyLinear())
                .put(value.mipmap())
                .put(value.wrapS())
                .put(value.wrapT())
                .put(value.wrapR())
                .put(value.compare())
                .put(value.minLod())
                .put(value.maxLod())
                .put(value.anisotropy());
    }

    WordWriter put(PixelData value) {
        return put(value.format())
                .put(value.rowStride())
                .put(value.layerStride())
                .put(value.flipped())
                .put(value.alpha());
    }

    WordWriter put(Blit.Corners value) {
        return put(value.x0()).put(value.y0()).put(value.x1()).put(value.y1());
    }

    WordWriter put(Blit value) {
        return put(value.source())
                .put(value.from())
                .put(value.destination())
                .put(value.to())
                .put(value.clip())
                .put(value.linear())
                .put(value.raw());
    }
}
