package dev.softgl.webgl.internal;

import static dev.softgl.webgl.internal.Rejection.checkOperation;
import static dev.softgl.webgl.internal.Rejection.checkValue;

import dev.softgl.glsl.BaseType;
import dev.softgl.glsl.GlType;
import dev.softgl.webgl.api.Float32List;
import dev.softgl.webgl.api.Int32List;
import dev.softgl.webgl.api.Uint32List;

/** Sets and gets the values of uniforms. Each setter is told the type that the call's name stands for. */
final class Uniforms {
    private final Gl gl;

    Uniforms(Gl gl) {
        this.gl = gl;
    }

    void setFloats(UniformLocation location, GlType given, float x, float y, float z, float w) {
        setWords(
                location,
                given,
                Float.floatToIntBits(x),
                Float.floatToIntBits(y),
                Float.floatToIntBits(z),
                Float.floatToIntBits(w));
    }

    void setWords(UniformLocation location, GlType given, int x, int y, int z, int w) {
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

    void setList(UniformLocation location, GlType given, Float32List values, long offset, int length) {
        int count = count(location, given, values.length(), offset, length);
        for (int i = 0; i < count; i++) {
            store(location, given, i, Float.floatToIntBits(values.get((int) offset + i)));
        }
    }

    void setList(UniformLocation location, GlType given, Int32List values, long offset, int length) {
        int count = count(location, given, values.length(), offset, length);
        for (int i = 0; i < count; i++) {
            checkUnit(location, values.get((int) offset + i));
        }
        for (int i = 0; i < count; i++) {
            store(location, given, i, values.get((int) offset + i));
        }
    }

    void setList(UniformLocation location, GlType given, Uint32List values, long offset, int length) {
        int count = count(location, given, values.length(), offset, length);
        for (int i = 0; i < count; i++) {
            store(location, given, i, values.get((int) offset + i));
        }
    }

    void setMatrices(
            UniformLocation location, GlType given, boolean transpose, Float32List values, long offset, int length) {
        checkValue(!transpose || gl.webgl2 || location == null, "transpose must be false");
        int count = count(location, given, values.length(), offset, length);
        for (int i = 0; i < count; i++) {
            int source = transpose ? rowMajorPosition(given, i) : i;
            location.executable.put(location.offset + i, Float.floatToIntBits(values.get((int) offset + source)));
        }
    }

    Object getUniform(Program program, UniformLocation location) {
        Executable executable = gl.programs.linked(program);
        checkOperation(location.executable == executable, "the location is not from the program's last link");
        GlType type = location.type;
        if (type.isSampler()) {
            return executable.samplerUnits[location.offset];
        }
        return type.components() == 1
                ? Values.scalar(type.base(), executable.words[location.offset])
                : Values.array(type.base(), executable.words, location.offset, type.components());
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
                location.executable == gl.programs.executable,
                "the location is not from the current program's last link");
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
        checkValue(!location.type.isSampler() || value >= 0 && value < Textures.UNITS, "no such texture unit");
    }

    private void store(UniformLocation location, GlType given, int component, int bits) {
        Executable executable = location.executable;
        int position = location.offset + component;
        if (location.type == given) {
            executable.put(position, bits);
        } else if (!location.type.isSampler()) {
            // Shifting drops the sign, so that the float -0 is false too.
            executable.put(position, (given.base() == BaseType.FLOAT ? bits << 1 : bits) != 0 ? 1 : 0);
        } else if (executable.samplerUnits[position] != bits) {
            executable.samplerUnits[position] = bits;
            gl.cache.texturesChanged();
        }
    }

    /** Where the component at a position of column-major matrices is found in row-major ones. */
    private static int rowMajorPosition(GlType type, int position) {
        int within = position % type.components();
        return position - within + within % type.rows() * type.columns() + within / type.rows();
    }
}
