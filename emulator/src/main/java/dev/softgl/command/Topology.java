package dev.softgl.command;

/** In the order of the GL constants, from POINTS (0). */
public enum Topology {
    POINTS,
    LINES,
    LINE_LOOP,
    LINE_STRIP,
    TRIANGLES,
    TRIANGLE_STRIP,
    TRIANGLE_FAN;

    /** The vertices of one primitive. */
    public int corners() {
        return this == POINTS ? 1 : ordinal() < TRIANGLES.ordinal() ? 2 : 3;
    }

    /** The primitives that so many vertices make. */
    public int primitives(int vertices) {
        if (vertices < corners()) {
            return 0;
        }
        return switch (this) {
            case POINTS, LINES, TRIANGLES -> vertices / corners();
            case LINE_LOOP -> vertices;
            case LINE_STRIP, TRIANGLE_STRIP, TRIANGLE_FAN -> vertices - corners() + 1;
        };
    }
}
