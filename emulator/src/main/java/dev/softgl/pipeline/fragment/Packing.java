package dev.softgl.pipeline.fragment;

import static dev.softgl.pipeline.layout.Scratch.PACKED_LIST;
import static dev.softgl.pipeline.layout.Scratch.PACKED_PLACES;
import static dev.softgl.pipeline.layout.Scratch.PACKED_QUADS;
import static dev.softgl.pipeline.layout.Scratch.PACKED_VALUES;

import dev.softgl.kernel.Bools;
import dev.softgl.kernel.Ints;
import dev.softgl.kernel.KernelBuilder;
import dev.softgl.kernel.Label;
import dev.softgl.kernel.Node;
import dev.softgl.kernel.Type;
import dev.softgl.kernel.Variable;
import dev.softgl.pipeline.Lanes;
import dev.softgl.pipeline.layout.Quad;
import dev.softgl.pipeline.shading.PixelSplit;
import dev.softgl.pipeline.shading.ShaderHost;
import dev.softgl.shader.Intrinsic;
import java.util.ArrayList;
import java.util.List;

/**
 * The body of the {@link PackedKernel}. Each value that enters or leaves the pixels' part of the shader has a list, with
 * a word for each covered pixel of a stretch of the queue. A pixel's <em>place</em> is its address less the list's offset.
 */
final class Packing {
    private final KernelBuilder kernel;
    private final FragmentKernel key;
    private final PixelSplit split;
    private final ShaderHost host;
    private final Ints scratch;
    private final int keptList;
    private final List<Output> outputs = new ArrayList<>();

    Packing(KernelBuilder kernel, FragmentKernel key, PixelSplit split) {
        this.kernel = kernel;
        this.key = key;
        this.split = split;
        host = new ShaderHost(kernel, key.program(), key.textures(), true);
        scratch = kernel.argument(1);
        keptList = list(split.valuesIn());
    }

    void shadeQueue() {
        Variable<Bools> anyPassed = key.trackPassing(kernel);
        kernel.count(kernel.argument(2), kernel.argument(3), PACKED_QUADS * Quad.BYTES, start -> {
            Ints end = start.plus(PACKED_QUADS * Quad.BYTES).min(kernel.argument(3));
            // From a quad's record to its places.
            Ints toPlaces = scratch.minus(start);
            Ints endOfPixels = findPlaces(start, end, toPlaces);
            kernel.count(start, end, Quad.BYTES * kernel.groups(), first -> {
                Ints record = first.plus(kernel.group().times(Quad.BYTES));
                pack(
                        new QueuedQuad(kernel, record, key.samples()),
                        record.plus(toPlaces).loadVector(PACKED_PLACES));
            });
            repeatLastPixel(endOfPixels);
            kernel.count(
                    scratch,
                    endOfPixels,
                    16 * kernel.groups(),
                    first -> kernel.block(next -> host.inline(
                            split.inPixels(),
                            new Pixels(first.plus(kernel.group().times(16)), next))));
            kernel.count(start, end, Quad.BYTES, record -> {
                QueuedQuad quad = new QueuedQuad(kernel, record, key.samples());
                key.finish(quad, unpack(quad, record.plus(toPlaces).loadVector(PACKED_PLACES)), anyPassed);
            });
        });
        host.reportReaches();
        kernel.returns(anyPassed.get().any().select(1, 0));
    }

    /** A pixel that is not covered shares the place of the next that is, whose values then overwrite its own. */
    private Ints findPlaces(Ints start, Ints end, Ints toPlaces) {
        Variable<Ints> next = kernel.variable(scratch.swizzle(0, 0, 0, 0));
        Ints wholeGroups =
                end.minus(start).plus(Quad.BYTES * kernel.groups() - 1).and(-Quad.BYTES * kernel.groups());
        kernel.count(start, start.plus(wholeGroups), Quad.BYTES, record -> {
            Ints own = Fragments.anyOf(new QueuedQuad(kernel, record, key.samples()).coverage())
                    .mask()
                    .and(4);
            Ints pairs = own.plus(own.shuffle(kernel.of(0), 4, 0, 1, 2));
            Ints through = pairs.plus(pairs.shuffle(kernel.of(0), 4, 4, 0, 1));
            record.plus(toPlaces).storeVector(PACKED_PLACES, next.get().plus(through.minus(own)));
            next.set(next.get().plus(through.swizzle(3, 3, 3, 3)));
        });
        return next.get().lane(0);
    }

