package dev.softgl.webgl.internal.program;

import static dev.softgl.webgl.internal.core.Rejection.checkOperation;
import static dev.softgl.webgl.internal.core.Rejection.checkValue;

import dev.softgl.glsl.BaseType;
import dev.softgl.glsl.GlType;
import dev.softgl.glsl.ShaderLimits;
import dev.softgl.webgl.api.Float32List;
import dev.softgl.webgl.api.Int32List;
import dev.softgl.webgl.api.Uint32List;
import dev.softgl.webgl.internal.core.Core;
import dev.softgl.webgl.internal.core.Entry;

/** Sets the values of uniforms. Each setter is told the type that the call's name stands for. */
public final class UniformSetters {
    private final Core core;
    private final Programs programs;
    private int[] listBits = new int[16];

    public UniformSetters(Core core, Programs programs) {
        this.core = core;
        this.programs = programs;
    }

    @Entry
    public void uniform1f(UniformLocation location, float x) {
        setFloats(location, GlType.FLOAT_SCALAR, x, 0, 0, 0);
    }

    @Entry
    public void uniform1fv(UniformLocation location, Float32List values, long offset, int length) {
        setList(location, GlType.FLOAT_SCALAR, values, offset, length);
    }

    @Entry
    public void uniform2f(UniformLocation location, float x, float y) {
        setFloats(location, GlType.VEC2, x, y, 0, 0);
    }

    @Entry
    public void uniform2fv(UniformLocation location, Float32List values, long offset, int length) {
        setList(location, GlType.VEC2, values, offset, length);
    }

    @Entry
    public void uniform3f(UniformLocation location, float x, float y, float z) {
        setFloats(location, GlType.VEC3, x, y, z, 0);
    }

    @Entry
    public void uniform3fv(UniformLocation location, Float32List values, long offset, int length) {
        setList(location, GlType.VEC3, values, offset, length);
    }

    @Entry
    public void uniform4f(UniformLocation location, float x, float y, float z, float w) {
        setFloats(location, GlType.VEC4, x, y, z, w);
    }

    @Entry
    public void uniform4fv(UniformLocation location, Float32List values, long offset, int length) {
        setList(location, GlType.VEC4, values, offset, length);
    }

    @Entry
    public void uniform1i(UniformLocation location, int x) {
        setWords(location, GlType.INT_SCALAR, x, 0, 0, 0);
    }

    @Entry
    public void uniform1iv(UniformLocation location, Int32List values, long offset, int length) {
        setList(location, GlType.INT_SCALAR, values, offset, length);
    }

    @Entry
    public void uniform2i(UniformLocation location, int x, int y) {
        setWords(location, GlType.IVEC2, x, y, 0, 0);
    }

    @Entry
    public void uniform2iv(UniformLocation location, Int32List values, long offset, int length) {
        setList(location, GlType.IVEC2, values, offset, length);
    }

    @Entry
    public void uniform3i(UniformLocation location, int x, int y, int z) {
        setWords(location, GlType.IVEC3, x, y, z, 0);
    }

    @Entry
    public void uniform3iv(UniformLocation location, Int32List values, long offset, int length) {
        setList(location, GlType.IVEC3, values, offset, length);
    }

    @Entry
    public void uniform4i(UniformLocation location, int x, int y, int z, int w) {
        setWords(location, GlType.IVEC4, x, y, z, w);
    }

    @Entry
    public void uniform4iv(UniformLocation location, Int32List values, long offset, int length) {
        setList(location, GlType.IVEC4, values, offset, length);
    }

    @Entry
    public void uniform1ui(UniformLocation location, int x) {
        setWords(location, GlType.UINT_SCALAR, x, 0, 0, 0);
    }

    @Entry
    public void uniform1uiv(UniformLocation location, Uint32List values, long offset, int length) {
        setList(location, GlType.UINT_SCALAR, values, offset, length);
    }

