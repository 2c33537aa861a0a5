package dev.softgl.jvm.host;

import dev.softgl.command.Channel;
import dev.softgl.debug.DebugOptions;
import dev.softgl.debug.Finding;
import dev.softgl.debug.PixelHistory;
import dev.softgl.render.Frame;
import dev.softgl.render.Output;
import dev.softgl.render.Renderer;
import dev.softgl.render.TileSet;
import dev.softgl.webgl.Context;
import dev.softgl.webgl.ContextHost;
import dev.softgl.webgl.Monitor;
import dev.softgl.webgl.api.ContextAttributes;
import dev.softgl.webgl.api.WebGLObject;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import javax.imageio.ImageIO;

/** A context whose calls return when their work is done. Nothing composites its canvas, so no frame is presented. */
public abstract class JvmContext implements ContextHost, Output {
    private static final String FRONT = "dev.softgl.webgl.";
    private static final int CALLERS = 8;

    private final JvmMachine machine;
    private Context context;
    private Renderer renderer;
    private int workers = Workers.configured();
    private boolean mobilePrecision;
    /** Null without checks. */
    private JvmDebugger checks;

    protected JvmContext(JvmMachine machine) {
        this.machine = machine;
    }

    /** False if there is no memory for it. */
    public final boolean create(int version, ContextAttributes attributes, int width, int height) {
        List<String> without = machine.withoutExtensions();
        DebugOptions debugging = machine.debugOptions();
        mobilePrecision = debugging.mobilePrecision();
        checks = debugging.checks() ? new JvmDebugger(machine.heap, this) : null;
        context = machine.contexts.create(version, attributes, width, height, this);
        if (context != null) {
            context.setWithoutExtensions(without);
            if (machine.scope != null) {
                machine.scope.add(checks);
            }
        }
        return context != null;
    }

    public final Context context() {
        return context;
    }

    public final void setWorkers(int count) {
        workers = Workers.checked(count);
        renderer.setThreads(allowedThreads());
    }

    private int allowedThreads() {
        return checks == null ? 1 + workers : 1;
    }

    /** Empty without checks. */
    public final List<Finding> findings() {
        return checks == null ? List.of() : checks.findings();
    }

    /** The arguments are those of {@link Debugger#explain}. */
    public final PixelHistory explain(int x, int y, int trace, boolean offscreen) {
        if (checks == null) {
            throw new IllegalStateException("SoftGL: explain needs a context that was made with checks: true");
        }
        return checks.explain(x, y, trace, offscreen);
    }

    /** Takes the last findings first. */
    public final void dispose() {
        findings();
        context.dispose();
    }

    /** The stack of the call that is under way. */
    protected Throwable captureStack() {
        return new Throwable();
    }

    /** The first of the frames that led to the call. */
    protected List<String> describeStack(Throwable stack) {
        return Arrays.stream(stack.getStackTrace())
                .dropWhile(frame -> !frame.getClassName().startsWith(FRONT))
                .dropWhile(frame -> frame.getClassName().startsWith(FRONT))
                .limit(CALLERS)
                .map(StackTraceElement::toString)
                .toList();
    }

    /** Those that have worked for it so far, the calling one included. */
    public final int threads() {
        return machine.device.threadsInUse(allowedThreads());
    }

    /** The drawing buffer as RGBA8 rows, top row first; null if the context is lost. */
    public final ByteBuffer pixels(boolean premultiplied) {
        int bytes = 4 * context.gl().drawingBufferWidth() * context.gl().drawingBufferHeight();
        int address = machine.heap.allocate(bytes);
        try {
            if (!context.readDrawingBuffer(address, premultiplied)) {
                return null;
            }
            ByteBuffer pixels = ByteBuffer.allocate(bytes);
            machine.memory.read(address, pixels);
            return pixels;
        } finally {
            machine.heap.free(address);
        }
    }

    public final BufferedImage image() {
        ByteBuffer pixels = pixels(false);
        if (pixels == null) {
            throw new IllegalStateException("the context is lost or closed");
        }
        int width = context.gl().drawingBufferWidth();
        int height = context.gl().drawingBufferHeight();
        int[] colors = new int[width * height];
        for (int i = 0; i < colors.length; i++) {
            colors[i] = Integer.rotateRight(pixels.getInt(4 * i), 8);
        }
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB);
        image.getRaster().setDataElements(0, 0, width, height, colors);
        return handOut(image);
    }

    /** Notes that an image is of the last frame, so that its pixels can be explained. */
    protected final BufferedImage handOut(BufferedImage image) {
        if (checks != null) {
            checks.took(image);
        }
        return image;
    }

    public static byte[] encode(BufferedImage image, String format) {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try {
            ImageIO.write(image, format, file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return file.toByteArray();
    }

    @Override
    public final Channel openChannel() {
        renderer = new Renderer(machine.device, this);
        renderer.setThreads(allowedThreads());
        if (checks == null) {
            return renderer;
        }
        checks.debugger.open(renderer);
        return checks.debugger;
    }

    @Override
    public final Monitor monitor() {
        return checks == null ? null : checks.debugger;
    }

    @Override
    public final boolean hasMobilePrecision() {
        return mobilePrecision;
    }

    @Override
    public final void closeChannel() {
        if (checks == null) {
            renderer.dispose();
        } else {
            checks.debugger.close();
        }
    }

    @Override
    public final void flush() {
        if (checks == null) {
            renderer.flush();
        } else {
            checks.debugger.finish();
        }
    }

    @Override
    public final void queryResult(int query, int result) {
        context.queryResult(query, result);
    }

    @Override
    public final void frame(Frame frame, TileSet changed) {}

    @Override
    public final void drawingBufferChanged() {}

    /** A wrapper lives as long as its object, so there is nothing to pin. */
    @Override
    public final void setPinned(WebGLObject object, boolean pinned) {}

    @Override
    public void dispatchContextRestored() {}

    @Override
    public void resizeCanvas(int width, int height) {}
}
