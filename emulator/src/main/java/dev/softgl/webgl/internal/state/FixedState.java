package dev.softgl.webgl.internal.state;

import static dev.softgl.webgl.api.WebGL2Constants.*;
import static dev.softgl.webgl.internal.core.Rejection.checkEnum;
import static dev.softgl.webgl.internal.core.Rejection.checkOperation;
import static dev.softgl.webgl.internal.core.Rejection.checkValue;

import dev.softgl.command.Limits;
import dev.softgl.command.RasterState;
import dev.softgl.command.Rect;
import dev.softgl.webgl.internal.core.Conversions;
import dev.softgl.webgl.internal.core.Core;
import dev.softgl.webgl.internal.core.Entry;
import dev.softgl.webgl.internal.core.Feature;

/** The switches of {@code enable}, and the plain values of rasterising and the depth test. */
public final class FixedState {
    public boolean cullFace;
    public boolean depthTest;
    boolean dither = true;
    boolean polygonOffsetFill;
    boolean alphaToCoverage;
    public boolean sampleCoverage;
    boolean scissorTest;
    public boolean stencilTest;
    public boolean rasterizerDiscard;

    public Rect viewport;
    public Rect scissor;
    public float near;
    public float far = 1;
    public int cullMode = BACK;
    public int frontFace = CCW;
    public int depthFunction = LESS;
    public boolean depthMask = true;
    public float lineWidth = 1;
    public float offsetFactor;
    public float offsetUnits;
    public float offsetClamp;
    public float coverageValue = 1;
    public boolean coverageInvert;
    public int mipmapHint = DONT_CARE;
    public int derivativeHint = DONT_CARE;

    private final Core core;
    private final Blending blending;
    private final GeometryModes geometry;

    public FixedState(Core core, Blending blending, GeometryModes geometry) {
        this.core = core;
        this.blending = blending;
        this.geometry = geometry;
    }

    public void fitTo(int width, int height) {
        viewport = new Rect(0, 0, width, height);
        scissor = viewport;
    }

    @Entry
    public void enable(int capability) {
        setEnabled(capability, true);
    }

    @Entry
    public void disable(int capability) {
        setEnabled(capability, false);
    }

    @Entry
    public boolean isEnabled(int capability) {
        return switch (capability) {
            case BLEND -> blending.buffer(0).enabled;
            case CULL_FACE -> cullFace;
            case DEPTH_TEST -> depthTest;
            case DITHER -> dither;
            case POLYGON_OFFSET_FILL -> polygonOffsetFill;
            case SAMPLE_ALPHA_TO_COVERAGE -> alphaToCoverage;
            case SAMPLE_COVERAGE -> sampleCoverage;
            case SCISSOR_TEST -> scissorTest;
            case STENCIL_TEST -> stencilTest;
            default ->
                capability == RASTERIZER_DISCARD && core.webgl2 ? rasterizerDiscard : geometry.isEnabled(capability);
        };
    }

    @Entry
    public void viewport(int x, int y, int width, int height) {
        checkValue(width >= 0 && height >= 0, "negative size");
        viewport = new Rect(x, y, Math.min(width, Limits.MAX_SIZE), Math.min(height, Limits.MAX_SIZE));
        core.changes.viewportChanged();
    }

    @Entry
    public void scissor(int x, int y, int width, int height) {
        checkValue(width >= 0 && height >= 0, "negative size");
        scissor = new Rect(x, y, width, height);
        core.changes.viewportChanged();
    }

    @Entry
    public void depthRange(float zNear, float zFar) {
        checkOperation(!(zNear > zFar), "zNear is greater than zFar");
        near = Conversions.saturate(zNear);
        far = Conversions.saturate(zFar);
        core.changes.viewportChanged();
    }

    @Entry
    public void cullFace(int mode) {
        checkEnum(mode == FRONT || mode == BACK || mode == FRONT_AND_BACK, "invalid face");
        cullMode = mode;
        core.changes.rasterChanged();
    }

