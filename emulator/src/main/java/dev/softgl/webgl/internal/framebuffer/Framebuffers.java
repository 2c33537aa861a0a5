package dev.softgl.webgl.internal.framebuffer;

import static dev.softgl.webgl.api.WebGL2Constants.*;
import static dev.softgl.webgl.internal.core.Rejection.checkEnum;
import static dev.softgl.webgl.internal.core.Rejection.checkOperation;
import static dev.softgl.webgl.internal.core.Rejection.checkValue;

import dev.softgl.command.Limits;
import dev.softgl.glsl.SamplerShape;
import dev.softgl.glsl.ShaderLimits;
import dev.softgl.webgl.internal.core.Core;
import dev.softgl.webgl.internal.core.Entry;
import dev.softgl.webgl.internal.core.Feature;
import dev.softgl.webgl.internal.core.GlObject;
import dev.softgl.webgl.internal.core.Lifetime;
import dev.softgl.webgl.internal.texture.GlTexture;
import dev.softgl.webgl.internal.texture.ImageRegion;
import dev.softgl.webgl.internal.texture.TextureImages;

/** The framebuffers that are drawn to and read from, and the calls that arrange them. */
public final class Framebuffers {
    /** GL has constants for this many colour attachments, whatever the limit. */
    private static final int COLOR_NAMES = 32;

    public GlFramebuffer draw;
    public GlFramebuffer read;

    private final Core core;
    private final DrawingBuffer drawingBuffer;
    private final GlFramebuffer defaultFramebuffer;

    public Framebuffers(Core core, DrawingBuffer drawingBuffer) {
        this.core = core;
        this.drawingBuffer = drawingBuffer;
        defaultFramebuffer = drawingBuffer.framebuffer;
        draw = defaultFramebuffer;
        read = defaultFramebuffer;
    }

    boolean isDefault(GlFramebuffer framebuffer) {
        return framebuffer == defaultFramebuffer;
    }

    /** A bound framebuffer as the page sees it: null for the default one. */
    public GlFramebuffer visible(GlFramebuffer framebuffer) {
        return isDefault(framebuffer) ? null : framebuffer;
    }

    /** To be called for each command that may have changed the colours of the draw framebuffer. */
    public void noteDrawn() {
        if (draw == defaultFramebuffer) {
            drawingBuffer.markChanged();
        }
    }

    /** The colour image that reads and copies take. */
    Attachment source() {
        Attachment source = read.checkReadable().read();
        checkOperation(source != null, "the read buffer has no image");
        checkOperation(isDefault(read) || !read.isMultisampled(), "the read framebuffer is multisampled");
        return source;
    }

    @Entry
    public void bindFramebuffer(int target, GlFramebuffer framebuffer) {
        Lifetime.checkUsable(core, framebuffer);
        at(target);
        GlFramebuffer next = framebuffer == null ? defaultFramebuffer : framebuffer;
        if (target != READ_FRAMEBUFFER && draw != next) {
            Lifetime.swap(visible(draw), framebuffer);
            draw = next;
            core.changes.targetsChanged();
        }
        if (target != DRAW_FRAMEBUFFER) {
            Lifetime.swap(visible(read), framebuffer);
            read = next;
        }
    }

    @Entry
    public boolean isFramebuffer(GlFramebuffer framebuffer) {
        return Lifetime.exists(core, framebuffer);
    }

    @Entry
    public void deleteFramebuffer(GlFramebuffer framebuffer) {
        if (Lifetime.isDeletable(core, framebuffer)) {
            if (draw == framebuffer || read == framebuffer) {
                bindFramebuffer(
                        draw == read ? FRAMEBUFFER : draw == framebuffer ? DRAW_FRAMEBUFFER : READ_FRAMEBUFFER, null);
            }
            framebuffer.lifetime().delete();
        }
    }

    /** Deleting an image detaches it from the bound framebuffers, and from no other. */
    public void detachFromBound(GlObject object) {
        draw.detach(object);
        read.detach(object);
    }

    @Entry
    public int checkFramebufferStatus(int target) {
        return at(target).status();
    }

    @Entry
    public void framebufferRenderbuffer(int target, int point, int renderbufferTarget, GlRenderbuffer renderbuffer) {
        GlFramebuffer framebuffer = at(target);
        int slot = slot(point);
        Renderbuffers.checkTarget(renderbufferTarget);
        checkAttachable(renderbuffer);
        attach(framebuffer, slot, Attachment.of(renderbuffer));
    }

    @Entry
    public void framebufferTexture2D(int target, int point, int textureTarget, GlTexture texture, int level) {
        GlFramebuffer framebuffer = at(target);
        int slot = slot(point);
        boolean cube = ImageRegion.isCubeFace(textureTarget);
        checkEnum(cube || textureTarget == TEXTURE_2D, "invalid texture target");
        checkAttachable(texture);
        if (texture != null) {
            TextureImages.checkLevel(textureTarget, level);
            checkValue(level == 0 || core.hasPromoted(Feature.FBO_RENDER_MIPMAP), "the level is not 0");
            checkOperation(
                    texture.shape == (cube ? SamplerShape.CUBE : SamplerShape.TEXTURE_2D),
                    "the texture is not of that target");
        }
        int face = cube ? textureTarget - TEXTURE_CUBE_MAP_POSITIVE_X : 0;
        attach(framebuffer, slot, texture == null ? null : new Attachment(texture, face, level, 0));
    }

