package dev.softgl.glsl.tree;

import dev.softgl.glsl.text.Bound;

/**
 * A typed expression.
 *
 * @param height the levels of the tree, which bound every recursion over it
 * @param constant whether the specification calls it a constant expression
 * @param effects whether it assigns, or calls a function of the shader's
 */
public record Expression(
        Form form, Expression[] operands, ShaderType type, int line, int height, boolean constant, boolean effects) {

    /** Stands for an expression whose error has been reported. Nothing that holds it is checked. */
    public static final Expression INVALID = literal(ShaderType.VOID, 0, 0);

    public static Expression of(Form form, ShaderType type, int line, Expression... operands) {
        boolean effects = form instanceof Form.Assignment || form instanceof Form.Step || form instanceof Form.Call;
        if (form instanceof Form.BuiltinCall call) {
            effects = call.builtin() == Builtin.MODF;
        }
        boolean constant = form instanceof Form.Reference reference
                ? reference.variable().storage == Storage.CONSTANT
                : !effects && !(form instanceof Form.Lookup);
        int height = 1;
        for (Expression operand : operands) {
            height = Math.max(height, operand.height + 1);
            constant &= operand.constant;
            effects |= operand.effects;
        }
        Bound.EXPRESSION_HEIGHT.check(height, line, "");
        return new Expression(form, operands, type, line, height, constant, effects);
    }

    public static Expression literal(ShaderType type, int bits, int line) {
        return of(new Form.Literal(bits), type, line);
    }

    public boolean isValid() {
        return this != INVALID;
    }

    public Expression notConstant() {
        return new Expression(form, operands, type, line, height, false, effects);
    }

    public Expression operand(int index) {
        return operands[index];
    }

    /** Whether it selects a part of its first operand. */
    public boolean isSelection() {
        return form instanceof Form.Index || form instanceof Form.Member || form instanceof Form.Swizzle;
    }

    /** The variable that it names or selects a part of; null if there is none. */
    public ShaderVariable root() {
        Expression whole = this;
        while (whole.isSelection()) {
            whole = whole.operands[0];
        }
        return whole.variable();
    }

    /** The variable if it is just a name, or null. */
    public ShaderVariable variable() {
        return form instanceof Form.Reference reference ? reference.variable() : null;
    }
}
