package dev.softgl.webgl.internal.framebuffer;

import static dev.softgl.webgl.api.WebGL2Constants.*;
import static dev.softgl.webgl.api.WebGLExtension.Multiview.FRAMEBUFFER_INCOMPLETE_VIEW_TARGETS_OVR;
import static dev.softgl.webgl.internal.core.Rejection.checkOperation;

import dev.softgl.command.Limits;
import dev.softgl.command.Rect;
import dev.softgl.webgl.api.WebGLFramebuffer;
import dev.softgl.webgl.internal.core.Changes;
import dev.softgl.webgl.internal.core.Core;
import dev.softgl.webgl.internal.core.GlObject;
import dev.softgl.webgl.internal.core.Lifetime;
import dev.softgl.webgl.internal.core.Rejection;
import dev.softgl.webgl.internal.texture.ImageStorage;
import dev.softgl.webgl.internal.texture.InternalFormat;

/** A framebuffer object, or the default framebuffer: its attachments, and whether they are complete. */
public final class GlFramebuffer extends WebGLFramebuffer implements GlObject {
    /** The slots after those of the colours. */
    static final int DEPTH_SLOT = Limits.COLOR_TARGETS;

    static final int STENCIL_SLOT = DEPTH_SLOT + 1;
    /** A point of its own in WebGL 1, and never used in WebGL 2. */
    static final int DEPTH_STENCIL_SLOT = DEPTH_SLOT + 2;

    public final Attachment[] attachments = new Attachment[DEPTH_STENCIL_SLOT + 1];
    /** A bit for each colour attachment that is drawn to. */
    public int drawBuffers = 1;
    /** The slot that is read from, or -1. */
    public int readBuffer;

    private final Lifetime lifetime;
    private int status;
    /** The {@link Changes#imageVersion} that the status holds for. */
    private long statusVersion = -1;
    /** Any attached image of a complete framebuffer: all have its size and its samples. */
    private ImageStorage model;
    /** Likewise any attachment, for its views. */
    private Attachment first;

    public GlFramebuffer(Core owner) {
        lifetime = new Lifetime(owner, this);
    }

    @Override
    public Lifetime lifetime() {
        return lifetime;
    }

    @Override
    public void destroy() {
        for (int slot = 0; slot < attachments.length; slot++) {
            attach(slot, null);
        }
    }

    void attach(int slot, Attachment attachment) {
        Attachment old = attachments[slot];
        attachments[slot] = attachment;
        Lifetime.swap(old == null ? null : old.object(), attachment == null ? null : attachment.object());
        statusVersion = -1;
        lifetime.owner.changes.targetsChanged();
    }

    void detach(GlObject object) {
        for (int slot = 0; slot < attachments.length; slot++) {
            if (attachments[slot] != null && attachments[slot].object() == object) {
                attach(slot, null);
            }
        }
    }

    /** The attachment that a fragment output goes to, or null. */
    public Attachment drawn(int index) {
        return (drawBuffers >> index & 1) != 0 ? attachments[index] : null;
    }

    Attachment read() {
        return readBuffer < 0 ? null : attachments[readBuffer];
    }

    public Attachment depth() {
        return attachments[attachments[DEPTH_SLOT] != null ? DEPTH_SLOT : DEPTH_STENCIL_SLOT];
    }

    public Attachment stencil() {
        return attachments[attachments[STENCIL_SLOT] != null ? STENCIL_SLOT : DEPTH_STENCIL_SLOT];
    }

    /** Of a complete framebuffer. */
    public Rect area() {
        return model.area();
    }

    /** Of a complete framebuffer. */
    public boolean isMultisampled() {
        return model.samples() > 1;
    }

    /** Of a complete framebuffer: at least 1. */
    public int views() {
        return Math.max(first.views(), 1);
    }

    /** Of a complete framebuffer that is about to be drawn to or cleared. */
    public GlFramebuffer checkUntimed() {
        checkOperation(!lifetime.owner.timing || views() == 1, "a timer query cannot time several views");
        return this;
    }

    /** Returns this if it is complete and can be read, or rejects the call. */
    GlFramebuffer checkReadable() {
        return checkComplete().checkViews(1);
    }

