package dev.softgl.glsl.lower;

import dev.softgl.glsl.GlType;
import dev.softgl.kernel.Bools;
import dev.softgl.kernel.Builder;
import dev.softgl.kernel.Floats;
import dev.softgl.kernel.Ints;
import dev.softgl.kernel.Node;
import dev.softgl.kernel.Type;
import dev.softgl.kernel.Variable;
import dev.softgl.shader.ShaderArray;
import dev.softgl.shader.ShaderBuilder;
import java.util.ArrayList;
import java.util.List;

/** Where the components of a variable are kept. {@code subscripts} is null where the component is known. */
interface Store {
    Node read(int component, Subscript subscripts, GlType leaf);

    /** A store that the shader can assign to. Every other holds the same values for as long as it is in scope. */
    interface Writable extends Store {
        void write(int component, Subscript subscripts, Node value);
    }

    /** A store without addresses, in which a subscript selects among all the candidates. */
    interface Selecting extends Store {
        Node get(int component, GlType leaf);

        @Override
        default Node read(int component, Subscript subscripts, GlType leaf) {
            if (subscripts == null) {
                return get(component, leaf);
            }
            Node value = read(component, subscripts.next(), leaf);
            for (int i = 1; i < subscripts.count(); i++) {
                Node candidate = read(component + i * subscripts.stride(), subscripts.next(), leaf);
                value = subscripts.index().equalTo(i).select(candidate, value);
            }
            return value;
        }
    }

    /** The result of an expression, or a variable that is never assigned. */
    record Values(Node[] values) implements Selecting {
        @Override
        public Node get(int component, GlType leaf) {
            return values[component];
        }
    }

    record Constants(Builder builder, int[] bits) implements Selecting {
        @Override
        public Node get(int component, GlType leaf) {
            return Scalars.constant(builder, leaf, bits[component]);
        }
    }

    /** A variable of the IR for each component. */
    final class Registers implements Selecting, Writable {
        private final List<Variable<Node>> variables = new ArrayList<>();

        Registers(Builder builder, Node[] initial) {
            for (Node value : initial) {
                variables.add(builder.variable(value));
            }
        }

        @Override
        public Node get(int component, GlType leaf) {
            return variables.get(component).get();
        }

        @Override
        public void write(int component, Subscript subscripts, Node value) {
            writeIf(value.builder().of(true), component, subscripts, value);
        }

        private void writeIf(Bools chosen, int component, Subscript subscripts, Node value) {
            if (subscripts == null) {
                Variable<Node> variable = variables.get(component);
                variable.set(chosen.isTrue() ? value : chosen.select(value, variable.get()));
                return;
            }
            for (int i = 0; i < subscripts.count(); i++) {
                Bools here = chosen.and(subscripts.index().equalTo(i));
                writeIf(here, component + i * subscripts.stride(), subscripts.next(), value);
            }
        }
    }

    /** Words of the invocation's own memory, for arrays too long to select in. */
    record Words(Builder builder, ShaderArray array) implements Writable {
        @Override
        public Node read(int component, Subscript subscripts, GlType leaf) {
            Ints word = (Ints) array.get(Subscript.offset(builder, subscripts).plus(component));
            Type type = Scalars.kernelType(leaf);
            return type == Type.FLOAT ? word.asFloats() : type == Type.BOOL ? word.notEqualTo(0) : word;
        }

        @Override
        public void write(int component, Subscript subscripts, Node value) {
            Node word = value instanceof Floats number ? number.bits() : value instanceof Bools b ? b.mask() : value;
            array.set(Subscript.offset(builder, subscripts).plus(component), word);
        }
    }

    /** A long array of constants, in the pool that all invocations share. */
    record Pooled(ShaderBuilder builder, int firstWord) implements Store {
        @Override
        public Node read(int component, Subscript subscripts, GlType leaf) {
            Type type = Scalars.kernelType(leaf);
            Node word = builder.pooled(
                    type == Type.BOOL ? Type.INT : type, firstWord + component, Subscript.offset(builder, subscripts));
            return type == Type.BOOL ? ((Ints) word).notEqualTo(0) : word;
        }
    }

    /** Uniforms. Whatever their layout, the addresses along any one subscript are evenly spaced. */
    record Addressed(Builder builder, int[] addresses, Lowering.Loader loader) implements Store {
        @Override
        public Node read(int component, Subscript subscripts, GlType leaf) {
            Ints displacement = builder.of(0);
            for (Subscript step = subscripts; step != null; step = step.next()) {
                int spacing = addresses[component + step.stride()] - addresses[component];
                displacement = displacement.plus(step.index().times(spacing));
            }
            if (leaf.isSampler()) {
                return displacement.plus(addresses[component]);
            }
            Type type = Scalars.kernelType(leaf);
            Node word = loader.load(type == Type.BOOL ? Type.INT : type, addresses[component], displacement);
            return type == Type.BOOL ? ((Ints) word).notEqualTo(0) : word;
        }
    }
}
