package dev.softgl.glsl.check;

import dev.softgl.glsl.Extension;
import dev.softgl.glsl.text.CompileError;
import dev.softgl.glsl.text.Token;
import dev.softgl.glsl.tree.Builtin;
import dev.softgl.glsl.tree.Expression;
import dev.softgl.glsl.tree.Form;
import dev.softgl.glsl.tree.Function;
import dev.softgl.glsl.tree.Overloads;
import dev.softgl.glsl.tree.ShaderType;
import dev.softgl.glsl.tree.ShaderVariable;
import dev.softgl.glsl.tree.Storage;
import dev.softgl.glsl.tree.Symbol;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Finds the function that a call names: the shader's own, or else a built-in one. */
public final class Calls {
    private static final Map<String, Builtin> BUILTINS = new HashMap<>();

    /** GLSL ES 3.00 reserves the name of every built-in function. Chromium misses these, and shaders rely on that. */
    private static final List<String> REDEFINABLE =
            List.of("mix", "texture", "textureLod", "textureGrad", "textureSize", "texelFetch");

    static {
        for (Builtin builtin : Builtin.values()) {
            BUILTINS.put(builtin.glslName(), builtin);
        }
    }

    private final CheckContext context;

    public Calls(CheckContext context) {
        this.context = context;
    }

    public Expression call(Token name, Expression[] arguments) {
        ShaderType[] types = new ShaderType[arguments.length];
        for (int i = 0; i < types.length; i++) {
            types[i] = arguments[i].type();
        }
        Symbol symbol = context.scopes.find(name.text());
        if (symbol instanceof Overloads overloads) {
            Function function = find(overloads, types);
            if (function != null) {
                return callDeclared(name, function, arguments);
            }
        } else if (symbol != null) {
            throw new CompileError(name, "function name expected");
        }
        Builtin builtin = builtin(context, name);
        ShaderType result = builtin == null ? null : Signatures.result(builtin, types, context.is300());
        if (result != null) {
            if (builtin == Builtin.MODF) {
                Selections.markWritten(name, arguments[1]);
            } else if (builtin.interpolates()) {
                checkInterpolant(name, arguments[0]);
            }
            return Expression.of(new Form.BuiltinCall(builtin), result, name.line(), arguments);
        }
        TextureFunction texture = TextureFunction.named(context, name.text());
        if (texture != null && texture.accepts(context, types)) {
            return texture.call(context, name, arguments);
        }
        StringBuilder list = new StringBuilder();
        for (ShaderType type : types) {
            list.append(list.length() > 0 ? ", " : "").append(type.name());
        }
        throw new CompileError(name, "no matching overloaded function found for (" + list + ")");
    }

    private static void checkInterpolant(Token name, Expression interpolant) {
        ShaderVariable root = interpolant.root();
        boolean swizzled = false;
        for (Expression part = interpolant; part.isSelection(); part = part.operand(0)) {
            swizzled |= part.form() instanceof Form.Swizzle;
        }
        if (root == null || root.storage != Storage.INPUT || root.special != null || swizzled) {
            throw new CompileError(name, "the first argument must be a varying, or an element or member of one");
        }
    }

    private Expression callDeclared(Token name, Function function, Expression[] arguments) {
        for (int i = 0; i < arguments.length; i++) {
            if (function.parameters.get(i).storage.copiesOut()) {
                Selections.markWritten(name, arguments[i]);
            }
        }
        context.function.callees.add(function);
        return Expression.of(new Form.Call(function), function.returnType, name.line(), arguments);
    }

    static Function find(Overloads overloads, ShaderType[] types) {
        for (Function function : overloads.functions()) {
            boolean matches = function.parameters.size() == types.length;
            for (int i = 0; matches && i < types.length; i++) {
                matches = function.parameters.get(i).type.is(types[i]);
            }
            if (matches) {
                return function;
            }
        }
        return null;
    }

    /** Whether a function of GLSL ES 3.00 cannot have the name. */
    static boolean isReservedName(CheckContext context, Token name) {
        return (builtin(context, name) != null || TextureFunction.named(context, name.text()) != null)
                && !REDEFINABLE.contains(name.text());
    }

    static boolean isBuiltIn(CheckContext context, Token name, ShaderType[] types) {
        Builtin builtin = builtin(context, name);
        TextureFunction texture = TextureFunction.named(context, name.text());
        return builtin != null && Signatures.result(builtin, types, context.is300()) != null
                || texture != null && texture.accepts(context, types);
    }

    private static Builtin builtin(CheckContext context, Token name) {
        Builtin builtin = BUILTINS.get(name.text());
        if (builtin == null || builtin.isNewIn300() && !context.is300()) {
            return null;
        }
        if (builtin.interpolates()) {
            return !context.isVertex() && context.enables(Extension.MULTISAMPLE_INTERPOLATION) ? builtin : null;
        }
        boolean hasDerivatives =
                !context.isVertex() && (context.is300() || context.enables(Extension.STANDARD_DERIVATIVES));
        return builtin.isDerivative() && !hasDerivatives ? null : builtin;
    }
}
