package dev.softgl.webgl.internal;

import static dev.softgl.webgl.api.WebGL2Constants.*;

import dev.softgl.webgl.api.WebGLActiveInfo;
import dev.softgl.webgl.api.WebGLProgram;
import dev.softgl.webgl.api.WebGLShader;
import dev.softgl.webgl.api.WebGLShaderPrecisionFormat;
import dev.softgl.webgl.api.WebGLUniformLocation;
import java.util.List;

/** The entry points for shaders and programs. */
interface ProgramCalls extends Calls {
    @Override
    default void attachShader(WebGLProgram program, WebGLShader shader) {
        try {
            live().programs.attachShader((Program) program, (Shader) shader);
        } catch (RuntimeException failure) {
            fail("attachShader", failure);
        }
    }

    @Override
    default void bindAttribLocation(WebGLProgram program, int index, String name) {
        try {
            live().programs.bindAttribLocation((Program) program, index, name);
        } catch (RuntimeException failure) {
            fail("bindAttribLocation", failure);
        }
    }

    @Override
    default void compileShader(WebGLShader shader) {
        try {
            live().shaders.compileShader((Shader) shader);
        } catch (RuntimeException failure) {
            fail("compileShader", failure);
        }
    }

    @Override
    default WebGLProgram createProgram() {
        return new Program(context().current());
    }

    @Override
    default WebGLShader createShader(int type) {
        try {
            return live().shaders.createShader(type);
        } catch (RuntimeException failure) {
            fail("createShader", failure);
            return context().current() == null ? new Shader(null, type) : null;
        }
    }

    @Override
    default void deleteProgram(WebGLProgram program) {
        try {
            live().programs.deleteProgram((Program) program);
        } catch (RuntimeException failure) {
            fail("deleteProgram", failure);
        }
    }

    @Override
    default void deleteShader(WebGLShader shader) {
        try {
            live().shaders.deleteShader((Shader) shader);
        } catch (RuntimeException failure) {
            fail("deleteShader", failure);
        }
    }

    @Override
    default void detachShader(WebGLProgram program, WebGLShader shader) {
        try {
            live().programs.detachShader((Program) program, (Shader) shader);
        } catch (RuntimeException failure) {
            fail("detachShader", failure);
        }
    }

    @Override
    default WebGLActiveInfo getActiveAttrib(WebGLProgram program, int index) {
        try {
            return live().introspection.getActiveAttrib((Program) program, index);
        } catch (RuntimeException failure) {
            fail("getActiveAttrib", failure);
            return null;
        }
    }

    @Override
    default WebGLActiveInfo getActiveUniform(WebGLProgram program, int index) {
        try {
            return live().introspection.getActiveUniform((Program) program, index);
        } catch (RuntimeException failure) {
            fail("getActiveUniform", failure);
            return null;
        }
    }

    @Override
    default String getActiveUniformBlockName(WebGLProgram program, int uniformBlockIndex) {
        try {
            return live().introspection.getActiveUniformBlockName((Program) program, uniformBlockIndex);
        } catch (RuntimeException failure) {
            fail("getActiveUniformBlockName", failure);
            return null;
        }
    }

    @Override
    default Object getActiveUniformBlockParameter(WebGLProgram program, int uniformBlockIndex, int pname) {
        try {
            return live().introspection.getActiveUniformBlockParameter((Program) program, uniformBlockIndex, pname);
        } catch (RuntimeException failure) {
            fail("getActiveUniformBlockParameter", failure);
            return null;
        }
    }

    @Override
    default Object getActiveUniforms(WebGLProgram program, int[] uniformIndices, int pname) {
        try {
            return live().introspection.getActiveUniforms((Program) program, uniformIndices, pname);
        } catch (RuntimeException failure) {
            fail("getActiveUniforms", failure);
            return null;
        }
    }

    @Override
    default List<WebGLShader> getAttachedShaders(WebGLProgram program) {
        try {
            return live().programs.getAttachedShaders((Program) program);
        } catch (RuntimeException failure) {
            fail("getAttachedShaders", failure);
            return null;
        }
    }

    @Override
    default int getAttribLocation(WebGLProgram program, String name) {
        try {
            return live().introspection.getAttribLocation((Program) program, name);
        } catch (RuntimeException failure) {
            fail("getAttribLocation", failure);
            return -1;
        }
    }

