package dev.softgl.render;

import static dev.softgl.pipeline.layout.DrawState.*;

import dev.softgl.command.BlendState;
import dev.softgl.command.Comparison;
import dev.softgl.command.DepthStencilState;
import dev.softgl.command.GeometryRules;
import dev.softgl.command.Image;
import dev.softgl.command.Limits;
import dev.softgl.command.RasterState;
import dev.softgl.command.Rect;
import dev.softgl.command.StencilFace;
import dev.softgl.command.Viewport;
import dev.softgl.format.PixelFormat;
import dev.softgl.memory.Memory;
import dev.softgl.pipeline.fragment.ColorOutput;
import dev.softgl.pipeline.fragment.SampleTests;
import dev.softgl.pipeline.fragment.SampleTests.DepthClamp;
import dev.softgl.pipeline.fragment.SampleTests.Stencil;
import dev.softgl.pipeline.layout.Vertex;
import dev.softgl.pipeline.pixel.PixelCodec;
import dev.softgl.pipeline.shading.Program;
import java.util.ArrayList;
import java.util.List;

/** Binds where a draw goes: its targets, and the fixed stages on the way to them. */
final class OutputBinder {
    private static final int DEPTH = Limits.COLOR_TARGETS;
    private static final int STENCIL = DEPTH + 1;
    /** The targets whose stamps a draw takes away, in the order of the record. */
    private static final int[] STAMPED = {0, DEPTH, STENCIL};

    private final PipelineState state;
    private final Resources resources;
    private final Timeline timeline;
    private final Memory memory;
    private final Surface[] surfaces = new Surface[STENCIL + 1];
    private Rect bounds;
    private int samples;
    /** A bit for each target; likewise the next. */
    private int read;

    private int written;

    OutputBinder(PipelineState state, Resources resources, Timeline timeline, Memory memory) {
        this.state = state;
        this.resources = resources;
        this.timeline = timeline;
        this.memory = memory;
    }

    /** The pixels that a draw may touch. */
    Rect bounds() {
        return bounds;
    }

    int samples() {
        return samples;
    }

    /** Looks the targets up, and writes their part of the draw's record. */
    void bind(int record) {
        Rect area = Rect.EVERYTHING;
        samples = 0;
        for (int target = 0; target < surfaces.length; target++) {
            Image image = image(target);
            Surface surface = resources.surface(image.surface());
            surfaces[target] = surface;
            if (surface != null) {
                area = area.intersect(surface.area());
                samples = surface.samples;
                int offset = target < DEPTH
                        ? COLOR_TARGETS + target * TARGET_BYTES
                        : target == DEPTH ? DEPTH_TARGET : STENCIL_TARGET;
                surface.describe(memory, record + offset, 0, 0, image.layer());
            }
        }
        bounds = area.intersect(state.viewport.area()).intersect(state.viewport.scissor());
        if (!timeline.window().meets(bounds) || state.raster.discard()) {
            bounds = new Rect(0, 0, 0, 0);
        }
        samples = Math.max(samples, 1);
        for (int i = 0; i < STAMPED_TARGETS; i++) {
            Surface surface = surfaces[STAMPED[i]];
            memory.putInt(
                    record + STAMPS + 4 * i,
                    surface == null ? 0 : surface.stampWords(image(STAMPED[i]).layer()));
        }
        memory.putInt(record + PIXEL_BYTES, surfaces[0] == null ? 0 : surfaces[0].layout.bytes());
        describeBounds(memory, record + BOUNDS, bounds);
        describeViewport(record, state.viewport, state.raster.geometry());
        describeRaster(record, state.raster);
        for (int i = 0; i < 4; i++) {
            memory.putFloat(record + BLEND_COLOR + 4 * i, state.blendColor[i]);
        }
        for (int i = 0; i < 2; i++) {
            StencilFace face = i == 0 ? state.depthStencil.back() : state.depthStencil.front();
            memory.putInt(record + STENCIL_FACES + 16 * i, face.reference());
            memory.putInt(record + STENCIL_FACES + 16 * i + 4, face.readMask());
            memory.putInt(record + STENCIL_FACES + 16 * i + 8, face.writeMask());
        }
        memory.putInt(record + QUERY, state.queryResult);
    }

    static void describeBounds(Memory memory, int record, Rect area) {
        memory.putInt(record, area.x());
        memory.putInt(record + 4, area.y());
        memory.putInt(record + 8, area.x() + area.width() - 1);
        memory.putInt(record + 12, area.y() + area.height() - 1);
    }

    /** Closes the pass if it cannot take the draw. */
    void settle() {
        for (Surface surface : surfaces) {
            if (surface != null) {
                timeline.precedeTarget(surface);
            }
        }
    }

    /** Null if there is no target. */
    Surface firstTarget() {
        int target = 0;
        while (target < STENCIL && surfaces[target] == null) {
            target++;
        }
        return surfaces[target];
    }

    /** Learns what the next draws do to each target. */
    void drawWith(List<ColorOutput> colors, SampleTests tests) {
        read = (tests.depthTest() != Comparison.ALWAYS ? 1 << DEPTH : 0) | (tests.readsStencil() ? 1 << STENCIL : 0);
        written = (tests.depthWrite() ? 1 << DEPTH : 0) | (tests.writesStencil() ? 1 << STENCIL : 0);
        for (ColorOutput color : colors) {
            read |= color.blends() ? 1 << color.target() : 0;
            written |= 1 << color.target();
        }
    }

