package dev.softgl.generator;

import dev.softgl.webgl.api.Nullable;
import dev.softgl.webgl.api.Optional;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/** One signature, with the way of each argument. */
record Overload(Method method, List<Passing> arguments) {
    static Overload of(Method method) {
        return new Overload(
                method,
                Arrays.stream(method.getParameters())
                        .map(parameter -> Passing.of(parameter, parameter.isAnnotationPresent(Nullable.class)))
                        .toList());
    }

    int required() {
        return (int) Arrays.stream(method.getParameters())
                .filter(parameter -> !parameter.isAnnotationPresent(Optional.class))
                .count();
    }

    boolean takes(int count) {
        return required() <= count && count <= arguments.size();
    }

    /** One of the templates of each argument, filled in. */
    List<String> each(Function<Passing, String> template) {
        List<String> texts = new ArrayList<>();
        int slot = 0;
        for (Passing argument : arguments) {
            texts.add(Passing.fill(template.apply(argument), texts.size(), argument.needsSlot() ? slot++ : 0));
        }
        return texts;
    }
}
