package dev.softgl.webgl.internal;

import static dev.softgl.webgl.api.WebGL2Constants.*;
import static dev.softgl.webgl.internal.Rejection.checkEnum;
import static dev.softgl.webgl.internal.Rejection.checkOperation;
import static dev.softgl.webgl.internal.Rejection.checkValue;

import dev.softgl.command.Limits;

/** The bound renderbuffer, and its storage. */
final class Renderbuffers {
    Renderbuffer bound;

    private final Gl gl;

    Renderbuffers(Gl gl) {
        this.gl = gl;
    }

    static void checkTarget(int target) {
        checkEnum(target == RENDERBUFFER, "invalid target");
    }

    void bindRenderbuffer(int target, Renderbuffer renderbuffer) {
        Lifetime.checkUsable(gl, renderbuffer);
        checkTarget(target);
        bound = Lifetime.swap(bound, renderbuffer);
    }

    void deleteRenderbuffer(Renderbuffer renderbuffer) {
        if (Lifetime.isDeletable(gl, renderbuffer)) {
            if (bound == renderbuffer) {
                bound = Lifetime.swap(bound, null);
            }
            gl.framebuffers.detachFromBound(renderbuffer);
            renderbuffer.lifetime().delete();
        }
    }

    void renderbufferStorageMultisample(int target, int samples, int declared, int width, int height) {
        Renderbuffer renderbuffer = require(target);
        checkValue((samples | width | height) >= 0, "negative size or number of samples");
        InternalFormat format = format(declared);
        checkValue(width <= Limits.MAX_SIZE && height <= Limits.MAX_SIZE, "the size is too large");
        checkOperation(
                samples <= (declared == DEPTH_STENCIL ? 0 : maxSamples(format)), "too many samples for the format");
        int stored = samples == 0 ? 1 : Limits.SAMPLES;
        gl.resources.reserve(format.bytes(width, height, 1, stored), Storage.bytesOf(renderbuffer.storage));
        renderbuffer.define(format, gl.webgl2 ? format.name : declared, width, height, stored);
    }

    Object getRenderbufferParameter(int target, int name) {
        Storage storage = require(target).storage;
        boolean none = storage == null;
        return switch (name) {
            case RENDERBUFFER_WIDTH -> none ? 0 : storage.width();
            case RENDERBUFFER_HEIGHT -> none ? 0 : storage.height();
            case RENDERBUFFER_INTERNAL_FORMAT -> none ? RGBA4 : storage.declared();
            case RENDERBUFFER_RED_SIZE, RENDERBUFFER_GREEN_SIZE, RENDERBUFFER_BLUE_SIZE, RENDERBUFFER_ALPHA_SIZE ->
                none ? 0 : storage.format().bits(name - RENDERBUFFER_RED_SIZE);
            case RENDERBUFFER_DEPTH_SIZE -> none ? 0 : storage.format().depthBits();
            case RENDERBUFFER_STENCIL_SIZE -> none ? 0 : storage.format().stencilBits();
            case RENDERBUFFER_SAMPLES -> Values.when(gl.webgl2, none || storage.samples() == 1 ? 0 : storage.samples());
            default -> throw Values.unknownName();
        };
    }

    Object getInternalformatParameter(int target, int declared, int name) {
        checkTarget(target);
        // The unsized formats are renderable as textures only, so they have no sample counts.
        boolean unsized = declared == RGB || declared == RGBA;
        checkEnum(declared != DEPTH_STENCIL, "invalid internal format");
        int samples = unsized ? 0 : maxSamples(format(declared));
        checkEnum(name == SAMPLES, "invalid parameter name");
        return samples == 0 ? new int[0] : new int[] {samples};
    }

    /** The format, if a renderbuffer can have it. */
    InternalFormat format(int declared) {
        InternalFormat format = Formats.sized(declared == DEPTH_STENCIL ? DEPTH24_STENCIL8 : declared);
        boolean offered =
                switch (declared) {
                    case RGBA4,
                            RGB565,
                            RGB5_A1,
                            DEPTH_COMPONENT16,
                            STENCIL_INDEX8,
                            DEPTH_STENCIL,
                            RGBA32F,
                            RGBA16F,
                            RGB16F -> true;
                    case SRGB8_ALPHA8 -> gl.hasPromoted(Feature.SRGB);
                    default -> gl.webgl2;
                };
        checkEnum(
                offered && format != null && (!format.isColor() || format.isColorRenderable(gl)),
                "invalid internal format");
        return format;
    }

    private static int maxSamples(InternalFormat format) {
        return format.isInteger() ? 0 : Limits.SAMPLES;
    }

    private Renderbuffer require(int target) {
        checkTarget(target);
        checkOperation(bound != null, "no renderbuffer is bound");
        return bound;
    }
}
