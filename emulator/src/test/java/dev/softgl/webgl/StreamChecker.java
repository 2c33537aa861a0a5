package dev.softgl.webgl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.softgl.command.AttributeFormat;
import dev.softgl.command.BlendState;
import dev.softgl.command.Blit;
import dev.softgl.command.CommandHandler;
import dev.softgl.command.DepthStencilState;
import dev.softgl.command.Image;
import dev.softgl.command.Limits;
import dev.softgl.command.PixelData;
import dev.softgl.command.RasterState;
import dev.softgl.command.Rect;
import dev.softgl.command.SamplerState;
import dev.softgl.command.Targets;
import dev.softgl.command.Topology;
import dev.softgl.command.Viewport;
import dev.softgl.format.PixelFormat;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Stands in for a renderer, and fails on any command that breaks a promise of {@link Commands}. It draws nothing. */
final class StreamChecker implements CommandHandler {
    final Map<Integer, Integer> buffers = new HashMap<>();
    final Map<Integer, Surface> surfaces = new HashMap<>();
    final Set<Integer> programs = new HashSet<>();
    final List<Integer> endedQueries = new ArrayList<>();

    private int program;
    private int query;
    private boolean timing;
    private int indexBuffer;
    private int indexBytes;
    private Targets targets;

    record Surface(PixelFormat format, int width, int height, int layers, int samples) {}

    @Override
    public void createBuffer(int buffer, int size) {
        assertTrue(buffer > 0 && size > 0);
        buffers.put(buffer, size);
    }

    @Override
    public void deleteBuffer(int buffer) {
        assertNotNull(buffers.remove(buffer));
        indexBuffer = indexBuffer == buffer ? 0 : indexBuffer;
    }

    @Override
    public void writeBuffer(int buffer, int offset, int length, int payload) {
        inside(buffer, offset, length);
    }

    @Override
    public void copyBuffer(int source, int sourceOffset, int destination, int destinationOffset, int length) {
        inside(source, sourceOffset, length);
        inside(destination, destinationOffset, length);
    }

    @Override
    public void readBuffer(int buffer, int offset, int length, int address) {
        inside(buffer, offset, length);
    }

    @Override
    public void createSurface(int surface, PixelFormat format, int width, int height, int layers, int samples) {
        assertTrue(surface > 0 && width > 0 && height > 0 && layers > 0);
        assertTrue(width <= Limits.MAX_SIZE && height <= Limits.MAX_SIZE && layers <= Limits.MAX_LAYERS);
        surfaces.put(surface, new Surface(format, width, height, layers, samples));
    }

    @Override
    public void deleteSurface(int surface) {
        assertNotNull(surfaces.remove(surface));
        if (targets != null && images(targets).stream().anyMatch(image -> image.surface() == surface)) {
            targets = null;
        }
    }

    @Override
    public void upload(Image first, Rect area, int layers, PixelData data, int payload) {
        inside(first, area, layers);
    }

    @Override
    public void uploadFromBuffer(Image first, Rect area, int layers, PixelData data, int buffer, int offset) {
        inside(first, area, layers);
        inside(buffer, offset, data.span(area.width(), area.height(), layers));
    }

    @Override
    public void readPixels(Image image, Rect area, PixelData data, int address) {
        inside(image, area, 1);
    }

    @Override
    public void readPixelsToBuffer(Image image, Rect area, PixelData data, int buffer, int offset) {
        uploadFromBuffer(image, area, 1, data, buffer, offset);
    }

    @Override
    public void clear(Image image, Rect area, int red, int green, int blue, int alpha, int writeMask) {
        surface(image);
    }

    @Override
    public void blit(Blit blit) {
        assertNotEquals(blit.source(), blit.destination());
        assertEquals(
                surface(blit.source()).format.stored().encoding().isInteger(),
                surface(blit.destination()).format.stored().encoding().isInteger());
        assertEquals(1, surface(blit.destination()).samples);
    }

    @Override
    public void downsample(int source, int destination) {
        assertEquals(Math.max(1, surfaces.get(source).width / 2), surfaces.get(destination).width);
        assertEquals(surfaces.get(source).format, surfaces.get(destination).format);
    }

    @Override
    public void present(int surface, boolean premultiplied) {
        surface(new Image(surface, 0));
    }

    @Override
    public void invalidate(int surface) {
        surface(new Image(surface, 0));
    }

    @Override
    public void createProgram(int number, int[] code) {
        programs.add(number);
    }

