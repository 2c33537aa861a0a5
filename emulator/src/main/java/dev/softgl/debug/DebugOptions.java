package dev.softgl.debug;

/**
 * What a Java program can ask of a context when it is made, as a page does with {@code checks} and {@code precision}.
 *
 * @param checks whether it has findings and can explain its pixels
 * @param mobilePrecision whether mediump and lowp have 16 bits
 */
public record DebugOptions(boolean checks, boolean mobilePrecision) {
    public static final DebugOptions NONE = new DebugOptions(false, false);
    public static final DebugOptions CHECKS = new DebugOptions(true, false);
    public static final DebugOptions MOBILE = new DebugOptions(false, true);

    /** What either asks for. */
    public DebugOptions and(DebugOptions other) {
        return new DebugOptions(checks || other.checks, mobilePrecision || other.mobilePrecision);
    }
}
