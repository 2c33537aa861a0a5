package dev.softgl.webgl.internal;

import dev.softgl.webgl.api.ArrayBufferView;

/** The entry points for the compressed images of textures. */
interface CompressedImageCalls extends Calls {
    @Override
    default void compressedTexImage2D(
            int target, int level, int internalformat, int width, int height, int border, ArrayBufferView data) {
        try {
            live().compressedUploads
                    .image(
                            Region.flat(target, level, 0, 0, width, height),
                            internalformat,
                            border,
                            CompressedUploads.Blocks.of(data, 0, 0));
        } catch (RuntimeException failure) {
            fail("compressedTexImage2D", failure);
        }
    }

    @Override
    default void compressedTexImage2D(
            int target, int level, int internalformat, int width, int height, int border, int imageSize, long offset) {
        try {
            live().compressedUploads
                    .image(
                            Region.flat(target, level, 0, 0, width, height),
                            internalformat,
                            border,
                            CompressedUploads.Blocks.inBuffer(imageSize, offset));
        } catch (RuntimeException failure) {
            fail("compressedTexImage2D", failure);
        }
    }

    @Override
    default void compressedTexImage2D(
            int target,
            int level,
            int internalformat,
            int width,
            int height,
            int border,
            ArrayBufferView srcData,
            long srcOffset,
            int srcLengthOverride) {
        try {
            live().compressedUploads
                    .image(
                            Region.flat(target, level, 0, 0, width, height),
                            internalformat,
                            border,
                            CompressedUploads.Blocks.of(srcData, srcOffset, srcLengthOverride));
        } catch (RuntimeException failure) {
            fail("compressedTexImage2D", failure);
        }
    }

    @Override
    default void compressedTexImage3D(
            int target,
            int level,
            int internalformat,
            int width,
            int height,
            int depth,
            int border,
            int imageSize,
            long offset) {
        try {
            live().compressedUploads
                    .image(
                            Region.layered(target, level, 0, 0, 0, width, height, depth),
                            internalformat,
                            border,
                            CompressedUploads.Blocks.inBuffer(imageSize, offset));
        } catch (RuntimeException failure) {
            fail("compressedTexImage3D", failure);
        }
    }

    @Override
    default void compressedTexImage3D(
            int target,
            int level,
            int internalformat,
            int width,
            int height,
            int depth,
            int border,
            ArrayBufferView srcData,
            long srcOffset,
            int srcLengthOverride) {
        try {
            live().compressedUploads
                    .image(
                            Region.layered(target, level, 0, 0, 0, width, height, depth),
                            internalformat,
                            border,
                            CompressedUploads.Blocks.of(srcData, srcOffset, srcLengthOverride));
        } catch (RuntimeException failure) {
            fail("compressedTexImage3D", failure);
        }
    }

    @Override
    default void compressedTexSubImage2D(
            int target, int level, int xoffset, int yoffset, int width, int height, int format, ArrayBufferView data) {
        try {
            live().compressedUploads
                    .subImage(
                            Region.flat(target, level, xoffset, yoffset, width, height),
                            format,
                            CompressedUploads.Blocks.of(data, 0, 0));
        } catch (RuntimeException failure) {
            fail("compressedTexSubImage2D", failure);
        }
    }

    @Override
    default void compressedTexSubImage2D(
            int target,
            int level,
            int xoffset,
            int yoffset,
            int width,
            int height,
            int format,
            int imageSize,
            long offset) {
        try {
            live().compressedUploads
                    .subImage(
                            Region.flat(target, level, xoffset, yoffset, width, height),
                            format,
                            CompressedUploads.Blocks.inBuffer(imageSize, offset));
        } catch (RuntimeException failure) {
            fail("compressedTexSubImage2D", failure);
        }
    }

    @Override
    default void compressedTexSubImage2D(
            int target,
            int level,
            int xoffset,
            int yoffset,
            int width,
            int height,
            int format,
            ArrayBufferView srcData,
            long srcOffset,
            int srcLengthOverride) {
        try {
            live().compressedUploads
                    .subImage(
                            Region.flat(target, level, xoffset, yoffset, width, height),
                            format,
                            CompressedUploads.Blocks.of(srcData, srcOffset, srcLengthOverride));
        } catch (RuntimeException failure) {
            fail("compressedTexSubImage2D", failure);
        }
    }

    @Override
    default void compressedTexSubImage3D(
            int target,
            int level,
            int xoffset,
            int yoffset,
            int zoffset,
            int width,
            int height,
            int depth,
            int format,
            int imageSize,
            long offset) {
        try {
            live().compressedUploads
                    .subImage(
                            Region.layered(target, level, xoffset, yoffset, zoffset, width, height, depth),
                            format,
                            CompressedUploads.Blocks.inBuffer(imageSize, offset));
        } catch (RuntimeException failure) {
            fail("compressedTexSubImage3D", failure);
        }
    }

    @Override
    default void compressedTexSubImage3D(
            int target,
            int level,
            int xoffset,
            int yoffset,
            int zoffset,
            int width,
            int height,
            int depth,
            int format,
            ArrayBufferView srcData,
            long srcOffset,
            int srcLengthOverride) {
        try {
            live().compressedUploads
                    .subImage(
                            Region.layered(target, level, xoffset, yoffset, zoffset, width, height, depth),
                            format,
                            CompressedUploads.Blocks.of(srcData, srcOffset, srcLengthOverride));
        } catch (RuntimeException failure) {
            fail("compressedTexSubImage3D", failure);
        }
    }
}
