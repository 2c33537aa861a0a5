package dev.softgl.pipeline.layout;

/** The state of a batch that clears. */
public final class ClearJob {
    /** Four channels. */
    public static final int VALUE = 0;
    /** The bits to change in 16 bytes of pixels. */
    public static final int WRITTEN_BITS = 16;
    /** The lowest x and y, then the highest. */
    public static final int BOUNDS = 32;
    /** As in a {@link DrawState}. */
    public static final int TARGET = 48;

    public static final int SAMPLES = 60;
    /** The address of the target's {@link Stamps}; then this clear's stamp, or 0 if it leaves some bits as they are. */
    public static final int STAMPS = 64;

    public static final int BYTES = 72;

    private ClearJob() {}
}
