package dev.softgl.debug;

import dev.softgl.glsl.ShaderStage;
import dev.softgl.glsl.probe.CheckedCode;
import dev.softgl.glsl.probe.Site;
import dev.softgl.kernel.KernelFault;
import dev.softgl.memory.Heap;
import dev.softgl.memory.Memory;
import dev.softgl.pipeline.Generator;
import dev.softgl.pipeline.fragment.FragmentCheckKernel;
import dev.softgl.pipeline.fragment.FragmentKernel;
import dev.softgl.pipeline.fragment.QuadRoute;
import dev.softgl.pipeline.geometry.VertexCheckKernel;
import dev.softgl.pipeline.geometry.VertexKernel;
import dev.softgl.pipeline.inspect.Checker;
import dev.softgl.pipeline.inspect.CountKernel;
import dev.softgl.pipeline.inspect.RelayKernel;
import dev.softgl.pipeline.layout.DrawState;
import dev.softgl.pipeline.layout.Tally;
import dev.softgl.render.Inspection;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;

/** Adds the checks of one program to its draws, and reads what they have counted. */
final class ProgramChecks implements Inspection.Inspector {
    private final WatchedProgram program;
    private final Inspection renderer;
    private final Heap heap;
    private final Memory memory;
    private final Consumer<String> console;
    private final CheckedCode code;
    private final Inspection.Guest routines;
    private final int counter;
    /** These two are by stage. */
    private final int[] tallies = new int[2];

    private final List<List<Site>> sites = new ArrayList<>();
    /** Null until a NaN has reached an output: it is several times the size of the shader. */
    private Inspection.Guest tracer;
    /** Two bits for each stage: whether the host has refused its check, and its tracer. */
    private int refused;

    ProgramChecks(WatchedProgram program, Inspection renderer, Heap heap, Consumer<String> console) {
        this.console = console;
        this.program = program;
        this.renderer = renderer;
        this.heap = heap;
        memory = heap.memory();
        code = program.checked();
        counter = renderer.slotOf(new CountKernel());
        routines = renderer.admit(code.words(false));
        for (ShaderStage stage : ShaderStage.values()) {
            sites.add(code.sites(stage));
            int tally = heap.allocateZeroed(Tally.ENTRIES
                    + Tally.ENTRY_BYTES * sites.get(stage.ordinal()).size());
            tallies[stage.ordinal()] = tally;
            memory.putInt(tally + Tally.POOLS, routines.pools());
        }
    }

    @Override
    public void vertexKernelsChosen(int record, VertexKernel kernel) {
        // Vertices that sifting drops reach only the first of the two.
        int field = memory.getInt(record + DrawState.POSITION_KERNEL) != 0
                ? DrawState.POSITION_KERNEL
                : DrawState.VERTEX_KERNEL;
        relay(
                record,
                field,
                DrawState.VERTEX_NOTES,
                ShaderStage.VERTEX,
                checker -> new VertexCheckKernel(kernel, checker));
    }

    @Override
    public void pixelKernelsChosen(int record, FragmentKernel whole, QuadRoute route) {
        // This place is ahead of the holding of quads, so no finding depends on what a later draw hides.
        if (memory.getInt(record + DrawState.FRAGMENT_KERNEL) != 0) {
            relay(
                    record,
                    DrawState.VISIBILITY_KERNEL,
                    DrawState.FRAGMENT_NOTES,
                    ShaderStage.FRAGMENT,
                    checker -> FragmentCheckKernel.of(whole, route, checker));
        }
    }

    private void relay(int record, int field, int notes, ShaderStage stage, Function<Checker, Generator> kernel) {
        int check = compile(routines, stage, kernel);
        if (check != 0) {
            int trace = tracer == null ? 0 : compile(tracer, stage, kernel);
            memory.putInt(record + notes, tallies[stage.ordinal()]);
            memory.putInt(
                    record + field,
                    routines.slotOf(new RelayKernel(notes, check, trace, memory.getInt(record + field))));
        }
    }

    /** 0 for a kernel that is too large for the host, which must not cost the picture. */
    private int compile(Inspection.Guest guest, ShaderStage stage, Function<Checker, Generator> kernel) {
        boolean tracing = guest == tracer;
        int bit = 1 << 2 * stage.ordinal() + (tracing ? 1 : 0);
        try {
            return (refused & bit) != 0
                    ? 0
                    : guest.slotOf(kernel.apply(new Checker(guest.program(), code.channels(stage), tracing, counter)));
        } catch (KernelFault tooLarge) {
            refused |= bit;
            console.accept((tracing
                            ? "SoftGL: a NaN or an infinity cannot be traced: "
                            : "SoftGL: a shader cannot be checked: ")
                    + tooLarge.getMessage());
            return 0;
        }
    }

    /** Returns whether NaNs have gone untraced so far, and will be traced in draws that are planned from now on. */
    boolean beginsTracing() {
        if (tracer != null
                || (memory.getInt(tallies[0] + Tally.UNTRACED) | memory.getInt(tallies[1] + Tally.UNTRACED)) == 0) {
            return false;
        }
        tracer = renderer.admit(code.words(true));
        return true;
    }

    /** Hands over what has been counted, and starts again from 0. No draw may be pending. */
    void take(Consumer<Finding> out) {
        List<Finding> ofFragments = new ArrayList<>();
        take(ShaderStage.VERTEX, take(ShaderStage.FRAGMENT, false, ofFragments::add), out);
        ofFragments.forEach(out);
    }

    /** A NaN in a varying counts only if a fragment has shown one. Returns whether that has happened in this stage. */
    private boolean take(ShaderStage stage, boolean varyingsCount, Consumer<Finding> out) {
        int tally = tallies[stage.ordinal()];
        List<Site> ofEntries = sites.get(stage.ordinal());
        boolean shown = false;
        for (int i = 0; i < ofEntries.size() && memory.getInt(tally + Tally.COUNTED) != 0; i++) {
            int entry = tally + Tally.ENTRIES + Tally.ENTRY_BYTES * i;
            if (memory.getInt(entry) != 0) {
                String kind = ofEntries.get(i).kind();
                shown |= kind.equals(Site.VARYING);
                boolean silent = kind.equals(Site.VARYING) || kind.equals(Site.DELIBERATE);
                if (!silent && (varyingsCount || i >= code.firstFinal(stage) || !kind.equals("not-finite"))) {
                    out.accept(finding(stage, ofEntries.get(i), entry));
                }
                memory.putInt(entry, 0);
            }
        }
        memory.putInt(tally + Tally.COUNTED, 0);
        return shown;
    }

    private Finding finding(ShaderStage stage, Site site, int entry) {
        boolean vertex = stage == ShaderStage.VERTEX;
        return new Finding(
                site.kind(),
                site.slot() < 0 ? site.message() : site.message() + ": " + program.incomplete.get(site.slot()),
                vertex ? "vertex" : "fragment",
                site.line(),
                site.source(),
                memory.getInt(entry) & 0xffffffffL,
                vertex ? null : List.of(memory.getInt(entry + 4), memory.getInt(entry + 8)));
    }

    /** No draw may be pending. */
    void dispose() {
        heap.free(tallies[0]);
        heap.free(tallies[1]);
        routines.release();
        if (tracer != null) {
            tracer.release();
        }
    }
}
