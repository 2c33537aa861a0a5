package dev.softgl.webgl.internal;

import dev.softgl.webgl.api.ArrayBufferView;
import dev.softgl.webgl.api.TexImageSource;

/** The entry points for the images of textures. */
interface TextureImageCalls extends Calls {
    @Override
    default void generateMipmap(int target) {
        try {
            live().textureImages.generateMipmap(target);
        } catch (RuntimeException failure) {
            fail("generateMipmap", failure);
        }
    }

    @Override
    default void texImage2D(
            int target,
            int level,
            int internalformat,
            int width,
            int height,
            int border,
            int format,
            int type,
            ArrayBufferView pixels) {
        try {
            live().uploads
                    .image(
                            Region.flat(target, level, 0, 0, width, height),
                            internalformat,
                            border,
                            format,
                            type,
                            pixels,
                            0);
        } catch (RuntimeException failure) {
            fail("texImage2D", failure);
        }
    }

    @Override
    default void texImage2D(int target, int level, int internalformat, int format, int type, TexImageSource source) {
        try {
            live().pictureUploads
                    .image(Region.flat(target, level, 0, 0, 0, 0), false, internalformat, 0, format, type, source);
        } catch (RuntimeException failure) {
            fail("texImage2D", failure);
        }
    }

    @Override
    default void texImage2D(
            int target,
            int level,
            int internalformat,
            int width,
            int height,
            int border,
            int format,
            int type,
            long pboOffset) {
        try {
            live().uploads
                    .imageFromBuffer(
                            Region.flat(target, level, 0, 0, width, height),
                            internalformat,
                            border,
                            format,
                            type,
                            pboOffset);
        } catch (RuntimeException failure) {
            fail("texImage2D", failure);
        }
    }

    @Override
    default void texImage2D(
            int target,
            int level,
            int internalformat,
            int width,
            int height,
            int border,
            int format,
            int type,
            TexImageSource source) {
        try {
            live().pictureUploads
                    .image(
                            Region.flat(target, level, 0, 0, width, height),
                            true,
                            internalformat,
                            border,
                            format,
                            type,
                            source);
        } catch (RuntimeException failure) {
            fail("texImage2D", failure);
        }
    }

    @Override
    default void texImage2D(
            int target,
            int level,
            int internalformat,
            int width,
            int height,
            int border,
            int format,
            int type,
            ArrayBufferView srcData,
            long srcOffset) {
        try {
            live().uploads
                    .image(
                            Region.flat(target, level, 0, 0, width, height),
                            internalformat,
                            border,
                            format,
                            type,
                            srcData,
                            srcOffset);
        } catch (RuntimeException failure) {
            fail("texImage2D", failure);
        }
    }

    @Override
    default void texImage3D(
            int target,
            int level,
            int internalformat,
            int width,
            int height,
            int depth,
            int border,
            int format,
            int type,
            long pboOffset) {
        try {
            live().uploads
                    .imageFromBuffer(
                            Region.layered(target, level, 0, 0, 0, width, height, depth),
                            internalformat,
                            border,
                            format,
                            type,
                            pboOffset);
        } catch (RuntimeException failure) {
            fail("texImage3D", failure);
        }
    }

    @Override
    default void texImage3D(
            int target,
            int level,
            int internalformat,
            int width,
            int height,
            int depth,
            int border,
            int format,
            int type,
            TexImageSource source) {
        try {
            live().pictureUploads
                    .image(
                            Region.layered(target, level, 0, 0, 0, width, height, depth),
                            true,
                            internalformat,
                            border,
                            format,
                            type,
                            source);
        } catch (RuntimeException failure) {
            fail("texImage3D", failure);
        }
    }

    @Override
    default void texImage3D(
            int target,
            int level,
            int internalformat,
            int width,
            int height,
            int depth,
            int border,
            int format,
            int type,
            ArrayBufferView srcData) {
        try {
            live().uploads
                    .image(
                            Region.layered(target, level, 0, 0, 0, width, height, depth),
                            internalformat,
                            border,
                            format,
                            type,
                            srcData,
                            0);
        } catch (RuntimeException failure) {
            fail("texImage3D", failure);
        }
    }

    @Override
    default void texImage3D(
            int target,
            int level,
            int internalformat,
            int width,
            int height,
            int depth,
            int border,
            int format,
            int type,
            ArrayBufferView srcData,
            long srcOffset) {
        try {
            live().uploads
                    .image(
                            Region.layered(target, level, 0, 0, 0, width, height, depth),
                            internalformat,
                            border,
                            format,
                            type,
                            srcData,
                            srcOffset);
        } catch (RuntimeException failure) {
            fail("texImage3D", failure);
        }
    }

