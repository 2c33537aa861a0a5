package dev.softgl.webgl.internal;

import static dev.softgl.webgl.api.WebGL2Constants.*;

/** The entry points for plain state. */
interface StateCalls extends Calls {
    @Override
    default void blendColor(float red, float green, float blue, float alpha) {
        try {
            live().blending.blendColor(red, green, blue, alpha);
        } catch (RuntimeException failure) {
            fail("blendColor", failure);
        }
    }

    @Override
    default void blendEquation(int mode) {
        try {
            live().blending.setEquations(Blending.ALL_BUFFERS, mode, mode);
        } catch (RuntimeException failure) {
            fail("blendEquation", failure);
        }
    }

    @Override
    default void blendEquationSeparate(int modeRGB, int modeAlpha) {
        try {
            live().blending.setEquations(Blending.ALL_BUFFERS, modeRGB, modeAlpha);
        } catch (RuntimeException failure) {
            fail("blendEquationSeparate", failure);
        }
    }

    @Override
    default void blendFunc(int sfactor, int dfactor) {
        try {
            live().blending.setFactors(Blending.ALL_BUFFERS, sfactor, dfactor, sfactor, dfactor);
        } catch (RuntimeException failure) {
            fail("blendFunc", failure);
        }
    }

    @Override
    default void blendFuncSeparate(int srcRGB, int dstRGB, int srcAlpha, int dstAlpha) {
        try {
            live().blending.setFactors(Blending.ALL_BUFFERS, srcRGB, dstRGB, srcAlpha, dstAlpha);
        } catch (RuntimeException failure) {
            fail("blendFuncSeparate", failure);
        }
    }

    @Override
    default void colorMask(boolean red, boolean green, boolean blue, boolean alpha) {
        try {
            live().blending.setMask(Blending.ALL_BUFFERS, red, green, blue, alpha);
        } catch (RuntimeException failure) {
            fail("colorMask", failure);
        }
    }

    @Override
    default void cullFace(int mode) {
        try {
            live().fixed.cullFace(mode);
        } catch (RuntimeException failure) {
            fail("cullFace", failure);
        }
    }

    @Override
    default void depthFunc(int func) {
        try {
            live().fixed.depthFunc(func);
        } catch (RuntimeException failure) {
            fail("depthFunc", failure);
        }
    }

    @Override
    default void depthMask(boolean flag) {
        try {
            live().fixed.depthMask(flag);
        } catch (RuntimeException failure) {
            fail("depthMask", failure);
        }
    }

    @Override
    default void depthRange(float zNear, float zFar) {
        try {
            live().fixed.depthRange(zNear, zFar);
        } catch (RuntimeException failure) {
            fail("depthRange", failure);
        }
    }

    @Override
    default void disable(int cap) {
        try {
            live().fixed.setEnabled(cap, false);
        } catch (RuntimeException failure) {
            fail("disable", failure);
        }
    }

    @Override
    default void enable(int cap) {
        try {
            live().fixed.setEnabled(cap, true);
        } catch (RuntimeException failure) {
            fail("enable", failure);
        }
    }

    @Override
    default void frontFace(int mode) {
        try {
            live().fixed.frontFace(mode);
        } catch (RuntimeException failure) {
            fail("frontFace", failure);
        }
    }

    @Override
    default Object getIndexedParameter(int target, int index) {
        try {
            return live().parameters.getIndexedParameter(target, index);
        } catch (RuntimeException failure) {
            fail("getIndexedParameter", failure);
            return null;
        }
    }

    @Override
    default Object getParameter(int pname) {
        try {
            return live().parameters.getParameter(pname);
        } catch (RuntimeException failure) {
            fail("getParameter", failure);
            return null;
        }
    }

    @Override
    default void hint(int target, int mode) {
        try {
            live().fixed.hint(target, mode);
        } catch (RuntimeException failure) {
            fail("hint", failure);
        }
    }

    @Override
    default boolean isEnabled(int cap) {
        try {
            return live().fixed.isEnabled(cap);
        } catch (RuntimeException failure) {
            fail("isEnabled", failure);
            return false;
        }
    }

    @Override
    default void lineWidth(float width) {
        try {
            live().fixed.lineWidth(width);
        } catch (RuntimeException failure) {
            fail("lineWidth", failure);
        }
    }

    @Override
    default void pixelStorei(int pname, int param) {
        try {
            live().pixelStore.pixelStorei(pname, param);
        } catch (RuntimeException failure) {
            fail("pixelStorei", failure);
        }
    }

    @Override
    default void polygonOffset(float factor, float units) {
        try {
            live().fixed.polygonOffset(factor, units);
        } catch (RuntimeException failure) {
            fail("polygonOffset", failure);
        }
    }

    @Override
    default void sampleCoverage(float value, boolean invert) {
        try {
            live().fixed.sampleCoverage(value, invert);
        } catch (RuntimeException failure) {
            fail("sampleCoverage", failure);
        }
    }

    @Override
    default void scissor(int x, int y, int width, int height) {
        try {
            live().fixed.scissor(x, y, width, height);
        } catch (RuntimeException failure) {
            fail("scissor", failure);
        }
    }

    @Override
    default void stencilFunc(int func, int ref, int mask) {
        try {
            live().stenciling.stencilFuncSeparate(FRONT_AND_BACK, func, ref, mask);
        } catch (RuntimeException failure) {
            fail("stencilFunc", failure);
        }
    }

    @Override
    default void stencilFuncSeparate(int face, int func, int ref, int mask) {
        try {
            live().stenciling.stencilFuncSeparate(face, func, ref, mask);
        } catch (RuntimeException failure) {
            fail("stencilFuncSeparate", failure);
        }
    }

    @Override
    default void stencilMask(int mask) {
        try {
            live().stenciling.stencilMaskSeparate(FRONT_AND_BACK, mask);
        } catch (RuntimeException failure) {
            fail("stencilMask", failure);
        }
    }

    @Override
    default void stencilMaskSeparate(int face, int mask) {
        try {
            live().stenciling.stencilMaskSeparate(face, mask);
        } catch (RuntimeException failure) {
            fail("stencilMaskSeparate", failure);
        }
    }

    @Override
    default void stencilOp(int fail, int zfail, int zpass) {
        try {
            live().stenciling.stencilOpSeparate(FRONT_AND_BACK, fail, zfail, zpass);
        } catch (RuntimeException failure) {
            fail("stencilOp", failure);
        }
    }

    @Override
    default void stencilOpSeparate(int face, int fail, int zfail, int zpass) {
        try {
            live().stenciling.stencilOpSeparate(face, fail, zfail, zpass);
        } catch (RuntimeException failure) {
            fail("stencilOpSeparate", failure);
        }
    }

    @Override
    default void viewport(int x, int y, int width, int height) {
        try {
            live().fixed.viewport(x, y, width, height);
        } catch (RuntimeException failure) {
            fail("viewport", failure);
        }
    }
}
