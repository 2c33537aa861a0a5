package dev.softgl.jvm.htmlunit;

import dev.softgl.webgl.api.ContextAttributes;
import dev.softgl.webgl.api.WebGLExtension;
import dev.softgl.webgl.api.Wrapped;
import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.htmlunit.corejs.javascript.Scriptable;

/** The conversions from the types of {@code webgl.api} to JavaScript. */
final class ScriptResults {
    private ScriptResults() {}

    static Object convert(PageContext owner, Object value, boolean unsigned) {
        Realm realm = owner.realm;
        if (value == null || value instanceof Boolean || value instanceof String) {
            return value;
        } else if (value instanceof Number number) {
            return number(number, unsigned);
        } else if (value instanceof Wrapped object) {
            if (object.wrapper == null) {
                object.wrapper = realm.interfaces.wrap(describedClass(object.getClass()), object, owner);
            }
            return object.wrapper;
        } else if (value instanceof WebGLExtension extension) {
            return owner.extensions.computeIfAbsent(
                    extension, key -> realm.interfaces.wrap(describedInterface(extension), extension, owner));
        } else if (value instanceof ContextAttributes attributes) {
            return Dictionaries.write(realm, attributes);
        } else if (value instanceof Map<?, ?> map) {
            Scriptable object = realm.object();
            map.forEach((name, member) -> object.put((String) name, object, convert(owner, member, unsigned)));
            return object;
        } else if (value instanceof Record) {
            return realm.interfaces.wrap(value.getClass(), value, owner);
        }
        Object array = value instanceof List<?> list ? list.toArray() : value;
        Object[] elements = new Object[Array.getLength(array)];
        Arrays.setAll(elements, i -> convert(owner, Array.get(array, i), unsigned));
        Scriptable plain = realm.array(elements);
        String typed = value instanceof float[] ? "Float32" : value instanceof int[] ? "Int32" : "Uint32";
        return value instanceof List || value instanceof boolean[] ? plain : realm.construct(typed + "Array", plain);
    }

    static Number number(Number value, boolean unsigned) {
        if (value instanceof Integer bits && (bits >= 0 || !unsigned)) {
            return bits;
        }
        return value instanceof Integer bits ? (double) Integer.toUnsignedLong(bits) : value.doubleValue();
    }

    private static Class<?> describedClass(Class<?> type) {
        return type.getPackage() == Wrapped.class.getPackage() ? type : describedClass(type.getSuperclass());
    }

    private static Class<?> describedInterface(WebGLExtension extension) {
        return Arrays.stream(WebGLExtension.class.getClasses())
                .filter(type -> Interfaces.name(type).equals(extension.name()))
                .findFirst()
                .orElseThrow();
    }
}
