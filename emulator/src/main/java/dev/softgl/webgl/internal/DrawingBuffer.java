package dev.softgl.webgl.internal;

import static dev.softgl.webgl.api.WebGL2Constants.*;
import static dev.softgl.webgl.internal.Rejection.checkEnum;
import static dev.softgl.webgl.internal.Rejection.checkOperation;
import static dev.softgl.webgl.internal.Rejection.checkValue;

import dev.softgl.command.Limits;
import dev.softgl.command.PixelData;
import dev.softgl.command.Rect;
import dev.softgl.format.PixelFormat;
import dev.softgl.webgl.api.ContextAttributes;

/** The images of the default framebuffer, which the canvas shows. */
final class DrawingBuffer {
    final Framebuffer framebuffer;

    private final Gl gl;
    private final Renderbuffer color;
    private final Renderbuffer depthStencil;
    /** The internal format that drawingBufferStorage chose, or null. */
    private InternalFormat chosenFormat;

    private boolean changed;

    DrawingBuffer(Gl gl) {
        this.gl = gl;
        framebuffer = new Framebuffer(gl);
        color = new Renderbuffer(gl);
        depthStencil = new Renderbuffer(gl);
    }

    int width() {
        return color.storage.width();
    }

    int height() {
        return color.storage.height();
    }

    InternalFormat format() {
        return chosenFormat != null ? chosenFormat : Formats.sized(attributes().alpha() ? RGBA8 : RGB8);
    }

    boolean hasChanged() {
        return changed;
    }

    void markChanged() {
        if (!changed) {
            changed = true;
            gl.host.drawingBufferChanged();
        }
    }

    /** Takes the canvas's size, or a smaller one where that is over the limits or the budget (WebGL 1, section 2.2). */
    void resize(int canvasWidth, int canvasHeight) {
        int width = canvasWidth < 0 ? Limits.MAX_SIZE : Math.max(1, Math.min(canvasWidth, Limits.MAX_SIZE));
        int height = canvasHeight < 0 ? Limits.MAX_SIZE : Math.max(1, Math.min(canvasHeight, Limits.MAX_SIZE));
        while (width * height > 1 && !gl.resources.couldFit(bytes(format(), width, height), bytesHeld())) {
            width = Texture.shrink(width, 1);
            height = Texture.shrink(height, 1);
        }
        boolean first = color.storage == null;
        define(format(), width, height);
        if (!first) {
            markChanged();
        }
    }

    void drawingBufferStorage(int sizedFormat, int width, int height) {
        checkOperation(attributes().alpha(), "the context has no alpha");
        checkEnum(sizedFormat == RGBA8 || sizedFormat == SRGB8_ALPHA8 || sizedFormat == RGBA16F, "invalid format");
        InternalFormat format = sizedFormat == RGBA8 ? Formats.sized(RGBA8) : gl.renderbuffers.format(sizedFormat);
        checkValue(
                (width | height) >= 0 && width <= Limits.MAX_SIZE && height <= Limits.MAX_SIZE,
                "the size is too large");
        define(format, Math.max(1, width), Math.max(1, height));
        chosenFormat = format;
        gl.context.resizeCanvas(width, height);
        markChanged();
    }

    void present(boolean composited) {
        changed = false;
        gl.commands.present(color.storage.surface(), isPremultiplied());
        if (!composited || attributes().preserveDrawingBuffer()) {
            gl.commands.flush();
            return;
        }
        gl.commands.invalidate(color.storage.surface());
        if (attributes().depth()) {
            gl.commands.invalidate(framebuffer.depth().image().surface());
        }
        if (attributes().stencil()) {
            gl.commands.invalidate(framebuffer.stencil().stencilImage().surface());
        }
        gl.commands.flush();
        // These go with the next frame, whose own clears can then cancel them.
        clear();
    }

    void clear() {
        gl.commands.clear(framebuffer.attachments[0].image(), Rect.EVERYTHING, 0, 0, 0, 0, 15);
        if (attributes().depth()) {
            gl.commands.clear(framebuffer.depth().image(), Rect.EVERYTHING, Float.floatToIntBits(1), 0, 0, 0, 15);
        }
        if (attributes().stencil()) {
            gl.commands.clear(framebuffer.stencil().stencilImage(), Rect.EVERYTHING, 0, 0, 0, 0, Stenciling.MAX_VALUE);
        }
    }

    void read(int address, boolean premultiplied) {
        PixelData.Alpha alpha = !attributes().alpha() || premultiplied == isPremultiplied()
                ? PixelData.Alpha.KEEP
                : premultiplied ? PixelData.Alpha.MULTIPLY : PixelData.Alpha.DIVIDE;
        gl.commands.readPixels(
                framebuffer.attachments[0].image(),
                color.storage.area(),
                new PixelData(PixelFormat.RGBA8, 4 * width(), 0, true, alpha),
                address);
        gl.commands.finish();
    }

    private void define(InternalFormat format, int width, int height) {
        if (color.storage != null && color.storage.matches(format, width, height, 1)) {
            clear();
            return;
        }
        gl.resources.reserve(bytes(format, width, height), bytesHeld());
        depthStencil.destroy();
        color.define(format, format.name, width, height, samples());
        // The page never sees these renderbuffers, so they are attached without being held or pinned.
        framebuffer.attachments[0] = Attachment.of(color);
        InternalFormat extra = depthStencilFormat();
        if (extra != null) {
            depthStencil.define(extra, extra.name, width, height, samples());
            int slot = !extra.hasStencil()
                    ? Framebuffer.DEPTH_SLOT
                    : extra.hasDepth() ? Framebuffer.DEPTH_STENCIL_SLOT : Framebuffer.STENCIL_SLOT;
            framebuffer.attachments[slot] = Attachment.of(depthStencil);
        }
    }

    private InternalFormat depthStencilFormat() {
        if (attributes().stencil()) {
            return Formats.sized(attributes().depth() ? DEPTH24_STENCIL8 : STENCIL_INDEX8);
        }
        return attributes().depth() ? Formats.sized(DEPTH_COMPONENT24) : null;
    }

    private long bytes(InternalFormat format, int width, int height) {
        InternalFormat extra = depthStencilFormat();
        return format.bytes(width, height, 1, samples())
                + (extra == null ? 0 : extra.bytes(width, height, 1, samples()));
    }

    private long bytesHeld() {
        return Storage.bytesOf(color.storage) + Storage.bytesOf(depthStencil.storage);
    }

    private int samples() {
        return attributes().antialias() ? Limits.SAMPLES : 1;
    }

    private boolean isPremultiplied() {
        return attributes().alpha() && attributes().premultipliedAlpha();
    }

    private ContextAttributes attributes() {
        return gl.context.attributes;
    }
}
