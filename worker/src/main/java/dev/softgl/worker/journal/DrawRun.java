package dev.softgl.worker.journal;

import dev.softgl.command.BlendState;
import dev.softgl.command.Comparison;
import dev.softgl.command.DepthStencilState;
import dev.softgl.command.Image;
import dev.softgl.command.Limits;
import dev.softgl.command.Rect;
import dev.softgl.command.StencilFace;
import dev.softgl.command.Targets;
import dev.softgl.command.Topology;
import dev.softgl.render.PipelineState;
import dev.softgl.render.TileSet;
import java.util.List;

/** Gathers what consecutive draws to the same targets read and write, as one step. */
final class DrawRun {
    private static final int DEPTH = Limits.COLOR_TARGETS;
    private static final int STENCIL = DEPTH + 1;
    /** So many areas of one target in a row get steps of their own, as in an atlas. More are a page's widgets. */
    private static final int AREAS_APART = 8;

    final Step step;

    private final List<Step> steps;
    private final PipelineState state;
    private final Settings settings;
    private final Assets assets;
    private final Targets targets;
    private final Access[] images = new Access[STENCIL + 1];
    /** Counts the runs just before it that differ only in their area. */
    private final int areasBefore;
    /** Of its step among the steps. */
    private int place;

    private Rect bounds;
    /** Of all the areas that it has had. */
    private double pixelsOfAreas;

    private double dearestPixel;
    private boolean isFirstDraw = true;
    // A bit for each piece of state that is among the step's causes. Later changes are among its commands.
    private int samplers;
    private int attributes;
    private int uniformBlocks;

    /** Adds its step to the steps. {@code last} is a run that could not go on, or null. */
    DrawRun(
            PipelineState state,
            Settings settings,
            Assets assets,
            Asset query,
            List<Step> steps,
            int start,
            DrawRun last) {
        this.steps = steps;
        this.state = state;
        this.settings = settings;
        this.assets = assets;
        targets = state.targets;
        bounds = bounds();
        pixelsOfAreas = pixels();
        areasBefore = last != null && last.targets.equals(targets) ? last.areasBefore + 1 : 0;
        step = new Step(Step.Kind.RENDER, start, start);
        place = steps.size();
        steps.add(step);
        step.query = query;
        step.divisible = state.captures[0] == null;
        step.extent = TileSet.touching(bounds);
        settings.addCommon(step.causes);
        for (int target = 0; !bounds.isEmpty() && target < images.length; target++) {
            Image image = image(target);
            Asset surface = assets.surface(image.surface());
            if (surface != null) {
                images[target] = new Access(surface, image.layer(), 1, step.extent);
                step.causes.add(surface.blank);
            }
        }
    }

    /** Whether a draw with the present state can join it. If so, it takes in that draw's area. */
    boolean goesOn() {
        if (!step.divisible || state.captures[0] != null || !state.targets.equals(targets)) {
            return false;
        }
        Rect next = bounds();
        if (!next.equals(bounds) && areasBefore >= AREAS_APART && !step.extent.isEmpty()) {
            bounds = next;
            pixelsOfAreas += pixels();
            step.extent = step.extent.or(TileSet.touching(bounds));
            for (Access image : images) {
                if (image != null) {
                    image.touched = step.extent;
                }
            }
        }
        return next.equals(bounds);
    }

    /**
     * Takes in an upload to a buffer, and returns the step that stands for it. That comes before the run's own if no draw
     * has read the buffer yet, and after it otherwise: later draws have the upload among their commands.
     */
    Step refill(Access write) {
        Asset buffer = write.asset;
        if (buffer.lastRefill != null && buffer.lastRefill.host == step) {
            buffer.lastRefill.writes.get(0).widen(write);
        } else {
            buffer.lastRefill = new Step(Step.Kind.UPLOAD, step.start, step.start);
            buffer.lastRefill.host = step;
            buffer.lastRefill.write(write, 0);
            steps.add(buffer.lastReader == step ? steps.size() : place++, buffer.lastRefill);
        }
        return buffer.lastRefill;
    }

