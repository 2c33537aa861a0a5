package dev.softgl.webgl;

import static dev.softgl.webgl.api.WebGL2Constants.*;
import static dev.softgl.webgl.api.WebGLExtension.S3tc.COMPRESSED_RGBA_S3TC_DXT5_EXT;

import dev.softgl.webgl.api.ArrayBufferView;
import dev.softgl.webgl.api.BufferSource;
import dev.softgl.webgl.api.Float32List;
import dev.softgl.webgl.api.IdlName;
import dev.softgl.webgl.api.Int32List;
import dev.softgl.webgl.api.Nullable;
import dev.softgl.webgl.api.TexImageSource;
import dev.softgl.webgl.api.Uint32List;
import dev.softgl.webgl.api.WebGL2Constants;
import dev.softgl.webgl.api.WebGL2RenderingContext;
import dev.softgl.webgl.api.WebGLExtension;
import dev.softgl.webgl.api.WebGLProgram;
import dev.softgl.webgl.api.WebGLRenderingContext;
import dev.softgl.webgl.api.WebGLTexture;
import dev.softgl.webgl.api.Wrapped;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;

/**
 * Calls the API by reflection with random arguments. Most calls of that kind are wrong, so it tries each method several
 * times and reuses, with changes, the arguments that were accepted.
 */
final class RandomCalls {
    private static final int[] EDGES = {-1, 255, 256, 8192, 8193, Integer.MAX_VALUE, Integer.MIN_VALUE};
    private static final String[] NAMES = {
        "position", "tint", "tint[1]", "picture", "turn", "Light", "shade", "", "[", "a[]"
    };
    private static final List<Integer> CONSTANTS = Arrays.stream(WebGL2Constants.class.getFields())
            .filter(field -> field.getType() == int.class)
            .map(RandomCalls::valueOf)
            .sorted()
            .toList();
    private static final Map<String, int[]> LIKELY = Map.ofEntries(
            Map.entry("target", new int[] {
                ARRAY_BUFFER,
                ELEMENT_ARRAY_BUFFER,
                UNIFORM_BUFFER,
                PIXEL_PACK_BUFFER,
                PIXEL_UNPACK_BUFFER,
                TRANSFORM_FEEDBACK_BUFFER,
                TEXTURE_2D,
                TEXTURE_3D,
                TEXTURE_2D_ARRAY,
                TEXTURE_CUBE_MAP,
                TEXTURE_CUBE_MAP_NEGATIVE_Y,
                FRAMEBUFFER,
                READ_FRAMEBUFFER,
                RENDERBUFFER,
                ANY_SAMPLES_PASSED
            }),
            Map.entry("format", new int[] {
                RGBA,
                RGB,
                RGBA8,
                RGBA16F,
                RGBA8UI,
                RGBA_INTEGER,
                DEPTH_STENCIL,
                DEPTH24_STENCIL8,
                COMPRESSED_RGBA_S3TC_DXT5_EXT
            }),
            Map.entry("other", new int[] {
                UNSIGNED_BYTE,
                UNSIGNED_SHORT,
                FLOAT,
                STATIC_DRAW,
                COLOR_ATTACHMENT0,
                DEPTH_ATTACHMENT,
                COLOR_BUFFER_BIT,
                NEAREST,
                COLOR
            }));

    /** The names of the methods that were accepted at least once. */
    final Set<String> accepted = new HashSet<>();

    private final TestCanvas canvas;
    private final Random random;
    private final List<Object> objects = new ArrayList<>();
    private final List<Call> calls = new ArrayList<>();
    private final Map<Call, Object[]> lastAccepted = new HashMap<>();

    private record Call(Object receiver, Method method) {}

    private record Words(int[] values) implements Int32List, Uint32List {
        @Override
        public int length() {
            return values.length;
        }

        @Override
        public int get(int index) {
            return values[index];
        }
    }

    RandomCalls(TestCanvas canvas, long seed) {
        this.canvas = canvas;
        random = new Random(seed);
        add(canvas.gl, canvas.context.version() == 2 ? WebGL2RenderingContext.class : WebGLRenderingContext.class);
        for (Class<?> type : WebGLExtension.class.getClasses()) {
            WebGLExtension extension =
                    canvas.gl.getExtension(type.getAnnotation(IdlName.class).value());
            if (extension != null && type != WebGLExtension.LoseContext.class) {
                add(extension, type);
            }
        }
        calls.sort(Comparator.comparing(call -> call.method.toString()));
    }

