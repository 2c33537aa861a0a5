package dev.softgl.glsl.lower;

import dev.softgl.kernel.Builder;
import dev.softgl.kernel.Ints;

/**
 * An index that is known only at run time, in a chain of those that lead to one place.
 *
 * @param index already clamped below {@code count}, which is at least 2
 * @param stride the components from one element to the next
 * @param next null at the end of the chain
 */
record Subscript(Ints index, int stride, int count, Subscript next) {
    /** The components that a chain, which may be null, moves a place by. */
    static Ints offset(Builder builder, Subscript chain) {
        Ints offset = builder.of(0);
        for (Subscript step = chain; step != null; step = step.next) {
            offset = offset.plus(step.index.times(step.stride));
        }
        return offset;
    }
}
