package dev.softgl.glsl.check;

import dev.softgl.glsl.text.CompileError;
import dev.softgl.glsl.text.Token;
import dev.softgl.glsl.tree.Expression;
import dev.softgl.glsl.tree.Form;
import dev.softgl.glsl.tree.ShaderType;
import dev.softgl.glsl.tree.ShaderVariable;
import dev.softgl.glsl.tree.Special;
import dev.softgl.glsl.tree.Storage;

/** Indexing, members, swizzles and l-values (sections 5.5 to 5.8). */
public final class Selections {
    private static final String COMPONENT_NAMES = "xyzwrgbastpq";

    private final CheckContext context;

    public Selections(CheckContext context) {
        this.context = context;
    }

    public Expression index(Token bracket, Expression whole, Expression index) {
        ShaderType type = whole.type();
        if (!type.isArray() && !type.isMatrix() && !type.isVector()) {
            throw new CompileError(bracket, "only an array, a matrix or a vector can be indexed");
        }
        if (!index.type().isScalar() || !index.type().isIntegral()) {
            throw new CompileError(bracket, "integer expression required");
        }
        Expression checked = index;
        if (index.constant()) {
            int value = context.integerConstant(index, bracket);
            if (value < 0 || value >= type.indexLimit()) {
                throw new CompileError(bracket, "index " + value + " is out of range for " + type.name());
            }
            checked = Expression.literal(ShaderType.INT, value, index.line());
            if (whole.variable() != null) {
                whole.variable().extent = Math.max(whole.variable().extent, value + 1);
            }
        } else {
            checkVaryingIndex(bracket, whole, index);
        }
        return Expression.of(new Form.Index(), type.indexed(), bracket.line(), whole, checked);
    }

    private void checkVaryingIndex(Token bracket, Expression whole, Expression index) {
        ShaderType type = whole.type();
        ShaderVariable root = whole.root();
        if (!context.is300()) {
            AppendixA.checkIndex(context, bracket, whole, index);
        }
        if (root != null && root.unsized) {
            throw new CompileError(bracket, "redeclare " + root.name + " with a size to index it by a variable");
        }
        boolean isColorArray = type.isArray()
                && !context.isVertex()
                && root != null
                && root.storage == Storage.OUTPUT
                && root.special != Special.SAMPLE_MASK;
        boolean needsConstant = context.is300()
                ? isColorArray || isBlockInstance(whole) || type.basic() != null && type.containsSampler()
                : isColorArray && type.length() == 1;
        if (needsConstant) {
            throw new CompileError(bracket, "the index of this array must be a constant expression");
        }
        if (root != null && type.isArray()) {
            root.indexedLength = Math.max(root.indexedLength, type.length());
        }
    }

    public Expression field(Token name, Expression whole) {
        ShaderType type = whole.type();
        if (type.isVector()) {
            int[] components = swizzle(name, type.components());
            ShaderType result = ShaderType.vector(type.basic().base(), components.length);
            return Expression.of(new Form.Swizzle(components), result, name.line(), whole);
        }
        int field = type.struct() == null || type.isArray() ? -1 : type.struct().indexOf(name.text());
        if (field < 0) {
            throw new CompileError(name, "no such field in " + type.name());
        }
        return Expression.of(
                new Form.Member(field), type.struct().fields().get(field).type(), name.line(), whole);
    }

    private static int[] swizzle(Token name, int size) {
        String text = name.text();
        int[] components = new int[text.length()];
        int set = COMPONENT_NAMES.indexOf(text.charAt(0)) >> 2;
        for (int i = 0; i < components.length; i++) {
            int position = COMPONENT_NAMES.indexOf(text.charAt(i));
            if (i > 3 || position < 0 || position >> 2 != set || (position & 3) >= size) {
                throw new CompileError(name, "illegal vector field selection");
            }
            components[i] = position & 3;
        }
        return components;
    }

    public Expression method(Token name, Expression whole, Expression[] arguments) {
        context.require300(name, "a method");
        if (!name.text().equals("length")
                || arguments.length > 0
                || !whole.type().isArray()) {
            throw new CompileError(name, "the only method is an array's length()");
        }
        Expression length = Expression.literal(ShaderType.INT, whole.type().length(), name.line());
        return whole.effects()
                ? Expression.of(new Form.Sequence(), ShaderType.INT, name.line(), whole, length)
                : length;
    }

    /** Checks an expression from which nothing more is selected. */
    public void checkUsable(Expression expression) {
        if (isBlockInstance(expression)) {
            throw new CompileError(expression.line(), expression.root().name, "a uniform block is not a value");
        }
    }

    private static boolean isBlockInstance(Expression expression) {
        ShaderVariable root = expression.type().struct() == null ? null : expression.root();
        return root != null
                && root.block != null
                && root.block.members() == expression.type().struct();
    }

    /** Checks that the expression is an l-value, and notes the assignment. */
    static void markWritten(Token at, Expression target) {
        for (Expression part = target; part.isSelection(); part = part.operand(0)) {
            if (part.form() instanceof Form.Swizzle swizzle) {
                int seen = 0;
                for (int component : swizzle.components()) {
                    seen |= 1 << component;
                }
                if (Integer.bitCount(seen) != swizzle.components().length) {
                    throw new CompileError(at, "l-value required: the swizzle repeats a component");
                }
            }
        }
        ShaderVariable root = target.root();
        if (root == null || !root.storage.isWritable()) {
            throw new CompileError(at, "l-value required" + (root == null ? "" : ": " + root.name + " is read-only"));
        }
        if (root.loopIndex) {
            throw new CompileError(at.line(), root.name, "a loop index cannot be changed in the body of its loop");
        }
        root.writes++;
    }
}
