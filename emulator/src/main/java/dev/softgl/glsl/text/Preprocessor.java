package dev.softgl.glsl.text;

import dev.softgl.glsl.Environment;
import dev.softgl.glsl.Extension;
import dev.softgl.glsl.ShaderStage;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Carries out the directives (section 3.4) and expands macros. */
public final class Preprocessor {
    private final Lexer lexer;
    private final ShaderStage stage;
    private final Environment environment;
    private final Log log;
    private final Macros macros = new Macros();
    private final Conditionals conditionals = new Conditionals();
    /** Null unless {@code #line} is to be noted here instead of obeyed. */
    private Map<Integer, Integer> renumbered;

    private int version = 100;
    private int extensions;
    private boolean invariantAll;
    private boolean atLineStart = true;
    private boolean lineHasEnded;
    private boolean sawAnything;
    private boolean sawCode;

    private Preprocessor(String source, ShaderStage stage, Environment environment, Log log) {
        this.lexer = new Lexer(source);
        this.stage = stage;
        this.environment = environment;
        this.log = log;
    }

    public static Preprocessed run(String source, ShaderStage stage, Environment environment, Log log) {
        return new Preprocessor(source, stage, environment, log).run();
    }

    /** Gives tokens the lines of the text. For the line after each {@code #line}, the map gets the number asked for. */
    public static Preprocessed keepingLines(
            String source, ShaderStage stage, Environment environment, Map<Integer, Integer> renumbered) {
        Preprocessor preprocessor = new Preprocessor(source, stage, environment, new Log());
        preprocessor.renumbered = renumbered;
        return preprocessor.run();
    }

    private Preprocessed run() {
        macros.predefine("__LINE__", 0);
        macros.predefine("__FILE__", 0);
        macros.predefine("GL_ES", 1);
        macros.predefine("GL_FRAGMENT_PRECISION_HIGH", 1);
        setVersion(100);
        MacroExpander expander = new MacroExpander(this::nextOutsideDirectives, macros);
        List<Token> tokens = new ArrayList<>();
        Token token;
        do {
            token = expander.next();
            if (token.kind() == Kind.FOREIGN) {
                throw foreignCharacter(token);
            }
            tokens.add(token);
            Bound.TOKENS.check(tokens.size(), token.line(), token.text());
        } while (token.kind() != Kind.END);
        return new Preprocessed(tokens, version, extensions, invariantAll);
    }

    private static CompileError foreignCharacter(Token token) {
        char c = token.text().charAt(0);
        String hex = Integer.toHexString(0x10000 | c).substring(1);
        String reason =
                c == 0xFEFF ? "a byte-order mark is not allowed; save the file without it" : "invalid character";
        return new CompileError(token.line(), c > ' ' && c < 0x7F ? token.text() : "\\u" + hex, reason);
    }

    private void setVersion(int number) {
        version = number;
        macros.predefine("__VERSION__", number);
        for (Extension extension : Extension.values()) {
            if (supports(extension)) {
                macros.predefine(extension.glslName(), 1);
            } else {
                macros.remove(extension.glslName());
            }
        }
    }

    private boolean supports(Extension extension) {
        return environment.has(extension) && extension.existsIn(version);
    }

    /** The next token of a line that is neither a directive nor skipped. */
    private Token nextOutsideDirectives() {
        while (true) {
            if (conditionals.skipping()) {
                lexer.skipToDirective();
            }
            Token token = nextOnLine();
            if (token.kind() == Kind.END) {
                conditionals.checkAllEnded();
                return token;
            } else if (token.kind() == Kind.NEWLINE) {
                atLineStart = true;
            } else if (token.kind() == Kind.HASH && atLineStart) {
                directive(nextOnLine());
                sawAnything = true;
            } else {
                atLineStart = false;
                sawAnything = true;
                sawCode = true;
                return token;
            }
        }
    }

    private Token nextOnLine() {
        Token token = lexer.next();
        lineHasEnded = token.endsLine();
        int limit = environment.webglVersion() == 1 ? 256 : 1024;
        if (token.text().length() > limit) {
            throw new CompileError(token, "exceeds the limit of " + limit + " characters in a token");
        }
        return token;
    }

    /** Reads a directive up to and with the end of its line. */
    private void directive(Token name) {
        if (name.endsLine() || conditional(name)) {
            return;
        }
        if (conditionals.skipping()) {
            lexer.skipLine();
            return;
        }
        try {
            carryOut(name);
        } catch (CompileError error) {
            log.report(name.isWord("version") ? error.fatal() : error);
            if (!lineHasEnded) {
                lexer.skipLine();
            }
        }
    }

    private void carryOut(Token name) {
        switch (name.text()) {
            case "define" -> define(nextOnLine());
            case "undef" -> {
                macros.undefine(nextOnLine());
                expectEnd(nextOnLine());
            }
            case "error" -> throw new CompileError(name.line(), "#error", restOfLine(true));
            case "pragma" -> pragma(name);
            case "extension" -> extension(name);
            case "version" -> version(name);
            case "line" -> line();
            default -> throw new CompileError(name, "invalid directive name").fatal();
        }
    }

