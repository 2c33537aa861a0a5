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
final class PipelineState {
    final BlendState[] blends = new BlendState[Limits.COLOR_TARGETS];
    float[] blendColor = new float[4];
    final Source[] attributes = new Source[Limits.ATTRIBUTES];
    final Texture[] textures = new Texture[Limits.SAMPLERS];
    final Range[] uniformBlocks = new Range[Limits.UNIFORM_BLOCKS];
    final Range[] captures = new Range[Limits.CAPTURE_BUFFERS];

    int program;
    Targets targets = new Targets(List.of(), Image.NONE, Image.NONE);
    Viewport viewport = new Viewport(Rect.EVERYTHING, 0, 1, Rect.EVERYTHING);
    RasterState raster = RasterState.DEFAULT;
    DepthStencilState depthStencil = DepthStencilState.OFF;
    int indexBuffer;
    int indexBytes = 1;
    boolean restart;
    int query;
    /** The word that the running query's draws set, or 0. */
    int queryResult;

    /** Where an attribute comes from. */
    sealed interface Source {}

    record Constant(int x, int y, int z, int w) implements Source {}

    record Stream(int buffer, int offset, int stride, int divisor, AttributeFormat format) implements Source {}

    record Texture(int[] surfaces, SamplerState sampler) {}

    record Range(int buffer, int offset) {}

    PipelineState() {
        Arrays.fill(blends, BlendState.OFF);
        Arrays.fill(attributes, new Constant(0, 0, 0, Float.floatToIntBits(1)));
        Arrays.fill(textures, new Texture(new int[0], null));
    }

    /** Gives another renderer the same state. */
    void replay(Commands out) {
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
        if (queryResult != 0) {
            out.beginQuery(query);
        }
    }
}
