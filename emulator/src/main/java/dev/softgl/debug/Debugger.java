package dev.softgl.debug;

import dev.softgl.command.Channel;
import dev.softgl.command.Image;
import dev.softgl.command.Targets;
import dev.softgl.glsl.CompiledShader;
import dev.softgl.glsl.LinkOptions;
import dev.softgl.glsl.LinkedProgram;
import dev.softgl.memory.Heap;
import dev.softgl.render.Renderer;
import dev.softgl.webgl.Monitor;
import java.util.List;

/**
 * The checks of one context, through all its lives. It is the context's monitor, and its channel. Like a renderer's
 * methods, its own may throw {@code KernelFault} or {@code OutOfMemoryException}.
 */
public final class Debugger implements Monitor, Channel {
    /** For {@link #explain}: no event's lines are traced, or those of the draw that had the last word. */
    public static final int NO_TRACE = -1;

    public static final int LAST_DRAW = -2;

    private final Heap heap;
    private final Host host;
    private final Findings findings;
    /** These are null while the context is lost. */
    private Renderer renderer;

    private Checks checks;
    private Recorder recorder;

    /** What a debugger needs from its surroundings. */
    public interface Host {
        void warn(String message);

        /** If not, a frame begins when the page clears a canvas that has been drawn on. */
        boolean presents();

        /** Keeps the stack of the page's call that is under way. The numbers rise by 1, or start again from 0. */
        void noteCaller(int number);

        void forgetCallersBefore(int number);

        /** The page's own frames of that stack, innermost first. */
        List<String> stackOf(int number);
    }

    public Debugger(Heap heap, Host host) {
        this.heap = heap;
        this.host = host;
        findings = new Findings(host::warn);
    }

    /** Begins a life. The renderer is empty, and is to work on this thread alone. */
    public void open(Renderer empty) {
        renderer = empty;
        checks = new Checks(renderer, heap, findings, host::warn);
        recorder = new Recorder(renderer, heap, checks, host);
    }

    /** Disposes of the renderer. The findings that were taken stay. */
    public void close() {
        renderer.dispose();
        checks.dispose();
        recorder.recording.dispose();
        renderer = null;
        checks = null;
        recorder = null;
    }

    @Override
    public void submit(int address, int length) {
        recorder.submit(address, length);
    }

    /** Does all the work that was submitted, and warns of new findings. */
    @Override
    public void finish() {
        renderer.finish();
        checks.collect(recorder.recording);
    }

    /** Those of the work that has been finished, each place once. */
    public List<Finding> findings() {
        return findings.all();
    }

    /**
     * Draws the last frame again, apart from the context, and watches a pixel of the drawing buffer.
     *
     * @param trace the index of the event whose assignments are wanted, or one of the constants
     * @param offscreen whether the pixel at the same place in each framebuffer is watched too
     */
    public PixelHistory explain(int x, int y, int trace, boolean offscreen) {
        PixelHistory history = new Explainer(heap, host, recorder, x, y, trace, offscreen).explain(renderer);
        int last = trace == LAST_DRAW ? history.lastDraw() : -1;
        return last < 0 ? history : explain(x, y, last, offscreen);
    }

    @Override
    public void programComes(
            CompiledShader vertex, CompiledShader fragment, LinkOptions options, LinkedProgram linked) {
        recorder.coming = new WatchedProgram(vertex, fragment, options, linked);
    }

    @Override
    public void textureIsIncomplete(int program, int slot, String reason) {
        recorder.programs.get(program).incomplete.put(slot, reason);
    }

    @Override
    public void pageWrites() {
        recorder.pageWrites();
    }

    @Override
    public void drawingBufferIs(Image color, Image depth, Image stencil) {
        recorder.canvasIs(new Targets(List.of(color), depth, stencil));
    }
}
