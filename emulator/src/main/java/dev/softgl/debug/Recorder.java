package dev.softgl.debug;

import dev.softgl.command.Blit;
import dev.softgl.command.CommandReader;
import dev.softgl.command.Image;
import dev.softgl.command.PixelData;
import dev.softgl.command.Rect;
import dev.softgl.command.SamplerState;
import dev.softgl.command.Table;
import dev.softgl.command.Targets;
import dev.softgl.command.Topology;
import dev.softgl.format.PixelFormat;
import dev.softgl.memory.Heap;
import dev.softgl.memory.Memory;
import dev.softgl.render.Inspection;
import dev.softgl.render.PipelineState;
import dev.softgl.render.Renderer;
import java.util.ArrayList;
import java.util.List;

/** Sees each command before the renderer does: keeps the {@link Recording}, and says where frames begin. */
final class Recorder extends CommandWatcher {
    /** A frame that takes more is kept only from there on. */
    private static final long MOST_BYTES = 128 << 20;

    private static final int MOST_CALLS = 100_000;

    final Recording recording;
    final Table<WatchedProgram> programs = new Table<>();
    /** The program that the next command makes. */
    WatchedProgram coming;

    Targets canvas = new Targets(List.of(Image.NONE), Image.NONE, Image.NONE);
    /** Whether the recording has all of the last frame. */
    boolean complete = true;

    private final Renderer renderer;
    private final Inspection live;
    private final Memory memory;
    private final Checks checks;
    private final Debugger.Host host;
    /** The number of the next call of the page's, and whether the next command is that call. */
    private int caller;

    private boolean called;
    private boolean frameEnded;
    private boolean canvasHasDraws;
    private boolean canvasWasRead;
    /** What the last draw wrote to, and whether it may have read other textures than the next will. */
    private Targets written;

    private boolean rebound;
    /** Of the command in hand. */
    private Recorded.Call call;

    private boolean replayed;

    Recorder(Renderer renderer, Heap heap, Checks checks, Debugger.Host host) {
        this.renderer = renderer;
        this.live = renderer.inspection();
        this.memory = heap.memory();
        this.checks = checks;
        this.host = host;
        recording = new Recording(renderer, heap);
    }

    void submit(int address, int length) {
        CommandReader reader = new CommandReader(memory, address);
        while (reader.position() < address + length) {
            Segment segment = recording.current();
            if (segment == null || segment.bytes > MOST_BYTES || caller - segment.firstCaller > MOST_CALLS) {
                beginSegment();
                complete &= !dropEarlier();
            }
            int start = reader.position();
            call = null;
            replayed = true;
            reader.next(this);
            if (replayed) {
                recording.current().add(start, reader.position() - start, call);
            }
            renderer.submit(start, reader.position() - start);
        }
    }

    void pageWrites() {
        host.noteCaller(caller);
        called = true;
    }

    void canvasIs(Targets images) {
        canvas = images;
        beginSegment();
        dropEarlier();
        complete = true;
    }

    private void beginSegment() {
        recording.beginSegment(caller);
        written = null;
        rebound = true;
    }

    private boolean dropEarlier() {
        checks.collect(recording);
        host.forgetCallersBefore(recording.current().firstCaller);
        return recording.dropEarlier();
    }

    /** Work off the canvas, such as picking, does not end the last frame's history: that takes a write to the canvas. */
    private int beginCall(boolean onCanvas) {
        // Where nothing is presented, the passes that follow a read of the canvas belong to the next frame.
        if (frameEnded || canvasWasRead && !onCanvas && !host.presents()) {
            frameEnded = false;
            canvasHasDraws = false;
            beginSegment();
        }
        if (onCanvas && recording.hasEarlier()) {
            dropEarlier();
            complete = true;
        }
        recording.current().drawsOnCanvas |= onCanvas;
        called = false;
        canvasWasRead = false;
        return caller++;
    }

    private boolean isOfCanvas(Image image) {
        return !image.equals(Image.NONE)
                && (isShown(image) || image.equals(canvas.depth()) || image.equals(canvas.stencil()));
    }

    private boolean isShown(Image image) {
        return image.equals(canvas.colors().get(0));
    }

    @Override
    public void clear(Image image, Rect area, int red, int green, int blue, int alpha, int writeMask) {
        Rect all = recording.areaOf(image.surface());
        int allBits = live.surface(image.surface()).format() == PixelFormat.STENCIL8 ? 0xff : 15;
        boolean whole = (writeMask & allBits) == allBits && area.intersect(all).equals(all);
        if (called) {
            frameEnded |= whole && canvasHasDraws && isShown(image) && !host.presents();
            fill("clear", image, area);
        } else {
            frameEnded |= isOfCanvas(image);
        }
        if (whole) {
            recording.clearWhole(image, new int[] {red, green, blue, alpha, writeMask});
        } else {
            recording.write(image, area);
        }
        written = null;
    }

