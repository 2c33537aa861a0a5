package dev.softgl.generator;

import dev.softgl.webgl.api.WebGLExtension;
import dev.softgl.webgl.api.WebGLObject;
import dev.softgl.webgl.api.WebGLRenderingContext;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** The class of exports. Each takes the context's handle, then for a member of something else that thing's number. */
record JavaSource(Api api) {
    String text() {
        String kinds = api.objects.stream()
                .map(type -> "object instanceof %s ? %d : ".formatted(type.getSimpleName(), api.objects.indexOf(type)))
                .collect(Collectors.joining());
        return """
                // Generated from dev.softgl.webgl.api.
                package dev.softgl.browser;

                import dev.softgl.webgl.api.*;
                import org.teavm.interop.Export;

                final class Calls {
                    private Calls() {}

                    static void link() {}

                    static int kindOf(WebGLObject object) {
                        return %s-1;
                    }
                %s}
                """.formatted(kinds, api.methods.stream().map(this::export).collect(Collectors.joining()));
    }

    private String export(Method method) {
        Overload overload = Overload.of(method);
        Class<?> owner = method.getDeclaringClass();
        List<String> parameters = new ArrayList<>(List.of("int handle"));
        String receiver = owner.isAssignableFrom(WebGLRenderingContext.class) ? "context.gl" : "context.gl2";
        if (owner == WebGLObject.class) {
            parameters.add("int object");
            receiver = "((WebGLObject) Handles.get(object))";
        } else if (WebGLExtension.class.isAssignableFrom(owner)) {
            parameters.add("int extension");
            receiver = "((" + owner.getCanonicalName() + ") context.extensions.get(extension))";
        }
        parameters.addAll(overload.each(argument -> String.join(", ", argument.declare())));
        String call = receiver + "." + method.getName() + "(" + String.join(", ", overload.each(Passing::use)) + ")";

        Class<?> result = method.getReturnType();
        String type = result == long.class ? "double" : result.isPrimitive() ? result.getName() : "void";
        String statement = result.isPrimitive() ? call : "Results.any(context, " + call + ")";
        return """

                    @Export(name = "%s")
                    static %s %s_%1$s(%s) {
                        HostedContext context = Contexts.get(handle);
                        %s;
                    }
                """.formatted(
                        api.exportName(method),
                        type,
                        method.getName(),
                        String.join(", ", parameters),
                        type.equals("void") ? statement : "return " + statement);
    }
}
