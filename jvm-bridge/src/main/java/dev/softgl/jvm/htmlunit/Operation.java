package dev.softgl.jvm.htmlunit;

import dev.softgl.webgl.api.Optional;
import dev.softgl.webgl.api.Unsigned;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.htmlunit.corejs.javascript.Undefined;

/** The overloads of one name, among which a call chooses as WebIDL does: by the count, then by the kinds of objects. */
final class Operation implements Realm.Body {
    private record Overload(Method method, Parameter[] parameters, int required, int objects) {
        static Overload of(Method method) {
            Parameter[] parameters = method.getParameters();
            long optional = Arrays.stream(parameters)
                    .filter(parameter -> parameter.isAnnotationPresent(Optional.class))
                    .count();
            long objects = Arrays.stream(parameters)
                    .filter(parameter -> !parameter.getType().isPrimitive())
                    .count();
            return new Overload(method, parameters, parameters.length - (int) optional, (int) objects);
        }
    }

    private final Class<?> type;
    /** A number can be made of anything, so the overloads that take more objects are tried first. */
    private final List<Overload> overloads;

    private final int mostArguments;

    Operation(Class<?> type, List<Method> methods) {
        this.type = type;
        overloads = methods.stream()
                .map(Overload::of)
                .sorted(Comparator.comparingInt(Overload::objects).reversed())
                .toList();
        mostArguments =
                methods.stream().mapToInt(Method::getParameterCount).max().orElseThrow();
    }

    int fewestArguments() {
        return overloads.stream().mapToInt(Overload::required).min().orElseThrow();
    }

    static Wrapper receiver(Class<?> type, Object receiver) {
        if (receiver instanceof Wrapper wrapper && wrapper.getClassName().equals(Interfaces.name(type))) {
            return wrapper;
        }
        throw Realm.typeError("Illegal invocation");
    }

    @Override
    public Object call(Object receiver, Object[] arguments) {
        Wrapper wrapper = receiver(type, receiver);
        int count = Math.min(arguments.length, mostArguments);
        String problem = "no overload takes " + arguments.length + " arguments";
        for (Overload overload : overloads) {
            if (count >= overload.required && count <= overload.parameters.length) {
                int wrong = firstMismatch(overload, arguments, count);
                if (wrong < 0) {
                    return invoke(overload, wrapper, arguments);
                }
                String expected = overload.parameters[wrong].getType().getSimpleName();
                problem = "parameter " + (wrong + 1) + " is not of type '" + expected + "'";
            }
        }
        String name = overloads.get(0).method.getName();
        throw Realm.typeError("Failed to execute '" + name + "' on '" + Interfaces.name(type) + "': " + problem + ".");
    }

    private static int firstMismatch(Overload overload, Object[] arguments, int count) {
        for (int i = 0; i < count; i++) {
            if (!ScriptArguments.accepts(overload.parameters[i], arguments[i])) {
                return i;
            }
        }
        return -1;
    }

    private static Object invoke(Overload overload, Wrapper wrapper, Object[] arguments) {
        Object[] converted = new Object[overload.parameters.length];
        for (int i = 0; i < converted.length; i++) {
            Object argument = i < arguments.length ? arguments[i] : Undefined.instance;
            converted[i] = ScriptArguments.convert(wrapper.owner.realm, overload.parameters[i].getType(), argument);
        }
        Method method = overload.method;
        try {
            Object result = method.invoke(wrapper.target, converted);
            return method.getReturnType() == void.class
                    ? Undefined.instance
                    : ScriptResults.convert(wrapper.owner, result, method.isAnnotationPresent(Unsigned.class));
        } catch (InvocationTargetException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw (RuntimeException) e.getCause();
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }
}
