package dev.softgl.webgl.internal.framebuffer;

import static dev.softgl.webgl.api.WebGL2Constants.*;
import static dev.softgl.webgl.api.WebGLExtension.Multiview.FRAMEBUFFER_ATTACHMENT_TEXTURE_BASE_VIEW_INDEX_OVR;
import static dev.softgl.webgl.api.WebGLExtension.Multiview.FRAMEBUFFER_ATTACHMENT_TEXTURE_NUM_VIEWS_OVR;
import static dev.softgl.webgl.internal.core.Rejection.checkEnum;
import static dev.softgl.webgl.internal.core.Rejection.checkOperation;
import static dev.softgl.webgl.internal.core.Rejection.invalidEnum;

import dev.softgl.format.Encoding;
import dev.softgl.glsl.SamplerShape;
import dev.softgl.webgl.internal.core.Core;
import dev.softgl.webgl.internal.core.Entry;
import dev.softgl.webgl.internal.core.Feature;
import dev.softgl.webgl.internal.core.ParameterValues;
import dev.softgl.webgl.internal.texture.GlTexture;
import dev.softgl.webgl.internal.texture.InternalFormat;

/** getFramebufferAttachmentParameter. */
public final class AttachmentParameters {
    private final Core core;
    private final Framebuffers framebuffers;

    public AttachmentParameters(Core core, Framebuffers framebuffers) {
        this.core = core;
        this.framebuffers = framebuffers;
    }

    @Entry
    public Object getFramebufferAttachmentParameter(int target, int point, int name) {
        GlFramebuffer framebuffer = framebuffers.at(target);
        boolean isDefault = framebuffers.isDefault(framebuffer);
        Attachment attachment = isDefault ? ofDefault(framebuffer, point) : ofObject(framebuffer, point);
        if (name == FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE) {
            return attachment == null
                    ? NONE
                    : isDefault
                            ? FRAMEBUFFER_DEFAULT
                            : attachment.object() instanceof GlTexture ? TEXTURE : RENDERBUFFER;
        }
        if (attachment == null) {
            checkEnum(core.webgl2, "nothing is attached");
            checkOperation(name == FRAMEBUFFER_ATTACHMENT_OBJECT_NAME && !isDefault, "nothing is attached");
            return null;
        }
        SamplerShape shape = attachment.object() instanceof GlTexture texture ? texture.shape : null;
        return switch (name) {
            case FRAMEBUFFER_ATTACHMENT_OBJECT_NAME -> ParameterValues.when(!isDefault, attachment.object());
            case FRAMEBUFFER_ATTACHMENT_TEXTURE_LEVEL -> ParameterValues.when(shape != null, attachment.level());
            case FRAMEBUFFER_ATTACHMENT_TEXTURE_CUBE_MAP_FACE ->
                ParameterValues.when(
                        shape != null,
                        shape == SamplerShape.CUBE ? TEXTURE_CUBE_MAP_POSITIVE_X + attachment.face() : 0);
            case FRAMEBUFFER_ATTACHMENT_TEXTURE_LAYER ->
                ParameterValues.when(shape != null && core.webgl2, attachment.layer());
            case FRAMEBUFFER_ATTACHMENT_TEXTURE_NUM_VIEWS_OVR, FRAMEBUFFER_ATTACHMENT_TEXTURE_BASE_VIEW_INDEX_OVR ->
                ParameterValues.when(
                        shape != null && core.has(Feature.MULTIVIEW),
                        name == FRAMEBUFFER_ATTACHMENT_TEXTURE_NUM_VIEWS_OVR
                                ? attachment.views()
                                : attachment.views() == 0 ? 0 : attachment.layer());
            default -> ofFormat(attachment.storage() == null ? null : attachment.format(), point, name);
        };
    }

    private Object ofFormat(InternalFormat format, int point, int name) {
        boolean none = format == null;
        return switch (name) {
            case FRAMEBUFFER_ATTACHMENT_RED_SIZE,
                    FRAMEBUFFER_ATTACHMENT_GREEN_SIZE,
                    FRAMEBUFFER_ATTACHMENT_BLUE_SIZE,
                    FRAMEBUFFER_ATTACHMENT_ALPHA_SIZE ->
                ParameterValues.when(core.webgl2, none ? 0 : format.bits(name - FRAMEBUFFER_ATTACHMENT_RED_SIZE));
            case FRAMEBUFFER_ATTACHMENT_DEPTH_SIZE -> ParameterValues.when(core.webgl2, none ? 0 : format.depthBits());
            case FRAMEBUFFER_ATTACHMENT_STENCIL_SIZE ->
                ParameterValues.when(core.webgl2, none ? 0 : format.stencilBits());
            case FRAMEBUFFER_ATTACHMENT_COLOR_ENCODING ->
                ParameterValues.when(
                        core.hasPromoted(Feature.SRGB), !none && format.encoding() == Encoding.SRGB ? SRGB : LINEAR);
            case FRAMEBUFFER_ATTACHMENT_COMPONENT_TYPE -> {
                checkEnum(
                        core.hasPromoted(Feature.COLOR_BUFFER_FLOAT) || core.has(Feature.COLOR_BUFFER_HALF_FLOAT),
                        "invalid parameter name");
                checkOperation(point != DEPTH_STENCIL_ATTACHMENT, "depth and stencil differ in their component type");
                yield none ? NONE : format.componentType();
            }
            default -> throw ParameterValues.unknownName();
        };
    }

    private Attachment ofDefault(GlFramebuffer framebuffer, int point) {
        checkOperation(core.webgl2, "no framebuffer is bound");
        return switch (point) {
            case BACK -> framebuffer.attachments[0];
            case DEPTH -> framebuffer.depth();
            case STENCIL -> framebuffer.stencil();
            default -> throw invalidEnum("invalid attachment");
        };
    }

    private Attachment ofObject(GlFramebuffer framebuffer, int point) {
        int slot = framebuffers.slot(point);
        if (core.webgl2 && slot == GlFramebuffer.DEPTH_STENCIL_SLOT) {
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
