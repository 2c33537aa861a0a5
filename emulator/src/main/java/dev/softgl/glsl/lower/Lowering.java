package dev.softgl.glsl.lower;

import dev.softgl.glsl.GlType;
import dev.softgl.glsl.text.Bound;
import dev.softgl.glsl.tree.ShaderVariable;
import dev.softgl.glsl.tree.Storage;
import dev.softgl.glsl.tree.TranslationUnit;
import dev.softgl.kernel.Floats;
import dev.softgl.kernel.Ints;
import dev.softgl.kernel.Node;
import dev.softgl.kernel.Op;
import dev.softgl.kernel.Routine;
import dev.softgl.kernel.Type;
import dev.softgl.kernel.Variable;
import dev.softgl.shader.Intrinsic;
import dev.softgl.shader.ShaderBuilder;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Lowers one shader. The linker binds its inputs and uniforms, runs it, and reads its outputs. */
public final class Lowering {
    /** Loads a float or an integer of a uniform. */
    public interface Loader {
        Node load(Type type, int address, Ints displacement);
    }

    /** Interpolates a component of a varying so many pixels from the pixel's centre. */
    public interface Interpolant {
        Node at(int component, Floats x, Floats y);
    }

    /** Longer arrays with variable indices live in memory. A read-only one may be longer, as it costs no stores. */
    private static final int LONGEST_SELECTED = 24;

    private static final int LONGEST_SELECTED_READ_ONLY = 64;

    final ShaderBuilder builder;
    final List<GlType> samplers;
    final Rounding rounding;
    final Probe probe;
    final Expressions expressions = new Expressions(this);
    final Statements statements = new Statements(this);

    final Map<ShaderVariable, Interpolant> interpolants = new HashMap<>();
    private final Map<ShaderVariable, Place> places = new HashMap<>();
    /** Without recursion a variable exists once at a time, so every inlined copy can use the same words. */
    private final Map<ShaderVariable, Store> memories = new HashMap<>();

    /** Floats that were fetched or made from integers, and so have the same bits on every machine even if NaN. */
    final Set<Node> verbatim = new HashSet<>();

    private long work;
    private int nesting;
    private int line = 1;

    /** {@code samplers} has the type of each slot of the program. */
    public Lowering(ShaderBuilder builder, List<GlType> samplers, boolean mobilePrecision, Probe probe) {
        this.builder = builder;
        this.samplers = samplers;
        this.probe = probe;
        rounding = new Rounding(mobilePrecision);
    }

    public void bindInput(ShaderVariable variable, Node... values) {
        bind(variable, new Place(new Store.Values(values), variable.type));
    }

    public void bindInterpolant(ShaderVariable varying, Interpolant interpolant) {
        interpolants.put(varying, interpolant);
    }

    /** There is an address for each component; a sampler's is its slot. */
    public void bindUniform(ShaderVariable variable, int[] addresses, Loader loader) {
        bind(variable, new Place(new Store.Addressed(builder, addresses, loader), variable.type));
    }

    /** Emits the global initializers and {@code main}. */
    public void run(TranslationUnit unit) {
        probe.begin(unit, this, builder);
        for (ShaderVariable variable : unit.globals) {
            if (variable.storage == Storage.OUTPUT && variable.active) {
                declare(variable, null);
            }
        }
        statements.run(unit);
    }

    /** What an input or a uniform that is bound holds. */
    public Node[] input(ShaderVariable variable) {
        return place(variable).read();
    }

    /** What an output holds now. One that {@code main} never names holds zeros. */
    public Node[] read(ShaderVariable variable) {
        return probe.output(variable, variable.active ? place(variable).read() : Scalars.zeros(builder, variable.type));
    }

    /** The bits that a shader or the application sees. Data packed in a NaN survives unless arithmetic touched it. */
    public Ints visibleBits(Floats value) {
        Intrinsic source = value.op() == Op.PURE_INTRINSIC ? Intrinsic.of(value) : null;
        boolean loaded =
                source == Intrinsic.ATTRIBUTE || source == Intrinsic.UNIFORM || source == Intrinsic.UNIFORM_BLOCK;
        return loaded || source == Intrinsic.MARK || verbatim.contains(value) ? value.bits() : value.canonicalBits();
    }

    public Routine finish() {
        Routine routine = builder.finish();
        Bound.INLINED_SIZE.check(routine.size(), line, "main");
        return routine;
    }

    Place place(ShaderVariable variable) {
        Place place = places.get(variable);
        if (place == null && variable.value != null) {
            return new Place(new Store.Constants(builder, variable.value), variable.type);
        }
        return place;
    }

    void bind(ShaderVariable variable, Place place) {
        places.put(variable, place);
    }

    /** Starts the life of a variable. Null stands for zeros. */
    void declare(ShaderVariable variable, Node[] initial) {
        declare(variable, initial, variable.writes > 0);
    }

    void declare(ShaderVariable variable, Node[] given, boolean writable) {
        Node[] initial = probe.declared(variable, given, line);
        spend(variable.type.components());
        if (livesInMemory(variable, writable)) {
            if (!writable && initial != null && areConstants(initial)) {
                bind(variable, new Place(new Store.Pooled(builder, builder.pool(initial)), variable.type));
            } else {
                declareInMemory(
                        variable, given == null ? null : initial, given == null && initial != null ? initial[0] : null);
            }
            return;
        }
        Node[] values = initial != null ? initial : Scalars.zeros(builder, variable.type);
        Store store = writable ? new Store.Registers(builder, values) : new Store.Values(values);
        bind(variable, new Place(store, variable.type));
    }

    static boolean livesInMemory(ShaderVariable variable, boolean writable) {
        return variable.indexedLength > (writable ? LONGEST_SELECTED : LONGEST_SELECTED_READ_ONLY);
    }

    private static boolean areConstants(Node[] values) {
        boolean constant = true;
        for (Node value : values) {
            constant &= value.isConstant();
        }
        return constant;
    }

    /** Without initial values, each word gets the filler, which is a zero that the probe has marked, or null. */
    private void declareInMemory(ShaderVariable variable, Node[] initial, Node filler) {
        int words = variable.type.components();
        Store earlier = memories.get(variable);
        Store store = earlier != null ? earlier : new Store.Words(builder, builder.array(Type.INT, words));
        memories.put(variable, store);
        Bound.INDEXED_WORDS.check(builder.arrayWords(), variable.line, variable.name);
        Place place = new Place(store, variable.type);
        if (initial != null) {
            place.write(initial);
        } else if (earlier != null || filler != null) {
            Variable<Ints> word = builder.variable(builder.of(0));
            builder.loop(loop -> {
                loop.exitIf(word.get().atLeast(words));
                ((Store.Words) store)
                        .write(0, new Subscript(word.get(), 1, words, null), filler != null ? filler : builder.of(0));
                word.set(word.get().plus(1));
            });
        }
        bind(variable, place);
    }

    void spend(int steps) {
        work += steps;
        Bound.INLINING_WORK.check(work + 2L * builder.size(), line, "main");
    }

    /** Brackets each recursion, with {@link #leave}. */
    void enter() {
        spend(1);
        Bound.INLINED_NESTING.check(++nesting, line, "main");
    }

    void leave() {
        nesting--;
    }

    void setLine(int current) {
        line = current;
    }
}
