package dev.softgl.command;

import dev.softgl.format.PixelFormat;
import dev.softgl.memory.Heap;

/**
 * Records commands and sends them to a channel in batches. A method that returns an address has made room there for its
 * payload, which the caller fills before it writes the next command; if there is no memory for it, the method throws
 * {@link dev.softgl.memory.OutOfMemoryException} and records nothing.
 */
public final class CommandWriter implements Commands {
    private final WordWriter out;
    private final Channel channel;
    private boolean hasNewProgram;

    public CommandWriter(Heap heap, Channel channel) {
        this.out = new WordWriter(heap, channel);
        this.channel = channel;
    }

    /** Submits what has been recorded. */
    public void flush() {
        out.flush();
    }

    /** Submits what has been recorded and waits for its effects. */
    public void finish() {
        out.flush();
        channel.finish();
    }

    /** See {@link Channel#readsCheaply}. */
    public boolean readsCheaply() {
        return channel.readsCheaply();
    }

    /** Drops what has not been submitted and frees the writer's memory. The writer can still be used. */
    public void discard() {
        out.release();
    }

    public int writeBuffer(int buffer, int offset, int length) {
        return begin(Opcode.WRITE_BUFFER, length)
                .put(buffer)
                .put(offset)
                .put(length)
                .payload(length);
    }

    /** Converts pixels into an area inside consecutive layers of a surface. The payload has {@link PixelData#span} bytes. */
    public int upload(Image first, Rect area, int layers, PixelData data) {
        int length = data.span(area.width(), area.height(), layers);
        return begin(Opcode.UPLOAD, length)
                .put(first)
                .put(area)
                .put(layers)
                .put(data)
                .payload(length);
    }

    /** Makes a program, in place of any with that number, from the words of a {@code ProgramCode}. Its uniforms are 0. */
    public void createProgram(int program, int[] code) {
        begin(Opcode.CREATE_PROGRAM, 4 * code.length).put(program).put(code);
        hasNewProgram = true;
    }

    /** Copies a range of words to the same range of a program's uniforms. */
    public void writeUniforms(int program, int[] uniforms, int firstWord, int words) {
        begin(Opcode.WRITE_UNIFORMS, 4 * words)
                .put(program)
                .put(firstWord)
                .put(words)
                .payload(4 * words);
        out.fillPayload(uniforms, firstWord, words);
    }

    /** From one renderer to another: the payload is an area's pixels as they are stored, or empty for zeros. */
    public int restore(Image image, Rect area, int length) {
        return begin(Opcode.RESTORE, length).put(image).put(area).payload(length);
    }

    @Override
    public void createBuffer(int buffer, int size) {
        begin(Opcode.CREATE_BUFFER).put(buffer).put(size);
    }

    @Override
    public void deleteBuffer(int buffer) {
        begin(Opcode.DELETE_BUFFER).put(buffer);
    }

    @Override
    public void copyBuffer(int source, int sourceOffset, int destination, int destinationOffset, int length) {
        begin(Opcode.COPY_BUFFER)
                .put(source)
                .put(sourceOffset)
                .put(destination)
                .put(destinationOffset)
                .put(length);
    }

    @Override
    public void readBuffer(int buffer, int offset, int length, int address) {
        begin(Opcode.READ_BUFFER).put(buffer).put(offset).put(length).put(address);
    }

    @Override
    public void createSurface(int surface, PixelFormat format, int width, int height, int layers, int samples) {
        begin(Opcode.CREATE_SURFACE)
                .put(surface)
                .put(format)
                .put(width)
                .put(height)
                .put(layers)
                .put(samples);
    }

    @Override
    public void deleteSurface(int surface) {
        begin(Opcode.DELETE_SURFACE).put(surface);
    }

    @Override
    public void uploadFromBuffer(Image first, Rect area, int layers, PixelData data, int buffer, int offset) {
        begin(Opcode.UPLOAD_FROM_BUFFER)
                .put(first)
                .put(area)
                .put(layers)
                .put(data)
                .put(buffer)
                .put(offset);
    }

    @Override
    public void readPixels(Image image, Rect area, PixelData data, int address) {
        begin(Opcode.READ_PIXELS).put(image).put(area).put(data).put(address);
    }

    @Override
    public void readPixelsToBuffer(Image image, Rect area, PixelData data, int buffer, int offset) {
        begin(Opcode.READ_PIXELS_TO_BUFFER)
                .put(image)
                .put(area)
                .put(data)
                .put(buffer)
                .put(offset);
    }

