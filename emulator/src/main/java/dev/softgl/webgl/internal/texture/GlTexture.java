package dev.softgl.webgl.internal.texture;

import static dev.softgl.webgl.api.WebGLConstants.STENCIL_INDEX8;

import dev.softgl.command.Limits;
import dev.softgl.glsl.SamplerShape;
import dev.softgl.webgl.api.WebGLTexture;
import dev.softgl.webgl.internal.core.Allocator;
import dev.softgl.webgl.internal.core.Core;
import dev.softgl.webgl.internal.core.GlObject;
import dev.softgl.webgl.internal.core.Lifetime;
import java.util.Arrays;

/** A texture object: its images, and which of them make it complete (OpenGL ES 3.0, section 3.8.13). */
public final class GlTexture extends WebGLTexture implements GlObject {
    public static final int[] INCOMPLETE = {};

    public final SamplerParameters parameters = new SamplerParameters();
    /** Fixed by the first binding; null before. */
    public SamplerShape shape;

    public int baseLevel;
    int maxLevel = 1000;
    /** Whether shaders read its stencil values, if it has any, in place of its depths. */
    boolean readsStencil;
    /** 0 unless texStorage made the images. */
    public int immutableLevels;

    private final Lifetime lifetime;
    /** Level by level, and in each the faces. */
    private ImageStorage[] images = {};
    /** The surfaces of the base level, and of all levels. Each is the same array until it changes, and null then. */
    private int[] baseSurfaces;

    private int[] allSurfaces;

    public GlTexture(Core owner) {
        lifetime = new Lifetime(owner, this);
    }

    /** The levels of a full chain of mipmaps. */
    static int levelsFor(int width, int height, int depth) {
        return 32 - Integer.numberOfLeadingZeros(width | height | depth);
    }

    public static int shrink(int size, int levels) {
        return Math.max(1, size >> levels);
    }

    static boolean isPowerOfTwo(int width, int height) {
        return (width & width - 1) == 0 && (height & height - 1) == 0;
    }

    @Override
    public Lifetime lifetime() {
        return lifetime;
    }

    @Override
    public void destroy() {
        for (ImageStorage image : images) {
            ImageStorage.delete(lifetime.owner.allocator, image);
        }
        Arrays.fill(images, null);
        changed();
    }

    void takeShape(SamplerShape first) {
        shape = first;
        images = new ImageStorage[Limits.MAX_LEVELS * faces()];
    }

    public int faces() {
        return shape == SamplerShape.CUBE ? 6 : 1;
    }

    /** Null if there is none, whatever the level. */
    public ImageStorage image(int face, int level) {
        return level < Limits.MAX_LEVELS ? images[level * faces() + face] : null;
    }

    /** Replaces an image with one of zeros. The budget has room for it. */
    ImageStorage define(int face, int level, InternalFormat format, int declared, int width, int height, int layers) {
        Allocator allocator = lifetime.owner.allocator;
        ImageStorage.delete(allocator, image(face, level));
        ImageStorage image = ImageStorage.create(allocator, format, declared, width, height, layers, 1);
        images[level * faces() + face] = image;
        changed();
        return image;
    }

    /** To be called when an image, the base level, the maximum level or {@link #readsStencil} has changed. */
    void changed() {
        baseSurfaces = null;
        allSurfaces = null;
        lifetime.owner.changes.imagesChanged();
    }

    /** OpenGL ES 3.0, section 3.8.10: the levels of an immutable texture are clamped to those that it has. */
    public int firstLevel() {
        return immutableLevels > 0 ? Math.min(baseLevel, immutableLevels - 1) : baseLevel;
    }

    /** The last level that mipmapping reads, which GL calls q. There must be a base image. */
    public int lastLevel() {
        ImageStorage base = baseImage();
        int top = immutableLevels > 0 ? Math.min(Math.max(firstLevel(), maxLevel), immutableLevels - 1) : maxLevel;
        int depth = shape == SamplerShape.TEXTURE_3D ? base.layers() : 1;
        return Math.min(top, firstLevel() + levelsFor(base.width(), base.height(), depth) - 1);
    }

    public ImageStorage baseImage() {
        return image(0, firstLevel());
    }

    /** The format that shaders see. There must be a base image. */
    public InternalFormat sampledFormat() {
        InternalFormat format = baseImage().format();
        return readsStencil && format.hasStencil() ? Formats.sized(STENCIL_INDEX8) : format;
    }

    /** The layers that a level has, so many levels below an image. */
    int layersBelow(int layers, int levels) {
        return shape == SamplerShape.TEXTURE_3D ? shrink(layers, levels) : layers;
    }

    public boolean isBaseComplete() {
        if (baseSurfaces == null) {
            baseSurfaces = collect(firstLevel());
        }
        return baseSurfaces != INCOMPLETE;
    }

    public boolean isMipmapComplete() {
        if (allSurfaces == null) {
            allSurfaces = isBaseComplete() ? collect(lastLevel()) : INCOMPLETE;
        }
        return allSurfaces != INCOMPLETE;
    }

    /** What a shader reads with these parameters, in the order that {@code setTexture} takes. */
    public int[] surfaces(SamplerParameters sampling) {
        if (!(sampling.usesMipmaps() ? isMipmapComplete() : isBaseComplete())) {
            return INCOMPLETE;
        }
        Core core = lifetime.owner;
        ImageStorage base = baseImage();
        InternalFormat format = sampledFormat();
        boolean filterable = format.hasDepth() ? !core.webgl2 || sampling.compares() : format.isFilterable(core);
        boolean sizeAllowed = core.webgl2
                || isPowerOfTwo(base.width(), base.height())
                || sampling.clampsToEdge() && !sampling.usesMipmaps();
        if (!sizeAllowed || sampling.filters() && !filterable) {
            return INCOMPLETE;
        }
        return sampling.usesMipmaps() ? allSurfaces : baseSurfaces;
    }

    /** Of a texture that has no {@link #surfaces} with these parameters. */
    public String whyIncomplete(SamplerParameters sampling) {
        ImageStorage base = baseImage();
        if (!isBaseComplete()) {
            return base == null || base.isEmpty() ? "it has no image" : "its faces are missing or differ";
        } else if (!lifetime.owner.webgl2
                && !isPowerOfTwo(base.width(), base.height())
                && (sampling.usesMipmaps() || !sampling.clampsToEdge())) {
            return "its size is no power of two, so WebGL 1 needs CLAMP_TO_EDGE and a filter without mipmaps";
        }
        return sampling.usesMipmaps() && !isMipmapComplete()
                ? "its TEXTURE_MIN_FILTER needs mipmaps that it lacks"
                : "its format cannot be filtered, so it needs NEAREST";
    }

    private int[] collect(int lastLevel) {
        ImageStorage base = baseImage();
        if (base == null || base.isEmpty() || lastLevel < firstLevel()) {
            return INCOMPLETE;
        }
        int[] surfaces = new int[(lastLevel - firstLevel() + 1) * faces()];
        for (int i = 0; i < surfaces.length; i++) {
            int below = i / faces();
            ImageStorage image = image(i % faces(), firstLevel() + below);
            if (image == null
                    || !image.matches(
                            base.format(),
                            shrink(base.width(), below),
                            shrink(base.height(), below),
                            layersBelow(base.layers(), below))) {
                return INCOMPLETE;
            }
            surfaces[i] = readsStencil && base.format().hasStencil() ? image.stencilSurface() : image.surface();
        }
        return surfaces;
    }
}
