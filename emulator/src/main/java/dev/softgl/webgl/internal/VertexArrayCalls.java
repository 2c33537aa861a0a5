package dev.softgl.webgl.internal;

import dev.softgl.glsl.BaseType;
import dev.softgl.webgl.api.Float32List;
import dev.softgl.webgl.api.Int32List;
import dev.softgl.webgl.api.Uint32List;
import dev.softgl.webgl.api.WebGLVertexArrayObject;

/** The entry points for attributes and vertex arrays. */
interface VertexArrayCalls extends Calls {
    @Override
    default void bindVertexArray(WebGLVertexArrayObject array) {
        try {
            live().vertexArrays.bindVertexArray((VertexArray) array);
        } catch (RuntimeException failure) {
            fail("bindVertexArray", failure);
        }
    }

    @Override
    default WebGLVertexArrayObject createVertexArray() {
        return new VertexArray(context().current());
    }

    @Override
    default void deleteVertexArray(WebGLVertexArrayObject vertexArray) {
        try {
            live().vertexArrays.deleteVertexArray((VertexArray) vertexArray);
        } catch (RuntimeException failure) {
            fail("deleteVertexArray", failure);
        }
    }

    @Override
    default void disableVertexAttribArray(int index) {
        try {
            live().vertexArrays.setEnabled(index, false);
        } catch (RuntimeException failure) {
            fail("disableVertexAttribArray", failure);
        }
    }

    @Override
    default void enableVertexAttribArray(int index) {
        try {
            live().vertexArrays.setEnabled(index, true);
        } catch (RuntimeException failure) {
            fail("enableVertexAttribArray", failure);
        }
    }

    @Override
    default Object getVertexAttrib(int index, int pname) {
        try {
            return live().vertexArrays.getVertexAttrib(index, pname);
        } catch (RuntimeException failure) {
            fail("getVertexAttrib", failure);
            return null;
        }
    }

    @Override
    default long getVertexAttribOffset(int index, int pname) {
        try {
            return live().vertexArrays.getVertexAttribOffset(index, pname);
        } catch (RuntimeException failure) {
            fail("getVertexAttribOffset", failure);
            return 0;
        }
    }

    @Override
    default boolean isVertexArray(WebGLVertexArrayObject vertexArray) {
        try {
            return Lifetime.exists(live(), (VertexArray) vertexArray);
        } catch (RuntimeException failure) {
            fail("isVertexArray", failure);
            return false;
        }
    }

    @Override
    default void vertexAttrib1f(int index, float x) {
        try {
            live().vertexArrays.setFloats(index, x, 0, 0, 1);
        } catch (RuntimeException failure) {
            fail("vertexAttrib1f", failure);
        }
    }

    @Override
    default void vertexAttrib1fv(int index, Float32List values) {
        try {
            live().vertexArrays.setFloats(index, values, 1);
        } catch (RuntimeException failure) {
            fail("vertexAttrib1fv", failure);
        }
    }

    @Override
    default void vertexAttrib2f(int index, float x, float y) {
        try {
            live().vertexArrays.setFloats(index, x, y, 0, 1);
        } catch (RuntimeException failure) {
            fail("vertexAttrib2f", failure);
        }
    }

    @Override
    default void vertexAttrib2fv(int index, Float32List values) {
        try {
            live().vertexArrays.setFloats(index, values, 2);
        } catch (RuntimeException failure) {
            fail("vertexAttrib2fv", failure);
        }
    }

    @Override
    default void vertexAttrib3f(int index, float x, float y, float z) {
        try {
            live().vertexArrays.setFloats(index, x, y, z, 1);
        } catch (RuntimeException failure) {
            fail("vertexAttrib3f", failure);
        }
    }

    @Override
    default void vertexAttrib3fv(int index, Float32List values) {
        try {
            live().vertexArrays.setFloats(index, values, 3);
        } catch (RuntimeException failure) {
            fail("vertexAttrib3fv", failure);
        }
    }

    @Override
    default void vertexAttrib4f(int index, float x, float y, float z, float w) {
        try {
            live().vertexArrays.setFloats(index, x, y, z, w);
        } catch (RuntimeException failure) {
            fail("vertexAttrib4f", failure);
        }
    }

    @Override
    default void vertexAttrib4fv(int index, Float32List values) {
        try {
            live().vertexArrays.setFloats(index, values, 4);
        } catch (RuntimeException failure) {
            fail("vertexAttrib4fv", failure);
        }
    }

    @Override
    default void vertexAttribDivisor(int index, int divisor) {
        try {
            live().vertexArrays.vertexAttribDivisor(index, divisor);
        } catch (RuntimeException failure) {
            fail("vertexAttribDivisor", failure);
        }
    }

    @Override
    default void vertexAttribI4i(int index, int x, int y, int z, int w) {
        try {
            live().vertexArrays.setConstant(index, BaseType.INT, x, y, z, w);
        } catch (RuntimeException failure) {
            fail("vertexAttribI4i", failure);
        }
    }

    @Override
    default void vertexAttribI4iv(int index, Int32List values) {
        try {
            live().vertexArrays.vertexAttribI4iv(index, values);
        } catch (RuntimeException failure) {
            fail("vertexAttribI4iv", failure);
        }
    }

    @Override
    default void vertexAttribI4ui(int index, int x, int y, int z, int w) {
        try {
            live().vertexArrays.setConstant(index, BaseType.UINT, x, y, z, w);
        } catch (RuntimeException failure) {
            fail("vertexAttribI4ui", failure);
        }
    }

    @Override
    default void vertexAttribI4uiv(int index, Uint32List values) {
        try {
            live().vertexArrays.vertexAttribI4uiv(index, values);
        } catch (RuntimeException failure) {
            fail("vertexAttribI4uiv", failure);
        }
    }

    @Override
    default void vertexAttribIPointer(int index, int size, int type, int stride, long offset) {
        try {
            live().vertexArrays.vertexAttribIPointer(index, size, type, stride, offset);
        } catch (RuntimeException failure) {
            fail("vertexAttribIPointer", failure);
        }
    }

    @Override
    default void vertexAttribPointer(int index, int size, int type, boolean normalized, int stride, long offset) {
        try {
            live().vertexArrays.vertexAttribPointer(index, size, type, normalized, stride, offset);
        } catch (RuntimeException failure) {
            fail("vertexAttribPointer", failure);
        }
    }
}
