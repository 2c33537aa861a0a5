package dev.softgl.webgl.api;

/** The part of {@link WebGL2RenderingContext} that makes and fills the images of textures. */
public interface WebGL2TextureImages {

    void compressedTexImage2D(
            int target, int level, int internalformat, int width, int height, int border, int imageSize, long offset);

    void compressedTexImage2D(
            int target,
            int level,
            int internalformat,
            int width,
            int height,
            int border,
            ArrayBufferView srcData,
            long srcOffset,
            @Optional int srcLengthOverride);

    void compressedTexImage3D(
            int target,
            int level,
            int internalformat,
            int width,
            int height,
            int depth,
            int border,
            int imageSize,
            long offset);

    void compressedTexImage3D(
            int target,
            int level,
            int internalformat,
            int width,
            int height,
            int depth,
            int border,
            ArrayBufferView srcData,
            @Optional long srcOffset,
            @Optional int srcLengthOverride);

    void compressedTexSubImage2D(
            int target,
            int level,
            int xoffset,
            int yoffset,
            int width,
            int height,
            int format,
            int imageSize,
            long offset);

    void compressedTexSubImage2D(
            int target,
            int level,
            int xoffset,
            int yoffset,
            int width,
            int height,
            int format,
            ArrayBufferView srcData,
            long srcOffset,
            @Optional int srcLengthOverride);

    void compressedTexSubImage3D(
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
            long offset);

    void compressedTexSubImage3D(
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
            @Optional long srcOffset,
            @Optional int srcLengthOverride);

    void texImage2D(
            int target,
            int level,
            int internalformat,
            int width,
            int height,
            int border,
            int format,
            int type,
            long pboOffset);

    void texImage2D(
            int target,
            int level,
            int internalformat,
            int width,
            int height,
            int border,
            int format,
            int type,
            TexImageSource source);

    void texImage2D(
            int target,
            int level,
            int internalformat,
            int width,
            int height,
            int border,
            int format,
            int type,
            ArrayBufferView srcData,
            long srcOffset);

    void texImage3D(
            int target,
            int level,
            int internalformat,
            int width,
            int height,
            int depth,
            int border,
            int format,
            int type,
            long pboOffset);

    void texImage3D(
            int target,
            int level,
            int internalformat,
            int width,
            int height,
            int depth,
            int border,
            int format,
            int type,
            TexImageSource source);

    void texImage3D(
            int target,
            int level,
            int internalformat,
            int width,
            int height,
            int depth,
            int border,
            int format,
            int type,
            @Nullable ArrayBufferView srcData);

    void texImage3D(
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
            long srcOffset);

    void texStorage2D(int target, int levels, int internalformat, int width, int height);

    void texStorage3D(int target, int levels, int internalformat, int width, int height, int depth);

    void texSubImage2D(
            int target,
            int level,
            int xoffset,
            int yoffset,
            int width,
            int height,
            int format,
            int type,
            long pboOffset);

    void texSubImage2D(
            int target,
            int level,
            int xoffset,
            int yoffset,
            int width,
            int height,
            int format,
            int type,
            TexImageSource source);

    void texSubImage2D(
            int target,
            int level,
            int xoffset,
            int yoffset,
            int width,
            int height,
            int format,
            int type,
            ArrayBufferView srcData,
            long srcOffset);

    void texSubImage3D(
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
            long pboOffset);

    void texSubImage3D(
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
            TexImageSource source);

    void texSubImage3D(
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
            @Nullable ArrayBufferView srcData,
            @Optional long srcOffset);
}
