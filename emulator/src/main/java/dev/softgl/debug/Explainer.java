package dev.softgl.debug;

import dev.softgl.command.Channel;
import dev.softgl.command.Image;
import dev.softgl.command.PixelData;
import dev.softgl.command.RasterState;
import dev.softgl.command.Rect;
import dev.softgl.command.Viewport;
import dev.softgl.format.PixelFormat;
import dev.softgl.glsl.probe.TracedCode;
import dev.softgl.memory.Heap;
import dev.softgl.render.Inspection;
import dev.softgl.render.PipelineState;
import dev.softgl.render.Renderer;
import java.util.ArrayList;
import java.util.List;

/**
 * Makes one {@link PixelHistory}, while the recording is replayed. Before each draw on the canvas it finds the primitives
 * at the pixel by halving the draw, and puts them through one by one with a scissor box of that pixel.
 */
final class Explainer {
    private static final int MOST_EVENTS = 1000;
    private static final PixelData BYTES = new PixelData(PixelFormat.RGBA8, 4, 0, false, PixelData.Alpha.KEEP);

    private final Heap heap;
    private final Debugger.Host host;
    private final Recorder recorder;
    private final Rect pixel;
    private final int traced;
    private final List<PixelHistory.Event> events = new ArrayList<>();
    private PixelProbe probe;
    private int scratch;
    private Renderer fork;
    private List<Integer> color;
    private boolean complete;
    private int draws;
    private int lastFill;

    Explainer(Heap heap, Debugger.Host host, Recorder recorder, int x, int y, int traced) {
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
            scratch = heap.allocate(4);
            color = read(renderer);
            recorder.recording.replay(this::play);
        } finally {
            heap.free(scratch);
            probe.dispose();
        }
        return new PixelHistory(pixel.x(), pixel.y(), color, complete, events);
    }

    private void play(Renderer renderer, Step step) {
        fork = renderer;
        if (!step.call().isOnCanvas()) {
            step.run(fork);
            return;
        }
        List<Integer> before = read(fork);
        if (step.call() instanceof Step.Draw draw) {
            examine(step, draw);
            draws++;
        }
        step.run(fork);
        color = read(fork);
        if (step.call() instanceof Step.Fill fill
                && !fill.area().intersect(pixel).isEmpty()
                && hasRoom()) {
            add(fill, before);
        }
    }

    /** One call's clears of several buffers are one event. */
    private void add(Step.Fill fill, List<Integer> before) {
        List<String> stack = host.stackOf(fill.caller());
        PixelHistory.Event last = events.isEmpty() ? null : events.get(events.size() - 1);
        boolean joins = last != null
                && lastFill == fill.caller() - 1
                && last.type().equals(fill.type())
                && last.stack().equals(stack)
                && !last.buffers().contains(fill.buffer());
        List<String> buffers =
                new ArrayList<>(joins ? events.remove(events.size() - 1).buffers() : List.of());
        buffers.add(fill.buffer());
        events.add(new PixelHistory.Event(
                fill.type(), stack, buffers, "passed", null, null, joins ? last.before() : before, color));
        lastFill = fill.caller();
    }

    /** Leaves the fork as it found it. */
    private void examine(Step step, Step.Draw draw) {
        Inspection inspection = fork.inspection();
        PipelineState state = inspection.state();
        Viewport viewport = state.viewport;
        PipelineState.Range[] captures = state.captures.clone();
        List<Inspection.Part> hits = new ArrayList<>();
        confine(viewport, pixel);
        find(step, new Inspection.Part(0, draw.instances(), draw.first(), (long) draw.first() + draw.count()), hits);
        TracedCode code = hits.isEmpty() ? null : draw.program().traced(false);
        complete &= hits.isEmpty() || code != null;
        if (code != null) {
            Segment saved = new Segment(heap, 0);
            try {
                for (Image image : Recorder.imagesOf(state.targets)) {
                    saved.addUndo(out -> inspection.writeArea(image, pixel, out));
                }
                for (Inspection.Part hit : hits) {
                    events.add(follow(step, draw, hit, viewport));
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

    private void find(Step step, Inspection.Part part, List<Inspection.Part> hits) {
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

    private PixelHistory.Event follow(Step step, Step.Draw draw, Inspection.Part hit, Viewport viewport) {
        Inspection inspection = fork.inspection();
        boolean everyLine = events.size() == traced;
        TracedCode code = draw.program().traced(everyLine);
        int original = inspection.state().program;
        int variant = inspection.spareProgramNumber();
        inspection.commands().createProgram(variant, code.words());
        Channel.record(heap, fork::submit, out -> inspection.writeUniforms(original, variant, out));
        inspection.commands().setProgram(variant);
        confine(viewport, pixel);
        LogReader log = probe.run(fork, step, hit, PixelProbe.Mode.LOG);
        LogReader.Verdict verdict = log.read(code, everyLine);
        complete &= !log.overflowed();
        PixelHistory.Primitive primitive = new PixelHistory.Primitive(
                draws,
                draw.topology().name(),
                (int) (hit.firstPrimitive() - draw.first()),
                hit.firstInstance(),
                verdict.frontFacing(),
                log.vertices());
        inspection.commands().deleteProgram(variant);
        inspection.commands().setProgram(original);

        List<Integer> before = read(fork);
        confine(viewport, pixel.intersect(viewport.scissor()));
        probe.run(fork, step, hit, PixelProbe.Mode.DRAW);
        String outcome = outcome(draw, verdict, viewport);
        return new PixelHistory.Event(
                "draw", host.stackOf(draw.caller()), null, outcome, primitive, verdict.fragment(), before, read(fork));
    }

    /** In the order of the pipeline. */
    private String outcome(Step.Draw draw, LogReader.Verdict verdict, Viewport viewport) {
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

    private List<Integer> read(Renderer renderer) {
        renderer.inspection().commands().readPixels(recorder.canvas.colors().get(0), pixel, BYTES, scratch);
        renderer.finish();
        int word = heap.memory().getInt(scratch);
        return List.of(word & 0xff, word >> 8 & 0xff, word >> 16 & 0xff, word >>> 24);
    }
}
