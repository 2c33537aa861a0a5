package dev.softgl.glsl.parse;

import dev.softgl.glsl.ShaderStage;
import dev.softgl.glsl.check.AppendixA;
import dev.softgl.glsl.check.CheckContext;
import dev.softgl.glsl.text.CompileError;
import dev.softgl.glsl.text.Kind;
import dev.softgl.glsl.text.Token;
import dev.softgl.glsl.tree.Expression;
import dev.softgl.glsl.tree.Form;
import dev.softgl.glsl.tree.ShaderType;
import dev.softgl.glsl.tree.ShaderVariable;
import dev.softgl.glsl.tree.Statement;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Parses and checks statements (section 6). */
final class StatementParser {
    private final Parser parser;
    private final Cursor cursor;
    private final CheckContext context;
    private final ExpressionParser expressions;
    private int loops;
    private int switches;

    StatementParser(Parser parser) {
        this.parser = parser;
        cursor = parser.cursor;
        context = parser.context;
        expressions = parser.expressions;
    }

    /** Braces that share the scope of a function's parameters or of a loop's header. */
    Statement.Block blockInThisScope() {
        cursor.expect(Kind.LEFT_BRACE);
        List<Statement> statements = new ArrayList<>();
        while (!cursor.accept(Kind.RIGHT_BRACE)) {
            statements.add(statement());
        }
        return new Statement.Block(statements);
    }

    private Statement statement() {
        return parser.recovery.attempt(this::wholeStatement);
    }

    private Statement wholeStatement() {
        cursor.enter();
        Statement statement =
                switch (cursor.peek().kind()) {
                    case LEFT_BRACE -> inNewScope();
                    case IF -> ifStatement();
                    case FOR, WHILE -> loop();
                    case DO -> doLoop();
                    case SWITCH -> switchStatement();
                    case CASE, DEFAULT ->
                        throw new CompileError(cursor.peek(), "a label must stand directly in a switch");
                    case BREAK, CONTINUE, DISCARD, RETURN -> jump();
                    default -> simple();
                };
        cursor.leave();
        return statement;
    }

    private Statement inThisScope() {
        return cursor.at(Kind.LEFT_BRACE) ? blockInThisScope() : statement();
    }

    private Statement inNewScope() {
        context.scopes.enter();
        Statement statement = inThisScope();
        context.scopes.leave();
        return statement;
    }

    private Statement simple() {
        if (cursor.accept(Kind.SEMICOLON)) {
            return Statement.EMPTY;
        }
        if (parser.declarations.atDeclaration()) {
            return parser.declarations.declaration();
        }
        Expression expression = expressions.expression();
        if (!expression.isValid() && cursor.at(Kind.IDENTIFIER)) {
            // It is a declaration with an unknown type.
            throw CompileError.repetition();
        }
        cursor.expect(Kind.SEMICOLON);
        return new Statement.Evaluation(expression);
    }

    private Expression parenthesised() {
        cursor.expect(Kind.LEFT_PAREN);
        Expression expression = expressions.expression();
        cursor.expect(Kind.RIGHT_PAREN);
        return expression;
    }

    private Expression condition(Token keyword, Expression expression) {
        if (expression.isValid() && !expression.type().is(ShaderType.BOOL)) {
            context.log.report(new CompileError(expression.line(), keyword.text(), "boolean expression expected"));
        }
        return expression;
    }

    private Statement ifStatement() {
        Expression condition = condition(cursor.take(), parenthesised());
        Statement then = inNewScope();
        return new Statement.If(condition, then, cursor.accept(Kind.ELSE) ? inNewScope() : Statement.EMPTY);
    }

    private Statement loop() {
        Token keyword = cursor.take();
        boolean isFor = keyword.kind() == Kind.FOR;
        int earlierErrors = context.log.errors();
        if (!isFor) {
            context.passes(() -> context.require300(keyword, "this kind of loop"));
        }
        context.scopes.enter();
        cursor.expect(Kind.LEFT_PAREN);
        Statement start = isFor ? simple() : Statement.EMPTY;
        Expression condition = null;
        if (parser.declarations.atDeclaration()) {
            // "while (bool b = x)" is "bool b; while (b = x)".
            Statement.Declaration declared = parser.declarations.conditionVariable();
            ShaderVariable variable = declared.variable();
            variable.writes++;
            Expression name = Expression.of(new Form.Reference(variable), variable.type, variable.line);
            condition = variable.value != null
                    ? name
                    : Expression.of(
                            new Form.Assignment(null), variable.type, variable.line, name, declared.initializer());
            start = new Statement.Block(List.of(start, new Statement.Declaration(variable, null)));
        } else if (!isFor || !cursor.at(Kind.SEMICOLON)) {
            condition = expressions.expression();
        }
        if (condition != null) {
            condition(keyword, condition);
        }
        Expression step = null;
        if (isFor) {
            cursor.expect(Kind.SEMICOLON);
            step = cursor.at(Kind.RIGHT_PAREN) ? null : expressions.expression();
        }
        cursor.expect(Kind.RIGHT_PAREN);
        if (!context.is300() && context.log.errors() == earlierErrors) {
            checkHeader(keyword, start, condition, step);
        }
        // An index stays one though its header is wrong, so that its uses are not blamed too.
        if (!context.is300() && start instanceof Statement.Declaration index) {
            index.variable().loopIndex = true;
        }
        loops++;
        Statement body = inThisScope();
        loops--;
        context.scopes.leave();
        return new Statement.Loop(start, condition, step, body, true);
    }

