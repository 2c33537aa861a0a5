package dev.softgl.pipeline;

import dev.softgl.command.Topology;

/** What is rasterised. */
public enum Primitive {
    POINT,
    LINE,
    TRIANGLE;

    private static final Primitive[] ALL = values();

    public static Primitive of(Topology topology) {
        return ALL[topology.corners() - 1];
    }

    public int corners() {
        return ordinal() + 1;
    }
}
