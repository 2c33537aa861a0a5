package dev.softgl.jvm.host;

import dev.softgl.command.Channel;
import dev.softgl.render.Output;
import dev.softgl.render.Renderer;
import dev.softgl.webgl.Context;
import dev.softgl.webgl.ContextHost;
import dev.softgl.webgl.api.ContextAttributes;
import dev.softgl.webgl.api.WebGLObject;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.List;
import javax.imageio.ImageIO;

/** A context whose calls return when their work is done. Nothing composites its canvas, so no frame is presented. */
public abstract class JvmContext implements ContextHost, Output {
    private final JvmMachine machine;
    private Context context;
    private Renderer renderer;
    private int workers = Workers.configured();

    protected JvmContext(JvmMachine machine) {
        this.machine = machine;
    }

    /** False if there is no memory for it. */
    public final boolean create(int version, ContextAttributes attributes, int width, int height) {
        List<String> without = machine.withoutExtensions();
        context = machine.contexts.create(version, attributes, width, height, this);
        if (context != null) {
            context.setWithoutExtensions(without);
        }
        return context != null;
    }

    public final Context context() {
        return context;
    }

    public final void setWorkers(int count) {
        workers = Workers.checked(count);
        renderer.setThreads(1 + workers);
    }

    /** Those that have worked for it so far, the calling one included. */
    public final int threads() {
        return machine.device.threadsInUse(1 + workers);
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
        renderer.setThreads(1 + workers);
        return renderer;
    }

    @Override
    public final void closeChannel() {
        renderer.dispose();
    }

    @Override
    public final void flush() {
        renderer.flush();
    }

    @Override
    public final void queryResult(int query, int result) {
        context.queryResult(query, result);
    }

    @Override
    public final void frame(int address, int width, int height) {}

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
