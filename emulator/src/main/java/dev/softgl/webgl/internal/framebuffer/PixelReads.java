package dev.softgl.webgl.internal.framebuffer;

import static dev.softgl.webgl.api.WebGL2Constants.*;
import static dev.softgl.webgl.api.WebGLExtension.TextureHalfFloat.HALF_FLOAT_OES;
import static dev.softgl.webgl.internal.core.Rejection.checkEnum;
import static dev.softgl.webgl.internal.core.Rejection.checkOperation;
import static dev.softgl.webgl.internal.core.Rejection.checkValue;

import dev.softgl.command.Image;
import dev.softgl.command.PixelData;
import dev.softgl.command.Rect;
import dev.softgl.format.Encoding;
import dev.softgl.format.PixelFormat;
import dev.softgl.webgl.api.ArrayBufferView;
import dev.softgl.webgl.internal.buffer.Buffers;
import dev.softgl.webgl.internal.buffer.GlBuffer;
import dev.softgl.webgl.internal.core.Core;
import dev.softgl.webgl.internal.core.Entry;
import dev.softgl.webgl.internal.core.Feature;
import dev.softgl.webgl.internal.texture.Formats;
import dev.softgl.webgl.internal.texture.InternalFormat;
import dev.softgl.webgl.internal.texture.PixelStore;

/** readPixels, into typed arrays and pixel buffers. */
public final class PixelReads {
    /** Pixels are copied twice on their way to an array. So many stay in the processor's cache in between. */
    private static final int STRIP_BYTES = 256 << 10;

    private final Core core;
    private final Buffers buffers;
    private final Framebuffers framebuffers;
    private final PixelStore pixelStore;

    /** The pixels that are inside the framebuffer, and the offset of the first of them in the page's bytes. */
    private record Read(Image image, Rect inside, PixelFormat layout, PixelStore.Span span, long start) {}

    public PixelReads(Core core, Buffers buffers, Framebuffers framebuffers, PixelStore pixelStore) {
        this.core = core;
        this.buffers = buffers;
        this.framebuffers = framebuffers;
        this.pixelStore = pixelStore;
    }

    @Entry
    public void readPixels(
            int x, int y, int width, int height, int format, int type, ArrayBufferView view, long first) {
        checkOperation(!core.webgl2 || buffers.at(PIXEL_PACK_BUFFER) == null, "a buffer is bound to PIXEL_PACK_BUFFER");
        checkValue(view != null, "the array is null");
        Read read = check(new Rect(x, y, width, height), format, type);
        Formats.checkViewHolds(view, type);
        int size = view.kind().bytes();
        checkValue(first >= 0 && first <= view.byteLength() / size, "the offset is past the end of the array");
        checkOperation(read.span.end() <= view.byteLength() - first * size, "the array is too short");
        if (!read.inside.isEmpty()) {
            copyOut(read, view, first * size + read.start);
        }
    }

    private void copyOut(Read read, ArrayBufferView view, long start) {
        Rect area = read.inside;
        int rowBytes = area.width() * read.layout.packed().bytes();
        long stride = read.span.rowStride();
        int atOnce = core.commands.readsCheaply() ? Math.max(1, STRIP_BYTES / rowBytes) : area.height();
        PixelData packed = new PixelData(read.layout, rowBytes, 0, false, PixelData.Alpha.KEEP);
        int address = core.allocator.allocateScratch((long) rowBytes * Math.min(atOnce, area.height()));
        try {
            for (int done = 0; done < area.height(); done += atOnce) {
                int rows = Math.min(atOnce, area.height() - done);
                core.commands.readPixels(
                        read.image, new Rect(area.x(), area.y() + done, area.width(), rows), packed, address);
                core.commands.finish();
                int run = stride == rowBytes ? rows : 1;
                for (int row = 0; row < rows; row += run) {
                    view.copyFromMemory(address + row * rowBytes, start + (done + row) * stride, run * rowBytes);
                }
            }
        } finally {
            core.allocator.freeScratch(address);
        }
    }

