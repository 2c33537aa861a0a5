package dev.softgl.glsl.text;

/** The kind of a token. The preprocessor sees keywords as identifiers; the parser tells them apart. */
public enum Kind {
    IDENTIFIER(null),
    NUMBER(null),
    /** A character outside the language's set. It is an error only if it survives preprocessing. */
    FOREIGN(null),
    NEWLINE("end of line"),
    END("end of file"),
    HASH("#"),
    LEFT_PAREN("("),
    RIGHT_PAREN(")"),
    LEFT_BRACKET("["),
    RIGHT_BRACKET("]"),
    LEFT_BRACE("{"),
    RIGHT_BRACE("}"),
    DOT("."),
    COMMA(","),
    COLON(":"),
    SEMICOLON(";"),
    QUESTION("?"),
    TILDE("~"),
    BANG("!"),
    ASSIGN("="),
    PLUS("+"),
    MINUS("-"),
    STAR("*"),
    SLASH("/"),
    PERCENT("%"),
    SHIFT_LEFT("<<"),
    SHIFT_RIGHT(">>"),
    AMPERSAND("&"),
    BAR("|"),
    CARET("^"),
    PLUS_ASSIGN("+="),
    MINUS_ASSIGN("-="),
    STAR_ASSIGN("*="),
    SLASH_ASSIGN("/="),
    PERCENT_ASSIGN("%="),
    SHIFT_LEFT_ASSIGN("<<="),
    SHIFT_RIGHT_ASSIGN(">>="),
    AMPERSAND_ASSIGN("&="),
    BAR_ASSIGN("|="),
    CARET_ASSIGN("^="),
    INCREMENT("++"),
    DECREMENT("--"),
    LESS("<"),
    GREATER(">"),
    LESS_EQUAL("<="),
    GREATER_EQUAL(">="),
    EQUAL("=="),
    NOT_EQUAL("!="),
    AND("&&"),
    OR("||"),
    XOR("^^"),
    /** The keyword of a basic type. */
    TYPE(null),
    RESERVED(null),
    /** With the next, a reserved word unless its extension is enabled. */
    NOPERSPECTIVE("noperspective"),
    SAMPLE("sample"),
    ATTRIBUTE("attribute"),
    VARYING("varying"),
    LAYOUT("layout"),
    CENTROID("centroid"),
    FLAT("flat"),
    SMOOTH("smooth"),
    SWITCH("switch"),
    CASE("case"),
    DEFAULT("default"),
    CONST("const"),
    UNIFORM("uniform"),
    IN("in"),
    OUT("out"),
    INOUT("inout"),
    INVARIANT("invariant"),
    LOWP("lowp"),
    MEDIUMP("mediump"),
    HIGHP("highp"),
    PRECISION("precision"),
    STRUCT("struct"),
    VOID("void"),
    TRUE("true"),
    FALSE("false"),
    IF("if"),
    ELSE("else"),
    FOR("for"),
    WHILE("while"),
    DO("do"),
    BREAK("break"),
    CONTINUE("continue"),
    RETURN("return"),
    DISCARD("discard");

    private final String spelling;

    Kind(String spelling) {
        this.spelling = spelling;
    }

    /** Null if tokens of this kind differ in their text. */
    public String spelling() {
        return spelling;
    }

    /** How tightly a binary operator binds (section 5.1); 0 for any other token. */
    public int precedence() {
        return switch (this) {
            case OR -> 1;
            case XOR -> 2;
            case AND -> 3;
            case BAR -> 4;
            case CARET -> 5;
            case AMPERSAND -> 6;
            case EQUAL, NOT_EQUAL -> 7;
            case LESS, GREATER, LESS_EQUAL, GREATER_EQUAL -> 8;
            case SHIFT_LEFT, SHIFT_RIGHT -> 9;
            case PLUS, MINUS -> 10;
            case STAR, SLASH, PERCENT -> 11;
            default -> 0;
        };
    }
}
