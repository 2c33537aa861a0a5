package dev.softgl.webgl.internal;

import dev.softgl.glsl.GlType;
import dev.softgl.webgl.api.Float32List;
import dev.softgl.webgl.api.Int32List;
import dev.softgl.webgl.api.Uint32List;
import dev.softgl.webgl.api.WebGLUniformLocation;

/** The entry points for uniforms, with the ranges of lists and the types that WebGL 2 adds. */
interface UniformArrayCalls extends Calls {
    @Override
    default void uniform1fv(WebGLUniformLocation location, Float32List data, long srcOffset, int srcLength) {
        try {
            live().uniforms.setList((UniformLocation) location, GlType.FLOAT_SCALAR, data, srcOffset, srcLength);
        } catch (RuntimeException failure) {
            fail("uniform1fv", failure);
        }
    }

    @Override
    default void uniform1iv(WebGLUniformLocation location, Int32List data, long srcOffset, int srcLength) {
        try {
            live().uniforms.setList((UniformLocation) location, GlType.INT_SCALAR, data, srcOffset, srcLength);
        } catch (RuntimeException failure) {
            fail("uniform1iv", failure);
        }
    }

    @Override
    default void uniform1uiv(WebGLUniformLocation location, Uint32List data, long srcOffset, int srcLength) {
        try {
            live().uniforms.setList((UniformLocation) location, GlType.UINT_SCALAR, data, srcOffset, srcLength);
        } catch (RuntimeException failure) {
            fail("uniform1uiv", failure);
        }
    }

    @Override
    default void uniform2fv(WebGLUniformLocation location, Float32List data, long srcOffset, int srcLength) {
        try {
            live().uniforms.setList((UniformLocation) location, GlType.VEC2, data, srcOffset, srcLength);
        } catch (RuntimeException failure) {
            fail("uniform2fv", failure);
        }
    }

    @Override
    default void uniform2iv(WebGLUniformLocation location, Int32List data, long srcOffset, int srcLength) {
        try {
            live().uniforms.setList((UniformLocation) location, GlType.IVEC2, data, srcOffset, srcLength);
        } catch (RuntimeException failure) {
            fail("uniform2iv", failure);
        }
    }

    @Override
    default void uniform2uiv(WebGLUniformLocation location, Uint32List data, long srcOffset, int srcLength) {
        try {
            live().uniforms.setList((UniformLocation) location, GlType.UVEC2, data, srcOffset, srcLength);
        } catch (RuntimeException failure) {
            fail("uniform2uiv", failure);
        }
    }

    @Override
    default void uniform3fv(WebGLUniformLocation location, Float32List data, long srcOffset, int srcLength) {
        try {
            live().uniforms.setList((UniformLocation) location, GlType.VEC3, data, srcOffset, srcLength);
        } catch (RuntimeException failure) {
            fail("uniform3fv", failure);
        }
    }

    @Override
    default void uniform3iv(WebGLUniformLocation location, Int32List data, long srcOffset, int srcLength) {
        try {
            live().uniforms.setList((UniformLocation) location, GlType.IVEC3, data, srcOffset, srcLength);
        } catch (RuntimeException failure) {
            fail("uniform3iv", failure);
        }
    }

    @Override
    default void uniform3uiv(WebGLUniformLocation location, Uint32List data, long srcOffset, int srcLength) {
        try {
            live().uniforms.setList((UniformLocation) location, GlType.UVEC3, data, srcOffset, srcLength);
        } catch (RuntimeException failure) {
            fail("uniform3uiv", failure);
        }
    }

    @Override
    default void uniform4fv(WebGLUniformLocation location, Float32List data, long srcOffset, int srcLength) {
        try {
            live().uniforms.setList((UniformLocation) location, GlType.VEC4, data, srcOffset, srcLength);
        } catch (RuntimeException failure) {
            fail("uniform4fv", failure);
        }
    }

    @Override
    default void uniform4iv(WebGLUniformLocation location, Int32List data, long srcOffset, int srcLength) {
        try {
            live().uniforms.setList((UniformLocation) location, GlType.IVEC4, data, srcOffset, srcLength);
        } catch (RuntimeException failure) {
            fail("uniform4iv", failure);
        }
    }

