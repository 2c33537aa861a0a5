package dev.softgl.glsl;

import static dev.softgl.glsl.BaseType.*;

/** Every type of the language but void, structures and arrays. A vector is one column. */
public enum GlType {
    FLOAT_SCALAR("float", 0x1406, FLOAT, 1, 1),
    VEC2("vec2", 0x8B50, FLOAT, 1, 2),
    VEC3("vec3", 0x8B51, FLOAT, 1, 3),
    VEC4("vec4", 0x8B52, FLOAT, 1, 4),
    INT_SCALAR("int", 0x1404, INT, 1, 1),
    IVEC2("ivec2", 0x8B53, INT, 1, 2),
    IVEC3("ivec3", 0x8B54, INT, 1, 3),
    IVEC4("ivec4", 0x8B55, INT, 1, 4),
    UINT_SCALAR("uint", 0x1405, UINT, 1, 1),
    UVEC2("uvec2", 0x8DC6, UINT, 1, 2),
    UVEC3("uvec3", 0x8DC7, UINT, 1, 3),
    UVEC4("uvec4", 0x8DC8, UINT, 1, 4),
    BOOL_SCALAR("bool", 0x8B56, BOOL, 1, 1),
    BVEC2("bvec2", 0x8B57, BOOL, 1, 2),
    BVEC3("bvec3", 0x8B58, BOOL, 1, 3),
    BVEC4("bvec4", 0x8B59, BOOL, 1, 4),
    MAT2("mat2", 0x8B5A, FLOAT, 2, 2),
    MAT2X3("mat2x3", 0x8B65, FLOAT, 2, 3),
    MAT2X4("mat2x4", 0x8B66, FLOAT, 2, 4),
    MAT3X2("mat3x2", 0x8B67, FLOAT, 3, 2),
    MAT3("mat3", 0x8B5B, FLOAT, 3, 3),
    MAT3X4("mat3x4", 0x8B68, FLOAT, 3, 4),
    MAT4X2("mat4x2", 0x8B69, FLOAT, 4, 2),
    MAT4X3("mat4x3", 0x8B6A, FLOAT, 4, 3),
    MAT4("mat4", 0x8B5C, FLOAT, 4, 4),
    SAMPLER_2D("sampler2D", 0x8B5E, FLOAT, SamplerShape.TEXTURE_2D, false),
    SAMPLER_CUBE("samplerCube", 0x8B60, FLOAT, SamplerShape.CUBE, false),
    SAMPLER_3D("sampler3D", 0x8B5F, FLOAT, SamplerShape.TEXTURE_3D, false),
    SAMPLER_2D_ARRAY("sampler2DArray", 0x8DC1, FLOAT, SamplerShape.ARRAY_2D, false),
    SAMPLER_2D_SHADOW("sampler2DShadow", 0x8B62, FLOAT, SamplerShape.TEXTURE_2D, true),
    SAMPLER_CUBE_SHADOW("samplerCubeShadow", 0x8DC5, FLOAT, SamplerShape.CUBE, true),
    SAMPLER_2D_ARRAY_SHADOW("sampler2DArrayShadow", 0x8DC4, FLOAT, SamplerShape.ARRAY_2D, true),
    INT_SAMPLER_2D("isampler2D", 0x8DCA, INT, SamplerShape.TEXTURE_2D, false),
    INT_SAMPLER_CUBE("isamplerCube", 0x8DCC, INT, SamplerShape.CUBE, false),
    INT_SAMPLER_3D("isampler3D", 0x8DCB, INT, SamplerShape.TEXTURE_3D, false),
    INT_SAMPLER_2D_ARRAY("isampler2DArray", 0x8DCF, INT, SamplerShape.ARRAY_2D, false),
    UINT_SAMPLER_2D("usampler2D", 0x8DD2, UINT, SamplerShape.TEXTURE_2D, false),
    UINT_SAMPLER_CUBE("usamplerCube", 0x8DD4, UINT, SamplerShape.CUBE, false),
    UINT_SAMPLER_3D("usampler3D", 0x8DD3, UINT, SamplerShape.TEXTURE_3D, false),
    UINT_SAMPLER_2D_ARRAY("usampler2DArray", 0x8DD7, UINT, SamplerShape.ARRAY_2D, false);

    private static final GlType[] ALL = values();

    private final String keyword;
    private final int glEnum;
    private final BaseType base;
    private final int columns;
    private final int rows;
    private final SamplerShape shape;
    private final boolean shadow;

    GlType(String keyword, int glEnum, BaseType base, int columns, int rows) {
        this.keyword = keyword;
        this.glEnum = glEnum;
        this.base = base;
        this.columns = columns;
        this.rows = rows;
        this.shape = null;
        this.shadow = false;
    }

    GlType(String keyword, int glEnum, BaseType base, SamplerShape shape, boolean shadow) {
        this.keyword = keyword;
        this.glEnum = glEnum;
        this.base = base;
        this.columns = 1;
        this.rows = 1;
        this.shape = shape;
        this.shadow = shadow;
    }

    /** The scalar, for a size of 1, or the vector. */
    public static GlType vector(BaseType base, int size) {
        return ALL[base.ordinal() * 4 + size - 1];
    }

    public static GlType matrix(int columns, int rows) {
        return ALL[MAT2.ordinal() + (columns - 2) * 3 + rows - 2];
    }

    public String keyword() {
        return keyword;
    }

    /** What {@code getActiveUniform} reports. */
    public int glEnum() {
        return glEnum;
    }

    public BaseType base() {
        return base;
    }

    public int columns() {
        return columns;
    }

    public int rows() {
        return rows;
    }

    public int components() {
        return columns * rows;
    }

    public boolean isMatrix() {
        return columns > 1;
    }

    public boolean isSampler() {
        return shape != null;
    }

    /** Null unless this is a sampler. */
    public SamplerShape shape() {
        return shape;
    }

    public boolean isShadow() {
        return shadow;
    }
}
