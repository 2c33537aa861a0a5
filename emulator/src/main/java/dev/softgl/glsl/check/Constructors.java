package dev.softgl.glsl.check;

import dev.softgl.glsl.text.CompileError;
import dev.softgl.glsl.text.Token;
import dev.softgl.glsl.tree.Expression;
import dev.softgl.glsl.tree.Form;
import dev.softgl.glsl.tree.ShaderType;

/** The arguments of constructors (section 5.4). */
public final class Constructors {
    private Constructors() {}

    public static Expression construct(CheckContext context, Token name, ShaderType stated, Expression[] arguments) {
        if (arguments.length == 0 || stated.containsSampler()) {
            throw new CompileError(name, arguments.length == 0 ? "no arguments" : "a sampler cannot be constructed");
        }
        ShaderType type =
                stated.length() == ShaderType.UNSIZED ? Types.sized(name, stated.element(), arguments.length) : stated;
        if (type.isPlain()) {
            checkComponents(name, type, arguments);
        } else {
            if (type.isArray()) {
                context.require300(name, "an array constructor");
            }
            checkParts(name, type, arguments);
        }
        return Expression.of(new Form.Constructor(), type, name.line(), arguments);
    }

    private static void checkParts(Token name, ShaderType type, Expression[] arguments) {
        int parts = type.isArray() ? type.length() : type.struct().fields().size();
        if (arguments.length != parts) {
            throw new CompileError(name, "the constructor takes " + parts + " arguments");
        }
        for (int i = 0; i < parts; i++) {
            ShaderType part = type.isArray()
                    ? type.element()
                    : type.struct().fields().get(i).type();
            if (!part.is(arguments[i].type())) {
                throw new CompileError(name, "argument " + (i + 1) + " must have the type " + part.name());
            }
        }
    }

    private static void checkComponents(Token name, ShaderType type, Expression[] arguments) {
        int supplied = 0;
        for (Expression argument : arguments) {
            if (!argument.type().isPlain()) {
                throw new CompileError(
                        name, "cannot convert from " + argument.type().name());
            }
            if (supplied >= type.components()) {
                throw new CompileError(name, "too many arguments");
            }
            if (type.isMatrix() && argument.type().isMatrix()) {
                if (arguments.length > 1) {
                    throw new CompileError(name, "a matrix made from a matrix takes no other argument");
                }
                return;
            }
            supplied += argument.type().components();
        }
        if (supplied > 1 && supplied < type.components()) {
            throw new CompileError(name, "not enough data provided for construction");
        }
    }
}
