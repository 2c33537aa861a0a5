package dev.softgl.webgl.internal.core;

import static dev.softgl.webgl.api.WebGL2Constants.*;

import dev.softgl.webgl.ContextHost;
import java.util.ArrayList;
import java.util.List;

/** The error flags, each set at most once, and the warnings that go with them. */
public final class Errors {
    static final int MAX_WARNINGS = 32;

    private final ContextHost host;
    private final List<Integer> flags = new ArrayList<>();
    private int warnings;

    public Errors(ContextHost host) {
        this.host = host;
    }

    public void raise(int error, String call, String reason) {
        if (!flags.contains(error)) {
            flags.add(error);
        }
        if (warnings < MAX_WARNINGS) {
            host.warn("WebGL: " + name(error) + ": " + call + ": " + reason);
            if (++warnings == MAX_WARNINGS) {
                host.warn("WebGL: too many errors; no more will be reported for this context");
            }
        }
    }

    /** Clears and returns the oldest flag. */
    public int take() {
        return flags.isEmpty() ? NO_ERROR : flags.remove(0);
    }

    /** Leaves only the given flag, or none. */
    public void reset(int error) {
        flags.clear();
        if (error != NO_ERROR) {
            flags.add(error);
        }
    }

    private static String name(int error) {
        return switch (error) {
            case INVALID_ENUM -> "INVALID_ENUM";
            case INVALID_VALUE -> "INVALID_VALUE";
            case INVALID_OPERATION -> "INVALID_OPERATION";
            case INVALID_FRAMEBUFFER_OPERATION -> "INVALID_FRAMEBUFFER_OPERATION";
            default -> "OUT_OF_MEMORY";
        };
    }
}
