package dev.softgl.webgl.internal.framebuffer;

import static dev.softgl.webgl.api.WebGL2Constants.*;
import static dev.softgl.webgl.internal.core.Rejection.checkEnum;
import static dev.softgl.webgl.internal.core.Rejection.checkOperation;
import static dev.softgl.webgl.internal.core.Rejection.checkValue;

import dev.softgl.command.Blit;
import dev.softgl.command.Image;
import dev.softgl.command.Limits;
import dev.softgl.command.Rect;
import dev.softgl.webgl.internal.core.Core;
import dev.softgl.webgl.internal.core.Entry;
import dev.softgl.webgl.internal.state.FixedState;
import java.util.ArrayList;
import java.util.List;

/** blitFramebuffer, from the read framebuffer to the draw framebuffer. */
public final class Blitting {
    private final Core core;
    private final FixedState fixed;
    private final Framebuffers framebuffers;

    public Blitting(Core core, FixedState fixed, Framebuffers framebuffers) {
        this.core = core;
        this.fixed = fixed;
        this.framebuffers = framebuffers;
    }

    @Entry
    public void blitFramebuffer(
            int fromX0,
            int fromY0,
            int fromX1,
            int fromY1,
            int toX0,
            int toY0,
            int toX1,
            int toY1,
            int mask,
            int filter) {
        Blit.Corners from = new Blit.Corners(fromX0, fromY0, fromX1, fromY1);
        Blit.Corners to = new Blit.Corners(toX0, toY0, toX1, toY1);
        checkEnum(filter == NEAREST || filter == LINEAR, "invalid filter");
        Clearing.checkMask(mask);
        checkOperation(filter == NEAREST || (mask & ~COLOR_BUFFER_BIT) == 0, "depth and stencil cannot be filtered");
        checkValue(fitsInt(from) && fitsInt(to), "a rectangle is too large");
        GlFramebuffer read = framebuffers.read.checkReadable();
        GlFramebuffer draw = framebuffers.draw.checkComplete().checkViews(0);
        checkOperation(!draw.isMultisampled(), "the draw framebuffer is multisampled");
        checkOperation(!read.isMultisampled() || from.equals(to), "a resolve cannot move or scale");
        List<Image> pairs = new ArrayList<>();
        for (int i = 0; i < Limits.COLOR_TARGETS && (mask & COLOR_BUFFER_BIT) != 0; i++) {
            if (draw.drawn(i) != null) {
                checkBlit(read.read(), draw.drawn(i), read.isMultisampled());
                checkOperation(filter == NEAREST || !read.read().format().isInteger(), "integers cannot be filtered");
                pairs.add(read.read().image());
                pairs.add(draw.drawn(i).image());
            }
        }
        if ((mask & DEPTH_BUFFER_BIT) != 0 && draw.depth() != null) {
            checkBlit(read.depth(), draw.depth(), true);
            pairs.add(read.depth().image());
            pairs.add(draw.depth().image());
        }
        if ((mask & STENCIL_BUFFER_BIT) != 0 && draw.stencil() != null) {
            checkBlit(read.stencil(), draw.stencil(), true);
            pairs.add(read.stencil().stencilImage());
            pairs.add(draw.stencil().stencilImage());
        }
        Rect clip = fixed.clip(draw.area());
        boolean empty = clip.isEmpty() || isEmpty(from) || isEmpty(to);
        for (int i = 0; i < pairs.size() && !empty; i += 2) {
            core.announceWrite();
            core.commands.blit(new Blit(pairs.get(i), from, pairs.get(i + 1), to, clip, filter == LINEAR, false));
        }
        framebuffers.noteDrawn();
    }

    private static void checkBlit(Attachment source, Attachment destination, boolean sameFormat) {
        checkOperation(source != null, "the read framebuffer has no such image");
        checkOperation(!source.isSameAs(destination), "the source and the destination are the same image");
        checkOperation(
                sameFormat
                        ? source.format() == destination.format()
                        : source.format().shaderType() == destination.format().shaderType(),
                "the formats do not match");
    }

    private static boolean fitsInt(Blit.Corners corners) {
        return Math.abs((long) corners.x1() - corners.x0()) <= Integer.MAX_VALUE
                && Math.abs((long) corners.y1() - corners.y0()) <= Integer.MAX_VALUE;
    }

    private static boolean isEmpty(Blit.Corners corners) {
        return corners.x0() == corners.x1() || corners.y0() == corners.y1();
    }
}
