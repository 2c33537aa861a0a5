package dev.softgl.glsl.parse;

import dev.softgl.glsl.check.CheckContext;
import dev.softgl.glsl.text.Kind;
import dev.softgl.glsl.text.Preprocessed;
import dev.softgl.glsl.tree.Statement;
import java.util.ArrayList;
import java.util.List;

/** Parses a shader by recursive descent. Its parts reach each other through it. */
public final class Parser {
    final CheckContext context;
    final Cursor cursor;
    final Recovery recovery;
    final ExpressionParser expressions;
    final TypeParser types;
    final DeclarationParser declarations;
    final StatementParser statements;

    private Parser(Preprocessed text, CheckContext context) {
        this.context = context;
        cursor = new Cursor(text);
        recovery = new Recovery(this);
        expressions = new ExpressionParser(this);
        types = new TypeParser(this);
        declarations = new DeclarationParser(this);
        statements = new StatementParser(this);
    }

    /** Fills in the context's translation unit. */
    public static void parse(Preprocessed text, CheckContext context) {
        Parser parser = new Parser(text, context);
        List<Statement> initializers = new ArrayList<>();
        while (!parser.cursor.at(Kind.END)) {
            initializers.add(parser.recovery.attempt(parser.declarations::declaration));
        }
        context.unit.prologue.body = new Statement.Block(initializers);
    }
}
