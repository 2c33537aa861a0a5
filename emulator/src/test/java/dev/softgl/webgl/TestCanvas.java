package dev.softgl.webgl;

import static dev.softgl.webgl.api.WebGL2Constants.*;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.softgl.command.Channel;
import dev.softgl.command.CommandHandler;
import dev.softgl.command.CommandReader;
import dev.softgl.kernel.Evaluator;
import dev.softgl.memory.ArrayMemory;
import dev.softgl.memory.Heap;
import dev.softgl.render.Device;
import dev.softgl.render.Frame;
import dev.softgl.render.Output;
import dev.softgl.render.Renderer;
import dev.softgl.render.TileSet;
import dev.softgl.webgl.api.ArrayBufferView;
import dev.softgl.webgl.api.ContextAttributes;
import dev.softgl.webgl.api.WebGL2RenderingContext;
import dev.softgl.webgl.api.WebGLBuffer;
import dev.softgl.webgl.api.WebGLFramebuffer;
import dev.softgl.webgl.api.WebGLObject;
import dev.softgl.webgl.api.WebGLProgram;
import dev.softgl.webgl.api.WebGLShader;
import dev.softgl.webgl.api.WebGLTexture;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Queue;
import java.util.Set;

/** A host with an event loop that the test turns. Its commands go to a {@link StreamChecker}, and may be rendered. */
final class TestCanvas implements ContextHost, Output {
    final Heap heap;
    final Context context;
    final WebGL2RenderingContext gl;
    final List<String> warnings = new ArrayList<>();
    final List<String> events = new ArrayList<>();
    final Set<WebGLObject> pinned = new HashSet<>();
    /** The names of the commands that were submitted. */
    final List<String> commands = new ArrayList<>();

    BackgroundCompiler compiler;
    StreamChecker checker;
    boolean preventsDefault = true;
    /** Thrown by the next submission. */
    RuntimeException fault;
    /** The bytes of the last frame that was presented. */
    int[] frame;

    private final Queue<Runnable> tasks = new ArrayDeque<>();
    final Device device;
    private Renderer renderer;

    TestCanvas(int version) {
        this(newHeap(), version);
    }

    private TestCanvas(Heap heap, int version) {
        this(heap, new ContextGroup(heap), version, ContextAttributes.DEFAULT);
    }

    TestCanvas(Heap heap, ContextGroup group, int version, ContextAttributes attributes) {
        this(heap, group, version, attributes, null);
    }

    /** Nothing is rendered if the device is null. */
    TestCanvas(Heap heap, ContextGroup group, int version, ContextAttributes attributes, Device device) {
        this.heap = heap;
        this.device = device;
        context = group.create(version, attributes, 8, 8, this);
        context.offerTimers();
        gl = (WebGL2RenderingContext) context.gl();
    }

    static TestCanvas rendering(int version, ContextAttributes attributes) {
        Heap heap = newHeap();
        return new TestCanvas(heap, new ContextGroup(heap), version, attributes, new Device(heap, new Evaluator(heap)));
    }

    static Heap newHeap() {
        return new Heap(new ArrayMemory(), 0);
    }

    void runTasks() {
        while (!tasks.isEmpty()) {
            tasks.remove().run();
        }
    }

    /** The commands that some calls cause. */
    List<String> commandsOf(Runnable calls) {
        context.flush();
        commands.clear();
        calls.run();
        context.flush();
        return List.copyOf(commands);
    }

    /** Asserts that some calls set one error and no other. */
    void expect(int error, Runnable calls) {
        assertEquals(NO_ERROR, gl.getError(), warnings::toString);
        calls.run();
        assertEquals(error, gl.getError(), warnings::toString);
        assertEquals(NO_ERROR, gl.getError(), warnings::toString);
    }

    TypedArray bytes(int... values) {
        TypedArray array = new TypedArray(heap.memory(), ArrayBufferView.Kind.UINT8, values.length);
        for (int value : values) {
            array.data().put((byte) value);
        }
        return array;
    }

    TypedArray floats(float... values) {
        TypedArray array = new TypedArray(heap.memory(), ArrayBufferView.Kind.FLOAT32, values.length);
        for (float value : values) {
            array.data().putFloat(value);
        }
        return array;
    }

    WebGLBuffer buffer(int target, TypedArray data) {
        WebGLBuffer buffer = gl.createBuffer();
        gl.bindBuffer(target, buffer);
        gl.bufferData(target, data, STATIC_DRAW);
        return buffer;
    }

