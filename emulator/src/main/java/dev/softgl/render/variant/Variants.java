package dev.softgl.render.variant;

import dev.softgl.memory.Memory;
import dev.softgl.pipeline.shading.Program;
import dev.softgl.pipeline.shading.Switches;
import java.util.ArrayList;
import java.util.List;

/**
 * The forms of one program in which {@link Switches} are fixed. The first draw fixes them all, which also leaves less to
 * compile. A switch that is seen both ways is fixed in no later form.
 */
public final class Variants {
    /** Each costs a compilation, so after these the program is used as it is. */
    private static final int MOST = 3;

    private final Program plain;
    private final Switches switches;
    private final List<Variant> made = new ArrayList<>();

    /** Reads the uniforms of a draw. */
    public interface Uniforms {
        /** The address of a block's first byte, or 0 if so many of its bytes are not at hand. */
        int address(int block, int bytes);
    }

    private record Variant(long fixed, long setting, Program program) {}

    /** {@code mipmapped} has a bit for each sampler that needs a level of detail. */
    public Variants(Program plain, int mipmapped) {
        this.plain = plain;
        switches = plain.switches(mipmapped);
    }

    public boolean hasSwitches() {
        return !switches.all().isEmpty();
    }

    public Program choose(Memory memory, Uniforms uniforms) {
        long known = 0;
        long setting = 0;
        for (int bit = 0; bit < switches.all().size(); bit++) {
            Switches.Switch next = switches.all().get(bit);
            int block = uniforms.address(next.block(), next.offset() + 4);
            known |= block == 0 ? 0 : 1L << bit;
            setting |= block != 0 && next.isOn(memory.getInt(block + next.offset())) ? 1L << bit : 0;
        }
        long fixed = known;
        for (Variant variant : made) {
            long agreeing = variant.fixed & known & ~(variant.setting ^ setting);
            if (agreeing == variant.fixed) {
                return variant.program;
            }
            fixed &= agreeing;
        }
        if (fixed == 0 || made.size() == MOST) {
            return plain;
        }
        made.add(new Variant(fixed, setting, switches.fix(plain.code(), fixed, setting)));
        return made.get(made.size() - 1).program;
    }
}
