package dev.softgl.webgl.api;

/** The dictionary WebGLContextAttributes. */
public record ContextAttributes(
        boolean alpha,
        boolean depth,
        boolean stencil,
        boolean antialias,
        boolean premultipliedAlpha,
        boolean preserveDrawingBuffer,
        String powerPreference,
        boolean failIfMajorPerformanceCaveat,
        boolean desynchronized) {
    public static final ContextAttributes DEFAULT =
            new ContextAttributes(true, true, false, true, true, false, "default", false, false);
}