    WebGLTexture texture(int width, int height, TypedArray pixels) {
        WebGLTexture texture = gl.createTexture();
        gl.bindTexture(TEXTURE_2D, texture);
        gl.texImage2D(TEXTURE_2D, 0, RGBA, width, height, 0, RGBA, UNSIGNED_BYTE, pixels);
        gl.texParameteri(TEXTURE_2D, TEXTURE_MIN_FILTER, NEAREST);
        gl.texParameteri(TEXTURE_2D, TEXTURE_MAG_FILTER, NEAREST);
        return texture;
    }

    WebGLFramebuffer framebuffer(WebGLTexture color) {
        WebGLFramebuffer framebuffer = gl.createFramebuffer();
        gl.bindFramebuffer(FRAMEBUFFER, framebuffer);
        gl.framebufferTexture2D(FRAMEBUFFER, COLOR_ATTACHMENT0, TEXTURE_2D, color, 0);
        return framebuffer;
    }

    /** Links and uses a program whose attribute {@code position} is at location 0. */
    WebGLProgram use(String vertexSource, String fragmentSource, String... captures) {
        WebGLProgram program = gl.createProgram();
        gl.attachShader(program, compile(VERTEX_SHADER, vertexSource));
        gl.attachShader(program, compile(FRAGMENT_SHADER, fragmentSource));
        gl.bindAttribLocation(program, 0, "position");
        if (captures.length > 0) {
            gl.transformFeedbackVaryings(program, captures, INTERLEAVED_ATTRIBS);
        }
        gl.linkProgram(program);
        assertEquals(true, gl.getProgramParameter(program, LINK_STATUS), gl.getProgramInfoLog(program));
        gl.useProgram(program);
        return program;
    }

    /** Feeds attribute 0 with a triangle that covers the viewport. */
    WebGLBuffer cover() {
        WebGLBuffer buffer = buffer(ARRAY_BUFFER, floats(-1, -1, 3, -1, -1, 3));
        gl.vertexAttribPointer(0, 2, FLOAT, false, 0, 0);
        gl.enableVertexAttribArray(0);
        return buffer;
    }

    @Override
    public Channel openChannel() {
        checker = new StreamChecker();
        renderer = device == null ? null : new Renderer(device, this);
        CommandHandler logged = (CommandHandler) Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {CommandHandler.class}, (proxy, method, arguments) -> {
                    commands.add(method.getName());
                    try {
                        return method.invoke(checker, arguments);
                    } catch (InvocationTargetException broken) {
                        throw new AssertionError(method.getName() + Arrays.toString(arguments), broken.getCause());
                    }
                });
        return new Channel() {
            @Override
            public void submit(int address, int length) {
                RuntimeException due = fault;
                fault = null;
                if (due != null) {
                    throw due;
                }
                CommandReader.read(heap.memory(), address, length, logged);
                if (renderer != null) {
                    renderer.submit(address, length);
                }
            }

            @Override
            public void finish() {
                if (renderer != null) {
                    renderer.finish();
                }
            }
        };
    }

    @Override
    public void closeChannel() {
        checker = null;
        if (renderer != null) {
            renderer.dispose();
        }
    }

    @Override
    public void flush() {
        if (renderer != null) {
            renderer.flush();
        }
    }

    @Override
    public void frame(Frame shown, TileSet changed) {
        frame = new int[4 * shown.width() * shown.height()];
        Arrays.setAll(frame, i -> heap.memory().getByte(shown.address() + i));
    }

    @Override
    public void queryResult(int query, int result) {
        context.queryResult(query, result);
    }

    @Override
    public BackgroundCompiler backgroundCompiler() {
        return compiler;
    }

    @Override
    public void warn(String message) {
        warnings.add(message);
    }

    @Override
    public void queueTask(Runnable action) {
        tasks.add(action);
    }

    @Override
    public boolean dispatchContextLost(String statusMessage) {
        events.add("lost");
        return preventsDefault;
    }

    @Override
    public void dispatchContextRestored() {
        events.add("restored");
    }

    @Override
    public void drawingBufferChanged() {
        events.add("changed");
    }

    @Override
    public void resizeCanvas(int width, int height) {
        events.add(width + "x" + height);
    }

    @Override
    public void setPinned(WebGLObject object, boolean pin) {
        assertTrue(pin ? pinned.add(object) : pinned.remove(object));
    }

    private WebGLShader compile(int type, String source) {
        WebGLShader shader = gl.createShader(type);
        gl.shaderSource(shader, source);
        gl.compileShader(shader);
        assertEquals(true, gl.getShaderParameter(shader, COMPILE_STATUS), gl.getShaderInfoLog(shader));
        return shader;
    }
}
