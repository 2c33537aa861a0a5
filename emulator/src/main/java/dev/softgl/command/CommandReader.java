package dev.softgl.command;

import dev.softgl.format.PixelFormat;
import dev.softgl.memory.Memory;

/** Decodes what a {@link CommandWriter} recorded. */
public final class CommandReader {
    private static final Opcode[] OPCODES = Opcode.values();
    private static final Topology[] TOPOLOGIES = Topology.values();

    private final WordReader in;

    public CommandReader(Memory memory, int address) {
        in = new WordReader(memory, address);
    }

    /** Hands each command of a stream to the handler. Submitted batches may be joined and moved to any address. */
    public static void read(Memory memory, int address, int length, CommandHandler handler) {
        CommandReader reader = new CommandReader(memory, address);
        while (reader.position() < address + length) {
            reader.next(handler);
        }
    }

    /** The address of the next command; in a handler, that after the command in hand. */
    public int position() {
        return in.position();
    }

    public void next(CommandHandler handler) {
        switch (in.next(OPCODES)) {
            case CREATE_BUFFER -> handler.createBuffer(in.next(), in.next());
            case DELETE_BUFFER -> handler.deleteBuffer(in.next());
            case COPY_BUFFER -> handler.copyBuffer(in.next(), in.next(), in.next(), in.next(), in.next());
            case READ_BUFFER -> handler.readBuffer(in.next(), in.next(), in.next(), in.next());
            case CREATE_SURFACE ->
                handler.createSurface(in.next(), PixelFormat.of(in.next()), in.next(), in.next(), in.next(), in.next());
            case DELETE_SURFACE -> handler.deleteSurface(in.next());
            case UPLOAD_FROM_BUFFER ->
                handler.uploadFromBuffer(
                        in.nextImage(), in.nextRect(), in.next(), in.nextPixelData(), in.next(), in.next());
            case READ_PIXELS -> handler.readPixels(in.nextImage(), in.nextRect(), in.nextPixelData(), in.next());
            case READ_PIXELS_TO_BUFFER ->
                handler.readPixelsToBuffer(in.nextImage(), in.nextRect(), in.nextPixelData(), in.next(), in.next());
            case CLEAR ->
                handler.clear(in.nextImage(), in.nextRect(), in.next(), in.next(), in.next(), in.next(), in.next());
            case BLIT -> handler.blit(in.nextBlit());
            case DOWNSAMPLE -> handler.downsample(in.next(), in.next());
            case PRESENT -> handler.present(in.next(), in.nextBoolean());
            case INVALIDATE -> handler.invalidate(in.next());
            case DELETE_PROGRAM -> handler.deleteProgram(in.next());
            case SET_PROGRAM -> handler.setProgram(in.next());
            case SET_TARGETS -> handler.setTargets(in.nextTargets());
            case SET_VIEWPORT -> handler.setViewport(in.nextViewport());
            case SET_RASTER -> handler.setRaster(in.nextRasterState());
            case SET_DEPTH_STENCIL -> handler.setDepthStencil(in.nextDepthStencilState());
            case SET_BLEND -> handler.setBlend(in.next(), in.nextBlendState());
            case SET_BLEND_COLOR ->
                handler.setBlendColor(in.nextFloat(), in.nextFloat(), in.nextFloat(), in.nextFloat());
            case SET_ATTRIBUTE ->
                handler.setAttribute(in.next(), in.next(), in.next(), in.next(), in.next(), in.nextAttributeFormat());
            case SET_CONSTANT_ATTRIBUTE ->
                handler.setConstantAttribute(in.next(), in.next(), in.next(), in.next(), in.next());
            case SET_TEXTURE -> handler.setTexture(in.next(), in.nextInts(), in.nextSamplerState());
            case SET_UNIFORM_BLOCK -> handler.setUniformBlock(in.next(), in.next(), in.next());
            case SET_CAPTURE -> handler.setCapture(in.next(), in.next(), in.next());
            case DRAW_ARRAYS -> handler.drawArrays(in.next(TOPOLOGIES), in.next(), in.next(), in.next(), in.next());
            case SET_INDICES -> handler.setIndices(in.next(), in.next(), in.nextBoolean());
            case DRAW_ELEMENTS -> handler.drawElements(in.next(TOPOLOGIES), in.next(), in.next(), in.next(), in.next());
            case BEGIN_QUERY -> handler.beginQuery(in.next());
            case SATISFY_QUERY -> handler.satisfyQuery();
            case END_QUERY -> handler.endQuery();
            case BEGIN_TIMER -> handler.beginTimer();
            case END_TIMER -> handler.endTimer(in.next());
            case WRITE_BUFFER -> handler.writeBuffer(in.next(), in.next(), in.next(), in.nextPayload());
            case UPLOAD ->
                handler.upload(in.nextImage(), in.nextRect(), in.next(), in.nextPixelData(), in.nextPayload());
            case CREATE_PROGRAM -> handler.createProgram(in.next(), in.nextInts());
            case WRITE_UNIFORMS -> handler.writeUniforms(in.next(), in.next(), in.next(), in.nextPayload());
            case RESTORE -> handler.restore(in.nextImage(), in.nextRect(), in.nextPayload());
        }
    }
}
