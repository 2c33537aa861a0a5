package dev.softgl.webgl.internal;

import static dev.softgl.webgl.api.WebGL2Constants.*;
import static dev.softgl.webgl.internal.Rejection.checkEnum;
import static dev.softgl.webgl.internal.Rejection.checkOperation;
import static dev.softgl.webgl.internal.Rejection.checkValue;
import static dev.softgl.webgl.internal.Rejection.invalidEnum;

import dev.softgl.command.BlendState;
import dev.softgl.command.Limits;

/** The blend functions and the colour mask of each draw buffer, and the constant colour. */
final class Blending {
    /** In place of the index of a draw buffer. */
    static final int ALL_BUFFERS = -1;

    /** In the order of {@link BlendState.Factor}. */
    private static final int[] FACTOR_NAMES = {
        ZERO,
        ONE,
        SRC_COLOR,
        ONE_MINUS_SRC_COLOR,
        SRC_ALPHA,
        ONE_MINUS_SRC_ALPHA,
        DST_ALPHA,
        ONE_MINUS_DST_ALPHA,
        DST_COLOR,
        ONE_MINUS_DST_COLOR,
        CONSTANT_COLOR,
        ONE_MINUS_CONSTANT_COLOR,
        CONSTANT_ALPHA,
        ONE_MINUS_CONSTANT_ALPHA,
        SRC_ALPHA_SATURATE
    };

    private static final BlendState.Factor[] FACTORS = BlendState.Factor.values();

    final float[] color = new float[4];

    private final Gl gl;
    private final DrawBuffer[] buffers = new DrawBuffer[Limits.COLOR_TARGETS];

    /** The state of one draw buffer, in GL's constants. */
    static final class DrawBuffer {
        boolean enabled;
        int colorEquation = FUNC_ADD;
        int alphaEquation = FUNC_ADD;
        int sourceColor = ONE;
        int destinationColor = ZERO;
        int sourceAlpha = ONE;
        int destinationAlpha = ZERO;
        int writeMask = 15;
        /** Null after a change. */
        private BlendState state;

        BlendState state() {
            if (state == null) {
                state = !enabled
                        ? unblended()
                        : new BlendState(
                                function(colorEquation, sourceColor, destinationColor),
                                function(alphaEquation, sourceAlpha, destinationAlpha),
                                writeMask);
            }
            return state;
        }

        BlendState unblended() {
            return writeMask == 15
                    ? BlendState.OFF
                    : new BlendState(BlendState.Function.REPLACE, BlendState.Function.REPLACE, writeMask);
        }

        boolean[] maskChannels() {
            return new boolean[] {(writeMask & 1) != 0, (writeMask & 2) != 0, (writeMask & 4) != 0, (writeMask & 8) != 0
            };
        }

        int constantsUsed() {
            return enabled ? constantsIn(sourceColor) | constantsIn(destinationColor) : 0;
        }
    }

    Blending(Gl gl) {
        this.gl = gl;
        for (int i = 0; i < buffers.length; i++) {
            buffers[i] = new DrawBuffer();
        }
    }

    /** Checks an index that the page gave. */
    static int index(int buffer) {
        checkValue(buffer >= 0 && buffer < Limits.COLOR_TARGETS, "no such draw buffer");
        return buffer;
    }

    /** WebGL 1, section 6.15: the bits are those of {@link DrawBuffer#constantsUsed}. */
    static void checkConstants(int used) {
        checkOperation(used != 3, "a constant colour and a constant alpha cannot be factors together");
    }

    DrawBuffer buffer(int index) {
        return buffers[index];
    }

    void setEnabledIndexed(int target, int buffer, boolean on) {
        checkEnum(target == BLEND, "only BLEND is indexed");
        setEnabled(index(buffer), on);
    }

    void setEnabled(int buffer, boolean on) {
        for (int i = first(buffer); i <= last(buffer); i++) {
            buffers[i].enabled = on;
        }
        changed();
    }

    void setEquations(int buffer, int colorMode, int alphaMode) {
        checkEquation(colorMode);
        checkEquation(alphaMode);
        for (int i = first(buffer); i <= last(buffer); i++) {
            buffers[i].colorEquation = colorMode;
            buffers[i].alphaEquation = alphaMode;
        }
        changed();
    }

