package dev.softgl.jvm.htmlunit;

import dev.softgl.jvm.host.View;
import dev.softgl.webgl.api.ArrayBufferView;
import dev.softgl.webgl.api.ArrayBufferView.Kind;
import dev.softgl.webgl.api.BufferSource;
import dev.softgl.webgl.api.Float32List;
import dev.softgl.webgl.api.Int32List;
import dev.softgl.webgl.api.Nullable;
import dev.softgl.webgl.api.TexImageSource;
import dev.softgl.webgl.api.Uint32List;
import dev.softgl.webgl.api.Wrapped;
import java.lang.reflect.Parameter;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.htmlunit.corejs.javascript.Context;
import org.htmlunit.corejs.javascript.ScriptRuntime;
import org.htmlunit.corejs.javascript.Scriptable;
import org.htmlunit.corejs.javascript.ScriptableObject;
import org.htmlunit.corejs.javascript.SymbolKey;
import org.htmlunit.corejs.javascript.Undefined;
import org.htmlunit.corejs.javascript.typedarrays.NativeArrayBuffer;
import org.htmlunit.corejs.javascript.typedarrays.NativeArrayBufferView;
import org.htmlunit.javascript.JavaScriptEngine;

/** WebIDL's conversions from JavaScript to the types of {@code webgl.api}. */
final class ScriptArguments {
    private record Floats(List<Object> values) implements Float32List {
        @Override
        public int length() {
            return values.size();
        }

        @Override
        public float get(int index) {
            return (Float) values.get(index);
        }
    }

    private record Ints(int[] values) implements Int32List, Uint32List {
        @Override
        public int length() {
            return values.length;
        }

        @Override
        public int get(int index) {
            return values[index];
        }
    }

    private ScriptArguments() {}

    static boolean isMissing(Object value) {
        return value == null || Undefined.isUndefined(value) || value == Scriptable.NOT_FOUND;
    }

    static boolean accepts(Parameter parameter, Object value) {
        Class<?> type = parameter.getType();
        if (type.isPrimitive() || type == String.class) {
            return true;
        } else if (isMissing(value)) {
            return parameter.isAnnotationPresent(Nullable.class);
        } else if (Wrapped.class.isAssignableFrom(type)) {
            return value instanceof Wrapper wrapper && type.isInstance(wrapper.target);
        } else if (BufferSource.class.isAssignableFrom(type)) {
            return value instanceof NativeArrayBufferView
                    || value instanceof NativeArrayBuffer && type == BufferSource.class;
        } else if (type == TexImageSource.class) {
            return ImageSources.isSource(value);
        }
        return value instanceof Scriptable object && ScriptableObject.hasProperty(object, SymbolKey.ITERATOR);
    }

    static Object convert(Realm realm, Class<?> type, Object value) {
        if (type == int.class) {
            return ScriptRuntime.toInt32(value);
        } else if (type == float.class) {
            return (float) ScriptRuntime.toNumber(value);
        } else if (type == boolean.class) {
            return ScriptRuntime.toBoolean(value);
        } else if (type == long.class) {
            return toLong(ScriptRuntime.toNumber(value));
        } else if (type == String.class) {
            return ScriptRuntime.toString(value);
        } else if (isMissing(value)) {
            return null;
        } else if (Wrapped.class.isAssignableFrom(type)) {
            return ((Wrapper) value).target;
        } else if (type == BufferSource.class || type == ArrayBufferView.class) {
            return new View(realm.machine(), kind(((Scriptable) value).getClassName()), bytes(value));
        } else if (type == TexImageSource.class) {
            return ImageSources.source(realm, value);
        } else if (type == Float32List.class) {
            return new Floats(sequence(realm, float.class, value));
        } else if (type == String[].class) {
            return sequence(realm, String.class, value).toArray(new String[0]);
        }
        int[] ints = sequence(realm, int.class, value).stream()
                .mapToInt(Integer.class::cast)
                .toArray();
        return type == int[].class ? ints : new Ints(ints);
    }

    /** The bytes of an ArrayBuffer or a view, shared; none if it is detached. */
    static ByteBuffer bytes(Object source) {
        NativeArrayBuffer buffer =
                source instanceof NativeArrayBufferView view ? view.getBuffer() : (NativeArrayBuffer) source;
        // The properties follow a buffer that was resized, which the Java getters do not.
        int length = ScriptRuntime.toInt32(ScriptableObject.getProperty((Scriptable) source, "byteLength"));
        if (buffer.isDetached() || length == 0) {
            return ByteBuffer.allocate(0);
        }
        return buffer.getByteBuffer()
                .slice(source instanceof NativeArrayBufferView view ? view.getByteOffset() : 0, length);
    }

    private static List<Object> sequence(Realm realm, Class<?> element, Object iterable) {
        List<Object> values = new ArrayList<>();
        JavaScriptEngine.iterate(
                Context.getCurrentContext(),
                realm.scope,
                (Scriptable) iterable,
                value -> values.add(convert(realm, element, value)));
        return values;
    }

    /** Modulo 2^64. */
    private static long toLong(double value) {
        double wrapped = value % 0x1p64;
        return Math.abs(wrapped) >= 0x1p63 ? (long) (wrapped - Math.copySign(0x1p64, wrapped)) : (long) wrapped;
    }

    private static Kind kind(String className) {
        return switch (className) {
            case "Int8Array" -> Kind.INT8;
            case "Uint8Array" -> Kind.UINT8;
            case "Uint8ClampedArray" -> Kind.UINT8_CLAMPED;
            case "Int16Array" -> Kind.INT16;
            case "Uint16Array" -> Kind.UINT16;
            case "Int32Array" -> Kind.INT32;
            case "Uint32Array" -> Kind.UINT32;
            case "Float16Array" -> Kind.FLOAT16;
            case "Float32Array" -> Kind.FLOAT32;
            case "Float64Array" -> Kind.FLOAT64;
            case "BigInt64Array" -> Kind.BIG_INT64;
            case "BigUint64Array" -> Kind.BIG_UINT64;
            default -> Kind.DATA_VIEW;
        };
    }
}