    void use(Pass pass) {
        int pixelBytes = 0;
        for (int target = 0; target < surfaces.length; target++) {
            Surface surface = surfaces[target];
            if (surface != null) {
                pixelBytes += surface.layout.bytes() * surface.samples;
                long earlier = surface.version;
                timeline.target(surface, image(target).layer(), bounds)
                        .draw(bounds, (read >> target & 1) != 0, (written >> target & 1) != 0);
                for (int stamped : STAMPED) {
                    if (stamped == target) {
                        surface.clearStamps.drawn(earlier, surface.version);
                    }
                }
            }
        }
        pass.cover(bounds);
        pass.noteTargets(pixelBytes);
        pass.repetition.noteDraw();
    }

    SampleTests tests() {
        DepthStencilState tests = state.depthStencil;
        boolean depth = surfaces[DEPTH] != null;
        boolean stencil = surfaces[STENCIL] != null;
        return new SampleTests(
                depth ? tests.depthTest() : Comparison.ALWAYS,
                depth && tests.depthWrite(),
                depth ? depthClamp(state.raster) : DepthClamp.NONE,
                stencil ? Stencil.of(tests.front()) : Stencil.OFF,
                stencil ? Stencil.of(tests.back()) : Stencil.OFF,
                stencil && !tests.front().equals(tests.back()));
    }

    private static DepthClamp depthClamp(RasterState raster) {
        if (raster.geometry().clampsDepth()) {
            return DepthClamp.RANGE;
        }
        return raster.offsetFactor() != 0 || raster.offsetUnits() != 0 ? DepthClamp.UNIT : DepthClamp.NONE;
    }

    List<ColorOutput> outputs(Program program) {
        List<ColorOutput> outputs = new ArrayList<>();
        for (int target = 0; target < DEPTH; target++) {
            Surface surface = surfaces[target];
            BlendState blend = state.blends[target];
            if (surface != null && (program.colorTargets() >> target & 1) != 0) {
                boolean written = false;
                for (int word = 0; word < PixelCodec.words(surface.layout); word++) {
                    written |= PixelCodec.bitsOf(surface.layout, blend.writeMask(), word) != 0;
                }
                if (written) {
                    outputs.add(new ColorOutput(target, surface.layout, blend));
                }
            }
        }
        return outputs;
    }

    private Image image(int target) {
        List<Image> colors = state.targets.colors();
        if (target < DEPTH) {
            return target < colors.size() ? colors.get(target) : Image.NONE;
        }
        return target == DEPTH ? state.targets.depth() : state.targets.stencil();
    }

    private void describeViewport(int record, Viewport viewport, GeometryRules rules) {
        for (int axis = 0; axis < 2; axis++) {
            float half = (axis == 0 ? viewport.area().width() : viewport.area().height()) / 2f;
            float centre = (axis == 0 ? viewport.area().x() : viewport.area().y()) + half;
            boolean flipped = axis == 1 && rules.flipped();
            float scale = flipped ? -half : half;
            memory.putFloat(record + VIEWPORT_SCALE + 4 * axis, 256 * scale);
            memory.putFloat(record + VIEWPORT_OFFSET + 4 * axis, 256 * centre);
            memory.putFloat(record + GUARD + (flipped ? 8 : 0) + 4 * axis, (Vertex.GUARD_LOW - centre) / scale);
            memory.putFloat(record + GUARD + (flipped ? 0 : 8) + 4 * axis, (Vertex.GUARD_HIGH - centre) / scale);
        }
        float range = viewport.far() - viewport.near();
        memory.putFloat(record + VIEWPORT_SCALE + 8, rules.depthFromZero() ? range : range / 2);
        memory.putFloat(
                record + VIEWPORT_OFFSET + 8,
                rules.depthFromZero() ? viewport.near() : (viewport.far() + viewport.near()) / 2);
        memory.putFloat(record + DEPTH_NEAR, viewport.near());
        memory.putFloat(record + DEPTH_FAR, viewport.far());
    }

    private void describeRaster(int record, RasterState raster) {
        int front = raster.frontIsClockwise() != raster.geometry().flipped() ? 1 : 2;
        memory.putInt(record + KEPT_WINDINGS, (raster.cullFront() ? 0 : front) | (raster.cullBack() ? 0 : 3 - front));
        memory.putInt(record + FRONT_WINDING, front - 1);
        // Depths are floats, whose last place below 1 is 2^-24; a unit is two, to outweigh rounding.
        boolean coarse = surfaces[DEPTH] != null && surfaces[DEPTH].format == PixelFormat.DEPTH16;
        memory.putFloat(record + OFFSET_FACTOR, raster.offsetFactor());
        memory.putFloat(record + OFFSET_CLAMP, raster.offsetClamp());
        memory.putFloat(record + OFFSET_CONSTANT, raster.offsetUnits() * (coarse ? 0x1p-16f : 0x1p-23f));
        int lanes = 0;
        for (int sample = 0; sample < Limits.SAMPLES; sample++) {
            lanes |= (raster.sampleMask() >> sample & 1) * 15 << 4 * sample;
        }
        memory.putInt(record + SAMPLE_MASK, lanes);
    }
}
