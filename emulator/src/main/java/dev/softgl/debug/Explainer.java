package dev.softgl.debug;

import dev.softgl.command.Channel;
import dev.softgl.command.Image;
import dev.softgl.command.PixelData;
import dev.softgl.command.RasterState;
import dev.softgl.command.Rect;
import dev.softgl.command.Viewport;
import dev.softgl.format.PixelFormat;
import dev.softgl.glsl.probe.TracedCode;
import dev.softgl.kernel.KernelFault;
import dev.softgl.memory.Heap;
import dev.softgl.render.Inspection;
import dev.softgl.render.PipelineState;
import dev.softgl.render.Renderer;
import java.util.ArrayList;
import java.util.List;

/**
 * Makes one {@link PixelHistory}, while the recording is replayed. Before each draw it finds the primitives
 * at the pixel by halving the draw, and puts them through one by one with a scissor box of that pixel.
 */
final class Explainer {
    private static final int MOST_EVENTS = 1000;

    private final Heap heap;
    private final Debugger.Host host;
    private final Recorder recorder;
    private final Rect pixel;
    private final int traced;
    private final boolean offscreen;
    private final List<PixelHistory.Event> events = new ArrayList<>();
    private PixelProbe probe;
    private int scratch;
    private Renderer fork;
    /** What the call in hand writes to. */
    private Image image;

    private PixelHistory.Target target;
    private List<Number> color;
    private boolean complete;
    private int draws;
    private int lastFill;

    Explainer(Heap heap, Debugger.Host host, Recorder recorder, int x, int y, int traced, boolean offscreen) {
        this.offscreen = offscreen;
        this.heap = heap;
        this.host = host;
        this.recorder = recorder;
        this.pixel = new Rect(x, y, 1, 1);
        this.traced = traced;
        complete = recorder.complete;
    }

    PixelHistory explain(Renderer renderer) {
        probe = new PixelProbe(heap, pixel.x(), pixel.y());
        try {
            scratch = heap.allocate(16);
            image = recorder.canvas.colors().get(0);
            color = read(renderer);
            recorder.recording.replay(this::play);
        } finally {
            heap.free(scratch);
            probe.dispose();
        }
        return new PixelHistory(pixel.x(), pixel.y(), color, complete, events);
    }

    private void play(Renderer renderer, Recorded step) {
        fork = renderer;
        Recorded.Call call = step.call();
        image = call.isOnCanvas() ? recorder.canvas.colors().get(0) : offscreen ? firstImageOf(call) : null;
        Inspection.Shape shape = image == null ? null : fork.inspection().surface(image.surface());
        if (shape == null || pixel.x() >= shape.width() || pixel.y() >= shape.height()) {
            step.run(fork);
        } else {
            target = call.isOnCanvas()
                    ? null
                    : new PixelHistory.Target(
                            image.surface(),
                            shape.width(),
                            shape.height(),
                            shape.format().name());
            watch(step);
        }
        draws += call instanceof Recorded.Draw ? 1 : 0;
    }

    /** Null if there is none. */
    private Image firstImageOf(Recorded.Call call) {
        if (call instanceof Recorded.Fill fill) {
            return fill.image();
        }
        List<Image> images = Recorder.imagesOf(fork.inspection().state().targets);
        return images.isEmpty() ? null : images.get(0);
    }

    private void watch(Recorded step) {
        List<Number> before = read(fork);
        if (step.call() instanceof Recorded.Draw draw) {
            examine(step, draw);
        }
        step.run(fork);
        List<Number> after = read(fork);
        color = target == null ? after : color;
        if (step.call() instanceof Recorded.Fill fill
                && !fill.area().intersect(pixel).isEmpty()
                && hasRoom()) {
            add(fill, before, after);
        }
    }

    /** One call's clears of several buffers are one event. */
    private void add(Recorded.Fill fill, List<Number> before, List<Number> after) {
        PixelFormat format = fork.inspection().surface(fill.image().surface()).format();
        String buffer = format.isDepth() ? "depth" : format == PixelFormat.STENCIL8 ? "stencil" : "color";
        List<String> stack = host.stackOf(fill.caller());
        PixelHistory.Event last = events.isEmpty() ? null : events.get(events.size() - 1);
        boolean joins = last != null
                && lastFill == fill.caller() - 1
                && last.type().equals(fill.type())
                && last.stack().equals(stack)
                && (last.target() == null) == (target == null)
                && !buffer.equals("color")
                && !last.buffers().contains(buffer);
        if (joins) {
            last.buffers().add(buffer);
        } else {
            events.add(new PixelHistory.Event(
                    fill.type(), target, stack, new ArrayList<>(List.of(buffer)), "passed", null, null, before, after));
        }
        lastFill = fill.caller();
    }

    /** Leaves the fork as it found it. */
    private void examine(Recorded step, Recorded.Draw draw) {
        Inspection inspection = fork.inspection();
        PipelineState state = inspection.state();
        Viewport viewport = state.viewport;
        PipelineState.Range[] captures = state.captures.clone();
        List<Inspection.Part> hits = new ArrayList<>();
        confine(viewport, pixel);
        find(step, new Inspection.Part(0, draw.instances(), draw.first(), (long) draw.first() + draw.count()), hits);
        if (!hits.isEmpty()) {
            Segment saved = new Segment(heap, 0);
            try {
                for (Image image : Recorder.imagesOf(state.targets)) {
                    saved.addUndo(out -> inspection.writeArea(image, pixel, out));
                }
                for (Inspection.Part hit : hits) {
                    follow(step, draw, hit, viewport);
                }
                saved.undo.forEach(undo -> undo.run(fork));
            } finally {
                saved.dispose();
            }
        }
        inspection.commands().setViewport(viewport);
        for (int index = 0; index < captures.length; index++) {
            if (captures[index] != null) {
                inspection.commands().setCapture(index, captures[index].buffer(), captures[index].offset());
            }
        }
    }

