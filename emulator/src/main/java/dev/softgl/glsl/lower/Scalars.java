package dev.softgl.glsl.lower;

import dev.softgl.glsl.BaseType;
import dev.softgl.glsl.GlType;
import dev.softgl.glsl.tree.ShaderType;
import dev.softgl.glsl.tree.Struct;
import dev.softgl.kernel.Bools;
import dev.softgl.kernel.Builder;
import dev.softgl.kernel.Floats;
import dev.softgl.kernel.Ints;
import dev.softgl.kernel.Node;
import dev.softgl.kernel.Type;
import java.util.Arrays;

/** The scalars that a value is made of, and the conversions between them. A sampler is its slot, an integer. */
public final class Scalars {
    private Scalars() {}

    /** For each component, the basic type that it is a part of. */
    public static GlType[] leaves(ShaderType type) {
        GlType[] leaves = new GlType[type.components()];
        fill(type, leaves, 0);
        return leaves;
    }

    private static void fill(ShaderType type, GlType[] leaves, int start) {
        int end = start + type.components();
        if (type.struct() == null) {
            Arrays.fill(leaves, start, end, type.basic());
            return;
        }
        for (int next = start; next < end; ) {
            for (Struct.Field field : type.struct().fields()) {
                fill(field.type(), leaves, next);
                next += field.type().components();
            }
        }
    }

    public static Type kernelType(GlType leaf) {
        if (leaf.isSampler() || leaf.base() == BaseType.INT || leaf.base() == BaseType.UINT) {
            return Type.INT;
        }
        return leaf.base() == BaseType.FLOAT ? Type.FLOAT : Type.BOOL;
    }

    static Node constant(Builder builder, GlType leaf, int bits) {
        return leaf.base() == BaseType.BOOL ? builder.of(bits != 0) : builder.constant(kernelType(leaf), bits);
    }

    public static Node[] zeros(Builder builder, ShaderType type) {
        GlType[] leaves = leaves(type);
        Node[] zeros = new Node[leaves.length];
        for (int i = 0; i < zeros.length; i++) {
            zeros[i] = i > 0 && leaves[i] == leaves[i - 1] ? zeros[i - 1] : constant(builder, leaves[i], 0);
        }
        return zeros;
    }

    /** As a constructor converts (section 5.4.1). */
    static Node convert(Node value, BaseType from, BaseType to) {
        if (from == to) {
            return value;
        }
        if (value instanceof Bools truth) {
            return to == BaseType.FLOAT ? truth.select(1f, 0f) : truth.select(1, 0);
        }
        if (value instanceof Floats number) {
            return to == BaseType.BOOL
                    ? number.notEqualTo(0)
                    : to == BaseType.INT ? number.toInts() : number.toUnsigned();
        }
        Ints integer = (Ints) value;
        if (to == BaseType.FLOAT) {
            return from == BaseType.INT ? integer.toFloats() : integer.unsignedToFloats();
        }
        return to == BaseType.BOOL ? integer.notEqualTo(0) : integer;
    }

    /** A component of a value, where a scalar stands for every component. */
    static Node at(Node[] value, int component) {
        return value[value.length == 1 ? 0 : component];
    }

    static Floats[] floats(Node[] value) {
        Floats[] floats = new Floats[value.length];
        for (int i = 0; i < floats.length; i++) {
            floats[i] = (Floats) value[i];
        }
        return floats;
    }
}
