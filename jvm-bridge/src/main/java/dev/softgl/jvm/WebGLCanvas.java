package dev.softgl.jvm;

import dev.softgl.debug.DebugOptions;
import dev.softgl.debug.Debugger;
import dev.softgl.debug.Finding;
import dev.softgl.debug.PixelHistory;
import dev.softgl.jvm.host.JvmContext;
import dev.softgl.jvm.host.JvmMachine;
import dev.softgl.webgl.api.ArrayBufferView.Kind;
import dev.softgl.webgl.api.ContextAttributes;
import dev.softgl.webgl.api.TexImageSource;
import dev.softgl.webgl.api.WebGL2RenderingContext;
import dev.softgl.webgl.api.WebGLRenderingContext;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;

/**
 * A canvas with a WebGL context. Its drawing buffer keeps its picture until it is drawn over. Use it from one thread at
 * a time; canvases share nothing, so tests may run in parallel.
 *
 * @param <G> the version of the API
 */
public final class WebGLCanvas<G extends WebGLRenderingContext> implements AutoCloseable {
    private static final System.Logger LOG = System.getLogger("dev.softgl");

    private final JvmMachine machine;
    private final Queue<Runnable> tasks = new ArrayDeque<>();
    private final JvmContext hosted;
    private final G gl;

    WebGLCanvas(JvmMachine machine, Class<G> api, int width, int height, ContextAttributes attributes) {
        if (width < 0 || height < 0) {
            throw new IllegalArgumentException("a canvas cannot be " + width + " by " + height);
        }
        this.machine = machine;
        hosted = new JvmContext(machine) {
            @Override
            public void warn(String message) {
                LOG.log(System.Logger.Level.WARNING, message);
            }

            @Override
            public void queueTask(Runnable action) {
                tasks.add(action);
            }

            @Override
            public boolean dispatchContextLost(String statusMessage) {
                return true;
            }
        };
        if (!hosted.create(api == WebGL2RenderingContext.class ? 2 : 1, attributes, width, height)) {
            throw new IllegalStateException("no memory for a drawing buffer");
        }
        gl = api.cast(hosted.context().gl());
    }

    public static WebGLCanvas<WebGLRenderingContext> webgl1(int width, int height) {
        return webgl1(width, height, ContextAttributes.DEFAULT);
    }

    public static WebGLCanvas<WebGLRenderingContext> webgl1(int width, int height, ContextAttributes attributes) {
        return webgl1(width, height, attributes, DebugOptions.NONE);
    }

    /** The options are added to those of the system properties {@code softgl.checks} and {@code softgl.precision}. */
    public static WebGLCanvas<WebGLRenderingContext> webgl1(
            int width, int height, ContextAttributes attributes, DebugOptions debugging) {
        return new WebGLCanvas<>(machine(debugging), WebGLRenderingContext.class, width, height, attributes);
    }

    public static WebGLCanvas<WebGL2RenderingContext> webgl2(int width, int height) {
        return webgl2(width, height, ContextAttributes.DEFAULT);
    }

    public static WebGLCanvas<WebGL2RenderingContext> webgl2(int width, int height, ContextAttributes attributes) {
        return webgl2(width, height, attributes, DebugOptions.NONE);
    }

    public static WebGLCanvas<WebGL2RenderingContext> webgl2(
            int width, int height, ContextAttributes attributes, DebugOptions debugging) {
        return new WebGLCanvas<>(machine(debugging), WebGL2RenderingContext.class, width, height, attributes);
    }

    private static JvmMachine machine(DebugOptions debugging) {
        JvmMachine machine = new JvmMachine();
        machine.setDebugOptions(debugging);
        return machine;
    }

    public G gl() {
        return gl;
    }

    /**
     * Sets how many helper threads may render beside the calling one, in place of the system property
     * {@code softgl.workers}. Pixels do not depend on it.
     */
    public void setWorkers(int count) {
        hosted.setWorkers(count);
    }

