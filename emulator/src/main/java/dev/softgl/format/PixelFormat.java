package dev.softgl.format;

import static dev.softgl.format.Encoding.*;

/**
 * Every pixel format, of surfaces and of the data that is uploaded or read. A combined depth and stencil image is two
 * surfaces; its packed data is uploaded to each through the format that picks that half.
 */
public enum PixelFormat {
    R8(UNORM, "r8"),
    RG8(UNORM, "r8 g8"),
    RGB8(UNORM, "r8 g8 b8"),
    RGBA8(UNORM, "r8 g8 b8 a8"),
    ALPHA8(UNORM, "a8"),
    LUMINANCE8(UNORM, "l8"),
    LUMINANCE_ALPHA8(UNORM, "l8 a8"),
    RGB565(UNORM, "b5 g6 r5", RGB8),
    RGBA4(UNORM, "a4 b4 g4 r4", RGBA8),
    RGB5_A1(UNORM, "a1 b5 g5 r5", RGBA8),
    RGB10_A2(UNORM, "r10 g10 b10 a2"),
    R16(UNORM, "r16"),
    RG16(UNORM, "r16 g16"),
    RGB16(UNORM, "r16 g16 b16"),
    RGBA16(UNORM, "r16 g16 b16 a16"),
    SRGB8(SRGB, "r8 g8 b8"),
    SRGB8_ALPHA8(SRGB, "r8 g8 b8 a8"),

    R8_SNORM(SNORM, "r8"),
    RG8_SNORM(SNORM, "r8 g8"),
    RGB8_SNORM(SNORM, "r8 g8 b8"),
    RGBA8_SNORM(SNORM, "r8 g8 b8 a8"),
    R16_SNORM(SNORM, "r16"),
    RG16_SNORM(SNORM, "r16 g16"),
    RGB16_SNORM(SNORM, "r16 g16 b16"),
    RGBA16_SNORM(SNORM, "r16 g16 b16 a16"),

    R16F(FLOAT, "r16"),
    RG16F(FLOAT, "r16 g16"),
    RGB16F(FLOAT, "r16 g16 b16"),
    RGBA16F(FLOAT, "r16 g16 b16 a16"),
    ALPHA16F(FLOAT, "a16"),
    LUMINANCE16F(FLOAT, "l16"),
    LUMINANCE_ALPHA16F(FLOAT, "l16 a16"),
    R32F(FLOAT, "r32"),
    RG32F(FLOAT, "r32 g32"),
    RGB32F(FLOAT, "r32 g32 b32"),
    RGBA32F(FLOAT, "r32 g32 b32 a32"),
    ALPHA32F(FLOAT, "a32"),
    LUMINANCE32F(FLOAT, "l32"),
    LUMINANCE_ALPHA32F(FLOAT, "l32 a32"),
    R11F_G11F_B10F(FLOAT, "r11 g11 b10"),
    RGB9_E5(SHARED_EXPONENT, "r9 g9 b9 x5"),

    R8UI(UINT, "r8"),
    RG8UI(UINT, "r8 g8"),
    RGB8UI(UINT, "r8 g8 b8"),
    RGBA8UI(UINT, "r8 g8 b8 a8"),
    R16UI(UINT, "r16"),
    RG16UI(UINT, "r16 g16"),
    RGB16UI(UINT, "r16 g16 b16"),
    RGBA16UI(UINT, "r16 g16 b16 a16"),
    R32UI(UINT, "r32"),
    RG32UI(UINT, "r32 g32"),
    RGB32UI(UINT, "r32 g32 b32"),
    RGBA32UI(UINT, "r32 g32 b32 a32"),
    RGB10_A2UI(UINT, "r10 g10 b10 a2"),
    R8I(INT, "r8"),
    RG8I(INT, "r8 g8"),
    RGB8I(INT, "r8 g8 b8"),
    RGBA8I(INT, "r8 g8 b8 a8"),
    R16I(INT, "r16"),
    RG16I(INT, "r16 g16"),
    RGB16I(INT, "r16 g16 b16"),
    RGBA16I(INT, "r16 g16 b16 a16"),
    R32I(INT, "r32"),
    RG32I(INT, "r32 g32"),
    RGB32I(INT, "r32 g32 b32"),
    RGBA32I(INT, "r32 g32 b32 a32"),

    DEPTH32F(FLOAT, "r32"),
    DEPTH16(UNORM, "r16", DEPTH32F),
    /** Also the depth half of UNSIGNED_INT_24_8 data. */
    DEPTH24(UNORM, "x8 r24", DEPTH32F),
    /** UNSIGNED_INT depth data. */
    DEPTH32(UNORM, "r32", DEPTH32F),
    DEPTH_OF_32F_24_8(FLOAT, "r32 x32", DEPTH32F),
    STENCIL8(UINT, "r8"),
    STENCIL_OF_24_8(UINT, "r8 x24", STENCIL8),
    STENCIL_OF_32F_24_8(UINT, "x32 r8 x24", STENCIL8),

    // S3TC and RGTC data, in blocks of 4 x 4 pixels. It is decoded as it is uploaded, to a surface of 8-bit channels.
    DXT1_RGB(UNORM, "x64", RGB8),
    DXT1_RGBA(UNORM, "x64", RGBA8),
    DXT3(UNORM, "x128", RGBA8),
    DXT5(UNORM, "x128", RGBA8),
    RGTC1(UNORM, "x64", R8),
    RGTC1_SIGNED(SNORM, "x64", R8_SNORM),
    RGTC2(UNORM, "x128", RG8),
    RGTC2_SIGNED(SNORM, "x128", RG8_SNORM);

    private static final PixelFormat[] ALL = values();

    private final Layout packed;
    private final Layout stored;

    PixelFormat(Encoding encoding, String fields) {
        packed = Layout.parse(encoding, fields);
        stored = packed.padded();
    }

    PixelFormat(Encoding encoding, String fields, PixelFormat storedAs) {
        packed = Layout.parse(encoding, fields);
        stored = storedAs.stored;
    }

    public static PixelFormat of(int ordinal) {
        return ALL[ordinal];
    }

    /** The layout of a client's data; of a block, for a compressed format. */
    public Layout packed() {
        return packed;
    }

    /** The layout in a surface: 1, 2, 4, 8 or 16 bytes, and at least as precise. */
    public Layout stored() {
        return stored;
    }

    public boolean isCompressed() {
        return packed.widths() == 0;
    }

    public boolean isDepth() {
        return ordinal() >= DEPTH32F.ordinal() && ordinal() <= DEPTH_OF_32F_24_8.ordinal();
    }
}