    @Override
    default void uniform4uiv(WebGLUniformLocation location, Uint32List data, long srcOffset, int srcLength) {
        try {
            live().uniforms.setList((UniformLocation) location, GlType.UVEC4, data, srcOffset, srcLength);
        } catch (RuntimeException failure) {
            fail("uniform4uiv", failure);
        }
    }

    @Override
    default void uniformMatrix2fv(
            WebGLUniformLocation location, boolean transpose, Float32List data, long srcOffset, int srcLength) {
        try {
            live().uniforms.setMatrices((UniformLocation) location, GlType.MAT2, transpose, data, srcOffset, srcLength);
        } catch (RuntimeException failure) {
            fail("uniformMatrix2fv", failure);
        }
    }

    @Override
    default void uniformMatrix2x3fv(
            WebGLUniformLocation location, boolean transpose, Float32List data, long srcOffset, int srcLength) {
        try {
            live().uniforms
                    .setMatrices((UniformLocation) location, GlType.MAT2X3, transpose, data, srcOffset, srcLength);
        } catch (RuntimeException failure) {
            fail("uniformMatrix2x3fv", failure);
        }
    }

    @Override
    default void uniformMatrix2x4fv(
            WebGLUniformLocation location, boolean transpose, Float32List data, long srcOffset, int srcLength) {
        try {
            live().uniforms
                    .setMatrices((UniformLocation) location, GlType.MAT2X4, transpose, data, srcOffset, srcLength);
        } catch (RuntimeException failure) {
            fail("uniformMatrix2x4fv", failure);
        }
    }

    @Override
    default void uniformMatrix3fv(
            WebGLUniformLocation location, boolean transpose, Float32List data, long srcOffset, int srcLength) {
        try {
            live().uniforms.setMatrices((UniformLocation) location, GlType.MAT3, transpose, data, srcOffset, srcLength);
        } catch (RuntimeException failure) {
            fail("uniformMatrix3fv", failure);
        }
    }

    @Override
    default void uniformMatrix3x2fv(
            WebGLUniformLocation location, boolean transpose, Float32List data, long srcOffset, int srcLength) {
        try {
            live().uniforms
                    .setMatrices((UniformLocation) location, GlType.MAT3X2, transpose, data, srcOffset, srcLength);
        } catch (RuntimeException failure) {
            fail("uniformMatrix3x2fv", failure);
        }
    }

    @Override
    default void uniformMatrix3x4fv(
            WebGLUniformLocation location, boolean transpose, Float32List data, long srcOffset, int srcLength) {
        try {
            live().uniforms
                    .setMatrices((UniformLocation) location, GlType.MAT3X4, transpose, data, srcOffset, srcLength);
        } catch (RuntimeException failure) {
            fail("uniformMatrix3x4fv", failure);
        }
    }

    @Override
    default void uniformMatrix4fv(
            WebGLUniformLocation location, boolean transpose, Float32List data, long srcOffset, int srcLength) {
        try {
            live().uniforms.setMatrices((UniformLocation) location, GlType.MAT4, transpose, data, srcOffset, srcLength);
        } catch (RuntimeException failure) {
            fail("uniformMatrix4fv", failure);
        }
    }

    @Override
    default void uniformMatrix4x2fv(
            WebGLUniformLocation location, boolean transpose, Float32List data, long srcOffset, int srcLength) {
        try {
            live().uniforms
                    .setMatrices((UniformLocation) location, GlType.MAT4X2, transpose, data, srcOffset, srcLength);
        } catch (RuntimeException failure) {
            fail("uniformMatrix4x2fv", failure);
        }
    }

    @Override
    default void uniformMatrix4x3fv(
            WebGLUniformLocation location, boolean transpose, Float32List data, long srcOffset, int srcLength) {
        try {
            live().uniforms
                    .setMatrices((UniformLocation) location, GlType.MAT4X3, transpose, data, srcOffset, srcLength);
        } catch (RuntimeException failure) {
            fail("uniformMatrix4x3fv", failure);
        }
    }
}
