package dev.softgl.glsl.parse;

import dev.softgl.glsl.BaseType;
import dev.softgl.glsl.GlType;
import dev.softgl.glsl.text.Kind;
import java.util.HashMap;
import java.util.Map;

/** The keywords and reserved words of both versions (section 3.7). */
final class Keywords {
    /** {@code type} is set for {@link Kind#TYPE}. */
    record Keyword(Kind in100, Kind in300, GlType type) {}

    private static final String RESERVED_IN_BOTH = "asm class union enum typedef template this goto inline noinline"
            + " volatile public static extern external interface long short double half fixed unsigned superp input"
            + " output hvec2 hvec3 hvec4 dvec2 dvec3 dvec4 fvec2 fvec3 fvec4 sampler1D sampler1DShadow sampler2DRect"
            + " sampler3DRect sampler2DRectShadow sizeof cast namespace using";
    private static final String RESERVED_IN_100 = "packed switch default flat sampler3D sampler2DShadow";
    private static final String RESERVED_IN_300 = "attribute varying coherent restrict readonly writeonly resource"
            + " atomic_uint noperspective patch sample subroutine common partition active filter image1D image2D"
            + " image3D imageCube iimage1D iimage2D iimage3D iimageCube uimage1D uimage2D uimage3D uimageCube"
            + " image1DArray image2DArray iimage1DArray iimage2DArray uimage1DArray uimage2DArray image1DShadow"
            + " image2DShadow image1DArrayShadow image2DArrayShadow imageBuffer iimageBuffer uimageBuffer"
            + " sampler1DArray sampler1DArrayShadow isampler1D isampler1DArray usampler1D usampler1DArray"
            + " isampler2DRect usampler2DRect samplerBuffer isamplerBuffer usamplerBuffer sampler2DMS isampler2DMS"
            + " usampler2DMS sampler2DMSArray isampler2DMSArray usampler2DMSArray";

    private static final Map<String, Keyword> TABLE = new HashMap<>();

    static {
        for (Kind kind : Kind.values()) {
            if (kind.ordinal() >= Kind.ATTRIBUTE.ordinal()) {
                boolean isNew = kind.ordinal() >= Kind.LAYOUT.ordinal() && kind.ordinal() <= Kind.DEFAULT.ordinal();
                TABLE.put(kind.spelling(), new Keyword(isNew ? Kind.IDENTIFIER : kind, kind, null));
            }
        }
        for (GlType type : GlType.values()) {
            TABLE.put(type.keyword(), new Keyword(existsIn100(type) ? Kind.TYPE : Kind.IDENTIFIER, Kind.TYPE, type));
        }
        for (int size = 2; size <= 4; size++) {
            TABLE.put("mat" + size + "x" + size, new Keyword(Kind.IDENTIFIER, Kind.TYPE, GlType.matrix(size, size)));
        }
        reserve(RESERVED_IN_BOTH, true, true);
        reserve(RESERVED_IN_100, true, false);
        reserve(RESERVED_IN_300, false, true);
    }

    private Keywords() {}

    /** Null for a word that is an identifier in both versions. */
    static Keyword find(String word) {
        return TABLE.get(word);
    }

    private static boolean existsIn100(GlType type) {
        if (type.isSampler()) {
            return type == GlType.SAMPLER_2D || type == GlType.SAMPLER_CUBE;
        }
        return type.isMatrix() ? type.columns() == type.rows() : type.base() != BaseType.UINT;
    }

    private static void reserve(String words, boolean in100, boolean in300) {
        for (int start = 0, end; start < words.length(); start = end + 1) {
            end = words.indexOf(' ', start);
            end = end < 0 ? words.length() : end;
            String word = words.substring(start, end);
            Keyword other = TABLE.getOrDefault(word, new Keyword(Kind.IDENTIFIER, Kind.IDENTIFIER, null));
            TABLE.put(
                    word,
                    new Keyword(in100 ? Kind.RESERVED : other.in100, in300 ? Kind.RESERVED : other.in300, other.type));
        }
    }
}
