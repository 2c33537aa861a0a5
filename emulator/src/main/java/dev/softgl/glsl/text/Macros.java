package dev.softgl.glsl.text;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The macros of a shader, with {@code #define} and {@code #undef}. */
final class Macros {
    private final Map<String, Macro> table = new HashMap<>();
    private int producedTokens;

    Macro get(String name) {
        return table.get(name);
    }

    void predefine(String name, int value) {
        table.put(name, new Macro(null, List.of(Token.number(value, 0)), true));
    }

    void remove(String name) {
        table.remove(name);
    }

    /** Counts against the one budget of all expansions. */
    void countTokens(int count, Token invocation) {
        producedTokens += count;
        Bound.MACRO_TOKENS.check(producedTokens, invocation.line(), invocation.text());
    }

    /** Reads a {@code #define} line from after the name. */
    void define(Token name, TokenSource line) {
        checkName(name);
        if (name.text().startsWith("GL_") || name.text().equals("defined")) {
            throw new CompileError(name, "macro name is reserved");
        }
        Token token = line.next();
        Map<String, Integer> parameters = null;
        if (token.kind() == Kind.LEFT_PAREN && !token.spaced()) {
            parameters = parameters(line);
            token = line.next();
        }
        List<Token> body = new ArrayList<>();
        for (; !token.endsLine(); token = line.next()) {
            body.add(token);
        }
        countTokens(body.size(), name);
        Macro macro = new Macro(parameters, body, false);
        Macro earlier = table.get(name.text());
        if (earlier == null) {
            table.put(name.text(), macro);
        } else if (!earlier.sameAs(macro)) {
            throw new CompileError(name, "macro redefined");
        }
    }

    void undefine(Token name) {
        checkName(name);
        Macro macro = table.remove(name.text());
        if (macro != null && (macro.expanding || macro.invocations > 0)) {
            throw new CompileError(name, "macro undefined while being invoked");
        }
    }

    private void checkName(Token name) {
        if (name.kind() != Kind.IDENTIFIER) {
            throw new CompileError(name, "expected the name of a macro");
        }
        Macro macro = table.get(name.text());
        if (macro != null && macro.predefined) {
            throw new CompileError(name, "a predefined macro cannot be changed");
        }
    }

    private static Map<String, Integer> parameters(TokenSource line) {
        Map<String, Integer> names = new HashMap<>();
        Token token = line.next();
        while (token.kind() != Kind.RIGHT_PAREN) {
            if (!names.isEmpty()) {
                if (token.kind() != Kind.COMMA) {
                    throw new CompileError(token, "expected ',' or ')' after a macro parameter");
                }
                token = line.next();
                if (token.kind() == Kind.RIGHT_PAREN) {
                    // Chromium allows a comma after the last one.
                    break;
                }
            }
            if (token.kind() != Kind.IDENTIFIER) {
                throw new CompileError(token, "expected the name of a macro parameter");
            }
            if (names.put(token.text(), names.size()) != null) {
                throw new CompileError(token, "duplicate macro parameter name");
            }
            Bound.PARAMETERS.check(names.size(), token.line(), token.text());
            token = line.next();
        }
        return names;
    }
}