    @Entry
    public void uniform2ui(UniformLocation location, int x, int y) {
        setWords(location, GlType.UVEC2, x, y, 0, 0);
    }

    @Entry
    public void uniform2uiv(UniformLocation location, Uint32List values, long offset, int length) {
        setList(location, GlType.UVEC2, values, offset, length);
    }

    @Entry
    public void uniform3ui(UniformLocation location, int x, int y, int z) {
        setWords(location, GlType.UVEC3, x, y, z, 0);
    }

    @Entry
    public void uniform3uiv(UniformLocation location, Uint32List values, long offset, int length) {
        setList(location, GlType.UVEC3, values, offset, length);
    }

    @Entry
    public void uniform4ui(UniformLocation location, int x, int y, int z, int w) {
        setWords(location, GlType.UVEC4, x, y, z, w);
    }

    @Entry
    public void uniform4uiv(UniformLocation location, Uint32List values, long offset, int length) {
        setList(location, GlType.UVEC4, values, offset, length);
    }

    @Entry
    public void uniformMatrix2fv(
            UniformLocation location, boolean transpose, Float32List values, long offset, int length) {
        setMatrices(location, GlType.MAT2, transpose, values, offset, length);
    }

    @Entry
    public void uniformMatrix2x3fv(
            UniformLocation location, boolean transpose, Float32List values, long offset, int length) {
        setMatrices(location, GlType.MAT2X3, transpose, values, offset, length);
    }

    @Entry
    public void uniformMatrix2x4fv(
            UniformLocation location, boolean transpose, Float32List values, long offset, int length) {
        setMatrices(location, GlType.MAT2X4, transpose, values, offset, length);
    }

    @Entry
    public void uniformMatrix3fv(
            UniformLocation location, boolean transpose, Float32List values, long offset, int length) {
        setMatrices(location, GlType.MAT3, transpose, values, offset, length);
    }

    @Entry
    public void uniformMatrix3x2fv(
            UniformLocation location, boolean transpose, Float32List values, long offset, int length) {
        setMatrices(location, GlType.MAT3X2, transpose, values, offset, length);
    }

    @Entry
    public void uniformMatrix3x4fv(
            UniformLocation location, boolean transpose, Float32List values, long offset, int length) {
        setMatrices(location, GlType.MAT3X4, transpose, values, offset, length);
    }

    @Entry
    public void uniformMatrix4fv(
            UniformLocation location, boolean transpose, Float32List values, long offset, int length) {
        setMatrices(location, GlType.MAT4, transpose, values, offset, length);
    }

    @Entry
    public void uniformMatrix4x2fv(
            UniformLocation location, boolean transpose, Float32List values, long offset, int length) {
        setMatrices(location, GlType.MAT4X2, transpose, values, offset, length);
    }

    @Entry
    public void uniformMatrix4x3fv(
            UniformLocation location, boolean transpose, Float32List values, long offset, int length) {
        setMatrices(location, GlType.MAT4X3, transpose, values, offset, length);
    }

    private void setFloats(UniformLocation location, GlType given, float x, float y, float z, float w) {
        setWords(
                location,
                given,
                Float.floatToIntBits(x),
                Float.floatToIntBits(y),
                Float.floatToIntBits(z),
                Float.floatToIntBits(w));
    }

    private void setWords(UniformLocation location, GlType given, int x, int y, int z, int w) {
        if (location != null) {
            checkCurrent(location);
            checkType(location, given);
            checkUnit(location, x);
            int size = given.rows();
            store(location, given, 0, x);
            if (size > 1) {
                store(location, given, 1, y);
            }
            if (size > 2) {
                store(location, given, 2, z);
            }
            if (size > 3) {
                store(location, given, 3, w);
            }
        }
    }

