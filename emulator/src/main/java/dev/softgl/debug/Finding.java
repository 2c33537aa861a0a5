package dev.softgl.debug;

import java.util.List;

/**
 * A place where a shader did something undefined that had an effect.
 *
 * @param kind {@code domain}, {@code index}, {@code division-by-zero}, {@code unset}, {@code not-finite} or {@code
 *     incomplete-texture}
 * @param stage {@code vertex} or {@code fragment}
 * @param line as a compile log counts
 * @param source the text of that line
 * @param count the vertices or fragments, over all draws
 * @param pixel x and y of the first, from the bottom left of its target; null for a vertex
 */
public record Finding(
        String kind, String message, String stage, int line, String source, long count, List<Integer> pixel) {
    private static final int LONGEST_SHOWN = 200;

    /** As the console shows it. */
    @Override
    public String toString() {
        String where = pixel == null ? "" : ", first at pixel (" + pixel.get(0) + ", " + pixel.get(1) + ")";
        // A minified shader may be one line.
        String text = source.length() > LONGEST_SHOWN ? source.substring(0, LONGEST_SHOWN) + "..." : source;
        return message + "\n    " + stage + " shader, line " + line + where + ": " + text;
    }
}
