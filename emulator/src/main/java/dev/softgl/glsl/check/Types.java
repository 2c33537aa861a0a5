package dev.softgl.glsl.check;

import dev.softgl.glsl.text.Bound;
import dev.softgl.glsl.text.CompileError;
import dev.softgl.glsl.text.Token;
import dev.softgl.glsl.tree.Expression;
import dev.softgl.glsl.tree.ShaderType;

/** The rules for array types (section 4.1.9). */
public final class Types {
    private Types() {}

    /** The size is null for empty brackets. */
    public static ShaderType array(CheckContext context, Token at, ShaderType element, Expression size) {
        if (element.isArray() || element.isVoid()) {
            throw new CompileError(at, "there are no arrays of " + element.name());
        }
        if (size == null) {
            context.require300(at, "an array without a size");
            return element.arrayOf(ShaderType.UNSIZED);
        }
        if (!size.isValid()) {
            throw CompileError.repetition();
        }
        int length = context.integerConstant(size, at);
        if (length == 0 || length < 0 && size.type().is(ShaderType.INT)) {
            throw new CompileError(at, "an array's size must be greater than zero");
        }
        return sized(at, element, length & 0xffffffffL);
    }

    static ShaderType sized(Token at, ShaderType element, long length) {
        Bound.VARIABLE_SIZE.check(length * element.components(), at.line(), at.text());
        return element.arrayOf((int) length);
    }

    /** Checks that a variable, a member or a parameter can have the type. */
    static void checkComplete(Token at, ShaderType type) {
        if (type.isVoid()) {
            throw new CompileError(at, "illegal use of type 'void'");
        }
        if (type.length() == ShaderType.UNSIZED) {
            throw new CompileError(at, "the array needs a size");
        }
    }
}
