package dev.softgl.webgl.internal.framebuffer;

import static dev.softgl.webgl.api.WebGL2Constants.*;
import static dev.softgl.webgl.internal.core.Rejection.checkEnum;
import static dev.softgl.webgl.internal.core.Rejection.checkOperation;
import static dev.softgl.webgl.internal.core.Rejection.checkValue;

import dev.softgl.command.Limits;
import dev.softgl.webgl.internal.core.Core;
import dev.softgl.webgl.internal.core.Entry;
import dev.softgl.webgl.internal.core.Feature;
import dev.softgl.webgl.internal.core.Lifetime;
import dev.softgl.webgl.internal.core.ParameterValues;
import dev.softgl.webgl.internal.texture.Formats;
import dev.softgl.webgl.internal.texture.ImageStorage;
import dev.softgl.webgl.internal.texture.InternalFormat;

/** The bound renderbuffer, and its storage. */
public final class Renderbuffers {
    public GlRenderbuffer bound;

    private final Core core;
    private final Framebuffers framebuffers;

    public Renderbuffers(Core core, Framebuffers framebuffers) {
        this.core = core;
        this.framebuffers = framebuffers;
    }

    static void checkTarget(int target) {
        checkEnum(target == RENDERBUFFER, "invalid target");
    }

    @Entry
    public void bindRenderbuffer(int target, GlRenderbuffer renderbuffer) {
        Lifetime.checkUsable(core, renderbuffer);
        checkTarget(target);
        bound = Lifetime.swap(bound, renderbuffer);
    }

    @Entry
    public boolean isRenderbuffer(GlRenderbuffer renderbuffer) {
        return Lifetime.exists(core, renderbuffer);
    }

    @Entry
    public void deleteRenderbuffer(GlRenderbuffer renderbuffer) {
        if (Lifetime.isDeletable(core, renderbuffer)) {
            if (bound == renderbuffer) {
                bound = Lifetime.swap(bound, null);
            }
            framebuffers.detachFromBound(renderbuffer);
            renderbuffer.lifetime().delete();
        }
    }

    @Entry
    public void renderbufferStorage(int target, int declared, int width, int height) {
        renderbufferStorageMultisample(target, 0, declared, width, height);
    }

    @Entry
    public void renderbufferStorageMultisample(int target, int samples, int declared, int width, int height) {
        GlRenderbuffer renderbuffer = require(target);
        checkValue((samples | width | height) >= 0, "negative size or number of samples");
        InternalFormat format = format(core, declared);
        checkValue(width <= Limits.MAX_SIZE && height <= Limits.MAX_SIZE, "the size is too large");
        checkOperation(
                samples <= (declared == DEPTH_STENCIL ? 0 : maxSamples(format)), "too many samples for the format");
        int stored = samples == 0 ? 1 : Limits.SAMPLES;
        core.allocator.reserve(format.bytes(width, height, 1, stored), ImageStorage.bytesOf(renderbuffer.storage));
        renderbuffer.define(format, core.webgl2 ? format.name : declared, width, height, stored);
    }

    @Entry
    public Object getRenderbufferParameter(int target, int name) {
        ImageStorage storage = require(target).storage;
        boolean none = storage == null;
        return switch (name) {
            case RENDERBUFFER_WIDTH -> none ? 0 : storage.width();
            case RENDERBUFFER_HEIGHT -> none ? 0 : storage.height();
            case RENDERBUFFER_INTERNAL_FORMAT -> none ? RGBA4 : storage.declared();
            case RENDERBUFFER_RED_SIZE, RENDERBUFFER_GREEN_SIZE, RENDERBUFFER_BLUE_SIZE, RENDERBUFFER_ALPHA_SIZE ->
                none ? 0 : storage.format().bits(name - RENDERBUFFER_RED_SIZE);
            case RENDERBUFFER_DEPTH_SIZE -> none ? 0 : storage.format().depthBits();
            case RENDERBUFFER_STENCIL_SIZE -> none ? 0 : storage.format().stencilBits();
            case RENDERBUFFER_SAMPLES ->
                ParameterValues.when(core.webgl2, none || storage.samples() == 1 ? 0 : storage.samples());
            default -> throw ParameterValues.unknownName();
        };
    }

    @Entry
    public Object getInternalformatParameter(int target, int declared, int name) {
        checkTarget(target);
        // The unsized formats are renderable as textures only, so they have no sample counts.
        boolean unsized = declared == RGB || declared == RGBA;
        checkEnum(declared != DEPTH_STENCIL, "invalid internal format");
        int samples = unsized ? 0 : maxSamples(format(core, declared));
        checkEnum(name == SAMPLES, "invalid parameter name");
        return samples == 0 ? new int[0] : new int[] {samples};
    }

    /** The format, if a renderbuffer can have it. */
    static InternalFormat format(Core core, int declared) {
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
                    case SRGB8_ALPHA8 -> core.hasPromoted(Feature.SRGB);
                    default -> core.webgl2;
                };
        checkEnum(
                offered && format != null && (!format.isColor() || format.isColorRenderable(core)),
                "invalid internal format");
        return format;
    }

    private static int maxSamples(InternalFormat format) {
        return format.isInteger() ? 0 : Limits.SAMPLES;
    }

    private GlRenderbuffer require(int target) {
        checkTarget(target);
        checkOperation(bound != null, "no renderbuffer is bound");
        return bound;
    }
}
