package dev.softgl.webgl.internal;

import static dev.softgl.webgl.api.WebGL2Constants.*;
import static dev.softgl.webgl.internal.Rejection.checkEnum;
import static dev.softgl.webgl.internal.Rejection.checkOperation;
import static dev.softgl.webgl.internal.Rejection.checkValue;

import dev.softgl.command.Limits;
import dev.softgl.glsl.SamplerShape;

/** The framebuffers that are drawn to and read from, and the calls that arrange them. */
final class Framebuffers {
    /** GL has constants for this many colour attachments, whatever the limit. */
    private static final int COLOR_NAMES = 32;

    Framebuffer draw;
    Framebuffer read;

    private final Gl gl;
    private final Framebuffer defaultFramebuffer;

    Framebuffers(Gl gl, Framebuffer defaultFramebuffer) {
        this.gl = gl;
        this.defaultFramebuffer = defaultFramebuffer;
        draw = defaultFramebuffer;
        read = defaultFramebuffer;
    }

    boolean isDefault(Framebuffer framebuffer) {
        return framebuffer == defaultFramebuffer;
    }

    /** A bound framebuffer as the page sees it: null for the default one. */
    Framebuffer visible(Framebuffer framebuffer) {
        return isDefault(framebuffer) ? null : framebuffer;
    }

    /** To be called for each command that may have changed the colours of the draw framebuffer. */
    void noteDrawn() {
        if (draw == defaultFramebuffer) {
            gl.drawingBuffer.markChanged();
        }
    }

    /** The colour image that reads and copies take. */
    Attachment source() {
        Attachment source = read.checkComplete().read();
        checkOperation(source != null, "the read buffer has no image");
        checkOperation(isDefault(read) || !read.isMultisampled(), "the read framebuffer is multisampled");
        return source;
    }

    void bindFramebuffer(int target, Framebuffer framebuffer) {
        Lifetime.checkUsable(gl, framebuffer);
        at(target);
        Framebuffer next = framebuffer == null ? defaultFramebuffer : framebuffer;
        if (target != READ_FRAMEBUFFER && draw != next) {
            Lifetime.swap(visible(draw), framebuffer);
            draw = next;
            gl.cache.targetsChanged();
        }
        if (target != DRAW_FRAMEBUFFER) {
            Lifetime.swap(visible(read), framebuffer);
            read = next;
        }
    }

    void deleteFramebuffer(Framebuffer framebuffer) {
        if (Lifetime.isDeletable(gl, framebuffer)) {
            if (draw == framebuffer || read == framebuffer) {
                bindFramebuffer(
                        draw == read ? FRAMEBUFFER : draw == framebuffer ? DRAW_FRAMEBUFFER : READ_FRAMEBUFFER, null);
            }
            framebuffer.lifetime().delete();
        }
    }

    /** Deleting an image detaches it from the bound framebuffers, and from no other. */
    void detachFromBound(GlObject object) {
        draw.detach(object);
        read.detach(object);
    }

    int checkFramebufferStatus(int target) {
        return at(target).status();
    }

    void framebufferRenderbuffer(int target, int point, int renderbufferTarget, Renderbuffer renderbuffer) {
        Framebuffer framebuffer = at(target);
        int slot = slot(point);
        Renderbuffers.checkTarget(renderbufferTarget);
        checkAttachable(renderbuffer);
        attach(framebuffer, slot, Attachment.of(renderbuffer));
    }

    void framebufferTexture2D(int target, int point, int textureTarget, Texture texture, int level) {
        Framebuffer framebuffer = at(target);
        int slot = slot(point);
        boolean cube = Region.isCubeFace(textureTarget);
        checkEnum(cube || textureTarget == TEXTURE_2D, "invalid texture target");
        checkAttachable(texture);
        if (texture != null) {
            TextureImages.checkLevel(textureTarget, level);
            checkValue(level == 0 || gl.hasPromoted(Feature.FBO_RENDER_MIPMAP), "the level is not 0");
            checkOperation(
                    texture.shape == (cube ? SamplerShape.CUBE : SamplerShape.TEXTURE_2D),
                    "the texture is not of that target");
        }
        int face = cube ? textureTarget - TEXTURE_CUBE_MAP_POSITIVE_X : 0;
        attach(framebuffer, slot, texture == null ? null : new Attachment(texture, face, level, 0));
    }

    void framebufferTextureLayer(int target, int point, Texture texture, int level, int layer) {
        Framebuffer framebuffer = at(target);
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

    void drawBuffers(int[] buffers) {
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
        gl.cache.targetsChanged();
    }

    void readBuffer(int source) {
        checkEnum(source == NONE || source == BACK || isColorName(source), "invalid read buffer");
        int slot = source == NONE ? -1 : source == BACK ? 0 : source - COLOR_ATTACHMENT0;
        checkOperation(
                source == NONE || slot < Limits.COLOR_TARGETS && source == nameOf(read, slot),
                "the framebuffer has no such buffer");
        read.readBuffer = slot;
    }

    /** The constant for a colour buffer of a framebuffer. */
    int nameOf(Framebuffer framebuffer, int slot) {
        return isDefault(framebuffer) ? BACK : COLOR_ATTACHMENT0 + slot;
    }

    /** Only checks: the contents may stay as they are (WebGL 2, "Framebuffer contents after invalidation"). */
    void invalidate(int target, int[] points, int width, int height) {
        Framebuffer framebuffer = at(target);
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

    Framebuffer at(int target) {
        checkEnum(
                target == FRAMEBUFFER || gl.webgl2 && (target == DRAW_FRAMEBUFFER || target == READ_FRAMEBUFFER),
                "invalid target");
        return target == READ_FRAMEBUFFER ? read : draw;
    }

    int slot(int point) {
        return switch (point) {
            case DEPTH_ATTACHMENT -> Framebuffer.DEPTH_SLOT;
            case STENCIL_ATTACHMENT -> Framebuffer.STENCIL_SLOT;
            case DEPTH_STENCIL_ATTACHMENT -> Framebuffer.DEPTH_STENCIL_SLOT;
            default -> {
                int colors = gl.hasPromoted(Feature.DRAW_BUFFERS) ? Limits.COLOR_TARGETS : 1;
                checkEnum(point >= COLOR_ATTACHMENT0 && point < COLOR_ATTACHMENT0 + colors, "invalid attachment");
                yield point - COLOR_ATTACHMENT0;
            }
        };
    }

    private void checkAttachable(GlObject object) {
        Lifetime.checkUsable(gl, object);
        checkOperation(object == null || object.lifetime().everBound, "the object has never been bound");
    }

    private void attach(Framebuffer framebuffer, int slot, Attachment attachment) {
        checkOperation(!isDefault(framebuffer), "no framebuffer is bound");
        if (gl.webgl2 && slot == Framebuffer.DEPTH_STENCIL_SLOT) {
            framebuffer.attach(Framebuffer.DEPTH_SLOT, attachment);
            framebuffer.attach(Framebuffer.STENCIL_SLOT, attachment);
        } else {
            framebuffer.attach(slot, attachment);
        }
    }

    private static boolean isColorName(int name) {
        return name >= COLOR_ATTACHMENT0 && name < COLOR_ATTACHMENT0 + COLOR_NAMES;
    }
}
