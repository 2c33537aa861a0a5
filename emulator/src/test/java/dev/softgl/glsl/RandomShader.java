package dev.softgl.glsl;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A random, well-typed and terminating piece of GLSL ES 3.00. Its {@link #globals} define {@code vec4 compute(vec4 a)},
 * whose control flow diverges with its argument.
 */
final class RandomShader {
    private static final List<String> TYPES = List.of("float", "float", "int", "uint", "bool", "vec3", "mat2");

    /** In a template, a word after a dollar sign stands for an expression of that type. */
    private static final List<String> FLOATS = List.of(
            "($float + $float)",
            "($float - $float)",
            "($float * $float)",
            "($float / $float)",
            "(- $float)",
            "float($int)",
            "float($uint)",
            "float($bool)",
            "$vec3[$int + I]",
            "$vec3.z",
            "$mat2[$int + I].y",
            "sin($float)",
            "cos($float)",
            "atan($float, $float)",
            "acos($float)",
            "tanh($float)",
            "exp($float)",
            "log2($float)",
            "pow($float, $float + a.x)",
            "pow($float, 3.0)",
            "sqrt($float)",
            "fract($float)",
            "round($float)",
            "trunc($float)",
            "sign($float)",
            "mod($float, $float)",
            "min($float, $float + a.y)",
            "clamp($float, -2.0, $float)",
            "mix($float, $float, $float)",
            "smoothstep($float, $float, $float)",
            "step($float, $float)",
            "dot($vec3, $vec3)",
            "length($vec3)",
            "determinant($mat2)",
            "unpackHalf2x16($uint).x",
            "few[$int + I]",
            "many[$int + I]");

    private static final List<String> INTS = List.of(
            "($int + $int)",
            "($int - $int)",
            "($int * $int)",
            "($int / $int)",
            "($int / 4)",
            "($int % $int)",
            "($int >> $uint)",
            "($int ^ $int)",
            "(~ $int)",
            "int($float)",
            "int($uint)",
            "abs($int)",
            "min($int, $int)",
            "floatBitsToInt($float)");
    private static final List<String> UINTS = List.of(
            "($uint * $uint)",
            "($uint / $uint)",
            "($uint % $uint)",
            "($uint << $int)",
            "($uint >> $int)",
            "($uint & $uint)",
            "($uint | $uint)",
            "uint($float)",
            "uint($int)",
            "max($uint, $uint)",
            "packHalf2x16($vec3.xy)",
            "packSnorm2x16($vec3.zy)");
    private static final List<String> BOOLS = List.of(
            "($float < $float)",
            "($float >= $float)",
            "($float != $float)",
            "($int <= $int)",
            "($uint > $uint)",
            "($vec3 == $vec3)",
            "($bool && $bool)",
            "($bool || $bool)",
            "($bool ^^ $bool)",
            "(! $bool)",
            "isnan($float)",
            "any(lessThan($vec3, $vec3))");
    private static final List<String> VECTORS = List.of(
            "vec3($float, $int, $bool)",
            "($vec3 + $vec3)",
            "($vec3 * $float)",
            "($vec3 / ($float + a.z))",
            "$vec3.zxx",
            "cross($vec3, $vec3)",
            "normalize($vec3)",
            "reflect($vec3, $vec3)",
            "refract($vec3, $vec3, $float)",
            "vec3($mat2 * $vec3.xy, $float)");
    private static final List<String> MATRICES =
            List.of("mat2($vec3, $float)", "($mat2 * $mat2)", "($mat2 - $float)", "inverse($mat2)", "transpose($mat2)");

    private record Name(String text, String type) {}

    private final Random random;
    private final StringBuilder text = new StringBuilder("vec4 a; int I; float few[5]; float many[40];\n");
    private final List<Name> variables = new ArrayList<>();
    private final List<Name> functions = new ArrayList<>();
    private String returnType;
    private int names;
    private int loops;

    RandomShader(long seed) {
        random = new Random(seed * 0x9E3779B97F4A7C15L);
        for (String type : TYPES) {
            text.append(type).append(' ').append(declare(type)).append(";\n");
        }
        List<Name> globals = List.copyOf(variables);
        for (int i = 0; i < 3; i++) {
            function(i == 2 ? "float" : pick(TYPES), i == 2 ? 8 : 2);
        }
        text.append("vec4 compute(vec4 argument) { a = argument; I = int(a.x) - 3;\n");
        for (Name global : globals) {
            text.append(global.text + " = " + global.type + "(a[" + random.nextInt(4) + "]);\n");
        }
        // The bits of every global reach the result, so that one NaN does not hide the rest.
        text.append("float x = a.y; float y = " + functions.get(2).text + "(a.z, x); uint h = 0u;\n");
        for (Name global : globals) {
            String first = global.type.equals("mat2") ? "[1][0]" : global.type.equals("vec3") ? ".y" : "";
            text.append("h = h * 31u + floatBitsToUint(float(" + global.text + first + "));\n");
        }
        text.append("return vec4(x, y, few[I] + many[I], h % 16777213u); }\n");
    }

    String globals() {
        return text.toString();
    }

    private void function(String type, int statements) {
        int outer = variables.size();
        String name = "f" + names++;
        returnType = type;
        text.append(type + " " + name + "(float " + declare("float") + ", inout float " + declare("float") + ") {\n");
        for (int i = 0; i < statements; i++) {
            statement(3);
        }
        text.append("return " + expression(type, 3) + "; }\n");
        variables.subList(outer, variables.size()).clear();
        functions.add(new Name(name, type));
    }

    private void statement(int depth) {
        String type = pick(TYPES);
        switch (random.nextInt(depth == 0 ? 6 : 11)) {
            case 0 -> {
                String value = expression(type, 3);
                text.append(type + " " + declare(type) + " = " + value + ";\n");
            }
            case 1, 2 -> text.append(variable(type) + " = " + expression(type, 3) + ";\n");
            case 3 -> text.append(fill(pick(List.of("few", "many", variable("vec3"))) + "[$int + I] += $float;\n", 2));
            case 4 -> text.append(fill(variable("float") + " += $float;\n", 3));
            case 5 -> {
                String exit = loops > 0 && random.nextInt(4) > 0
                        ? pick(List.of("break", "continue"))
                        : "return " + expression(returnType, 2);
                text.append("if (" + divergent() + ") " + exit + ";\n");
            }
            case 6, 7 -> {
                block("if (" + divergent() + ")", depth);
                block("else", depth);
            }
            case 8, 9 -> loop(depth);
            default -> {
                text.append("switch ((" + expression("int", 1) + " + I) & 3) {");
                block("case 1:", depth);
                block("default:", depth);
                block("break; case 2:", depth);
                text.append("}\n");
            }
        }
    }

    private void loop(int depth) {
        String index = "i" + names++;
        String bound = pick(List.of("3", "11", "(I & 3)", "int(a.w)"));
        boolean testsFirst = random.nextInt(3) > 0;
        loops++;
        block(
                testsFirst
                        ? "for (int " + index + " = 0; " + index + " < " + bound + "; " + index + "++)"
                        : "int " + index + "; do",
                depth,
                "few[" + index + "] += " + "many[" + index + " * 2] + 1.0;");
        loops--;
        text.append(testsFirst ? "" : "while (++" + index + " < " + bound + ");\n");
    }

    private void block(String head, int depth, String... firstLines) {
        int outer = variables.size();
        text.append(head).append(" {\n").append(String.join("\n", firstLines));
        for (int i = random.nextInt(3); i >= 0; i--) {
            statement(depth - 1);
        }
        text.append("}\n");
        variables.subList(outer, variables.size()).clear();
    }

    private String divergent() {
        return random.nextBoolean()
                ? expression("bool", 2)
                : "a[" + random.nextInt(4) + "] > " + expression("float", 1);
    }

    private String expression(String type, int depth) {
        int choice = random.nextInt(20);
        List<Name> callable =
                functions.stream().filter(name -> name.type.equals(type)).toList();
        if (depth == 0 || choice < 3) {
            return random.nextInt(4) > 0 ? variable(type) : type + "(" + random.nextInt(13) / 2f + ")";
        } else if (choice == 3) {
            return fill("($bool ? $" + type + " : $" + type + ")", depth - 1);
        } else if (choice == 4) {
            return fill("(" + variable(type) + " = $" + type + ")", depth - 1);
        } else if (choice == 5 && !callable.isEmpty() && loops < 2) {
            return fill(pick(callable).text + "($float, " + variable("float") + ")", depth - 1);
        }
        List<String> templates =
                switch (type) {
                    case "float" -> FLOATS;
                    case "int" -> INTS;
                    case "uint" -> UINTS;
                    case "bool" -> BOOLS;
                    case "vec3" -> VECTORS;
                    default -> MATRICES;
                };
        return fill(pick(templates), depth - 1);
    }

    private String fill(String template, int depth) {
        String[] pieces = template.split("\\$");
        return pieces[0]
                + IntStream.range(1, pieces.length)
                        .mapToObj(i -> {
                            String type = pieces[i].split("\\W")[0];
                            return expression(type, depth) + pieces[i].substring(type.length());
                        })
                        .collect(Collectors.joining());
    }

    private String declare(String type) {
        variables.add(new Name("v" + names++, type));
        return variables.get(variables.size() - 1).text;
    }

    private String variable(String type) {
        return pick(variables.stream().filter(name -> name.type.equals(type)).toList()).text;
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
