package dev.softgl.webgl.internal;

import static dev.softgl.webgl.api.WebGL2Constants.*;
import static dev.softgl.webgl.api.WebGLExtension.PolygonOffsetClamp.POLYGON_OFFSET_CLAMP_EXT;
import static dev.softgl.webgl.api.WebGLExtension.TimerQuery.GPU_DISJOINT_EXT;
import static dev.softgl.webgl.api.WebGLExtension.TimerQuery.TIMESTAMP_EXT;
import static dev.softgl.webgl.internal.core.Rejection.checkEnum;

import dev.softgl.command.Limits;
import dev.softgl.glsl.SamplerShape;
import dev.softgl.webgl.internal.core.Entry;
import dev.softgl.webgl.internal.core.Feature;
import dev.softgl.webgl.internal.core.ParameterValues;
import dev.softgl.webgl.internal.framebuffer.Attachment;
import dev.softgl.webgl.internal.framebuffer.GlFramebuffer;
import dev.softgl.webgl.internal.state.Blending;
import dev.softgl.webgl.internal.state.FixedState;
import dev.softgl.webgl.internal.state.Stenciling;
import dev.softgl.webgl.internal.texture.GlTexture;
import java.util.Arrays;

/** getParameter and getIndexedParameter, for the state that can change, which they read from every part. {@link Capabilities} has the rest. */
final class Parameters {
    private final Gl gl;

    Parameters(Gl gl) {
        this.gl = gl;
    }

    @Entry
    Object getParameter(int name) {
        FixedState fixed = gl.fixed;
        return switch (name) {
            case BLEND,
                    CULL_FACE,
                    DEPTH_TEST,
                    DITHER,
                    POLYGON_OFFSET_FILL,
                    SAMPLE_ALPHA_TO_COVERAGE,
                    SAMPLE_COVERAGE,
                    SCISSOR_TEST,
                    STENCIL_TEST,
                    RASTERIZER_DISCARD -> fixed.isEnabled(name);
            case BLEND_EQUATION_RGB,
                    BLEND_EQUATION_ALPHA,
                    BLEND_SRC_RGB,
                    BLEND_SRC_ALPHA,
                    BLEND_DST_RGB,
                    BLEND_DST_ALPHA,
                    COLOR_WRITEMASK -> blend(name, 0);
            case BLEND_COLOR -> Arrays.copyOf(gl.blending.color, 4);
            case COLOR_CLEAR_VALUE -> Arrays.copyOf(gl.clears.color, 4);
            case DEPTH_CLEAR_VALUE -> gl.clears.depth;
            case STENCIL_CLEAR_VALUE -> gl.clears.stencil;
            case VIEWPORT -> ParameterValues.box(fixed.viewport);
            case SCISSOR_BOX -> ParameterValues.box(fixed.scissor);
            case DEPTH_RANGE -> new float[] {fixed.near, fixed.far};
            case CULL_FACE_MODE -> fixed.cullMode;
            case FRONT_FACE -> fixed.frontFace;
            case DEPTH_FUNC -> fixed.depthFunction;
            case DEPTH_WRITEMASK -> fixed.depthMask;
            case LINE_WIDTH -> fixed.lineWidth;
            case POLYGON_OFFSET_FACTOR -> fixed.offsetFactor;
            case POLYGON_OFFSET_UNITS -> fixed.offsetUnits;
            case POLYGON_OFFSET_CLAMP_EXT ->
                ParameterValues.when(gl.core.has(Feature.POLYGON_OFFSET_CLAMP), fixed.offsetClamp);
            case SAMPLE_COVERAGE_VALUE -> fixed.coverageValue;
            case SAMPLE_COVERAGE_INVERT -> fixed.coverageInvert;
            case GENERATE_MIPMAP_HINT -> fixed.mipmapHint;
            case FRAGMENT_SHADER_DERIVATIVE_HINT ->
                ParameterValues.when(gl.core.hasPromoted(Feature.STANDARD_DERIVATIVES), fixed.derivativeHint);
            case PACK_ALIGNMENT -> gl.pixelStore.pack.alignment;
            case UNPACK_ALIGNMENT -> gl.pixelStore.unpack.alignment;
            case UNPACK_FLIP_Y_WEBGL -> gl.pixelStore.flipY;
            case UNPACK_PREMULTIPLY_ALPHA_WEBGL -> gl.pixelStore.premultiplyAlpha;
            case UNPACK_COLORSPACE_CONVERSION_WEBGL -> gl.pixelStore.colorSpaceConversion;
            case ACTIVE_TEXTURE -> TEXTURE0 + gl.textures.activeUnit;
            case TEXTURE_BINDING_2D -> texture(SamplerShape.TEXTURE_2D);
            case TEXTURE_BINDING_CUBE_MAP -> texture(SamplerShape.CUBE);
            case ARRAY_BUFFER_BINDING -> gl.buffers.at(ARRAY_BUFFER);
            case ELEMENT_ARRAY_BUFFER_BINDING -> gl.buffers.at(ELEMENT_ARRAY_BUFFER);
            case VERTEX_ARRAY_BINDING ->
                ParameterValues.when(gl.core.hasPromoted(Feature.VERTEX_ARRAY_OBJECT), gl.vertexArrays.bound());
            case CURRENT_PROGRAM -> gl.programs.current;
            case TIMESTAMP_EXT, GPU_DISJOINT_EXT ->
                ParameterValues.when(
                        gl.core.hasTimers(), name == TIMESTAMP_EXT ? (Object) 0L : (Object) gl.queries.takeDisjoint());
            case RENDERBUFFER_BINDING -> gl.renderbuffers.bound;
            default -> {
                Object mode = gl.geometry.parameter(name);
                yield mode != null ? mode : stencil(name);
            }
        };
    }