    @Override
    public void writeUniforms(int number, int firstWord, int words, int payload) {
        assertTrue(programs.contains(number) && firstWord >= 0 && words > 0);
    }

    @Override
    public void deleteProgram(int number) {
        assertTrue(programs.remove(number));
        program = program == number ? 0 : program;
    }

    @Override
    public void setProgram(int number) {
        assertTrue(programs.contains(number));
        program = number;
    }

    @Override
    public void setTargets(Targets next) {
        assertTrue(images(next).stream()
                        .map(image -> surface(image).samples)
                        .distinct()
                        .count()
                <= 1);
        targets = next;
    }

    @Override
    public void setViewport(Viewport viewport) {
        assertTrue(viewport.area().width() <= Limits.MAX_SIZE && viewport.area().height() <= Limits.MAX_SIZE);
    }

    @Override
    public void setRaster(RasterState state) {
        assertEquals(0, state.sampleMask() >> Limits.SAMPLES);
    }

    @Override
    public void setDepthStencil(DepthStencilState state) {
        assertEquals(0, state.front().reference() >> 8);
    }

    @Override
    public void setBlend(int target, BlendState state) {
        assertTrue(target >= 0 && target < Limits.COLOR_TARGETS);
    }

    @Override
    public void setBlendColor(float red, float green, float blue, float alpha) {
        assertFalse(Float.isNaN(red));
    }

    @Override
    public void setAttribute(int location, int buffer, int offset, int stride, int divisor, AttributeFormat format) {
        assertTrue(stride > 0 && divisor >= 0);
        inside(buffer, offset, format.bytes());
    }

    @Override
    public void setConstantAttribute(int location, int x, int y, int z, int w) {
        assertTrue(location >= 0 && location < Limits.ATTRIBUTES);
    }

    @Override
    public void setTexture(int slot, int[] levels, SamplerState state) {
        for (int level : levels) {
            assertEquals(surfaces.get(levels[0]).format, surface(new Image(level, 0)).format);
        }
    }

    @Override
    public void setUniformBlock(int block, int buffer, int offset) {
        inside(buffer, offset, 1);
    }

    @Override
    public void setCapture(int index, int buffer, int offset) {
        inside(buffer, offset, 4);
    }

    @Override
    public void drawArrays(Topology topology, int first, int count, int instances, int drawId) {
        assertTrue(program != 0 && targets != null && first >= 0 && count > 0 && instances > 0);
    }

    @Override
    public void setIndices(int buffer, int bytes, boolean restart) {
        indexBuffer = buffer;
        indexBytes = bytes;
    }

    @Override
    public void drawElements(Topology topology, int offset, int count, int instances, int drawId) {
        drawArrays(topology, 0, count, instances, drawId);
        inside(indexBuffer, offset, (long) count * indexBytes);
    }

    @Override
    public void beginQuery(int number) {
        assertEquals(0, query);
        query = number;
    }

    @Override
    public void endQuery() {
        assertNotEquals(0, query);
        endedQueries.add(query);
        query = 0;
    }

    @Override
    public void beginTimer() {
        assertFalse(timing);
        timing = true;
    }

    @Override
    public void endTimer(int number) {
        assertTrue(timing);
        timing = false;
    }

    @Override
    public void restore(Image image, Rect area, int payload) {
        throw new AssertionError("only a renderer writes checkpoints");
    }

    @Override
    public void satisfyQuery() {
        throw new AssertionError("only a renderer writes checkpoints");
    }

    private static List<Image> images(Targets targets) {
        List<Image> images = new ArrayList<>(targets.colors());
        images.add(targets.depth());
        images.add(targets.stencil());
        images.removeIf(Image.NONE::equals);
        return images;
    }

    private Surface surface(Image image) {
        Surface surface = surfaces.get(image.surface());
        assertTrue(surface != null && image.layer() >= 0 && image.layer() < surface.layers, image::toString);
        return surface;
    }

    private void inside(int buffer, int offset, long length) {
        assertTrue(buffers.containsKey(buffer) && offset >= 0 && length > 0 && offset + length <= buffers.get(buffer));
    }

    private void inside(Image first, Rect area, int layers) {
        Surface surface = surface(first);
        assertTrue(!area.isEmpty() && layers > 0 && first.layer() + layers <= surface.layers);
        assertEquals(area, area.intersect(new Rect(0, 0, surface.width, surface.height)));
    }
}
