package dev.softgl.glsl.link;

import dev.softgl.command.Limits;
import dev.softgl.glsl.GlType;
import dev.softgl.glsl.Reflection;
import dev.softgl.glsl.ShaderLimits;
import dev.softgl.glsl.check.PackingGrid;
import dev.softgl.glsl.lower.Lowering;
import dev.softgl.glsl.lower.Scalars;
import dev.softgl.glsl.text.CompileError;
import dev.softgl.glsl.tree.ShaderType;
import dev.softgl.glsl.tree.ShaderVariable;
import dev.softgl.glsl.tree.Special;
import dev.softgl.glsl.tree.Storage;
import dev.softgl.glsl.tree.TranslationUnit;
import dev.softgl.kernel.Floats;
import dev.softgl.kernel.Node;
import dev.softgl.kernel.Routine;
import dev.softgl.kernel.Type;
import dev.softgl.shader.Interpolation;
import dev.softgl.shader.ShaderBuilder;
import dev.softgl.shader.Varyings;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Matches the varyings, and gives a slot to each component that the fragment shader's live code reads, and to each clip
 * and cull distance.
 *
 * <p>A varying without perspective travels multiplied by w, and is divided by the interpolated w. That is linear on the
 * screen, however the primitive is clipped.
 */
final class VaryingSlots {
    /** Without an output, it holds w. */
    private record Slot(ShaderVariable output, int component, Interpolation interpolation) {}

    /** The next slot has w at the centroid. */
    private static final int SLOT_OF_W = 0;

    private final Map<String, ShaderVariable> outputs;
    private final List<ShaderVariable> inputs;
    private final List<Slot> distances = new ArrayList<>();
    private final ShaderVariable position;
    private List<Slot> slots = new ArrayList<>();
    /** For each slot that is read, its place among the components of all active varyings. */
    List<Integer> kept;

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
        position = vertex.special(Special.POSITION);
        PackingGrid packing = new PackingGrid();
        addDistances(vertex, fragment, Special.CLIP_DISTANCE, packing);
        addDistances(vertex, fragment, Special.CULL_DISTANCE, packing);
        if (distances.size() > Limits.DISTANCES) {
            throw new CompileError("too many clip and cull distances: the limit is " + Limits.DISTANCES);
        }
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

    private void addDistances(TranslationUnit vertex, TranslationUnit fragment, Special kind, PackingGrid packing) {
        ShaderVariable output = vertex.special(kind);
        ShaderVariable input = fragment.special(kind);
        Interpolation use = kind == Special.CLIP_DISTANCE ? Interpolation.CLIP_DISTANCE : Interpolation.CULL_DISTANCE;
        for (int i = 0; i < sizeOf(output); i++) {
            distances.add(new Slot(output, i, use));
            packing.add(ShaderType.FLOAT);
        }
        if (input != null && input.used) {
            Matching.require(input.name, "size", sizeOf(input) <= sizeOf(output));
            packing.add(ShaderType.FLOAT.arrayOf(sizeOf(input)));
            outputs.put(input.name, output);
            inputs.add(input);
        }
    }

    /** Of an array of distances, which may be null. */
    private static int sizeOf(ShaderVariable array) {
        return array == null || !array.used
                ? 0
                : array.unsized && array.extent > 0 ? array.extent : array.type.length();
    }

    private static void match(ShaderVariable output, ShaderVariable input, int version) {
        String what = "varying '" + input.name + "'";
        Matching.requireAlike(what, output.type, input.type, false);
        Matching.require(
                what, "interpolation", output.flat == input.flat && output.noPerspective == input.noPerspective);
        Matching.require(what, "invariance", version == 300 || output.invariant == input.invariant);
    }

    /** GLSL ES 1.00, section 4.6.4. */
    private static void matchInvariance(ShaderVariable source, ShaderVariable derived, boolean invariantAll) {
        if (derived != null && derived.invariant) {
            Matching.require(derived.name, "invariance", invariantAll || source != null && source.invariant);
        }
    }

    void bindInputs(Reflection.Repeats repeats, Lowering lowering, ShaderBuilder builder) {

        slots.add(new Slot(null, 0, Interpolation.SMOOTH));
        slots.add(new Slot(null, 0, Interpolation.CENTROID));
        for (ShaderVariable input : inputs) {
            if (input.active) {
                bind(input, repeats, lowering, builder);
            }
        }
    }

    private void bind(ShaderVariable input, Reflection.Repeats repeats, Lowering lowering, ShaderBuilder builder) {
        Interpolation interpolation =
                input.flat ? Interpolation.FLAT : input.centroid ? Interpolation.CENTROID : Interpolation.SMOOTH;
        GlType[] leaves = Scalars.leaves(input.type);
        Node[] values = new Node[leaves.length];
        int first = slots.size();
        Lowering.Interpolant interpolant = (component, x, y) -> {
            if (input.flat) {
                return values[component];
            }
            Floats value = builder.varyingAt(first + component, x, y);
            return input.noPerspective ? value.dividedBy(builder.varyingAt(SLOT_OF_W, x, y)) : value;
        };
        for (int i = 0; i < values.length; i++) {
            slots.add(new Slot(outputs.get(input.name), i, interpolation));
            values[i] = builder.varying(Scalars.kernelType(leaves[i]), first + i);
            if (input.perSample) {
                values[i] = interpolant.at(
                        i,
                        SpecialVariables.sampleOffset(0, repeats, builder),
                        SpecialVariables.sampleOffset(1, repeats, builder));
            } else if (input.noPerspective) {
                values[i] = ((Floats) values[i])
                        .dividedBy((Floats) builder.varying(Type.FLOAT, SLOT_OF_W + (input.centroid ? 1 : 0)));
            }
        }
        lowering.bindInput(input, values);
        lowering.bindInterpolant(input, interpolant);
    }

    void keepThoseRead(Routine fragment) {
        List<Slot> read = new ArrayList<>();
        kept = Varyings.compact(fragment);
        for (int slot : kept) {
            read.add(slots.get(slot));
        }
        read.addAll(distances);
        slots = read;
    }

    void emit(Lowering lowering, ShaderBuilder builder) {
        for (int i = 0; i < slots.size(); i++) {
            Slot slot = slots.get(i);
            Node value = slot.output == null ? w(lowering, builder) : lowering.read(slot.output)[slot.component];
            builder.setVarying(
                    i,
                    slot.output != null && slot.output.noPerspective
                            ? ((Floats) value).times(w(lowering, builder))
                            : value);
        }
    }

    private Floats w(Lowering lowering, ShaderBuilder builder) {
        return position == null ? builder.of(0f) : (Floats) lowering.read(position)[3];
    }

    List<Interpolation> interpolations() {
        List<Interpolation> interpolations = new ArrayList<>();
        for (Slot slot : slots) {
            interpolations.add(slot.interpolation);
        }
        return interpolations;
    }
}