    @Entry
    Object getIndexedParameter(int name, int index) {
        return switch (name) {
            case UNIFORM_BUFFER_BINDING -> gl.buffers.range(UNIFORM_BUFFER, index).buffer;
            case UNIFORM_BUFFER_START -> gl.buffers.range(UNIFORM_BUFFER, index).offset;
            case UNIFORM_BUFFER_SIZE -> gl.buffers.range(UNIFORM_BUFFER, index).size;
            case TRANSFORM_FEEDBACK_BUFFER_BINDING -> gl.buffers.range(TRANSFORM_FEEDBACK_BUFFER, index).buffer;
            case TRANSFORM_FEEDBACK_BUFFER_START -> gl.buffers.range(TRANSFORM_FEEDBACK_BUFFER, index).offset;
            case TRANSFORM_FEEDBACK_BUFFER_SIZE -> gl.buffers.range(TRANSFORM_FEEDBACK_BUFFER, index).size;
            case BLEND_EQUATION_RGB,
                    BLEND_EQUATION_ALPHA,
                    BLEND_SRC_RGB,
                    BLEND_SRC_ALPHA,
                    BLEND_DST_RGB,
                    BLEND_DST_ALPHA,
                    COLOR_WRITEMASK -> {
                checkEnum(gl.core.has(Feature.DRAW_BUFFERS_INDEXED), "invalid parameter name");
                yield blend(name, Blending.index(index));
            }
            default -> throw ParameterValues.unknownName();
        };
    }

    private Object blend(int name, int index) {
        Blending.DrawBuffer buffer = gl.blending.buffer(index);
        return switch (name) {
            case BLEND_EQUATION_RGB -> buffer.colorEquation;
            case BLEND_EQUATION_ALPHA -> buffer.alphaEquation;
            case BLEND_SRC_RGB -> buffer.sourceColor;
            case BLEND_SRC_ALPHA -> buffer.sourceAlpha;
            case BLEND_DST_RGB -> buffer.destinationColor;
            case BLEND_DST_ALPHA -> buffer.destinationAlpha;
            default -> buffer.maskChannels();
        };
    }

    private Object stencil(int name) {
        Stenciling.Face front = gl.stenciling.front;
        Stenciling.Face back = gl.stenciling.back;
        return switch (name) {
            case STENCIL_FUNC -> front.function;
            case STENCIL_REF -> front.reference;
            case STENCIL_VALUE_MASK -> ParameterValues.unsigned(front.valueMask);
            case STENCIL_WRITEMASK -> ParameterValues.unsigned(front.writeMask);
            case STENCIL_FAIL -> front.fail;
            case STENCIL_PASS_DEPTH_FAIL -> front.depthFail;
            case STENCIL_PASS_DEPTH_PASS -> front.pass;
            case STENCIL_BACK_FUNC -> back.function;
            case STENCIL_BACK_REF -> back.reference;
            case STENCIL_BACK_VALUE_MASK -> ParameterValues.unsigned(back.valueMask);
            case STENCIL_BACK_WRITEMASK -> ParameterValues.unsigned(back.writeMask);
            case STENCIL_BACK_FAIL -> back.fail;
            case STENCIL_BACK_PASS_DEPTH_FAIL -> back.depthFail;
            case STENCIL_BACK_PASS_DEPTH_PASS -> back.pass;
            default -> framebuffer(name);
        };
    }

