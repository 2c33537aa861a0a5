package dev.softgl.jvm;

import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.softgl.webgl.api.ArrayBufferView.Kind;
import dev.softgl.webgl.api.ContextAttributes;
import dev.softgl.webgl.api.Float32List;
import dev.softgl.webgl.api.Int32List;
import dev.softgl.webgl.api.Optional;
import dev.softgl.webgl.api.Uint32List;
import dev.softgl.webgl.api.WebGL2RenderingContext;
import dev.softgl.webgl.api.WebGLExtension;
import dev.softgl.webgl.api.WebGLRenderingContext;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** Makes the calls that {@link ReferenceScenesTest} recorded, through the Java API. */
final class Replay {
    private static final Gson JSON = new Gson();
    private static final Object MISMATCH = new Object();

    private final WebGLCanvas<?> canvas;
    private final Map<Integer, Object> objects = new HashMap<>();

    private Replay(WebGLCanvas<?> canvas) {
        this.canvas = canvas;
        objects.put(0, canvas.gl());
    }

    static byte[] pixels(JsonObject context, JsonArray calls) {
        int size = context.get("size").getAsInt();
        ContextAttributes attributes = JSON.fromJson(context.get("attributes"), ContextAttributes.class);
        try (WebGLCanvas<?> canvas = context.get("type").getAsString().equals("webgl2")
                ? WebGLCanvas.webgl2(size, size, attributes)
                : WebGLCanvas.webgl1(size, size, attributes)) {
            Replay replay = new Replay(canvas);
            calls.forEach(call -> replay.call(call.getAsJsonObject()));
            byte[] pixels = new byte[4 * size * size];
            canvas.gl()
                    .readPixels(
                            0,
                            0,
                            size,
                            size,
                            WebGLRenderingContext.RGBA,
                            WebGLRenderingContext.UNSIGNED_BYTE,
                            canvas.bytes(pixels));
            return pixels;
        }
    }

    private void call(JsonObject call) {
        Object receiver = convert(call.get("receiver"), Object.class);
        JsonArray values = call.getAsJsonArray("values");
        Stream<Class<?>> apis = Stream.concat(
                Stream.of(WebGLRenderingContext.class, WebGL2RenderingContext.class),
                Arrays.stream(WebGLExtension.class.getClasses()));
        for (Method method : apis.filter(api -> api.isInstance(receiver))
                .flatMap(api -> Arrays.stream(api.getMethods()))
                .filter(method -> method.getName().equals(call.get("name").getAsString()))
                .toList()) {
            Parameter[] parameters = method.getParameters();
            Object[] arguments = new Object[parameters.length];
            Arrays.setAll(
                    arguments,
                    i -> i < values.size()
                            ? convert(values.get(i), parameters[i].getType())
                            : parameters[i].isAnnotationPresent(Optional.class) ? 0 : MISMATCH);
            if (values.size() <= arguments.length && !Arrays.asList(arguments).contains(MISMATCH)) {
                keep(call.getAsJsonObject("result"), invoke(method, receiver, arguments));
                return;
            }
        }
        throw new AssertionError("no overload for " + call.get("name"));
    }

    private static Object invoke(Method method, Object receiver, Object[] arguments) {
        try {
            return method.invoke(receiver, arguments);
        } catch (ReflectiveOperationException e) {
            throw new AssertionError(e);
        }
    }

    private void keep(JsonObject description, Object result) {
        if (description != null && description.has("object")) {
            objects.put(description.get("object").getAsInt(), result);
        }
    }

    private Object convert(JsonElement value, Class<?> type) {
        if (value.isJsonNull()) {
            return type.isPrimitive() ? MISMATCH : null;
        } else if (value.isJsonPrimitive()) {
            return primitive(value.getAsString(), type);
        } else if (value.isJsonArray()) {
            return type == Float32List.class
                    ? canvas.floats(JSON.fromJson(value, float[].class))
                    : type.isArray() ? JSON.fromJson(value, type) : canvas.ints(JSON.fromJson(value, int[].class));
        }
        JsonObject object = value.getAsJsonObject();
        Object converted =
                object.has("object") ? objects.get(object.get("object").getAsInt()) : array(object, type);
        return type.isInstance(converted) ? converted : MISMATCH;
    }

    private static Object primitive(String text, Class<?> type) {
        if (!type.isPrimitive()) {
            return type == String.class ? text : MISMATCH;
        }
        double number = text.equals("true") ? 1 : text.equals("false") ? 0 : Double.parseDouble(text);
        return switch (type.getName()) {
            case "boolean" -> (Object) (number != 0);
            case "float" -> (Object) (float) number;
            case "long" -> (Object) (long) number;
            default -> (Object) (int) (long) number;
        };
    }

    private Object array(JsonObject description, Class<?> type) {
        ByteBuffer bytes = ByteBuffer.wrap(JSON.fromJson(description.get("bytes"), byte[].class))
                .order(ByteOrder.LITTLE_ENDIAN);
        if (type == Float32List.class) {
            float[] floats = new float[bytes.limit() / 4];
            bytes.asFloatBuffer().get(floats);
            return canvas.floats(floats);
        } else if (type == Int32List.class || type == Uint32List.class) {
            int[] ints = new int[bytes.limit() / 4];
            bytes.asIntBuffer().get(ints);
            return canvas.ints(ints);
        }
        String name = description.get("array").getAsString().replace("Array", "");
        return canvas.view(Kind.valueOf(name.toUpperCase(Locale.ROOT)), bytes);
    }
}
