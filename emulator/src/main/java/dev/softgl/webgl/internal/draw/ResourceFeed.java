package dev.softgl.webgl.internal.draw;

import static dev.softgl.webgl.internal.core.Rejection.checkOperation;

import dev.softgl.command.Limits;
import dev.softgl.command.SamplerState;
import dev.softgl.glsl.GlType;
import dev.softgl.webgl.internal.buffer.BufferRange;
import dev.softgl.webgl.internal.buffer.Buffers;
import dev.softgl.webgl.internal.buffer.TransformFeedbacks;
import dev.softgl.webgl.internal.core.Core;
import dev.softgl.webgl.internal.core.Feature;
import dev.softgl.webgl.internal.framebuffer.Attachment;
import dev.softgl.webgl.internal.framebuffer.Framebuffers;
import dev.softgl.webgl.internal.program.Executable;
import dev.softgl.webgl.internal.texture.GlSampler;
import dev.softgl.webgl.internal.texture.GlTexture;
import dev.softgl.webgl.internal.texture.InternalFormat;
import dev.softgl.webgl.internal.texture.SamplerParameters;
import dev.softgl.webgl.internal.texture.Samplers;
import dev.softgl.webgl.internal.texture.Textures;

/** Checks and sends the textures and the uniform buffers that a program reads. */
public final class ResourceFeed {
    private static final SamplerState NO_SAMPLING = new SamplerParameters().state();

    private final Core core;
    private final TransformFeedbacks transformFeedbacks;
    private final Buffers buffers;
    private final Framebuffers framebuffers;
    private final Textures textures;
    private final Samplers samplers;
    /** What each slot was last given. Textures and parameters keep these instances until they change. */
    private final int[][] sentSurfaces = new int[Limits.SAMPLERS][];

    private final SamplerState[] sentStates = new SamplerState[Limits.SAMPLERS];

    public ResourceFeed(
            Core core,
            TransformFeedbacks transformFeedbacks,
            Buffers buffers,
            Framebuffers framebuffers,
            Textures textures,
            Samplers samplers) {
        this.core = core;
        this.transformFeedbacks = transformFeedbacks;
        this.buffers = buffers;
        this.framebuffers = framebuffers;
        this.textures = textures;
        this.samplers = samplers;
    }

    void sendTextures(Executable executable) {
        checkOperation(!executable.hasSamplerConflict(), "samplers of different types use the same texture unit");
        for (int slot = 0; slot < executable.samplerUnits.length; slot++) {
            int unit = executable.samplerUnits[slot];
            GlType type = executable.samplerTypes[slot];
            GlTexture texture = textures.at(unit, type.shape());
            int[] surfaces = GlTexture.INCOMPLETE;
            SamplerState state = NO_SAMPLING;
            if (texture != null) {
                GlSampler sampler = samplers.at(unit);
                SamplerParameters parameters = sampler == null ? texture.parameters : sampler.parameters;
                surfaces = texture.surfaces(parameters);
                if (surfaces != GlTexture.INCOMPLETE || hasTypeAnyway(texture)) {
                    checkType(type, texture.sampledFormat(), parameters);
                }
                if (surfaces != GlTexture.INCOMPLETE) {
                    checkNotDrawnTo(texture, surfaces.length / texture.faces());
                    state = parameters.state();
                }
            }
            if (surfaces == GlTexture.INCOMPLETE && core.hasChecks()) {
                GlSampler sampler = samplers.at(unit);
                String reason = texture == null
                        ? "no texture is bound to unit " + unit
                        : texture.whyIncomplete(sampler == null ? texture.parameters : sampler.parameters);
                int program = executable.number();
                core.monitor().textureIsIncomplete(program, slot, reason);
            }
            if (surfaces != sentSurfaces[slot] || state != sentStates[slot]) {
                sentSurfaces[slot] = surfaces;
                sentStates[slot] = state;
                core.commands.setTexture(slot, surfaces, state);
            }
        }
    }

    void sendBlocks(Executable executable) {
        for (int block = 0; block < executable.blockBindings.length; block++) {
            BufferRange range = buffers.uniformRanges[executable.blockBindings[block]];
            checkOperation(range.buffer != null, "a uniform block has no buffer");
            checkOperation(
                    range.available()
                            >= executable.reflection.blocks().get(block).bytes(),
                    "the buffer of a uniform block is too short");
            checkOperation(
                    !transformFeedbacks.current.holds(range.buffer),
                    "a uniform block's buffer is bound for transform feedback");
            core.commands.setUniformBlock(block, range.buffer.number, (int) range.offset);
        }
    }

    /** With WEBGL_stencil_texturing, the mode of a depth texture must suit its sampler whatever its filters are. */
    private boolean hasTypeAnyway(GlTexture texture) {
        return core.has(Feature.STENCIL_TEXTURING)
                && texture.isBaseComplete()
                && texture.baseImage().format().hasDepth();
    }

    /** WebGL 2, "A sampler type must match the internal texture format". */
    private static void checkType(GlType sampler, InternalFormat format, SamplerParameters parameters) {
        checkOperation(
                sampler.base() == format.shaderType()
                        && sampler.isShadow() == (format.hasDepth() && parameters.compares()),
                "a texture is not of its sampler's type");
    }

    /** WebGL 1, "Feedback Loops Between Textures and the Framebuffer". */
    private void checkNotDrawnTo(GlTexture texture, int levels) {
        for (Attachment attachment : framebuffers.draw.attachments) {
            if (attachment != null && attachment.object() == texture) {
                int below = attachment.level() - texture.firstLevel();
                checkOperation(
                        below < 0 || below >= levels, "a texture is both sampled and attached to the framebuffer");
            }
        }
    }
}
