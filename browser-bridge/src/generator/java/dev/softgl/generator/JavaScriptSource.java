package dev.softgl.generator;

import dev.softgl.webgl.PixelVersion;
import dev.softgl.webgl.api.Attribute;
import dev.softgl.webgl.api.IdlName;
import dev.softgl.webgl.api.Unsigned;
import dev.softgl.webgl.api.WebGL2RenderingContext;
import dev.softgl.webgl.api.WebGLObject;
import dev.softgl.webgl.api.WebGLRenderingContext;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The module of members and constants. Its types are in bindings.d.ts. */
record JavaScriptSource(Api api) {
    /** How a member finds the state behind {@code this} as {@code self}, and what its exports take first. */
    private record Receiver(String lookup, String context, String handles) {}

    private static final Receiver CONTEXT = new Receiver("contextOf(this, version)", "self", "self.handle");
    private static final Receiver OBJECT =
            new Receiver("objectOf(this)", "self.context", "self.context.handle, self.handle");

    String text() {
        List<Method> first = Api.methodsOf(WebGLRenderingContext.class);
        List<Method> second = Api.methodsOf(WebGL2RenderingContext.class);
        List<String> changed = second.stream()
                .filter(method -> !first.contains(method))
                .map(Method::getName)
                .toList();
        List<Field> firstConstants = List.of(WebGLRenderingContext.class.getFields());
        return """
                // Generated from dev.softgl.webgl.api.
                import {
                  byteLengthOf, contextOf, extensionOf, fail, isBufferSource, isImageSource, isView, letGo, noOverload,
                  noteCall, objectOf, passBuffer, passFloats, passImage, passInts, passText, takeResult, toBufferSource, toFloats,
                  toHandle, toImageSource, toInts, toLong, toText, toTexts, toView, tooFew, wasm,
                } from 'softgl:idl';

                export const pixelVersion = %d;
                export const objectNames = [%s];
                export const webgl1Constants = () => ({%s});
                export const webgl2Constants = () => ({%s});
                export const webgl1Members = (version, native) => ({%s});
                export const webgl2Members = (version, native) => ({%s});
                export const objectMembers = (native) => ({%s});
                export const extensions = {%s};
                """.formatted(
                        PixelVersion.CURRENT,
                        api.objects.stream()
                                .map(type -> "'" + type.getSimpleName() + "'")
                                .collect(Collectors.joining(", ")),
                        constants(WebGLRenderingContext.class, field -> true),
                        constants(WebGL2RenderingContext.class, field -> !firstConstants.contains(field)),
                        members(first, CONTEXT),
                        members(
                                second.stream()
                                        .filter(method -> changed.contains(method.getName()))
                                        .toList(),
                                CONTEXT),
                        members(Api.methodsOf(WebGLObject.class), OBJECT),
                        api.extensions.stream().map(this::extension).collect(Collectors.joining()));
    }

    /** A module of its own, for code that checks options and has no engine. */
    String extensionNames() {
        return api.extensions.stream()
                .map(type -> "'" + type.getAnnotation(IdlName.class).value() + "'")
                .collect(Collectors.joining(", ", "export const extensionNames = [", "];\n"));
    }

    private String extension(Class<?> type) {
        String name = type.getAnnotation(IdlName.class).value();
        Receiver receiver = new Receiver("extensionOf(this, '" + name + "')", OBJECT.context, OBJECT.handles);
        return "\n%s: (native) => ({%s%s}),"
                .formatted(name, constants(type, field -> true), members(Api.methodsOf(type), receiver));
    }

    private static String constants(Class<?> type, Predicate<Field> wanted) {
        return Arrays.stream(type.getFields())
                .filter(wanted)
                .sorted(Comparator.comparing(JavaScriptSource::value).thenComparing(Field::getName))
                .map(field -> "\n" + field.getName() + ": " + value(field) + ",")
                .collect(Collectors.joining());
    }

