package dev.softgl.jvm.host;

import dev.softgl.pipeline.layout.Scratch;

/** How many helper threads a context may use. */
final class Workers {
    private static final String PROPERTY = "softgl.workers";
    private static final int MOST = 15;
    /** Unasked, the helpers of a canvas take no more than one part in so many of the Java heap. */
    private static final int HEAP_PARTS = 16;

    private Workers() {}

    static int configured() {
        String value = System.getProperty(PROPERTY, "auto");
        if (value.equals("auto")) {
            Runtime runtime = Runtime.getRuntime();
            long affordable = runtime.maxMemory() / HEAP_PARTS / Scratch.BYTES;
            return checked((int) Math.min(runtime.availableProcessors() - 1, affordable));
        }
        if (!value.matches("\\d{1,9}")) {
            throw new IllegalArgumentException(
                    PROPERTY + " must be 'auto' or a whole number from 0, not '" + value + "'");
        }
        return checked(Integer.parseInt(value));
    }

    static int checked(int count) {
        if (count < 0) {
            throw new IllegalArgumentException("the number of workers cannot be " + count);
        }
        return Math.min(count, MOST);
    }
}
