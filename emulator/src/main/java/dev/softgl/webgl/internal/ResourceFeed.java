package dev.softgl.webgl.internal;

import static dev.softgl.webgl.internal.Rejection.checkOperation;

import dev.softgl.command.Limits;
import dev.softgl.command.SamplerState;
import dev.softgl.glsl.GlType;

/** Checks and sends the textures and the uniform buffers that a program reads. */
final class ResourceFeed {
    private static final SamplerState NO_SAMPLING = new SamplerParameters().state();

    private final Gl gl;
    /** What each slot was last given. Textures and parameters keep these instances until they change. */
    private final int[][] sentSurfaces = new int[Limits.SAMPLERS][];

    private final SamplerState[] sentStates = new SamplerState[Limits.SAMPLERS];

    ResourceFeed(Gl gl) {
        this.gl = gl;
    }

    void sendTextures(Executable executable) {
        checkOperation(!executable.hasSamplerConflict(), "samplers of different types use the same texture unit");
        for (int slot = 0; slot < executable.samplerUnits.length; slot++) {
            int unit = executable.samplerUnits[slot];
            GlType type = executable.samplerTypes[slot];
            Texture texture = gl.textures.at(unit, type.shape());
            int[] surfaces = Texture.INCOMPLETE;
            SamplerState state = NO_SAMPLING;
            if (texture != null) {
                Sampler sampler = gl.samplers.at(unit);
                SamplerParameters parameters = sampler == null ? texture.parameters : sampler.parameters;
                surfaces = texture.surfaces(parameters);
                if (surfaces != Texture.INCOMPLETE) {
                    checkType(type, texture.baseImage().format(), parameters);
                    checkNotDrawnTo(texture, surfaces.length / texture.faces());
                    state = parameters.state();
                }
            }
            if (surfaces != sentSurfaces[slot] || state != sentStates[slot]) {
                sentSurfaces[slot] = surfaces;
                sentStates[slot] = state;
                gl.commands.setTexture(slot, surfaces, state);
            }
        }
    }

    void sendBlocks(Executable executable) {
        for (int block = 0; block < executable.blockBindings.length; block++) {
            BufferRange range = gl.buffers.uniformRanges[executable.blockBindings[block]];
            checkOperation(range.buffer != null, "a uniform block has no buffer");
            checkOperation(
                    range.available()
                            >= executable.reflection.blocks().get(block).bytes(),
                    "the buffer of a uniform block is too short");
            checkOperation(
                    !gl.transformFeedbacks.current.holds(range.buffer),
                    "a uniform block's buffer is bound for transform feedback");
            gl.commands.setUniformBlock(block, range.buffer.number, (int) range.offset);
        }
    }

    /** WebGL 2, "A sampler type must match the internal texture format". */
    private static void checkType(GlType sampler, InternalFormat format, SamplerParameters parameters) {
        checkOperation(
                sampler.base() == format.shaderType()
                        && sampler.isShadow() == (format.hasDepth() && parameters.compares()),
                "a texture is not of its sampler's type");
    }

    /** WebGL 1, "Feedback Loops Between Textures and the Framebuffer". */
    private void checkNotDrawnTo(Texture texture, int levels) {
        for (Attachment attachment : gl.framebuffers.draw.attachments) {
            if (attachment != null && attachment.object() == texture) {
                int below = attachment.level() - texture.firstLevel();
                checkOperation(
                        below < 0 || below >= levels, "a texture is both sampled and attached to the framebuffer");
            }
        }
    }
}
