package dev.softgl.glsl.check;

import dev.softgl.glsl.text.Bound;
import dev.softgl.glsl.text.CompileError;
import dev.softgl.glsl.text.Token;
import dev.softgl.glsl.tree.Expression;
import dev.softgl.glsl.tree.Type;

/** The rules for array types (section 4.1.9). */
public final class Types {
    private Types() {}

    /** The size is null for empty brackets. */
    public static Type array(Context context, Token at, Type element, Expression size) {
        if (element.isArray() || element.isVoid()) {
            throw new CompileError(at, "there are no arrays of " + element.name());
        }
        if (size == null) {
            context.require300(at, "an array without a size");
            return element.arrayOf(Type.UNSIZED);
        }
        int length = context.integerConstant(size, at);
        if (length == 0 || length < 0 && size.type().is(Type.INT)) {
            throw new CompileError(at, "an array's size must be greater than zero");
        }
        return sized(at, element, length & 0xffffffffL);
    }

    static Type sized(Token at, Type element, long length) {
        Bound.VARIABLE_SIZE.check(length * element.components(), at.line(), at.text());
        return element.arrayOf((int) length);
    }

    /** Checks that a variable, a member or a parameter can have the type. */
    static void checkComplete(Token at, Type type) {
        if (type.isVoid()) {
            throw new CompileError(at, "illegal use of type 'void'");
        }
        if (type.length() == Type.UNSIZED) {
            throw new CompileError(at, "the array needs a size");
        }
    }
}
