package dev.softgl.pipeline.shading;

import dev.softgl.kernel.Dependence;
import dev.softgl.kernel.Node;
import dev.softgl.kernel.Op;
import dev.softgl.kernel.Outline;
import dev.softgl.shader.Interpolation;
import dev.softgl.shader.Intrinsic;
import dev.softgl.shader.ProgramCode;
import dev.softgl.shader.SystemValue;
import java.util.ArrayList;
import java.util.List;

/** Tells what a vertex routine computes alike for all vertices of an instance from what it computes for each. */
public final class InstanceSplit {
    /** The most instructions that are worth a copy for each of four vertices. */
    private static final int LONGEST_OWN = 1000;
    /** What it costs a vertex to be stored away from its neighbours in the kernel. */
    private static final int SCATTERING = 40;

    private final Program program;
    private final boolean mostlyShared;

    /** {@code perVertex} has a bit for each attribute that differs between the vertices of an instance. */
    InstanceSplit(Program plain, Outline vertex, int perVertex) {
        Dependence own = new Dependence(vertex, node -> isOfVertex(node, perVertex));
        mostlyShared = own.size() <= LONGEST_OWN
                && 2 * (own.size() + SCATTERING) < plain.vertex().size();
        ProgramCode code = plain.code();
        List<Interpolation> varyings = new ArrayList<>(code.varyings());
        for (int id = 0; id < code.vertex().size(); id++) {
            Node node = code.vertex().node(id);
            if (node.op() == Op.EFFECT_INTRINSIC
                    && Intrinsic.of(node) == Intrinsic.SET_VARYING
                    && varyings.get(Intrinsic.index(node)) == Interpolation.SMOOTH
                    && !own.includes(node)) {
                varyings.set(Intrinsic.index(node), Interpolation.LEVEL);
            }
        }
        boolean pays = plain.clipDistances() + plain.cullDistances() == 0
                && new VaryingLayout(varyings, false).flatStart()
                        < new VaryingLayout(code.varyings(), false).flatStart();
        program = pays
                ? new Program(
                        new ProgramCode(code.vertex(), code.fragment(), code.uniformWords(), varyings, code.samplers()))
                : plain;
    }

    private static boolean isOfVertex(Node node, int perVertex) {
        return switch (Intrinsic.of(node)) {
            case ATTRIBUTE -> (perVertex >> Intrinsic.index(node) / 4 & 1) != 0;
            case SYSTEM_VALUE -> Intrinsic.index(node) == SystemValue.VERTEX_ID.ordinal();
            default -> Intrinsic.of(node) == Intrinsic.ARRAY_LOAD;
        };
    }

    /** The program, with the varyings that a whole instance has in common made {@link Interpolation#LEVEL}. */
    public Program program() {
        return program;
    }

    /** Whether it pays to shade several vertices of an instance together. */
    public boolean isMostlyShared() {
        return mostlyShared;
    }
}
