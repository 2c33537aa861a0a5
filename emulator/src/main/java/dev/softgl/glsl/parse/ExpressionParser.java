package dev.softgl.glsl.parse;

import dev.softgl.glsl.check.Calls;
import dev.softgl.glsl.check.CheckContext;
import dev.softgl.glsl.check.Constructors;
import dev.softgl.glsl.check.Literals;
import dev.softgl.glsl.check.Operators;
import dev.softgl.glsl.check.Selections;
import dev.softgl.glsl.text.Bound;
import dev.softgl.glsl.text.Kind;
import dev.softgl.glsl.text.Token;
import dev.softgl.glsl.tree.Expression;
import dev.softgl.glsl.tree.ShaderType;
import java.util.ArrayList;
import java.util.List;

/** Parses expressions, by precedence climbing. */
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
            left = operators.sequence(cursor.take(), left, assignment());
        }
        return left;
    }

    Expression assignment() {
        cursor.enter();
        Expression result = conditional();
        Kind kind = cursor.peek().kind();
        if (kind == Kind.ASSIGN
                || kind.ordinal() >= Kind.PLUS_ASSIGN.ordinal() && kind.ordinal() <= Kind.CARET_ASSIGN.ordinal()) {
            result = operators.assignment(cursor.take(), result, assignment());
        }
        cursor.leave();
        return result;
    }

    Expression conditional() {
        Expression condition = binary(1);
        if (!cursor.at(Kind.QUESTION)) {
            return condition;
        }
        Token question = cursor.take();
        Expression whenTrue = expression();
        cursor.expect(Kind.COLON);
        return operators.conditional(question, condition, whenTrue, assignment());
    }

    private Expression binary(int minimumPrecedence) {
        Expression left = unary();
        while (cursor.peek().kind().precedence() >= minimumPrecedence) {
            Token operator = cursor.take();
            cursor.enter();
            left = operators.binary(operator, left, binary(operator.kind().precedence() + 1));
            cursor.leave();
        }
        return left;
    }

    private Expression unary() {
        return switch (cursor.peek().kind()) {
            case PLUS, MINUS, BANG, TILDE -> operators.unary(cursor.take(), operand());
            case INCREMENT, DECREMENT -> operators.step(cursor.take(), operand(), false);
            default -> postfix(primary());
        };
    }

    private Expression operand() {
        cursor.enter();
        Expression operand = unary();
        cursor.leave();
        return operand;
    }

    private Expression postfix(Expression primary) {
        Expression result = primary;
        while (true) {
            if (cursor.at(Kind.LEFT_BRACKET)) {
                result = selections.index(cursor.take(), result, expression());
                cursor.expect(Kind.RIGHT_BRACKET);
            } else if (cursor.accept(Kind.DOT)) {
                Token name = cursor.expect(Kind.IDENTIFIER);
                result = cursor.at(Kind.LEFT_PAREN)
                        ? selections.method(name, result, arguments())
                        : selections.field(name, result);
            } else if (cursor.at(Kind.INCREMENT) || cursor.at(Kind.DECREMENT)) {
                result = operators.step(cursor.take(), result, true);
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
            return Constructors.construct(context, first, type, arguments());
        }
        return switch (first.kind()) {
            case NUMBER -> Literals.number(context, cursor.take());
            case TRUE, FALSE ->
                Expression.literal(ShaderType.BOOL, cursor.take().kind() == Kind.TRUE ? 1 : 0, first.line());
            case IDENTIFIER -> {
                cursor.take();
                yield cursor.at(Kind.LEFT_PAREN) ? calls.call(first, arguments()) : context.reference(first);
            }
            case LEFT_PAREN -> {
                cursor.take();
                Expression inner = expression();
                cursor.expect(Kind.RIGHT_PAREN);
                yield inner;
            }
            default -> throw cursor.unexpected("an expression");
        };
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
