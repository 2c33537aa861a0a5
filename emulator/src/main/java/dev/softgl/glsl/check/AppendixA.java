package dev.softgl.glsl.check;

import dev.softgl.glsl.text.CompileError;
import dev.softgl.glsl.text.Token;
import dev.softgl.glsl.tree.Expression;
import dev.softgl.glsl.tree.Form;
import dev.softgl.glsl.tree.Operator;
import dev.softgl.glsl.tree.ShaderVariable;
import dev.softgl.glsl.tree.Statement;
import dev.softgl.glsl.tree.Storage;

/** The forms of loops and indices that WebGL allows in GLSL ES 1.00: sections 4 and 5 of its Appendix A. */
public final class AppendixA {
    private AppendixA() {}

    public static void checkLoop(Token keyword, Statement start, Expression condition, Expression step) {
        if (!(start instanceof Statement.Declaration declaration)
                || !declaration.variable().type.isScalar()
                || !declaration.variable().type.isNumeric()
                || declaration.initializer() == null
                || !declaration.initializer().constant()) {
            throw new CompileError(keyword, "the loop must declare one int or float index with a constant value");
        }
        ShaderVariable index = declaration.variable();
        if (condition == null
                || !(condition.form() instanceof Form.Binary binary)
                || !binary.operator().isComparison()
                || !isIndexAndConstant(condition, index)) {
            throw new CompileError(
                    keyword.line(), index.name, "a loop index must be compared with a constant expression");
        }
        if (step == null || !isConstantStep(step, index)) {
            throw new CompileError(keyword.line(), index.name, "a loop index must change by a constant expression");
        }
    }

    private static boolean isConstantStep(Expression step, ShaderVariable index) {
        if (step.form() instanceof Form.Assignment assignment) {
            return (assignment.operator() == Operator.ADD || assignment.operator() == Operator.SUBTRACT)
                    && isIndexAndConstant(step, index);
        }
        return step.form() instanceof Form.Step && step.operand(0).variable() == index;
    }

    private static boolean isIndexAndConstant(Expression expression, ShaderVariable index) {
        return expression.operand(0).variable() == index
                && expression.operand(1).constant();
    }

    static void checkIndex(CheckContext context, Token bracket, Expression whole, Expression index) {
        ShaderVariable root = whole.root();
        boolean takesAnyIndex = context.isVertex()
                && root != null
                && root.storage == Storage.UNIFORM
                && !(whole.type().basic() != null && whole.type().containsSampler());
        if (!takesAnyIndex && !isConstantIndex(index)) {
            throw new CompileError(bracket, "the index must be made of constants and loop indices");
        }
    }

    private static boolean isConstantIndex(Expression index) {
        ShaderVariable variable = index.variable();
        boolean allowed =
                variable == null ? !(index.form() instanceof Form.Call) : variable.loopIndex || index.constant();
        for (Expression operand : index.operands()) {
            allowed = allowed && isConstantIndex(operand);
        }
        return allowed;
    }
}
