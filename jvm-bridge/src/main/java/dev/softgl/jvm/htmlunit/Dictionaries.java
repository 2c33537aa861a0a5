package dev.softgl.jvm.htmlunit;

import dev.softgl.webgl.api.ContextAttributes;
import java.lang.reflect.RecordComponent;
import java.util.List;
import org.htmlunit.corejs.javascript.Scriptable;
import org.htmlunit.corejs.javascript.ScriptableObject;

/** Converts the dictionary WebGLContextAttributes, member by member of its record. */
final class Dictionaries {
    private static final RecordComponent[] MEMBERS = ContextAttributes.class.getRecordComponents();

    private Dictionaries() {}

    static ContextAttributes read(Realm realm, Object dictionary) {
        Object[] values = new Object[MEMBERS.length];
        Class<?>[] types = new Class<?>[MEMBERS.length];
        for (int i = 0; i < values.length; i++) {
            types[i] = MEMBERS[i].getType();
            Object given = dictionary instanceof Scriptable object
                    ? ScriptableObject.getProperty(object, MEMBERS[i].getName())
                    : Scriptable.NOT_FOUND;
            values[i] = given != null && ScriptArguments.isMissing(given)
                    ? get(ContextAttributes.DEFAULT, MEMBERS[i])
                    : ScriptArguments.convert(realm, types[i], given);
        }
        try {
            ContextAttributes attributes =
                    ContextAttributes.class.getConstructor(types).newInstance(values);
            if (!List.of("default", "low-power", "high-performance").contains(attributes.powerPreference())) {
                throw Realm.typeError("'" + attributes.powerPreference() + "' is not a valid powerPreference.");
            }
            return attributes;
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    static Scriptable write(Realm realm, ContextAttributes attributes) {
        Scriptable dictionary = realm.object();
        for (RecordComponent member : MEMBERS) {
            dictionary.put(member.getName(), dictionary, get(attributes, member));
        }
        return dictionary;
    }

    private static Object get(ContextAttributes attributes, RecordComponent member) {
        try {
            return member.getAccessor().invoke(attributes);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }
}
