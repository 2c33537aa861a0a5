package dev.softgl.glsl.lower;

import dev.softgl.glsl.GlType;
import dev.softgl.glsl.SamplerShape;
import dev.softgl.glsl.tree.Expression;
import dev.softgl.glsl.tree.Form;
import dev.softgl.glsl.tree.Form.LookupKind;
import dev.softgl.kernel.Floats;
import dev.softgl.kernel.Ints;
import dev.softgl.kernel.Node;
import dev.softgl.shader.Lookup;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Lowers one call of a texture function. */
final class Lookups {
    private final Lowering lowering;
    private final Form.Lookup form;
    private final Expression call;
    private final GlType sampler;
    private final List<Node> operands = new ArrayList<>();
    private final int[] offset = new int[3];

    Lookups(Lowering lowering, Form.Lookup form, Expression call) {
        this.lowering = lowering;
        this.form = form;
        this.call = call;
        sampler = call.operand(0).type().basic();
    }

    Node[] lower() {
        Place place = lowering.expressions.place(call.operand(0));
        Ints slot = (Ints) place.read()[0];
        evaluateOperands();
        if (slot.isConstant()) {
            return from(slot.immediate());
        }
        // Indexed by a loop index: all but one of these branches go once the loop is unrolled.
        Place result = lowering.expressions.temporary(call.type());
        for (int candidate : possibleSlots(place)) {
            lowering.builder.when(slot.equalTo(candidate), () -> result.write(from(candidate)));
        }
        return result.read();
    }

    private List<Integer> possibleSlots(Place place) {
        List<Integer> slots = new ArrayList<>();
        if (place.store() instanceof Store.Addressed) {
            for (Place candidate : place.candidates()) {
                slots.add(candidate.read()[0].immediate());
            }
            return slots;
        }
        for (int slot = 0; slot < lowering.samplers.size(); slot++) {
            if (lowering.samplers.get(slot) == sampler) {
                slots.add(slot);
            }
        }
        return slots;
    }

    private void evaluateOperands() {
        int count = call.operands().length;
        int offsetPosition = !form.offset() ? -1 : form.kind() == LookupKind.BIAS ? count - 2 : count - 1;
        for (int i = 1; i < count; i++) {
            Node[] value = lowering.expressions.value(call.operand(i));
            if (i == offsetPosition) {
                for (int axis = 0; axis < value.length; axis++) {
                    offset[axis] = value[axis].immediate();
                }
            } else if (i == 1 && form.projective()) {
                int kept = sampler.shape() == SamplerShape.TEXTURE_2D && !sampler.isShadow() ? 2 : 3;
                Floats scale = ((Floats) value[value.length - 1]).reciprocal();
                for (int axis = 0; axis < kept; axis++) {
                    operands.add(((Floats) value[axis]).times(scale));
                }
            } else {
                operands.addAll(Arrays.asList(value));
            }
        }
    }

    private Node[] from(int slot) {
        Node[] result = new Node[call.type().components()];
        if (form.kind() == LookupKind.SIZE) {
            for (int axis = 0; axis < result.length; axis++) {
                result[axis] = lowering.builder.textureSize(slot, axis, (Ints) operands.get(0));
            }
            return result;
        }
        Lookup.Level level =
                switch (form.kind()) {
                    case BIAS -> Lookup.Level.BIAS;
                    case LEVEL -> Lookup.Level.EXPLICIT;
                    case GRADIENTS -> Lookup.Level.GRADIENT;
                    case FETCH -> Lookup.Level.FETCH;
                    default -> Lookup.Level.IMPLICIT;
                };
        Node[] channels = lowering.builder.sample(
                Scalars.kernelType(call.type().basic()),
                new Lookup(slot, level, offset[0], offset[1], offset[2]),
                operands.toArray(new Node[0]));
        if (level == Lookup.Level.FETCH) {
            lowering.verbatim.addAll(Arrays.asList(channels));
        }
        System.arraycopy(channels, 0, result, 0, result.length);
        return lowering.probe.sampled(call, slot, result);
    }
}
