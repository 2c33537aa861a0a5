package dev.softgl.glsl.check;

import dev.softgl.glsl.BaseType;
import dev.softgl.glsl.Extension;
import dev.softgl.glsl.text.CompileError;
import dev.softgl.glsl.text.Kind;
import dev.softgl.glsl.text.Token;
import dev.softgl.glsl.tree.Expression;
import dev.softgl.glsl.tree.Form;
import dev.softgl.glsl.tree.Precision;
import dev.softgl.glsl.tree.ShaderType;
import dev.softgl.glsl.tree.ShaderVariable;
import dev.softgl.glsl.tree.Special;
import dev.softgl.glsl.tree.Statement;
import dev.softgl.glsl.tree.Storage;
import dev.softgl.glsl.tree.Struct;

/** Declares variables: which qualifiers, types and initializers go together (sections 4.3 and 4.6). */
public final class Variables {
    private final CheckContext context;

    public Variables(CheckContext context) {
        this.context = context;
    }

    /** The initializer may be null. Where it is wrong, a variable whose type and use do not depend on it is declared. */
    public Statement.Declaration declare(Token name, Qualifiers qualifiers, ShaderType stated, Expression initializer) {
        if (initializer != null && !initializer.isValid() && stated.length() == ShaderType.UNSIZED) {
            throw CompileError.repetition();
        }
        boolean takesSize = stated.length() == ShaderType.UNSIZED
                && initializer != null
                && initializer.type().isArray();
        ShaderType type = takesSize ? stated.arrayOf(initializer.type().length()) : stated;
        Types.checkComplete(name, type);
        Storage storage = storage(qualifiers);
        checkType(name, qualifiers, storage, type);
        Precision precision = context.scopes.precision(name, type, qualifiers.precision());
        ShaderVariable variable = new ShaderVariable(name.text(), type, storage, precision, name.line());
        variable.location = qualifiers.location();
        variable.flat = qualifiers.has(Kind.FLAT);
        variable.centroid = qualifiers.has(Kind.CENTROID);
        variable.noPerspective = qualifiers.has(Kind.NOPERSPECTIVE);
        variable.perSample = qualifiers.has(Kind.SAMPLE);
        variable.secondary = isSecondary(name, qualifiers);
        variable.invariant = qualifiers.has(Kind.INVARIANT)
                || context.unit.invariantAll && context.isVertex() && storage == Storage.OUTPUT;
        if (initializer != null
                && !context.passes(() -> initialize(name, variable, initializer), initializer)
                && storage == Storage.CONSTANT) {
            throw CompileError.repetition();
        } else if (initializer == null && storage == Storage.CONSTANT) {
            throw new CompileError(name, "a constant must be initialized");
        }
        context.scopes.declare(name.text(), name.line(), variable);
        if (context.scopes.isGlobal()) {
            context.unit.globals.add(variable);
        }
        return new Statement.Declaration(variable, initializer);
    }

    public void checkEmptyDeclaration(Qualifiers qualifiers, ShaderType type) {
        storage(qualifiers);
        if (type.length() == ShaderType.UNSIZED) {
            Types.checkComplete(qualifiers.first(), type);
        }
        context.scopes.precision(qualifiers.first(), type, qualifiers.precision());
    }

    public void makeInvariant(Token name) {
        ShaderVariable variable = context.variable(name);
        boolean input = variable.storage == Storage.INPUT
                && !context.is300()
                && !context.isVertex()
                && variable.special != Special.FRONT_FACING;
        if (!context.scopes.isGlobal() || variable.storage != Storage.OUTPUT && !input) {
            throw new CompileError(name, "cannot be made invariant here");
        }
        if (variable.used) {
            throw new CompileError(name, "must be made invariant before it is used");
        }
        variable.invariant = true;
    }

    private boolean isSecondary(Token name, Qualifiers qualifiers) {
        int index = qualifiers.layoutValue("index");
        if (qualifiers.hasExtendedLayout("index")) {
            context.require(Extension.BLEND_FUNC_EXTENDED, name);
            if (index != 0 && index != 1 || qualifiers.location() < 0) {
                throw new CompileError(name, "an index must be 0 or 1, and needs a location");
            }
        }
        return index == 1;
    }