    @Override
    default int getFragDataLocation(WebGLProgram program, String name) {
        try {
            return live().introspection.getFragDataLocation((Program) program, name);
        } catch (RuntimeException failure) {
            fail("getFragDataLocation", failure);
            return -1;
        }
    }

    @Override
    default String getProgramInfoLog(WebGLProgram program) {
        try {
            return live().programs.getProgramInfoLog((Program) program);
        } catch (RuntimeException failure) {
            fail("getProgramInfoLog", failure);
            return null;
        }
    }

    @Override
    default Object getProgramParameter(WebGLProgram program, int pname) {
        try {
            return live().programs.getProgramParameter((Program) program, pname);
        } catch (RuntimeException failure) {
            fail("getProgramParameter", failure);
            return null;
        }
    }

    @Override
    default String getShaderInfoLog(WebGLShader shader) {
        try {
            return live().shaders.getShaderInfoLog((Shader) shader);
        } catch (RuntimeException failure) {
            fail("getShaderInfoLog", failure);
            return null;
        }
    }

    @Override
    default Object getShaderParameter(WebGLShader shader, int pname) {
        try {
            return live().shaders.getShaderParameter((Shader) shader, pname);
        } catch (RuntimeException failure) {
            fail("getShaderParameter", failure);
            return null;
        }
    }

    @Override
    default WebGLShaderPrecisionFormat getShaderPrecisionFormat(int shadertype, int precisiontype) {
        try {
            return live().shaders.getShaderPrecisionFormat(shadertype, precisiontype);
        } catch (RuntimeException failure) {
            fail("getShaderPrecisionFormat", failure);
            return null;
        }
    }

    @Override
    default String getShaderSource(WebGLShader shader) {
        try {
            return live().shaders.getShaderSource((Shader) shader);
        } catch (RuntimeException failure) {
            fail("getShaderSource", failure);
            return null;
        }
    }

    @Override
    default int getUniformBlockIndex(WebGLProgram program, String uniformBlockName) {
        try {
            return live().introspection.getUniformBlockIndex((Program) program, uniformBlockName);
        } catch (RuntimeException failure) {
            fail("getUniformBlockIndex", failure);
            return INVALID_INDEX;
        }
    }

    @Override
    default List<Long> getUniformIndices(WebGLProgram program, String[] uniformNames) {
        try {
            return live().introspection.getUniformIndices((Program) program, uniformNames);
        } catch (RuntimeException failure) {
            fail("getUniformIndices", failure);
            return null;
        }
    }

    @Override
    default WebGLUniformLocation getUniformLocation(WebGLProgram program, String name) {
        try {
            return live().introspection.getUniformLocation((Program) program, name);
        } catch (RuntimeException failure) {
            fail("getUniformLocation", failure);
            return null;
        }
    }

    @Override
    default boolean isProgram(WebGLProgram program) {
        try {
            return live().programs.isProgram((Program) program);
        } catch (RuntimeException failure) {
            fail("isProgram", failure);
            return false;
        }
    }

    @Override
    default boolean isShader(WebGLShader shader) {
        try {
            return live().shaders.isShader((Shader) shader);
        } catch (RuntimeException failure) {
            fail("isShader", failure);
            return false;
        }
    }

    @Override
    default void linkProgram(WebGLProgram program) {
        try {
            live().programs.linkProgram((Program) program);
        } catch (RuntimeException failure) {
            fail("linkProgram", failure);
        }
    }

    @Override
    default void shaderSource(WebGLShader shader, String source) {
        try {
            live().shaders.shaderSource((Shader) shader, source);
        } catch (RuntimeException failure) {
            fail("shaderSource", failure);
        }
    }

    @Override
    default void uniformBlockBinding(WebGLProgram program, int uniformBlockIndex, int uniformBlockBinding) {
        try {
            live().programs.uniformBlockBinding((Program) program, uniformBlockIndex, uniformBlockBinding);
        } catch (RuntimeException failure) {
            fail("uniformBlockBinding", failure);
        }
    }

    @Override
    default void useProgram(WebGLProgram program) {
        try {
            live().programs.useProgram((Program) program);
        } catch (RuntimeException failure) {
            fail("useProgram", failure);
        }
    }

    @Override
    default void validateProgram(WebGLProgram program) {
        try {
            live().programs.validateProgram((Program) program);
        } catch (RuntimeException failure) {
            fail("validateProgram", failure);
        }
    }
}
