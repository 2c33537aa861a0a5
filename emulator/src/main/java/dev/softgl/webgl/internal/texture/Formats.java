package dev.softgl.webgl.internal.texture;

import static dev.softgl.webgl.api.WebGL2Constants.*;
import static dev.softgl.webgl.api.WebGLExtension.Srgb.SRGB_ALPHA_EXT;
import static dev.softgl.webgl.api.WebGLExtension.Srgb.SRGB_EXT;
import static dev.softgl.webgl.api.WebGLExtension.TextureHalfFloat.HALF_FLOAT_OES;
import static dev.softgl.webgl.api.WebGLExtension.TextureNorm16.*;
import static dev.softgl.webgl.internal.core.Rejection.checkEnum;
import static dev.softgl.webgl.internal.core.Rejection.checkOperation;
import static dev.softgl.webgl.internal.core.Rejection.checkValue;

import dev.softgl.format.PixelFormat;
import dev.softgl.webgl.api.ArrayBufferView;
import dev.softgl.webgl.internal.core.Core;
import dev.softgl.webgl.internal.core.Feature;

/** The internal formats (OpenGL ES 3.0, tables 3.2 and 3.3), and the layouts of the pixels that pages send and read. */
public final class Formats {
    /** Where two share a base and a first type, the plain one comes first. */
    private static final InternalFormat[] ALL = {
        row(RGBA8, RGBA, PixelFormat.RGBA8, UNSIGNED_BYTE),
        row(RGB8, RGB, PixelFormat.RGB8, UNSIGNED_BYTE),
        row(RG8, RG, PixelFormat.RG8, UNSIGNED_BYTE),
        row(R8, RED, PixelFormat.R8, UNSIGNED_BYTE),
        row(SRGB8_ALPHA8, RGBA, PixelFormat.SRGB8_ALPHA8, UNSIGNED_BYTE),
        row(SRGB8, RGB, PixelFormat.SRGB8, UNSIGNED_BYTE),
        row(RGB565, RGB, PixelFormat.RGB565, UNSIGNED_SHORT_5_6_5, UNSIGNED_BYTE),
        row(RGBA4, RGBA, PixelFormat.RGBA4, UNSIGNED_SHORT_4_4_4_4, UNSIGNED_BYTE),
        row(RGB5_A1, RGBA, PixelFormat.RGB5_A1, UNSIGNED_SHORT_5_5_5_1, UNSIGNED_BYTE, UNSIGNED_INT_2_10_10_10_REV),
        row(RGB10_A2, RGBA, PixelFormat.RGB10_A2, UNSIGNED_INT_2_10_10_10_REV),
        row(R8_SNORM, RED, PixelFormat.R8_SNORM, BYTE),
        row(RG8_SNORM, RG, PixelFormat.RG8_SNORM, BYTE),
        row(RGB8_SNORM, RGB, PixelFormat.RGB8_SNORM, BYTE),
        row(RGBA8_SNORM, RGBA, PixelFormat.RGBA8_SNORM, BYTE),
        row(R16_EXT, RED, PixelFormat.R16, UNSIGNED_SHORT),
        row(RG16_EXT, RG, PixelFormat.RG16, UNSIGNED_SHORT),
        row(RGB16_EXT, RGB, PixelFormat.RGB16, UNSIGNED_SHORT),
        row(RGBA16_EXT, RGBA, PixelFormat.RGBA16, UNSIGNED_SHORT),
        row(R16_SNORM_EXT, RED, PixelFormat.R16_SNORM, SHORT),
        row(RG16_SNORM_EXT, RG, PixelFormat.RG16_SNORM, SHORT),
        row(RGB16_SNORM_EXT, RGB, PixelFormat.RGB16_SNORM, SHORT),
        row(RGBA16_SNORM_EXT, RGBA, PixelFormat.RGBA16_SNORM, SHORT),
        row(R16F, RED, PixelFormat.R16F, HALF_FLOAT, FLOAT),
        row(RG16F, RG, PixelFormat.RG16F, HALF_FLOAT, FLOAT),
        row(RGB16F, RGB, PixelFormat.RGB16F, HALF_FLOAT, FLOAT),
        row(RGBA16F, RGBA, PixelFormat.RGBA16F, HALF_FLOAT, FLOAT),
        row(R32F, RED, PixelFormat.R32F, FLOAT),
        row(RG32F, RG, PixelFormat.RG32F, FLOAT),
        row(RGB32F, RGB, PixelFormat.RGB32F, FLOAT),
        row(RGBA32F, RGBA, PixelFormat.RGBA32F, FLOAT),
        row(R11F_G11F_B10F, RGB, PixelFormat.R11F_G11F_B10F, UNSIGNED_INT_10F_11F_11F_REV, HALF_FLOAT, FLOAT),
        row(RGB9_E5, RGB, PixelFormat.RGB9_E5, UNSIGNED_INT_5_9_9_9_REV, HALF_FLOAT, FLOAT),
        row(R8UI, RED_INTEGER, PixelFormat.R8UI, UNSIGNED_BYTE),
        row(RG8UI, RG_INTEGER, PixelFormat.RG8UI, UNSIGNED_BYTE),
        row(RGB8UI, RGB_INTEGER, PixelFormat.RGB8UI, UNSIGNED_BYTE),
        row(RGBA8UI, RGBA_INTEGER, PixelFormat.RGBA8UI, UNSIGNED_BYTE),
        row(R16UI, RED_INTEGER, PixelFormat.R16UI, UNSIGNED_SHORT),
        row(RG16UI, RG_INTEGER, PixelFormat.RG16UI, UNSIGNED_SHORT),
        row(RGB16UI, RGB_INTEGER, PixelFormat.RGB16UI, UNSIGNED_SHORT),
        row(RGBA16UI, RGBA_INTEGER, PixelFormat.RGBA16UI, UNSIGNED_SHORT),
        row(R32UI, RED_INTEGER, PixelFormat.R32UI, UNSIGNED_INT),
        row(RG32UI, RG_INTEGER, PixelFormat.RG32UI, UNSIGNED_INT),
        row(RGB32UI, RGB_INTEGER, PixelFormat.RGB32UI, UNSIGNED_INT),
        row(RGBA32UI, RGBA_INTEGER, PixelFormat.RGBA32UI, UNSIGNED_INT),
        row(RGB10_A2UI, RGBA_INTEGER, PixelFormat.RGB10_A2UI, UNSIGNED_INT_2_10_10_10_REV),
        row(R8I, RED_INTEGER, PixelFormat.R8I, BYTE),
        row(RG8I, RG_INTEGER, PixelFormat.RG8I, BYTE),
        row(RGB8I, RGB_INTEGER, PixelFormat.RGB8I, BYTE),
        row(RGBA8I, RGBA_INTEGER, PixelFormat.RGBA8I, BYTE),
        row(R16I, RED_INTEGER, PixelFormat.R16I, SHORT),
        row(RG16I, RG_INTEGER, PixelFormat.RG16I, SHORT),
        row(RGB16I, RGB_INTEGER, PixelFormat.RGB16I, SHORT),
        row(RGBA16I, RGBA_INTEGER, PixelFormat.RGBA16I, SHORT),
        row(R32I, RED_INTEGER, PixelFormat.R32I, INT),
        row(RG32I, RG_INTEGER, PixelFormat.RG32I, INT),
        row(RGB32I, RGB_INTEGER, PixelFormat.RGB32I, INT),
        row(RGBA32I, RGBA_INTEGER, PixelFormat.RGBA32I, INT),
        row(0, ALPHA, PixelFormat.ALPHA8, UNSIGNED_BYTE),
        row(0, LUMINANCE, PixelFormat.LUMINANCE8, UNSIGNED_BYTE),
        row(0, LUMINANCE_ALPHA, PixelFormat.LUMINANCE_ALPHA8, UNSIGNED_BYTE),
        row(0, ALPHA, PixelFormat.ALPHA16F, HALF_FLOAT),
        row(0, LUMINANCE, PixelFormat.LUMINANCE16F, HALF_FLOAT),
        row(0, LUMINANCE_ALPHA, PixelFormat.LUMINANCE_ALPHA16F, HALF_FLOAT),
        row(0, ALPHA, PixelFormat.ALPHA32F, FLOAT),
        row(0, LUMINANCE, PixelFormat.LUMINANCE32F, FLOAT),
        row(0, LUMINANCE_ALPHA, PixelFormat.LUMINANCE_ALPHA32F, FLOAT),
        row(DEPTH_COMPONENT16, DEPTH_COMPONENT, PixelFormat.DEPTH16, UNSIGNED_SHORT, UNSIGNED_INT),
        row(DEPTH_COMPONENT24, DEPTH_COMPONENT, PixelFormat.DEPTH24, UNSIGNED_INT),
        row(DEPTH_COMPONENT32F, DEPTH_COMPONENT, PixelFormat.DEPTH32F, FLOAT),
        row(DEPTH24_STENCIL8, DEPTH_STENCIL, PixelFormat.DEPTH24, UNSIGNED_INT_24_8),
        row(DEPTH32F_STENCIL8, DEPTH_STENCIL, PixelFormat.DEPTH32F, FLOAT_32_UNSIGNED_INT_24_8_REV),
        row(STENCIL_INDEX8, NONE, PixelFormat.STENCIL8),
    };

