package dev.softgl.webgl.internal.texture;

import static dev.softgl.webgl.api.WebGL2Constants.*;
import static dev.softgl.webgl.api.WebGLExtension.TextureNorm16.RGB16_EXT;

import dev.softgl.format.Encoding;
import dev.softgl.format.PixelFormat;
import dev.softgl.glsl.BaseType;
import dev.softgl.webgl.internal.core.Core;
import dev.softgl.webgl.internal.core.Feature;

/** A sized or compressed internal format: GL's view of a {@link PixelFormat}. {@link Formats} lists them. */
public final class InternalFormat {
    /** GL's constant; 0 for luminance and alpha formats, which WebGL names only unsized. */
    public final int name;
    /** The {@code format} argument of its uploads. */
    public final int base;
    /** The format of its surface; of the depths, if it has stencil values too. */
    final PixelFormat pixels;
    /** The format of its blocks, or null if it is not compressed. */
    final PixelFormat blocks;
    /** The one that adds it, if it is compressed. */
    final Feature extension;

    /** The {@code type} arguments of its uploads. The first has exactly its layout. */
    private final int[] types;

    InternalFormat(int name, int base, PixelFormat pixels, PixelFormat blocks, Feature extension, int... types) {
        this.name = name;
        this.base = base;
        this.pixels = pixels;
        this.blocks = blocks;
        this.extension = extension;
        this.types = types;
    }

    public int ownType() {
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

    public boolean isCompressed() {
        return blocks != null;
    }

    public boolean hasDepth() {
        return base == DEPTH_COMPONENT || base == DEPTH_STENCIL;
    }

    public boolean hasStencil() {
        return base == DEPTH_STENCIL || name == STENCIL_INDEX8;
    }

    public boolean isColor() {
        return !hasDepth() && !hasStencil();
    }

    public Encoding encoding() {
        return pixels.packed().encoding();
    }

    public boolean isInteger() {
        return isColor() && encoding().isInteger();
    }

    public boolean isFloat() {
        return isColor() && (encoding() == Encoding.FLOAT || encoding() == Encoding.SHARED_EXPONENT);
    }

    public boolean isFloat32() {
        return isColor() && ownType() == FLOAT;
    }

    /** Whether it is one of EXT_texture_norm16. */
    public boolean isNorm16() {
        return !isCompressed() && encoding().isNormalized() && bits(0) == 16;
    }

    boolean isOffered(Core core) {
        return isCompressed() ? core.has(extension) : !isNorm16() || core.has(Feature.NORM16);
    }

    /** What a shader reads from it and writes to it. */
    public BaseType shaderType() {
        return hasDepth() || !encoding().isInteger()
                ? BaseType.FLOAT
                : encoding() == Encoding.INT ? BaseType.INT : BaseType.UINT;
    }

    public int componentType() {
        return switch (encoding()) {
            case UNORM, SRGB -> UNSIGNED_NORMALIZED;
            case SNORM -> SIGNED_NORMALIZED;
            case FLOAT, SHARED_EXPONENT -> FLOAT;
            case UINT -> UNSIGNED_INT;
            case INT -> INT;
        };
    }

    /** The size of channel 0 (red) to 3 (alpha). */
    public int bits(int channel) {
        return isColor() ? pixels.packed().width(channel) : 0;
    }

    public int depthBits() {
        return hasDepth() ? pixels.packed().width(0) : 0;
    }

    public int stencilBits() {
        return hasStencil() ? 8 : 0;
    }

    /** What the budget counts for an image. */
    public long bytes(int width, int height, int layers, int samples) {
        int pixel = pixels.stored().bytes()
                + (base == DEPTH_STENCIL ? PixelFormat.STENCIL8.stored().bytes() : 0);
        return (long) pixel * width * height * layers * samples;
    }

    boolean isFilterable(Core core) {
        if (isFloat32()) {
            return core.has(Feature.TEXTURE_FLOAT_LINEAR);
        }
        return isFloat() && !isCompressed()
                ? core.hasPromoted(Feature.TEXTURE_HALF_FLOAT_LINEAR)
                : shaderType() == BaseType.FLOAT;
    }

    public boolean isColorRenderable(Core core) {
        if (!isColor() || isCompressed() || name == 0 || !isOffered(core)) {
            return false;
        }
        return switch (name) {
            case R16F, RG16F, RGBA16F ->
                core.has(Feature.COLOR_BUFFER_HALF_FLOAT) || core.has(Feature.COLOR_BUFFER_FLOAT_2);
            case RGB16F -> !core.webgl2 && core.has(Feature.COLOR_BUFFER_HALF_FLOAT);
            case R32F, RG32F, RGBA32F, R11F_G11F_B10F ->
                core.has(Feature.COLOR_BUFFER_FLOAT) || core.has(Feature.COLOR_BUFFER_FLOAT_2);
            case RGB32F -> core.has(Feature.COLOR_BUFFER_FLOAT);
            case SRGB8, RGB9_E5 -> false;
            default ->
                encoding() == Encoding.SNORM
                        ? base != RGB && core.has(Feature.RENDER_SNORM)
                        : base != RGB_INTEGER && name != RGB16_EXT;
        };
    }
}
