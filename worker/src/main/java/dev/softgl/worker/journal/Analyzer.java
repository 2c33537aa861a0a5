package dev.softgl.worker.journal;

import dev.softgl.command.AttributeFormat;
import dev.softgl.command.BlendState;
import dev.softgl.command.Blit;
import dev.softgl.command.CommandHandler;
import dev.softgl.command.CommandReader;
import dev.softgl.command.DepthStencilState;
import dev.softgl.command.Image;
import dev.softgl.command.PixelData;
import dev.softgl.command.RasterState;
import dev.softgl.command.Rect;
import dev.softgl.command.SamplerState;
import dev.softgl.command.Table;
import dev.softgl.command.Targets;
import dev.softgl.command.Topology;
import dev.softgl.command.Viewport;
import dev.softgl.format.PixelFormat;
import dev.softgl.memory.Memory;
import dev.softgl.render.PipelineState;
import dev.softgl.render.TileSet;
import dev.softgl.worker.journal.Step.Kind;
import java.util.Arrays;

/** Follows a stream, and cuts it into steps. */
final class Analyzer implements CommandHandler {
    private final Memory memory;
    private final Assets assets;
    private final PipelineState state = new PipelineState();
    private final Settings settings = new Settings();
    private final Table<ProgramTraits> programs = new Table<>();
    private Asset query;

    private JournalEntry entry;
    private CommandReader reader;
    private int commandStart;
    private DrawRun run;
    /** Whether the run has yet to see a change of what draws use, or of where they go. */
    private boolean rebound;

    private boolean moved;

    Analyzer(Memory memory, Assets assets) {
        this.memory = memory;
        this.assets = assets;
    }

    void analyze(JournalEntry next) {
        entry = next;
        reader = new CommandReader(memory, entry.address);
        while (reader.position() < entry.address + entry.length) {
            commandStart = reader.position() - entry.address;
            reader.next(this);
        }
        run = null;
        entry = null;
    }

    @Override
    public void createBuffer(int buffer, int size) {
        deleteBuffer(buffer);
        create(Asset.buffer(buffer, size));
    }

    @Override
    public void deleteBuffer(int buffer) {
        delete(assets.buffer(buffer));
    }

    @Override
    public void createSurface(int surface, PixelFormat format, int width, int height, int layers, int samples) {
        deleteSurface(surface);
        create(Asset.surface(surface, format, width, height, layers, samples));
    }

    @Override
    public void deleteSurface(int surface) {
        delete(assets.surface(surface));
    }

    @Override
    public void writeBuffer(int buffer, int offset, int length, int payload) {
        Asset target = assets.buffer(buffer);
        Access write = Access.replacing(target, offset, length);
        long part = (long) offset << 32 | length;
        if (run != null && length < Division.LEAST_OMITTED_BYTES) {
            Step refill = run.refill(write);
            refill.part.add(part);
            refill.causes.add(memory, commandAddress(), commandLength());
        } else {
            upload(write, part, memory.isZeros(payload, length));
        }
        for (int i = 0; target.remembered != null && i < length; i++) {
            target.remembered[offset + i] = (byte) memory.getByte(payload + i);
        }
    }

    @Override
    public void upload(Image first, Rect area, int layers, PixelData data, int payload) {
        Access target = replacing(first, layers, area);
        PixelFormat format = data.format();
        // Other zeros stand for something else: an opaque colour, a depth, a block.
        boolean keepsZeros = (format == target.asset.format || format.packed().has(3))
                && !format.isDepth()
                && !format.isCompressed();
        upload(
                target,
                keyOf(area),
                keepsZeros && memory.isZeros(payload, data.span(area.width(), area.height(), layers)));
    }

    @Override
    public void restore(Image image, Rect area, int payload) {
        upload(replacing(image, 1, area), keyOf(area), false);
    }

    @Override
    public void invalidate(int surface) {
        Asset target = assets.surface(surface);
        step(Kind.INVALIDATE).write(Access.toAll(target).replacing(target.whole), 0);
        target.invalid = true;
    }

    @Override
    public void clear(Image image, Rect area, int red, int green, int blue, int alpha, int writeMask) {
        Access target = replacing(image, 1, area);
        int allBits = target.asset.format == PixelFormat.STENCIL8 ? 0xff : 15;
        target.asset.invalid = false;
        Step step = step(Kind.CLEAR);
        step.divisible = true;
        step.write((writeMask & allBits) == allBits ? target : target.replacing(TileSet.NONE), Costs.CLEARED_BYTE);
    }