    private Formats() {}

    /** The format with that constant, whether or not a context offers it; or null. */
    public static InternalFormat sized(int name) {
        for (InternalFormat format : ALL) {
            if (format.name == name && name != 0) {
                return format;
            }
        }
        return CompressedFormats.named(name);
    }

    /** The format with that constant if a context has its extension, or needs none; else null. */
    public static InternalFormat sized(Core core, int name) {
        InternalFormat format = sized(name);
        return format != null && format.isOffered(core) ? format : null;
    }

    public static boolean isUnsized(Core core, int name) {
        return switch (name) {
            case RGBA, RGB, ALPHA, LUMINANCE, LUMINANCE_ALPHA -> true;
            case SRGB_EXT, SRGB_ALPHA_EXT -> core.has(Feature.SRGB);
            case DEPTH_COMPONENT, DEPTH_STENCIL -> core.has(Feature.DEPTH_TEXTURE);
            default -> false;
        };
    }

    /** The format that an upload gives a texture. */
    static InternalFormat forUpload(Core core, int declared, int format, int type) {
        checkTransfer(core, format, type);
        InternalFormat result;
        if (isUnsized(core, declared)) {
            result = declared == format ? unsized(core, format, type) : null;
        } else {
            result = core.webgl2 ? sized(core, declared) : null;
            checkValue(result != null && result.ownType() != NONE, "invalid internal format");
            result = result.accepts(format, type) ? result : null;
        }
        checkOperation(result != null, "the internal format, the format and the type do not go together");
        return result;
    }

