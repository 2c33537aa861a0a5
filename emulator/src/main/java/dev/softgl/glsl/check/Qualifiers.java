package dev.softgl.glsl.check;

import dev.softgl.glsl.text.CompileError;
import dev.softgl.glsl.text.Kind;
import dev.softgl.glsl.text.Token;
import dev.softgl.glsl.tree.Precision;
import java.util.ArrayList;
import java.util.List;

/** The qualifiers before a type, which must come in the order of section 4.7. */
public final class Qualifiers {
    private final Token first;
    private final List<Token> tokens = new ArrayList<>();
    private int location = -1;
    private Token memoryLayout;
    private Token matrixLayout;
    /** The name of the one layout qualifier that an extension adds, and its value. */
    private Token extendedLayout;

    private int extendedValue;

    /** {@code first} is the start of the declaration, for errors. */
    public Qualifiers(Token first) {
        this.first = first;
    }

    public static boolean isQualifier(Kind kind) {
        return rank(kind) > 0;
    }

    public static Precision precisionOf(Kind kind) {
        return switch (kind) {
            case LOWP -> Precision.LOW;
            case MEDIUMP -> Precision.MEDIUM;
            case HIGHP -> Precision.HIGH;
            default -> Precision.NONE;
        };
    }

    private static int rank(Kind kind) {
        return switch (kind) {
            case INVARIANT -> 1;
            case FLAT, SMOOTH, NOPERSPECTIVE -> 2;
            case LAYOUT -> 3;
            case CENTROID, SAMPLE -> 4;
            case CONST -> 5;
            case ATTRIBUTE, VARYING, UNIFORM, IN, OUT, INOUT -> 6;
            case LOWP, MEDIUMP, HIGHP -> 7;
            default -> 0;
        };
    }

    public void add(Token token) {
        Kind last = tokens.isEmpty() ? Kind.END : tokens.get(tokens.size() - 1).kind();
        boolean layoutFirst = last == Kind.LAYOUT && tokens.size() == 1 && rank(token.kind()) < rank(last);
        if (rank(token.kind()) <= rank(last) && !layoutFirst || has(token.kind())) {
            throw new CompileError(token, "the qualifier is repeated or out of order");
        }
        tokens.add(token);
    }

    public void addLayout(Token name) {
        switch (name.text()) {
            case "std140" -> memoryLayout = name;
            case "row_major", "column_major" -> matrixLayout = name;
            case "depth_any", "depth_greater", "depth_less" -> extend(name, 0);
            case "shared", "packed" -> throw new CompileError(name, "WebGL supports only the std140 layout");
            default -> throw new CompileError(name, "invalid layout qualifier");
        }
    }

    public void addLayout(Token name, int value) {
        if (name.isWord("index") || name.isWord("num_views")) {
            extend(name, value);
        } else if (name.isWord("location") && value >= 0) {
            location = value;
        } else {
            throw new CompileError(name, "invalid layout qualifier");
        }
    }

    private void extend(Token name, int value) {
        if (extendedLayout != null && !extendedLayout.isWord(name.text())) {
            throw new CompileError(name, "the layout qualifiers cannot be used together");
        }
        extendedLayout = name;
        extendedValue = value;
    }

    public Token first() {
        return first;
    }

    /** The storage or parameter qualifier other than {@code const}, or null. */
    public Kind storage() {
        for (Token token : tokens) {
            if (rank(token.kind()) == rank(Kind.UNIFORM)) {
                return token.kind();
            }
        }
        return null;
    }

    /** -1 if none is given. */
    public int location() {
        return location;
    }

    public boolean hasLayout() {
        return has(Kind.LAYOUT);
    }

    public boolean isRowMajor(boolean otherwise) {
        return matrixLayout == null ? otherwise : matrixLayout.text().equals("row_major");
    }

    boolean has(Kind kind) {
        for (Token token : tokens) {
            if (token.kind() == kind) {
                return true;
            }
        }
        return false;
    }

    Precision precision() {
        return tokens.isEmpty()
                ? Precision.NONE
                : precisionOf(tokens.get(tokens.size() - 1).kind());
    }

    /** The value of the layout qualifier whose name starts so, or -1 if there is none. */
    int layoutValue(String prefix) {
        return hasExtendedLayout(prefix) ? extendedValue : -1;
    }

    boolean hasExtendedLayout(String prefix) {
        return extendedLayout != null && extendedLayout.text().startsWith(prefix);
    }

    /** Rejects every qualifier but a precision and those listed. */
    void allowOnly(String where, Kind... allowed) {
        for (Token token : tokens) {
            boolean found = precisionOf(token.kind()) != Precision.NONE;
            for (Kind kind : allowed) {
                found |= token.kind() == kind;
            }
            if (!found) {
                throw new CompileError(token, "the qualifier is not allowed on " + where);
            }
        }
    }

    void allowLayouts(boolean locations, boolean memory, boolean matrices) {
        allowLayouts(locations, memory, matrices, null);
    }

    /** {@code extended} is how the name of an extension's qualifier must start; null if none is allowed. */
    void allowLayouts(boolean locations, boolean memory, boolean matrices, String extended) {
        if (!locations && location >= 0) {
            throw new CompileError(first.line(), "location", "the layout qualifier is not allowed here");
        }
        Token wrong = !memory && memoryLayout != null ? memoryLayout : matrices ? null : matrixLayout;
        wrong = wrong != null || extended != null && hasExtendedLayout(extended) ? wrong : extendedLayout;
        if (wrong != null) {
            throw new CompileError(wrong, "the layout qualifier is not allowed here");
        }
    }
}
