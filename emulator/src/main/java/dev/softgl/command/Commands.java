package dev.softgl.command;

import dev.softgl.format.PixelFormat;

/**
 * The commands without a payload, which {@link CommandWriter} records and a {@link CommandHandler} carries out.
 *
 * <p>The writer's side numbers buffers, surfaces, programs and queries, each kind from 1 and densely; 0 is none. A
 * deleted object's number may be used again. State lasts until it is set again, but must be set again after an object
 * that it names is made anew or deleted, if a draw is to use it. A draw never reads a surface that it writes.
 */
public interface Commands {
    /** Makes a buffer of zeros, in place of any with that number. */
    void createBuffer(int buffer, int size);

    void deleteBuffer(int buffer);

    void copyBuffer(int source, int sourceOffset, int destination, int destinationOffset, int length);

    /** Copies to the executing thread's memory. It must be followed by {@link CommandWriter#finish}. */
    void readBuffer(int buffer, int offset, int length, int address);

    /**
     * Makes a surface, in place of any with that number: one mipmap level of a texture or cube face, or a renderbuffer.
     * Colours and stencil start as 0 and depth as 1. No size is 0; {@code samples} is 1 or {@link Limits#SAMPLES}.
     */
    void createSurface(int surface, PixelFormat format, int width, int height, int layers, int samples);

    void deleteSurface(int surface);

    /** Like {@link CommandWriter#upload}, from a buffer. */
    void uploadFromBuffer(Image first, Rect area, int layers, PixelData data, int buffer, int offset);

    /**
     * Converts an area inside an image, resolving its samples, into the executing thread's memory, where bytes between
     * rows are left alone. It must be followed by {@link CommandWriter#finish}.
     */
    void readPixels(Image image, Rect area, PixelData data, int address);

    void readPixelsToBuffer(Image image, Rect area, PixelData data, int buffer, int offset);

    /**
     * Fills the part of an area that is inside the image. The values are float bits, or integers for an integer or
     * stencil format; depth and stencil take {@code red}.
     *
     * @param writeMask a bit for each channel; for stencil, the bits to change
     */
    void clear(Image image, Rect area, int red, int green, int blue, int alpha, int writeMask);

    void blit(Blit blit);

    /** Fills a surface from the mipmap level before it. If it has fewer layers, as in 3D textures, they merge too. */
    void downsample(int source, int destination);

    /** Hands a colour surface to the host as a frame for ImageData: RGBA8, resolved, top row first, straight alpha. */
    void present(int surface, boolean premultiplied);

    /** Promises that a surface is cleared whole before anything reads it, so what it holds need not be kept. */
    void invalidate(int surface);

    void deleteProgram(int program);

    void setProgram(int program);

    void setTargets(Targets targets);

    void setViewport(Viewport viewport);

    void setRaster(RasterState state);

    void setDepthStencil(DepthStencilState state);

    void setBlend(int target, BlendState state);

    void setBlendColor(float red, float green, float blue, float alpha);

    /** Feeds an attribute from a buffer. A stride of 0 is not special. Reads past the end stay inside the buffer. */
    void setAttribute(int location, int buffer, int offset, int stride, int divisor, AttributeFormat format);

    /** Gives an attribute the same four words for every vertex. */
    void setConstantAttribute(int location, int x, int y, int z, int w);

    /**
     * Feeds one of the program's samplers, by its slot.
     *
     * @param surfaces the levels from the base level on, with the six faces of each in turn for a cube map; none for an
     *     incomplete texture, which reads as (0, 0, 0, 1)
     */
    void setTexture(int slot, int[] surfaces, SamplerState state);

    /** Feeds one of the program's uniform blocks, by its index. The buffer holds the whole block. */
    void setUniformBlock(int block, int buffer, int offset);

    /**
     * Makes the next draw, alone, write its captured outputs to a buffer that has room for them. That draw has no
     * indices, and its topology is a list.
     */
    void setCapture(int index, int buffer, int offset);

    /** Draws consecutive vertices. {@code drawId} is the value of gl_DrawID. */
    void drawArrays(Topology topology, int first, int count, int instances, int drawId);

    /**
     * Names the buffer of indices for {@link #drawElements}.
     *
     * @param bytes the size of an index: 1, 2 or 4
     * @param restart whether the largest index of that size starts a new primitive
     */
    void setIndices(int buffer, int bytes, boolean restart);

    /** Draws indexed vertices. The indices, from a byte offset, lie inside their buffer, and may have any value. */
    void drawElements(Topology topology, int offset, int count, int instances, int drawId);

    /** Starts to note whether any sample passes the depth and stencil tests. One query runs at a time. */
    void beginQuery(int query);

    /** Part of a renderer's snapshot: a sample has passed since the running query began. */
    void satisfyQuery();

    /** Ends the query. The host gets its result when the draws have run. */
    void endQuery();

    /** Starts to time the commands that follow. One timer runs at a time, beside any query. */
    void beginTimer();

    /** Ends the timer. The host gets the microseconds that its commands took, as the result of a query. */
    void endTimer(int query);
}
