package dev.softgl.memory;

/** The host would not give more linear memory. */
public final class OutOfMemoryException extends RuntimeException {
    public OutOfMemoryException(long bytes) {
        super("out of memory for " + bytes + " bytes");
    }
}
