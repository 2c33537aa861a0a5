package dev.softgl.command;

/**
 * How a fragment's colour reaches one target. Integer targets ignore the functions.
 *
 * @param writeMask bit 0 for red to bit 3 for alpha
 */
public record BlendState(Function color, Function alpha, int writeMask) {
    public static final BlendState OFF = new BlendState(Function.REPLACE, Function.REPLACE, 15);

    /** Combines the source times its factor with the destination times its factor. */
    public record Function(Equation equation, Factor source, Factor destination) {
        public static final Function REPLACE = new Function(Equation.ADD, Factor.ONE, Factor.ZERO);
    }

    /** MIN and MAX ignore the factors. */
    public enum Equation {
        ADD,
        SUBTRACT,
        REVERSE_SUBTRACT,
        MIN,
        MAX
    }

    /** Each factor at an odd position is one minus the factor before it. SECOND is the shader's second source. */
    public enum Factor {
        ZERO,
        ONE,
        SOURCE_COLOR,
        ONE_MINUS_SOURCE_COLOR,
        SOURCE_ALPHA,
        ONE_MINUS_SOURCE_ALPHA,
        DESTINATION_ALPHA,
        ONE_MINUS_DESTINATION_ALPHA,
        DESTINATION_COLOR,
        ONE_MINUS_DESTINATION_COLOR,
        CONSTANT_COLOR,
        ONE_MINUS_CONSTANT_COLOR,
        CONSTANT_ALPHA,
        ONE_MINUS_CONSTANT_ALPHA,
        SECOND_COLOR,
        ONE_MINUS_SECOND_COLOR,
        SECOND_ALPHA,
        ONE_MINUS_SECOND_ALPHA,
        SOURCE_ALPHA_SATURATE
    }
}
