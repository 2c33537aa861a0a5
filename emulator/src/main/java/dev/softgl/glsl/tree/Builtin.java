package dev.softgl.glsl.tree;

/**
 * The built-in functions, but for those on textures (section 8).
 *
 * <p>A signature is the result, a colon and the parameters. {@code F I U B} are float, int, uint and bool scalars or
 * vectors, all of one size; {@code f i u b} are scalars; {@code 2 3} are float vectors. A leading {@code v} demands
 * vectors, and a leading {@code +} GLSL ES 3.00. The matrix functions have no signature: their types follow rules.
 */
public enum Builtin {
    RADIANS("radians", "F:F"),
    DEGREES("degrees", "F:F"),
    SIN("sin", "F:F"),
    COS("cos", "F:F"),
    TAN("tan", "F:F"),
    ASIN("asin", "F:F"),
    ACOS("acos", "F:F"),
    ATAN("atan", "F:F", "F:FF"),
    SINH("sinh", "+F:F"),
    COSH("cosh", "+F:F"),
    TANH("tanh", "+F:F"),
    ASINH("asinh", "+F:F"),
    ACOSH("acosh", "+F:F"),
    ATANH("atanh", "+F:F"),
    POW("pow", "F:FF"),
    EXP("exp", "F:F"),
    LOG("log", "F:F"),
    EXP2("exp2", "F:F"),
    LOG2("log2", "F:F"),
    SQRT("sqrt", "F:F"),
    INVERSE_SQRT("inversesqrt", "F:F"),
    ABS("abs", "F:F", "+I:I"),
    SIGN("sign", "F:F", "+I:I"),
    FLOOR("floor", "F:F"),
    TRUNC("trunc", "+F:F"),
    ROUND("round", "+F:F"),
    ROUND_EVEN("roundEven", "+F:F"),
    CEIL("ceil", "F:F"),
    FRACT("fract", "F:F"),
    MOD("mod", "F:FF", "F:Ff"),
    MODF("modf", "+F:FF"),
    MIN("min", "F:FF", "F:Ff", "+I:II", "+I:Ii", "+U:UU", "+U:Uu"),
    MAX("max", "F:FF", "F:Ff", "+I:II", "+I:Ii", "+U:UU", "+U:Uu"),
    CLAMP("clamp", "F:FFF", "F:Fff", "+I:III", "+I:Iii", "+U:UUU", "+U:Uuu"),
    MIX("mix", "F:FFF", "F:FFf", "+F:FFB"),
    STEP("step", "F:FF", "F:fF"),
    SMOOTHSTEP("smoothstep", "F:FFF", "F:ffF"),
    IS_NAN("isnan", "+B:F"),
    IS_INFINITE("isinf", "+B:F"),
    FLOAT_BITS_TO_INT("floatBitsToInt", "+I:F"),
    FLOAT_BITS_TO_UINT("floatBitsToUint", "+U:F"),
    INT_BITS_TO_FLOAT("intBitsToFloat", "+F:I"),
    UINT_BITS_TO_FLOAT("uintBitsToFloat", "+F:U"),
    PACK_SNORM("packSnorm2x16", "+u:2"),
    UNPACK_SNORM("unpackSnorm2x16", "+2:u"),
    PACK_UNORM("packUnorm2x16", "+u:2"),
    UNPACK_UNORM("unpackUnorm2x16", "+2:u"),
    PACK_HALF("packHalf2x16", "+u:2"),
    UNPACK_HALF("unpackHalf2x16", "+2:u"),
    LENGTH("length", "f:F"),
    DISTANCE("distance", "f:FF"),
    DOT("dot", "f:FF"),
    CROSS("cross", "3:33"),
    NORMALIZE("normalize", "F:F"),
    FACE_FORWARD("faceforward", "F:FFF"),
    REFLECT("reflect", "F:FF"),
    REFRACT("refract", "F:FFf"),
    MATRIX_COMP_MULT("matrixCompMult"),
    OUTER_PRODUCT("outerProduct"),
    TRANSPOSE("transpose"),
    DETERMINANT("determinant"),
    INVERSE("inverse"),
    LESS_THAN("lessThan", "vB:FF", "vB:II", "vB:UU"),
    LESS_THAN_EQUAL("lessThanEqual", "vB:FF", "vB:II", "vB:UU"),
    GREATER_THAN("greaterThan", "vB:FF", "vB:II", "vB:UU"),
    GREATER_THAN_EQUAL("greaterThanEqual", "vB:FF", "vB:II", "vB:UU"),
    EQUAL("equal", "vB:FF", "vB:II", "vB:UU", "vB:BB"),
    NOT_EQUAL("notEqual", "vB:FF", "vB:II", "vB:UU", "vB:BB"),
    ANY("any", "vb:B"),
    ALL("all", "vb:B"),
    NOT("not", "vB:B"),
    DFDX("dFdx", "F:F"),
    DFDY("dFdy", "F:F"),
    FWIDTH("fwidth", "F:F"),
    AT_CENTROID("interpolateAtCentroid", "+F:F"),
    AT_SAMPLE("interpolateAtSample", "+F:Fi"),
    AT_OFFSET("interpolateAtOffset", "+F:F2");

    private final String glslName;
    private final String[] signatures;

    Builtin(String glslName, String... signatures) {
        this.glslName = glslName;
        this.signatures = signatures;
    }

    public String glslName() {
        return glslName;
    }

    public String[] signatures() {
        return signatures;
    }

    public boolean isDerivative() {
        return this == DFDX || this == DFDY || this == FWIDTH;
    }

    public boolean interpolates() {
        return this == AT_CENTROID || this == AT_SAMPLE || this == AT_OFFSET;
    }

    /** Whether GLSL ES 1.00 has no function of this name. */
    public boolean isNewIn300() {
        return signatures.length == 0 ? this != MATRIX_COMP_MULT : signatures[0].charAt(0) == '+';
    }
}
