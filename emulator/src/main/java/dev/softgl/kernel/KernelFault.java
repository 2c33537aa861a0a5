package dev.softgl.kernel;

/** A kernel ran away or trapped, or a thread that ran it died. The renderer that called it can only be disposed of. */
public final class KernelFault extends RuntimeException {
    public KernelFault(String reason) {
        super(reason);
    }
}
