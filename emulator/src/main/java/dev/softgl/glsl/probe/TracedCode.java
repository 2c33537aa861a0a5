package dev.softgl.glsl.probe;

import dev.softgl.glsl.GlType;
import dev.softgl.glsl.LinkOptions;
import dev.softgl.glsl.link.Linker;
import dev.softgl.glsl.lower.Lowering;
import dev.softgl.glsl.lower.Probe;
import dev.softgl.glsl.lower.Scalars;
import dev.softgl.glsl.tree.Expression;
import dev.softgl.glsl.tree.ShaderType;
import dev.softgl.glsl.tree.ShaderVariable;
import dev.softgl.glsl.tree.Storage;
import dev.softgl.glsl.tree.TranslationUnit;
import dev.softgl.kernel.Node;
import dev.softgl.kernel.Op;
import dev.softgl.kernel.Type;
import dev.softgl.shader.Intrinsic;
import dev.softgl.shader.ShaderBuilder;
import java.util.ArrayList;
import java.util.List;

/** A whole program whose fragment shader also logs values. Its uniforms and attributes lie where the original's do. */
public final class TracedCode {
    /** Larger values, such as a table that is copied, are not logged. */
    private static final int MOST_COMPONENTS = 64;

    private final List<Entry> entries = new ArrayList<>();
    private final int[] words;

    /**
     * A value that the shader may log, one component after another.
     *
     * @param storage INPUT, UNIFORM or OUTPUT; null for an assignment
     * @param leaves the type of each component
     */
    public record Entry(Storage storage, String name, GlType[] leaves, int line, String source) {}

    /** Logs inputs, uniforms and outputs, and with {@code everyLine} each assignment too. */
    public TracedCode(Listing vertex, Listing fragment, LinkOptions options, boolean everyLine) {
        Probe[] probes = {Probe.NONE, new Tracer(fragment, everyLine)};
        words = Linker.link(vertex.unit(), fragment.unit(), options, true, probes)
                .code();
    }

    public int[] words() {
        return words;
    }

    /** By the index of a {@link Intrinsic#TRACE}. */
    public Entry entry(int index) {
        return entries.get(index / 2);
    }

    private final class Tracer extends Probe {
        private final Listing listing;
        private final boolean everyLine;

        Tracer(Listing listing, boolean everyLine) {
            this.listing = listing;
            this.everyLine = everyLine;
        }

        @Override
        public void begin(TranslationUnit unit, Lowering lowering, ShaderBuilder builder) {
            for (ShaderVariable variable : unit.globals) {
                boolean given = variable.storage == Storage.INPUT || variable.storage == Storage.UNIFORM;
                if (given && variable.active && isLogged(variable.type)) {
                    log(variable.storage, variable.name, variable.type, variable.line, lowering.input(variable));
                }
            }
        }

        @Override
        public Node[] stored(Expression target, Node[] value) {
            return log(null, Names.of(target), target.type(), target.line(), value);
        }

        @Override
        public Node[] declared(ShaderVariable variable, Node[] initial, int line) {
            return initial == null ? null : log(null, variable.name, variable.type, variable.line, initial);
        }

        @Override
        public Node[] returned(Expression result, Node[] value) {
            return log(null, "return", result.type(), result.line(), value);
        }

        @Override
        public Node[] output(ShaderVariable variable, Node[] value) {
            return log(Storage.OUTPUT, variable.name, variable.type, variable.line, value);
        }

        private static boolean isLogged(ShaderType type) {
            return type.components() <= MOST_COMPONENTS && !type.containsSampler();
        }

        private Node[] log(Storage storage, String name, ShaderType type, int line, Node[] value) {
            if (isLogged(type) && (everyLine || storage != null)) {
                int immediate = Intrinsic.TRACE.immediate(2 * entries.size() + (storage == null ? 1 : 0));
                entries.add(new Entry(storage, name, Scalars.leaves(type), listing.number(line), listing.source(line)));
                for (Node component : value) {
                    component.builder().add(Type.NONE, Op.EFFECT_INTRINSIC, immediate, component);
                }
            }
            return value;
        }
    }
}