    private Object framebuffer(int name) {
        GlFramebuffer draw = gl.framebuffers.draw;
        if (name >= DRAW_BUFFER0
                && name < DRAW_BUFFER0 + Limits.COLOR_TARGETS
                && gl.core.hasPromoted(Feature.DRAW_BUFFERS)) {
            int index = name - DRAW_BUFFER0;
            return (draw.drawBuffers >> index & 1) == 0 ? NONE : gl.framebuffers.nameOf(draw, index);
        }
        return switch (name) {
            case FRAMEBUFFER_BINDING -> gl.framebuffers.visible(draw);
            case RED_BITS, GREEN_BITS, BLUE_BITS, ALPHA_BITS -> colorBits(draw, name - RED_BITS);
            case DEPTH_BITS -> hasImage(draw.depth()) ? draw.depth().format().depthBits() : 0;
            case STENCIL_BITS ->
                hasImage(draw.stencil()) ? draw.stencil().format().stencilBits() : 0;
            case SAMPLE_BUFFERS -> draw.isComplete() && draw.isMultisampled() ? 1 : 0;
            case SAMPLES -> draw.isComplete() && draw.isMultisampled() ? Limits.SAMPLES : 0;
            case IMPLEMENTATION_COLOR_READ_FORMAT, IMPLEMENTATION_COLOR_READ_TYPE ->
                gl.reads.implementationChoice(name);
            default -> gl.core.webgl2 ? addedInWebGL2(name) : Capabilities.get(gl.core, name);
        };
    }

    private Object addedInWebGL2(int name) {
        GlFramebuffer read = gl.framebuffers.read;
        return switch (name) {
            case READ_FRAMEBUFFER_BINDING -> gl.framebuffers.visible(read);
            case READ_BUFFER -> read.readBuffer < 0 ? NONE : gl.framebuffers.nameOf(read, read.readBuffer);
            case COPY_READ_BUFFER_BINDING -> gl.buffers.at(COPY_READ_BUFFER);
            case COPY_WRITE_BUFFER_BINDING -> gl.buffers.at(COPY_WRITE_BUFFER);
            case PIXEL_PACK_BUFFER_BINDING -> gl.buffers.at(PIXEL_PACK_BUFFER);
            case PIXEL_UNPACK_BUFFER_BINDING -> gl.buffers.at(PIXEL_UNPACK_BUFFER);
            case UNIFORM_BUFFER_BINDING -> gl.buffers.at(UNIFORM_BUFFER);
            case TRANSFORM_FEEDBACK_BUFFER_BINDING -> gl.buffers.at(TRANSFORM_FEEDBACK_BUFFER);
            case TRANSFORM_FEEDBACK_BINDING -> gl.transformFeedbacks.bound();
            case TRANSFORM_FEEDBACK_ACTIVE -> gl.transformFeedbacks.current.active;
            case TRANSFORM_FEEDBACK_PAUSED -> gl.transformFeedbacks.current.paused;
            case TEXTURE_BINDING_3D -> texture(SamplerShape.TEXTURE_3D);
            case TEXTURE_BINDING_2D_ARRAY -> texture(SamplerShape.ARRAY_2D);
            case SAMPLER_BINDING -> gl.samplers.at(gl.textures.activeUnit);
            case PACK_ROW_LENGTH -> gl.pixelStore.pack.rowLength;
            case PACK_SKIP_PIXELS -> gl.pixelStore.pack.skipPixels;
            case PACK_SKIP_ROWS -> gl.pixelStore.pack.skipRows;
            case UNPACK_ROW_LENGTH -> gl.pixelStore.unpack.rowLength;
            case UNPACK_IMAGE_HEIGHT -> gl.pixelStore.unpack.imageHeight;
            case UNPACK_SKIP_PIXELS -> gl.pixelStore.unpack.skipPixels;
            case UNPACK_SKIP_ROWS -> gl.pixelStore.unpack.skipRows;
            case UNPACK_SKIP_IMAGES -> gl.pixelStore.unpack.skipImages;
            default -> Capabilities.get(gl.core, name);
        };
    }

    private GlTexture texture(SamplerShape shape) {
        return gl.textures.at(gl.textures.activeUnit, shape);
    }

    private static int colorBits(GlFramebuffer framebuffer, int channel) {
        for (int slot = 0; slot < Limits.COLOR_TARGETS; slot++) {
            if (hasImage(framebuffer.attachments[slot])) {
                return framebuffer.attachments[slot].format().bits(channel);
            }
        }
        return 0;
    }

    private static boolean hasImage(Attachment attachment) {
        return attachment != null && attachment.storage() != null;
    }
}