    @Entry
    public void frontFace(int mode) {
        checkEnum(mode == CW || mode == CCW, "invalid winding");
        frontFace = mode;
        core.changes.rasterChanged();
    }

    @Entry
    public void depthFunc(int function) {
        Conversions.comparison(function);
        depthFunction = function;
        core.changes.depthStencilChanged();
    }

    @Entry
    public void depthMask(boolean flag) {
        depthMask = flag;
        core.changes.depthStencilChanged();
    }

    @Entry
    public void lineWidth(float width) {
        checkValue(width > 0, "the width is not positive");
        lineWidth = width;
    }

    @Entry
    public void polygonOffset(float factor, float units) {
        polygonOffsetClamp(factor, units, 0);
    }

    @Entry
    public void polygonOffsetClamp(float factor, float units, float clamp) {
        offsetFactor = factor;
        offsetUnits = units;
        offsetClamp = clamp;
        core.changes.rasterChanged();
    }

    @Entry
    public void sampleCoverage(float value, boolean invert) {
        coverageValue = Conversions.saturate(value);
        coverageInvert = invert;
        core.changes.rasterChanged();
    }

    @Entry
    public void hint(int target, int mode) {
        checkEnum(mode == DONT_CARE || mode == FASTEST || mode == NICEST, "invalid mode");
        if (target == GENERATE_MIPMAP_HINT) {
            mipmapHint = mode;
        } else {
            checkEnum(
                    target == FRAGMENT_SHADER_DERIVATIVE_HINT && core.hasPromoted(Feature.STANDARD_DERIVATIVES),
                    "invalid target");
            derivativeHint = mode;
        }
    }

    /** The pixels of an area that the scissor test lets through. */
    public Rect clip(Rect area) {
        return scissorTest ? area.intersect(scissor) : area;
    }

    /** {@code samples} has a bit for each sample that the draw is for. */
    public RasterState raster(int samples) {

        int covered = (1 << (int) (coverageValue * Limits.SAMPLES + 0.5f)) - 1;
        boolean offsets = geometry.rules().outlines() ? geometry.offsetsLines : polygonOffsetFill;
        return new RasterState(
                cullFace && cullMode != BACK,
                cullFace && cullMode != FRONT,
                frontFace == CW,
                rasterizerDiscard,
                alphaToCoverage,
                !sampleCoverage ? samples : samples & (coverageInvert ? ~covered : covered),
                offsets ? offsetFactor : 0,
                offsets ? offsetUnits : 0,
                offsets && !Float.isNaN(offsetClamp) ? offsetClamp : 0,
                geometry.rules());
    }

    private void setEnabled(int capability, boolean on) {
        if (capability == BLEND) {
            blending.setEnabled(Blending.ALL_BUFFERS, on);
        } else if (isEnabled(capability) != on) {
            switch (capability) {
                case CULL_FACE -> cullFace = on;
                case DEPTH_TEST -> depthTest = on;
                case DITHER -> dither = on;
                case POLYGON_OFFSET_FILL -> polygonOffsetFill = on;
                case SAMPLE_ALPHA_TO_COVERAGE -> alphaToCoverage = on;
                case SAMPLE_COVERAGE -> sampleCoverage = on;
                case SCISSOR_TEST -> scissorTest = on;
                case STENCIL_TEST -> stencilTest = on;
                case RASTERIZER_DISCARD -> rasterizerDiscard = on;
                default -> geometry.setEnabled(capability, on);
            }
            switch (capability) {
                case DEPTH_TEST, STENCIL_TEST -> core.changes.depthStencilChanged();
                case SCISSOR_TEST -> core.changes.viewportChanged();
                case RASTERIZER_DISCARD -> core.changes.discardChanged();
                default -> core.changes.rasterChanged();
            }
        }
    }
}