    /**
     * Offers every extension but these, in place of those of the system property {@code softgl.withoutExtensions}. One
     * that is already enabled stays so.
     *
     * @throws IllegalArgumentException if a name is not that of one of SoftGL's extensions
     */
    public void setWithoutExtensions(String... names) {
        hosted.context().setWithoutExtensions(List.of(names));
    }

    /** How many threads render. It is 1 until there has been work that pays for more. */
    public int threads() {
        return hosted.threads();
    }

    /** A Float32Array with a copy of the values, for this canvas's context alone. */
    public TypedArray.Floats floats(float... values) {
        ByteBuffer bytes = allocate(4 * values.length);
        bytes.asFloatBuffer().put(values);
        return new TypedArray.Floats(machine, bytes);
    }

    /** An Int32Array with a copy of the values. It also serves as a list of unsigned values. */
    public TypedArray.Ints ints(int... values) {
        ByteBuffer bytes = allocate(4 * values.length);
        bytes.asIntBuffer().put(values);
        return new TypedArray.Ints(machine, bytes);
    }

    /** A Uint16Array with a copy of the values. */
    public TypedArray shorts(short... values) {
        ByteBuffer bytes = allocate(2 * values.length);
        bytes.asShortBuffer().put(values);
        return view(Kind.UINT16, bytes);
    }

    /** A Uint8Array over the very array, so that {@code readPixels} fills it. */
    public TypedArray bytes(byte[] values) {
        return view(Kind.UINT8, ByteBuffer.wrap(values));
    }

    /** An array of any kind over the buffer's remaining bytes, which are little-endian. */
    public TypedArray view(Kind kind, ByteBuffer bytes) {
        if (bytes.remaining() % kind.bytes() != 0) {
            throw new IllegalArgumentException(bytes.remaining() + " bytes are no whole number of " + kind);
        }
        return new TypedArray(machine, kind, bytes);
    }

    /** A source for {@code texImage2D}, which reads the image at each upload. */
    public TexImageSource image(BufferedImage image) {
        return (colorSpace, premultiplied) -> machine.picture(image);
    }

    /** As setting a canvas's size does, clears the drawing buffer and leaves the viewport as it is. */
    public void resize(int width, int height) {
        if (width < 0 || height < 0) {
            throw new IllegalArgumentException("a canvas cannot be " + width + " by " + height);
        }
        hosted.context().resize(width, height);
    }

    /** Does what a browser does between tasks: results of queries and fences arrive, a lost context is restored. */
    public void runTasks() {
        machine.poll();
        for (int pending = tasks.size(); pending > 0; pending--) {
            tasks.remove().run();
        }
    }

    /**
     * The picture, top row first, as {@code TYPE_INT_ARGB}.
     *
     * @throws IllegalStateException if the context is lost or the canvas closed
     */
    public BufferedImage toImage() {
        return hosted.image();
    }

    /** What the checks have found so far, each place once. Without checks there is nothing. */
    public List<Finding> findings() {
        return hosted.findings();
    }

    /**
     * What made a pixel, counted from the bottom left, since the canvas was last cleared whole.
     *
     * @throws IllegalStateException if the canvas has no checks, or its context is lost
     */
    public PixelHistory explain(int x, int y) {
        return explain(x, y, Debugger.NO_TRACE, false);
    }

    /**
     * @param tracedEvent the index of the event that also gets the value assigned on each line; negative for none
     * @param offscreen whether to list what was drawn at the same place in framebuffers too
     */
    public PixelHistory explain(int x, int y, int tracedEvent, boolean offscreen) {
        return hosted.explain(x, y, Math.max(tracedEvent, Debugger.NO_TRACE), offscreen);
    }

    public void savePng(Path file) throws IOException {
        Files.write(file, JvmContext.encode(toImage(), "png"));
    }

    @Override
    public void close() {
        hosted.dispose();
    }

    private static ByteBuffer allocate(int bytes) {
        return ByteBuffer.allocate(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }
}
