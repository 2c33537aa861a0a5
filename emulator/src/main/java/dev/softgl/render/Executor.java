package dev.softgl.render;

import static dev.softgl.render.DrawPlanner.*;

import dev.softgl.command.AttributeFormat;
import dev.softgl.command.BlendState;
import dev.softgl.command.Blit;
import dev.softgl.command.CommandHandler;
import dev.softgl.command.DepthStencilState;
import dev.softgl.command.Image;
import dev.softgl.command.Limits;
import dev.softgl.command.PixelData;
import dev.softgl.command.PixelData.Alpha;
import dev.softgl.command.RasterState;
import dev.softgl.command.Rect;
import dev.softgl.command.SamplerState;
import dev.softgl.command.Targets;
import dev.softgl.command.Topology;
import dev.softgl.command.Viewport;
import dev.softgl.format.PixelFormat;
import dev.softgl.render.PipelineState.Constant;
import dev.softgl.render.PipelineState.Range;
import dev.softgl.render.PipelineState.Stream;
import dev.softgl.render.PipelineState.Texture;
import java.util.List;

/** Hands each command to the part of the renderer that it concerns, and tells the planner what that has changed. */
final class Executor implements CommandHandler {
    private final Device device;
    private final Timeline timeline;
    private final Output output;
    private final PipelineState state = new PipelineState();
    private final Resources resources;
    private final DrawPlanner planner;
    private final RestartSplitter restartSplitter;
    private final Clears clears;
    private final BufferTransfers bufferTransfers;
    private final PixelTransfers pixelTransfers;
    private final Presenter presenter;
    /** By the device's clock; NaN unless a timer has been seen to start. */
    private double timerStart = Double.NaN;

    /** With a parent, it goes on from that one's objects and state. */
    Executor(Device device, Timeline timeline, Output output, Executor parent) {
        this.device = device;
        this.timeline = timeline;
        this.output = output;
        resources = new Resources(device, timeline, parent == null ? null : parent.resources);
        planner = new DrawPlanner(device, state, resources, timeline);
        restartSplitter = new RestartSplitter(device.heap.memory(), timeline, planner);
        clears = new Clears(device, timeline);
        bufferTransfers = new BufferTransfers(device.heap, timeline);
        pixelTransfers = new PixelTransfers(device.heap.memory(), timeline, device.kernels.isOptimizing());
        presenter = new Presenter(device, timeline, pixelTransfers, output);
        if (parent != null) {
            parent.state.replay(this);
        }
    }

    void confine(TileSet window) {
        if (window != timeline.window()) {
            timeline.confine(window);
            planner.invalidate(OUTPUTS);
        }
    }

    /** A fork has used the resources. */
    void resume() {
        planner.forgetSurfaces();
    }

    DrawPlanner planner() {
        return planner;
    }

    Snapshots snapshots() {
        return new Snapshots(device.heap.memory(), resources, state);
    }

    void dispose() {
        presenter.dispose();
        resources.deleteAll();
        planner.dispose();
        device.heap.free(state.queryResult);
    }

    @Override
    public void createBuffer(int buffer, int size) {
        resources.deleteBuffer(buffer);
        resources.buffers.put(buffer, new Buffer(device.heap, size));
        planner.invalidate(RECORD);
    }

    @Override
    public void deleteBuffer(int buffer) {
        resources.deleteBuffer(buffer);
        planner.invalidate(RECORD);
    }

    @Override
    public void writeBuffer(int buffer, int offset, int length, int payload) {
        planner.noteWrite(buffer(buffer), length);
        bufferTransfers.write(buffer(buffer), offset, length, payload);
    }

    @Override
    public void copyBuffer(int source, int sourceOffset, int destination, int destinationOffset, int length) {
        if (!isSkipping()) {
            bufferTransfers.copy(buffer(source), sourceOffset, buffer(destination), destinationOffset, length);
        }
    }

    @Override
    public void readBuffer(int buffer, int offset, int length, int address) {
        if (!isSkipping()) {
            bufferTransfers.read(buffer(buffer), offset, length, address);
        }
    }

    @Override
    public void createSurface(int surface, PixelFormat format, int width, int height, int layers, int samples) {
        deleteSurface(surface);
        resources.surfaces.put(surface, new Surface(format, width, height, layers, samples));
    }

