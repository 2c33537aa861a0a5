package dev.softgl.glsl.check;

import dev.softgl.glsl.text.CompileError;
import dev.softgl.glsl.text.FloatLiteral;
import dev.softgl.glsl.text.IntegerLiteral;
import dev.softgl.glsl.text.Token;
import dev.softgl.glsl.tree.Expression;
import dev.softgl.glsl.tree.ShaderType;

/** Gives a number its type and value (sections 4.1.3 and 4.1.4). */
public final class Literals {
    private Literals() {}

    public static Expression number(CheckContext context, Token token) {
        String text = token.text();
        long integer = IntegerLiteral.parse(text);
        if (integer >= 0) {
            return integer(context, token, integer);
        }
        boolean suffixed = (text.charAt(text.length() - 1) | 32) == 'f';
        int bits = FloatLiteral.parse(suffixed ? text.substring(0, text.length() - 1) : text);
        if (bits == FloatLiteral.MALFORMED) {
            throw new CompileError(token, "invalid number");
        }
        if (suffixed) {
            context.require300(token, "the suffix f");
        }
        return Expression.literal(ShaderType.FLOAT, bits, token.line());
    }

    private static Expression integer(CheckContext context, Token token, long value) {
        boolean unsigned = IntegerLiteral.isUnsigned(token.text());
        if (unsigned) {
            context.require300(token, "the suffix u");
        }
        if (value != IntegerLiteral.OVERFLOW) {
            return Expression.literal(unsigned ? ShaderType.UINT : ShaderType.INT, (int) value, token.line());
        }
        if (context.is300()) {
            throw new CompileError(token, "integer overflow");
        }
        context.log.warn(token.line(), token.text(), "integer overflow");
        return Expression.literal(ShaderType.INT, Integer.MAX_VALUE, token.line());
    }
}
