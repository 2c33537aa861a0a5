package dev.softgl.webgl.internal;

import static dev.softgl.webgl.api.WebGL2Constants.*;
import static dev.softgl.webgl.internal.Rejection.checkEnum;
import static dev.softgl.webgl.internal.Rejection.checkOperation;
import static dev.softgl.webgl.internal.Rejection.checkValue;

import dev.softgl.command.Blit;
import dev.softgl.command.Image;
import dev.softgl.command.Limits;
import dev.softgl.command.Rect;
import dev.softgl.format.Encoding;
import java.util.ArrayList;
import java.util.List;

/** Copies from the read framebuffer: to textures, and to the draw framebuffer. */
final class Copies {
    private final Gl gl;

    Copies(Gl gl) {
        this.gl = gl;
    }

    void copyTexImage2D(int target, int level, int declared, int x, int y, int width, int height, int border) {
        Region region = Region.flat(target, level, 0, 0, width, height);
        Texture texture = gl.textureImages.textureOf(region);
        boolean unsized = Formats.isUnsized(gl, declared);
        InternalFormat format = gl.webgl2 ? Formats.sized(declared) : null;
        boolean depth = declared == DEPTH_COMPONENT || declared == DEPTH_STENCIL;
        checkOperation(!depth || !unsized && !gl.webgl2, "depths cannot be copied");
        checkEnum(unsized || format != null && format.ownType() != NONE, "invalid internal format");
        gl.textureImages.checkSize(region, border);
        Attachment source = gl.framebuffers.source();
        if (unsized) {
            format = effectiveFormat(declared, source.format());
        } else {
            checkSameSizes(format, source.format());
        }
        checkCopyable(source, texture, region, format);
        gl.textureImages.checkDefinable(texture, region, format);
        Rect inside = source.storage().area().intersect(new Rect(x, y, width, height));
        boolean overwritten = inside.width() == width && inside.height() == height;
        copy(source, x, y, gl.textureImages.define(texture, region, format, declared, overwritten), region);
    }

    void copySubImage(Region region, int x, int y) {
        Texture texture = gl.textureImages.textureOf(region);
        Storage image = gl.textureImages.existing(texture, region);
        TextureImages.checkInside(image, region);
        Attachment source = gl.framebuffers.source();
        checkCopyable(source, texture, region, image.format());
        copy(source, x, y, image, region);
    }

    void blitFramebuffer(Blit.Corners from, Blit.Corners to, int mask, int filter) {
        checkEnum(filter == NEAREST || filter == LINEAR, "invalid filter");
        Clears.checkMask(mask);
        checkOperation(filter == NEAREST || (mask & ~COLOR_BUFFER_BIT) == 0, "depth and stencil cannot be filtered");
        checkValue(fitsInt(from) && fitsInt(to), "a rectangle is too large");
        Framebuffer read = gl.framebuffers.read.checkComplete();
        Framebuffer draw = gl.framebuffers.draw.checkComplete();
        checkOperation(!draw.isMultisampled(), "the draw framebuffer is multisampled");
        checkOperation(!read.isMultisampled() || from.equals(to), "a resolve cannot move or scale");
        List<Image> pairs = new ArrayList<>();
        for (int i = 0; i < Limits.COLOR_TARGETS && (mask & COLOR_BUFFER_BIT) != 0; i++) {
            if (draw.drawn(i) != null) {
                checkBlit(read.read(), draw.drawn(i), read.isMultisampled());
                checkOperation(filter == NEAREST || !read.read().format().isInteger(), "integers cannot be filtered");
                pairs.add(read.read().image());
                pairs.add(draw.drawn(i).image());
            }
        }
        if ((mask & DEPTH_BUFFER_BIT) != 0 && draw.depth() != null) {
            checkBlit(read.depth(), draw.depth(), true);
            pairs.add(read.depth().image());
            pairs.add(draw.depth().image());
        }
        if ((mask & STENCIL_BUFFER_BIT) != 0 && draw.stencil() != null) {
            checkBlit(read.stencil(), draw.stencil(), true);
            pairs.add(read.stencil().stencilImage());
            pairs.add(draw.stencil().stencilImage());
        }
        Rect clip = gl.fixed.clip(draw.area());
        boolean empty = clip.isEmpty() || isEmpty(from) || isEmpty(to);
        for (int i = 0; i < pairs.size() && !empty; i += 2) {
            gl.commands.blit(new Blit(pairs.get(i), from, pairs.get(i + 1), to, clip, filter == LINEAR, false));
        }
        gl.framebuffers.noteDrawn();
    }

    private static void checkBlit(Attachment source, Attachment destination, boolean sameFormat) {
        checkOperation(source != null, "the read framebuffer has no such image");
        checkOperation(!source.isSameAs(destination), "the source and the destination are the same image");
        checkOperation(
                sameFormat
                        ? source.format() == destination.format()
                        : source.format().shaderType() == destination.format().shaderType(),
                "the formats do not match");
    }

    private static boolean fitsInt(Blit.Corners corners) {
        return Math.abs((long) corners.x1() - corners.x0()) <= Integer.MAX_VALUE
                && Math.abs((long) corners.y1() - corners.y0()) <= Integer.MAX_VALUE;
    }

    private static boolean isEmpty(Blit.Corners corners) {
        return corners.x0() == corners.x1() || corners.y0() == corners.y1();
    }

    /** OpenGL ES 3.0, table 3.17. Eight bits hold any source that may be copied, but for WebGL 1's floats. */
    private InternalFormat effectiveFormat(int declared, InternalFormat source) {
        checkOperation(source.name != RGB10_A2, "no unsized format holds RGB10_A2");
        int type = UNSIGNED_BYTE;
        if (source.isFloat() && gl.has(source.isFloat32() ? Feature.TEXTURE_FLOAT : Feature.TEXTURE_HALF_FLOAT)) {
            type = source.ownType();
        }
        InternalFormat format = Formats.unsized(gl, declared, type);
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
    private void checkCopyable(Attachment source, Texture texture, Region region, InternalFormat format) {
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
                sameCurve && (!gl.webgl2 || format.encoding() == from.encoding()),
                "the format is not of the read buffer's type");
        checkOperation(
                !source.isSameAs(new Attachment(texture, region.face(), region.level(), region.z())),
                "the source and the destination are the same image");
    }

    private void copy(Attachment source, int x, int y, Storage image, Region region) {
        Rect inside = source.storage().area().intersect(new Rect(x, y, region.width(), region.height()));
        if (!inside.isEmpty()) {
            gl.commands.blit(Blit.copy(
                    source.image(),
                    inside,
                    new Image(image.surface(), region.z()),
                    region.x() + inside.x() - x,
                    region.y() + inside.y() - y));
        }
    }
}
