package dev.softgl.pipeline.geometry;

import dev.softgl.command.Limits;
import dev.softgl.kernel.Bools;
import dev.softgl.kernel.Floats;
import dev.softgl.kernel.Ints;
import dev.softgl.kernel.KernelBuilder;
import dev.softgl.kernel.Node;
import dev.softgl.kernel.Op;
import dev.softgl.kernel.Slice;
import dev.softgl.kernel.Type;
import dev.softgl.kernel.Variable;
import dev.softgl.pipeline.Generator;
import dev.softgl.pipeline.Lanes;
import dev.softgl.pipeline.layout.Batch;
import dev.softgl.pipeline.layout.DrawState;
import dev.softgl.pipeline.layout.Scratch;
import dev.softgl.pipeline.layout.Vertex;
import dev.softgl.pipeline.sampling.TextureKey;
import dev.softgl.pipeline.shading.Program;
import dev.softgl.pipeline.shading.ShaderHost;
import dev.softgl.pipeline.shading.VaryingLayout;
import dev.softgl.shader.Interpolation;
import dev.softgl.shader.Intrinsic;
import dev.softgl.shader.SystemValue;
import java.util.Arrays;
import java.util.List;

/**
 * (batch, scratch, out): shades the vertices that the scratch lists, and returns whether any needs clipping.
 *
 * @param attributes for each location; null if it is constant or unused
 */
public record VertexKernel(
        Program program,
        List<AttributeFetch> attributes,
        List<TextureKey> textures,
        DepthPlanes depth,
        boolean points,
        boolean captures,
        Mode mode)
        implements Generator {

    /** What the kernel computes, and which vertices it takes together. */
    public enum Mode {
        WHOLE,
        /** The varyings are left out. */
        POSITIONS,
        /**
         * Each lane is an instance and each group one of its vertices, so what those have in common is computed once.
         * The lists must hold the same vertices for each of the batch's instances.
         */
        BY_INSTANCE
    }

    @Override
    public String name() {
        return mode == Mode.POSITIONS ? "position" : mode == Mode.BY_INSTANCE ? "instance vertex" : "vertex";
    }

    @Override
    public int groups() {
        return mode == Mode.BY_INSTANCE ? 4 : shader().size() < 1000 ? 2 : 1;
    }

    public VertexKernel withoutVaryings() {
        return new VertexKernel(program, attributes, textures, depth, points, captures, Mode.POSITIONS);
    }

    private Slice shader() {
        return mode == Mode.POSITIONS ? program.position() : program.vertex();
    }

    @Override
    public void generate(KernelBuilder kernel) {
        ShaderHost host = new ShaderHost(kernel, program, textures, false);
        Variable<Ints> outcodes = kernel.variable(kernel.of(0));
        VertexLanes.each(kernel, mode == Mode.BY_INSTANCE, lanes -> {
            Invocation invocation = new Invocation(kernel, this, lanes);
            host.inline(shader(), invocation);
            outcodes.set(outcodes.get().or(invocation.store()));
        });
        kernel.returns(outcodes.get().notEqualTo(0).any().select(1, 0));
    }

    /** A group of four vertices. */
    static final class Invocation implements ShaderHost.StageIo {
        private final KernelBuilder kernel;
        private final VertexKernel key;
        private final VertexLanes lanes;
        private final Ints state;

        private final Ints vertex;
        private final Ints instance;
        private final VaryingLayout layout;
        private final Ints[][] elements;
        private final Floats[] position = new Floats[4];
        private final Ints[] varyings;

        Invocation(KernelBuilder kernel, VertexKernel key, VertexLanes lanes) {
            this.kernel = kernel;
            this.key = key;
            this.lanes = lanes;
            state = kernel.argument(0).fixed(Batch.STATE);
            vertex = lanes.vertex();
            instance = lanes.instance();
            layout = new VaryingLayout(key.program.varyings(), key.points);
            varyings = new Ints[layout.words()];
            Arrays.fill(position, kernel.of(0f));
            Arrays.fill(varyings, kernel.of(0));
            if (layout.zeroWord() >= 0) {
                varyings[layout.zeroWord()] = kernel.of(-0f).bits();
            }
            if (key.points) {
                output(Intrinsic.SET_POINT_SIZE, 0, kernel.of(1f), null);
            }
            elements = new Ints[key.attributes.size()][];
            for (int location = 0; location < elements.length; location++) {
                AttributeFetch attribute = key.attributes.get(location);
                elements[location] = attribute == null ? null : attribute.fetch(state, location, vertex, instance);
            }
        }

        @Override
        public Node input(Intrinsic intrinsic, int index, Type type, Node[] operands) {
            if (intrinsic == Intrinsic.SYSTEM_VALUE) {
                return index == SystemValue.VERTEX_ID.ordinal() ? vertex : instance;
            }
            AttributeFetch attribute = key.attributes.get(index / 4);
            return attribute == null
                    ? kernel.add(type, Op.LOAD_FIXED, DrawState.ATTRIBUTES + 4 * index, state)
                    : attribute.decode(elements[index / 4], index % 4, type == Type.INT);
        }

        @Override
        public void output(Intrinsic intrinsic, int index, Node value, Bools mask) {
            if (intrinsic == Intrinsic.SET_POSITION) {
                position[index] = (Floats) value;
            } else if (intrinsic == Intrinsic.SET_VARYING) {
                boolean level = key.program.varyings().get(index) == Interpolation.LEVEL;
                varyings[layout.word(index)] = Lanes.bitsOf(level ? finiteOrNaN((Floats) value) : value);
            } else if (intrinsic == Intrinsic.SET_POINT_SIZE && key.points) {
                varyings[varyings.length - 1] = ((Floats) value)
                        .clamp(1, Limits.MAX_POINT_SIZE)
                        .times(128)
                        .roundSmall();
            } else if (intrinsic == Intrinsic.SET_CAPTURE && key.captures) {
                Ints batch = kernel.argument(0);
                Ints order = instance.times(batch.fixed(Batch.COUNT)).plus(vertex.minus(batch.fixed(Batch.FIRST)));
                state.fixed(DrawState.CAPTURES + 4 * (index % 4))
                        .plus(order.times(key.program.captureBytes(index % 4)))
                        .store(4 * (index / 4), value instanceof Floats floats ? floats.canonicalBits() : value);
            }
        }

        /** As interpolation leaves it. */
        private static Floats finiteOrNaN(Floats value) {
            return value.minus(value.minus(value));
        }

        @Override
        public Bools wanted() {
            return kernel.of(true);
        }

        /** Returns the outcodes. */
        Ints store() {
            for (int axis = 0; axis < 4; axis++) {
                lanes.storeInList(Scratch.CLIP_POSITIONS + axis * Scratch.VERTEX_LIST, position[axis]);
            }
            ClipPosition clip = new ClipPosition(key.depth, position[0], position[1], position[2], position[3]);
            Ints outcode = clip.outcode(state);
            storeRecords(0, clip.project(state, outcode));
            // A point's size is its last word.
            int first = key.mode != Mode.POSITIONS ? 0 : varyings.length - (key.points ? 4 : 0);
            for (int word = first; word < varyings.length; word += 4) {
                storeRecords(Vertex.VARYINGS + 4 * word, Arrays.copyOfRange(varyings, word, word + 4));
            }
            return outcode;
        }

        private void storeRecords(int offset, Ints[] words) {
            lanes.storeInRecords(layout.vertexBytes(), offset, Lanes.transpose(words));
        }
    }
}
