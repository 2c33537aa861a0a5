package dev.softgl.glsl.text;

/** Evaluates the integer expressions on the rest of an {@code #if}, {@code #elif} or {@code #line} line. */
final class DirectiveExpression {
    private final TokenSource line;
    private final Macros macros;
    private final MacroExpander expander;
    private Token token;
    private int nesting;
    /** Above zero in the operand that {@code &&} or {@code ||} skips, where only syntax can be wrong. */
    private int skipped;

    DirectiveExpression(TokenSource line, Macros macros) {
        this.line = line;
        this.macros = macros;
        expander = new MacroExpander(this::nextResolvingDefined, macros);
        token = expander.next();
    }

    /** The first token after the expressions read so far. */
    Token following() {
        return token;
    }

    int evaluate() {
        return binary(1);
    }

    /** It runs below the expander, so a {@code defined} that a macro produces stays a word, which WebGL rejects. */
    private Token nextResolvingDefined() {
        Token next = line.next();
        if (!next.isWord("defined")) {
            return next;
        }
        Token name = line.next();
        boolean parenthesised = name.kind() == Kind.LEFT_PAREN;
        if (parenthesised) {
            name = line.next();
        }
        if (name.kind() != Kind.IDENTIFIER || parenthesised && line.next().kind() != Kind.RIGHT_PAREN) {
            throw new CompileError(name, "'defined' takes the name of a macro");
        }
        return Token.number(macros.get(name.text()) != null ? 1 : 0, name.line());
    }

    private Token advance() {
        Token current = token;
        if (current.endsLine()) {
            throw new CompileError(current, "the expression is incomplete");
        }
        token = expander.next();
        return current;
    }

    private int binary(int minimumPrecedence) {
        int left = unary();
        while (token.kind().precedence() >= minimumPrecedence && token.kind() != Kind.XOR) {
            Token operator = advance();
            int skips = operator.kind() == Kind.AND && left == 0 || operator.kind() == Kind.OR && left != 0 ? 1 : 0;
            skipped += skips;
            int right = binary(operator.kind().precedence() + 1);
            skipped -= skips;
            left = apply(operator, left, right);
        }
        return left;
    }

    private int apply(Token operator, int left, int right) {
        return switch (operator.kind()) {
            case OR -> truth(left != 0 || right != 0);
            case AND -> truth(left != 0 && right != 0);
            case BAR -> left | right;
            case CARET -> left ^ right;
            case AMPERSAND -> left & right;
            case EQUAL -> truth(left == right);
            case NOT_EQUAL -> truth(left != right);
            case LESS -> truth(left < right);
            case GREATER -> truth(left > right);
            case LESS_EQUAL -> truth(left <= right);
            case GREATER_EQUAL -> truth(left >= right);
            case SHIFT_LEFT -> right >>> 5 == 0 ? left << right : undefined(operator, "shift out of range");
            case SHIFT_RIGHT -> right >>> 5 == 0 ? left >> right : undefined(operator, "shift out of range");
            case PLUS -> left + right;
            case MINUS -> left - right;
            case STAR -> left * right;
            // In 64 bits, because the lowest int divided by -1 traps in WebAssembly.
            case SLASH -> right != 0 ? (int) ((long) left / right) : undefined(operator, "division by zero");
            default -> right != 0 ? (int) ((long) left % right) : undefined(operator, "division by zero");
        };
    }

    private int unary() {
        Token first = advance();
        Bound.NESTING.check(++nesting, first.line(), first.text());
        int value =
                switch (first.kind()) {
                    case PLUS -> unary();
                    case MINUS -> -unary();
                    case TILDE -> ~unary();
                    case BANG -> truth(unary() == 0);
                    case NUMBER -> integer(first);
                    case IDENTIFIER -> undefined(first, "undefined identifier in a preprocessor expression");
                    case LEFT_PAREN -> parenthesised();
                    default -> throw new CompileError(first, "syntax error in a preprocessor expression");
                };
        nesting--;
        return value;
    }

    private int parenthesised() {
        int value = binary(1);
        if (token.kind() != Kind.RIGHT_PAREN) {
            throw new CompileError(token, "expected ')'");
        }
        advance();
        return value;
    }

    private static int integer(Token number) {
        long value = IntegerLiteral.parse(number.text());
        if (value < 0 || value == IntegerLiteral.OVERFLOW) {
            throw new CompileError(number, "expected a 32-bit integer");
        }
        return (int) value;
    }

    private int undefined(Token at, String reason) {
        if (skipped == 0) {
            throw new CompileError(at, reason);
        }
        return 0;
    }

    private static int truth(boolean value) {
        return value ? 1 : 0;
    }
}