    @Entry
    public void framebufferTextureLayer(int target, int point, GlTexture texture, int level, int layer) {
        GlFramebuffer framebuffer = at(target);
        int slot = slot(point);
        checkAttachable(texture);
        if (texture != null) {
            boolean volume = texture.shape == SamplerShape.TEXTURE_3D;
            checkOperation(volume || texture.shape == SamplerShape.ARRAY_2D, "the texture has no layers");
            TextureImages.checkLevel(volume ? TEXTURE_3D : TEXTURE_2D_ARRAY, level);
            checkValue(layer >= 0 && layer < Limits.MAX_LAYERS, "no such layer");
        }
        attach(framebuffer, slot, texture == null ? null : new Attachment(texture, 0, level, layer));
    }

    @Entry
    public void framebufferTextureMultiview(
            int target, int point, GlTexture texture, int level, int firstLayer, int views) {
        GlFramebuffer framebuffer = at(target);
        int slot = slot(point);
        checkAttachable(texture);
        if (texture != null) {
            checkOperation(texture.shape == SamplerShape.ARRAY_2D, "the texture is not an array");
            TextureImages.checkLevel(TEXTURE_2D_ARRAY, level);
            checkValue(views > 0 && views <= ShaderLimits.VIEWS, "invalid number of views");
            checkValue(firstLayer >= 0 && firstLayer <= Limits.MAX_LAYERS - views, "no such layers");
        }
        attach(framebuffer, slot, texture == null ? null : new Attachment(texture, 0, level, firstLayer, views));
    }

    @Entry
    public void drawBuffers(int[] buffers) {
        checkValue(buffers.length <= Limits.COLOR_TARGETS, "too many draw buffers");
        checkOperation(!isDefault(draw) || buffers.length == 1, "the default framebuffer has one draw buffer");
        int drawn = 0;
        for (int i = 0; i < buffers.length; i++) {
            if (buffers[i] != NONE) {
                checkEnum(buffers[i] == BACK || isColorName(buffers[i]), "invalid draw buffer");
                checkOperation(
                        buffers[i] == nameOf(draw, i), "a draw buffer must be NONE or the attachment of its own index");
                drawn |= 1 << i;
            }
        }
        draw.drawBuffers = drawn;
        core.changes.targetsChanged();
    }

    @Entry
    public void readBuffer(int source) {
        checkEnum(source == NONE || source == BACK || isColorName(source), "invalid read buffer");
        int slot = source == NONE ? -1 : source == BACK ? 0 : source - COLOR_ATTACHMENT0;
        checkOperation(
                source == NONE || slot < Limits.COLOR_TARGETS && source == nameOf(read, slot),
                "the framebuffer has no such buffer");
        read.readBuffer = slot;
    }

    /** The constant for a colour buffer of a framebuffer. */
    public int nameOf(GlFramebuffer framebuffer, int slot) {
        return isDefault(framebuffer) ? BACK : COLOR_ATTACHMENT0 + slot;
    }

    @Entry
    public void invalidateFramebuffer(int target, int[] points) {
        invalidateSubFramebuffer(target, points, 0, 0, 0, 0);
    }

    /** Only checks: the contents may stay as they are (WebGL 2, "Framebuffer contents after invalidation"). */
    @Entry
    public void invalidateSubFramebuffer(int target, int[] points, int x, int y, int width, int height) {
        GlFramebuffer framebuffer = at(target);
        checkValue(width >= 0 && height >= 0, "negative size");
        for (int point : points) {
            if (isDefault(framebuffer)) {
                checkEnum(point == COLOR || point == DEPTH || point == STENCIL, "invalid attachment");
            } else {
                checkOperation(
                        !isColorName(point) || point < COLOR_ATTACHMENT0 + Limits.COLOR_TARGETS,
                        "no such colour attachment");
                slot(point);
            }
        }
    }

    GlFramebuffer at(int target) {
        checkEnum(
                target == FRAMEBUFFER || core.webgl2 && (target == DRAW_FRAMEBUFFER || target == READ_FRAMEBUFFER),
                "invalid target");
        return target == READ_FRAMEBUFFER ? read : draw;
    }

    int slot(int point) {
        return switch (point) {
            case DEPTH_ATTACHMENT -> GlFramebuffer.DEPTH_SLOT;
            case STENCIL_ATTACHMENT -> GlFramebuffer.STENCIL_SLOT;
            case DEPTH_STENCIL_ATTACHMENT -> GlFramebuffer.DEPTH_STENCIL_SLOT;
            default -> {
                int colors = core.hasPromoted(Feature.DRAW_BUFFERS) ? Limits.COLOR_TARGETS : 1;
                checkEnum(point >= COLOR_ATTACHMENT0 && point < COLOR_ATTACHMENT0 + colors, "invalid attachment");
                yield point - COLOR_ATTACHMENT0;
            }
        };
    }

    private void checkAttachable(GlObject object) {
        Lifetime.checkUsable(core, object);
        checkOperation(object == null || object.lifetime().everBound, "the object has never been bound");
    }

    private void attach(GlFramebuffer framebuffer, int slot, Attachment attachment) {
        checkOperation(!isDefault(framebuffer), "no framebuffer is bound");
        if (core.webgl2 && slot == GlFramebuffer.DEPTH_STENCIL_SLOT) {
            framebuffer.attach(GlFramebuffer.DEPTH_SLOT, attachment);
            framebuffer.attach(GlFramebuffer.STENCIL_SLOT, attachment);
        } else {
            framebuffer.attach(slot, attachment);
        }
    }

    private static boolean isColorName(int name) {
        return name >= COLOR_ATTACHMENT0 && name < COLOR_ATTACHMENT0 + COLOR_NAMES;
    }
}