    /** Sets up a scene in which draws are valid, for the random calls to disturb. */
    void setScene() {
        WebGL2RenderingContext gl = canvas.gl;
        boolean webgl2 = canvas.context.version() == 2;
        if (webgl2 && (Boolean) gl.getParameter(TRANSFORM_FEEDBACK_ACTIVE)) {
            gl.endTransformFeedback();
        }
        WebGLProgram program = webgl2
                ? canvas.use(
                        "#version 300 es\nin vec4 position; uniform mat2 turn; out float shade; void main() { shade = turn[0].x; gl_Position = position; }",
                        "#version 300 es\nprecision highp float; uniform vec4 tint[2]; uniform sampler2D picture; uniform Light { vec4 light; }; in float shade; out vec4 color; void main() { color = light + tint[1] * texture(picture, vec2(shade)); }",
                        "shade")
                : canvas.use(
                        DrawStateTest.VERTEX,
                        "precision highp float; uniform vec4 tint[2]; uniform sampler2D picture; void main() { gl_FragColor = tint[1] * texture2D(picture, gl_FragCoord.xy); }");
        if (webgl2) {
            gl.bindBuffer(PIXEL_UNPACK_BUFFER, null);
            gl.bindBufferBase(UNIFORM_BUFFER, 0, canvas.buffer(UNIFORM_BUFFER, canvas.floats(new float[64])));
            gl.bindBufferBase(
                    TRANSFORM_FEEDBACK_BUFFER,
                    0,
                    canvas.buffer(TRANSFORM_FEEDBACK_BUFFER, canvas.floats(new float[64])));
        }
        WebGLTexture target = canvas.texture(4, 4, null);
        objects.addAll(List.of(
                program,
                target,
                canvas.framebuffer(target),
                canvas.texture(4, 4, null),
                canvas.cover(),
                canvas.buffer(ELEMENT_ARRAY_BUFFER, canvas.bytes(0, 1, 2, 255, 2, 1, 0, 9))));
        Arrays.stream(NAMES)
                .map(name -> gl.getUniformLocation(program, name))
                .filter(Objects::nonNull)
                .forEach(objects::add);
        drainErrors();
    }

    void callOne() throws ReflectiveOperationException {
        Call call = calls.get(random.nextInt(calls.size()));
        Parameter[] parameters = call.method.getParameters();
        for (int attempt = 0; attempt < 40; attempt++) {
            Object[] old = lastAccepted.get(call);
            Object[] arguments = new Object[parameters.length];
            for (int i = 0; i < arguments.length; i++) {
                arguments[i] = old != null && random.nextInt(3) > 0 ? old[i] : argument(parameters[i], i);
                if (arguments[i] == null && !parameters[i].isAnnotationPresent(Nullable.class)) {
                    return;
                }
            }
            if (call.method.invoke(call.receiver, arguments) instanceof Wrapped made) {
                objects.add(made);
            }
            if (!drainErrors()) {
                lastAccepted.put(call, arguments);
                accepted.add(call.method.getName());
                return;
            }
        }
    }

    /** Draws after each call, so that whatever state it left is checked and sent. */
    void tryToDraw() {
        canvas.gl.drawArrays(TRIANGLES, 0, 3);
        canvas.gl.drawElements(TRIANGLE_STRIP, 8, UNSIGNED_BYTE, 0);
        drainErrors();
    }

    private void add(Object receiver, Class<?> type) {
        for (Method method : type.getMethods()) {
            calls.add(new Call(receiver, method));
        }
    }

    private boolean drainErrors() {
        boolean any = false;
        while (canvas.gl.getError() != NO_ERROR) {
            any = true;
        }
        return any;
    }

    private Object argument(Parameter parameter, int position) {
        Class<?> type = parameter.getType();
        if (parameter.isAnnotationPresent(Nullable.class) && random.nextInt(8) == 0) {
            return null;
        }
        if (type == int.class) {
            return integer(position);
        }
        if (type == long.class) {
            return random.nextInt(20) == 0 ? Long.MAX_VALUE - random.nextInt(3) : (long) size();
        }
        if (type == float.class) {
            return random.nextInt(8) == 0 ? Float.intBitsToFloat(random.nextInt()) : random.nextFloat();
        }
        if (type == boolean.class) {
            return random.nextBoolean();
        }
        if (type == String.class) {
            return NAMES[random.nextInt(NAMES.length)];
        }
        if (type == String[].class) {
            return new String[] {NAMES[random.nextInt(NAMES.length)]};
        }
        if (type == int[].class) {
            return new int[] {integer(1)};
        }
        if (type == Int32List.class || type == Uint32List.class) {
            return new Words(random.ints(random.nextInt(9), -1, 4).toArray());
        }
        if (type == Float32List.class) {
            return canvas.floats(new float[random.nextInt(17)]);
        }
        if (type == TexImageSource.class) {
            return new TestPicture(canvas.bytes(new int[48]), 4, 3, random.nextBoolean(), random.nextBoolean());
        }
        if (BufferSource.class.isAssignableFrom(type)) {
            ArrayBufferView.Kind[] kinds = ArrayBufferView.Kind.values();
            return new TypedArray(
                    canvas.heap.memory(),
                    random.nextBoolean() ? ArrayBufferView.Kind.UINT8 : kinds[random.nextInt(kinds.length)],
                    4 << random.nextInt(7));
        }
        List<Object> fitting = objects.stream().filter(type::isInstance).toList();
        return fitting.isEmpty() ? null : fitting.get(Math.max(0, fitting.size() - 1 - random.nextInt(4)));
    }

    private int integer(int position) {
        int kind = random.nextInt(10);
        if (kind < (position == 0 ? 3 : 6)) {
            return size();
        }
        int[] likely = LIKELY.get(position == 0 && kind < 8 ? "target" : random.nextBoolean() ? "format" : "other");
        return kind == 9 ? CONSTANTS.get(random.nextInt(CONSTANTS.size())) : likely[random.nextInt(likely.length)];
    }

    private int size() {
        return random.nextInt(30) == 0
                ? EDGES[random.nextInt(EDGES.length)]
                : random.nextBoolean() ? 0 : random.nextInt(5);
    }

    private static int valueOf(Field constant) {
        try {
            return constant.getInt(null);
        } catch (IllegalAccessException impossible) {
            throw new AssertionError(impossible);
        }
    }
}
