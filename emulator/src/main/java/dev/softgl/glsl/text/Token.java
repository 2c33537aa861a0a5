package dev.softgl.glsl.text;

/**
 * A preprocessing token.
 *
 * @param spaced whether white space or a comment comes before it
 * @param frozen whether it named a macro that was being expanded, and so may never be expanded itself
 */
public record Token(Kind kind, String text, int line, boolean spaced, boolean frozen) {
    static Token number(int value, int line) {
        return new Token(Kind.NUMBER, Integer.toString(value), line, true, false);
    }

    public boolean isWord(String word) {
        return kind == Kind.IDENTIFIER && text.equals(word);
    }

    boolean endsLine() {
        return kind == Kind.NEWLINE || kind == Kind.END;
    }

    Token at(int newLine) {
        return new Token(kind, text, newLine, spaced, frozen);
    }
}