    void setFactors(int buffer, int sourceColor, int destinationColor, int sourceAlpha, int destinationAlpha) {
        factor(sourceColor);
        factor(destinationColor);
        factor(sourceAlpha);
        factor(destinationAlpha);
        checkEnum(
                gl.webgl2 || destinationColor != SRC_ALPHA_SATURATE && destinationAlpha != SRC_ALPHA_SATURATE,
                "SRC_ALPHA_SATURATE is only a source factor");
        checkConstants(constantsIn(sourceColor) | constantsIn(destinationColor));
        for (int i = first(buffer); i <= last(buffer); i++) {
            buffers[i].sourceColor = sourceColor;
            buffers[i].destinationColor = destinationColor;
            buffers[i].sourceAlpha = sourceAlpha;
            buffers[i].destinationAlpha = destinationAlpha;
        }
        changed();
    }

    void setMask(int buffer, boolean red, boolean green, boolean blue, boolean alpha) {
        for (int i = first(buffer); i <= last(buffer); i++) {
            buffers[i].writeMask = (red ? 1 : 0) | (green ? 2 : 0) | (blue ? 4 : 0) | (alpha ? 8 : 0);
        }
        changed();
    }

    void blendColor(float red, float green, float blue, float alpha) {
        storeColor(color, red, green, blue, alpha);
        gl.commands.setBlendColor(color[0], color[1], color[2], color[3]);
    }

    /** Colours are clamped as they are given, unless there may be floating-point buffers. */
    void storeColor(float[] into, float red, float green, float blue, float alpha) {
        into[0] = red;
        into[1] = green;
        into[2] = blue;
        into[3] = alpha;
        boolean clamped = !gl.hasPromoted(Feature.COLOR_BUFFER_FLOAT) && !gl.has(Feature.COLOR_BUFFER_HALF_FLOAT);
        for (int i = 0; i < 4; i++) {
            into[i] = clamped || Float.isNaN(into[i]) ? FixedState.saturate(into[i]) : into[i];
        }
    }

    private void changed() {
        for (DrawBuffer buffer : buffers) {
            buffer.state = null;
        }
        gl.cache.blendChanged();
    }

    private void checkEquation(int mode) {
        checkEnum(
                mode == FUNC_ADD
                        || mode == FUNC_SUBTRACT
                        || mode == FUNC_REVERSE_SUBTRACT
                        || (mode == MIN || mode == MAX) && gl.hasPromoted(Feature.BLEND_MINMAX),
                "invalid equation");
    }

    private static int first(int buffer) {
        return buffer == ALL_BUFFERS ? 0 : buffer;
    }

    private static int last(int buffer) {
        return buffer == ALL_BUFFERS ? Limits.COLOR_TARGETS - 1 : buffer;
    }

    private static int constantsIn(int factor) {
        return switch (factor) {
            case CONSTANT_COLOR, ONE_MINUS_CONSTANT_COLOR -> 1;
            case CONSTANT_ALPHA, ONE_MINUS_CONSTANT_ALPHA -> 2;
            default -> 0;
        };
    }

    private static BlendState.Factor factor(int name) {
        for (int i = 0; i < FACTOR_NAMES.length; i++) {
            if (FACTOR_NAMES[i] == name) {
                return FACTORS[i];
            }
        }
        throw invalidEnum("invalid factor");
    }

    private static BlendState.Function function(int equation, int source, int destination) {
        return switch (equation) {
            case MIN -> new BlendState.Function(BlendState.Equation.MIN, BlendState.Factor.ONE, BlendState.Factor.ONE);
            case MAX -> new BlendState.Function(BlendState.Equation.MAX, BlendState.Factor.ONE, BlendState.Factor.ONE);
            case FUNC_SUBTRACT ->
                new BlendState.Function(BlendState.Equation.SUBTRACT, factor(source), factor(destination));
            case FUNC_REVERSE_SUBTRACT ->
                new BlendState.Function(BlendState.Equation.REVERSE_SUBTRACT, factor(source), factor(destination));
            default -> new BlendState.Function(BlendState.Equation.ADD, factor(source), factor(destination));
        };
    }
}