    @Override
    public void copyBuffer(int source, int sourceOffset, int destination, int destinationOffset, int length) {
        Asset from = assets.buffer(source);
        copy(
                new Access(from, 0, 1, from.touching(sourceOffset, length)),
                Access.replacing(assets.buffer(destination), destinationOffset, length));
    }

    @Override
    public void uploadFromBuffer(Image first, Rect area, int layers, PixelData data, int buffer, int offset) {
        copy(Access.toAll(assets.buffer(buffer)), replacing(first, layers, area));
    }

    @Override
    public void readPixelsToBuffer(Image image, Rect area, PixelData data, int buffer, int offset) {
        Access target = Access.replacing(assets.buffer(buffer), offset, data.span(area.width(), area.height(), 1));
        boolean hasGaps = data.rowStride() != data.span(area.width(), 1, 1);
        copy(reading(image, area), hasGaps ? target.replacing(TileSet.NONE) : target);
    }

    @Override
    public void downsample(int source, int destination) {
        Asset target = assets.surface(destination);
        copy(Access.toAll(assets.surface(source)), Access.toAll(target).replacing(target.whole));
    }

    @Override
    public void blit(Blit blit) {
        Rect source = assets.surface(blit.source().surface()).area;
        Rect from = blit.from().area();
        Rect to = blit.to().area().intersect(blit.clip());
        if (blit.from().equals(blit.to())) {
            Step step = step(Kind.RENDER);
            step.divisible = true;
            step.write(replacing(blit.destination(), 1, to.intersect(source)), Costs.COPIED_BYTE);
            step.aligned.add(reading(blit.source(), to));
        } else {
            // Pixels whose source is outside its image are left alone.
            Access target = replacing(blit.destination(), 1, to);
            boolean fills = !from.isEmpty() && from.intersect(source).equals(from);
            copy(reading(blit.source(), blit.reach()), fills ? target : target.replacing(TileSet.NONE));
        }
    }

    @Override
    public void readBuffer(int buffer, int offset, int length, int address) {
        Asset source = assets.buffer(buffer);
        step(Kind.READ).inputs.add(new Access(source, 0, 1, source.touching(offset, length)));
    }

    @Override
    public void readPixels(Image image, Rect area, PixelData data, int address) {
        step(Kind.READ).inputs.add(reading(image, area));
    }

    @Override
    public void present(int surface, boolean premultiplied) {
        Step step = step(Kind.FRAME);
        step.divisible = true;
        Access picture = Access.toAll(assets.surface(surface));
        step.aligned.add(picture);
        step.extent = picture.touched;
    }

    boolean isInQuery() {
        return query != null;
    }

    @Override
    public void beginQuery(int number) {
        query = Asset.query(number);
        run = null;
    }

    @Override
    public void satisfyQuery() {
        throw new IllegalStateException("only a snapshot satisfies a query");
    }

    @Override
    public void endQuery() {
        report(query);
        query = null;
    }

    /** A timer keeps no draw alive: it tells how long those took that had to be drawn. */
    @Override
    public void beginTimer() {
        run = null;
    }

    @Override
    public void endTimer(int number) {
        report(Asset.query(number));
    }

    private void report(Asset ended) {
        Step step = step(Kind.QUERY_RESULT);
        step.divisible = true;
        step.query = ended;
        ended.deleted = true;
    }

    @Override
    public void drawArrays(Topology topology, int first, int count, int instances, int drawId) {
        draw(topology, null, first, count, instances);
    }

    @Override
    public void drawElements(Topology topology, int offset, int count, int instances, int drawId) {
        draw(topology, assets.buffer(state.indexBuffer), offset, count, instances);
    }

    @Override
    public void createProgram(int program, int[] code) {
        programs.put(program, new ProgramTraits(code));
        rebound = true;
    }

    @Override
    public void deleteProgram(int program) {
        programs.put(program, null);
    }

    @Override
    public void writeUniforms(int program, int firstWord, int words, int payload) {
        programs.get(program).writeUniforms(memory, firstWord, words, payload);
    }

    @Override
    public void setProgram(int program) {
        state.program = program;
        set(Settings.PROGRAM);
        rebound = true;
    }

    @Override
    public void setTargets(Targets targets) {
        state.targets = targets;
        set(Settings.TARGETS);
        moved = true;
    }

    @Override
    public void setViewport(Viewport viewport) {
        state.viewport = viewport;
        set(Settings.VIEWPORT);
        moved = true;
    }

