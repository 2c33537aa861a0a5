package dev.softgl.glsl.probe;

/**
 * A place in a shader where something undefined may happen.
 *
 * @param kind as a finding names it, or one of the constants
 * @param line as a compile log counts
 * @param slot the sampler, for an incomplete texture; else -1
 */
public record Site(Role role, String kind, String message, int line, String source, int slot) {
    /** The kinds that are never reported: a varying that brings a NaN into the fragment shader, and a NaN that is meant. */
    public static final String VARYING = "varying";

    public static final String DELIBERATE = "deliberate";

    /** What a mark of the site does to the {@link Shadow} of its value. */
    public enum Role {
        /** Taints it, if the mark's condition holds. */
        FAULT,
        /** Says that it was never set. */
        DECLARATION,
        /** Turns never having been set into a taint. */
        READ,
        /** Takes the blame for a NaN or an infinity that has no origin yet. */
        ORIGIN,
        /** The same, where the value leaves the shader. */
        OUTPUT
    }
}
