package dev.softgl.webgl.internal;

import dev.softgl.webgl.api.Float32List;
import dev.softgl.webgl.api.Int32List;
import dev.softgl.webgl.api.Uint32List;
import dev.softgl.webgl.api.WebGLActiveInfo;
import dev.softgl.webgl.api.WebGLProgram;
import dev.softgl.webgl.api.WebGLTransformFeedback;

/** The entry points for clearing, drawing and transform feedback. */
interface DrawCalls extends Calls {
    @Override
    default void clear(int mask) {
        try {
            live().clears.clear(mask);
        } catch (RuntimeException failure) {
            fail("clear", failure);
        }
    }

    @Override
    default void clearBufferfi(int buffer, int drawbuffer, float depth, int stencil) {
        try {
            live().clears.clearBufferfi(buffer, drawbuffer, depth, stencil);
        } catch (RuntimeException failure) {
            fail("clearBufferfi", failure);
        }
    }

    @Override
    default void clearBufferfv(int buffer, int drawbuffer, Float32List values, long srcOffset) {
        try {
            live().clears.clearBufferfv(buffer, drawbuffer, values, srcOffset);
        } catch (RuntimeException failure) {
            fail("clearBufferfv", failure);
        }
    }

    @Override
    default void clearBufferiv(int buffer, int drawbuffer, Int32List values, long srcOffset) {
        try {
            live().clears.clearBufferiv(buffer, drawbuffer, values, srcOffset);
        } catch (RuntimeException failure) {
            fail("clearBufferiv", failure);
        }
    }

    @Override
    default void clearBufferuiv(int buffer, int drawbuffer, Uint32List values, long srcOffset) {
        try {
            live().clears.clearBufferuiv(buffer, drawbuffer, values, srcOffset);
        } catch (RuntimeException failure) {
            fail("clearBufferuiv", failure);
        }
    }

    @Override
    default void clearColor(float red, float green, float blue, float alpha) {
        try {
            live().clears.clearColor(red, green, blue, alpha);
        } catch (RuntimeException failure) {
            fail("clearColor", failure);
        }
    }

    @Override
    default void clearDepth(float depth) {
        try {
            live().clears.clearDepth(depth);
        } catch (RuntimeException failure) {
            fail("clearDepth", failure);
        }
    }

    @Override
    default void clearStencil(int s) {
        try {
            live().clears.clearStencil(s);
        } catch (RuntimeException failure) {
            fail("clearStencil", failure);
        }
    }

    @Override
    default void drawArrays(int mode, int first, int count) {
        try {
            live().draws.drawArrays(mode, first, count, 1);
        } catch (RuntimeException failure) {
            fail("drawArrays", failure);
        }
    }

    @Override
    default void drawArraysInstanced(int mode, int first, int count, int instanceCount) {
        try {
            live().draws.drawArrays(mode, first, count, instanceCount);
        } catch (RuntimeException failure) {
            fail("drawArraysInstanced", failure);
        }
    }

    @Override
    default void drawElements(int mode, int count, int type, long offset) {
        try {
            live().draws.drawElements(mode, count, type, offset, 1);
        } catch (RuntimeException failure) {
            fail("drawElements", failure);
        }
    }

    @Override
    default void drawElementsInstanced(int mode, int count, int type, long offset, int instanceCount) {
        try {
            live().draws.drawElements(mode, count, type, offset, instanceCount);
        } catch (RuntimeException failure) {
            fail("drawElementsInstanced", failure);
        }
    }

    @Override
    default void drawRangeElements(int mode, int start, int end, int count, int type, long offset) {
        try {
            live().draws.drawRangeElements(mode, start, end, count, type, offset);
        } catch (RuntimeException failure) {
            fail("drawRangeElements", failure);
        }
    }

    @Override
    default void beginTransformFeedback(int primitiveMode) {
        try {
            live().transformFeedbacks.beginTransformFeedback(primitiveMode);
        } catch (RuntimeException failure) {
            fail("beginTransformFeedback", failure);
        }
    }

    @Override
    default void bindTransformFeedback(int target, WebGLTransformFeedback tf) {
        try {
            live().transformFeedbacks.bindTransformFeedback(target, (TransformFeedback) tf);
        } catch (RuntimeException failure) {
            fail("bindTransformFeedback", failure);
        }
    }

    @Override
    default WebGLTransformFeedback createTransformFeedback() {
        return new TransformFeedback(context().current());
    }

    @Override
    default void deleteTransformFeedback(WebGLTransformFeedback tf) {
        try {
            live().transformFeedbacks.deleteTransformFeedback((TransformFeedback) tf);
        } catch (RuntimeException failure) {
            fail("deleteTransformFeedback", failure);
        }
    }

    @Override
    default void endTransformFeedback() {
        try {
            live().transformFeedbacks.endTransformFeedback();
        } catch (RuntimeException failure) {
            fail("endTransformFeedback", failure);
        }
    }

    @Override
    default WebGLActiveInfo getTransformFeedbackVarying(WebGLProgram program, int index) {
        try {
            return live().introspection.getTransformFeedbackVarying((Program) program, index);
        } catch (RuntimeException failure) {
            fail("getTransformFeedbackVarying", failure);
            return null;
        }
    }

    @Override
    default boolean isTransformFeedback(WebGLTransformFeedback tf) {
        try {
            return Lifetime.exists(live(), (TransformFeedback) tf);
        } catch (RuntimeException failure) {
            fail("isTransformFeedback", failure);
            return false;
        }
    }

    @Override
    default void pauseTransformFeedback() {
        try {
            live().transformFeedbacks.pauseTransformFeedback();
        } catch (RuntimeException failure) {
            fail("pauseTransformFeedback", failure);
        }
    }

    @Override
    default void resumeTransformFeedback() {
        try {
            live().transformFeedbacks.resumeTransformFeedback();
        } catch (RuntimeException failure) {
            fail("resumeTransformFeedback", failure);
        }
    }

    @Override
    default void transformFeedbackVaryings(WebGLProgram program, String[] varyings, int bufferMode) {
        try {
            live().programs.transformFeedbackVaryings((Program) program, varyings, bufferMode);
        } catch (RuntimeException failure) {
            fail("transformFeedbackVaryings", failure);
        }
    }
}
