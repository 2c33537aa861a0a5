package dev.softgl.webgl.internal.texture;

import static dev.softgl.webgl.api.WebGL2Constants.*;
import static dev.softgl.webgl.internal.core.Rejection.checkEnum;
import static dev.softgl.webgl.internal.core.Rejection.checkOperation;
import static dev.softgl.webgl.internal.core.Rejection.checkValue;

import dev.softgl.command.Image;
import dev.softgl.command.Limits;
import dev.softgl.command.PixelData;
import dev.softgl.format.Compression;
import dev.softgl.format.Encoding;
import dev.softgl.webgl.internal.core.Core;
import dev.softgl.webgl.internal.core.Entry;
import dev.softgl.webgl.internal.core.Feature;

/** Makes the images of textures, and holds the checks that every call which fills one shares. */
public final class TextureImages {
    private final Core core;
    private final Textures textures;

    public TextureImages(Core core, Textures textures) {
        this.core = core;
        this.textures = textures;
    }

    /** The greatest width and height. */
    static int maxSize(int target) {
        return target == TEXTURE_3D ? Limits.MAX_LAYERS : Limits.MAX_SIZE;
    }

    public static void checkLevel(int target, int level) {
        checkValue(level >= 0 && level < GlTexture.levelsFor(maxSize(target), 1, 1), "no such level");
    }

    /** In the formats that come from Direct3D, the level 0 that an image implies must be made of whole blocks. */
    static void checkWholeBlocks(ImageRegion region, InternalFormat format) {
        Compression family = format.blocks.compression();
        checkOperation(
                family == Compression.ETC
                        || family == Compression.ASTC
                        || ((region.width() | region.height()) << region.level()) % 4 == 0,
                "the size of level 0 is not a multiple of 4");
    }

    public GlTexture textureOf(ImageRegion region) {
        int target = region.target();
        checkEnum(
                region.layered()
                        ? target == TEXTURE_3D || target == TEXTURE_2D_ARRAY
                        : target == TEXTURE_2D || ImageRegion.isCubeFace(target),
                "invalid target");
        return textures.require(ImageRegion.isCubeFace(target) ? TEXTURE_CUBE_MAP : target);
    }

    /** Checks the size of a new image. */
    public void checkSize(ImageRegion region, int border) {
        int target = region.target();
        checkLevel(target, region.level());
        checkValue((region.width() | region.height() | region.depth()) >= 0, "negative size");
        int limit = maxSize(target) >> region.level();
        checkValue(
                region.width() <= limit
                        && region.height() <= limit
                        && region.depth() <= (target == TEXTURE_3D ? limit : Limits.MAX_LAYERS),
                "the size is too large for the level");
        checkValue(
                !ImageRegion.isCubeFace(target) && target != TEXTURE_CUBE_MAP || region.width() == region.height(),
                "the faces of a cube map must be square");
        checkValue(
                core.webgl2 || region.level() == 0 || GlTexture.isPowerOfTwo(region.width(), region.height()),
                "the size of a mipmap must be a power of two");
        checkValue(border == 0, "the border is not 0");
    }

    /** Checks that a texture can take a new image of a format. */
    public void checkDefinable(GlTexture texture, ImageRegion region, InternalFormat format) {
        checkOperation(texture.immutableLevels == 0, "the texture is immutable");
        checkOperation(
                region.target() != TEXTURE_3D
                        || format.isColor() && (!format.isCompressed() || format.extension == Feature.BPTC),
                "a 3D texture cannot have this format");
        checkOperation(
                region.target() != TEXTURE_2D_ARRAY || format.extension != Feature.ETC1, "an array cannot be of ETC1");
        checkOperation(
                core.webgl2 || format.isColor() || region.target() == TEXTURE_2D && region.level() == 0,
                "a depth texture has only level 0 of TEXTURE_2D");
    }

    /**
     * Gives a texture a new image.
     *
     * @param overwritten whether the caller writes every pixel, so that an image like it can be kept
     */
    public ImageStorage define(
            GlTexture texture, ImageRegion region, InternalFormat format, int declared, boolean overwritten) {
        ImageStorage old = texture.image(region.face(), region.level());
        if (overwritten
                && old != null
                && old.declared() == declared
                && old.matches(format, region.width(), region.height(), region.depth())) {
            return old;
        }
        core.allocator.reserve(
                format.bytes(region.width(), region.height(), region.depth(), 1), ImageStorage.bytesOf(old));
        return texture.define(
                region.face(), region.level(), format, declared, region.width(), region.height(), region.depth());
    }

    /** The image that a region is in. */
    public ImageStorage existing(GlTexture texture, ImageRegion region) {
        checkLevel(region.target(), region.level());
        checkValue(
                (region.x() | region.y() | region.z() | region.width() | region.height() | region.depth()) >= 0,
                "negative offset or size");
        ImageStorage image = texture.image(region.face(), region.level());
        checkOperation(image != null, "the level has no image");
        return image;
    }

    public static void checkInside(ImageStorage image, ImageRegion region) {
        checkValue(
                region.width() <= image.width() - region.x()
                        && region.height() <= image.height() - region.y()
                        && region.depth() <= image.layers() - region.z(),
                "the region reaches outside the image");
    }

