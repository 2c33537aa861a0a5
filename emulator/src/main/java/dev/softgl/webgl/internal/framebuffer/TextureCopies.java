package dev.softgl.webgl.internal.framebuffer;

import static dev.softgl.webgl.api.WebGL2Constants.*;
import static dev.softgl.webgl.internal.core.Rejection.checkEnum;
import static dev.softgl.webgl.internal.core.Rejection.checkOperation;

import dev.softgl.command.Blit;
import dev.softgl.command.Image;
import dev.softgl.command.Rect;
import dev.softgl.format.Encoding;
import dev.softgl.webgl.internal.core.Core;
import dev.softgl.webgl.internal.core.Entry;
import dev.softgl.webgl.internal.core.Feature;
import dev.softgl.webgl.internal.texture.Formats;
import dev.softgl.webgl.internal.texture.GlTexture;
import dev.softgl.webgl.internal.texture.ImageRegion;
import dev.softgl.webgl.internal.texture.ImageStorage;
import dev.softgl.webgl.internal.texture.InternalFormat;
import dev.softgl.webgl.internal.texture.TextureImages;

/** copyTexImage and copyTexSubImage, from the read framebuffer to a texture. */
public final class TextureCopies {
    private final Core core;
    private final Framebuffers framebuffers;
    private final TextureImages textureImages;

    public TextureCopies(Core core, Framebuffers framebuffers, TextureImages textureImages) {
        this.core = core;
        this.framebuffers = framebuffers;
        this.textureImages = textureImages;
    }

    @Entry
    public void copyTexImage2D(int target, int level, int declared, int x, int y, int width, int height, int border) {
        ImageRegion region = ImageRegion.flat(target, level, 0, 0, width, height);
        GlTexture texture = textureImages.textureOf(region);
        boolean unsized = Formats.isUnsized(core, declared);
        InternalFormat format = core.webgl2 ? Formats.sized(core, declared) : null;
        boolean depth = declared == DEPTH_COMPONENT || declared == DEPTH_STENCIL;
        checkOperation(!depth || !unsized && !core.webgl2, "depths cannot be copied");
        checkEnum(unsized || format != null && format.ownType() != NONE, "invalid internal format");
        textureImages.checkSize(region, border);
        Attachment source = framebuffers.source();
        if (unsized) {
            format = effectiveFormat(declared, source.format());
        } else {
            checkSameSizes(format, source.format());
        }
        checkCopyable(source, texture, region, format);
        textureImages.checkDefinable(texture, region, format);
        Rect inside = source.storage().area().intersect(new Rect(x, y, width, height));
        boolean overwritten = inside.width() == width && inside.height() == height;
        copy(source, x, y, textureImages.define(texture, region, format, declared, overwritten), region);
    }

    @Entry
    public void copyTexSubImage2D(int target, int level, int toX, int toY, int x, int y, int width, int height) {
        copySubImage(ImageRegion.flat(target, level, toX, toY, width, height), x, y);
    }

    @Entry
    public void copyTexSubImage3D(
            int target, int level, int toX, int toY, int toZ, int x, int y, int width, int height) {
        copySubImage(ImageRegion.layered(target, level, toX, toY, toZ, width, height, 1), x, y);
    }

    private void copySubImage(ImageRegion region, int x, int y) {
        GlTexture texture = textureImages.textureOf(region);
        ImageStorage image = textureImages.existing(texture, region);
        TextureImages.checkInside(image, region);
        Attachment source = framebuffers.source();
        checkCopyable(source, texture, region, image.format());
        copy(source, x, y, image, region);
    }

    /** OpenGL ES 3.0, table 3.17. Eight bits hold any source that may be copied, but for WebGL 1's floats. */
    private InternalFormat effectiveFormat(int declared, InternalFormat source) {
        checkOperation(source.name != RGB10_A2 && !source.isNorm16(), "no unsized format holds the read buffer's bits");
        int type = UNSIGNED_BYTE;
        if (source.isFloat() && core.has(source.isFloat32() ? Feature.TEXTURE_FLOAT : Feature.TEXTURE_HALF_FLOAT)) {
            type = source.ownType();
        }
        InternalFormat format = Formats.unsized(core, declared, type);
        checkOperation(format != null, "the format cannot hold the read buffer's values");
        return format;
    }

    private static void checkSameSizes(InternalFormat format, InternalFormat source) {
        for (int channel = 0; channel < 4; channel++) {
            checkOperation(
                    format.bits(channel) == 0 || format.bits(channel) == source.bits(channel),
                    "the sizes of the components differ from the read buffer's");
        }
    }

    /** OpenGL ES 3.0, section 3.8.5. */
    private void checkCopyable(Attachment source, GlTexture texture, ImageRegion region, InternalFormat format) {
        InternalFormat from = source.format();
        checkOperation(
                format.isColor() && !format.isCompressed() && format.name != RGB9_E5, "the format cannot be copied to");
        for (int channel = 0; channel < 4; channel++) {
            checkOperation(
                    format.bits(channel) == 0 || from.bits(channel) != 0,
                    "the read buffer lacks a component of the format");
        }
        boolean sameCurve = (format.encoding() == Encoding.SRGB) == (from.encoding() == Encoding.SRGB);
        checkOperation(
                sameCurve && (!core.webgl2 || format.encoding() == from.encoding()),
                "the format is not of the read buffer's type");
        checkOperation(
                !source.isSameAs(new Attachment(texture, region.face(), region.level(), region.z())),
                "the source and the destination are the same image");
    }

    private void copy(Attachment source, int x, int y, ImageStorage image, ImageRegion region) {
        Rect inside = source.storage().area().intersect(new Rect(x, y, region.width(), region.height()));
        if (!inside.isEmpty()) {
            core.commands.blit(Blit.copy(
                    source.image(),
                    inside,
                    new Image(image.surface(), region.z()),
                    region.x() + inside.x() - x,
                    region.y() + inside.y() - y));
        }
    }
}
