package dev.softgl.jvm.host;

import dev.softgl.debug.Debugger;
import dev.softgl.debug.Finding;
import dev.softgl.debug.PixelHistory;
import dev.softgl.kernel.KernelFault;
import dev.softgl.memory.Heap;
import dev.softgl.memory.OutOfMemoryException;
import dev.softgl.webgl.Context;
import dev.softgl.webgl.api.WebGLRenderingContext;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;

/** The checks of a context on the JVM. */
public final class JvmDebugger implements Debugger.Host {
    /** The pictures that contexts with checks have handed out. An image is equal only to itself. */
    private static final Map<BufferedImage, Taken> PICTURES = Collections.synchronizedMap(new WeakHashMap<>());

    final Debugger debugger;

    private final JvmContext owner;
    private final List<Throwable> callers = new ArrayList<>();
    private int firstCaller;
    /** Counts the draws, clears and blits of all lives. */
    private long calls;

    private record Taken(JvmDebugger source, long calls) {}

    JvmDebugger(Heap heap, JvmContext owner) {
        this.owner = owner;
        debugger = new Debugger(heap, this);
    }

    /**
     * Explains a pixel of a picture, counted from the top left. Null unless the picture came from a context with checks
     * that has not been drawn on, lost or closed since.
     */
    public static PixelHistory explain(BufferedImage picture, int x, int y) {
        Taken taken = PICTURES.get(picture);
        WebGLRenderingContext gl =
                taken == null ? null : taken.source.owner.context().gl();
        if (gl == null
                || taken.calls != taken.source.calls
                || gl.drawingBufferWidth() != picture.getWidth()
                || gl.drawingBufferHeight() != picture.getHeight()) {
            return null;
        }
        return taken.source.explain(x, picture.getHeight() - 1 - y, Debugger.NO_TRACE, false);
    }

    void took(BufferedImage picture) {
        PICTURES.put(picture, new Taken(this, calls));
    }

    /** Of all that has been drawn. */
    public List<Finding> findings() {
        owner.context().flush();
        return debugger.findings();
    }

    PixelHistory explain(int x, int y, int trace, boolean offscreen) {
        Context context = owner.context();
        context.flush();
        int width = context.gl().drawingBufferWidth();
        int height = context.gl().drawingBufferHeight();
        if (context.gl().isContextLost()) {
            throw new IllegalStateException("SoftGL: a pixel cannot be explained while the context is lost or closed");
        } else if (x < 0 || y < 0 || x >= width || y >= height) {
            throw new IllegalArgumentException(
                    "SoftGL: (" + x + ", " + y + ") is no pixel of a drawing buffer of " + width + " by " + height);
        }
        try {
            return debugger.explain(x, y, trace, offscreen);
        } catch (KernelFault | OutOfMemoryException failure) {
            context.lose(failure.getMessage());
            throw new IllegalStateException("SoftGL: the context was lost while a pixel was being explained", failure);
        }
    }

    @Override
    public void warn(String message) {
        owner.warn(message);
    }

    @Override
    public boolean presents() {
        return false;
    }

    @Override
    public void noteCaller(int number) {
        calls++;
        if (number != firstCaller + callers.size()) {
            callers.clear();
            firstCaller = number;
        }
        callers.add(owner.captureStack());
    }

    @Override
    public void forgetCallersBefore(int number) {
        int forgotten = Math.max(0, Math.min(number - firstCaller, callers.size()));
        callers.subList(0, forgotten).clear();
        firstCaller += forgotten;
    }

    @Override
    public List<String> stackOf(int number) {
        return owner.describeStack(callers.get(number - firstCaller));
    }
}