    private void checkHeader(Token keyword, Statement start, Expression condition, Expression step) {
        context.passes(() -> AppendixA.checkLoop(keyword, start, condition, step));
    }

    private Statement doLoop() {
        Token keyword = cursor.take();
        context.passes(() -> context.require300(keyword, "this kind of loop"));
        loops++;
        Statement body = inNewScope();
        loops--;
        Expression condition = condition(cursor.expect(Kind.WHILE), parenthesised());
        cursor.expect(Kind.SEMICOLON);
        return new Statement.Loop(Statement.EMPTY, condition, null, body, false);
    }

    private Statement switchStatement() {
        Token keyword = cursor.take();
        Expression selector = parenthesised();
        if (selector.isValid()
                && (!selector.type().isScalar() || !selector.type().isIntegral())) {
            context.log.report(new CompileError(keyword, "the selector must be a scalar integer"));
            selector = Expression.INVALID;
        }
        cursor.expect(Kind.LEFT_BRACE);
        context.scopes.enter();
        switches++;
        List<Statement.Case> cases = new ArrayList<>();
        Set<Integer> seen = new HashSet<>();
        try {
            while (!cursor.accept(Kind.RIGHT_BRACE)) {
                cases.add(switchCase(selector, seen));
            }
        } finally {
            switches--;
        }
        context.scopes.leave();
        return new Statement.Switch(selector, cases);
    }

    /** In {@code seen}, null stands for {@code default}. */
    private Statement.Case switchCase(Expression selector, Set<Integer> seen) {
        if (!atLabel()) {
            throw new CompileError(cursor.peek(), "statement before the first label");
        }
        List<Integer> labels = new ArrayList<>();
        boolean isDefault = false;
        while (atLabel()) {
            Token keyword = cursor.take();
            Expression value = keyword.kind() == Kind.CASE ? expressions.expression() : null;
            isDefault |= value == null;
            context.passes(() -> addLabel(keyword, value, selector.type(), labels, seen), selector, value);
            cursor.expect(Kind.COLON);
        }
        List<Statement> body = new ArrayList<>();
        while (!atLabel() && !cursor.at(Kind.RIGHT_BRACE)) {
            body.add(statement());
        }
        if (body.isEmpty()) {
            throw new CompileError(cursor.peek(), "no statement after the last label");
        }
        return new Statement.Case(labels, isDefault, new Statement.Block(body));
    }

    private void addLabel(Token keyword, Expression value, ShaderType type, List<Integer> labels, Set<Integer> seen) {
        Integer label = null;
        if (value != null) {
            if (!value.type().is(type)) {
                throw new CompileError(keyword, "the label's type is not the selector's");
            }
            label = context.integerConstant(value, keyword);
            labels.add(label);
        }
        if (!seen.add(label)) {
            throw new CompileError(keyword, "duplicate label");
        }
    }

    private boolean atLabel() {
        return cursor.at(Kind.CASE) || cursor.at(Kind.DEFAULT);
    }

    private Statement jump() {
        Token keyword = cursor.take();
        Statement jump =
                switch (keyword.kind()) {
                    case BREAK -> allowed(Statement.Jump.BREAK, keyword, loops + switches > 0, "loops and switches");
                    case CONTINUE -> allowed(Statement.Jump.CONTINUE, keyword, loops > 0, "loops");
                    case DISCARD -> {
                        context.unit.discards = true;
                        yield allowed(
                                Statement.Jump.DISCARD,
                                keyword,
                                context.unit.stage == ShaderStage.FRAGMENT,
                                "fragment shaders");
                    }
                    default -> returnStatement(keyword);
                };
        cursor.expect(Kind.SEMICOLON);
        return jump;
    }

    private static Statement allowed(Statement jump, Token keyword, boolean allowed, String where) {
        if (!allowed) {
            throw new CompileError(keyword, "allowed only in " + where);
        }
        return jump;
    }

    private Statement returnStatement(Token keyword) {
        Expression value = cursor.at(Kind.SEMICOLON) ? null : expressions.expression();
        ShaderType expected = context.function.returnType;
        if (value == null
                ? !expected.isVoid()
                : value.isValid() && (expected.isVoid() || !value.type().is(expected))) {
            throw new CompileError(keyword, "the function's return type is " + expected.name());
        }
        context.function.returns++;
        return new Statement.Return(value);
    }
}