    private Storage storage(Qualifiers qualifiers) {
        Kind keyword = qualifiers.storage();
        if (keyword == null || !context.scopes.isGlobal()) {
            qualifiers.allowOnly(context.scopes.isGlobal() ? "this variable" : "a local variable", Kind.CONST);
            return qualifiers.has(Kind.CONST)
                    ? Storage.CONSTANT
                    : context.scopes.isGlobal() ? Storage.GLOBAL : Storage.LOCAL;
        }
        boolean vertex = context.isVertex();
        if (keyword == Kind.UNIFORM) {
            qualifiers.allowOnly("a uniform", keyword);
            return Storage.UNIFORM;
        } else if (keyword == Kind.VARYING) {
            qualifiers.allowOnly("a varying", keyword, Kind.INVARIANT);
            return vertex ? Storage.OUTPUT : Storage.INPUT;
        } else if (keyword == Kind.ATTRIBUTE && vertex) {
            qualifiers.allowOnly("an attribute", keyword);
            return Storage.INPUT;
        } else if (!context.is300() || keyword == Kind.INOUT) {
            throw new CompileError(qualifiers.first().line(), keyword.spelling(), "the qualifier is not allowed here");
        }
        boolean input = keyword == Kind.IN;
        Kind invariance = input ? keyword : Kind.INVARIANT;
        if (input == vertex) {
            qualifiers.allowOnly(vertex ? "a vertex input" : "a fragment output", keyword, invariance, Kind.LAYOUT);
            qualifiers.allowLayouts(true, false, false, vertex ? null : "index");
        } else {
            qualifiers.allowOnly(
                    "this varying",
                    keyword,
                    invariance,
                    Kind.FLAT,
                    Kind.SMOOTH,
                    Kind.NOPERSPECTIVE,
                    Kind.CENTROID,
                    Kind.SAMPLE);
        }
        return input ? Storage.INPUT : Storage.OUTPUT;
    }

    private void checkType(Token name, Qualifiers qualifiers, Storage storage, ShaderType type) {
        if (type.containsSampler() && storage != Storage.UNIFORM) {
            throw new CompileError(name, "a sampler must be a uniform or a parameter");
        }
        if (storage != Storage.INPUT && storage != Storage.OUTPUT) {
            return;
        }
        boolean allowed;
        if (storage == Storage.INPUT && context.isVertex()) {
            allowed = type.isNumeric() && (context.is300() || !type.isIntegral());
        } else if (storage == Storage.OUTPUT && !context.isVertex()) {
            allowed = type.element().isNumeric() && !type.element().isMatrix();
        } else if (type.struct() == null) {
            allowed = isVaryingType(name, qualifiers, type.element());
        } else {
            allowed = context.is300() && !type.isArray();
            for (Struct.Field field : type.struct().fields()) {
                allowed = allowed && isVaryingType(name, qualifiers, field.type());
            }
        }
        if (!allowed) {
            throw new CompileError(name, "this input or output cannot have the type " + type.name());
        }
    }

    private boolean isVaryingType(Token name, Qualifiers qualifiers, ShaderType type) {
        if (context.is300() && type.isIntegral() && !qualifiers.has(Kind.FLAT)) {
            throw new CompileError(name, "an integer varying must be flat");
        }
        return type.isNumeric() && (context.is300() || type.basic().base() == BaseType.FLOAT);
    }

    private void initialize(Token name, ShaderVariable variable, Expression initializer) {
        if (variable.storage != Storage.LOCAL
                && variable.storage != Storage.GLOBAL
                && variable.storage != Storage.CONSTANT) {
            throw new CompileError(name, "a variable with this qualifier cannot be initialized");
        }
        Operators.checkAssignable(context, name.line(), variable.type, initializer.type());
        if (variable.storage == Storage.CONSTANT) {
            if (!initializer.constant()) {
                throw new CompileError(name, "the initializer of a constant must be a constant expression");
            }
            variable.value = context.constants.evaluate(initializer);
        } else if (variable.storage == Storage.GLOBAL && !initializer.constant()) {
            if (!isGlobalInitializer(initializer)) {
                throw new CompileError(name, "global variable initializers must be constant expressions");
            }
            if (!context.is300()) {
                context.log.warn(
                        name.line(), name.text(), "global variable initializers should be constant expressions");
            }
        }
    }

    /**
     * WebGL 1.0, "GLSL ES Global Variable Initialization". In GLSL ES 3.00, Chromium looks only at the operands, and so
     * takes a sequence of constants.
     */
    private boolean isGlobalInitializer(Expression expression) {
        ShaderVariable variable = expression.variable();
        boolean allowed = variable == null
                ? !expression.effects() && !(expression.form() instanceof Form.Lookup)
                : context.is300()
                        ? variable.storage == Storage.CONSTANT
                        : variable.special == null
                                && variable.storage != Storage.INPUT
                                && variable.storage != Storage.OUTPUT;
        for (Expression operand : expression.operands()) {
            allowed = allowed && isGlobalInitializer(operand);
        }
        return allowed;
    }
}
