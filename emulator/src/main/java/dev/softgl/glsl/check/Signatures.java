package dev.softgl.glsl.check;

import dev.softgl.glsl.BaseType;
import dev.softgl.glsl.GlType;
import dev.softgl.glsl.tree.Builtin;
import dev.softgl.glsl.tree.ShaderType;

/** Matches arguments against the signatures of a {@link Builtin}. */
final class Signatures {
    private Signatures() {}

    /** The type of the result, or null if no overload takes these arguments. */
    static ShaderType result(Builtin builtin, ShaderType[] arguments, boolean is300) {
        if (builtin.signatures().length == 0) {
            return arguments.length == 0 ? null : ofMatrixFunction(builtin, arguments);
        }
        for (String signature : builtin.signatures()) {
            ShaderType result = is300 || signature.charAt(0) != '+' ? match(signature, arguments) : null;
            if (result != null) {
                return result;
            }
        }
        return null;
    }

    private static ShaderType match(String signature, ShaderType[] arguments) {
        int colon = signature.indexOf(':');
        if (signature.length() - colon - 1 != arguments.length) {
            return null;
        }
        int size = 0;
        for (int i = 0; i < arguments.length; i++) {
            char code = signature.charAt(colon + 1 + i);
            if (!arguments[i].isPlain()) {
                return null;
            }
            if (size == 0 && code >= 'A' && code <= 'Z') {
                size = arguments[i].basic().rows();
            }
            if (!type(code, size).is(arguments[i])) {
                return null;
            }
        }
        return size == 1 && signature.charAt(0) == 'v' ? null : type(signature.charAt(colon - 1), size);
    }

    private static ShaderType type(char code, int size) {
        BaseType base =
                switch (code | 32) {
                    case 'i' -> BaseType.INT;
                    case 'u' -> BaseType.UINT;
                    case 'b' -> BaseType.BOOL;
                    default -> BaseType.FLOAT;
                };
        return ShaderType.vector(base, code >= 'a' ? 1 : code >= 'A' ? size : code - '0');
    }

    private static ShaderType ofMatrixFunction(Builtin builtin, ShaderType[] arguments) {
        ShaderType first = arguments[0];
        ShaderType last = arguments[arguments.length - 1];
        if (builtin == Builtin.OUTER_PRODUCT) {
            return arguments.length == 2 && isFloatVector(first) && isFloatVector(last)
                    ? ShaderType.of(GlType.matrix(last.components(), first.components()))
                    : null;
        }
        if (!first.isMatrix() || !first.is(last) || arguments.length != (builtin == Builtin.MATRIX_COMP_MULT ? 2 : 1)) {
            return null;
        }
        GlType matrix = first.basic();
        return switch (builtin) {
            case TRANSPOSE -> ShaderType.of(GlType.matrix(matrix.rows(), matrix.columns()));
            case DETERMINANT -> matrix.rows() == matrix.columns() ? ShaderType.FLOAT : null;
            case INVERSE -> matrix.rows() == matrix.columns() ? first : null;
            default -> first;
        };
    }

    private static boolean isFloatVector(ShaderType type) {
        return type.isVector() && type.basic().base() == BaseType.FLOAT;
    }
}
