package dev.softgl.webgl;

/** Tells users when to renew their golden images. */
public final class PixelVersion {
    /** Rises with each release that changes any pixel. The tests hold it to the hashes in reference/pixels-N.json. */
    public static final int CURRENT = 2;

    private PixelVersion() {}
}
