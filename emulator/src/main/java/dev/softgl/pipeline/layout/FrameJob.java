package dev.softgl.pipeline.layout;

/** A {@link CopyJob} from a whole surface to a frame. Each job of the stage is a row of tiles. */
public final class FrameJob {
    /** The address of the surface's {@link Stamps}. */
    public static final int STAMPS = CopyJob.BYTES;
    /** 1 if the frame already has the tiles that are marked as {@link Stamps#SHOWN}, and else 0. */
    public static final int HAS_MARKS = STAMPS + 4;
    /** The address of a byte for each tile, row by row: whether it is wanted, and afterwards whether it was copied. */
    public static final int FLAGS = HAS_MARKS + 4;

    public static final int BYTES = FLAGS + 4;

    private FrameJob() {}
}
