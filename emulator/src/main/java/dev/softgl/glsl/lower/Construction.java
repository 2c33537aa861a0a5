package dev.softgl.glsl.lower;

import dev.softgl.glsl.GlType;
import dev.softgl.glsl.tree.Expression;
import dev.softgl.glsl.tree.ShaderType;
import dev.softgl.kernel.Builder;
import dev.softgl.kernel.Node;

/** Lowers constructors (section 5.4). */
final class Construction {
    private Construction() {}

    static Node[] construct(Expression constructor, Node[][] arguments) {
        ShaderType type = constructor.type();
        ShaderType first = constructor.operand(0).type();
        Node[] result = new Node[type.components()];
        int filled = 0;
        for (int i = 0; i < arguments.length; i++) {
            ShaderType from = constructor.operand(i).type();
            for (int j = 0; j < arguments[i].length && filled < result.length; j++) {
                Node value = arguments[i][j];
                result[filled++] = type.isPlain()
                        ? Scalars.convert(
                                value, from.basic().base(), type.basic().base())
                        : value;
            }
        }
        if (type.isMatrix() && (filled == 1 || first.isMatrix())) {
            return matrix(type.basic(), first.basic(), first.isMatrix() ? arguments[0] : new Node[] {result[0]});
        }
        while (filled < result.length) {
            result[filled++] = result[0];
        }
        return result;
    }

    /** A scalar fills the diagonal; a matrix is laid over the identity. */
    private static Node[] matrix(GlType type, GlType from, Node[] source) {
        Builder builder = source[0].builder();
        Node diagonal = from.isMatrix() ? builder.of(1f) : source[0];
        Node[] result = new Node[type.components()];
        for (int column = 0; column < type.columns(); column++) {
            for (int row = 0; row < type.rows(); row++) {
                boolean covered = from.isMatrix() && column < from.columns() && row < from.rows();
                result[column * type.rows() + row] =
                        covered ? source[column * from.rows() + row] : row == column ? diagonal : builder.of(0f);
            }
        }
        return result;
    }
}
