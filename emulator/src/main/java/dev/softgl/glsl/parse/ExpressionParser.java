package dev.softgl.glsl.parse;

import dev.softgl.glsl.check.Calls;
import dev.softgl.glsl.check.CheckContext;
import dev.softgl.glsl.check.Constructors;
import dev.softgl.glsl.check.Literals;
import dev.softgl.glsl.check.Operators;
import dev.softgl.glsl.check.Selections;
import dev.softgl.glsl.text.Bound;
import dev.softgl.glsl.text.CompileError;
import dev.softgl.glsl.text.Kind;
import dev.softgl.glsl.text.Token;
import dev.softgl.glsl.tree.Expression;
import dev.softgl.glsl.tree.ShaderType;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/**
 * Parses expressions, by precedence climbing. A method that is given its first operand takes no stack while that is
 * parsed, so a bracket costs three frames.
 */
final class ExpressionParser {
    private final Parser parser;
    private final Cursor cursor;
    private final CheckContext context;
    private final Operators operators;
    private final Selections selections;
    private final Calls calls;

    ExpressionParser(Parser parser) {
        this.parser = parser;
        cursor = parser.cursor;
        context = parser.context;
        operators = new Operators(context);
        selections = new Selections(context);
        calls = new Calls(context);
    }

    Expression expression() {
        Expression left = assignment();
        while (cursor.at(Kind.COMMA)) {
            left = join(operators::sequence, cursor.take(), left, assignment());
        }
        return left;
    }

    Expression assignment() {
        cursor.enter();
        Expression result = afterOperand(unary());
        cursor.leave();
        return result;
    }

    private Expression afterOperand(Expression first) {
        Expression result = conditional(first);
        Kind kind = cursor.peek().kind();
        if (kind == Kind.ASSIGN
                || kind.ordinal() >= Kind.PLUS_ASSIGN.ordinal() && kind.ordinal() <= Kind.CARET_ASSIGN.ordinal()) {
            return join(operators::assignment, cursor.take(), result, assignment());
        }
        return result;
    }

    Expression conditional() {
        return conditional(unary());
    }

    private Expression conditional(Expression first) {
        Expression condition = binary(first, 1);
        if (!cursor.at(Kind.QUESTION)) {
            return condition;
        }
        Token question = cursor.take();
        Expression whenTrue = expression();
        cursor.expect(Kind.COLON);
        Expression whenFalse = assignment();
        return checked(
                () -> operators.conditional(question, condition, whenTrue, whenFalse), condition, whenTrue, whenFalse);
    }

    private Expression binary(Expression first, int minimumPrecedence) {
        Expression left = first;
        while (cursor.peek().kind().precedence() >= minimumPrecedence) {
            Token operator = cursor.take();
            cursor.enter();
            left = join(
                    operators::binary,
                    operator,
                    left,
                    binary(unary(), operator.kind().precedence() + 1));
            cursor.leave();
        }
        return left;
    }

    private Expression unary() {
        return switch (cursor.peek().kind()) {
            case PLUS, MINUS, BANG, TILDE, INCREMENT, DECREMENT -> prefixed();
            case LEFT_PAREN -> {
                cursor.take();
                Expression inner = expression();
                cursor.expect(Kind.RIGHT_PAREN);
                yield postfix(inner);
            }
            default -> postfix(primary());
        };
    }

    private Expression prefixed() {
        Token operator = cursor.take();
        cursor.enter();
        Expression operand = unary();
        cursor.leave();
        boolean steps = operator.kind() == Kind.INCREMENT || operator.kind() == Kind.DECREMENT;
        return checked(
                () -> steps ? operators.step(operator, operand, false) : operators.unary(operator, operand), operand);
    }

    private Expression postfix(Expression primary) {
        Expression result = primary;
        while (true) {
            Expression whole = result;
            if (cursor.at(Kind.LEFT_BRACKET)) {
                result = join(selections::index, cursor.take(), whole, expression());
                cursor.expect(Kind.RIGHT_BRACKET);
            } else if (cursor.accept(Kind.DOT)) {
                Token name = cursor.expect(Kind.IDENTIFIER);
                Expression[] arguments = cursor.at(Kind.LEFT_PAREN) ? arguments() : null;
                result = checked(
                        () -> arguments == null
                                ? selections.field(name, whole)
                                : selections.method(name, whole, arguments),
                        whole);
            } else if (cursor.at(Kind.INCREMENT) || cursor.at(Kind.DECREMENT)) {
                Token operator = cursor.take();
                result = checked(() -> operators.step(operator, whole, true), whole);
            } else {
                selections.checkUsable(result);
                return result;
            }
        }
    }

    private Expression primary() {
        Token first = cursor.peek();
        if (parser.types.atTypeName()) {
            ShaderType type = parser.types.arraySuffix(parser.types.typeName());
            Expression[] arguments = arguments();
            return checked(() -> Constructors.construct(context, first, type, arguments), arguments);
        }
        return switch (first.kind()) {
            case NUMBER -> checked(() -> Literals.number(context, cursor.take()));
            case TRUE, FALSE ->
                Expression.literal(ShaderType.BOOL, cursor.take().kind() == Kind.TRUE ? 1 : 0, first.line());
            case IDENTIFIER -> {
                cursor.take();
                if (!cursor.at(Kind.LEFT_PAREN)) {
                    yield checked(() -> context.reference(first));
                }
                Expression[] arguments = arguments();
                yield checked(() -> calls.call(first, arguments), arguments);
            }
            default -> throw cursor.unexpected("an expression");
        };
    }

    private interface Joining {
        Expression apply(Token operator, Expression left, Expression right);
    }

    private Expression join(Joining joining, Token operator, Expression left, Expression right) {
        return checked(() -> joining.apply(operator, left, right), left, right);
    }

    /** An error is reported where it arises, and makes the expressions around it invalid without another word. */
    private Expression checked(Supplier<Expression> make, Expression... operands) {
        for (Expression operand : operands) {
            if (!operand.isValid()) {
                return operand;
            }
        }
        try {
            return make.get();
        } catch (CompileError error) {
            context.log.report(error);
            return Expression.INVALID;
        }
    }

    private Expression[] arguments() {
        cursor.expect(Kind.LEFT_PAREN);
        List<Expression> arguments = new ArrayList<>();
        if (!cursor.accept(Kind.VOID) && !cursor.at(Kind.RIGHT_PAREN)) {
            do {
                arguments.add(assignment());
            } while (cursor.accept(Kind.COMMA));
        }
        Bound.VARIABLE_SIZE.check(
                arguments.size(), cursor.expect(Kind.RIGHT_PAREN).line(), ")");
        return arguments.toArray(new Expression[0]);
    }
}