    @Override
    public void clear(Image image, Rect area, int red, int green, int blue, int alpha, int writeMask) {
        begin(Opcode.CLEAR)
                .put(image)
                .put(area)
                .put(red)
                .put(green)
                .put(blue)
                .put(alpha)
                .put(writeMask);
    }

    @Override
    public void blit(Blit blit) {
        begin(Opcode.BLIT).put(blit);
    }

    @Override
    public void downsample(int source, int destination) {
        begin(Opcode.DOWNSAMPLE).put(source).put(destination);
    }

    @Override
    public void present(int surface, boolean premultiplied) {
        begin(Opcode.PRESENT).put(surface).put(premultiplied);
    }

    @Override
    public void invalidate(int surface) {
        begin(Opcode.INVALIDATE).put(surface);
    }

    @Override
    public void deleteProgram(int program) {
        begin(Opcode.DELETE_PROGRAM).put(program);
    }

    @Override
    public void setProgram(int program) {
        begin(Opcode.SET_PROGRAM).put(program);
    }

    @Override
    public void setTargets(Targets targets) {
        begin(Opcode.SET_TARGETS).put(targets);
    }

    @Override
    public void setViewport(Viewport viewport) {
        begin(Opcode.SET_VIEWPORT).put(viewport);
    }

    @Override
    public void setRaster(RasterState state) {
        begin(Opcode.SET_RASTER).put(state);
    }

    @Override
    public void setDepthStencil(DepthStencilState state) {
        begin(Opcode.SET_DEPTH_STENCIL).put(state);
    }

    @Override
    public void setBlend(int target, BlendState state) {
        begin(Opcode.SET_BLEND).put(target).put(state);
    }

    @Override
    public void setBlendColor(float red, float green, float blue, float alpha) {
        begin(Opcode.SET_BLEND_COLOR).put(red).put(green).put(blue).put(alpha);
    }

    @Override
    public void setAttribute(int location, int buffer, int offset, int stride, int divisor, AttributeFormat format) {
        begin(Opcode.SET_ATTRIBUTE)
                .put(location)
                .put(buffer)
                .put(offset)
                .put(stride)
                .put(divisor)
                .put(format);
    }

    @Override
    public void setConstantAttribute(int location, int x, int y, int z, int w) {
        begin(Opcode.SET_CONSTANT_ATTRIBUTE).put(location).put(x).put(y).put(z).put(w);
    }

    @Override
    public void setTexture(int slot, int[] surfaces, SamplerState state) {
        begin(Opcode.SET_TEXTURE).put(slot).put(surfaces).put(state);
    }

    @Override
    public void setUniformBlock(int block, int buffer, int offset) {
        begin(Opcode.SET_UNIFORM_BLOCK).put(block).put(buffer).put(offset);
    }

    @Override
    public void setCapture(int index, int buffer, int offset) {
        begin(Opcode.SET_CAPTURE).put(index).put(buffer).put(offset);
    }

    @Override
    public void drawArrays(Topology topology, int first, int count, int instances, int drawId) {
        begin(Opcode.DRAW_ARRAYS)
                .put(topology)
                .put(first)
                .put(count)
                .put(instances)
                .put(drawId);
        endDraw();
    }

    @Override
    public void setIndices(int buffer, int bytes, boolean restart) {
        begin(Opcode.SET_INDICES).put(buffer).put(bytes).put(restart);
    }

    @Override
    public void drawElements(Topology topology, int offset, int count, int instances, int drawId) {
        begin(Opcode.DRAW_ELEMENTS)
                .put(topology)
                .put(offset)
                .put(count)
                .put(instances)
                .put(drawId);
        endDraw();
    }

    @Override
    public void beginQuery(int query) {
        begin(Opcode.BEGIN_QUERY).put(query);
    }

    @Override
    public void satisfyQuery() {
        begin(Opcode.SATISFY_QUERY);
    }

    @Override
    public void endQuery() {
        begin(Opcode.END_QUERY);
    }

    @Override
    public void beginTimer() {
        begin(Opcode.BEGIN_TIMER);
    }

    @Override
    public void endTimer(int query) {
        begin(Opcode.END_TIMER).put(query);
    }

    /** A program's first draw goes at once, so that its kernels can be compiled while the page links the next. */
    private void endDraw() {
        if (hasNewProgram) {
            hasNewProgram = false;
            out.flush();
        }
    }

    private WordWriter begin(Opcode opcode) {
        return begin(opcode, 0);
    }

    private WordWriter begin(Opcode opcode, int payloadBytes) {
        out.makeRoom(payloadBytes);
        return out.put(opcode);
    }
}
