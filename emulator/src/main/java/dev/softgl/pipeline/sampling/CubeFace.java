package dev.softgl.pipeline.sampling;

import dev.softgl.kernel.Bools;
import dev.softgl.kernel.Floats;
import dev.softgl.kernel.Ints;

/** The face that a direction points at, by table 3.21 of OpenGL ES 3.0. */
final class CubeFace {
    private final Bools alongX;
    private final Bools alongY;
    private final Bools negative;
    private final Floats[] projected;
    private final Floats inverseMajor;

    CubeFace(Floats[] direction) {
        Floats x = direction[0].abs();
        Floats y = direction[1].abs();
        Floats z = direction[2].abs();
        alongX = x.greaterThan(y).and(x.greaterThan(z));
        alongY = y.greaterThan(z).and(alongX.not());
        negative = major(direction).lessThan(0);
        projected = project(direction);
        inverseMajor = projected[2].reciprocal();
    }

    Ints index() {
        return alongX.select(negative.builder().of(0), alongY.select(2, 4)).minus(negative.mask());
    }

    /** From 0 to 1 across the face. */
    Floats coordinate(int axis) {
        return projected[axis].times(inverseMajor).times(0.5f).plus(0.5f);
    }

    /** The change in the face's two coordinates for a change in the direction. */
    Floats[] gradient(Floats[] change) {
        Floats[] moved = project(change);
        Floats[] gradient = new Floats[2];
        for (int axis = 0; axis < 2; axis++) {
            Floats along = moved[axis].minus(projected[axis].times(inverseMajor).times(moved[2]));
            gradient[axis] = along.times(inverseMajor.times(0.5f));
        }
        return gradient;
    }

    private Floats major(Floats[] vector) {
        return alongX.select(vector[0], alongY.select(vector[1], vector[2]));
    }

    private Floats[] project(Floats[] vector) {
        Floats s = alongX.select(flip(vector[2].negate()), alongY.select(vector[0], flip(vector[0])));
        Floats t = alongY.select(flip(vector[2]), vector[1].negate());
        return new Floats[] {s, t, flip(major(vector))};
    }

    private Floats flip(Floats value) {
        return value.bits().xor(negative.mask().shiftLeft(31)).asFloats();
    }
}
