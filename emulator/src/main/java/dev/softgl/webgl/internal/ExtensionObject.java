package dev.softgl.webgl.internal;

import dev.softgl.webgl.api.Int32List;
import dev.softgl.webgl.api.WebGLExtension;
import dev.softgl.webgl.api.WebGLVertexArrayObject;

/** The object of any extension, with the entry points of all. It does nothing once the life that enabled it is over. */
final class ExtensionObject
        implements WebGLExtension.InstancedArrays,
                WebGLExtension.BlendMinMax,
                WebGLExtension.ColorBufferFloat2,
                WebGLExtension.ColorBufferHalfFloat,
                WebGLExtension.FloatBlend,
                WebGLExtension.FragDepth,
                WebGLExtension.ShaderTextureLod,
                WebGLExtension.Srgb,
                WebGLExtension.Rgtc,
                WebGLExtension.TextureFilterAnisotropic,
                WebGLExtension.DrawBuffersIndexed,
                WebGLExtension.ElementIndexUint,
                WebGLExtension.FboRenderMipmap,
                WebGLExtension.StandardDerivatives,
                WebGLExtension.TextureFloat,
                WebGLExtension.TextureFloatLinear,
                WebGLExtension.TextureHalfFloat,
                WebGLExtension.TextureHalfFloatLinear,
                WebGLExtension.VertexArrayObject,
                WebGLExtension.ColorBufferFloat,
                WebGLExtension.S3tc,
                WebGLExtension.S3tcSrgb,
                WebGLExtension.DebugRendererInfo,
                WebGLExtension.DepthTexture,
                WebGLExtension.DrawBuffers,
                WebGLExtension.LoseContext,
                WebGLExtension.MultiDraw {
    private final WebGLContext context;
    private final Gl life;
    private final Feature feature;

    ExtensionObject(WebGLContext context, Gl life, Feature feature) {
        this.context = context;
        this.life = life;
        this.feature = feature;
    }

    @Override
    public String name() {
        return feature.idlName;
    }

    @Override
    public void drawArraysInstancedANGLE(int mode, int first, int count, int instanceCount) {
        try {
            live().draws.drawArrays(mode, first, count, instanceCount);
        } catch (RuntimeException failure) {
            context.fail("drawArraysInstancedANGLE", failure);
        }
    }

    @Override
    public void drawElementsInstancedANGLE(int mode, int count, int type, long offset, int instanceCount) {
        try {
            live().draws.drawElements(mode, count, type, offset, instanceCount);
        } catch (RuntimeException failure) {
            context.fail("drawElementsInstancedANGLE", failure);
        }
    }

    @Override
    public void vertexAttribDivisorANGLE(int index, int divisor) {
        try {
            live().vertexArrays.vertexAttribDivisor(index, divisor);
        } catch (RuntimeException failure) {
            context.fail("vertexAttribDivisorANGLE", failure);
        }
    }

    @Override
    public void enableiOES(int target, int index) {
        try {
            live().blending.setEnabledIndexed(target, index, true);
        } catch (RuntimeException failure) {
            context.fail("enableiOES", failure);
        }
    }

    @Override
    public void disableiOES(int target, int index) {
        try {
            live().blending.setEnabledIndexed(target, index, false);
        } catch (RuntimeException failure) {
            context.fail("disableiOES", failure);
        }
    }

    @Override
    public void blendEquationiOES(int buffer, int mode) {
        try {
            live().blending.setEquations(Blending.index(buffer), mode, mode);
        } catch (RuntimeException failure) {
            context.fail("blendEquationiOES", failure);
        }
    }

    @Override
    public void blendEquationSeparateiOES(int buffer, int modeRGB, int modeAlpha) {
        try {
            live().blending.setEquations(Blending.index(buffer), modeRGB, modeAlpha);
        } catch (RuntimeException failure) {
            context.fail("blendEquationSeparateiOES", failure);
        }
    }

    @Override
    public void blendFunciOES(int buffer, int source, int destination) {
        try {
            live().blending.setFactors(Blending.index(buffer), source, destination, source, destination);
        } catch (RuntimeException failure) {
            context.fail("blendFunciOES", failure);
        }
    }

    @Override
    public void blendFuncSeparateiOES(int buffer, int srcRGB, int dstRGB, int srcAlpha, int dstAlpha) {
        try {
            live().blending.setFactors(Blending.index(buffer), srcRGB, dstRGB, srcAlpha, dstAlpha);
        } catch (RuntimeException failure) {
            context.fail("blendFuncSeparateiOES", failure);
        }
    }

    @Override
    public void colorMaskiOES(int buffer, boolean red, boolean green, boolean blue, boolean alpha) {
        try {
            live().blending.setMask(Blending.index(buffer), red, green, blue, alpha);
        } catch (RuntimeException failure) {
            context.fail("colorMaskiOES", failure);
        }
    }

    @Override
    public WebGLVertexArrayObject createVertexArrayOES() {
        return new VertexArray(context.current() == life ? life : null);
    }

    @Override
    public void deleteVertexArrayOES(WebGLVertexArrayObject vertexArray) {
        try {
            live().vertexArrays.deleteVertexArray((VertexArray) vertexArray);
        } catch (RuntimeException failure) {
            context.fail("deleteVertexArrayOES", failure);
        }
    }

    @Override
    public boolean isVertexArrayOES(WebGLVertexArrayObject vertexArray) {
        try {
            return Lifetime.exists(live(), (VertexArray) vertexArray);
        } catch (RuntimeException failure) {
            context.fail("isVertexArrayOES", failure);
            return false;
        }
    }

    @Override
    public void bindVertexArrayOES(WebGLVertexArrayObject vertexArray) {
        try {
            live().vertexArrays.bindVertexArray((VertexArray) vertexArray);
        } catch (RuntimeException failure) {
            context.fail("bindVertexArrayOES", failure);
        }
    }

    @Override
    public void drawBuffersWEBGL(int[] buffers) {
        try {
            live().framebuffers.drawBuffers(buffers);
        } catch (RuntimeException failure) {
            context.fail("drawBuffersWEBGL", failure);
        }
    }

    @Override
    public void loseContext() {
        try {
            context.loseOnRequest();
        } catch (RuntimeException failure) {
            context.fail("loseContext", failure);
        }
    }

    @Override
    public void restoreContext() {
        try {
            context.restoreOnRequest();
        } catch (RuntimeException failure) {
            context.fail("restoreContext", failure);
        }
    }

    @Override
    public void multiDrawArraysWEBGL(
            int mode, Int32List firsts, long firstsOffset, Int32List counts, long countsOffset, int drawCount) {
        try {
            live().draws.multiDrawArrays(mode, firsts, firstsOffset, counts, countsOffset, null, 0, drawCount);
        } catch (RuntimeException failure) {
            context.fail("multiDrawArraysWEBGL", failure);
        }
    }

    @Override
    public void multiDrawElementsWEBGL(
            int mode,
            Int32List counts,
            long countsOffset,
            int type,
            Int32List offsets,
            long offsetsOffset,
            int drawCount) {
        try {
            live().draws
                    .multiDrawElements(mode, counts, countsOffset, type, offsets, offsetsOffset, null, 0, drawCount);
        } catch (RuntimeException failure) {
            context.fail("multiDrawElementsWEBGL", failure);
        }
    }

    @Override
    public void multiDrawArraysInstancedWEBGL(
            int mode,
            Int32List firsts,
            long firstsOffset,
            Int32List counts,
            long countsOffset,
            Int32List instanceCounts,
            long instanceCountsOffset,
            int drawCount) {
        try {
            live().draws
                    .multiDrawArrays(
                            mode,
                            firsts,
                            firstsOffset,
                            counts,
                            countsOffset,
                            instanceCounts,
                            instanceCountsOffset,
                            drawCount);
        } catch (RuntimeException failure) {
            context.fail("multiDrawArraysInstancedWEBGL", failure);
        }
    }

    @Override
    public void multiDrawElementsInstancedWEBGL(
            int mode,
            Int32List counts,
            long countsOffset,
            int type,
            Int32List offsets,
            long offsetsOffset,
            Int32List instanceCounts,
            long instanceCountsOffset,
            int drawCount) {
        try {
            live().draws
                    .multiDrawElements(
                            mode,
                            counts,
                            countsOffset,
                            type,
                            offsets,
                            offsetsOffset,
                            instanceCounts,
                            instanceCountsOffset,
                            drawCount);
        } catch (RuntimeException failure) {
            context.fail("multiDrawElementsInstancedWEBGL", failure);
        }
    }

    private Gl live() {
        if (context.current() != life) {
            throw Rejection.LOST;
        }
        return context.live();
    }
}
