package dev.softgl.generator;

import dev.softgl.webgl.api.Wrapped;
import java.lang.reflect.Parameter;
import java.util.List;

/**
 * How an argument of one type gets from a page to the front. In each template {@code #} is the argument's name,
 * {@code ^} that of the one before, and {@code @} its slot. All conversions, which may run the page's code, come before any argument is passed.
 *
 * @param test tells this type from the others in overload resolution; null for a number, which takes what is left
 * @param convert the WebIDL conversion
 * @param pass the JavaScript arguments of the export
 * @param declare the Java parameters of the export
 * @param use the Java argument of the front
 */
record Passing(String test, String convert, String pass, List<String> declare, String use) {
    static Passing of(Parameter parameter, boolean nullable) {
        Class<?> type = parameter.getType();
        String name = type.getSimpleName();
        if (Wrapped.class.isAssignableFrom(type)) {
            String convert = "toHandle(#, '" + name + "', " + nullable + ")";
            return new Passing(null, convert, "#", List.of("int #"), "(" + name + ") Handles.get(#)");
        }
        return switch (name) {
            case "int" -> number("# | 0", "int", "#");
            case "boolean" -> number("# ? 1 : 0", "boolean", "#");
            case "float" -> number("+#", "float", "#");
            case "long" -> number("toLong(#)", "double", "(long) #");
            case "String" -> list("toText", "passText", "string");
            case "String[]" -> list("toTexts", "passInts", "strings");
            case "int[]" -> list("toInts", "passInts", "intArray");
            case "Int32List", "Uint32List" -> list("toInts", "passInts", "ints");
            case "Float32List" -> list("toFloats", "passFloats", "floats");
            case "ArrayBufferView" -> buffer("isView", "toView", nullable);
            case "BufferSource" -> buffer("isBufferSource", "toBufferSource", nullable);
            case "TexImageSource" ->
                new Passing(
                        "isImageSource(#)",
                        "toImageSource(#)",
                        "passImage(#, ^)",
                        List.of("int #"),
                        "HostImage.CURRENT");
            default -> throw new IllegalArgumentException("no way to pass " + type);
        };
    }

    boolean needsSlot() {
        return pass.contains("@");
    }

    /** Whether JavaScript holds on to the argument, and must let go after the call. */
    boolean isHeld() {
        return test != null;
    }

    static String fill(String template, int index, int slot) {
        return template.replace("#", "a" + index)
                .replace("^", "a" + (index - 1))
                .replace("@", Integer.toString(slot));
    }

    private static Passing number(String convert, String type, String use) {
        return new Passing(null, convert, "#", List.of(type + " #"), use);
    }

    private static Passing list(String convert, String pass, String use) {
        return new Passing(null, convert + "(#)", pass + "(@, #)", List.of("int #"), "Arguments." + use + "(@, #)");
    }

    private static Passing buffer(String test, String convert, boolean nullable) {
        return new Passing(
                (nullable ? "# == null || " : "") + test + "(#)",
                convert + "(#, " + nullable + ")",
                "passBuffer(#), byteLengthOf(#)",
                List.of("int #", "double #Length"),
                "Arguments.buffer(#, #Length)");
    }
}
