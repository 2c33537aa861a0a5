package dev.softgl.glsl;

import java.util.List;
import java.util.Map;

/**
 * What the application has set on a program before linking it.
 *
 * @param attributeLocations from {@code bindAttribLocation}
 * @param captures from {@code transformFeedbackVaryings}
 * @param separateCaptures a buffer for each capture, rather than one for all
 * @param mobilePrecision whether mediump and lowp have 16 bits
 */
public record LinkOptions(
        Map<String, Integer> attributeLocations,
        List<String> captures,
        boolean separateCaptures,
        boolean mobilePrecision) {}
