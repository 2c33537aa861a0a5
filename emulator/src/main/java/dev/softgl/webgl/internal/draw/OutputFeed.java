package dev.softgl.webgl.internal.draw;

import static dev.softgl.webgl.internal.core.Rejection.checkOperation;

import dev.softgl.command.BlendState;
import dev.softgl.command.Comparison;
import dev.softgl.command.DepthStencilState;
import dev.softgl.command.Image;
import dev.softgl.command.Limits;
import dev.softgl.command.RasterState;
import dev.softgl.command.StencilFace;
import dev.softgl.command.Targets;
import dev.softgl.command.Viewport;
import dev.softgl.glsl.BaseType;
import dev.softgl.webgl.internal.core.Conversions;
import dev.softgl.webgl.internal.core.Core;
import dev.softgl.webgl.internal.core.Feature;
import dev.softgl.webgl.internal.framebuffer.Attachment;
import dev.softgl.webgl.internal.framebuffer.Framebuffers;
import dev.softgl.webgl.internal.framebuffer.GlFramebuffer;
import dev.softgl.webgl.internal.program.Executable;
import dev.softgl.webgl.internal.state.Blending;
import dev.softgl.webgl.internal.state.FixedState;
import dev.softgl.webgl.internal.state.Stenciling;
import dev.softgl.webgl.internal.texture.InternalFormat;
import java.util.ArrayList;
import java.util.List;

/** Checks and sends the state of the stages after the vertex shader. It leaves out what the renderer already has. */
public final class OutputFeed {
    private static final BlendState UNTOUCHED =
            new BlendState(BlendState.Function.REPLACE, BlendState.Function.REPLACE, 0);

    /** Which view is drawn, and a bit for each sample that is. */
    int view;

    int samples = Repeats.ALL_SAMPLES;

    private final Core core;
    private final Blending blending;
    private final FixedState fixed;
    private final Stenciling stenciling;
    private final Framebuffers framebuffers;
    private final BlendState[] blends = new BlendState[Limits.COLOR_TARGETS];
    private Targets targets;
    private Viewport viewport;
    private RasterState raster;
    private DepthStencilState tests;

    public OutputFeed(
            Core core, Blending blending, FixedState fixed, Stenciling stenciling, Framebuffers framebuffers) {
        this.core = core;
        this.blending = blending;
        this.fixed = fixed;
        this.stenciling = stenciling;
        this.framebuffers = framebuffers;
    }

    void forgetTargets() {
        targets = null;
    }

    void sendTargets() {
        GlFramebuffer framebuffer = framebuffers.draw.checkComplete();
        List<Image> colors = new ArrayList<>();
        for (int i = 0; i < Limits.COLOR_TARGETS; i++) {
            if (framebuffer.drawn(i) != null) {
                while (colors.size() < i) {
                    colors.add(Image.NONE);
                }
                colors.add(framebuffer.drawn(i).image(view));
            }
        }
        Image depth =
                framebuffer.depth() == null ? Image.NONE : framebuffer.depth().image(view);
        Image stencil = framebuffer.stencil() == null
                ? Image.NONE
                : framebuffer.stencil().stencilImage(view);
        Targets next = new Targets(colors, depth, stencil);
        if (!next.equals(targets)) {
            targets = next;
            core.commands.setTargets(next);
        }
    }

    void sendViewport() {
        Viewport next = new Viewport(fixed.viewport, fixed.near, fixed.far, fixed.clip(framebuffers.draw.area()));
        if (!next.equals(viewport)) {
            viewport = next;
            core.commands.setViewport(next);
        }
    }

    void sendRaster() {
        RasterState next = fixed.raster(samples);
        if (!next.equals(raster)) {
            raster = next;
            core.commands.setRaster(next);
        }
    }

    void sendTests() {
        boolean depth = fixed.depthTest && framebuffers.draw.depth() != null;
        boolean stencil = fixed.stencilTest && framebuffers.draw.stencil() != null;
        StencilFace front = stencil ? stenciling.front.state() : StencilFace.OFF;
        StencilFace back = stencil ? stenciling.back.state() : StencilFace.OFF;
        checkOperation(
                front.reference() == back.reference()
                        && front.readMask() == back.readMask()
                        && front.writeMask() == back.writeMask(),
                "the stencil reference or masks of the front and the back differ");
        DepthStencilState next = new DepthStencilState(
                depth ? Conversions.comparison(fixed.depthFunction) : Comparison.ALWAYS,
                depth && fixed.depthMask,
                front,
                back);
        if (!next.equals(tests)) {
            tests = next;
            core.commands.setDepthStencil(next);
        }
    }

    void sendBlends(Executable executable) {
        int constants = 0;
        int drawn = 0;
        boolean dualSource = false;
        for (int i = 0; i < Limits.COLOR_TARGETS; i++) {
            Attachment target = framebuffers.draw.drawn(i);
            if (target != null) {
                Blending.DrawBuffer buffer = blending.buffer(i);
                constants |= buffer.constantsUsed();
                drawn |= 1 << i;
                dualSource |= buffer.dualSource;
                BlendState next = blend(
                        buffer,
                        target.format(),
                        executable.outputTypes[i],
                        executable.outputTypes[Limits.SECOND_SOURCE]);
                if (next != blends[i] && !next.equals(blends[i])) {
                    blends[i] = next;
                    core.commands.setBlend(i, next);
                }
            }
        }
        Blending.checkConstants(constants);
        checkOperation(!dualSource || drawn == 1, "only the first draw buffer can be drawn with a second source");
    }

    /** WebGL 2, "Draw Buffers". Plain WebGL 1 lets a shader without a colour leave the buffer untouched. */
    private BlendState blend(Blending.DrawBuffer buffer, InternalFormat format, BaseType output, BaseType second) {
        boolean needsOutput = core.hasPromoted(Feature.DRAW_BUFFERS) || core.has(Feature.BLEND_FUNC_EXTENDED);
        if (buffer.writeMask == 0 || fixed.rasterizerDiscard || output == null && !needsOutput) {
            return UNTOUCHED;
        }
        checkOperation(output != null, "the fragment shader has no output for a draw buffer");
        checkOperation(
                output == format.shaderType(), "an output of the fragment shader is not of its draw buffer's type");
        checkOperation(
                !buffer.dualSource || !buffer.enabled || second == output,
                "the fragment shader has no second source of that type");
        return format.isInteger() ? buffer.unblended() : buffer.state();
    }
}
