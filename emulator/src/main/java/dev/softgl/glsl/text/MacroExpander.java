package dev.softgl.glsl.text;

import java.util.ArrayList;
import java.util.List;

/** Replaces macros in a stream of tokens, by the rules of C++. */
final class MacroExpander implements TokenSource {
    /** A list of tokens being read: a macro's replacement, or an argument. */
    private static final class Reader implements TokenSource {
        private final Macro macro;
        private final List<Token> tokens;
        private final Token end;
        private int next;

        Reader(Macro macro, List<Token> tokens, Token end) {
            this.macro = macro;
            this.tokens = tokens;
            this.end = end;
        }

        @Override
        public Token next() {
            return next < tokens.size() ? tokens.get(next++) : end;
        }
    }

    private static final Token END = new Token(Kind.END, Kind.END.spelling(), 0, false, false);

    private final TokenSource source;
    private final Macros macros;
    private final int depth;
    private final List<Reader> replacements = new ArrayList<>();
    /** Macros whose replacement ran out inside an argument list. They stay off until that list is expanded. */
    private List<Macro> deferred;

    private Token pushedBack;

    MacroExpander(TokenSource source, Macros macros) {
        this(source, macros, 0);
    }

    private MacroExpander(TokenSource source, Macros macros, int depth) {
        this.source = source;
        this.macros = macros;
        this.depth = depth;
    }

    @Override
    public Token next() {
        while (true) {
            Token token = nextUnexpanded();
            Macro macro = token.kind() == Kind.IDENTIFIER && !token.frozen() ? macros.get(token.text()) : null;
            if (macro == null) {
                return token;
            }
            if (macro.expanding) {
                return new Token(token.kind(), token.text(), token.line(), token.spaced(), true);
            }
            if (macro.predefined && token.text().equals("__LINE__")) {
                return Token.number(token.line(), token.line());
            }
            if (!expand(macro, token)) {
                return token;
            }
        }
    }

    private Token nextUnexpanded() {
        if (pushedBack != null) {
            Token token = pushedBack;
            pushedBack = null;
            return token;
        }
        while (!replacements.isEmpty()) {
            Reader top = replacements.get(replacements.size() - 1);
            Token token = top.next();
            if (token != null) {
                return token;
            }
            replacements.remove(replacements.size() - 1);
            if (deferred != null) {
                deferred.add(top.macro);
            } else {
                top.macro.expanding = false;
            }
        }
        return source.next();
    }

    /** False if the macro takes arguments and none follow. */
    private boolean expand(Macro macro, Token name) {
        Bound.MACRO_NESTING.check(depth + replacements.size() + 1, name.line(), name.text());
        List<List<Token>> arguments = new ArrayList<>();
        int line = name.line();
        if (macro.parameters != null) {
            macro.invocations++;
            Token following = nextUnexpanded();
            if (following.kind() != Kind.LEFT_PAREN) {
                macro.invocations--;
                pushedBack = following;
                return false;
            }
            deferred = new ArrayList<>();
            line = collectArguments(macro, name, arguments);
            for (int i = 0; i < arguments.size(); i++) {
                arguments.set(i, expandArgument(arguments.get(i)));
            }
            for (Macro finished : deferred) {
                finished.expanding = false;
            }
            deferred = null;
            macro.invocations--;
        }
        List<Token> replacement = new ArrayList<>();
        for (Token token : macro.body) {
            boolean mayBeParameter = macro.parameters != null && token.kind() == Kind.IDENTIFIER;
            int parameter = mayBeParameter ? macro.parameters.getOrDefault(token.text(), -1) : -1;
            List<Token> tokens = parameter < 0 ? List.of(token) : arguments.get(parameter);
            macros.countTokens(tokens.size() + 1, name);
            for (int i = 0; i < tokens.size(); i++) {
                replacement.add(tokens.get(i).at(line));
            }
        }
        macro.expanding = true;
        replacements.add(new Reader(macro, replacement, null));
        return true;
    }

    /** Returns the line of the closing parenthesis. */
    private int collectArguments(Macro macro, Token name, List<List<Token>> arguments) {
        List<Token> argument = new ArrayList<>();
        arguments.add(argument);
        int open = 1;
        while (true) {
            Token token = nextUnexpanded();
            macros.countTokens(1, name);
            if (token.endsLine()) {
                throw new CompileError(name, "the macro's arguments do not end");
            }
            open += token.kind() == Kind.LEFT_PAREN ? 1 : token.kind() == Kind.RIGHT_PAREN ? -1 : 0;
            if (open == 0) {
                if (macro.parameters.isEmpty() && arguments.size() == 1 && argument.isEmpty()) {
                    arguments.clear();
                }
                if (arguments.size() != macro.parameters.size()) {
                    throw new CompileError(name, "the macro takes " + macro.parameters.size() + " arguments");
                }
                return token.line();
            }
            if (open == 1 && token.kind() == Kind.COMMA) {
                argument = new ArrayList<>();
                arguments.add(argument);
            } else {
                argument.add(token);
            }
        }
    }

    private List<Token> expandArgument(List<Token> argument) {
        MacroExpander inner =
                new MacroExpander(new Reader(null, argument, END), macros, depth + replacements.size() + 1);
        List<Token> expanded = new ArrayList<>();
        for (Token token = inner.next(); token.kind() != Kind.END; token = inner.next()) {
            expanded.add(token);
        }
        return expanded;
    }
}
