package dev.softgl.webgl.internal.texture;

import static dev.softgl.format.PixelFormat.*;
import static dev.softgl.webgl.api.WebGLExtension.Astc.*;
import static dev.softgl.webgl.api.WebGLExtension.Bptc.*;
import static dev.softgl.webgl.api.WebGLExtension.Etc.*;
import static dev.softgl.webgl.api.WebGLExtension.Etc1.*;
import static dev.softgl.webgl.api.WebGLExtension.Rgtc.*;
import static dev.softgl.webgl.api.WebGLExtension.S3tc.*;
import static dev.softgl.webgl.api.WebGLExtension.S3tcSrgb.*;

import dev.softgl.format.Layout;
import dev.softgl.format.PixelFormat;
import dev.softgl.webgl.api.WebGL2Constants;
import dev.softgl.webgl.internal.core.Core;
import dev.softgl.webgl.internal.core.Feature;
import java.util.ArrayList;
import java.util.List;

/** The compressed internal formats, each with its extension, its blocks and the surface that they are decoded to. */
public final class CompressedFormats {
    private static final List<InternalFormat> ALL = new ArrayList<>();

    static {
        add(Feature.S3TC, COMPRESSED_RGB_S3TC_DXT1_EXT, DXT1_RGB, RGB8);
        add(Feature.S3TC, COMPRESSED_RGBA_S3TC_DXT1_EXT, DXT1_RGBA, RGBA8);
        add(Feature.S3TC, COMPRESSED_RGBA_S3TC_DXT3_EXT, DXT3, RGBA8);
        add(Feature.S3TC, COMPRESSED_RGBA_S3TC_DXT5_EXT, DXT5, RGBA8);
        add(Feature.S3TC_SRGB, COMPRESSED_SRGB_S3TC_DXT1_EXT, DXT1_RGB, SRGB8);
        add(Feature.S3TC_SRGB, COMPRESSED_SRGB_ALPHA_S3TC_DXT1_EXT, DXT1_RGBA, SRGB8_ALPHA8);
        add(Feature.S3TC_SRGB, COMPRESSED_SRGB_ALPHA_S3TC_DXT3_EXT, DXT3, SRGB8_ALPHA8);
        add(Feature.S3TC_SRGB, COMPRESSED_SRGB_ALPHA_S3TC_DXT5_EXT, DXT5, SRGB8_ALPHA8);
        add(Feature.RGTC, COMPRESSED_RED_RGTC1_EXT, RGTC1, R8);
        add(Feature.RGTC, COMPRESSED_SIGNED_RED_RGTC1_EXT, RGTC1_SIGNED, R8_SNORM);
        add(Feature.RGTC, COMPRESSED_RED_GREEN_RGTC2_EXT, RGTC2, RG8);
        add(Feature.RGTC, COMPRESSED_SIGNED_RED_GREEN_RGTC2_EXT, RGTC2_SIGNED, RG8_SNORM);
        add(Feature.BPTC, COMPRESSED_RGBA_BPTC_UNORM_EXT, BC7, RGBA8);
        add(Feature.BPTC, COMPRESSED_SRGB_ALPHA_BPTC_UNORM_EXT, BC7, SRGB8_ALPHA8);
        add(Feature.BPTC, COMPRESSED_RGB_BPTC_SIGNED_FLOAT_EXT, BC6H_SIGNED, RGB16F);
        add(Feature.BPTC, COMPRESSED_RGB_BPTC_UNSIGNED_FLOAT_EXT, BC6H, RGB16F);
        add(Feature.ETC1, COMPRESSED_RGB_ETC1_WEBGL, ETC2_RGB, RGB8);
        add(Feature.ETC, COMPRESSED_R11_EAC, EAC_R11, R16);
        add(Feature.ETC, COMPRESSED_SIGNED_R11_EAC, EAC_R11_SIGNED, R16_SNORM);
        add(Feature.ETC, COMPRESSED_RG11_EAC, EAC_RG11, RG16);
        add(Feature.ETC, COMPRESSED_SIGNED_RG11_EAC, EAC_RG11_SIGNED, RG16_SNORM);
        add(Feature.ETC, COMPRESSED_RGB8_ETC2, ETC2_RGB, RGB8);
        add(Feature.ETC, COMPRESSED_SRGB8_ETC2, ETC2_RGB, SRGB8);
        add(Feature.ETC, COMPRESSED_RGB8_PUNCHTHROUGH_ALPHA1_ETC2, ETC2_RGB_A1, RGBA8);
        add(Feature.ETC, COMPRESSED_SRGB8_PUNCHTHROUGH_ALPHA1_ETC2, ETC2_RGB_A1, SRGB8_ALPHA8);
        add(Feature.ETC, COMPRESSED_RGBA8_ETC2_EAC, ETC2_RGBA, RGBA8);
        add(Feature.ETC, COMPRESSED_SRGB8_ALPHA8_ETC2_EAC, ETC2_RGBA, SRGB8_ALPHA8);
        // ASTC's constants count the footprints in the order of their pixel formats.
        for (int i = 0; i <= ASTC_12X12.ordinal() - ASTC_4X4.ordinal(); i++) {
            PixelFormat blocks = PixelFormat.of(ASTC_4X4.ordinal() + i);
            add(Feature.ASTC, COMPRESSED_RGBA_ASTC_4x4_KHR + i, blocks, RGBA8);
            add(Feature.ASTC, COMPRESSED_SRGB8_ALPHA8_ASTC_4x4_KHR + i, blocks, SRGB8_ALPHA8);
        }
    }

    private CompressedFormats() {}

    /** Those that a context has enabled. */
    public static List<InternalFormat> enabled(Core core) {
        List<InternalFormat> enabled = new ArrayList<>();
        for (InternalFormat format : ALL) {
            if (core.has(format.extension)) {
                enabled.add(format);
            }
        }
        return enabled;
    }

    /** The format with that constant, whether or not a context offers it; or null. */
    static InternalFormat named(int name) {
        for (InternalFormat format : ALL) {
            if (format.name == name) {
                return format;
            }
        }
        return null;
    }

    private static void add(Feature extension, int name, PixelFormat blocks, PixelFormat pixels) {
        Layout layout = pixels.packed();
        int base = layout.has(3)
                ? WebGL2Constants.RGBA
                : layout.has(2) ? WebGL2Constants.RGB : layout.has(1) ? WebGL2Constants.RG : WebGL2Constants.RED;
        ALL.add(new InternalFormat(name, base, pixels, blocks, extension));
    }
}
