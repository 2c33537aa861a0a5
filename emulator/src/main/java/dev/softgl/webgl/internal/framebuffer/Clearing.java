package dev.softgl.webgl.internal.framebuffer;

import static dev.softgl.webgl.api.WebGL2Constants.*;
import static dev.softgl.webgl.internal.core.Rejection.checkEnum;
import static dev.softgl.webgl.internal.core.Rejection.checkOperation;
import static dev.softgl.webgl.internal.core.Rejection.checkValue;

import dev.softgl.command.Image;
import dev.softgl.command.Limits;
import dev.softgl.command.Rect;
import dev.softgl.glsl.BaseType;
import dev.softgl.webgl.api.Float32List;
import dev.softgl.webgl.api.Int32List;
import dev.softgl.webgl.api.Uint32List;
import dev.softgl.webgl.internal.core.Conversions;
import dev.softgl.webgl.internal.core.Core;
import dev.softgl.webgl.internal.core.Entry;
import dev.softgl.webgl.internal.state.Blending;
import dev.softgl.webgl.internal.state.FixedState;
import dev.softgl.webgl.internal.state.Stenciling;

/** The clear values, {@code clear} and {@code clearBuffer}. */
public final class Clearing {
    public final float[] color = new float[4];
    public float depth = 1;
    public int stencil;

    private final Core core;
    private final Blending blending;
    private final FixedState fixed;
    private final Stenciling stenciling;
    private final Framebuffers framebuffers;

    public Clearing(Core core, Blending blending, FixedState fixed, Stenciling stenciling, Framebuffers framebuffers) {
        this.core = core;
        this.blending = blending;
        this.fixed = fixed;
        this.stenciling = stenciling;
        this.framebuffers = framebuffers;
    }

    static void checkMask(int mask) {
        checkValue((mask & ~(COLOR_BUFFER_BIT | DEPTH_BUFFER_BIT | STENCIL_BUFFER_BIT)) == 0, "invalid mask");
    }

    @Entry
    public void clearColor(float red, float green, float blue, float alpha) {
        blending.storeColor(color, red, green, blue, alpha);
    }

    @Entry
    public void clearDepth(float value) {
        depth = Conversions.saturate(value);
    }

    @Entry
    public void clearStencil(int value) {
        stencil = value;
    }

    @Entry
    public void clear(int mask) {
        checkMask(mask);
        GlFramebuffer framebuffer = framebuffers.draw.checkComplete().checkUntimed();
        if ((mask & COLOR_BUFFER_BIT) != 0) {
            for (int i = 0; i < Limits.COLOR_TARGETS; i++) {
                checkType(framebuffer, i, BaseType.FLOAT);
            }
            for (int i = 0; i < Limits.COLOR_TARGETS; i++) {
                fillFloats(i, color[0], color[1], color[2], color[3]);
            }
        }
        if ((mask & DEPTH_BUFFER_BIT) != 0) {
            fillDepth(depth);
        }
        if ((mask & STENCIL_BUFFER_BIT) != 0) {
            fillStencil(stencil);
        }
    }

    @Entry
    public void clearBufferfv(int buffer, int index, Float32List values, long offset) {
        checkEnum(buffer == COLOR || buffer == DEPTH, "invalid buffer");
        int first = check(buffer, index, BaseType.FLOAT, values.length(), offset);
        if (buffer == COLOR) {
            fillFloats(index, values.get(first), values.get(first + 1), values.get(first + 2), values.get(first + 3));
        } else {
            fillDepth(values.get(first));
        }
    }

    @Entry
    public void clearBufferiv(int buffer, int index, Int32List values, long offset) {
        checkEnum(buffer == COLOR || buffer == STENCIL, "invalid buffer");
        int first = check(buffer, index, BaseType.INT, values.length(), offset);
        if (buffer == COLOR) {
            fillColor(index, values.get(first), values.get(first + 1), values.get(first + 2), values.get(first + 3));
        } else {
            fillStencil(values.get(first));
        }
    }

    @Entry
    public void clearBufferuiv(int buffer, int index, Uint32List values, long offset) {
        checkEnum(buffer == COLOR, "invalid buffer");
        int first = check(buffer, index, BaseType.UINT, values.length(), offset);
        fillColor(index, values.get(first), values.get(first + 1), values.get(first + 2), values.get(first + 3));
    }

    @Entry
    public void clearBufferfi(int buffer, int index, float depthValue, int stencilValue) {
        checkEnum(buffer == DEPTH_STENCIL, "invalid buffer");
        check(buffer, index, BaseType.FLOAT, 1, 0);
        fillDepth(depthValue);
        fillStencil(stencilValue);
    }

    /** Returns the position of the first value. */
    private int check(int buffer, int index, BaseType type, int length, long offset) {
        checkValue(offset >= 0 && offset <= length - (buffer == COLOR ? 4 : 1), "too few values");
        checkValue(index >= 0 && index < (buffer == COLOR ? Limits.COLOR_TARGETS : 1), "no such draw buffer");
        GlFramebuffer framebuffer = framebuffers.draw.checkComplete().checkUntimed();
        if (buffer == COLOR) {
            checkType(framebuffer, index, type);
        }
        return (int) offset;
    }

    private static void checkType(GlFramebuffer framebuffer, int index, BaseType type) {
        Attachment target = framebuffer.drawn(index);
        checkOperation(
                target == null || target.format().shaderType() == type,
                "the values are not of the colour buffer's type");
    }

    private void fillFloats(int index, float red, float green, float blue, float alpha) {
        fillColor(
                index,
                Float.floatToIntBits(red),
                Float.floatToIntBits(green),
                Float.floatToIntBits(blue),
                Float.floatToIntBits(alpha));
    }

    private void fillColor(int index, int red, int green, int blue, int alpha) {
        Attachment target = framebuffers.draw.drawn(index);
        if (target != null) {
            fill(target.image(), red, green, blue, alpha, blending.buffer(index).writeMask);
        }
    }

    private void fillDepth(float value) {
        Attachment target = framebuffers.draw.depth();
        if (target != null) {
            fill(target.image(), Float.floatToIntBits(Conversions.saturate(value)), 0, 0, 0, fixed.depthMask ? 15 : 0);
        }
    }

    private void fillStencil(int value) {
        Attachment target = framebuffers.draw.stencil();
        if (target != null) {
            fill(
                    target.stencilImage(),
                    value & Stenciling.MAX_VALUE,
                    0,
                    0,
                    0,
                    stenciling.front.writeMask & Stenciling.MAX_VALUE);
        }
    }

    private void fill(Image image, int red, int green, int blue, int alpha, int writeMask) {
        Rect area = fixed.clip(framebuffers.draw.area());
        if (writeMask != 0 && !area.isEmpty() && !fixed.rasterizerDiscard) {
            for (int view = 0; view < framebuffers.draw.views(); view++) {
                core.announceWrite();
                core.commands.clear(
                        new Image(image.surface(), image.layer() + view), area, red, green, blue, alpha, writeMask);
            }
        }
        framebuffers.noteDrawn();
    }
}
