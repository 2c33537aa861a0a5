package dev.softgl.glsl.check;

import dev.softgl.glsl.Environment;
import dev.softgl.glsl.Extension;
import dev.softgl.glsl.ShaderStage;
import dev.softgl.glsl.lower.ConstantEvaluator;
import dev.softgl.glsl.text.CompileError;
import dev.softgl.glsl.text.Log;
import dev.softgl.glsl.text.Token;
import dev.softgl.glsl.tree.Expression;
import dev.softgl.glsl.tree.Form;
import dev.softgl.glsl.tree.Function;
import dev.softgl.glsl.tree.ShaderVariable;
import dev.softgl.glsl.tree.Storage;
import dev.softgl.glsl.tree.Symbol;
import dev.softgl.glsl.tree.TranslationUnit;

/** What the checks know while a shader is read. */
public final class CheckContext {
    public final TranslationUnit unit;
    public final Scopes scopes;
    /** The function being read; between functions, the unit's prologue. */
    public Function function;

    public final Log log;

    final Environment environment;
    final ConstantEvaluator constants = new ConstantEvaluator();

    public CheckContext(TranslationUnit unit, Environment environment, Log log) {
        this.unit = unit;
        this.environment = environment;
        this.log = log;
        scopes = new Scopes(unit.stage, unit.version, log);
        function = unit.prologue;
    }

    public boolean is300() {
        return unit.version == 300;
    }

    public void require300(Token at, String what) {
        if (!is300()) {
            throw new CompileError(at, what + " is supported only in GLSL ES 3.00");
        }
    }

    /** Runs a check unless one of the expressions is invalid, and reports its error. Tells whether it has passed. */
    public boolean passes(Runnable check, Expression... expressions) {
        for (Expression expression : expressions) {
            if (expression != null && !expression.isValid()) {
                return false;
            }
        }
        try {
            check.run();
            return true;
        } catch (CompileError error) {
            log.report(error);
            return false;
        }
    }

    public int integerConstant(Expression expression, Token at) {
        if (!expression.constant()
                || !expression.type().isScalar()
                || !expression.type().isIntegral()) {
            throw new CompileError(at, "a constant integer expression is required");
        }
        return constants.evaluate(expression)[0];
    }

    public Expression reference(Token name) {
        ShaderVariable variable = variable(name);
        variable.used = true;
        if (variable.storage != Storage.LOCAL) {
            function.globals.add(variable);
        }
        return Expression.of(new Form.Reference(variable), variable.type, name.line());
    }

    ShaderVariable variable(Token name) {
        Symbol symbol = scopes.find(name.text());
        if (symbol == null) {
            ShaderVariable builtIn = BuiltinVariables.create(this, name);
            if (builtIn == null) {
                throw new CompileError(name, "undeclared identifier");
            }
            scopes.declareBuiltIn(builtIn);
            unit.globals.add(builtIn);
            return builtIn;
        }
        if (symbol instanceof ShaderVariable variable) {
            return variable;
        }
        throw new CompileError(name, "a variable is expected");
    }

    boolean isVertex() {
        return unit.stage == ShaderStage.VERTEX;
    }

    boolean enables(Extension extension) {
        return (unit.extensions & extension.bit()) != 0;
    }

    void require(Extension extension, Token at) {
        if (!enables(extension)) {
            throw new CompileError(at, "needs the extension " + extension.glslName());
        }
    }
}
