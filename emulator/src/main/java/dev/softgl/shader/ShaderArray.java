package dev.softgl.shader;

import dev.softgl.kernel.Bools;
import dev.softgl.kernel.Ints;
import dev.softgl.kernel.Node;
import dev.softgl.kernel.Op;
import dev.softgl.kernel.Type;
import dev.softgl.kernel.Variable;
import java.util.ArrayList;
import java.util.List;

/** An invocation's array of scalars. A short one is variables, whose selections fold away once a loop is unrolled. */
public final class ShaderArray {
    private static final int LONGEST_IN_VARIABLES = 24;

    private final ShaderBuilder builder;
    private final Type type;
    private final List<Variable<Node>> elements = new ArrayList<>();
    private int firstWord;

    ShaderArray(ShaderBuilder builder, Type type, int length) {
        this.builder = builder;
        this.type = type;
        Node zero = builder.constant(type, 0);
        if (length <= LONGEST_IN_VARIABLES) {
            for (int i = 0; i < length; i++) {
                elements.add(builder.variable(zero));
            }
        } else {
            firstWord = builder.reserveArray(length);
            Variable<Ints> index = builder.variable(builder.of(0));
            builder.loop(loop -> {
                loop.exitIf(index.get().atLeast(length));
                set(index.get(), zero);
                index.set(index.get().plus(1));
            });
        }
    }

    public Node get(Ints index) {
        if (elements.isEmpty()) {
            Type stored = type == Type.BOOL ? Type.INT : type;
            Node word = builder.add(stored, Op.READ_INTRINSIC, Intrinsic.ARRAY_LOAD.immediate(firstWord), index);
            return type == Type.BOOL ? ((Ints) word).notEqualTo(0) : word;
        } else if (index.isConstant()) {
            return elements.get(index.immediate()).get();
        }
        Node value = elements.get(0).get();
        for (int i = 1; i < elements.size(); i++) {
            value = index.equalTo(i).select(elements.get(i).get(), value);
        }
        return value;
    }

    public void set(Ints index, Node value) {
        if (elements.isEmpty()) {
            builder.effect(
                    Intrinsic.ARRAY_STORE, firstWord, index, value instanceof Bools bools ? bools.mask() : value);
        } else if (index.isConstant()) {
            elements.get(index.immediate()).set(value);
        } else {
            for (int i = 0; i < elements.size(); i++) {
                elements.get(i)
                        .set(index.equalTo(i).select(value, elements.get(i).get()));
            }
        }
    }
}