    private void setList(UniformLocation location, GlType given, Float32List values, long offset, int length) {
        int count = count(location, given, values.length(), offset, length);
        int[] bits = bitsOf(values, offset, count);
        if (count > 0 && location.type == given) {
            programs.executable.putAll(location.offset, bits, count);
            return;
        }
        for (int i = 0; i < count; i++) {
            store(location, given, i, bits[i]);
        }
    }

    private void setList(UniformLocation location, GlType given, Int32List values, long offset, int length) {
        int count = count(location, given, values.length(), offset, length);
        for (int i = 0; i < count; i++) {
            checkUnit(location, values.get((int) offset + i));
        }
        for (int i = 0; i < count; i++) {
            store(location, given, i, values.get((int) offset + i));
        }
    }

    private void setList(UniformLocation location, GlType given, Uint32List values, long offset, int length) {
        int count = count(location, given, values.length(), offset, length);
        for (int i = 0; i < count; i++) {
            store(location, given, i, values.get((int) offset + i));
        }
    }

    private void setMatrices(
            UniformLocation location, GlType given, boolean transpose, Float32List values, long offset, int length) {
        checkValue(!transpose || core.webgl2 || location == null, "transpose must be false");
        if (!transpose) {
            setList(location, given, values, offset, length);
            return;
        }
        int count = count(location, given, values.length(), offset, length);
        int[] bits = bitsOf(values, offset, count);
        for (int i = 0; i < count; i++) {
            programs.executable.put(location.offset + i, bits[rowMajorPosition(given, i)]);
        }
    }

    /** Good until the next call. */
    private int[] bitsOf(Float32List values, long offset, int count) {
        listBits = count > listBits.length ? new int[count] : listBits;
        values.copyBits((int) offset, listBits, count);
        return listBits;
    }

    /** Checks a call that takes a list, and returns how many of the list's values are to be stored. */
    private int count(UniformLocation location, GlType given, int listLength, long offset, int length) {
        if (location == null) {
            return 0;
        }
        checkCurrent(location);
        checkValue(
                offset >= 0 && offset <= listLength && length >= 0 && length <= listLength - offset,
                "the range reaches past the end of the list");
        int count = length == 0 ? listLength - (int) offset : length;
        int size = given.components();
        checkValue(
                count == size || count > 0 && count % size == 0,
                "the number of values is not a multiple of the type's size");
        checkType(location, given);
        checkOperation(count == size || location.array, "the uniform is not an array");
        return Math.min(count, location.room);
    }

    private void checkCurrent(UniformLocation location) {
        checkOperation(
                location.isFrom(programs.executable), "the location is not from the current program's last link");
    }

    private static void checkType(UniformLocation location, GlType given) {
        GlType type = location.type;
        checkOperation(
                type == given
                        || (type.isSampler()
                                ? given == GlType.INT_SCALAR
                                : type.base() == BaseType.BOOL && !given.isMatrix() && type.rows() == given.rows()),
                "the call does not match the uniform's type");
    }

    private static void checkUnit(UniformLocation location, int value) {
        checkValue(
                !location.type.isSampler() || value >= 0 && value < ShaderLimits.COMBINED_TEXTURE_UNITS,
                "no such texture unit");
    }

    private void store(UniformLocation location, GlType given, int component, int bits) {
        Executable executable = programs.executable;
        int position = location.offset + component;
        if (location.type == given) {
            executable.put(position, bits);
        } else if (!location.type.isSampler()) {
            // Shifting drops the sign, so that the float -0 is false too.
            executable.put(position, (given.base() == BaseType.FLOAT ? bits << 1 : bits) != 0 ? 1 : 0);
        } else if (executable.samplerUnits[position] != bits) {
            executable.samplerUnits[position] = bits;
            core.changes.texturesChanged();
        }
    }

    /** Where the component at a position of column-major matrices is found in row-major ones. */
    private static int rowMajorPosition(GlType type, int position) {
        int within = position % type.components();
        return position - within + within % type.rows() * type.columns() + within / type.rows();
    }
}
