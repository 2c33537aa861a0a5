package dev.softgl.glsl.parse;

import dev.softgl.glsl.Extension;
import dev.softgl.glsl.text.Bound;
import dev.softgl.glsl.text.CompileError;
import dev.softgl.glsl.text.Kind;
import dev.softgl.glsl.text.Preprocessed;
import dev.softgl.glsl.text.Token;

/** The parser's place in the tokens, with keywords told from identifiers. */
final class Cursor {
    private final Token[] tokens;
    private int position;
    private int nesting;

    Cursor(Preprocessed text) {
        tokens = new Token[text.tokens().size()];
        for (int i = 0; i < tokens.length; i++) {
            Token token = text.tokens().get(i);
            Keywords.Keyword keyword = token.kind() == Kind.IDENTIFIER ? Keywords.find(token.text()) : null;
            if (keyword != null) {
                Kind kind = text.version() == 100 ? keyword.in100() : keyword.in300();
                if (token.isWord("noperspective") && text.enables(Extension.NOPERSPECTIVE)) {
                    kind = Kind.NOPERSPECTIVE;
                } else if (token.isWord("sample") && text.enables(Extension.MULTISAMPLE_INTERPOLATION)) {
                    kind = Kind.SAMPLE;
                }
                token = new Token(kind, token.text(), token.line(), false, false);
            }
            tokens[i] = token;
        }
    }

    int position() {
        return position;
    }

    int nesting() {
        return nesting;
    }

    void moveTo(int newPosition, int newNesting) {
        position = newPosition;
        nesting = newNesting;
    }

    Token peek() {
        return tokens[position];
    }

    Token peek(int ahead) {
        return tokens[Math.min(position + ahead, tokens.length - 1)];
    }

    boolean at(Kind kind) {
        return tokens[position].kind() == kind;
    }

    Token take() {
        if (at(Kind.END)) {
            throw unexpected("more code");
        }
        return tokens[position++];
    }

    boolean accept(Kind kind) {
        boolean found = at(kind);
        position += found ? 1 : 0;
        return found;
    }

    Token expect(Kind kind) {
        if (!at(kind)) {
            throw unexpected(kind == Kind.IDENTIFIER ? "a name" : "'" + kind.spelling() + "'");
        }
        return take();
    }

    CompileError unexpected(String expected) {
        return new CompileError(
                peek(), at(Kind.RESERVED) ? "illegal use of a reserved word" : "syntax error: expected " + expected);
    }

    /** Brackets each recursion of the parser, with {@link #leave}. */
    void enter() {
        Bound.NESTING.check(++nesting, peek().line(), peek().text());
    }

    void leave() {
        nesting--;
    }
}
