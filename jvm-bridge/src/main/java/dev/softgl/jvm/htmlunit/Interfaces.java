package dev.softgl.jvm.htmlunit;

import dev.softgl.webgl.api.Attribute;
import dev.softgl.webgl.api.IdlName;
import dev.softgl.webgl.api.WebGLActiveInfo;
import dev.softgl.webgl.api.WebGLExtension;
import dev.softgl.webgl.api.WebGLRenderingContext;
import dev.softgl.webgl.api.WebGLShaderPrecisionFormat;
import dev.softgl.webgl.api.Wrapped;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.htmlunit.corejs.javascript.Context;
import org.htmlunit.corejs.javascript.LambdaFunction;
import org.htmlunit.corejs.javascript.ScriptableObject;
import org.htmlunit.corejs.javascript.SymbolKey;

/** Builds a window's prototypes and constructors from the types of {@code webgl.api}. */
final class Interfaces {
    private static final int CONSTANT = ScriptableObject.READONLY | ScriptableObject.PERMANENT;

    private final Realm realm;
    private final Map<Class<?>, ScriptableObject> prototypes = new HashMap<>();

    Interfaces(Realm realm) {
        this.realm = realm;
    }

    /** Defines the global constructor of a type, and those of the objects that its methods return. */
    void expose(Class<?> type) {
        if (prototypes.containsKey(type)) {
            return;
        }
        ScriptableObject prototype = prototype(type);
        LambdaFunction constructor = realm.function(name(type), 0, (receiver, arguments) -> {
            throw Realm.typeError("Illegal constructor");
        });
        constructor.put("prototype", constructor, prototype);
        prototype.defineProperty("constructor", constructor, ScriptableObject.DONTENUM);
        defineConstants(type, constructor);
        realm.window.defineProperty(name(type), constructor, ScriptableObject.DONTENUM);
        for (Method method : type.getMethods()) {
            Class<?> result = method.getReturnType();
            if (Wrapped.class.isAssignableFrom(result)
                    || result == WebGLActiveInfo.class
                    || result == WebGLShaderPrecisionFormat.class) {
                expose(result);
            }
        }
    }

    Wrapper wrap(Class<?> type, Object target, PageContext owner) {
        Wrapper wrapper = new Wrapper(name(type), target, owner);
        wrapper.setParentScope(realm.scope);
        wrapper.setPrototype(prototype(type));
        return wrapper;
    }

    static String name(Class<?> type) {
        IdlName name = type.getAnnotation(IdlName.class);
        return name != null ? name.value() : type.getSimpleName();
    }

    private ScriptableObject prototype(Class<?> type) {
        ScriptableObject prototype = prototypes.get(type);
        if (prototype == null) {
            prototype = realm.object();
            prototypes.put(type, prototype);
            prototype.defineProperty(SymbolKey.TO_STRING_TAG, name(type), CONSTANT | ScriptableObject.DONTENUM);
            defineConstants(type, prototype);
            defineMembers(type, prototype);
        }
        return prototype;
    }

    private static void defineConstants(Class<?> type, ScriptableObject holder) {
        for (Field field : type.isInterface() ? type.getFields() : new Field[0]) {
            try {
                holder.defineProperty(
                        field.getName(), ScriptResults.number(((Number) field.get(null)), true), CONSTANT);
            } catch (IllegalAccessException e) {
                throw new IllegalStateException(e);
            }
        }
    }

    private void defineMembers(Class<?> type, ScriptableObject prototype) {
        Map<String, List<Method>> members = new TreeMap<>();
        for (RecordComponent component : type.isRecord() ? type.getRecordComponents() : new RecordComponent[0]) {
            members.put(component.getName(), List.of(component.getAccessor()));
        }
        for (Method method : type.getMethods()) {
            boolean visible = type.isInterface()
                    ? method.getDeclaringClass() != WebGLExtension.class && !method.isDefault()
                    : method.isAnnotationPresent(Attribute.class);
            if (visible) {
                IdlName renamed = method.getAnnotation(IdlName.class);
                members.computeIfAbsent(renamed == null ? method.getName() : renamed.value(), name -> new ArrayList<>())
                        .add(method);
            }
        }
        members.forEach((name, methods) -> {
            Operation operation = new Operation(type, methods);
            if (type.isRecord() || methods.get(0).isAnnotationPresent(Attribute.class)) {
                prototype.defineProperty(
                        Context.getCurrentContext(),
                        realm.scope,
                        name,
                        receiver -> operation.call(receiver, new Object[0]),
                        methods.size() == 1
                                ? null
                                : (receiver, value) -> operation.call(receiver, new Object[] {value}),
                        ScriptableObject.EMPTY);
            } else {
                prototype.put(name, prototype, realm.function(name, operation.fewestArguments(), operation));
            }
        });
        if (WebGLRenderingContext.class.isAssignableFrom(type)) {
            prototype.defineProperty(
                    Context.getCurrentContext(),
                    realm.scope,
                    "canvas",
                    receiver -> Operation.receiver(type, receiver).owner.canvas,
                    ScriptableObject.EMPTY);
        }
    }
}
