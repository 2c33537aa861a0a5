package dev.softgl.webgl.internal;

import static dev.softgl.webgl.api.WebGL2Constants.*;
import static dev.softgl.webgl.internal.Rejection.checkEnum;
import static dev.softgl.webgl.internal.Rejection.checkOperation;
import static dev.softgl.webgl.internal.Rejection.invalidEnum;

import dev.softgl.format.Encoding;
import dev.softgl.glsl.SamplerShape;

/** getFramebufferAttachmentParameter. */
final class AttachmentParameters {
    private AttachmentParameters() {}

    static Object get(Gl gl, int target, int point, int name) {
        Framebuffer framebuffer = gl.framebuffers.at(target);
        boolean isDefault = gl.framebuffers.isDefault(framebuffer);
        Attachment attachment = isDefault ? ofDefault(gl, framebuffer, point) : ofObject(gl, framebuffer, point);
        if (name == FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE) {
            return attachment == null
                    ? NONE
                    : isDefault ? FRAMEBUFFER_DEFAULT : attachment.object() instanceof Texture ? TEXTURE : RENDERBUFFER;
        }
        if (attachment == null) {
            checkEnum(gl.webgl2, "nothing is attached");
            checkOperation(name == FRAMEBUFFER_ATTACHMENT_OBJECT_NAME && !isDefault, "nothing is attached");
            return null;
        }
        SamplerShape shape = attachment.object() instanceof Texture texture ? texture.shape : null;
        return switch (name) {
            case FRAMEBUFFER_ATTACHMENT_OBJECT_NAME -> Values.when(!isDefault, attachment.object());
            case FRAMEBUFFER_ATTACHMENT_TEXTURE_LEVEL -> Values.when(shape != null, attachment.level());
            case FRAMEBUFFER_ATTACHMENT_TEXTURE_CUBE_MAP_FACE ->
                Values.when(
                        shape != null,
                        shape == SamplerShape.CUBE ? TEXTURE_CUBE_MAP_POSITIVE_X + attachment.face() : 0);
            case FRAMEBUFFER_ATTACHMENT_TEXTURE_LAYER -> Values.when(shape != null && gl.webgl2, attachment.layer());
            default -> ofFormat(gl, attachment.storage() == null ? null : attachment.format(), point, name);
        };
    }

    private static Object ofFormat(Gl gl, InternalFormat format, int point, int name) {
        boolean none = format == null;
        return switch (name) {
            case FRAMEBUFFER_ATTACHMENT_RED_SIZE,
                    FRAMEBUFFER_ATTACHMENT_GREEN_SIZE,
                    FRAMEBUFFER_ATTACHMENT_BLUE_SIZE,
                    FRAMEBUFFER_ATTACHMENT_ALPHA_SIZE ->
                Values.when(gl.webgl2, none ? 0 : format.bits(name - FRAMEBUFFER_ATTACHMENT_RED_SIZE));
            case FRAMEBUFFER_ATTACHMENT_DEPTH_SIZE -> Values.when(gl.webgl2, none ? 0 : format.depthBits());
            case FRAMEBUFFER_ATTACHMENT_STENCIL_SIZE -> Values.when(gl.webgl2, none ? 0 : format.stencilBits());
            case FRAMEBUFFER_ATTACHMENT_COLOR_ENCODING ->
                Values.when(gl.hasPromoted(Feature.SRGB), !none && format.encoding() == Encoding.SRGB ? SRGB : LINEAR);
            case FRAMEBUFFER_ATTACHMENT_COMPONENT_TYPE -> {
                checkEnum(
                        gl.hasPromoted(Feature.COLOR_BUFFER_FLOAT) || gl.has(Feature.COLOR_BUFFER_HALF_FLOAT),
                        "invalid parameter name");
                checkOperation(point != DEPTH_STENCIL_ATTACHMENT, "depth and stencil differ in their component type");
                yield none ? NONE : format.componentType();
            }
            default -> throw Values.unknownName();
        };
    }

    private static Attachment ofDefault(Gl gl, Framebuffer framebuffer, int point) {
        checkOperation(gl.webgl2, "no framebuffer is bound");
        return switch (point) {
            case BACK -> framebuffer.attachments[0];
            case DEPTH -> framebuffer.depth();
            case STENCIL -> framebuffer.stencil();
            default -> throw invalidEnum("invalid attachment");
        };
    }

    private static Attachment ofObject(Gl gl, Framebuffer framebuffer, int point) {
        int slot = gl.framebuffers.slot(point);
        if (gl.webgl2 && slot == Framebuffer.DEPTH_STENCIL_SLOT) {
            Attachment depth = framebuffer.depth();
            Attachment stencil = framebuffer.stencil();
            checkOperation(
                    depth == null || stencil == null ? depth == stencil : depth.object() == stencil.object(),
                    "different objects are attached for depth and stencil");
            return depth;
        }
        return framebuffer.attachments[slot];
    }
}