    @Override
    public void deleteSurface(int surface) {
        resources.deleteSurface(surface);
        planner.forgetSurfaces();
    }

    @Override
    public void restore(Image image, Rect area, int payload) {
        Surface restored = surface(image);
        timeline.finish();
        restored.restore(device.heap.memory(), image.layer(), area, payload);
        long earlier = restored.version;
        timeline.use(null, restored, true);
        restored.clearStamps.drawn(earlier, restored.version);
        restored.history.restored(device.heap.memory(), area, earlier, restored.version);
        planner.invalidate(RECORD);
    }

    @Override
    public void upload(Image first, Rect area, int layers, PixelData data, int payload) {
        pixelTransfers.upload(surface(first), first.layer(), area, layers, data, null, payload);
        planner.invalidate(RECORD);
    }

    @Override
    public void uploadFromBuffer(Image first, Rect area, int layers, PixelData data, int buffer, int offset) {
        if (!isSkipping()) {
            Buffer source = buffer(buffer);
            pixelTransfers.upload(surface(first), first.layer(), area, layers, data, source, source.block + offset);
            planner.invalidate(RECORD);
        }
    }

    @Override
    public void readPixels(Image image, Rect area, PixelData data, int address) {
        if (!isSkipping()) {
            pixelTransfers.read(surface(image), image.layer(), area, data, null, address);
        }
    }

    @Override
    public void readPixelsToBuffer(Image image, Rect area, PixelData data, int buffer, int offset) {
        if (!isSkipping()) {
            Buffer destination = buffer(buffer);
            pixelTransfers.read(surface(image), image.layer(), area, data, destination, destination.block + offset);
        }
    }

    @Override
    public void clear(Image image, Rect area, int red, int green, int blue, int alpha, int writeMask) {
        if (!isSkipping()) {
            clears.clear(surface(image), image.layer(), area, new int[] {red, green, blue, alpha}, writeMask);
            planner.invalidate(RECORD);
        }
    }

    @Override
    public void blit(Blit blit) {
        if (!isSkipping()) {
            Surface destination = surface(blit.destination());
            for (Rect clip : partsOf(blit.clip().intersect(destination.area()))) {
                pixelTransfers.blit(surface(blit.source()), destination, blit.clippedTo(clip));
            }
            planner.invalidate(RECORD);
        }
    }

    @Override
    public void downsample(int source, int destination) {
        if (!isSkipping()) {
            pixelTransfers.downsample(resources.surface(source), resources.surface(destination));
            planner.invalidate(RECORD);
        }
    }

    @Override
    public void invalidate(int surface) {}

    @Override
    public void present(int surface, boolean premultiplied) {
        if (!isSkipping()) {
            presenter.present(resources.surface(surface), premultiplied ? Alpha.DIVIDE : Alpha.KEEP);
        }
    }

    @Override
    public void createProgram(int program, int[] code) {
        deleteProgram(program);
        resources.programs.put(program, new ProgramInstance(device.heap, device.kernels, code));
    }

    @Override
    public void deleteProgram(int program) {
        resources.deleteProgram(program);
        planner.invalidate(EVERYTHING);
    }

    @Override
    public void writeUniforms(int program, int firstWord, int words, int payload) {
        resources.programs.get(program).write(device.heap.memory(), firstWord, words, payload);
    }

    @Override
    public void setProgram(int program) {
        state.program = program;
        planner.invalidate(VERTEX_KERNELS | PIXEL_KERNELS);
    }

    @Override
    public void setTargets(Targets targets) {
        state.targets = targets;
        planner.invalidate(EVERYTHING);
    }

    @Override
    public void setViewport(Viewport viewport) {
        state.viewport = viewport;
        planner.invalidate(OUTPUTS);
    }

    @Override
    public void setRaster(RasterState raster) {
        boolean sameClipping =
                raster.geometry().equals(state.raster.geometry()) && raster.offsetClamp() == state.raster.offsetClamp();
        state.raster = raster;
        planner.invalidate(sameClipping ? OUTPUTS | PIXEL_KERNELS : EVERYTHING);
    }

