package dev.softgl.webgl.internal.core;

import static dev.softgl.webgl.api.WebGL2Constants.*;

/** Ends a wrong call, before it has changed anything. The entry point turns it into the GL error and a warning. */
public final class Rejection extends RuntimeException {
    /** Ends a call on a lost context, silently. */
    public static final Rejection LOST = new Rejection(NO_ERROR, "the context is lost");

    public final int error;

    public Rejection(int error, String reason) {
        super(reason);
        this.error = error;
    }

    /** Nobody reads the trace, and a page may make a wrong call every frame. */
    @Override
    public Throwable fillInStackTrace() {
        return this;
    }

    public static Rejection invalidEnum(String reason) {
        return new Rejection(INVALID_ENUM, reason);
    }

    static Rejection invalidValue(String reason) {
        return new Rejection(INVALID_VALUE, reason);
    }

    static Rejection invalidOperation(String reason) {
        return new Rejection(INVALID_OPERATION, reason);
    }

    static Rejection outOfMemory(long bytes) {
        return new Rejection(OUT_OF_MEMORY, "no room for " + bytes + " bytes");
    }

    public static void checkEnum(boolean valid, String reason) {
        if (!valid) {
            throw invalidEnum(reason);
        }
    }

    public static void checkValue(boolean valid, String reason) {
        if (!valid) {
            throw invalidValue(reason);
        }
    }

    public static void checkOperation(boolean valid, String reason) {
        if (!valid) {
            throw invalidOperation(reason);
        }
    }
}
