package dev.softgl.glsl.parse;

import dev.softgl.glsl.check.CheckContext;
import dev.softgl.glsl.check.Functions;
import dev.softgl.glsl.check.Members;
import dev.softgl.glsl.check.Qualifiers;
import dev.softgl.glsl.check.Redeclarations;
import dev.softgl.glsl.check.Variables;
import dev.softgl.glsl.text.CompileError;
import dev.softgl.glsl.text.Kind;
import dev.softgl.glsl.text.Token;
import dev.softgl.glsl.tree.Expression;
import dev.softgl.glsl.tree.Function;
import dev.softgl.glsl.tree.Precision;
import dev.softgl.glsl.tree.ShaderType;
import dev.softgl.glsl.tree.ShaderVariable;
import dev.softgl.glsl.tree.Statement;
import java.util.ArrayList;
import java.util.List;

/** Parses declarations of variables, functions, blocks, precision and invariance. */
final class DeclarationParser {
    private final Parser parser;
    private final Cursor cursor;
    private final CheckContext context;
    private final TypeParser types;
    private final Variables variables;
    private final Functions functions;
    private boolean blocksAreRowMajor;

    DeclarationParser(Parser parser) {
        this.parser = parser;
        cursor = parser.cursor;
        context = parser.context;
        types = parser.types;
        variables = new Variables(context);
        functions = new Functions(context);
    }

    /** Tells a declaration from an expression, which may start with a type too. */
    boolean atDeclaration() {
        Kind kind = cursor.peek().kind();
        if (!types.atTypeName()) {
            return Qualifiers.isQualifier(kind) || kind == Kind.STRUCT || kind == Kind.VOID || kind == Kind.PRECISION;
        }
        int ahead = 1;
        for (int open = 0; open > 0 || cursor.peek(ahead).kind() == Kind.LEFT_BRACKET; ahead++) {
            Kind next = cursor.peek(ahead).kind();
            if (next == Kind.END) {
                return true;
            }
            open += next == Kind.LEFT_BRACKET ? 1 : next == Kind.RIGHT_BRACKET ? -1 : 0;
        }
        return cursor.peek(ahead).kind() != Kind.LEFT_PAREN;
    }

    /** Returns what the declaration does when it is reached. */
    Statement declaration() {
        if (cursor.accept(Kind.PRECISION)) {
            defaultPrecision();
            return Statement.EMPTY;
        }
        if (cursor.at(Kind.INVARIANT) && cursor.peek(1).kind() == Kind.IDENTIFIER && isListEnd(cursor.peek(2))) {
            cursor.take();
            do {
                variables.makeInvariant(cursor.expect(Kind.IDENTIFIER));
            } while (cursor.accept(Kind.COMMA));
            cursor.expect(Kind.SEMICOLON);
            return Statement.EMPTY;
        }
        Qualifiers qualifiers = types.qualifiers();
        if (context.is300() && qualifiers.storage() == Kind.UNIFORM && uniformBlock(qualifiers)) {
            return Statement.EMPTY;
        }
        if (qualifiers.storage() == Kind.IN && qualifiers.hasLayout() && cursor.at(Kind.SEMICOLON)) {
            Redeclarations.views(context, qualifiers);
            cursor.take();
            return Statement.EMPTY;
        }
        ShaderType type = types.type();
        if (type.isArray()) {
            context.require300(qualifiers.first(), "an array size after the type");
        }
        if (cursor.at(Kind.IDENTIFIER) && cursor.peek(1).kind() == Kind.LEFT_PAREN) {
            function(qualifiers, type);
            return Statement.EMPTY;
        }
        if (Redeclarations.concerns(context, cursor.peek())) {
            Redeclarations.variable(context, cursor.take(), qualifiers, types.arraySuffix(type));
            cursor.expect(Kind.SEMICOLON);
            return Statement.EMPTY;
        }
        return declarators(qualifiers, type);
    }