    private void pack(QueuedQuad quad, Ints places) {
        Fragments fragments = new Fragments(key, quad, null);
        for (int i = 0; i < split.inputs().size(); i++) {
            Node input = split.inputs().get(i);
            places.store(
                    list(i),
                    wordOf(fragments.input(Intrinsic.of(input), Intrinsic.index(input), input.type(), new Node[0])));
        }
        host.inline(split.inQuads(), fragments, (node, value) -> {
            if (split.resultOf(node) >= 0) {
                places.store(list(split.resultOf(node)), wordOf(value));
            }
        });
    }

    /** For the spare lanes: other input might never leave a shader's loop. */
    private void repeatLastPixel(Ints endOfPixels) {
        kernel.count(endOfPixels, endOfPixels.plus(split.valuesIn() * PACKED_LIST), PACKED_LIST, end -> {
            Ints last = end.load(PACKED_VALUES - 4);
            for (int group = 0; group < kernel.groups(); group++) {
                end.storeVector(PACKED_VALUES + 16 * group, last);
            }
        });
    }

    private Fragments unpack(QueuedQuad quad, Ints places) {
        Fragments fragments = new Fragments(key, quad, null);
        for (Output output : outputs) {
            Node value = output.value.isConstant() ? output.value : as(output.value.type(), places.load(output.list));
            fragments.output(output.intrinsic, output.index, value, null);
        }
        if (key.program().discards()) {
            fragments.discard(places.load(keptList).equalTo(0));
        }
        return fragments;
    }

    private static int list(int value) {
        return PACKED_VALUES + value * PACKED_LIST;
    }

    private static Ints wordOf(Node value) {
        return value instanceof Bools bools ? bools.mask() : Lanes.bitsOf(value);
    }

    private static Node as(Type type, Ints word) {
        return type == Type.BOOL ? word.notEqualTo(0) : type == Type.FLOAT ? word.asFloats() : word;
    }

    private record Output(Intrinsic intrinsic, int index, Node value, int list) {}

    /** The inputs and outputs of four packed pixels. */
    private final class Pixels implements ShaderHost.StageIo {
        private final Ints place;
        private final Label next;
        private final Variable<Bools> kept = kernel.variable(kernel.of(true));

        Pixels(Ints place, Label next) {
            this.place = place;
            this.next = next;
            if (key.program().discards()) {
                place.storeVector(keptList, kernel.of(-1));
            }
        }

        @Override
        public Node given(Node node) {
            int result = split.resultOf(node);
            return result < 0 ? null : as(node.type(), place.loadVector(list(result)));
        }

        @Override
        public Node input(Intrinsic intrinsic, int index, Type type, Node[] operands) {
            return as(type, place.loadVector(list(split.inputOf(intrinsic, index))));
        }

        @Override
        public void output(Intrinsic intrinsic, int index, Node value, Bools mask) {
            if (intrinsic == Intrinsic.DISCARD) {
                kept.set(kept.get().and(mask.not()));
                place.storeVector(keptList, kept.get().mask());
                next.exitIf(kept.get().any().not());
                return;
            }
            Output output = new Output(intrinsic, index, value, list(split.valuesIn() + 1 + outputs.size()));
            outputs.add(output);
            if (!value.isConstant()) {
                place.storeVector(output.list, value);
            }
        }

        @Override
        public Bools wanted() {
            return kept.get();
        }
    }
}
