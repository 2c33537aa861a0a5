package dev.softgl.webgl.internal.state;

import static dev.softgl.webgl.api.WebGL2Constants.*;
import static dev.softgl.webgl.api.WebGLExtension.BlendFuncExtended.*;
import static dev.softgl.webgl.internal.core.Rejection.checkEnum;
import static dev.softgl.webgl.internal.core.Rejection.checkOperation;
import static dev.softgl.webgl.internal.core.Rejection.checkValue;
import static dev.softgl.webgl.internal.core.Rejection.invalidEnum;

import dev.softgl.command.BlendState;
import dev.softgl.command.Limits;
import dev.softgl.webgl.internal.core.Conversions;
import dev.softgl.webgl.internal.core.Core;
import dev.softgl.webgl.internal.core.Entry;
import dev.softgl.webgl.internal.core.Feature;

/** The blend functions and the colour mask of each draw buffer, and the constant colour. */
public final class Blending {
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
        SRC1_COLOR_WEBGL,
        ONE_MINUS_SRC1_COLOR_WEBGL,
        SRC1_ALPHA_WEBGL,
        ONE_MINUS_SRC1_ALPHA_WEBGL,
        SRC_ALPHA_SATURATE
    };

    private static final BlendState.Factor[] FACTORS = BlendState.Factor.values();

    public final float[] color = new float[4];

    private final Core core;
    private final DrawBuffer[] buffers = new DrawBuffer[Limits.COLOR_TARGETS];

    /** The state of one draw buffer, in GL's constants. */
    public static final class DrawBuffer {
        public boolean enabled;
        /** Whether a factor takes the second source, even if blending is off. */
        public boolean dualSource;

        public int colorEquation = FUNC_ADD;
        public int alphaEquation = FUNC_ADD;
        public int sourceColor = ONE;
        public int destinationColor = ZERO;
        public int sourceAlpha = ONE;
        public int destinationAlpha = ZERO;
        public int writeMask = 15;
        /** Null after a change. */
        private BlendState state;

        public BlendState state() {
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

        public BlendState unblended() {
            return writeMask == 15
                    ? BlendState.OFF
                    : new BlendState(BlendState.Function.REPLACE, BlendState.Function.REPLACE, writeMask);
        }

        public boolean[] maskChannels() {
            return new boolean[] {(writeMask & 1) != 0, (writeMask & 2) != 0, (writeMask & 4) != 0, (writeMask & 8) != 0
            };
        }

        public int constantsUsed() {
            return enabled ? constantsIn(sourceColor) | constantsIn(destinationColor) : 0;
        }
    }

    public Blending(Core core) {
        this.core = core;
        for (int i = 0; i < buffers.length; i++) {
            buffers[i] = new DrawBuffer();
        }
    }

    /** Checks an index that the page gave. */
    public static int index(int buffer) {
        checkValue(buffer >= 0 && buffer < Limits.COLOR_TARGETS, "no such draw buffer");
        return buffer;
    }

    /** WebGL 1, section 6.15: the bits are those of {@link DrawBuffer#constantsUsed}. */
    public static void checkConstants(int used) {
        checkOperation(used != 3, "a constant colour and a constant alpha cannot be factors together");
    }

    public DrawBuffer buffer(int index) {
        return buffers[index];
    }

    void setEnabled(int buffer, boolean on) {
        for (int i = first(buffer); i <= last(buffer); i++) {
            buffers[i].enabled = on;
        }
        changed();
    }

    @Entry
    public void enablei(int target, int buffer) {
        setEnabledIndexed(target, buffer, true);
    }

    @Entry
    public void disablei(int target, int buffer) {
        setEnabledIndexed(target, buffer, false);
    }

    @Entry
    public void blendEquation(int mode) {
        setEquations(ALL_BUFFERS, mode, mode);
    }

    @Entry
    public void blendEquationi(int buffer, int mode) {
        setEquations(index(buffer), mode, mode);
    }

    @Entry
    public void blendEquationSeparate(int colorMode, int alphaMode) {
        setEquations(ALL_BUFFERS, colorMode, alphaMode);
    }

    @Entry
    public void blendEquationSeparatei(int buffer, int colorMode, int alphaMode) {
        setEquations(index(buffer), colorMode, alphaMode);
    }

    @Entry
    public void blendFunc(int source, int destination) {
        setFactors(ALL_BUFFERS, source, destination, source, destination);
    }

    @Entry
    public void blendFunci(int buffer, int source, int destination) {
        setFactors(index(buffer), source, destination, source, destination);
    }

    @Entry
    public void blendFuncSeparate(int sourceColor, int destinationColor, int sourceAlpha, int destinationAlpha) {
        setFactors(ALL_BUFFERS, sourceColor, destinationColor, sourceAlpha, destinationAlpha);
    }

    @Entry
    public void blendFuncSeparatei(
            int buffer, int sourceColor, int destinationColor, int sourceAlpha, int destinationAlpha) {
        setFactors(index(buffer), sourceColor, destinationColor, sourceAlpha, destinationAlpha);
    }

    @Entry
    public void colorMask(boolean red, boolean green, boolean blue, boolean alpha) {
        setMask(ALL_BUFFERS, red, green, blue, alpha);
    }

    @Entry
    public void colorMaski(int buffer, boolean red, boolean green, boolean blue, boolean alpha) {
        setMask(index(buffer), red, green, blue, alpha);
    }

    @Entry
    public void blendColor(float red, float green, float blue, float alpha) {
        storeColor(color, red, green, blue, alpha);
        core.commands.setBlendColor(color[0], color[1], color[2], color[3]);
    }

    /** Colours are clamped as they are given, unless there may be floating-point buffers. */
    public void storeColor(float[] into, float red, float green, float blue, float alpha) {
        into[0] = red;
        into[1] = green;
        into[2] = blue;
        into[3] = alpha;
        boolean clamped = !core.hasPromoted(Feature.COLOR_BUFFER_FLOAT) && !core.has(Feature.COLOR_BUFFER_HALF_FLOAT);
        for (int i = 0; i < 4; i++) {
            into[i] = clamped || Float.isNaN(into[i]) ? Conversions.saturate(into[i]) : into[i];
        }
    }

    private void setEnabledIndexed(int target, int buffer, boolean on) {
        checkEnum(target == BLEND, "only BLEND is indexed");
        setEnabled(index(buffer), on);
    }

    private void setEquations(int buffer, int colorMode, int alphaMode) {
        checkEquation(colorMode);
        checkEquation(alphaMode);
        for (int i = first(buffer); i <= last(buffer); i++) {
            buffers[i].colorEquation = colorMode;
            buffers[i].alphaEquation = alphaMode;
        }
        changed();
    }

    private void setFactors(int buffer, int sourceColor, int destinationColor, int sourceAlpha, int destinationAlpha) {
        factor(sourceColor);
        factor(destinationColor);
        factor(sourceAlpha);
        factor(destinationAlpha);
        boolean extended = core.has(Feature.BLEND_FUNC_EXTENDED);
        boolean dualSource = isSecond(sourceColor)
                || isSecond(destinationColor)
                || isSecond(sourceAlpha)
                || isSecond(destinationAlpha);
        checkEnum(extended || !dualSource, "invalid factor");
        checkEnum(
                core.webgl2
                        || extended
                        || destinationColor != SRC_ALPHA_SATURATE && destinationAlpha != SRC_ALPHA_SATURATE,
                "SRC_ALPHA_SATURATE is only a source factor");
        checkConstants(constantsIn(sourceColor) | constantsIn(destinationColor));
        for (int i = first(buffer); i <= last(buffer); i++) {
            buffers[i].sourceColor = sourceColor;
            buffers[i].destinationColor = destinationColor;
            buffers[i].sourceAlpha = sourceAlpha;
            buffers[i].destinationAlpha = destinationAlpha;
            buffers[i].dualSource = dualSource;
        }
        changed();
    }

    private void setMask(int buffer, boolean red, boolean green, boolean blue, boolean alpha) {
        for (int i = first(buffer); i <= last(buffer); i++) {
            buffers[i].writeMask = (red ? 1 : 0) | (green ? 2 : 0) | (blue ? 4 : 0) | (alpha ? 8 : 0);
        }
        changed();
    }

    private void changed() {
        for (DrawBuffer buffer : buffers) {
            buffer.state = null;
        }
        core.changes.blendChanged();
    }

    private void checkEquation(int mode) {
        checkEnum(
                mode == FUNC_ADD
                        || mode == FUNC_SUBTRACT
                        || mode == FUNC_REVERSE_SUBTRACT
                        || (mode == MIN || mode == MAX) && core.hasPromoted(Feature.BLEND_MINMAX),
                "invalid equation");
    }

    private static int first(int buffer) {
        return buffer == ALL_BUFFERS ? 0 : buffer;
    }

    private static int last(int buffer) {
        return buffer == ALL_BUFFERS ? Limits.COLOR_TARGETS - 1 : buffer;
    }

    private static boolean isSecond(int factor) {
        return factor == SRC1_COLOR_WEBGL
                || factor == ONE_MINUS_SRC1_COLOR_WEBGL
                || factor == SRC1_ALPHA_WEBGL
                || factor == ONE_MINUS_SRC1_ALPHA_WEBGL;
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
