package dev.softgl.entry;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;

/** Finds the method that carries out a call, by the rules that {@code @Entry} states, and writes the code to reach it. */
final class Implementations {
    static final String FRONT = "dev.softgl.webgl.internal";
    static final String ENTRY = FRONT + ".core.Entry";

    private final Types types;
    private final Set<ExecutableElement> entries;
    private final Set<ExecutableElement> unused;
    /** For each class that may have entries, the expression for its instance. */
    private final Map<Element, String> receivers = new HashMap<>();
    /** The front's class for each class of object in the API. */
    private final Map<Element, TypeElement> objectClasses = new HashMap<>();

    Implementations(ProcessingEnvironment environment, RoundEnvironment round) {
        Elements elements = environment.getElementUtils();
        types = environment.getTypeUtils();
        entries = ElementFilter.methodsIn(round.getElementsAnnotatedWith(elements.getTypeElement(ENTRY)));
        unused = new LinkedHashSet<>(entries);
        for (VariableElement part :
                ElementFilter.fieldsIn(elements.getTypeElement(FRONT + ".Gl").getEnclosedElements())) {
            receivers.put(types.asElement(part.asType()), "live()." + part);
        }
        receivers.put(elements.getTypeElement(FRONT + ".WebGLContext"), "context");
        TypeMirror object = elements.getTypeElement(FRONT + ".core.GlObject").asType();
        for (TypeElement type : ElementFilter.typesIn(round.getRootElements())) {
            if (type.getInterfaces().stream().anyMatch(other -> types.isSameType(other, object))) {
                objectClasses.put(types.asElement(type.getSuperclass()), type);
            }
        }
    }

    /** The entries that no call has reached. */
    Set<ExecutableElement> unused() {
        return unused;
    }

    /** The statements of a call's entry point, if anything implements it. */
    Optional<String> bodyOf(ExecutableElement call) {
        String name = call.getSimpleName().toString();
        TypeElement made = objectClasses.get(types.asElement(call.getReturnType()));
        if (made != null && name.startsWith("create") && call.getParameters().isEmpty()) {
            return Optional.of("return new " + made + "(owner());");
        }
        return find(name, call)
                .or(() -> find(name.replaceFirst("[A-Z]{2,}$", ""), call))
                .map(entry -> guarded(call, entry));
    }

    private Optional<ExecutableElement> find(String name, ExecutableElement call) {
        return entries.stream()
                .filter(entry -> entry.getSimpleName().contentEquals(name)
                        && receivers.containsKey(entry.getEnclosingElement())
                        && arguments(call, entry) != null)
                .min(Comparator.comparing(entry -> entry.getParameters().size()));
    }

    /** Null if the entry cannot take the call's. */
    private List<String> arguments(ExecutableElement call, ExecutableElement entry) {
        List<? extends VariableElement> given = call.getParameters();
        List<String> arguments = new ArrayList<>();
        for (VariableElement parameter : entry.getParameters()) {
            TypeMirror wanted = parameter.asType();
            VariableElement argument = arguments.size() < given.size() ? given.get(arguments.size()) : null;
            if (argument == null && (wanted.getKind() == TypeKind.INT || wanted.getKind() == TypeKind.LONG)) {
                arguments.add(wanted.getKind() == TypeKind.INT ? "0" : "0L");
            } else if (argument != null && types.isSameType(wanted, argument.asType())) {
                arguments.add(argument.toString());
            } else if (argument != null && isFrontsClassOf(wanted, argument.asType())) {
                arguments.add("(" + wanted + ") " + argument);
            } else {
                return null;
            }
        }
        return arguments.size() < given.size() ? null : arguments;
    }

    private boolean isFrontsClassOf(TypeMirror type, TypeMirror described) {
        return type.toString().startsWith(FRONT) && types.isSubtype(type, described);
    }

    private String guarded(ExecutableElement call, ExecutableElement entry) {
        unused.remove(entry);
        TypeKind result = call.getReturnType().getKind();
        String failure =
                switch (result) {
                    case VOID -> "";
                    case BOOLEAN -> "\n    return false;";
                    case INT, LONG -> "\n    return " + failureOf(entry) + ";";
                    default -> "\n    return null;";
                };
        return """
                try {
                    %s%s.%s(%s);
                } catch (RuntimeException failure) {
                    fail("%s", failure);%s
                }""".formatted(
                        result == TypeKind.VOID ? "" : "return ",
                        receivers.get(entry.getEnclosingElement()),
                        entry.getSimpleName(),
                        String.join(", ", arguments(call, entry)),
                        call.getSimpleName(),
                        failure);
    }

    private static Object failureOf(ExecutableElement entry) {
        return entry.getAnnotationMirrors().stream()
                .filter(annotation -> annotation.getAnnotationType().toString().equals(ENTRY))
                .flatMap(annotation -> annotation.getElementValues().values().stream())
                .map(value -> value.getValue())
                .findFirst()
                .orElse(0);
    }
}