    private static long value(Field constant) {
        try {
            return constant.getType() == int.class
                    ? Integer.toUnsignedLong(constant.getInt(null))
                    : constant.getLong(null);
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }

    private String members(List<Method> methods, Receiver receiver) {
        Map<String, List<Overload>> groups = new LinkedHashMap<>();
        for (Method method : methods) {
            String accessor = method.getParameterCount() == 0 ? "get " : "set ";
            String key = (method.isAnnotationPresent(Attribute.class) ? accessor : "") + Api.idlName(method);
            groups.computeIfAbsent(key, unused -> new ArrayList<>()).add(Overload.of(method));
        }
        StringBuilder text = new StringBuilder();
        groups.forEach((key, overloads) -> text.append(member(key, overloads, receiver)));
        return text.toString();
    }

    /** A receiver that is not ours goes to the browser's own member, or to one that throws. */
    private String member(String key, List<Overload> overloads, Receiver receiver) {
        int least = overloads.stream().mapToInt(Overload::required).min().orElseThrow();
        int most = overloads.stream()
                .mapToInt(overload -> overload.arguments().size())
                .max()
                .orElseThrow();
        // Parameters with a default do not count in the function's length.
        String parameters = IntStream.range(0, most)
                .mapToObj(i -> "a" + i + (i < least ? "" : " = undefined"))
                .collect(Collectors.joining(", "));
        String check = least == 0 ? "" : "if (arguments.length < %d) tooFew(%1$d, arguments);".formatted(least);
        return """

                %s(%s) {
                const self = %s;
                if (self === undefined) return native['%1$s'].apply(this, arguments);
                %s
                %s
                },""".formatted(key, parameters, receiver.lookup, check, dispatch(overloads, least, most, receiver));
    }

    /** WebIDL's overload resolution: by the number of arguments, then by the type of the first that differs. */
    private String dispatch(List<Overload> overloads, int least, int most, Receiver receiver) {
        if (overloads.size() == 1) {
            return body(overloads.get(0), receiver);
        }
        List<Overload> numbersLast = new ArrayList<>(overloads);
        numbersLast.sort(
                Comparator.comparing(overload -> overload.arguments().stream().noneMatch(Passing::isHeld)));
        StringBuilder text = new StringBuilder("const count = Math.min(arguments.length, " + most + ");\n");
        for (Overload overload : numbersLast) {
            String condition = IntStream.rangeClosed(least, most)
                    .filter(overload::takes)
                    .mapToObj(count -> "count === " + count + typeTest(overload, overloads, count))
                    .collect(Collectors.joining(" || "));
            text.append("if (%s) {\n%s\n}\n".formatted(condition, body(overload, receiver)));
        }
        return text + "noOverload();";
    }

    private static String typeTest(Overload overload, List<Overload> overloads, int count) {
        for (int i = 0; i < count; i++) {
            Passing own = overload.arguments().get(i);
            for (Overload other : overloads) {
                if (other.takes(count) && !other.arguments().get(i).equals(own)) {
                    return own.test() == null ? "" : " && (" + Passing.fill(own.test(), i, 0) + ")";
                }
            }
        }
        return "";
    }

    private String body(Overload overload, Receiver receiver) {
        Method method = overload.method();
        List<String> arguments = new ArrayList<>(List.of(receiver.handles));
        arguments.addAll(overload.each(Passing::pass));
        String call = "wasm." + api.exportName(method) + "(" + String.join(", ", arguments) + ")";
        Class<?> result = method.getReturnType();
        String value = !result.isPrimitive()
                ? "takeResult(" + call + ")"
                : result == boolean.class
                        ? call + " !== 0"
                        : call + (method.isAnnotationPresent(Unsigned.class) ? " >>> 0" : "");
        String afterFault =
                !result.isPrimitive() ? "null" : result == boolean.class ? "false" : result == void.class ? "" : "0";
        boolean writes =
                method.getName().matches("(multiD|d)raw(Arrays|Elements|Range).*|clear|clearBuffer.*|blitFramebuffer");
        return "%s%s\ntry { return %s; } catch (error) { fail(%s, error); return %s; }%s"
                .formatted(
                        String.join(" ", overload.each(argument -> "# = " + argument.convert() + ";")),
                        writes ? "\nif (%1$s.hasChecks) noteCall(%1$s);".formatted(receiver.context) : "",
                        value,
                        receiver.context,
                        afterFault,
                        overload.arguments().stream().anyMatch(Passing::isHeld) ? " finally { letGo(); }" : "");
    }
}