    private void find(Recorded step, Inspection.Part part, List<Inspection.Part> hits) {
        if (!probe.run(fork, step, part, PixelProbe.Mode.FIND).hasMore()) {
            return;
        }
        int instance = part.firstInstance();
        long first = part.firstPrimitive();
        if (events.size() + hits.size() >= MOST_EVENTS) {
            complete = false;
        } else if (part.endInstance() - instance > 1) {
            int middle = instance + part.endInstance() >>> 1;
            find(step, new Inspection.Part(instance, middle, first, part.endPrimitive()), hits);
            find(step, new Inspection.Part(middle, part.endInstance(), first, part.endPrimitive()), hits);
        } else if (part.endPrimitive() - first > 1) {
            long middle = (first + part.endPrimitive()) / 2;
            find(step, new Inspection.Part(instance, instance + 1, first, middle), hits);
            find(step, new Inspection.Part(instance, instance + 1, middle, part.endPrimitive()), hits);
        } else {
            hits.add(part);
        }
    }

    /** Logs one primitive with a variant of its program, and then draws it. */
    private void follow(Recorded step, Recorded.Draw draw, Inspection.Part hit, Viewport viewport) {
        boolean everyLine = events.size() == traced;
        TracedCode code = draw.program().traced(everyLine);
        confine(viewport, pixel);
        LogReader log = code == null ? null : log(step, hit, code);
        complete &= log != null && !log.overflowed();
        LogReader.Verdict verdict = log == null ? null : log.read(code, everyLine);
        List<PixelHistory.Vertex> vertices = log == null ? null : log.vertices();

        List<Number> before = read(fork);
        confine(viewport, pixel.intersect(viewport.scissor()));
        probe.run(fork, step, hit, PixelProbe.Mode.DRAW);
        if (verdict != null) {
            int index = (int) (hit.firstPrimitive() - draw.first());
            PixelHistory.Primitive primitive = new PixelHistory.Primitive(
                    draws, draw.topology().name(), index, hit.firstInstance(), verdict.frontFacing(), vertices);
            String outcome = outcome(draw, verdict, viewport);
            events.add(new PixelHistory.Event(
                    "draw",
                    target,
                    host.stackOf(draw.caller()),
                    null,
                    outcome,
                    primitive,
                    verdict.fragment(),
                    before,
                    read(fork)));
        }
    }

    /** Null if the host cannot compile so large a kernel. Any other fault is thrown again by the next command. */
    private LogReader log(Recorded step, Inspection.Part hit, TracedCode code) {
        Inspection inspection = fork.inspection();
        int original = inspection.state().program;
        int variant = inspection.spareProgramNumber();
        inspection.commands().createProgram(variant, code.words());
        Channel.record(heap, fork::submit, out -> inspection.writeUniforms(original, variant, out));
        inspection.commands().setProgram(variant);
        try {
            return probe.run(fork, step, hit, PixelProbe.Mode.LOG);
        } catch (KernelFault tooLarge) {
            return null;
        } finally {
            inspection.commands().deleteProgram(variant);
            inspection.commands().setProgram(original);
        }
    }

    /** In the order of the pipeline. */
    private String outcome(Recorded.Draw draw, LogReader.Verdict verdict, Viewport viewport) {
        RasterState raster = fork.inspection().state().raster;
        if (draw.topology().corners() == 3 && (verdict.frontFacing() ? raster.cullFront() : raster.cullBack())) {
            return "culled";
        } else if (pixel.intersect(viewport.scissor()).isEmpty()) {
            return "failed-scissor";
        } else if (verdict.kept() == 0) {
            return "discarded";
        }
        return verdict.passedStencil() == 0 ? "failed-stencil" : verdict.passedDepth() == 0 ? "failed-depth" : "passed";
    }

    private boolean hasRoom() {
        complete &= events.size() < MOST_EVENTS;
        return events.size() < MOST_EVENTS;
    }

    private void confine(Viewport viewport, Rect scissor) {
        fork.inspection()
                .commands()
                .setViewport(new Viewport(viewport.area(), viewport.near(), viewport.far(), scissor));
    }

    private List<Number> read(Renderer renderer) {
        PixelFormat format = renderer.inspection().surface(image.surface()).format();
        if (format.isDepth() || format.stored().encoding().isInteger()) {
            return null;
        }
        boolean bytes = format.stored().encoding().isNormalized();
        PixelData data =
                new PixelData(bytes ? PixelFormat.RGBA8 : PixelFormat.RGBA32F, 16, 0, false, PixelData.Alpha.KEEP);
        renderer.inspection().commands().readPixels(image, pixel, data, scratch);
        renderer.finish();
        List<Number> channels = new ArrayList<>();
        for (int channel = 0; channel < 4; channel++) {
            if (bytes) {
                channels.add(heap.memory().getInt(scratch) >> 8 * channel & 0xff);
            } else {
                channels.add(Float.intBitsToFloat(heap.memory().getInt(scratch + 4 * channel)));
            }
        }
        return channels;
    }
}
