package dev.softgl.glsl.probe;

import dev.softgl.glsl.LinkOptions;
import dev.softgl.glsl.LinkedProgram;
import dev.softgl.glsl.ShaderStage;
import dev.softgl.glsl.link.Linker;
import dev.softgl.kernel.Routine;
import dev.softgl.shader.ProgramCode;
import dev.softgl.shader.Report;
import java.util.ArrayList;
import java.util.List;

/** The routines that check a program. They take the inputs of those that draw it. */
public final class CheckedCode {
    private final ProgramCode marked;
    /** These three are by stage. */
    private final CheckProbe[] probes;

    private final Flow[] flows = new Flow[2];
    private final DrawnInputs[] inputs = new DrawnInputs[2];

    /** Throws a {@code CompileError} if the marks make a shader too large. */
    public CheckedCode(Listing vertex, Listing fragment, LinkOptions options, LinkedProgram drawing) {
        probes = new CheckProbe[] {new CheckProbe(vertex), new CheckProbe(fragment)};
        Linker.Linked linked = Linker.link(vertex.unit(), fragment.unit(), options, true, probes);
        marked = ProgramCode.fromWords(linked.code());
        int[] varyings = new int[linked.varyings().size()];
        for (int slot = 0; slot < varyings.length; slot++) {
            varyings[slot] = drawing.varyings().indexOf(linked.varyings().get(slot));
        }
        ProgramCode plain = ProgramCode.fromWords(drawing.code());
        for (int stage = 0; stage < 2; stage++) {
            flows[stage] = new Flow(routine(marked, stage), probes[stage].sites);
            inputs[stage] = new DrawnInputs(routine(plain, stage), varyings);
        }
    }

    /** The words of a {@link ProgramCode}. With {@code tracing}, it finds where NaNs and infinities were made. */
    public int[] words(boolean tracing) {
        Routine[] routines = new Routine[2];
        for (int stage = 0; stage < 2; stage++) {
            routines[stage] =
                    Shadowing.apply(routine(marked, stage), probes[stage], flows[stage], inputs[stage], tracing);
        }
        return new ProgramCode(routines[0], routines[1], marked.uniformWords(), List.of(), marked.samplers()).toWords();
    }

    /** How many channels a stage reports in. */
    public int channels(ShaderStage stage) {
        return flows[stage.ordinal()].channels();
    }

    /**
     * The site of each bit of the channels that have bits, or null; then each site by its number, twice. A NaN is counted
     * in the first of those runs if it has only reached a varying.
     */
    public List<Site> sites(ShaderStage stage) {
        List<Site> numbered = probes[stage.ordinal()].sites;
        List<Integer> tainting = flows[stage.ordinal()].tainting;
        List<Site> all = new ArrayList<>();
        for (int bit = 0; bit < 32 * (channels(stage) - Report.FIRST_BITS); bit++) {
            all.add(bit < tainting.size() ? numbered.get(tainting.get(bit)) : null);
        }
        all.addAll(numbered);
        all.addAll(numbered);
        return all;
    }

    /** Where the last run of {@link #sites} starts. */
    public int firstFinal(ShaderStage stage) {
        return 32 * (channels(stage) - Report.FIRST_BITS) + probes[stage.ordinal()].sites.size();
    }

    private static Routine routine(ProgramCode code, int stage) {
        return stage == ShaderStage.VERTEX.ordinal() ? code.vertex() : code.fragment();
    }
}
