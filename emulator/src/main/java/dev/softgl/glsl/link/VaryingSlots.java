package dev.softgl.glsl.link;

import dev.softgl.glsl.GlType;
import dev.softgl.glsl.ShaderLimits;
import dev.softgl.glsl.check.Packing;
import dev.softgl.glsl.lower.Lowering;
import dev.softgl.glsl.lower.Scalars;
import dev.softgl.glsl.text.CompileError;
import dev.softgl.glsl.tree.ShaderVariable;
import dev.softgl.glsl.tree.Special;
import dev.softgl.glsl.tree.Storage;
import dev.softgl.glsl.tree.TranslationUnit;
import dev.softgl.kernel.Node;
import dev.softgl.kernel.Routine;
import dev.softgl.shader.Interpolation;
import dev.softgl.shader.ShaderBuilder;
import dev.softgl.shader.Varyings;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Matches the varyings, and gives a slot to each component that the fragment shader's live code reads. */
final class VaryingSlots {
    private record Slot(ShaderVariable output, int component, Interpolation interpolation) {}

    private final Map<String, ShaderVariable> outputs;
    private final List<ShaderVariable> inputs;
    private List<Slot> slots = new ArrayList<>();

    VaryingSlots(TranslationUnit vertex, TranslationUnit fragment, List<ShaderVariable> captured) {
        outputs = Matching.byName(vertex.declared(Storage.OUTPUT));
        inputs = fragment.declared(Storage.INPUT);
        List<ShaderVariable> packed = new ArrayList<>(captured);
        for (ShaderVariable input : inputs) {
            ShaderVariable output = outputs.get(input.name);
            if (output != null) {
                match(output, input, vertex.version);
            } else if (input.used) {
                throw new CompileError("varying '" + input.name + "' is not declared in the vertex shader");
            }
            if (input.used && !captured.contains(output)) {
                packed.add(output);
            }
        }
        Packing packing = new Packing();
        for (ShaderVariable varying : packed) {
            if (varying.special == null) {
                packing.add(varying.type);
            }
        }
        if (!packing.fits(ShaderLimits.VARYING_VECTORS)) {
            throw new CompileError("too many varyings: the limit is " + ShaderLimits.VARYING_VECTORS + " vectors");
        }
        matchInvariance(vertex.special(Special.POSITION), fragment.special(Special.FRAG_COORD), vertex.invariantAll);
        matchInvariance(vertex.special(Special.POINT_SIZE), fragment.special(Special.POINT_COORD), vertex.invariantAll);
    }

    private static void match(ShaderVariable output, ShaderVariable input, int version) {
        String what = "varying '" + input.name + "'";
        Matching.requireAlike(what, output.type, input.type, false);
        Matching.require(what, "interpolation", output.flat == input.flat);
        Matching.require(what, "invariance", version == 300 || output.invariant == input.invariant);
    }

    /** GLSL ES 1.00, section 4.6.4. */
    private static void matchInvariance(ShaderVariable source, ShaderVariable derived, boolean invariantAll) {
        if (derived != null && derived.invariant) {
            Matching.require(derived.name, "invariance", invariantAll || source != null && source.invariant);
        }
    }

    void bindInputs(Lowering lowering, ShaderBuilder builder) {
        for (ShaderVariable input : inputs) {
            if (input.active) {
                Interpolation interpolation = input.flat
                        ? Interpolation.FLAT
                        : input.centroid ? Interpolation.CENTROID : Interpolation.SMOOTH;
                GlType[] leaves = Scalars.leaves(input.type);
                Node[] values = new Node[leaves.length];
                for (int i = 0; i < values.length; i++) {
                    values[i] = builder.varying(Scalars.kernelType(leaves[i]), slots.size());
                    slots.add(new Slot(outputs.get(input.name), i, interpolation));
                }
                lowering.bindInput(input, values);
            }
        }
    }

    void keepThoseRead(Routine fragment) {
        List<Slot> read = new ArrayList<>();
        for (int slot : Varyings.compact(fragment)) {
            read.add(slots.get(slot));
        }
        slots = read;
    }

    void emit(Lowering lowering, ShaderBuilder builder) {
        for (int i = 0; i < slots.size(); i++) {
            builder.setVarying(i, lowering.read(slots.get(i).output)[slots.get(i).component]);
        }
    }

    List<Interpolation> interpolations() {
        List<Interpolation> interpolations = new ArrayList<>();
        for (Slot slot : slots) {
            interpolations.add(slot.interpolation);
        }
        return interpolations;
    }
}
