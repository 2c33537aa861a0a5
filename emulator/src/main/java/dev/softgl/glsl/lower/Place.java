package dev.softgl.glsl.lower;

import dev.softgl.glsl.GlType;
import dev.softgl.glsl.tree.ShaderType;
import dev.softgl.kernel.Ints;
import dev.softgl.kernel.Node;
import java.util.ArrayList;
import java.util.List;

/**
 * A variable or a part of one, with its indices already evaluated.
 *
 * @param offset its first component when every subscript is 0
 * @param swizzle the components after {@code offset}; null if they are consecutive
 */
record Place(Store store, ShaderType type, int offset, Subscript subscripts, int[] swizzle) {
    Place(Store store, ShaderType type) {
        this(store, type, 0, null, null);
    }

    Node[] read() {
        GlType[] leaves = type.struct() == null ? null : Scalars.leaves(type);
        Node[] values = new Node[type.components()];
        for (int i = 0; i < values.length; i++) {
            values[i] = store.read(component(i), subscripts, leaves == null ? type.basic() : leaves[i]);
        }
        return values;
    }

    void write(Node[] values) {
        for (int i = 0; i < values.length; i++) {
            ((Store.Writable) store).write(component(i), subscripts, values[i]);
        }
    }

    /** How many components reading or writing it may touch. */
    int cost() {
        int cost = type.components();
        for (Subscript step = subscripts; step != null && store instanceof Store.Selecting; step = step.next()) {
            cost *= step.count();
        }
        return cost;
    }

    Place member(int field) {
        ShaderType part = type.struct().fields().get(field).type();
        return new Place(store, part, offset + type.struct().offset(field), subscripts, null);
    }

    Place swizzled(int[] components, ShaderType result) {
        int[] composed = new int[components.length];
        for (int i = 0; i < composed.length; i++) {
            composed[i] = component(components[i]) - offset;
        }
        return new Place(store, result, offset, subscripts, composed);
    }

    Place element(Ints index, boolean unsigned) {
        ShaderType element = type.indexed();
        int count = type.indexLimit();
        Ints clamped = unsigned ? index.minUnsigned(count - 1) : index.clamp(0, count - 1);
        if (clamped.isConstant() || count == 1) {
            int known = count == 1 ? 0 : clamped.immediate();
            return new Place(store, element, component(known * element.components()), subscripts, null);
        }
        if (swizzle == null) {
            return new Place(
                    store, element, offset, new Subscript(clamped, element.components(), count, subscripts), null);
        }
        int table = 0;
        int highest = 0;
        for (int i = 0; i < count; i++) {
            table |= swizzle[i] << 2 * i;
            highest = Math.max(highest, swizzle[i]);
        }
        Ints chosen = index.builder().of(table).shiftRight(clamped.times(2)).and(3);
        Subscript chain = highest == 0 ? subscripts : new Subscript(chosen, 1, highest + 1, subscripts);
        return new Place(store, element, offset, chain, null);
    }

    /** Every place that this one may turn out to be. */
    List<Place> candidates() {
        if (subscripts == null) {
            return List.of(this);
        }
        List<Place> all = new ArrayList<>();
        for (int i = 0; i < subscripts.count(); i++) {
            all.addAll(
                    new Place(store, type, offset + i * subscripts.stride(), subscripts.next(), swizzle).candidates());
        }
        return all;
    }

    private int component(int index) {
        return offset + (swizzle == null ? index : swizzle[index]);
    }
}
