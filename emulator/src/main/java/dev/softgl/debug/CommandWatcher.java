package dev.softgl.debug;

import dev.softgl.command.AttributeFormat;
import dev.softgl.command.BlendState;
import dev.softgl.command.Blit;
import dev.softgl.command.CommandHandler;
import dev.softgl.command.DepthStencilState;
import dev.softgl.command.Image;
import dev.softgl.command.PixelData;
import dev.softgl.command.RasterState;
import dev.softgl.command.Rect;
import dev.softgl.command.SamplerState;
import dev.softgl.command.Targets;
import dev.softgl.command.Topology;
import dev.softgl.command.Viewport;
import dev.softgl.format.PixelFormat;

/** Passes over every command, for a subclass that wants only some. */
abstract class CommandWatcher implements CommandHandler {
    @Override
    public void createBuffer(int buffer, int size) {}

    @Override
    public void deleteBuffer(int buffer) {}

    @Override
    public void copyBuffer(int source, int sourceOffset, int destination, int destinationOffset, int length) {}

    @Override
    public void readBuffer(int buffer, int offset, int length, int address) {}

    @Override
    public void createSurface(int surface, PixelFormat format, int width, int height, int layers, int samples) {}

    @Override
    public void deleteSurface(int surface) {}

    @Override
    public void uploadFromBuffer(Image first, Rect area, int layers, PixelData data, int buffer, int offset) {}

    @Override
    public void readPixels(Image image, Rect area, PixelData data, int address) {}

    @Override
    public void readPixelsToBuffer(Image image, Rect area, PixelData data, int buffer, int offset) {}

    @Override
    public void clear(Image image, Rect area, int red, int green, int blue, int alpha, int writeMask) {}

    @Override
    public void blit(Blit blit) {}

    @Override
    public void downsample(int source, int destination) {}

    @Override
    public void present(int surface, boolean premultiplied) {}

    @Override
    public void invalidate(int surface) {}

    @Override
    public void deleteProgram(int program) {}

    @Override
    public void setProgram(int program) {}

    @Override
    public void setTargets(Targets targets) {}

    @Override
    public void setViewport(Viewport viewport) {}

    @Override
    public void setRaster(RasterState state) {}

    @Override
    public void setDepthStencil(DepthStencilState state) {}

    @Override
    public void setBlend(int target, BlendState state) {}

    @Override
    public void setBlendColor(float red, float green, float blue, float alpha) {}

    @Override
    public void setAttribute(int location, int buffer, int offset, int stride, int divisor, AttributeFormat format) {}

    @Override
    public void setConstantAttribute(int location, int x, int y, int z, int w) {}

    @Override
    public void setTexture(int slot, int[] surfaces, SamplerState state) {}

    @Override
    public void setUniformBlock(int block, int buffer, int offset) {}

    @Override
    public void setCapture(int index, int buffer, int offset) {}

    @Override
    public void drawArrays(Topology topology, int first, int count, int instances, int drawId) {}

    @Override
    public void setIndices(int buffer, int bytes, boolean restart) {}

    @Override
    public void drawElements(Topology topology, int offset, int count, int instances, int drawId) {}

    @Override
    public void beginQuery(int query) {}

    @Override
    public void satisfyQuery() {}

    @Override
    public void endQuery() {}

    @Override
    public void beginTimer() {}

    @Override
    public void endTimer(int query) {}

    @Override
    public void writeBuffer(int buffer, int offset, int length, int payload) {}

    @Override
    public void upload(Image first, Rect area, int layers, PixelData data, int payload) {}

    @Override
    public void createProgram(int program, int[] code) {}

    @Override
    public void writeUniforms(int program, int firstWord, int words, int payload) {}

    @Override
    public void restore(Image image, Rect area, int payload) {}
}
