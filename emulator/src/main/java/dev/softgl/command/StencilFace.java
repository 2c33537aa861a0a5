package dev.softgl.command;

/** The stencil test of one face. The reference and the masks are from 0 to 255. */
public record StencilFace(
        Comparison test, int reference, int readMask, int writeMask, Action fail, Action depthFail, Action pass) {
    public static final StencilFace OFF =
            new StencilFace(Comparison.ALWAYS, 0, 0, 0, Action.KEEP, Action.KEEP, Action.KEEP);

    /** What happens to the stored value. */
    public enum Action {
        KEEP,
        ZERO,
        REPLACE,
        INCREMENT,
        DECREMENT,
        INVERT,
        INCREMENT_WRAP,
        DECREMENT_WRAP
    }
}
