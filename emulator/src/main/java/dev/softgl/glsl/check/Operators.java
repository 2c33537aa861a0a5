package dev.softgl.glsl.check;

import dev.softgl.glsl.BaseType;
import dev.softgl.glsl.GlType;
import dev.softgl.glsl.text.CompileError;
import dev.softgl.glsl.text.Kind;
import dev.softgl.glsl.text.Token;
import dev.softgl.glsl.tree.Expression;
import dev.softgl.glsl.tree.Form;
import dev.softgl.glsl.tree.Operator;
import dev.softgl.glsl.tree.ShaderType;
import dev.softgl.glsl.tree.Storage;

/** The types of operators (sections 5.7 to 5.9). No operand is ever converted. */
public final class Operators {
    private final CheckContext context;

    public Operators(CheckContext context) {
        this.context = context;
    }

    public Expression unary(Token token, Expression operand) {
        ShaderType type = operand.type();
        Operator operator =
                switch (token.kind()) {
                    case PLUS -> Operator.PLUS;
                    case MINUS -> Operator.NEGATE;
                    case BANG -> Operator.NOT;
                    default -> Operator.BIT_NOT;
                };
        if (operator == Operator.BIT_NOT) {
            context.require300(token, "this operator");
        }
        boolean allowed = operator == Operator.NOT
                ? type.is(ShaderType.BOOL)
                : operator == Operator.BIT_NOT ? type.isIntegral() : type.isNumeric();
        if (!allowed) {
            throw new CompileError(token, "wrong operand type: " + type.name());
        }
        return Expression.of(new Form.Unary(operator), type, token.line(), operand);
    }

    public Expression step(Token token, Expression operand, boolean postfix) {
        if (!operand.type().isNumeric()) {
            throw new CompileError(
                    token, "wrong operand type: " + operand.type().name());
        }
        Selections.markWritten(token, operand);
        Operator operator = token.kind() == Kind.INCREMENT ? Operator.ADD : Operator.SUBTRACT;
        return Expression.of(new Form.Step(operator, postfix), operand.type(), token.line(), operand);
    }

    public Expression binary(Token token, Expression left, Expression right) {
        Operator operator = operator(token.kind());
        ShaderType type = result(token, operator, left.type(), right.type());
        return Expression.of(new Form.Binary(operator), type, token.line(), left, right);
    }

    public Expression assignment(Token token, Expression target, Expression value) {
        Selections.markWritten(token, target);
        Operator operator = token.kind() == Kind.ASSIGN ? null : operator(token.kind());
        ShaderType assigned = operator == null ? value.type() : result(token, operator, target.type(), value.type());
        checkAssignable(context, token.line(), target.type(), assigned);
        return Expression.of(new Form.Assignment(operator), target.type(), token.line(), target, value);
    }

    public Expression conditional(Token token, Expression condition, Expression whenTrue, Expression whenFalse) {
        ShaderType type = whenTrue.type();
        if (!condition.type().is(ShaderType.BOOL)) {
            throw new CompileError(token, "boolean expression expected");
        }
        if (!type.is(whenFalse.type()) || type.containsArray() || type.containsSampler() || isBarredInWebGl2(type)) {
            throw wrongOperands(token, type, whenFalse.type());
        }
        return Expression.of(new Form.Conditional(), type, token.line(), condition, whenTrue, whenFalse);
    }

    public Expression sequence(Token token, Expression first, Expression second) {
        if (isBarredInWebGl2(first.type()) || isBarredInWebGl2(second.type())) {
            throw wrongOperands(token, first.type(), second.type());
        }
        // Chromium drops a first operand that does nothing, which can leave an l-value.
        boolean isLocal = second.variable() != null && second.variable().storage == Storage.LOCAL;
        if (!first.effects() && !second.constant() && (isLocal || second.isSelection())) {
            return second;
        }
        Expression sequence = Expression.of(new Form.Sequence(), second.type(), token.line(), first, second);
        return context.is300() ? sequence.notConstant() : sequence;
    }

    static void checkAssignable(CheckContext context, int line, ShaderType target, ShaderType value) {
        if (!target.is(value)) {
            throw new CompileError(line, "=", "cannot convert from '" + value.name() + "' to '" + target.name() + "'");
        }
        if (target.containsSampler() || target.containsArray() && !context.is300()) {
            throw new CompileError(line, "=", "a value of type '" + target.name() + "' cannot be assigned");
        }
    }

