package dev.softgl.command;

/** One layer of a surface. */
public record Image(int surface, int layer) {
    public static final Image NONE = new Image(0, 0);
}