    @Entry
    public void readPixels(int x, int y, int width, int height, int format, int type, long offset) {
        GlBuffer buffer = buffers.forAccess(PIXEL_PACK_BUFFER);
        checkValue(offset >= 0, "negative offset");
        Read read = check(new Rect(x, y, width, height), format, type);
        checkOperation(offset % Formats.typeBytes(type) == 0, "the offset is not a multiple of the type's size");
        checkOperation(read.span.end() <= buffer.size - offset, "the buffer is too short");
        if (!read.inside.isEmpty()) {
            core.commands.readPixelsToBuffer(
                    read.image, read.inside, read.span.data(read.layout), buffer.number, (int) (offset + read.start));
        }
    }

    /** IMPLEMENTATION_COLOR_READ_FORMAT or _TYPE: the layout that the read buffer has. */
    public int implementationChoice(int name) {
        GlFramebuffer framebuffer = framebuffers.read;
        checkOperation(framebuffer.isComplete() && framebuffer.read() != null, "the read buffer has no complete image");
        InternalFormat format = framebuffer.read().format();
        return name == IMPLEMENTATION_COLOR_READ_FORMAT ? format.base : ownType(format);
    }

    private Read check(Rect area, int format, int type) {
        checkValue(area.width() >= 0 && area.height() >= 0, "negative size");
        checkEnums(format, type);
        Attachment source = framebuffers.source();
        checkOperation(
                isReadable(source.format(), format, type), "the read buffer cannot be read in this format and type");
        PixelFormat layout = Formats.layout(format, type);
        int pixelBytes = layout.packed().bytes();
        PixelStore.Span span = pixelStore.pack.span(pixelBytes, area.width(), area.height(), 1, false);
        Rect inside = source.storage().area().intersect(area);
        long start = span.start()
                + ((long) inside.y() - area.y()) * span.rowStride()
                + ((long) inside.x() - area.x()) * pixelBytes;
        return new Read(source.image(), inside, layout, span, start);
    }

    private void checkEnums(int format, int type) {
        boolean validFormat =
                switch (format) {
                    case ALPHA, RGB, RGBA -> true;
                    case RED, RG, RED_INTEGER, RG_INTEGER, RGB_INTEGER, RGBA_INTEGER -> core.webgl2;
                    default -> false;
                };
        checkEnum(validFormat, "invalid format");
        boolean validType =
                switch (type) {
                    case FLOAT ->
                        core.hasPromoted(Feature.COLOR_BUFFER_FLOAT) || core.has(Feature.COLOR_BUFFER_HALF_FLOAT);
                    case HALF_FLOAT_OES -> !core.webgl2 && core.has(Feature.COLOR_BUFFER_HALF_FLOAT);
                    case BYTE,
                            SHORT,
                            UNSIGNED_SHORT,
                            INT,
                            UNSIGNED_INT,
                            HALF_FLOAT,
                            UNSIGNED_INT_2_10_10_10_REV,
                            UNSIGNED_INT_10F_11F_11F_REV,
                            UNSIGNED_INT_5_9_9_9_REV -> core.webgl2;
                    default -> type == UNSIGNED_BYTE || Formats.isPackedShort(type);
                };
        checkEnum(validType, "invalid type");
    }

    /** OpenGL ES 3.0, section 4.3.2: one pair for each type of buffer, and the buffer's own. */
    private boolean isReadable(InternalFormat source, int format, int type) {
        if (format == source.base && type == ownType(source)) {
            return true;
        }
        boolean signed = source.encoding() == Encoding.SNORM;
        if (format == RGBA && (signed || source.isNorm16() && type != UNSIGNED_BYTE)) {
            return type == source.ownType();
        }
        return source.isInteger()
                ? format == RGBA_INTEGER && type == source.componentType()
                : format == RGBA && type == (source.isFloat() ? FLOAT : UNSIGNED_BYTE);
    }

    private int ownType(InternalFormat format) {
        return format.ownType() == HALF_FLOAT && !core.webgl2 ? HALF_FLOAT_OES : format.ownType();
    }
}
