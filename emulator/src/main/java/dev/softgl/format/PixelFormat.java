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

    // Compressed data, in blocks of some bytes and, unless said, 4 x 4 pixels. It is decoded as it is uploaded.
    DXT1_RGB(Compression.S3TC, 8, RGB8),
    DXT1_RGBA(Compression.S3TC, 8, RGBA8),
    DXT3(Compression.S3TC, 16, RGBA8),
    DXT5(Compression.S3TC, 16, RGBA8),
    RGTC1(Compression.S3TC, 8, R8),
    RGTC1_SIGNED(Compression.S3TC, 8, R8_SNORM),
    RGTC2(Compression.S3TC, 16, RG8),
    RGTC2_SIGNED(Compression.S3TC, 16, RG8_SNORM),
    ETC2_RGB(Compression.ETC, 8, RGB8),
    ETC2_RGB_A1(Compression.ETC, 8, RGBA8),
    ETC2_RGBA(Compression.ETC, 16, RGBA8),
    EAC_R11(Compression.ETC, 8, R16),
    EAC_R11_SIGNED(Compression.ETC, 8, R16_SNORM),
    EAC_RG11(Compression.ETC, 16, RG16),
    EAC_RG11_SIGNED(Compression.ETC, 16, RG16_SNORM),
    BC6H(Compression.BC6H, 16, RGB16F),
    BC6H_SIGNED(Compression.BC6H, 16, RGB16F),
    BC7(Compression.BC7, 16, RGBA8),
    ASTC_4X4(4, 4, RGBA8),
    ASTC_5X4(5, 4, RGBA8),
    ASTC_5X5(5, 5, RGBA8),
    ASTC_6X5(6, 5, RGBA8),
    ASTC_6X6(6, 6, RGBA8),
    ASTC_8X5(8, 5, RGBA8),
    ASTC_8X6(8, 6, RGBA8),
    ASTC_8X8(8, 8, RGBA8),
    ASTC_10X5(10, 5, RGBA8),
    ASTC_10X6(10, 6, RGBA8),
    ASTC_10X8(10, 8, RGBA8),
    ASTC_10X10(10, 10, RGBA8),
    ASTC_12X10(12, 10, RGBA8),
    ASTC_12X12(12, 12, RGBA8);

    private static final PixelFormat[] ALL = values();

    private final Layout packed;
    private final Layout stored;
    private final Compression compression;
    private final int blockWidth;
    private final int blockHeight;

    PixelFormat(Encoding encoding, String fields) {
        this(encoding, fields, null);
    }

    PixelFormat(Encoding encoding, String fields, PixelFormat storedAs) {
        this(Layout.parse(encoding, fields), storedAs, null, 1, 1);
    }

    PixelFormat(Compression compression, int bytes, PixelFormat storedAs) {
        this(new Layout(storedAs.stored.encoding(), bytes, 0, 0, false), storedAs, compression, 4, 4);
    }

    PixelFormat(int blockWidth, int blockHeight, PixelFormat storedAs) {
        this(new Layout(UNORM, 16, 0, 0, false), storedAs, Compression.ASTC, blockWidth, blockHeight);
    }

    PixelFormat(Layout packed, PixelFormat storedAs, Compression compression, int blockWidth, int blockHeight) {
        this.packed = packed;
        stored = storedAs == null ? packed.padded() : storedAs.stored;
        this.compression = compression;
        this.blockWidth = blockWidth;
        this.blockHeight = blockHeight;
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
        return compression != null;
    }

    /** Null unless it is compressed. */
    public Compression compression() {
        return compression;
    }

    /** In pixels. A format that is not compressed has blocks of one. */
    public int blockWidth() {
        return blockWidth;
    }

    public int blockHeight() {
        return blockHeight;
    }

    /** The bytes of the blocks that cover a row of pixels. */
    public int rowBytes(int width) {
        return (width + blockWidth - 1) / blockWidth * packed.bytes();
    }

    /** The rows of blocks that cover so many rows of pixels. */
    public int blockRows(int height) {
        return (height + blockHeight - 1) / blockHeight;
    }

    public boolean isDepth() {
        return ordinal() >= DEPTH32F.ordinal() && ordinal() <= DEPTH_OF_32F_24_8.ordinal();
    }
}
