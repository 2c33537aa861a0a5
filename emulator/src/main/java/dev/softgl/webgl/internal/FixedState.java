package dev.softgl.webgl.internal;

import static dev.softgl.webgl.api.WebGL2Constants.*;
import static dev.softgl.webgl.internal.Rejection.checkEnum;
import static dev.softgl.webgl.internal.Rejection.checkOperation;
import static dev.softgl.webgl.internal.Rejection.checkValue;

import dev.softgl.command.Comparison;
import dev.softgl.command.Limits;
import dev.softgl.command.RasterState;
import dev.softgl.command.Rect;

/** The switches of {@code enable}, and the plain values of rasterising and the depth test. */
final class FixedState {
    boolean cullFace;
    boolean depthTest;
    boolean dither = true;
    boolean polygonOffsetFill;
    boolean alphaToCoverage;
    boolean sampleCoverage;
    boolean scissorTest;
    boolean stencilTest;
    boolean rasterizerDiscard;

    Rect viewport;
    Rect scissor;
    float near;
    float far = 1;
    int cullMode = BACK;
    int frontFace = CCW;
    int depthFunction = LESS;
    boolean depthMask = true;
    float lineWidth = 1;
    float offsetFactor;
    float offsetUnits;
    float coverageValue = 1;
    boolean coverageInvert;
    int mipmapHint = DONT_CARE;
    int derivativeHint = DONT_CARE;

    private static final Comparison[] COMPARISONS = Comparison.values();

    private final Gl gl;

    FixedState(Gl gl) {
        this.gl = gl;
    }

    static Comparison comparison(int function) {
        checkEnum(function >= NEVER && function <= ALWAYS, "invalid comparison");
        return COMPARISONS[function - NEVER];
    }

    /** Clamps to [0, 1], and makes NaN 0. */
    static float saturate(float value) {
        return value > 0 ? Math.min(value, 1) : 0;
    }

    void fitTo(int width, int height) {
        viewport = new Rect(0, 0, width, height);
        scissor = viewport;
    }

    void setEnabled(int capability, boolean on) {
        if (capability == BLEND) {
            gl.blending.setEnabled(Blending.ALL_BUFFERS, on);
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
                default -> rasterizerDiscard = on;
            }
            switch (capability) {
                case DEPTH_TEST, STENCIL_TEST -> gl.cache.depthStencilChanged();
                case SCISSOR_TEST -> gl.cache.viewportChanged();
                case RASTERIZER_DISCARD -> gl.cache.discardChanged();
                default -> gl.cache.rasterChanged();
            }
        }
    }

    boolean isEnabled(int capability) {
        return switch (capability) {
            case BLEND -> gl.blending.buffer(0).enabled;
            case CULL_FACE -> cullFace;
            case DEPTH_TEST -> depthTest;
            case DITHER -> dither;
            case POLYGON_OFFSET_FILL -> polygonOffsetFill;
            case SAMPLE_ALPHA_TO_COVERAGE -> alphaToCoverage;
            case SAMPLE_COVERAGE -> sampleCoverage;
            case SCISSOR_TEST -> scissorTest;
            case STENCIL_TEST -> stencilTest;
            default -> {
                checkEnum(capability == RASTERIZER_DISCARD && gl.webgl2, "invalid capability");
                yield rasterizerDiscard;
            }
        };
    }

    void viewport(int x, int y, int width, int height) {
        checkValue(width >= 0 && height >= 0, "negative size");
        viewport = new Rect(x, y, Math.min(width, Limits.MAX_SIZE), Math.min(height, Limits.MAX_SIZE));
        gl.cache.viewportChanged();
    }

    void scissor(int x, int y, int width, int height) {
        checkValue(width >= 0 && height >= 0, "negative size");
        scissor = new Rect(x, y, width, height);
        gl.cache.viewportChanged();
    }

    void depthRange(float zNear, float zFar) {
        checkOperation(!(zNear > zFar), "zNear is greater than zFar");
        near = saturate(zNear);
        far = saturate(zFar);
        gl.cache.viewportChanged();
    }

    void cullFace(int mode) {
        checkEnum(mode == FRONT || mode == BACK || mode == FRONT_AND_BACK, "invalid face");
        cullMode = mode;
        gl.cache.rasterChanged();
    }

    void frontFace(int mode) {
        checkEnum(mode == CW || mode == CCW, "invalid winding");
        frontFace = mode;
        gl.cache.rasterChanged();
    }

    void depthFunc(int function) {
        comparison(function);
        depthFunction = function;
        gl.cache.depthStencilChanged();
    }

    void depthMask(boolean flag) {
        depthMask = flag;
        gl.cache.depthStencilChanged();
    }

    void lineWidth(float width) {
        checkValue(width > 0, "the width is not positive");
        lineWidth = width;
    }

    void polygonOffset(float factor, float units) {
        offsetFactor = factor;
        offsetUnits = units;
        gl.cache.rasterChanged();
    }

    void sampleCoverage(float value, boolean invert) {
        coverageValue = saturate(value);
        coverageInvert = invert;
        gl.cache.rasterChanged();
    }

    void hint(int target, int mode) {
        checkEnum(mode == DONT_CARE || mode == FASTEST || mode == NICEST, "invalid mode");
        if (target == GENERATE_MIPMAP_HINT) {
            mipmapHint = mode;
        } else {
            checkEnum(
                    target == FRAGMENT_SHADER_DERIVATIVE_HINT && gl.hasPromoted(Feature.STANDARD_DERIVATIVES),
                    "invalid target");
            derivativeHint = mode;
        }
    }

    /** The pixels of an area that the scissor test lets through. */
    Rect clip(Rect area) {
        return scissorTest ? area.intersect(scissor) : area;
    }

    RasterState raster() {
        int all = (1 << Limits.SAMPLES) - 1;
        int covered = (1 << (int) (coverageValue * Limits.SAMPLES + 0.5f)) - 1;
        return new RasterState(
                cullFace && cullMode != BACK,
                cullFace && cullMode != FRONT,
                frontFace == CW,
                rasterizerDiscard,
                alphaToCoverage,
                !sampleCoverage ? all : coverageInvert ? all & ~covered : covered,
                polygonOffsetFill ? offsetFactor : 0,
                polygonOffsetFill ? offsetUnits : 0);
    }
}
