package dev.softgl.glsl.lower;

import dev.softgl.glsl.tree.Expression;
import dev.softgl.glsl.tree.Function;
import dev.softgl.glsl.tree.ShaderVariable;
import dev.softgl.glsl.tree.TranslationUnit;
import dev.softgl.kernel.Ints;
import dev.softgl.kernel.Node;
import dev.softgl.shader.ShaderBuilder;

/**
 * Watches a shader being lowered, and may put other values in place of those that it is shown. This one leaves all as
 * it is. The code that draws pictures is always lowered with it; {@code glsl.probe} has those for debugging.
 */
public class Probe {
    public static final Probe NONE = new Probe();

    /** The inputs are bound, and nothing has run. */
    public void begin(TranslationUnit unit, Lowering lowering, ShaderBuilder builder) {}

    /** What an operation yields or what is read from a place, after any rounding. */
    public Node[] value(Expression expression, Node[] value) {
        return value;
    }

    /** The result of a built-in function, a binary operator or an assignment that has one. */
    public Node[] operation(Expression operation, Node[][] operands, Node[] result) {
        return result;
    }

    /** The index of a selection, before it is clamped. */
    public Ints index(Expression selection, Ints index) {
        return index;
    }

    public Node[] sampled(Expression lookup, int slot, Node[] result) {
        return result;
    }

    public Node[] stored(Expression target, Node[] value) {
        return value;
    }

    /** The first value of a variable or a parameter, which was computed on that line. Null stands for none. */
    public Node[] declared(ShaderVariable variable, Node[] initial, int line) {
        return initial;
    }

    public Node[] returned(Expression result, Node[] value) {
        return value;
    }

    /** What a function yields if it ends without a {@code return}. */
    public Node[] missingResult(Function function, Node[] zeros) {
        return zeros;
    }

    /** What an output holds when the shader has ended. */
    public Node[] output(ShaderVariable variable, Node[] value) {
        return value;
    }
}
