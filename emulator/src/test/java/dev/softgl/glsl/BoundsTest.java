package dev.softgl.glsl;

import static dev.softgl.glsl.Shaders.*;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class BoundsTest {
    /** Half of what browsers and the JVM give a thread. */
    private static final int STACK_BYTES = 512 << 10;

    private static String each(int count, IntFunction<String> line) {
        return IntStream.rangeClosed(1, count).mapToObj(line).collect(Collectors.joining("\n", "\n", "\n"));
    }

    private static String main(String body) {
        return "void main() { " + body + "; }";
    }

    private static String chain(int count, String body) {
        return "float f0(float x) { return sin(x); }"
                + each(
                        count,
                        i -> "float f" + i + "(float x) { return " + body.replace("f(", "f" + (i - 1) + "(") + "; }")
                + main("gl_Position.x = f" + count + "(float(gl_VertexID))");
    }

    static Stream<Arguments> excesses() {
        return Stream.of(
                arguments("nested statements", main("(".repeat(100_000))),
                arguments("nested statements", main("{".repeat(100_000))),
                arguments("nested statements", main("- ".repeat(100_000))),
                arguments("nested statements", main("float[".repeat(100_000))),
                arguments("nested statements", main("1||1^^1&&1|1^1&1==1<1<<1+1*(".repeat(1000))),
                arguments("nested statements", "#if " + "(".repeat(100_000)),
                arguments("levels in an expression", main("1" + "+1".repeat(100_000))),
                arguments("tokens after preprocessing", ";".repeat(1 << 20)),
                arguments(
                        "tokens from macro expansion",
                        "#define m0" + each(60, i -> "#define m" + i + " m" + (i - 1) + " m" + (i - 1)) + "m60"),
                arguments("nested macro expansions", "#define f(x) x\n" + "f(".repeat(500) + ")".repeat(500)),
                arguments("characters in a token", "a".repeat(1025)),
                arguments("components in a variable", main("mat4 m[0x7fffffff]")),
                arguments("nested function calls", chain(10_000, "f(x)")),
                arguments("levels of nesting after inlining", chain(200, "- ".repeat(200) + "f(x)")),
                arguments("levels of nesting after inlining", chain(200, "x + (".repeat(99) + "f(x)" + ")".repeat(99))),
                arguments("levels of nesting after inlining", chain(200, "abs(".repeat(99) + "f(x)" + ")".repeat(99))),
                arguments(
                        "levels of nesting after inlining", chain(200, "vec2(".repeat(99) + "f(x)" + ").x".repeat(99))),
                arguments(
                        "levels of nesting after inlining",
                        chain(200, "f(x)").replace("return", "while (x > 1.) ".repeat(99) + "return")),
                arguments("nested statements", main("abs(".repeat(100_000))),
                arguments("nested statements", main("a[".repeat(100_000))),
                arguments("nested statements", main("if (true) ".repeat(100_000))),
                arguments("steps of inlining", chain(100, "f(x) + f(x)")),
                arguments("operations after inlining", chain(13, "f(f(x))")),
                arguments("long arrays", main("vec4 a[5000]; gl_Position = a[gl_VertexID]; a[1].x++")));
    }

    @ParameterizedTest(name = "{index}: {0}")
    @MethodSource("excesses")
    void anExcessFailsWithALogThatNamesItsLimit(String limit, String source)
            throws ExecutionException, InterruptedException {
        FutureTask<String> build = new FutureTask<>(() -> {
            CompiledShader vertex = compile(ShaderStage.VERTEX, ES3 + source);
            CompiledShader fragment = accept(ShaderStage.FRAGMENT, ES3 + main(""));
            return vertex.log() + LinkedProgram.link(vertex, fragment, PLAIN).log();
        });
        new Thread(null, build, "small stack", STACK_BYTES).start();
        assertTrue(build.get().contains("exceeds the limit of") && build.get().contains(limit), build.get());
    }
}
