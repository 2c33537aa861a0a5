package dev.softgl.webgl.internal;

import static dev.softgl.webgl.api.WebGL2Constants.*;
import static dev.softgl.webgl.internal.Rejection.invalidEnum;

import dev.softgl.command.StencilFace;

/** The stencil test of both faces. */
final class Stenciling {
    static final int MAX_VALUE = 255;

    final Face front = new Face();
    final Face back = new Face();

    private final Gl gl;

    /** The state of one face, as the page gave it. */
    static final class Face {
        int function = ALWAYS;
        int reference;
        int valueMask = -1;
        int writeMask = -1;
        int fail = KEEP;
        int depthFail = KEEP;
        int pass = KEEP;

        StencilFace state() {
            return new StencilFace(
                    FixedState.comparison(function),
                    Math.max(0, Math.min(reference, MAX_VALUE)),
                    valueMask & MAX_VALUE,
                    writeMask & MAX_VALUE,
                    action(fail),
                    action(depthFail),
                    action(pass));
        }
    }

    Stenciling(Gl gl) {
        this.gl = gl;
    }

    void stencilFuncSeparate(int faces, int function, int reference, int mask) {
        FixedState.comparison(function);
        for (Face face : select(faces)) {
            face.function = function;
            face.reference = reference;
            face.valueMask = mask;
        }
        gl.cache.depthStencilChanged();
    }

    void stencilMaskSeparate(int faces, int mask) {
        for (Face face : select(faces)) {
            face.writeMask = mask;
        }
        gl.cache.depthStencilChanged();
    }

    void stencilOpSeparate(int faces, int fail, int depthFail, int pass) {
        action(fail);
        action(depthFail);
        action(pass);
        for (Face face : select(faces)) {
            face.fail = fail;
            face.depthFail = depthFail;
            face.pass = pass;
        }
        gl.cache.depthStencilChanged();
    }

    private Face[] select(int faces) {
        return switch (faces) {
            case FRONT -> new Face[] {front};
            case BACK -> new Face[] {back};
            case FRONT_AND_BACK -> new Face[] {front, back};
            default -> throw invalidEnum("invalid face");
        };
    }

    private static StencilFace.Action action(int name) {
        return switch (name) {
            case KEEP -> StencilFace.Action.KEEP;
            case ZERO -> StencilFace.Action.ZERO;
            case REPLACE -> StencilFace.Action.REPLACE;
            case INCR -> StencilFace.Action.INCREMENT;
            case DECR -> StencilFace.Action.DECREMENT;
            case INVERT -> StencilFace.Action.INVERT;
            case INCR_WRAP -> StencilFace.Action.INCREMENT_WRAP;
            case DECR_WRAP -> StencilFace.Action.DECREMENT_WRAP;
            default -> throw invalidEnum("invalid stencil operation");
        };
    }
}
