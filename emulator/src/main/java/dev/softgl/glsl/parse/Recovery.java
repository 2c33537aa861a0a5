package dev.softgl.glsl.parse;

import dev.softgl.glsl.check.CheckContext;
import dev.softgl.glsl.text.CompileError;
import dev.softgl.glsl.text.Kind;
import dev.softgl.glsl.text.Token;
import dev.softgl.glsl.tree.Statement;
import java.util.function.Supplier;

/** Reports a statement or declaration that cannot be read, and goes on after it. */
final class Recovery {
    private final Cursor cursor;
    private final CheckContext context;
    private boolean bracesMatch;

    Recovery(Parser parser) {
        cursor = parser.cursor;
        context = parser.context;
    }

    Statement attempt(Supplier<Statement> parse) {
        boolean setsPrecision = cursor.at(Kind.PRECISION);
        int start = cursor.position();
        int nesting = cursor.nesting();
        int depth = context.scopes.depth();
        try {
            return parse.get();
        } catch (CompileError error) {
            int failure = cursor.position();
            boolean spoilsTheRest = cursor.at(Kind.END) || setsPrecision || !bracesMatch();
            context.log.report(spoilsTheRest ? error.fatal() : error);
            while (context.scopes.depth() > depth) {
                context.scopes.leave();
            }
            cursor.moveTo(start, nesting);
            do {
                skipStatement();
            } while (cursor.position() < failure && !cursor.at(Kind.RIGHT_BRACE) || cursor.accept(Kind.ELSE));
            return Statement.EMPTY;
        }
    }

    /** With a brace too many or too few, nothing after an error is in its right place. */
    private boolean bracesMatch() {
        if (!bracesMatch) {
            int open = 0;
            for (int ahead = -cursor.position(); open >= 0 && cursor.peek(ahead).kind() != Kind.END; ahead++) {
                Kind kind = cursor.peek(ahead).kind();
                open += kind == Kind.LEFT_BRACE ? 1 : kind == Kind.RIGHT_BRACE ? -1 : 0;
            }
            bracesMatch = open == 0;
        }
        return bracesMatch;
    }

    /** Passes the next semicolon or body that is not nested, but no brace that closes what is around. */
    private void skipStatement() {
        boolean endsWithBody = !cursor.at(Kind.DO);
        boolean inLoopHeader = false;
        int braces = 0;
        int parentheses = 0;
        Kind last = Kind.SEMICOLON;
        while (!cursor.at(Kind.END) && !(braces == 0 && cursor.at(Kind.RIGHT_BRACE))) {
            Token token = cursor.take();
            switch (token.kind()) {
                case FOR -> {
                    inLoopHeader = true;
                    parentheses = 0;
                }
                case LEFT_PAREN -> parentheses++;
                case RIGHT_PAREN -> inLoopHeader &= --parentheses > 0;
                case LEFT_BRACE -> {
                    // Any other brace starts a list of members or values, which goes on to a semicolon.
                    endsWithBody &= braces++ > 0 || last == Kind.RIGHT_PAREN || last == Kind.SEMICOLON;
                }
                case RIGHT_BRACE -> braces--;
                case RETURN -> context.function.returns++;
                case IDENTIFIER -> {
                    if (context.scopes.find(token.text()) == null) {
                        context.log.doubt(token.text());
                    }
                }
                default -> {}
            }
            last = token.kind();
            if (braces == 0 && (last == Kind.SEMICOLON && !inLoopHeader || last == Kind.RIGHT_BRACE && endsWithBody)) {
                return;
            }
        }
    }
}
