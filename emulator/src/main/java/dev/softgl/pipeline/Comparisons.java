package dev.softgl.pipeline;

import dev.softgl.command.Comparison;
import dev.softgl.kernel.Bools;
import dev.softgl.kernel.Floats;
import dev.softgl.kernel.Ints;

/** Generates the test of depth, stencil and shadow samplers. */
public final class Comparisons {
    private Comparisons() {}

    /** Of small integers. */
    public static Bools holds(Comparison comparison, Ints incoming, Ints stored) {
        return switch (comparison) {
            case NEVER, ALWAYS -> incoming.builder().of(comparison == Comparison.ALWAYS);
            case LESS -> incoming.lessThan(stored);
            case EQUAL -> incoming.equalTo(stored);
            case LESS_OR_EQUAL -> incoming.atMost(stored);
            case GREATER -> incoming.greaterThan(stored);
            case NOT_EQUAL -> incoming.notEqualTo(stored);
            case GREATER_OR_EQUAL -> incoming.atLeast(stored);
        };
    }

    public static Bools holds(Comparison comparison, Floats incoming, Floats stored) {
        return switch (comparison) {
            case NEVER -> incoming.builder().of(false);
            case LESS -> incoming.lessThan(stored);
            case EQUAL -> incoming.equalTo(stored);
            case LESS_OR_EQUAL -> incoming.atMost(stored);
            case GREATER -> incoming.greaterThan(stored);
            case NOT_EQUAL -> incoming.notEqualTo(stored);
            case GREATER_OR_EQUAL -> incoming.atLeast(stored);
            case ALWAYS -> incoming.builder().of(true);
        };
    }
}