    @Override
    public void blit(Blit blit) {
        Rect area = blit.to().area().intersect(blit.clip());
        if (called) {
            fill("blit", blit.destination(), area);
            canvasHasDraws |= call.isOnCanvas();
        }
        recording.read(blit.source().surface());
        recording.write(blit.destination(), blit.clip());
    }

    private void fill(String type, Image image, Rect area) {
        call = new Recorded.Fill(beginCall(isOfCanvas(image)), isOfCanvas(image), type, image, area);
    }

    @Override
    public void drawArrays(Topology topology, int first, int count, int instances, int drawId) {
        PipelineState state = live.state();
        Targets targets = state.targets;
        Image color = targets.colors().isEmpty() ? Image.NONE : targets.colors().get(0);
        boolean onCanvas = !state.raster.discard()
                && (isOfCanvas(color) || isOfCanvas(targets.depth()) || isOfCanvas(targets.stencil()));
        WatchedProgram program = programs.get(state.program);
        call = new Recorded.Draw(beginCall(onCanvas), onCanvas, program, topology, first, count, instances);
        canvasHasDraws |= onCanvas;
        for (int slot = 0; rebound && slot < program.samplers(); slot++) {
            for (int surface : state.textures[slot].surfaces()) {
                recording.read(surface);
            }
        }
        rebound = false;
        if (targets != written) {
            written = targets;
            for (Image image : imagesOf(targets)) {
                recording.write(image, Rect.EVERYTHING);
            }
        }
        for (PipelineState.Range range : state.captures) {
            if (range != null) {
                recording.writeBuffer(
                        range.buffer(), range.offset(), live.bufferBytes(range.buffer()) - range.offset());
            }
        }
        checks.prepare(program);
    }

    static List<Image> imagesOf(Targets targets) {
        List<Image> images = new ArrayList<>(targets.colors());
        images.add(targets.depth());
        images.add(targets.stencil());
        images.removeIf(Image.NONE::equals);
        return images;
    }

    @Override
    public void drawElements(Topology topology, int offset, int count, int instances, int drawId) {
        drawArrays(topology, offset / live.state().indexBytes, count, instances, drawId);
    }

    @Override
    public void setProgram(int program) {
        rebound = true;
    }

    @Override
    public void setTexture(int slot, int[] surfaces, SamplerState state) {
        rebound = true;
    }

    @Override
    public void createBuffer(int buffer, int size) {
        recording.replaceBuffer(buffer);
    }

    @Override
    public void deleteBuffer(int buffer) {
        recording.replaceBuffer(buffer);
    }

    @Override
    public void writeBuffer(int buffer, int offset, int length, int payload) {
        recording.writeBuffer(buffer, offset, length);
    }

    @Override
    public void copyBuffer(int source, int sourceOffset, int destination, int destinationOffset, int length) {
        recording.writeBuffer(destination, destinationOffset, length);
    }

    @Override
    public void readPixelsToBuffer(Image image, Rect area, PixelData data, int buffer, int offset) {
        recording.read(image.surface());
        recording.writeBuffer(buffer, offset, data.span(area.width(), area.height(), 1));
    }

    @Override
    public void createSurface(int surface, PixelFormat format, int width, int height, int layers, int samples) {
        recording.replaceSurface(surface);
    }

    @Override
    public void deleteSurface(int surface) {
        recording.replaceSurface(surface);
    }

    @Override
    public void upload(Image first, Rect area, int layers, PixelData data, int payload) {
        for (int layer = 0; layer < layers; layer++) {
            recording.write(new Image(first.surface(), first.layer() + layer), area);
        }
    }

    @Override
    public void uploadFromBuffer(Image first, Rect area, int layers, PixelData data, int buffer, int offset) {
        upload(first, area, layers, data, 0);
    }

    @Override
    public void downsample(int source, int destination) {
        recording.read(source);
        upload(
                new Image(destination, 0),
                Rect.EVERYTHING,
                live.surface(destination).layers(),
                null,
                0);
    }

    @Override
    public void createProgram(int program, int[] code) {
        deleteProgram(program);
        programs.put(program, coming);
        coming = null;
    }

    @Override
    public void deleteProgram(int program) {
        checks.forget(programs.put(program, null), recording);
        recording.replaceProgram(program);
    }

    @Override
    public void writeUniforms(int program, int firstWord, int words, int payload) {
        recording.writeUniforms(program);
    }

    @Override
    public void present(int surface, boolean premultiplied) {
        frameEnded = true;
        replayed = false;
    }

    @Override
    public void invalidate(int surface) {
        replayed = false;
    }

    @Override
    public void readBuffer(int buffer, int offset, int length, int address) {
        replayed = false;
    }

    @Override
    public void readPixels(Image image, Rect area, PixelData data, int address) {
        canvasWasRead |= isShown(image);
        replayed = false;
    }

    @Override
    public void beginQuery(int query) {
        replayed = false;
    }

    @Override
    public void beginTimer() {
        replayed = false;
    }

    @Override
    public void endTimer(int query) {
        replayed = false;
    }

    @Override
    public void endQuery() {
        replayed = false;
    }
}
