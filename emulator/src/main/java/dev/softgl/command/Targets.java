package dev.softgl.command;

import java.util.List;

/**
 * What a draw writes to. All images have one sample count; drawing is confined to the area that they share.
 *
 * @param colors the image for each fragment output, or {@link Image#NONE}
 */
public record Targets(List<Image> colors, Image depth, Image stencil) {}
