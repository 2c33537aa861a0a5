package dev.softgl.glsl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class MathAccuracyTest {
    static Stream<Arguments> bounds() {
        return Stream.of(
                bound("sin(x)", (x, y) -> StrictMath.sin(x), -10, 10, 3e-6, 0),
                bound("cos(x)", (x, y) -> StrictMath.cos(x), -10, 10, 4e-6, 0),
                bound("tan(x)", (x, y) -> StrictMath.tan(x), -1.4, 1.4, 0, 1e-5),
                bound("asin(x)", (x, y) -> StrictMath.asin(x), -1, 1, 0, 5e-7),
                bound("acos(x)", (x, y) -> StrictMath.acos(x), -1, 1, 0, 5e-7),
                bound("atan(x)", (x, y) -> StrictMath.atan(x), -100, 100, 0, 5e-7),
                bound("atan(x, y)", StrictMath::atan2, -100, 100, 0, 5e-7),
                bound("exp(x)", (x, y) -> StrictMath.exp(x), -20, 20, 0, 2e-6),
                bound("exp2(x)", (x, y) -> StrictMath.pow(2, x), -100, 100, 0, 3e-7),
                bound("log(x)", (x, y) -> StrictMath.log(x), 0, 1e6, 2e-7, 2e-7),
                bound("log2(x)", (x, y) -> StrictMath.log(x) / StrictMath.log(2), 0, 1e6, 2e-7, 1e-7),
                bound("pow(x, y)", StrictMath::pow, 0, 8, 1e-30, 1e-5),
                bound("pow(x, 64.0)", (x, y) -> StrictMath.pow(x, 64), 0, 2, 1e-30, 4e-6),
                bound("inversesqrt(x)", (x, y) -> 1 / StrictMath.sqrt(x), 0, 1e6, 0, 2e-7),
                bound("(vec3(x) / y).x", (x, y) -> x / y, -100, 100, 0, 2e-7),
                bound("sinh(x)", (x, y) -> StrictMath.sinh(x), -10, 10, 0, 3e-6),
                bound("cosh(x)", (x, y) -> StrictMath.cosh(x), -10, 10, 0, 2e-6),
                bound("tanh(x)", (x, y) -> StrictMath.tanh(x), -100, 100, 0, 2e-6),
                bound("asinh(sinh(x))", (x, y) -> x, -40, 40, 0, 5e-6),
                bound("acosh(cosh(x + 1.0))", (x, y) -> x + 1, 0, 40, 0, 2e-6),
                bound("atanh(x)", (x, y) -> StrictMath.log1p(2 * x / (1 - x)) / 2, -0.99, 0.99, 0, 3e-6));
    }

    private static Arguments bound(
            String code, DoubleBinaryOperator exact, double low, double high, double absolute, double relative) {
        return arguments(code, exact, low, high, absolute, relative);
    }

    @ParameterizedTest(name = "{0} from {2} to {3} is within {4} plus a relative {5}")
    @MethodSource("bounds")
    void builtInFunctionsStayWithinTheirBounds(
            String code, DoubleBinaryOperator exact, double low, double high, double absolute, double relative) {
        Invocation function = new Invocation("", "float x = a.x, y = a.y; r.x = " + code);
        Random random = new Random(1);
        for (int i = 0; i < 20_000; i++) {
            // Half of the arguments crowd toward zero, where relative errors show.
            float x = (float) (random.nextDouble(low, high) * (i % 2 == 0 ? 1 : Math.pow(2, -random.nextInt(20))));
            float y = (float) random.nextDouble(low, high);
            double expected = exact.applyAsDouble(x, y);
            assertEquals(expected, function.run(x, y)[0], absolute + relative * Math.abs(expected), () -> x + ", " + y);
        }
    }
}