    @Override
    public void setDepthStencil(DepthStencilState tests) {
        state.depthStencil = tests;
        planner.invalidate(OUTPUTS | PIXEL_KERNELS);
    }

    @Override
    public void setBlend(int target, BlendState blend) {
        state.blends[target] = blend;
        planner.invalidate(PIXEL_KERNELS);
    }

    @Override
    public void setBlendColor(float red, float green, float blue, float alpha) {
        state.blendColor = new float[] {red, green, blue, alpha};
        planner.invalidate(OUTPUTS);
    }

    @Override
    public void setAttribute(int location, int buffer, int offset, int stride, int divisor, AttributeFormat format) {
        boolean sameCode = state.attributes[location] instanceof Stream old
                && old.divisor() == divisor
                && old.format().equals(format);
        state.attributes[location] = new Stream(buffer, offset, stride, divisor, format);
        planner.invalidate(sameCode ? RECORD : VERTEX_KERNELS);
    }

    @Override
    public void setConstantAttribute(int location, int x, int y, int z, int w) {
        boolean sameCode = state.attributes[location] instanceof Constant;
        state.attributes[location] = new Constant(x, y, z, w);
        planner.invalidate(sameCode ? RECORD : VERTEX_KERNELS);
    }

    @Override
    public void setTexture(int slot, int[] surfaces, SamplerState sampler) {
        state.textures[slot] = new Texture(surfaces, sampler);
        planner.invalidate(RECORD);
    }

    @Override
    public void setUniformBlock(int block, int buffer, int offset) {
        state.uniformBlocks[block] = new Range(buffer, offset);
        planner.invalidate(RECORD);
    }

    @Override
    public void setCapture(int index, int buffer, int offset) {
        state.captures[index] = new Range(buffer, offset);
        planner.invalidate(RECORD);
    }

    @Override
    public void setIndices(int buffer, int bytes, boolean restart) {
        state.indexBuffer = buffer;
        state.indexBytes = bytes;
        state.restart = restart;
    }

    @Override
    public void drawArrays(Topology topology, int first, int count, int instances, int drawId) {
        planner.draw(topology, null, first, count, 0, isSkipping() ? 0 : instances, drawId);
    }

    @Override
    public void drawElements(Topology topology, int offset, int count, int instances, int drawId) {
        if (isSkipping()) {
            return;
        }
        Buffer indices = buffer(state.indexBuffer);
        if (state.restart) {
            restartSplitter.draw(topology, indices, state.indexBytes, offset, count, instances, drawId);
        } else {
            planner.draw(topology, indices, offset, count, 0, instances, drawId);
        }
    }

    @Override
    public void beginQuery(int query) {
        state.query = query;
        state.queryResult = device.heap.allocateZeroed(4);
        planner.invalidate(OUTPUTS);
    }

    @Override
    public void satisfyQuery() {
        device.heap.memory().putInt(state.queryResult, 1);
    }

    @Override
    public void endQuery() {
        int query = state.query;
        int result = state.queryResult;
        state.queryResult = 0;
        planner.invalidate(OUTPUTS);
        boolean isWanted = !isSkipping();
        timeline.afterwards(4, () -> {
            if (isWanted && !timeline.hasFaulted()) {
                output.queryResult(query, device.heap.memory().getInt(result));
            }
            device.heap.free(result);
        });
    }

    @Override
    public void beginTimer() {
        timeline.finish();
        timerStart = device.clock.getAsDouble();
    }

    @Override
    public void endTimer(int query) {
        if (!isSkipping()) {
            timeline.finish();
            double micros = 1000 * (device.clock.getAsDouble() - timerStart);
            output.queryResult(query, micros < Limits.UNTIMED ? (int) Math.max(0, micros) : Limits.UNTIMED);
        }
        timerStart = Double.NaN;
    }

    private boolean isSkipping() {
        return timeline.window().isEmpty();
    }

    /** What the window leaves of an area. */
    private List<Rect> partsOf(Rect area) {
        TileSet window = timeline.window();
        return window.containsAll(TileSet.touching(area)) ? List.of(area) : window.runs(area);
    }

    private Buffer buffer(int number) {
        return resources.buffers.get(number);
    }

    private Surface surface(Image image) {
        return resources.surface(image.surface());
    }
}
