package dev.softgl.browser.image;

import java.util.function.DoubleUnaryOperator;

/**
 * What stored values mean: a curve for each channel that gives linear light, and a matrix from there to CIE XYZ under
 * D50, row by row.
 */
public record ColorProfile(DoubleUnaryOperator[] curves, double[] toXyz) {
    /** The x and y of white, red, green and blue. */
    static final double[] SRGB_PRIMARIES = {.3127, .329, .64, .33, .3, .6, .15, .06};

    static final double[] P3_PRIMARIES = {.3127, .329, .68, .32, .265, .69, .15, .06};

    private static final double[] D50 = {.96422, 1, .82521};
    /** From XYZ to the responses of the cones, which is where one white is scaled to another. */
    private static final double[] BRADFORD = {.8951, .2664, -.1614, -.7502, 1.7135, .0367, .0389, -.0685, 1.0296};

    public static final ColorProfile SRGB = of(ColorProfile::srgbCurve, SRGB_PRIMARIES);
    public static final ColorProfile DISPLAY_P3 = of(ColorProfile::srgbCurve, P3_PRIMARIES);
    /** A profile that has another form, such as a table of three dimensions. */
    static final ColorProfile UNKNOWN = new ColorProfile(null, null);

    static double srgbCurve(double value) {
        return value <= .04045 ? value / 12.92 : Math.pow((value + .055) / 1.055, 2.4);
    }

    static ColorProfile of(DoubleUnaryOperator curve, double[] primaries) {
        double[] columns = new double[9];
        for (int i = 0; i < 3; i++) {
            columns[i] = primaries[2 * i + 2];
            columns[3 + i] = primaries[2 * i + 3];
            columns[6 + i] = 1 - columns[i] - columns[3 + i];
        }
        double[] white = {primaries[0] / primaries[1], 1, (1 - primaries[0] - primaries[1]) / primaries[1]};
        double[] toXyz = multiply(columns, diagonal(multiply(invert(columns), white)));
        double[] gains = multiply(BRADFORD, D50);
        double[] cones = multiply(BRADFORD, white);
        for (int i = 0; i < 3; i++) {
            gains[i] /= cones[i];
        }
        double[] adaptation = multiply(invert(BRADFORD), multiply(diagonal(gains), BRADFORD));
        return new ColorProfile(new DoubleUnaryOperator[] {curve, curve, curve}, multiply(adaptation, toXyz));
    }

    /** From this profile's linear light to another's. */
    double[] matrixTo(ColorProfile target) {
        return multiply(invert(target.toXyz), toXyz);
    }

    private static double[] diagonal(double[] values) {
        return new double[] {values[0], 0, 0, 0, values[1], 0, 0, 0, values[2]};
    }

    /** The second factor is a matrix or a vector. */
    private static double[] multiply(double[] left, double[] right) {
        int columns = right.length / 3;
        double[] product = new double[right.length];
        for (int i = 0; i < product.length; i++) {
            for (int k = 0; k < 3; k++) {
                product[i] += left[i / columns * 3 + k] * right[k * columns + i % columns];
            }
        }
        return product;
    }

    private static double[] invert(double[] matrix) {
        double determinant = 0;
        for (int column = 0; column < 3; column++) {
            determinant += matrix[column] * cofactor(matrix, 0, column);
        }
        double[] inverse = new double[9];
        for (int i = 0; i < 9; i++) {
            inverse[i] = cofactor(matrix, i % 3, i / 3) / determinant;
        }
        return inverse;
    }

    private static double cofactor(double[] matrix, int row, int column) {
        int upper = (row + 1) % 3 * 3;
        int lower = (row + 2) % 3 * 3;
        int left = (column + 1) % 3;
        int right = (column + 2) % 3;
        return matrix[upper + left] * matrix[lower + right] - matrix[upper + right] * matrix[lower + left];
    }
}
