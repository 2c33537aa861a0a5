package dev.softgl.webgl.internal.framebuffer;

import static dev.softgl.webgl.api.WebGL2Constants.*;
import static dev.softgl.webgl.internal.core.Rejection.checkEnum;
import static dev.softgl.webgl.internal.core.Rejection.checkOperation;
import static dev.softgl.webgl.internal.core.Rejection.checkValue;

import dev.softgl.command.Image;
import dev.softgl.command.Limits;
import dev.softgl.command.PixelData;
import dev.softgl.command.Rect;
import dev.softgl.format.PixelFormat;
import dev.softgl.webgl.api.ContextAttributes;
import dev.softgl.webgl.internal.core.CanvasState;
import dev.softgl.webgl.internal.core.Core;
import dev.softgl.webgl.internal.core.Entry;
import dev.softgl.webgl.internal.state.Stenciling;
import dev.softgl.webgl.internal.texture.Formats;
import dev.softgl.webgl.internal.texture.GlTexture;
import dev.softgl.webgl.internal.texture.ImageStorage;
import dev.softgl.webgl.internal.texture.InternalFormat;

/** The images of the default framebuffer, which the canvas shows. */
public final class DrawingBuffer {
    final GlFramebuffer framebuffer;

    private final Core core;
    private final CanvasState canvas;
    private final GlRenderbuffer color;
    private final GlRenderbuffer depthStencil;
    /** The internal format that drawingBufferStorage chose, or null. */
    private InternalFormat chosenFormat;

    /** A host may ask for it while the storage is being replaced. */
    private Rect area;

    private boolean changed;

    public DrawingBuffer(Core core, CanvasState canvas) {
        this.core = core;
        this.canvas = canvas;
        framebuffer = new GlFramebuffer(core);
        color = new GlRenderbuffer(core);
        depthStencil = new GlRenderbuffer(core);
    }

    public int width() {
        return area.width();
    }

    public int height() {
        return area.height();
    }

    public InternalFormat format() {
        return chosenFormat != null ? chosenFormat : Formats.sized(attributes().alpha() ? RGBA8 : RGB8);
    }

    public boolean hasChanged() {
        return changed;
    }

    void markChanged() {
        if (!changed) {
            changed = true;
            canvas.askToPresent();
        }
    }

    /** Takes the canvas's size, or a smaller one where that is over the limits or the budget (WebGL 1, section 2.2). */
    public void resize(int canvasWidth, int canvasHeight) {
        int width = canvasWidth < 0 ? Limits.MAX_SIZE : Math.max(1, Math.min(canvasWidth, Limits.MAX_SIZE));
        int height = canvasHeight < 0 ? Limits.MAX_SIZE : Math.max(1, Math.min(canvasHeight, Limits.MAX_SIZE));
        while (width * height > 1 && !core.allocator.couldFit(bytes(format(), width, height), bytesHeld())) {
            width = GlTexture.shrink(width, 1);
            height = GlTexture.shrink(height, 1);
        }
        boolean first = color.storage == null;
        define(format(), width, height);
        if (!first) {
            markChanged();
        }
    }

    @Entry
    public void drawingBufferStorage(int sizedFormat, int width, int height) {
        checkOperation(attributes().alpha(), "the context has no alpha");
        checkEnum(sizedFormat == RGBA8 || sizedFormat == SRGB8_ALPHA8 || sizedFormat == RGBA16F, "invalid format");
        InternalFormat format = sizedFormat == RGBA8 ? Formats.sized(RGBA8) : Renderbuffers.format(core, sizedFormat);
        checkValue(
                (width | height) >= 0 && width <= Limits.MAX_SIZE && height <= Limits.MAX_SIZE,
                "the size is too large");
        define(format, Math.max(1, width), Math.max(1, height));
        chosenFormat = format;
        canvas.resize(width, height);
        markChanged();
    }

    public void present(boolean composited) {
        changed = false;
        core.commands.present(color.storage.surface(), false);
        if (!composited || attributes().preserveDrawingBuffer()) {
            core.commands.flush();
            return;
        }
        core.commands.invalidate(color.storage.surface());
        if (attributes().depth()) {
            core.commands.invalidate(framebuffer.depth().image().surface());
        }
        if (attributes().stencil()) {
            core.commands.invalidate(framebuffer.stencil().stencilImage().surface());
        }
        core.commands.flush();
        // These go with the next frame, whose own clears can then cancel them.
        clear();
    }

    public void clear() {
        core.commands.clear(framebuffer.attachments[0].image(), Rect.EVERYTHING, 0, 0, 0, 0, 15);
        if (attributes().depth()) {
            core.commands.clear(framebuffer.depth().image(), Rect.EVERYTHING, Float.floatToIntBits(1), 0, 0, 0, 15);
        }
        if (attributes().stencil()) {
            core.commands.clear(
                    framebuffer.stencil().stencilImage(), Rect.EVERYTHING, 0, 0, 0, 0, Stenciling.MAX_VALUE);
        }
    }

    public void read(int address, boolean premultiplied, Rect part) {
        Rect within = part.intersect(area);
        PixelData.Alpha alpha = !attributes().alpha() || premultiplied == isPremultiplied()
                ? PixelData.Alpha.KEEP
                : premultiplied ? PixelData.Alpha.MULTIPLY : PixelData.Alpha.DIVIDE;
        core.commands.readPixels(
                framebuffer.attachments[0].image(),
                within,
                new PixelData(PixelFormat.RGBA8, 4 * within.width(), 0, true, alpha),
                address);
        core.commands.finish();
    }

    private void define(InternalFormat format, int width, int height) {
        if (color.storage != null && color.storage.matches(format, width, height, 1)) {
            clear();
            return;
        }
        core.allocator.reserve(bytes(format, width, height), bytesHeld());
        depthStencil.destroy();
        color.define(format, format.name, width, height, samples());
        area = color.storage.area();
        // The page never sees these renderbuffers, so they are attached without being held or pinned.
        framebuffer.attachments[0] = Attachment.of(color);
        InternalFormat extra = depthStencilFormat();
        if (extra != null) {
            depthStencil.define(extra, extra.name, width, height, samples());
            int slot = !extra.hasStencil()
                    ? GlFramebuffer.DEPTH_SLOT
                    : extra.hasDepth() ? GlFramebuffer.DEPTH_STENCIL_SLOT : GlFramebuffer.STENCIL_SLOT;
            framebuffer.attachments[slot] = Attachment.of(depthStencil);
        }
        if (core.hasChecks()) {
            Image depth = attributes().depth() ? framebuffer.depth().image() : Image.NONE;
            Image stencil = attributes().stencil() ? framebuffer.stencil().stencilImage() : Image.NONE;
            Image shown = framebuffer.attachments[0].image();
            core.monitor().drawingBufferIs(shown, depth, stencil);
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
        return ImageStorage.bytesOf(color.storage) + ImageStorage.bytesOf(depthStencil.storage);
    }

    private int samples() {
        return attributes().antialias() ? Limits.SAMPLES : 1;
    }

    private boolean isPremultiplied() {
        return attributes().alpha() && attributes().premultipliedAlpha();
    }

    private ContextAttributes attributes() {
        return canvas.attributes;
    }
}
