package dev.softgl.glsl.link;

import dev.softgl.glsl.GlType;
import dev.softgl.glsl.Reflection;
import dev.softgl.glsl.ShaderLimits;
import dev.softgl.glsl.text.CompileError;
import dev.softgl.glsl.tree.ShaderType;
import dev.softgl.glsl.tree.Struct;
import dev.softgl.glsl.tree.UniformBlock;
import java.util.ArrayList;
import java.util.List;

/** The layout of one uniform block (OpenGL ES 3.0, section 2.12.6.4). */
final class Std140 {
    private static final int VECTOR = 16;

    final List<Reflection.Uniform> members = new ArrayList<>();
    /** The byte offset of each component. */
    final int[] offsets;

    private final int block;
    private int component;
    private int bytes;

    Std140(UniformBlock declaration, int block) {
        this.block = block;
        offsets = new int[declaration.members().components()];
        String prefix = declaration.instance() == null ? "" : declaration.name() + ".";
        for (Struct.Field field : declaration.members().fields()) {
            add(prefix + field.name(), field.type(), field.rowMajor());
        }
        align(VECTOR);
    }

    int bytes() {
        return bytes;
    }

    private void add(String name, ShaderType type, boolean rowMajor) {
        if (type.struct() == null) {
            addBasic(name, type, rowMajor && type.basic().isMatrix());
            return;
        }
        for (int i = 0; i < Math.max(type.length(), 1); i++) {
            align(VECTOR);
            for (Struct.Field field : type.struct().fields()) {
                add(name + (type.isArray() ? "[" + i + "]." : ".") + field.name(), field.type(), rowMajor);
            }
        }
        align(VECTOR);
    }

    private void addBasic(String name, ShaderType type, boolean rowMajor) {
        GlType basic = type.basic();
        int elements = Math.max(type.length(), 1);
        boolean padded = type.isArray() || basic.isMatrix();
        int size = padded ? VECTOR * (rowMajor ? basic.rows() : basic.columns()) : 4 * basic.rows();
        align(padded || basic.rows() == 3 ? VECTOR : size);
        members.add(new Reflection.Uniform(
                type.isArray() ? name + "[0]" : name,
                basic,
                elements,
                type.isArray(),
                bytes,
                block,
                type.isArray() ? size : 0,
                basic.isMatrix() ? VECTOR : 0,
                rowMajor));
        if (bytes + elements * size > ShaderLimits.UNIFORM_BLOCK_BYTES) {
            throw new CompileError("uniform '" + name + "' lies beyond MAX_UNIFORM_BLOCK_SIZE");
        }
        for (int i = 0; i < elements; i++, bytes += size) {
            for (int column = 0; column < basic.columns(); column++) {
                for (int row = 0; row < basic.rows(); row++) {
                    offsets[component++] = bytes + (rowMajor ? VECTOR * row + 4 * column : VECTOR * column + 4 * row);
                }
            }
        }
    }

    private void align(int alignment) {
        bytes = bytes + alignment - 1 & -alignment;
    }
}
