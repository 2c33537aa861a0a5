package dev.softgl.browser.image;

import static dev.softgl.browser.image.ImageException.require;

import java.util.function.DoubleUnaryOperator;

/** Reads the curves and the matrix of an ICC profile (ICC.1, annex F). */
final class IccProfile {
    private static final int HEADER_BYTES = 128;
    /** How many parameters each type of parametric curve has. */
    private static final int[] PARAMETERS = {1, 3, 4, 5, 7};

    private final byte[] bytes;

    private IccProfile(byte[] bytes) {
        this.bytes = bytes;
    }

    static ColorProfile read(byte[] bytes) {
        try {
            return new IccProfile(bytes).read();
        } catch (ImageException otherForm) {
            return ColorProfile.UNKNOWN;
        }
    }

    private ColorProfile read() throws ImageException {
        if (word(16) == Png.name("GRAY")) {
            return ColorProfile.of(curve(tag("kTRC")), ColorProfile.SRGB_PRIMARIES);
        }
        DoubleUnaryOperator[] curves = new DoubleUnaryOperator[3];
        double[] toXyz = new double[9];
        for (int channel = 0; channel < 3; channel++) {
            curves[channel] = curve(tag("rgb".charAt(channel) + "TRC"));
            int primary = tag("rgb".charAt(channel) + "XYZ");
            for (int row = 0; row < 3; row++) {
                toXyz[3 * row + channel] = fixed(primary + 8 + 4 * row);
            }
        }
        return new ColorProfile(curves, toXyz);
    }

    private int tag(String name) throws ImageException {
        int wanted = Png.name(name);
        for (int i = 0, at = HEADER_BYTES + 4; i < word(HEADER_BYTES); i++, at += 12) {
            if (word(at) == wanted) {
                return word(at + 4);
            }
        }
        throw new ImageException("a tag is missing");
    }

    private DoubleUnaryOperator curve(int at) throws ImageException {
        if (word(at) == Png.name("para")) {
            return parametricCurve(word(at + 8) >>> 16, at + 12);
        }
        int count = word(at + 8);
        int first = at + 12;
        require(word(at) == Png.name("curv") && count >= 0 && count <= (bytes.length - first) / 2, "not a curve");
        if (count <= 1) {
            double gamma = count == 0 ? 1 : Png.getShort(bytes, first) / 256.0;
            return value -> Math.pow(value, gamma);
        }
        return value -> {
            int below = Math.min((int) (value * (count - 1)), count - 2);
            int low = Png.getShort(bytes, first + 2 * below);
            int high = Png.getShort(bytes, first + 2 * below + 2);
            return (low + (value * (count - 1) - below) * (high - low)) / 65535;
        };
    }

    /** The parameters are g, a, b, c, d, e and f. */
    private DoubleUnaryOperator parametricCurve(int type, int at) throws ImageException {
        require(type < PARAMETERS.length, "an unknown type of curve");
        double[] p = {1, 1, 0, 0, 0, 0, 0};
        for (int i = 0; i < PARAMETERS[type]; i++) {
            p[i] = fixed(at + 4 * i);
        }
        double offset = type == 2 ? p[3] : p[5];
        return x -> x < p[4] ? p[3] * x + p[6] : Math.pow(Math.max(0, p[1] * x + p[2]), p[0]) + offset;
    }

    private double fixed(int at) throws ImageException {
        return word(at) / 65536.0;
    }

    private int word(int at) throws ImageException {
        require(at >= 0 && at <= bytes.length - 4, "the profile is cut short");
        return Png.getInt(bytes, at);
    }
}
