package dev.softgl.glsl.check;

import dev.softgl.glsl.Extension;
import dev.softgl.glsl.ShaderLimits;
import dev.softgl.glsl.text.CompileError;
import dev.softgl.glsl.text.Kind;
import dev.softgl.glsl.text.Token;
import dev.softgl.glsl.tree.ShaderType;
import dev.softgl.glsl.tree.ShaderVariable;
import dev.softgl.glsl.tree.Storage;

/** The declarations that extensions allow of what is built in. They declare no name. */
public final class Redeclarations {
    private Redeclarations() {}

    /** Whether a declaration of that name is one for {@link #variable}. */
    public static boolean concerns(CheckContext context, Token name) {
        return name.isWord("gl_FragDepth")
                ? context.enables(Extension.CONSERVATIVE_DEPTH)
                : (name.isWord("gl_ClipDistance") || name.isWord("gl_CullDistance"))
                        && context.enables(Extension.CLIP_CULL_DISTANCE);
    }

    /** Gives distances a size, or gl_FragDepth a promise. Nothing relies on that promise, so it is not kept. */
    public static void variable(CheckContext context, Token name, Qualifiers qualifiers, ShaderType type) {
        if (!context.scopes.isGlobal() || context.scopes.find(name.text()) != null) {
            throw new CompileError(name, "can be redeclared only globally, once, and before it is used");
        }
        ShaderVariable builtIn = BuiltinVariables.create(context, name);
        Kind storage = builtIn != null && builtIn.storage == Storage.INPUT ? Kind.IN : Kind.OUT;
        if (builtIn == null
                || qualifiers.storage() != storage
                || !type.element().is(ShaderType.FLOAT)
                || type.isArray() != builtIn.unsized
                || type.length() > builtIn.type.length()) {
            throw new CompileError(name, "the type or the storage differs from the built-in variable's");
        }
        qualifiers.allowOnly("this redeclaration", storage, builtIn.unsized ? storage : Kind.LAYOUT);
        qualifiers.allowLayouts(false, false, false, "depth_");
        ShaderVariable variable = builtIn;
        if (type.length() > 0) {
            variable = new ShaderVariable(name.text(), type, builtIn.storage, builtIn.precision, name.line());
            variable.special = builtIn.special;
        }
        context.scopes.declareBuiltIn(variable);
        context.unit.globals.add(variable);
    }

    /** {@code layout(num_views = 2) in;} */
    public static void views(CheckContext context, Qualifiers qualifiers) {
        Token at = qualifiers.first();
        context.require(Extension.MULTIVIEW, at);
        qualifiers.allowOnly("the number of views", Kind.LAYOUT, Kind.IN);
        qualifiers.allowLayouts(false, false, false, "num_views");
        int views = qualifiers.layoutValue("num_views");
        if (!context.isVertex()
                || !context.scopes.isGlobal()
                || views < 1
                || views > ShaderLimits.VIEWS
                || context.unit.views != 0 && context.unit.views != views) {
            throw new CompileError(
                    at, "a vertex shader may declare one number of views, from 1 to " + ShaderLimits.VIEWS);
        }
        context.unit.views = views;
    }
}
