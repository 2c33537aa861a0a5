package dev.softgl.glsl.check;

import dev.softgl.glsl.text.Bound;
import dev.softgl.glsl.text.CompileError;
import dev.softgl.glsl.text.Kind;
import dev.softgl.glsl.text.Token;
import dev.softgl.glsl.tree.Function;
import dev.softgl.glsl.tree.Overloads;
import dev.softgl.glsl.tree.ShaderType;
import dev.softgl.glsl.tree.ShaderVariable;
import dev.softgl.glsl.tree.Statement;
import dev.softgl.glsl.tree.Storage;
import java.util.ArrayList;
import java.util.List;

/** Declares functions (section 6.1). */
public final class Functions {
    private final CheckContext context;

    public Functions(CheckContext context) {
        this.context = context;
    }

    /** The name may be null. */
    public ShaderVariable parameter(Token name, Qualifiers qualifiers, ShaderType type) {
        Token at = name == null ? qualifiers.first() : name;
        Types.checkComplete(at, type);
        Kind direction = qualifiers.storage();
        Storage storage;
        if (direction == Kind.OUT || direction == Kind.INOUT) {
            qualifiers.allowOnly("an output parameter", direction);
            if (type.containsSampler()) {
                throw new CompileError(at, "a sampler cannot be an output parameter");
            }
            storage = direction == Kind.OUT ? Storage.PARAMETER_OUT : Storage.PARAMETER_INOUT;
        } else {
            qualifiers.allowOnly("a parameter", Kind.CONST, Kind.IN);
            storage = qualifiers.has(Kind.CONST) ? Storage.PARAMETER_CONST : Storage.PARAMETER_IN;
        }
        String text = name == null ? "" : name.text();
        context.scopes.checkName(text, at.line());
        return new ShaderVariable(
                text, type, storage, context.scopes.precision(at, type, qualifiers.precision()), at.line());
    }

    /** Takes a prototype or the head of a definition. A wrong one gives a function that serves to check the body. */
    public Function declare(
            Token name,
            Qualifiers qualifiers,
            ShaderType returnType,
            List<ShaderVariable> parameters,
            boolean defines) {
        if (!context.scopes.isGlobal()) {
            throw new CompileError(name, "a function cannot be declared inside another");
        }
        try {
            checkHead(name, qualifiers, returnType, parameters);
            Function function = register(name, returnType, parameters, defines);
            if (defines) {
                function.precision = context.scopes.precision(name, returnType, qualifiers.precision());
            }
            return function;
        } catch (CompileError error) {
            context.log.report(error);
            context.log.doubt(name.text());
            return new Function(name.text(), returnType, parameters, name.line());
        }
    }

    private Function register(Token name, ShaderType returnType, List<ShaderVariable> parameters, boolean defines) {
        ShaderType[] types = new ShaderType[parameters.size()];
        for (int i = 0; i < types.length; i++) {
            types[i] = parameters.get(i).type;
        }
        if (context.is300() ? Calls.isReservedName(context, name) : Calls.isBuiltIn(context, name, types)) {
            throw new CompileError(name, "a built-in function cannot be redeclared");
        }
        Overloads overloads = overloads(name);
        Function function = Calls.find(overloads, types);
        if (function == null) {
            function = new Function(name.text(), returnType, parameters, name.line());
            overloads.functions().add(function);
            Bound.OVERLOADS.check(overloads.functions().size(), name.line(), name.text());
            context.unit.functions.add(function);
        } else {
            checkRedeclaration(name, function, returnType, parameters, defines);
        }
        if (defines) {
            function.parameters = parameters;
        } else {
            function.prototyped = true;
        }
        return function;
    }

    /** In WebGL the parameters and the body share a scope in both versions. */
    public void enter(Function function) {
        context.function = function;
        context.scopes.enter();
        for (ShaderVariable parameter : function.parameters) {
            if (!parameter.name.isEmpty()) {
                context.passes(() -> context.scopes.declare(parameter.name, parameter.line, parameter));
            }
        }
    }

    public void leave(Function function, Statement.Block body) {
        if (!function.returnType.isVoid() && function.returns == 0) {
            context.log.report(new CompileError(function.line, function.name, "the function does not return a value"));
        }
        function.body = body;
        if (function.name.equals("main")) {
            context.unit.main = function;
        }
        context.scopes.leave();
        context.function = context.unit.prologue;
    }

    private void checkHead(Token name, Qualifiers qualifiers, ShaderType returnType, List<ShaderVariable> parameters) {
        Bound.PARAMETERS.check(parameters.size(), name.line(), name.text());
        qualifiers.allowOnly("a return type");
        context.scopes.precision(name, returnType, qualifiers.precision());
        if (returnType.containsArray()) {
            context.require300(name, "returning an array");
            Types.checkComplete(name, returnType);
        }
        if (returnType.containsSampler()) {
            throw new CompileError(name, "a function cannot return a sampler");
        }
        if (name.text().equals("main") && (!returnType.isVoid() || !parameters.isEmpty())) {
            throw new CompileError(name, "main takes no parameters and returns void");
        }
    }

    private Overloads overloads(Token name) {
        if (context.scopes.find(name.text()) instanceof Overloads existing) {
            return existing;
        }
        Overloads overloads = new Overloads(new ArrayList<>());
        context.scopes.declare(name.text(), name.line(), overloads);
        return overloads;
    }

    private void checkRedeclaration(
            Token name, Function earlier, ShaderType returnType, List<ShaderVariable> parameters, boolean defines) {
        if (defines && earlier.body != null) {
            throw new CompileError(name, "the function already has a body");
        }
        if (!defines && earlier.prototyped) {
            context.require300(name, "a second prototype");
        }
        boolean same = earlier.returnType.is(returnType);
        for (int i = 0; i < parameters.size(); i++) {
            same &= parameters.get(i).storage == earlier.parameters.get(i).storage;
        }
        if (!same) {
            throw new CompileError(
                    name, "the return type or a parameter qualifier differs from an earlier declaration");
        }
    }
}
