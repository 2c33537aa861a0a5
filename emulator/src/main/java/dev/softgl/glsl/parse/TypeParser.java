package dev.softgl.glsl.parse;

import dev.softgl.glsl.check.CheckContext;
import dev.softgl.glsl.check.Literals;
import dev.softgl.glsl.check.Members;
import dev.softgl.glsl.check.Qualifiers;
import dev.softgl.glsl.check.Types;
import dev.softgl.glsl.text.CompileError;
import dev.softgl.glsl.text.Kind;
import dev.softgl.glsl.text.Token;
import dev.softgl.glsl.tree.ShaderType;
import dev.softgl.glsl.tree.Struct;

/** Parses qualifiers, types and the members of structures and blocks. */
final class TypeParser {
    private final Parser parser;
    private final Cursor cursor;
    private final CheckContext context;

    TypeParser(Parser parser) {
        this.parser = parser;
        cursor = parser.cursor;
        context = parser.context;
    }

    Qualifiers qualifiers() {
        Qualifiers qualifiers = new Qualifiers(cursor.peek());
        while (Qualifiers.isQualifier(cursor.peek().kind())) {
            Token token = cursor.take();
            qualifiers.add(token);
            if (token.kind() == Kind.LAYOUT) {
                layout(qualifiers);
            }
        }
        return qualifiers;
    }

    private void layout(Qualifiers qualifiers) {
        cursor.expect(Kind.LEFT_PAREN);
        do {
            Token name = cursor.expect(Kind.IDENTIFIER);
            if (cursor.accept(Kind.ASSIGN)) {
                if (!cursor.at(Kind.NUMBER)) {
                    throw cursor.unexpected("an integer literal");
                }
                qualifiers.addLayout(name, context.integerConstant(Literals.number(context, cursor.take()), name));
            } else {
                qualifiers.addLayout(name);
            }
        } while (cursor.accept(Kind.COMMA));
        cursor.expect(Kind.RIGHT_PAREN);
    }

    boolean atTypeName() {
        return cursor.at(Kind.TYPE)
                || cursor.at(Kind.IDENTIFIER)
                        && context.scopes.find(cursor.peek().text()) instanceof Struct;
    }

    ShaderType typeName() {
        if (!atTypeName()) {
            throw cursor.unexpected("a type");
        }
        Token name = cursor.take();
        return name.kind() == Kind.TYPE
                ? ShaderType.of(Keywords.find(name.text()).type())
                : ShaderType.of((Struct) context.scopes.find(name.text()));
    }

    /** Any type, which may define a structure. */
    ShaderType type() {
        return arraySuffix(cursor.accept(Kind.VOID) ? ShaderType.VOID : cursor.at(Kind.STRUCT) ? struct() : typeName());
    }

    /** A type in a place where no structure may be defined. */
    ShaderType declaredType() {
        if (cursor.at(Kind.STRUCT)) {
            throw new CompileError(cursor.peek(), "a structure cannot be defined here");
        }
        return type();
    }

    /** The array of the type if brackets follow, and otherwise the type itself. */
    ShaderType arraySuffix(ShaderType element) {
        ShaderType type = element;
        while (cursor.at(Kind.LEFT_BRACKET)) {
            Token bracket = cursor.take();
            cursor.enter();
            type = Types.array(
                    context, bracket, type, cursor.at(Kind.RIGHT_BRACKET) ? null : parser.expressions.conditional());
            cursor.leave();
            cursor.expect(Kind.RIGHT_BRACKET);
        }
        return type;
    }

    private ShaderType struct() {
        Token keyword = cursor.take();
        Token name = cursor.at(Kind.IDENTIFIER) ? cursor.take() : null;
        Members members = Members.ofStruct(context);
        members(members);
        return ShaderType.of(members.declareStruct(keyword, name));
    }

    void members(Members members) {
        cursor.expect(Kind.LEFT_BRACE);
        do {
            Qualifiers qualifiers = qualifiers();
            ShaderType type = declaredType();
            do {
                members.add(cursor.expect(Kind.IDENTIFIER), qualifiers, arraySuffix(type));
            } while (cursor.accept(Kind.COMMA));
            cursor.expect(Kind.SEMICOLON);
        } while (!cursor.accept(Kind.RIGHT_BRACE));
    }
}
