package dev.softgl.webgl.internal.core;

import static dev.softgl.webgl.api.WebGL2Constants.*;
import static dev.softgl.webgl.internal.core.Rejection.invalidEnum;

import dev.softgl.command.Rect;
import dev.softgl.glsl.BaseType;
import java.util.Arrays;

/** Builds the results of the calls that return {@code any}. */
public final class ParameterValues {
    private ParameterValues() {}

    public static Rejection unknownName() {
        return invalidEnum("invalid parameter name");
    }

    /** The value of a parameter that needs a version or an extension. */
    public static Object when(boolean available, Object value) {
        if (!available) {
            throw unknownName();
        }
        return value;
    }

    public static long unsigned(int bits) {
        return bits & 0xffffffffL;
    }

    public static Object scalar(BaseType type, int word) {
        return switch (type) {
            case FLOAT -> (Object) Float.intBitsToFloat(word);
            case INT -> (Object) word;
            case UINT -> (Object) unsigned(word);
            case BOOL -> (Object) (word != 0);
        };
    }

    /** A copy of some words, as the kind of array that the API uses for their type. */
    public static Object array(BaseType type, int[] words, int first, int count) {
        float[] floats = new float[count];
        long[] unsigned = new long[count];
        boolean[] booleans = new boolean[count];
        for (int i = 0; i < count; i++) {
            floats[i] = Float.intBitsToFloat(words[first + i]);
            unsigned[i] = unsigned(words[first + i]);
            booleans[i] = words[first + i] != 0;
        }
        return switch (type) {
            case FLOAT -> floats;
            case INT -> Arrays.copyOfRange(words, first, first + count);
            case UINT -> unsigned;
            case BOOL -> booleans;
        };
    }

    public static int[] box(Rect area) {
        return new int[] {area.x(), area.y(), area.width(), area.height()};
    }
}
