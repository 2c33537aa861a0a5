package dev.softgl.render;

import dev.softgl.command.AttributeFormat;
import dev.softgl.command.BlendState;
import dev.softgl.command.Commands;
import dev.softgl.command.DepthStencilState;
import dev.softgl.command.Image;
import dev.softgl.command.Limits;
import dev.softgl.command.RasterState;
import dev.softgl.command.Rect;
import dev.softgl.command.SamplerState;
import dev.softgl.command.Targets;
import dev.softgl.command.Viewport;
import java.util.Arrays;
import java.util.List;

/** What the commands have set, as they gave it. */
public final class PipelineState {
    public final BlendState[] blends = new BlendState[Limits.COLOR_TARGETS];
    float[] blendColor = new float[4];
    public final Source[] attributes = new Source[Limits.ATTRIBUTES];
    public final Texture[] textures = new Texture[Limits.SAMPLERS];
    public final Range[] uniformBlocks = new Range[Limits.UNIFORM_BLOCKS];
    public final Range[] captures = new Range[Limits.CAPTURE_BUFFERS];

    public int program;
    public Targets targets = new Targets(List.of(), Image.NONE, Image.NONE);
    public Viewport viewport = new Viewport(Rect.EVERYTHING, 0, 1, Rect.EVERYTHING);
    public RasterState raster = RasterState.DEFAULT;
    public DepthStencilState depthStencil = DepthStencilState.OFF;
    public int indexBuffer;
    public int indexBytes = 1;
    boolean restart;
    int query;
    /** The word that the running query's draws set, or 0. */
    int queryResult;

    /** Where an attribute comes from. */
    public sealed interface Source {}

    public record Constant(int x, int y, int z, int w) implements Source {}

    public record Stream(int buffer, int offset, int stride, int divisor, AttributeFormat format) implements Source {
        /** The last element that lies wholly in its buffer, which may be null; -1 if none does. */
        int lastIn(Buffer source) {
            long spare = source == null || offset < 0 ? -1 : (long) source.bytes - offset - format.bytes();
            return spare < 0 ? -1 : stride == 0 ? 0 : (int) spare / stride;
        }
    }

    public record Texture(int[] surfaces, SamplerState sampler) {}

    public record Range(int buffer, int offset) {}

    public PipelineState() {
        Arrays.fill(blends, BlendState.OFF);
        Arrays.fill(attributes, new Constant(0, 0, 0, Float.floatToIntBits(1)));
        Arrays.fill(textures, new Texture(new int[0], null));
    }

    /** Gives another renderer the same state. */
    void replay(Commands out) {
        replaySettings(out);
        if (queryResult != 0) {
            out.beginQuery(query);
        }
    }

    void replaySettings(Commands out) {
        out.setProgram(program);
        out.setTargets(targets);
        out.setViewport(viewport);
        out.setRaster(raster);
        out.setDepthStencil(depthStencil);
        out.setIndices(indexBuffer, indexBytes, restart);
        out.setBlendColor(blendColor[0], blendColor[1], blendColor[2], blendColor[3]);
        for (int i = 0; i < blends.length; i++) {
            out.setBlend(i, blends[i]);
        }
        for (int i = 0; i < attributes.length; i++) {
            if (attributes[i] instanceof Stream stream) {
                out.setAttribute(i, stream.buffer, stream.offset, stream.stride, stream.divisor, stream.format);
            } else if (attributes[i] instanceof Constant value) {
                out.setConstantAttribute(i, value.x, value.y, value.z, value.w);
            }
        }
        for (int i = 0; i < textures.length; i++) {
            if (textures[i].sampler != null) {
                out.setTexture(i, textures[i].surfaces, textures[i].sampler);
            }
        }
        for (int i = 0; i < uniformBlocks.length; i++) {
            if (uniformBlocks[i] != null) {
                out.setUniformBlock(i, uniformBlocks[i].buffer, uniformBlocks[i].offset);
            }
        }
        for (int i = 0; i < captures.length; i++) {
            if (captures[i] != null) {
                out.setCapture(i, captures[i].buffer, captures[i].offset);
            }
        }
    }
}