    /** WebGL 2.0, "Disallowed variants of GLSL ES 3.00 operators". */
    private boolean isBarredInWebGl2(ShaderType type) {
        return context.environment.webglVersion() > 1 && (type.isVoid() || type.containsArray());
    }

    private ShaderType result(Token token, Operator operator, ShaderType left, ShaderType right) {
        ShaderType result =
                switch (operator) {
                    case ADD, SUBTRACT, DIVIDE -> componentwise(left, right);
                    case MULTIPLY -> product(left, right);
                    case REMAINDER, BIT_AND, BIT_OR, BIT_XOR -> {
                        context.require300(token, "this operator");
                        yield left.isIntegral() ? componentwise(left, right) : null;
                    }
                    case SHIFT_LEFT, SHIFT_RIGHT -> {
                        context.require300(token, "this operator");
                        boolean fits = right.isScalar() || right.components() == left.components();
                        yield left.isIntegral() && right.isIntegral() && fits ? left : null;
                    }
                    case EQUAL, NOT_EQUAL -> left.is(right) && isComparable(left) ? ShaderType.BOOL : null;
                    case AND, OR, XOR -> left.is(ShaderType.BOOL) && right.is(ShaderType.BOOL) ? ShaderType.BOOL : null;
                    default -> left.is(right) && left.isScalar() && left.isNumeric() ? ShaderType.BOOL : null;
                };
        if (result == null) {
            throw wrongOperands(token, left, right);
        }
        return result;
    }

    private boolean isComparable(ShaderType type) {
        return !type.isVoid() && !type.containsSampler() && (context.is300() || !type.containsArray());
    }

    private static ShaderType componentwise(ShaderType left, ShaderType right) {
        if (!left.isNumeric()
                || !right.isNumeric()
                || left.basic().base() != right.basic().base()) {
            return null;
        }
        return left.isScalar() ? right : right.isScalar() || left.is(right) ? left : null;
    }

    private static ShaderType product(ShaderType left, ShaderType right) {
        if (left.isScalar() || right.isScalar() || !left.isMatrix() && !right.isMatrix()) {
            return componentwise(left, right);
        }
        if (!left.isPlain()
                || !right.isPlain()
                || left.basic().base() != right.basic().base()) {
            return null;
        }
        GlType a = left.basic();
        GlType b = right.basic();
        if (!a.isMatrix()) {
            return a.rows() == b.rows() ? ShaderType.vector(BaseType.FLOAT, b.columns()) : null;
        }
        if (a.columns() != b.rows()) {
            return null;
        }
        return b.isMatrix()
                ? ShaderType.of(GlType.matrix(b.columns(), a.rows()))
                : ShaderType.vector(BaseType.FLOAT, a.rows());
    }

    private static CompileError wrongOperands(Token token, ShaderType left, ShaderType right) {
        return new CompileError(token, "wrong operand types: '" + left.name() + "' and '" + right.name() + "'");
    }

    private static Operator operator(Kind kind) {
        return switch (kind) {
            case PLUS, PLUS_ASSIGN -> Operator.ADD;
            case MINUS, MINUS_ASSIGN -> Operator.SUBTRACT;
            case STAR, STAR_ASSIGN -> Operator.MULTIPLY;
            case SLASH, SLASH_ASSIGN -> Operator.DIVIDE;
            case PERCENT, PERCENT_ASSIGN -> Operator.REMAINDER;
            case SHIFT_LEFT, SHIFT_LEFT_ASSIGN -> Operator.SHIFT_LEFT;
            case SHIFT_RIGHT, SHIFT_RIGHT_ASSIGN -> Operator.SHIFT_RIGHT;
            case AMPERSAND, AMPERSAND_ASSIGN -> Operator.BIT_AND;
            case BAR, BAR_ASSIGN -> Operator.BIT_OR;
            case CARET, CARET_ASSIGN -> Operator.BIT_XOR;
            case LESS -> Operator.LESS;
            case GREATER -> Operator.GREATER;
            case LESS_EQUAL -> Operator.LESS_EQUAL;
            case GREATER_EQUAL -> Operator.GREATER_EQUAL;
            case EQUAL -> Operator.EQUAL;
            case NOT_EQUAL -> Operator.NOT_EQUAL;
            case AND -> Operator.AND;
            case OR -> Operator.OR;
            default -> Operator.XOR;
        };
    }
}
