package dev.softgl.command;

/** The viewport, at most {@link Limits#MAX_SIZE} wide and high, with the depth range and the scissor box. */
public record Viewport(Rect area, float near, float far, Rect scissor) {}
