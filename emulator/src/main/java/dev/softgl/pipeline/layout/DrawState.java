package dev.softgl.pipeline.layout;

import dev.softgl.command.Limits;

/** What kernels read of a draw's state at run time. Consecutive draws share it. */
public final class DrawState {
    // Kernels. The last two may be 0.
    public static final int VERTEX_KERNEL = 0;
    public static final int CLIP_KERNEL = 4;
    public static final int DEPTH_KERNEL = 8;
    public static final int FRAGMENT_KERNEL = 12;

    public static final int VERTEX_BYTES = 16;
    /** Where in a vertex the flat varyings start. */
    public static final int FLAT_START = 20;
    /** Bit 0 keeps clockwise triangles, bit 1 the others. */
    public static final int KEPT_WINDINGS = 24;
    /** 1 if counter-clockwise triangles face front. */
    public static final int FRONT_WINDING = 28;

    /** Floats for x, y and z: window = scale * normalised + offset, with x and y in 256ths of a pixel. */
    public static final int VIEWPORT_SCALE = 32;

    public static final int VIEWPORT_OFFSET = 44;
    public static final int DEPTH_NEAR = 56;
    public static final int DEPTH_FAR = 60;
    /** Floats: the guard band's lowest x and y, then its highest, in normalised coordinates. */
    public static final int GUARD = 64;
    /** The pixels that may be touched: the lowest x and y, then the highest. */
    public static final int BOUNDS = 80;

    public static final int BLEND_COLOR = 96;
    public static final int OFFSET_FACTOR = 112;
    /** In depth, not in units. */
    public static final int OFFSET_CONSTANT = 116;
    /** Four bits for each sample that may be covered. */
    public static final int SAMPLE_MASK = 120;
    /** The word to set when a sample passes, or 0. */
    public static final int QUERY = 124;

    /** The back face, then the front: reference, read mask, write mask and a gap. */
    public static final int STENCIL_FACES = 128;

    /** Each has the address of pixel (0, 0), the bytes of a row, and those between samples. */
    public static final int DEPTH_TARGET = 160;

    public static final int STENCIL_TARGET = 172;
    public static final int COLOR_TARGETS = 184;
    public static final int TARGET_BYTES = 12;

    /** The address of the vertex routine's pool of constants, which the fragment routine's follows. */
    public static final int POOLS = COLOR_TARGETS + Limits.COLOR_TARGETS * TARGET_BYTES;
    /** The vertex kernel without varyings, if the assembler asks for it. */
    public static final int POSITION_KERNEL = POOLS + 4;
    /** Runs between the depth and the fragment kernel; may be 0. */
    public static final int VISIBILITY_KERNEL = POSITION_KERNEL + 4;
    /** A bit for each colour target that is written, if the fragment kernel can wait; else 0. */
    public static final int HELD_TARGETS = VISIBILITY_KERNEL + 4;

    /** All ones if it writes every sample that it is given, whatever that held; else 0. */
    public static final int REPLACES = HELD_TARGETS + 4;

    /** For the first colour target, the depth and the stencil: the address of its words of clear stamps, or 0. */
    public static final int STAMPS = REPLACES + 4;

    public static final int STAMPED_TARGETS = 3;

    /** Those of the first colour target. */
    public static final int PIXEL_BYTES = STAMPS + 4 * STAMPED_TARGETS;

    public static final int RELEASE_KERNEL = PIXEL_BYTES + 4;
    public static final int OFFSET_CLAMP = RELEASE_KERNEL + 4;

    /** Whether quads must start at even pixels, as derivatives need. */
    public static final int ON_GRID = OFFSET_CLAMP + 4;
    /** Where an inspector's kernels write, for each stage: a {@link Tally} or a {@link PixelLog}. */
    public static final int VERTEX_NOTES = ON_GRID + 4;

    public static final int FRAGMENT_NOTES = VERTEX_NOTES + 4;

    /** Addresses, of the draw's first vertex. */
    public static final int CAPTURES = FRAGMENT_NOTES + 4;
    // What earlier draws have taught. These are 0 but in a pass's copy.
    /** The address of a {@link RouteTally}, or 0. */
    public static final int TALLY = CAPTURES + 4 * Limits.CAPTURE_BUFFERS;

    /** Whether holding quads pays, even where no others are held. */
    public static final int STARTS_HOLDING = TALLY + 4;

    /** Whether the draw may have {@link Band}s. */
    public static final int HAS_BANDS = STARTS_HOLDING + 4;

    /** The kernel that shades bands, or 0 while they are only counted; then the alignment that it takes for granted. */
    public static final int BAND_KERNEL = HAS_BANDS + 4;

    public static final int BAND_ALIGNMENT = BAND_KERNEL + 4;

    /** Addresses of {@link TextureRecord}s. */
    public static final int TEXTURES = BAND_ALIGNMENT + 4;

    public static final int UNIFORM_BLOCKS = TEXTURES + 4 * Limits.SAMPLERS;
    /** Each is four constant words, or the address, the stride, the last element in the buffer and the divisor. */
    public static final int ATTRIBUTES = UNIFORM_BLOCKS + 4 * Limits.UNIFORM_BLOCKS;

    public static final int ATTRIBUTE_BYTES = 16;
    public static final int BYTES = ATTRIBUTES + ATTRIBUTE_BYTES * Limits.ATTRIBUTES;

    private DrawState() {}

    /** The bytes that matter, given a bit for each attribute in use: the record ends with the last of those. */
    public static int bytes(int attributes) {
        int locations = Integer.SIZE - Integer.numberOfLeadingZeros(attributes);
        return ATTRIBUTES + ATTRIBUTE_BYTES * locations;
    }
}