    /** Takes in what the present state reads and writes. */
    void bind(ProgramTraits program) {
        if (program.lastUser != step) {
            step.compiles |= program.lastUser == null;
            program.lastUser = step;
            addCauses(program);
        }
        for (int slots = program.samplers; slots != 0; slots &= slots - 1) {
            for (int surface : state.textures[Integer.numberOfTrailingZeros(slots)].surfaces()) {
                read(assets.surface(surface));
            }
        }
        for (int locations = program.attributes; locations != 0; locations &= locations - 1) {
            if (state.attributes[Integer.numberOfTrailingZeros(locations)] instanceof PipelineState.Stream stream) {
                read(assets.buffer(stream.buffer()));
            }
        }
        for (int blocks = program.uniformBlocks; blocks != 0; blocks &= blocks - 1) {
            read(assets.buffer(state.uniformBlocks[Integer.numberOfTrailingZeros(blocks)].buffer()));
        }
        for (int target = 0; target < DEPTH; target++) {
            if ((program.colorTargets >> target & 1) != 0 && state.blends[target].writeMask() != 0) {
                include(step.writes, target);
            }
        }
        DepthStencilState tests = state.depthStencil;
        if (tests.depthTest() != Comparison.ALWAYS) {
            include(step.aligned, DEPTH);
        }
        if (tests.depthWrite()) {
            include(step.writes, DEPTH);
        }
        if (!tests.front().equals(StencilFace.OFF) || !tests.back().equals(StencilFace.OFF)) {
            include(step.aligned, STENCIL);
            include(step.writes, STENCIL);
        }
    }

    /** With indices, {@code first} is a byte offset in them. */
    void draw(ProgramTraits program, Topology topology, Asset indices, int first, int count, int instances) {
        read(indices);
        double primitives = (double) topology.primitives(count) * instances;
        double pixel = Costs.pixel(program.fragmentInstructions);
        dearestPixel = Math.max(dearestPixel, pixel);
        step.fixedCost += Costs.vertices(program.vertexInstructions, (double) count * instances);
        step.tileCost = Math.min(
                step.tileCost + pixel * Costs.coverage(topology, primitives, pixels()),
                dearestPixel * pixelsOfAreas * Costs.OVERDRAW);
        for (int index = 0; index < state.captures.length; index++) {
            if (state.captures[index] != null) {
                Asset buffer = assets.buffer(state.captures[index].buffer());
                int length = (int) (primitives * topology.corners() * program.captureBytes[index]);
                buffer.remembered = null;
                step.causes.add(index).add(state.captures[index].offset());
                step.writes.add(Access.replacing(buffer, state.captures[index].offset(), length));
            }
        }
        // A pass over a whole target comes first in its run, so later draws are spared the proof.
        if (isFirstDraw
                && instances > 0
                && keepsEverySample(program)
                && new FullCover(state, assets, program.position).covers(bounds, topology, indices, first, count)) {
            for (int target = 0; target < DEPTH; target++) {
                if (step.writes.contains(images[target]) && state.blends[target].equals(BlendState.OFF)) {
                    images[target].replacing(images[target].asset.inside(bounds));
                }
            }
        }
        isFirstDraw = false;
    }

    private void addCauses(ProgramTraits program) {
        step.causes.add(program.name());
        settings.add(Settings.TEXTURE, program.samplers & ~samplers, step.causes);
        settings.add(Settings.ATTRIBUTE, program.attributes & ~attributes, step.causes);
        settings.add(Settings.UNIFORM_BLOCK, program.uniformBlocks & ~uniformBlocks, step.causes);
        samplers |= program.samplers;
        attributes |= program.attributes;
        uniformBlocks |= program.uniformBlocks;
    }

    private boolean keepsEverySample(ProgramTraits program) {
        return step.aligned.isEmpty()
                && program.position != null
                && !program.discards
                && state.raster.geometry().coversAsUsual()
                && !state.raster.alphaToCoverage()
                && state.raster.sampleMask() == (1 << Limits.SAMPLES) - 1;
    }

    private void read(Asset asset) {
        if (asset != null && asset.lastReader != step) {
            asset.lastReader = step;
            asset.lastRefill = null;
            step.inputs.add(Access.toAll(asset));
        }
    }

    private void include(List<Access> list, int target) {
        if (images[target] != null && !list.contains(images[target])) {
            list.add(images[target]);
        }
    }

    private double pixels() {
        return (double) bounds.width() * bounds.height();
    }

    private Rect bounds() {
        Rect area = state.raster.discard()
                ? new Rect(0, 0, 0, 0)
                : Rect.EVERYTHING.intersect(state.viewport.area()).intersect(state.viewport.scissor());
        for (int target = 0; target < images.length; target++) {
            Asset surface = assets.surface(image(target).surface());
            area = surface == null ? area : area.intersect(surface.area);
        }
        return area;
    }

    private Image image(int target) {
        List<Image> colors = state.targets.colors();
        if (target < DEPTH) {
            return target < colors.size() ? colors.get(target) : Image.NONE;
        }
        return target == DEPTH ? state.targets.depth() : state.targets.stencil();
    }
}