    /** Checks each of the two by itself. */
    static void checkTransfer(Core core, int format, int type) {
        boolean added =
                switch (format) {
                    case RED, RG, RED_INTEGER, RG_INTEGER, RGB_INTEGER, RGBA_INTEGER, DEPTH_COMPONENT, DEPTH_STENCIL ->
                        true;
                    default -> false;
                };
        checkEnum(isUnsized(core, format) || added && core.webgl2, "invalid format");
        checkEnum(isType(core, type), "invalid type");
    }

    /** The effective format of an unsized one (OpenGL ES 3.0, table 3.12), or null. */
    public static InternalFormat unsized(Core core, int format, int type) {
        if (format == SRGB_EXT || format == SRGB_ALPHA_EXT) {
            return type != UNSIGNED_BYTE ? null : sized(format == SRGB_EXT ? SRGB8 : SRGB8_ALPHA8);
        }
        boolean small = type == UNSIGNED_BYTE || isPackedShort(type);
        InternalFormat found = small || !core.webgl2 ? exact(format, type) : null;
        return found == null || found.name == DEPTH_COMPONENT32F || found.isNorm16() ? null : found;
    }

    public static boolean isPackedShort(int type) {
        return type == UNSIGNED_SHORT_5_6_5 || type == UNSIGNED_SHORT_4_4_4_4 || type == UNSIGNED_SHORT_5_5_5_1;
    }

