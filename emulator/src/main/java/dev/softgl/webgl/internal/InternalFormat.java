package dev.softgl.webgl.internal;

import static dev.softgl.webgl.api.WebGL2Constants.*;

import dev.softgl.format.Encoding;
import dev.softgl.format.PixelFormat;
import dev.softgl.glsl.BaseType;

/** A sized or compressed internal format: GL's view of a {@link PixelFormat}. {@link Formats} lists them. */
final class InternalFormat {
    /** GL's constant; 0 for luminance and alpha formats, which WebGL names only unsized. */
    final int name;
    /** The {@code format} argument of its uploads. */
    final int base;
    /** The format of its surface; of the depths, if it has stencil values too. */
    final PixelFormat pixels;
    /** The format of its blocks, or null if it is not compressed. */
    final PixelFormat blocks;

    /** The {@code type} arguments of its uploads. The first has exactly its layout. */
    private final int[] types;

    InternalFormat(int name, int base, PixelFormat pixels, PixelFormat blocks, int... types) {
        this.name = name;
        this.base = base;
        this.pixels = pixels;
        this.blocks = blocks;
        this.types = types;
    }

    int ownType() {
        return types.length == 0 ? NONE : types[0];
    }

    boolean accepts(int format, int type) {
        for (int accepted : types) {
            if (accepted == type) {
                return format == base;
            }
        }
        return false;
    }

    boolean isCompressed() {
        return blocks != null;
    }

    boolean hasDepth() {
        return base == DEPTH_COMPONENT || base == DEPTH_STENCIL;
    }

    boolean hasStencil() {
        return base == DEPTH_STENCIL || name == STENCIL_INDEX8;
    }

    boolean isColor() {
        return !hasDepth() && !hasStencil();
    }

    Encoding encoding() {
        return pixels.packed().encoding();
    }

    boolean isInteger() {
        return isColor() && encoding().isInteger();
    }

    boolean isFloat() {
        return isColor() && (encoding() == Encoding.FLOAT || encoding() == Encoding.SHARED_EXPONENT);
    }

    boolean isFloat32() {
        return isColor() && ownType() == FLOAT;
    }

    /** What a shader reads from it and writes to it. */
    BaseType shaderType() {
        return !isInteger() ? BaseType.FLOAT : encoding() == Encoding.INT ? BaseType.INT : BaseType.UINT;
    }

    int componentType() {
        return switch (encoding()) {
            case UNORM, SRGB -> UNSIGNED_NORMALIZED;
            case SNORM -> SIGNED_NORMALIZED;
            case FLOAT, SHARED_EXPONENT -> FLOAT;
            case UINT -> UNSIGNED_INT;
            case INT -> INT;
        };
    }

    /** The size of channel 0 (red) to 3 (alpha). */
    int bits(int channel) {
        return isColor() ? pixels.packed().width(channel) : 0;
    }

    int depthBits() {
        return hasDepth() ? pixels.packed().width(0) : 0;
    }

    int stencilBits() {
        return hasStencil() ? 8 : 0;
    }

    /** What the budget counts for an image. */
    long bytes(int width, int height, int layers, int samples) {
        int pixel = pixels.stored().bytes()
                + (base == DEPTH_STENCIL ? PixelFormat.STENCIL8.stored().bytes() : 0);
        return (long) pixel * width * height * layers * samples;
    }

    boolean isFilterable(Gl gl) {
        if (isFloat32()) {
            return gl.has(Feature.TEXTURE_FLOAT_LINEAR);
        }
        return isFloat() ? gl.hasPromoted(Feature.TEXTURE_HALF_FLOAT_LINEAR) : !isInteger();
    }

    boolean isColorRenderable(Gl gl) {
        if (!isColor() || isCompressed() || name == 0) {
            return false;
        }
        return switch (name) {
            case R16F, RG16F, RGBA16F ->
                gl.has(Feature.COLOR_BUFFER_HALF_FLOAT) || gl.has(Feature.COLOR_BUFFER_FLOAT_2);
            case RGB16F -> !gl.webgl2 && gl.has(Feature.COLOR_BUFFER_HALF_FLOAT);
            case R32F, RG32F, RGBA32F, R11F_G11F_B10F ->
                gl.has(Feature.COLOR_BUFFER_FLOAT) || gl.has(Feature.COLOR_BUFFER_FLOAT_2);
            case RGB32F -> gl.has(Feature.COLOR_BUFFER_FLOAT);
            case SRGB8, RGB9_E5 -> false;
            default -> base != RGB_INTEGER && encoding() != Encoding.SNORM;
        };
    }
}