    /** Of a complete framebuffer. With 0, it must not even have one view. */
    GlFramebuffer checkViews(int most) {
        if (first.views() > most) {
            throw new Rejection(INVALID_FRAMEBUFFER_OPERATION, "a framebuffer with views cannot be used so");
        }
        return this;
    }

    public boolean isComplete() {
        return status() == FRAMEBUFFER_COMPLETE;
    }

    /** Returns this, or rejects the call. */
    public GlFramebuffer checkComplete() {
        if (!isComplete()) {
            throw new Rejection(
                    INVALID_FRAMEBUFFER_OPERATION,
                    switch (status) {
                        case FRAMEBUFFER_INCOMPLETE_ATTACHMENT ->
                            "an attachment has no image, or a format that it cannot have";
                        case FRAMEBUFFER_INCOMPLETE_MISSING_ATTACHMENT -> "the framebuffer has no attachment";
                        case FRAMEBUFFER_INCOMPLETE_DIMENSIONS -> "the attachments differ in size";
                        case FRAMEBUFFER_INCOMPLETE_MULTISAMPLE -> "the attachments differ in their samples";
                        case FRAMEBUFFER_INCOMPLETE_VIEW_TARGETS_OVR -> "the attachments differ in their views";
                        default -> "the attachments cannot be used together";
                    });
        }
        return this;
    }

    int status() {
        long version = lifetime.owner.changes.imageVersion();
        if (statusVersion != version) {
            status = findStatus(lifetime.owner);
            statusVersion = version;
        }
        return status;
    }

    private int findStatus(Core core) {
        if (!core.webgl2 && hasRivalDepthOrStencil()) {
            return FRAMEBUFFER_UNSUPPORTED;
        }
        model = null;
        int result = FRAMEBUFFER_COMPLETE;
        for (int slot = 0; slot < attachments.length; slot++) {
            Attachment attachment = attachments[slot];
            if (attachment == null) {
                continue;
            }
            if (!attachment.isComplete() || !suits(core, slot, attachment.format())) {
                return FRAMEBUFFER_INCOMPLETE_ATTACHMENT;
            }
            ImageStorage storage = attachment.storage();
            first = model == null ? attachment : first;
            model = model == null ? storage : model;
            if (storage.width() != model.width() || storage.height() != model.height()) {
                result = FRAMEBUFFER_INCOMPLETE_DIMENSIONS;
            } else if (storage.samples() != model.samples()) {
                result = FRAMEBUFFER_INCOMPLETE_MULTISAMPLE;
            } else if (!attachment.hasViewsOf(first)) {
                result = FRAMEBUFFER_INCOMPLETE_VIEW_TARGETS_OVR;
            }
        }
        if (model == null) {
            return FRAMEBUFFER_INCOMPLETE_MISSING_ATTACHMENT;
        }
        boolean split = depth() != null && stencil() != null && !depth().isSameAs(stencil());
        return result == FRAMEBUFFER_COMPLETE && (split || hasColorTwice()) ? FRAMEBUFFER_UNSUPPORTED : result;
    }

    /** WebGL 1, "Framebuffer Object Attachments". */
    private boolean hasRivalDepthOrStencil() {
        int count = 0;
        for (int slot = DEPTH_SLOT; slot < attachments.length; slot++) {
            count += attachments[slot] == null ? 0 : 1;
        }
        return count > 1;
    }

    private boolean hasColorTwice() {
        for (int slot = 1; slot < DEPTH_SLOT; slot++) {
            for (int other = 0; other < slot && attachments[slot] != null; other++) {
                if (attachments[slot].isSameAs(attachments[other])) {
                    return true;
                }
            }
        }
        return false;
    }

    private static boolean suits(Core core, int slot, InternalFormat format) {
        return switch (slot) {
            case DEPTH_SLOT -> format.hasDepth() && (core.webgl2 || !format.hasStencil());
            case STENCIL_SLOT -> format.hasStencil() && (core.webgl2 || !format.hasDepth());
            case DEPTH_STENCIL_SLOT -> format.hasDepth() && format.hasStencil();
            default -> format.isColorRenderable(core);
        };
    }
}