    @Override
    default void texStorage2D(int target, int levels, int internalformat, int width, int height) {
        try {
            live().textureImages.texStorage2D(target, levels, internalformat, width, height);
        } catch (RuntimeException failure) {
            fail("texStorage2D", failure);
        }
    }

    @Override
    default void texStorage3D(int target, int levels, int internalformat, int width, int height, int depth) {
        try {
            live().textureImages.texStorage3D(target, levels, internalformat, width, height, depth);
        } catch (RuntimeException failure) {
            fail("texStorage3D", failure);
        }
    }

    @Override
    default void texSubImage2D(
            int target,
            int level,
            int xoffset,
            int yoffset,
            int width,
            int height,
            int format,
            int type,
            ArrayBufferView pixels) {
        try {
            live().uploads
                    .subImage(Region.flat(target, level, xoffset, yoffset, width, height), format, type, pixels, 0);
        } catch (RuntimeException failure) {
            fail("texSubImage2D", failure);
        }
    }

    @Override
    default void texSubImage2D(
            int target, int level, int xoffset, int yoffset, int format, int type, TexImageSource source) {
        try {
            live().pictureUploads
                    .subImage(Region.flat(target, level, xoffset, yoffset, 0, 0), false, format, type, source);
        } catch (RuntimeException failure) {
            fail("texSubImage2D", failure);
        }
    }

    @Override
    default void texSubImage2D(
            int target,
            int level,
            int xoffset,
            int yoffset,
            int width,
            int height,
            int format,
            int type,
            long pboOffset) {
        try {
            live().uploads
                    .subImageFromBuffer(
                            Region.flat(target, level, xoffset, yoffset, width, height), format, type, pboOffset);
        } catch (RuntimeException failure) {
            fail("texSubImage2D", failure);
        }
    }

    @Override
    default void texSubImage2D(
            int target,
            int level,
            int xoffset,
            int yoffset,
            int width,
            int height,
            int format,
            int type,
            TexImageSource source) {
        try {
            live().pictureUploads
                    .subImage(Region.flat(target, level, xoffset, yoffset, width, height), true, format, type, source);
        } catch (RuntimeException failure) {
            fail("texSubImage2D", failure);
        }
    }

    @Override
    default void texSubImage2D(
            int target,
            int level,
            int xoffset,
            int yoffset,
            int width,
            int height,
            int format,
            int type,
            ArrayBufferView srcData,
            long srcOffset) {
        try {
            live().uploads
                    .subImage(
                            Region.flat(target, level, xoffset, yoffset, width, height),
                            format,
                            type,
                            srcData,
                            srcOffset);
        } catch (RuntimeException failure) {
            fail("texSubImage2D", failure);
        }
    }

    @Override
    default void texSubImage3D(
            int target,
            int level,
            int xoffset,
            int yoffset,
            int zoffset,
            int width,
            int height,
            int depth,
            int format,
            int type,
            long pboOffset) {
        try {
            live().uploads
                    .subImageFromBuffer(
                            Region.layered(target, level, xoffset, yoffset, zoffset, width, height, depth),
                            format,
                            type,
                            pboOffset);
        } catch (RuntimeException failure) {
            fail("texSubImage3D", failure);
        }
    }

    @Override
    default void texSubImage3D(
            int target,
            int level,
            int xoffset,
            int yoffset,
            int zoffset,
            int width,
            int height,
            int depth,
            int format,
            int type,
            TexImageSource source) {
        try {
            live().pictureUploads
                    .subImage(
                            Region.layered(target, level, xoffset, yoffset, zoffset, width, height, depth),
                            true,
                            format,
                            type,
                            source);
        } catch (RuntimeException failure) {
            fail("texSubImage3D", failure);
        }
    }

    @Override
    default void texSubImage3D(
            int target,
            int level,
            int xoffset,
            int yoffset,
            int zoffset,
            int width,
            int height,
            int depth,
            int format,
            int type,
            ArrayBufferView srcData,
            long srcOffset) {
        try {
            live().uploads
                    .subImage(
                            Region.layered(target, level, xoffset, yoffset, zoffset, width, height, depth),
                            format,
                            type,
                            srcData,
                            srcOffset);
        } catch (RuntimeException failure) {
            fail("texSubImage3D", failure);
        }
    }
}