    /** The condition of a loop that declares a variable. */
    Statement.Declaration conditionVariable() {
        Qualifiers qualifiers = types.qualifiers();
        ShaderType type = types.declaredType();
        Token name = cursor.expect(Kind.IDENTIFIER);
        cursor.expect(Kind.ASSIGN);
        return variables.declare(name, qualifiers, type, parser.expressions.assignment());
    }

    private static boolean isListEnd(Token token) {
        return token.kind() == Kind.SEMICOLON || token.kind() == Kind.COMMA;
    }

    private void defaultPrecision() {
        Precision precision = Qualifiers.precisionOf(cursor.peek().kind());
        if (precision == Precision.NONE) {
            throw cursor.unexpected("lowp, mediump or highp");
        }
        cursor.take();
        context.scopes.setDefaultPrecision(cursor.peek(), types.declaredType(), precision);
        cursor.expect(Kind.SEMICOLON);
    }

    private Statement declarators(Qualifiers qualifiers, ShaderType type) {
        List<Statement> declared = new ArrayList<>();
        if (isListEnd(cursor.peek())) {
            variables.checkEmptyDeclaration(qualifiers, type);
        } else {
            declared.add(declarator(qualifiers, type));
        }
        while (cursor.accept(Kind.COMMA)) {
            if (qualifiers.location() >= 0) {
                throw new CompileError(cursor.peek(), "a location belongs to a single variable");
            }
            declared.add(declarator(qualifiers, type));
        }
        cursor.expect(Kind.SEMICOLON);
        return declared.size() == 1 ? declared.get(0) : new Statement.Block(declared);
    }

    private Statement declarator(Qualifiers qualifiers, ShaderType element) {
        Token name = cursor.expect(Kind.IDENTIFIER);
        ShaderType type = types.arraySuffix(element);
        Expression initializer = cursor.accept(Kind.ASSIGN) ? parser.expressions.assignment() : null;
        return variables.declare(name, qualifiers, type, initializer);
    }

    /** Reads a block or the default layout of blocks, if one comes next. */
    private boolean uniformBlock(Qualifiers qualifiers) {
        boolean setsDefault = cursor.at(Kind.SEMICOLON) && qualifiers.hasLayout();
        if (!setsDefault && !(cursor.at(Kind.IDENTIFIER) && cursor.peek(1).kind() == Kind.LEFT_BRACE)) {
            return false;
        }
        Members members = Members.ofBlock(context, qualifiers, blocksAreRowMajor);
        if (setsDefault) {
            blocksAreRowMajor = qualifiers.isRowMajor(blocksAreRowMajor);
        } else {
            Token name = cursor.take();
            types.members(members);
            Token instance = cursor.at(Kind.IDENTIFIER) ? cursor.take() : null;
            members.declareBlock(
                    name,
                    instance,
                    instance == null ? 0 : types.arraySuffix(ShaderType.INT).length());
        }
        cursor.expect(Kind.SEMICOLON);
        return true;
    }

    private void function(Qualifiers qualifiers, ShaderType returnType) {
        Token name = cursor.take();
        List<ShaderVariable> parameters = parameters();
        boolean defines = cursor.at(Kind.LEFT_BRACE);
        Function function = functions.declare(name, qualifiers, returnType, parameters, defines);
        if (defines) {
            functions.enter(function);
            functions.leave(function, parser.statements.blockInThisScope());
        } else {
            cursor.expect(Kind.SEMICOLON);
        }
    }

    private List<ShaderVariable> parameters() {
        cursor.expect(Kind.LEFT_PAREN);
        List<ShaderVariable> parameters = new ArrayList<>();
        if (cursor.at(Kind.VOID) && cursor.peek(1).kind() == Kind.RIGHT_PAREN) {
            cursor.take();
        } else if (!cursor.at(Kind.RIGHT_PAREN)) {
            do {
                Qualifiers qualifiers = types.qualifiers();
                ShaderType type = types.declaredType();
                Token name = cursor.at(Kind.IDENTIFIER) ? cursor.take() : null;
                parameters.add(functions.parameter(name, qualifiers, types.arraySuffix(type)));
            } while (cursor.accept(Kind.COMMA));
        }
        cursor.expect(Kind.RIGHT_PAREN);
        return parameters;
    }
}
