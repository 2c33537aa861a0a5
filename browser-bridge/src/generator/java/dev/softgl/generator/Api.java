package dev.softgl.generator;

import dev.softgl.webgl.api.Attribute;
import dev.softgl.webgl.api.IdlName;
import dev.softgl.webgl.api.WebGL2RenderingContext;
import dev.softgl.webgl.api.WebGLExtension;
import dev.softgl.webgl.api.WebGLObject;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** The description, in an order that does not depend on the JVM's. */
final class Api {
    final List<Class<?>> extensions = Arrays.stream(WebGLExtension.class.getClasses())
            .filter(type -> type.isAnnotationPresent(IdlName.class))
            .sorted(Comparator.comparing(Class::getName))
            .toList();

    /** Every overload. Its index names its export. */
    final List<Method> methods = new ArrayList<>(methodsOf(WebGL2RenderingContext.class));

    /** The classes of the objects that a context makes. The index of one is its kind. */
    final List<Class<?>> objects = methods.stream()
            .<Class<?>>map(Method::getReturnType)
            .filter(WebGLObject.class::isAssignableFrom)
            .distinct()
            .toList();

    Api() {
        extensions.forEach(extension -> methods.addAll(methodsOf(extension)));
        methods.addAll(methodsOf(WebGLObject.class));
    }

    /** The overloads that a page sees, inherited ones included. */
    static List<Method> methodsOf(Class<?> type) {
        return Arrays.stream(type.getMethods())
                .filter(method -> method.getDeclaringClass() != WebGLExtension.class && !method.isDefault())
                .filter(method -> type.isInterface() || method.isAnnotationPresent(Attribute.class))
                .sorted(Comparator.comparing(Method::getName).thenComparing(Method::toString))
                .toList();
    }

    static String idlName(Method method) {
        IdlName name = method.getAnnotation(IdlName.class);
        return name == null ? method.getName() : name.value();
    }

    /** Short, because it is in the bundle twice. */
    String exportName(Method method) {
        return "g" + methods.indexOf(method);
    }
}
