package dev.softgl.glsl.tree;

import dev.softgl.glsl.BaseType;
import dev.softgl.glsl.GlType;

/**
 * A basic type, a structure, an array of either, or void.
 *
 * @param length of the array; 0 if it is none, {@link #UNSIZED} until an initializer gives the length
 */
public record ShaderType(GlType basic, Struct struct, int length) {
    public static final int UNSIZED = -1;

    private static final ShaderType[] BASIC = new ShaderType[GlType.values().length];

    static {
        for (GlType type : GlType.values()) {
            BASIC[type.ordinal()] = new ShaderType(type, null, 0);
        }
    }

    public static final ShaderType VOID = new ShaderType(null, null, 0);
    public static final ShaderType FLOAT = of(GlType.FLOAT_SCALAR);
    public static final ShaderType INT = of(GlType.INT_SCALAR);
    public static final ShaderType UINT = of(GlType.UINT_SCALAR);
    public static final ShaderType BOOL = of(GlType.BOOL_SCALAR);

    public static ShaderType of(GlType basic) {
        return BASIC[basic.ordinal()];
    }

    public static ShaderType of(Struct struct) {
        return new ShaderType(null, struct, 0);
    }

    public static ShaderType vector(BaseType base, int size) {
        return of(GlType.vector(base, size));
    }

    public ShaderType arrayOf(int elements) {
        return new ShaderType(basic, struct, elements);
    }

    /** This type without its array length. */
    public ShaderType element() {
        return basic != null ? of(basic) : arrayOf(0);
    }

    /** What indexing gives: an array's element, a matrix's column or a vector's component. */
    public ShaderType indexed() {
        return isArray() ? element() : vector(basic.base(), basic.isMatrix() ? basic.rows() : 1);
    }

    /** How many values an index can take. */
    public int indexLimit() {
        return isArray() ? length : basic.isMatrix() ? basic.columns() : basic.rows();
    }

    /** Structures are the same only if they come from one declaration. */
    public boolean is(ShaderType other) {
        return basic == other.basic && struct == other.struct && length == other.length;
    }

    public boolean isVoid() {
        return basic == null && struct == null;
    }

    public boolean isArray() {
        return length != 0;
    }

    /** Whether it is a scalar, a vector or a matrix. */
    public boolean isPlain() {
        return basic != null && length == 0 && !basic.isSampler();
    }

    public boolean isScalar() {
        return isPlain() && basic.components() == 1;
    }

    public boolean isVector() {
        return isPlain() && !basic.isMatrix() && basic.rows() > 1;
    }

    public boolean isMatrix() {
        return isPlain() && basic.isMatrix();
    }

    public boolean isNumeric() {
        return isPlain() && basic.base() != BaseType.BOOL;
    }

    public boolean isIntegral() {
        return isNumeric() && basic.base() != BaseType.FLOAT;
    }

    public boolean containsArray() {
        return isArray() || struct != null && struct.containsArray();
    }

    public boolean containsSampler() {
        return struct != null ? struct.containsSampler() : basic != null && basic.isSampler();
    }

    /** Its scalars, with a sampler as one. */
    public int components() {
        return Math.max(length, 1) * (struct != null ? struct.components() : basic != null ? basic.components() : 0);
    }

    public String name() {
        String element = struct != null ? struct.name() : basic != null ? basic.keyword() : "void";
        return length == 0 ? element : element + "[" + (length > 0 ? Integer.toString(length) : "") + "]";
    }
}
