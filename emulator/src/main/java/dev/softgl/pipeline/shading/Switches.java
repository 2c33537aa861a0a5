package dev.softgl.pipeline.shading;

import dev.softgl.kernel.Arithmetic;
import dev.softgl.kernel.Node;
import dev.softgl.kernel.Op;
import dev.softgl.kernel.Outline;
import dev.softgl.kernel.Routine;
import dev.softgl.kernel.Substitution;
import dev.softgl.kernel.Type;
import dev.softgl.shader.Interpolation;
import dev.softgl.shader.Intrinsic;
import dev.softgl.shader.ProgramCode;
import dev.softgl.shader.Varyings;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Function;

/**
 * The comparisons of a uniform with a constant, by which a program's features are turned on and off. They have a bit each
 * in a <em>setting</em>.
 */
public final class Switches {
    /** Stands for the block of a uniform that is in none. */
    public static final int DEFAULT_BLOCK = -1;

    private final Outline vertex;
    private final Outline fragment;
    private final boolean fixesFragment;
    private final List<Switch> all = new ArrayList<>();
    private final Map<Switch, Integer> bits = new HashMap<>();

    /** One comparison. {@code offset} is in bytes. */
    public record Switch(int block, int offset, Op comparison, int constant, boolean constantFirst) {
        public boolean isOn(int word) {
            return Arithmetic.evaluate(
                            comparison, 0, constantFirst ? constant : word, constantFirst ? word : constant, 0)
                    != 0;
        }
    }

    /** A fragment routine that sees {@link IdleLanes} stays as it is. */
    Switches(Outline vertex, Outline fragment, BooleanSupplier seesIdleLanes) {
        this.vertex = vertex;
        this.fragment = fragment;
        find(fragment.routine());
        fixesFragment = !all.isEmpty() && !seesIdleLanes.getAsBoolean();
        if (!fixesFragment) {
            all.clear();
            bits.clear();
        }
        find(vertex.routine());
    }

    /** Adds those of a routine, as far as a setting has room. */
    private void find(Routine routine) {
        for (int id = 0; id < routine.size() && all.size() < Long.SIZE; id++) {
            Switch found = switchOf(routine.node(id));
            if (found != null && bits.putIfAbsent(found, all.size()) == null) {
                all.add(found);
            }
        }
    }

    public List<Switch> all() {
        return all;
    }

    /** The program as it is when the switches of {@code fixed} are as in the setting. */
    public Program fix(ProgramCode code, long fixed, long setting) {
        Function<Node, Boolean> known = node -> {
            Switch found = switchOf(node);
            Integer bit = found == null ? null : bits.get(found);
            return bit == null || (fixed >> bit & 1) == 0 ? null : (Boolean) ((setting >> bit & 1) != 0);
        };
        if (!fixesFragment) {
            return programOf(code, Substitution.apply(vertex, known, node -> false), code.fragment(), code.varyings());
        }
        Routine pixels = Substitution.apply(fragment, known, node -> false);
        // The varyings that nothing reads any more go too.
        List<Integer> slots = Varyings.compact(pixels, code.varyings());
        Routine vertices =
                Substitution.apply(vertex, known, node -> setsVarying(node) && !slots.contains(Intrinsic.index(node)));
        for (int id = 0; id < vertices.size(); id++) {
            if (setsVarying(vertices.node(id))) {
                vertices.setImmediate(
                        id, Intrinsic.SET_VARYING.immediate(slots.indexOf(Intrinsic.index(vertices.node(id)))));
            }
        }
        List<Interpolation> varyings = new ArrayList<>();
        for (int slot : slots) {
            varyings.add(code.varyings().get(slot));
        }
        return programOf(code, vertices, pixels, varyings);
    }

    private static Program programOf(
            ProgramCode plain, Routine vertices, Routine pixels, List<Interpolation> varyings) {
        return new Program(new ProgramCode(vertices, pixels, plain.uniformWords(), varyings, plain.samplers()));
    }

    private static boolean setsVarying(Node node) {
        return node.op() == Op.EFFECT_INTRINSIC && Intrinsic.of(node) == Intrinsic.SET_VARYING;
    }

    /** Null unless the node is one. */
    private static Switch switchOf(Node node) {
        if (node.type() != Type.BOOL || !node.op().isArithmetic() || node.operandCount() != 2) {
            return null;
        }
        boolean constantFirst = node.operand(0).isConstant();
        Node constant = node.operand(constantFirst ? 0 : 1);
        Node uniform = node.operand(constantFirst ? 1 : 0);
        if (!constant.isConstant() || !isUniform(uniform) || !uniform.operand(0).isConstant()) {
            return null;
        }
        int index = Intrinsic.index(uniform);
        int place = uniform.operand(0).immediate();
        boolean inBlock = Intrinsic.of(uniform) == Intrinsic.UNIFORM_BLOCK;
        return new Switch(
                inBlock ? index : DEFAULT_BLOCK,
                inBlock ? place : 4 * (index + place),
                node.op(),
                constant.immediate(),
                constantFirst);
    }

    static boolean isUniform(Node node) {
        return node.op() == Op.PURE_INTRINSIC
                && (Intrinsic.of(node) == Intrinsic.UNIFORM || Intrinsic.of(node) == Intrinsic.UNIFORM_BLOCK);
    }
}