    @Entry
    public void texStorage2D(int target, int levels, int declared, int width, int height) {
        checkEnum(target == TEXTURE_2D || target == TEXTURE_CUBE_MAP, "invalid target");
        storage(ImageRegion.flat(target, 0, 0, 0, width, height), levels, declared);
    }

    @Entry
    public void texStorage3D(int target, int levels, int declared, int width, int height, int depth) {
        checkEnum(target == TEXTURE_3D || target == TEXTURE_2D_ARRAY, "invalid target");
        storage(ImageRegion.layered(target, 0, 0, 0, 0, width, height, depth), levels, declared);
    }

    @Entry
    public void generateMipmap(int target) {
        GlTexture texture = textures.require(target);
        checkOperation(texture.isBaseComplete(), "the base level is missing or empty, or its faces differ");
        ImageStorage base = texture.baseImage();
        InternalFormat format = base.format();
        checkOperation(
                core.webgl2 || GlTexture.isPowerOfTwo(base.width(), base.height()), "the size is not a power of two");
        boolean renderable = core.webgl2
                ? format.name == 0 || format.isColorRenderable(core)
                : format.isColor() && !format.isCompressed() && format.encoding() != Encoding.SRGB;
        checkOperation(renderable && format.isFilterable(core), "the format is not both renderable and filterable");
        int first = texture.firstLevel();
        int last = Math.min(texture.lastLevel(), Limits.MAX_LEVELS - 1);
        defineLevels(
                texture,
                first + 1,
                last,
                first,
                format,
                base.declared(),
                ImageRegion.layered(target, first, 0, 0, 0, base.width(), base.height(), base.layers()));
        for (int face = 0; face < texture.faces(); face++) {
            for (int level = first + 1; level <= last; level++) {
                core.commands.downsample(
                        texture.image(face, level - 1).surface(),
                        texture.image(face, level).surface());
            }
        }
    }

    private void storage(ImageRegion size, int levels, int declared) {
        GlTexture texture = textures.require(size.target());
        InternalFormat format = Formats.sized(core, declared);
        checkEnum(format != null && (format.ownType() != NONE || format.isCompressed()), "invalid internal format");
        checkValue(
                levels > 0 && size.width() > 0 && size.height() > 0 && size.depth() > 0,
                "a size or the number of levels is not positive");
        checkSize(size, 0);
        checkOperation(
                levels
                        <= GlTexture.levelsFor(
                                size.width(), size.height(), size.target() == TEXTURE_3D ? size.depth() : 1),
                "too many levels for the size");
        checkDefinable(texture, size, format);
        if (format.isCompressed()) {
            checkWholeBlocks(size, format);
        }
        core.allocator.reserve(
                bytesOfLevels(texture, 0, levels - 1, 0, format, size), bytesHeld(texture, 0, Limits.MAX_LEVELS - 1));
        texture.destroy();
        defineLevels(texture, 0, levels - 1, 0, format, declared, size);
        texture.immutableLevels = levels;
        if (format.isCompressed()) {
            for (int level = 0; level < levels; level++) {
                for (int face = 0; face < texture.faces(); face++) {
                    decodeZeros(texture.image(face, level));
                }
            }
        }
    }

    /** A compressed image starts as blocks of zeros, which need not be texels of zeros. One row serves for all. */
    private void decodeZeros(ImageStorage image) {
        PixelData data = new PixelData(image.format().blocks, 0, 0, false, PixelData.Alpha.KEEP);
        for (int layer = 0; layer < image.layers(); layer++) {
            int payload = core.commands.upload(new Image(image.surface(), layer), image.area(), 1, data);
            core.memory.fill(payload, data.span(image.width(), image.height(), 1), 0);
        }
    }

    /** Gives levels the sizes that follow from that of {@code top}. Images that already have them are kept. */
    private void defineLevels(
            GlTexture texture, int first, int last, int top, InternalFormat format, int declared, ImageRegion size) {
        core.allocator.reserve(bytesOfLevels(texture, first, last, top, format, size), bytesHeld(texture, first, last));
        for (int level = first; level <= last; level++) {
            int width = GlTexture.shrink(size.width(), level - top);
            int height = GlTexture.shrink(size.height(), level - top);
            int layers = texture.layersBelow(size.depth(), level - top);
            for (int face = 0; face < texture.faces(); face++) {
                ImageStorage old = texture.image(face, level);
                if (old == null || old.declared() != declared || !old.matches(format, width, height, layers)) {
                    texture.define(face, level, format, declared, width, height, layers);
                }
            }
        }
    }

    private static long bytesOfLevels(
            GlTexture texture, int first, int last, int top, InternalFormat format, ImageRegion size) {
        long bytes = 0;
        for (int below = first - top; below <= last - top; below++) {
            bytes += format.bytes(
                    GlTexture.shrink(size.width(), below),
                    GlTexture.shrink(size.height(), below),
                    texture.layersBelow(size.depth(), below),
                    1);
        }
        return bytes * texture.faces();
    }

    private static long bytesHeld(GlTexture texture, int first, int last) {
        long bytes = 0;
        for (int level = first; level <= last; level++) {
            for (int face = 0; face < texture.faces(); face++) {
                bytes += ImageStorage.bytesOf(texture.image(face, level));
            }
        }
        return bytes;
    }
}
