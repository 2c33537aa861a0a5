package dev.softgl.pipeline.fragment;

import dev.softgl.command.BlendState;
import dev.softgl.command.BlendState.Equation;
import dev.softgl.command.BlendState.Factor;
import dev.softgl.kernel.Floats;

/**
 * The blend equations of section 4.1.7 of OpenGL ES 3.0, on colours whose 1 is {@code unit}.
 *
 * @param second the shader's second source
 * @param signed whether colours go from -1 to 1, so that a factor needs clamping
 */
record Blender(
        BlendState state,
        Floats[] source,
        Floats[] second,
        Floats[] destination,
        Floats[] constant,
        float unit,
        boolean signed) {
    /** The source and the constant go from 0 to 1; the destination and the result are in units. */
    Floats blend(int channel) {
        BlendState.Function function = channel < 3 ? state.color() : state.alpha();
        Floats incoming = source[channel].times(unit);
        if (function.equation() == Equation.MIN || function.equation() == Equation.MAX) {
            return function.equation() == Equation.MIN
                    ? incoming.min(destination[channel])
                    : incoming.max(destination[channel]);
        }
        Floats added = function.source() == Factor.ONE
                ? incoming
                : term(source[channel], factor(function.source(), channel).times(unit));
        Floats kept = term(destination[channel], factor(function.destination(), channel));
        return switch (function.equation()) {
            case SUBTRACT -> added.minus(kept);
            case REVERSE_SUBTRACT -> kept.minus(added);
            default -> kept.is(0) ? added : added.is(0) ? kept : added.plus(kept);
        };
    }

    private static Floats term(Floats color, Floats factor) {
        return factor.is(0) ? factor : color.times(factor);
    }

    private Floats factor(Factor factor, int channel) {
        return switch (factor) {
            case ZERO -> source[0].builder().of(0f);
            case ONE -> source[0].builder().of(1f);
            case ONE_MINUS_SOURCE_COLOR -> oneMinus(Factor.SOURCE_COLOR, channel);
            case ONE_MINUS_SOURCE_ALPHA -> oneMinus(Factor.SOURCE_ALPHA, channel);
            case ONE_MINUS_DESTINATION_COLOR -> oneMinus(Factor.DESTINATION_COLOR, channel);
            case ONE_MINUS_DESTINATION_ALPHA -> oneMinus(Factor.DESTINATION_ALPHA, channel);
            case ONE_MINUS_CONSTANT_COLOR -> oneMinus(Factor.CONSTANT_COLOR, channel);
            case ONE_MINUS_CONSTANT_ALPHA -> oneMinus(Factor.CONSTANT_ALPHA, channel);
            case ONE_MINUS_SECOND_COLOR -> oneMinus(Factor.SECOND_COLOR, channel);
            case ONE_MINUS_SECOND_ALPHA -> oneMinus(Factor.SECOND_ALPHA, channel);
            case SECOND_COLOR -> second[channel];
            case SECOND_ALPHA -> second[3];
            case SOURCE_COLOR -> source[channel];
            case SOURCE_ALPHA -> source[3];
            case DESTINATION_COLOR -> destination[channel].times(1 / unit);
            case DESTINATION_ALPHA -> destination[3].times(1 / unit);
            case CONSTANT_COLOR -> constant[channel];
            case CONSTANT_ALPHA -> constant[3];
            case SOURCE_ALPHA_SATURATE ->
                channel == 3 ? factor(Factor.ONE, 3) : source[3].min(factor(Factor.ONE_MINUS_DESTINATION_ALPHA, 3));
        };
    }

    private Floats oneMinus(Factor factor, int channel) {
        Floats rest = factor(factor, channel).subtractedFrom(1);
        return signed ? rest.min(1) : rest;
    }
}
