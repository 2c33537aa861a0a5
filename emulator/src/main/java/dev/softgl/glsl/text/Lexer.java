package dev.softgl.glsl.text;

import static dev.softgl.glsl.text.Kind.*;

import java.util.Arrays;

/** Splits text into preprocessing tokens, and drops comments. */
final class Lexer implements TokenSource {
    /** Ends in two zeros, so that looking ahead needs no test. */
    private final char[] text;

    private int length;
    private int position;
    private int line = 1;
    /** Where a backslash joined two lines, in ascending order. Lines still count there. */
    private int[] splices = new int[4];

    private int spliceCount;
    private int splicesPassed;

    Lexer(String source) {
        Bound.SOURCE_LENGTH.check(source.length(), 1, "");
        text = new char[source.length() + 2];
        source.getChars(0, source.length(), text, 0);
        joinLines();
    }

    /** Turns CR and CRLF into LF, and removes each backslash that ends a line together with that end. */
    private void joinLines() {
        int out = 0;
        // Chromium hands the source on as a C string, which ends at its first NUL.
        for (int in = 0; text[in] != 0; in++) {
            char c = text[in];
            if (c == '\r') {
                in += text[in + 1] == '\n' ? 1 : 0;
                text[out++] = '\n';
            } else if (c == '\\' && (text[in + 1] == '\n' || text[in + 1] == '\r')) {
                in += text[in + 1] == '\r' && text[in + 2] == '\n' ? 2 : 1;
                if (spliceCount == splices.length) {
                    splices = Arrays.copyOf(splices, spliceCount * 2);
                }
                splices[spliceCount++] = out;
            } else {
                text[out++] = c;
            }
        }
        length = out;
        text[out] = 0;
        text[out + 1] = 0;
    }

    int line() {
        return line;
    }

    void setLine(int next) {
        line = next;
    }

    @Override
    public Token next() {
        boolean spaced = skipBlanks();
        while (splicesPassed < spliceCount && splices[splicesPassed] <= position) {
            splicesPassed++;
            line++;
        }
        if (position >= length) {
            return new Token(END, END.spelling(), line, spaced, false);
        }
        int start = position;
        char c = text[position++];
        if (c == '\n') {
            return new Token(NEWLINE, NEWLINE.spelling(), line++, spaced, false);
        }
        Kind kind;
        if (isLetter(c)) {
            while (isLetter(text[position]) || isDigit(text[position])) {
                position++;
            }
            kind = IDENTIFIER;
        } else if (isDigit(c) || c == '.' && isDigit(text[position])) {
            skipNumber(c == '0' && (text[position] | 32) == 'x');
            kind = NUMBER;
        } else {
            kind = punctuator(c);
        }
        String spelling = kind.spelling();
        return new Token(
                kind, spelling != null ? spelling : new String(text, start, position - start), line, spaced, false);
    }

    /** From the start of a line, passes all lines up to the next directive without making tokens. */
    void skipToDirective() {
        while (true) {
            skipBlanks();
            if (position >= length || text[position] == '#') {
                return;
            }
            skipLine();
        }
    }

    /** Passes the rest of the line and its end. */
    void skipLine() {
        while (position < length && text[position] != '\n') {
            if (text[position] != '/' || !skipBlanks()) {
                position++;
            }
        }
        if (position < length) {
            position++;
            line++;
        }
    }

    private boolean skipBlanks() {
        int start = position;
        while (true) {
            char c = text[position];
            if (c == ' ' || c == '\t' || c == '\f' || c == 0x0B) {
                position++;
            } else if (c == '/' && text[position + 1] == '/') {
                while (position < length && text[position] != '\n') {
                    position++;
                }
            } else if (c == '/' && text[position + 1] == '*') {
                skipBlockComment();
            } else {
                return position > start;
            }
        }
    }

    private void skipBlockComment() {
        int firstLine = line;
        for (position += 2; position < length; position++) {
            if (text[position] == '\n') {
                line++;
            } else if (text[position] == '*' && text[position + 1] == '/') {
                position += 2;
                return;
            }
        }
        throw new CompileError(firstLine, "/*", "the comment does not end");
    }

    private void skipNumber(boolean hexadecimal) {
        while (true) {
            char c = text[position];
            boolean exponentSign = (c == '+' || c == '-') && (text[position - 1] | 32) == 'e' && !hexadecimal;
            if (!isLetter(c) && !isDigit(c) && c != '.' && !exponentSign) {
                return;
            }
            position++;
        }
    }

    private Kind punctuator(char c) {
        return switch (c) {
            case '#' -> HASH;
            case '(' -> LEFT_PAREN;
            case ')' -> RIGHT_PAREN;
            case '[' -> LEFT_BRACKET;
            case ']' -> RIGHT_BRACKET;
            case '{' -> LEFT_BRACE;
            case '}' -> RIGHT_BRACE;
            case '.' -> DOT;
            case ',' -> COMMA;
            case ':' -> COLON;
            case ';' -> SEMICOLON;
            case '?' -> QUESTION;
            case '~' -> TILDE;
            case '!' -> take('=') ? NOT_EQUAL : BANG;
            case '=' -> take('=') ? EQUAL : ASSIGN;
            case '+' -> take('+') ? INCREMENT : take('=') ? PLUS_ASSIGN : PLUS;
            case '-' -> take('-') ? DECREMENT : take('=') ? MINUS_ASSIGN : MINUS;
            case '*' -> take('=') ? STAR_ASSIGN : STAR;
            case '/' -> take('=') ? SLASH_ASSIGN : SLASH;
            case '%' -> take('=') ? PERCENT_ASSIGN : PERCENT;
            case '&' -> take('&') ? AND : take('=') ? AMPERSAND_ASSIGN : AMPERSAND;
            case '|' -> take('|') ? OR : take('=') ? BAR_ASSIGN : BAR;
            case '^' -> take('^') ? XOR : take('=') ? CARET_ASSIGN : CARET;
            case '<' -> take('<') ? (take('=') ? SHIFT_LEFT_ASSIGN : SHIFT_LEFT) : take('=') ? LESS_EQUAL : LESS;
            case '>' ->
                take('>') ? (take('=') ? SHIFT_RIGHT_ASSIGN : SHIFT_RIGHT) : take('=') ? GREATER_EQUAL : GREATER;
            default -> FOREIGN;
        };
    }

    private boolean take(char c) {
        if (text[position] != c) {
            return false;
        }
        position++;
        return true;
    }

    private static boolean isLetter(char c) {
        return c >= 'a' && c <= 'z' || c >= 'A' && c <= 'Z' || c == '_';
    }

    static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }
}