    @Override
    public void setRaster(RasterState raster) {
        moved |= raster.discard() != state.raster.discard();
        state.raster = raster;
        set(Settings.RASTER);
    }

    @Override
    public void setDepthStencil(DepthStencilState tests) {
        state.depthStencil = tests;
        set(Settings.DEPTH_STENCIL);
        rebound = true;
    }

    @Override
    public void setBlend(int target, BlendState blend) {
        state.blends[target] = blend;
        set(Settings.BLEND + target);
        rebound = true;
    }

    @Override
    public void setBlendColor(float red, float green, float blue, float alpha) {
        set(Settings.BLEND_COLOR);
    }

    @Override
    public void setAttribute(int location, int buffer, int offset, int stride, int divisor, AttributeFormat format) {
        state.attributes[location] = new PipelineState.Stream(buffer, offset, stride, divisor, format);
        set(Settings.ATTRIBUTE + location);
        rebound = true;
    }

    @Override
    public void setConstantAttribute(int location, int x, int y, int z, int w) {
        state.attributes[location] = new PipelineState.Constant(x, y, z, w);
        set(Settings.ATTRIBUTE + location);
    }

    @Override
    public void setTexture(int slot, int[] surfaces, SamplerState sampler) {
        state.textures[slot] = new PipelineState.Texture(surfaces, sampler);
        set(Settings.TEXTURE + slot);
        rebound = true;
    }

    @Override
    public void setUniformBlock(int block, int buffer, int offset) {
        state.uniformBlocks[block] = new PipelineState.Range(buffer, offset);
        set(Settings.UNIFORM_BLOCK + block);
        rebound = true;
    }

    @Override
    public void setCapture(int index, int buffer, int offset) {
        state.captures[index] = new PipelineState.Range(buffer, offset);
        run = null;
    }

    @Override
    public void setIndices(int buffer, int bytes, boolean restart) {
        state.indexBuffer = buffer;
        state.indexBytes = bytes;
        set(Settings.INDICES);
    }

    private void draw(Topology topology, Asset indices, int first, int count, int instances) {
        ProgramTraits program = programs.get(state.program);
        if (run == null || moved && !run.goesOn()) {
            run = new DrawRun(state, settings, assets, query, entry.steps, commandStart, run);
            rebound = true;
        }
        if (rebound) {
            run.bind(program);
        }
        rebound = false;
        moved = false;
        run.draw(program, topology, indices, first, count, instances);
        run.step.end = reader.position() - entry.address;
        if (!run.step.divisible) {
            Arrays.fill(state.captures, null);
            run = null;
        }
    }

    /** The command in hand sets a piece of state. Every such command must say so, or a changed draw may be skipped. */
    private void set(int piece) {
        settings.set(piece, memory, commandAddress(), commandLength());
    }

    private int commandAddress() {
        return entry.address + commandStart;
    }

    private int commandLength() {
        return reader.position() - commandAddress();
    }

    private void upload(Access target, long part, boolean writesZeros) {
        Step step = step(Kind.UPLOAD);
        step.write(target, 0);
        step.part.add(part);
        step.writesZeros = writesZeros;
    }

    private static long keyOf(Rect area) {
        return (long) area.x() << 48 | (long) area.y() << 32 | (long) area.width() << 16 | area.height();
    }

    private Step step(Kind kind) {
        Step step = new Step(kind, commandStart, reader.position() - entry.address);
        entry.steps.add(step);
        run = null;
        return step;
    }

    private void copy(Access source, Access destination) {
        Step step = step(Kind.RENDER);
        step.inputs.add(source);
        step.write(destination, Costs.COPIED_BYTE);
        destination.asset.remembered = null;
    }

    private Access reading(Image image, Rect area) {
        Asset surface = assets.surface(image.surface());
        return new Access(surface, image.layer(), 1, surface.touching(area));
    }

    private Access replacing(Image first, int layers, Rect area) {
        Asset surface = assets.surface(first.surface());
        return new Access(surface, first.layer(), layers, surface.touching(area)).replacing(surface.inside(area));
    }

    private void create(Asset asset) {
        assets.add(asset);
        entry.created.add(asset);
        renumber(asset);
    }

    private void delete(Asset asset) {
        if (asset != null) {
            asset.deleted = true;
            assets.remove(asset);
            entry.deleted.add(asset);
            renumber(asset);
        }
    }

    /** An asset's number has changed hands. Tiles are exchanged by number before a run, but never those of a buffer. */
    private void renumber(Asset asset) {
        run = asset.format == null ? run : null;
        rebound = true;
    }
}
