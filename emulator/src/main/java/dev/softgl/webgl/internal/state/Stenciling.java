package dev.softgl.webgl.internal.state;

import static dev.softgl.webgl.api.WebGL2Constants.*;
import static dev.softgl.webgl.internal.core.Rejection.invalidEnum;

import dev.softgl.command.StencilFace;
import dev.softgl.webgl.internal.core.Conversions;
import dev.softgl.webgl.internal.core.Core;
import dev.softgl.webgl.internal.core.Entry;

/** The stencil test of both faces. */
public final class Stenciling {
    public static final int MAX_VALUE = 255;

    public final Face front = new Face();
    public final Face back = new Face();

    private final Core core;

    /** The state of one face, as the page gave it. */
    public static final class Face {
        public int function = ALWAYS;
        public int reference;
        public int valueMask = -1;
        public int writeMask = -1;
        public int fail = KEEP;
        public int depthFail = KEEP;
        public int pass = KEEP;

        public StencilFace state() {
            return new StencilFace(
                    Conversions.comparison(function),
                    Math.max(0, Math.min(reference, MAX_VALUE)),
                    valueMask & MAX_VALUE,
                    writeMask & MAX_VALUE,
                    action(fail),
                    action(depthFail),
                    action(pass));
        }
    }

    public Stenciling(Core core) {
        this.core = core;
    }

    @Entry
    public void stencilFunc(int function, int reference, int mask) {
        stencilFuncSeparate(FRONT_AND_BACK, function, reference, mask);
    }

    @Entry
    public void stencilFuncSeparate(int faces, int function, int reference, int mask) {
        Conversions.comparison(function);
        for (Face face : select(faces)) {
            face.function = function;
            face.reference = reference;
            face.valueMask = mask;
        }
        core.changes.depthStencilChanged();
    }

    @Entry
    public void stencilMask(int mask) {
        stencilMaskSeparate(FRONT_AND_BACK, mask);
    }

    @Entry
    public void stencilMaskSeparate(int faces, int mask) {
        for (Face face : select(faces)) {
            face.writeMask = mask;
        }
        core.changes.depthStencilChanged();
    }

    @Entry
    public void stencilOp(int fail, int depthFail, int pass) {
        stencilOpSeparate(FRONT_AND_BACK, fail, depthFail, pass);
    }

    @Entry
    public void stencilOpSeparate(int faces, int fail, int depthFail, int pass) {
        action(fail);
        action(depthFail);
        action(pass);
        for (Face face : select(faces)) {
            face.fail = fail;
            face.depthFail = depthFail;
            face.pass = pass;
        }
        core.changes.depthStencilChanged();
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