    private void define(Token name) {
        try {
            macros.define(name, this::nextOnLine);
        } catch (CompileError error) {
            // Without the macro, the code that uses it would be misread.
            throw macros.get(name.text()) == null ? error.fatal() : error;
        }
    }

    private boolean conditional(Token name) {
        switch (name.text()) {
            case "if", "ifdef", "ifndef" -> conditionals.begin(name, condition(name, !conditionals.skipping()));
            case "elif" -> conditionals.choose(condition(name, conditionals.alternative(name)));
            case "else" -> {
                conditionals.choose(conditionals.alternative(name));
                endBareDirective(name);
            }
            case "endif" -> {
                endBareDirective(name);
                conditionals.end();
            }
            default -> {
                return false;
            }
        }
        return true;
    }

    private void endBareDirective(Token name) {
        if (conditionals.isDead(name)) {
            lexer.skipLine();
        } else {
            expectEnd(nextOnLine());
        }
    }

    private boolean condition(Token directive, boolean matters) {
        if (!matters) {
            lexer.skipLine();
            return false;
        }
        if (directive.isWord("if") || directive.isWord("elif")) {
            DirectiveExpression expression = new DirectiveExpression(this::nextOnLine, macros);
            int value = expression.evaluate();
            expectEnd(expression.following());
            return value != 0;
        }
        Token name = expect(Kind.IDENTIFIER, "the name of a macro");
        expectEnd(nextOnLine());
        return macros.get(name.text()) != null == directive.isWord("ifdef");
    }

    private void version(Token directive) {
        if (sawAnything) {
            throw new CompileError(directive, "#version must come before anything but comments and white space");
        }
        String requested = restOfLine(true);
        if (requested.equals("300 es") && environment.webglVersion() >= 2) {
            if (directive.line() != 1) {
                throw new CompileError(directive, "#version 300 es must be on the first line of the shader");
            }
            setVersion(300);
        } else if (!requested.equals("100")) {
            throw new CompileError(directive.line(), requested, "unsupported shader version");
        }
    }

    private void extension(Token directive) {
        Token name = expect(Kind.IDENTIFIER, "the name of an extension");
        expect(Kind.COLON, "':'");
        Token behavior = nextOnLine();
        boolean demands = behavior.isWord("require") || behavior.isWord("enable");
        if (!demands && !behavior.isWord("warn") && !behavior.isWord("disable")) {
            throw new CompileError(behavior, "expected require, enable, warn or disable");
        }
        expectEnd(nextOnLine());
        if (sawCode && (version == 300 || behavior.isWord("disable"))) {
            throw new CompileError(directive, "the directive must come before any code");
        }
        int named = 0;
        for (Extension extension : Extension.values()) {
            if (supports(extension) && (name.isWord("all") || name.isWord(extension.glslName()))) {
                named |= extension.bit();
            }
        }
        if (name.isWord("all")) {
            if (demands) {
                throw new CompileError(behavior, "the behavior of 'all' must be warn or disable");
            }
        } else if (named == 0) {
            if (behavior.isWord("require")) {
                throw new CompileError(name, "extension is not supported");
            }
            log.warn(name.line(), name.text(), "extension is not supported");
        }
        extensions = behavior.isWord("disable") ? extensions & ~named : extensions | named;
    }

    private void pragma(Token directive) {
        String text = restOfLine(false);
        if (text.equals("STDGLinvariant(all)")) {
            if (version == 300 && stage == ShaderStage.FRAGMENT) {
                throw new CompileError(directive, "invariant(all) is not allowed in a fragment shader");
            }
            invariantAll = true;
        }
    }

    private void line() {
        DirectiveExpression expression = new DirectiveExpression(this::nextOnLine, macros);
        int line = expression.evaluate();
        if (!expression.following().endsLine()) {
            macros.predefine("__FILE__", expression.evaluate());
        }
        expectEnd(expression.following());
        if (renumbered == null) {
            lexer.setLine(line);
        } else {
            renumbered.put(lexer.line(), line);
        }
    }

    private String restOfLine(boolean keepSpaces) {
        StringBuilder text = new StringBuilder();
        for (Token token = nextOnLine(); !token.endsLine(); token = nextOnLine()) {
            text.append(keepSpaces && token.spaced() && text.length() > 0 ? " " : "")
                    .append(token.text());
        }
        return text.toString();
    }

    private Token expect(Kind kind, String what) {
        Token token = nextOnLine();
        if (token.kind() != kind) {
            throw new CompileError(token, "expected " + what);
        }
        return token;
    }

    private static void expectEnd(Token token) {
        if (!token.endsLine()) {
            throw new CompileError(token, "unexpected token at the end of a directive");
        }
    }
}
