package dev.softgl.webgl.internal;

import dev.softgl.glsl.GlType;
import dev.softgl.webgl.api.Float32List;
import dev.softgl.webgl.api.Int32List;
import dev.softgl.webgl.api.WebGLProgram;
import dev.softgl.webgl.api.WebGLUniformLocation;

/** The entry points for uniforms, with values or whole lists. */
interface UniformCalls extends Calls {
    @Override
    default Object getUniform(WebGLProgram program, WebGLUniformLocation location) {
        try {
            return live().uniforms.getUniform((Program) program, (UniformLocation) location);
        } catch (RuntimeException failure) {
            fail("getUniform", failure);
            return null;
        }
    }

    @Override
    default void uniform1f(WebGLUniformLocation location, float x) {
        try {
            live().uniforms.setFloats((UniformLocation) location, GlType.FLOAT_SCALAR, x, 0, 0, 0);
        } catch (RuntimeException failure) {
            fail("uniform1f", failure);
        }
    }

    @Override
    default void uniform1fv(WebGLUniformLocation location, Float32List v) {
        try {
            live().uniforms.setList((UniformLocation) location, GlType.FLOAT_SCALAR, v, 0, 0);
        } catch (RuntimeException failure) {
            fail("uniform1fv", failure);
        }
    }

    @Override
    default void uniform1i(WebGLUniformLocation location, int x) {
        try {
            live().uniforms.setWords((UniformLocation) location, GlType.INT_SCALAR, x, 0, 0, 0);
        } catch (RuntimeException failure) {
            fail("uniform1i", failure);
        }
    }

    @Override
    default void uniform1iv(WebGLUniformLocation location, Int32List v) {
        try {
            live().uniforms.setList((UniformLocation) location, GlType.INT_SCALAR, v, 0, 0);
        } catch (RuntimeException failure) {
            fail("uniform1iv", failure);
        }
    }

    @Override
    default void uniform1ui(WebGLUniformLocation location, int v0) {
        try {
            live().uniforms.setWords((UniformLocation) location, GlType.UINT_SCALAR, v0, 0, 0, 0);
        } catch (RuntimeException failure) {
            fail("uniform1ui", failure);
        }
    }

    @Override
    default void uniform2f(WebGLUniformLocation location, float x, float y) {
        try {
            live().uniforms.setFloats((UniformLocation) location, GlType.VEC2, x, y, 0, 0);
        } catch (RuntimeException failure) {
            fail("uniform2f", failure);
        }
    }

    @Override
    default void uniform2fv(WebGLUniformLocation location, Float32List v) {
        try {
            live().uniforms.setList((UniformLocation) location, GlType.VEC2, v, 0, 0);
        } catch (RuntimeException failure) {
            fail("uniform2fv", failure);
        }
    }

    @Override
    default void uniform2i(WebGLUniformLocation location, int x, int y) {
        try {
            live().uniforms.setWords((UniformLocation) location, GlType.IVEC2, x, y, 0, 0);
        } catch (RuntimeException failure) {
            fail("uniform2i", failure);
        }
    }

    @Override
    default void uniform2iv(WebGLUniformLocation location, Int32List v) {
        try {
            live().uniforms.setList((UniformLocation) location, GlType.IVEC2, v, 0, 0);
        } catch (RuntimeException failure) {
            fail("uniform2iv", failure);
        }
    }

    @Override
    default void uniform2ui(WebGLUniformLocation location, int v0, int v1) {
        try {
            live().uniforms.setWords((UniformLocation) location, GlType.UVEC2, v0, v1, 0, 0);
        } catch (RuntimeException failure) {
            fail("uniform2ui", failure);
        }
    }

    @Override
    default void uniform3f(WebGLUniformLocation location, float x, float y, float z) {
        try {
            live().uniforms.setFloats((UniformLocation) location, GlType.VEC3, x, y, z, 0);
        } catch (RuntimeException failure) {
            fail("uniform3f", failure);
        }
    }

    @Override
    default void uniform3fv(WebGLUniformLocation location, Float32List v) {
        try {
            live().uniforms.setList((UniformLocation) location, GlType.VEC3, v, 0, 0);
        } catch (RuntimeException failure) {
            fail("uniform3fv", failure);
        }
    }

    @Override
    default void uniform3i(WebGLUniformLocation location, int x, int y, int z) {
        try {
            live().uniforms.setWords((UniformLocation) location, GlType.IVEC3, x, y, z, 0);
        } catch (RuntimeException failure) {
            fail("uniform3i", failure);
        }
    }

    @Override
    default void uniform3iv(WebGLUniformLocation location, Int32List v) {
        try {
            live().uniforms.setList((UniformLocation) location, GlType.IVEC3, v, 0, 0);
        } catch (RuntimeException failure) {
            fail("uniform3iv", failure);
        }
    }

    @Override
    default void uniform3ui(WebGLUniformLocation location, int v0, int v1, int v2) {
        try {
            live().uniforms.setWords((UniformLocation) location, GlType.UVEC3, v0, v1, v2, 0);
        } catch (RuntimeException failure) {
            fail("uniform3ui", failure);
        }
    }

    @Override
    default void uniform4f(WebGLUniformLocation location, float x, float y, float z, float w) {
        try {
            live().uniforms.setFloats((UniformLocation) location, GlType.VEC4, x, y, z, w);
        } catch (RuntimeException failure) {
            fail("uniform4f", failure);
        }
    }

    @Override
    default void uniform4fv(WebGLUniformLocation location, Float32List v) {
        try {
            live().uniforms.setList((UniformLocation) location, GlType.VEC4, v, 0, 0);
        } catch (RuntimeException failure) {
            fail("uniform4fv", failure);
        }
    }

    @Override
    default void uniform4i(WebGLUniformLocation location, int x, int y, int z, int w) {
        try {
            live().uniforms.setWords((UniformLocation) location, GlType.IVEC4, x, y, z, w);
        } catch (RuntimeException failure) {
            fail("uniform4i", failure);
        }
    }

    @Override
    default void uniform4iv(WebGLUniformLocation location, Int32List v) {
        try {
            live().uniforms.setList((UniformLocation) location, GlType.IVEC4, v, 0, 0);
        } catch (RuntimeException failure) {
            fail("uniform4iv", failure);
        }
    }

    @Override
    default void uniform4ui(WebGLUniformLocation location, int v0, int v1, int v2, int v3) {
        try {
            live().uniforms.setWords((UniformLocation) location, GlType.UVEC4, v0, v1, v2, v3);
        } catch (RuntimeException failure) {
            fail("uniform4ui", failure);
        }
    }

    @Override
    default void uniformMatrix2fv(WebGLUniformLocation location, boolean transpose, Float32List value) {
        try {
            live().uniforms.setMatrices((UniformLocation) location, GlType.MAT2, transpose, value, 0, 0);
        } catch (RuntimeException failure) {
            fail("uniformMatrix2fv", failure);
        }
    }

    @Override
    default void uniformMatrix3fv(WebGLUniformLocation location, boolean transpose, Float32List value) {
        try {
            live().uniforms.setMatrices((UniformLocation) location, GlType.MAT3, transpose, value, 0, 0);
        } catch (RuntimeException failure) {
            fail("uniformMatrix3fv", failure);
        }
    }

    @Override
    default void uniformMatrix4fv(WebGLUniformLocation location, boolean transpose, Float32List value) {
        try {
            live().uniforms.setMatrices((UniformLocation) location, GlType.MAT4, transpose, value, 0, 0);
        } catch (RuntimeException failure) {
            fail("uniformMatrix4fv", failure);
        }
    }
}