    /** The layout of a page's pixels, for a pair that some format accepts. For depth and stencil, that of the depths. */
    public static PixelFormat layout(int format, int type) {
        if (format == DEPTH_COMPONENT && type == UNSIGNED_INT) {
            return PixelFormat.DEPTH32;
        }
        if (type == FLOAT_32_UNSIGNED_INT_24_8_REV) {
            return PixelFormat.DEPTH_OF_32F_24_8;
        }
        return exact(format == SRGB_EXT ? RGB : format == SRGB_ALPHA_EXT ? RGBA : format, type).pixels;
    }

    /** The layout of the stencil values beside such depths. */
    static PixelFormat stencilLayout(PixelFormat depths) {
        return depths == PixelFormat.DEPTH24 ? PixelFormat.STENCIL_OF_24_8 : PixelFormat.STENCIL_OF_32F_24_8;
    }

    /** The size that offsets into a pixel buffer must be a multiple of. */
    public static int typeBytes(int type) {
        return switch (type) {
            case BYTE, UNSIGNED_BYTE -> 1;
            case SHORT, UNSIGNED_SHORT, HALF_FLOAT, HALF_FLOAT_OES -> 2;
            default -> isPackedShort(type) ? 2 : 4;
        };
    }

    public static void checkViewHolds(ArrayBufferView view, int type) {
        ArrayBufferView.Kind kind = view.kind();
        boolean matches =
                switch (type) {
                    case BYTE -> kind == ArrayBufferView.Kind.INT8;
                    case UNSIGNED_BYTE ->
                        kind == ArrayBufferView.Kind.UINT8 || kind == ArrayBufferView.Kind.UINT8_CLAMPED;
                    case SHORT -> kind == ArrayBufferView.Kind.INT16;
                    case INT -> kind == ArrayBufferView.Kind.INT32;
                    case FLOAT -> kind == ArrayBufferView.Kind.FLOAT32;
                    case HALF_FLOAT, HALF_FLOAT_OES ->
                        kind == ArrayBufferView.Kind.UINT16 || kind == ArrayBufferView.Kind.FLOAT16;
                    case FLOAT_32_UNSIGNED_INT_24_8_REV -> false;
                    default ->
                        kind == (typeBytes(type) == 2 ? ArrayBufferView.Kind.UINT16 : ArrayBufferView.Kind.UINT32);
                };
        checkOperation(matches, "the class of the array does not match the type");
    }

    private static boolean isType(Core core, int type) {
        return switch (type) {
            case UNSIGNED_BYTE, UNSIGNED_SHORT_5_6_5, UNSIGNED_SHORT_4_4_4_4, UNSIGNED_SHORT_5_5_5_1 -> true;
            case FLOAT -> core.hasPromoted(Feature.TEXTURE_FLOAT);
            case HALF_FLOAT_OES -> core.has(Feature.TEXTURE_HALF_FLOAT);
            case UNSIGNED_SHORT, UNSIGNED_INT, UNSIGNED_INT_24_8 -> core.hasPromoted(Feature.DEPTH_TEXTURE);
            case BYTE,
                    SHORT,
                    INT,
                    HALF_FLOAT,
                    UNSIGNED_INT_2_10_10_10_REV,
                    UNSIGNED_INT_10F_11F_11F_REV,
                    UNSIGNED_INT_5_9_9_9_REV,
                    FLOAT_32_UNSIGNED_INT_24_8_REV -> core.webgl2;
            default -> false;
        };
    }

    private static InternalFormat exact(int base, int type) {
        for (InternalFormat format : ALL) {
            if (format.base == base && format.ownType() == (type == HALF_FLOAT_OES ? HALF_FLOAT : type)) {
                return format;
            }
        }
        return null;
    }

    private static InternalFormat row(int name, int base, PixelFormat pixels, int... types) {
        return new InternalFormat(name, base, pixels, null, null, types);
    }
}
