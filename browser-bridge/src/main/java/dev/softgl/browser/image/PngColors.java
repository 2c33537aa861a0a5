package dev.softgl.browser.image;

import java.io.ByteArrayOutputStream;
import java.util.function.DoubleUnaryOperator;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;

/** The chunks that say what a PNG file's values mean, and which of them counts (section 4.3 of the standard). */
final class PngColors {
    private static final int CICP = 0x63494350;
    private static final int ICCP = 0x69434350;
    private static final int SRGB = 0x73524742;
    private static final int GAMA = 0x67414d41;
    private static final int CHRM = 0x6348524d;

    /** Numbers of ITU-T H.273: two sets of primaries, and a curve. */
    private static final int BT_709 = 1;

    private static final int P3 = 12;
    private static final int SRGB_CURVE = 13;

    private static final int MAX_PROFILE_BYTES = 1 << 22;

    private byte[] codePoints;
    private byte[] packedProfile;
    private boolean isSrgb;
    private double gamma;
    private double[] primaries;

    /** Passes over other types. */
    void read(int type, byte[] data) {
        if (type == CICP && data.length == 4) {
            codePoints = data;
        } else if (type == ICCP) {
            packedProfile = data;
        } else if (type == SRGB) {
            isSrgb = true;
        } else if (type == GAMA && data.length == 4) {
            gamma = Png.getInt(data, 0) / 1e5;
        } else if (type == CHRM && data.length == 32) {
            primaries = new double[8];
            for (int i = 0; i < 8; i++) {
                primaries[i] = Png.getInt(data, 4 * i) / 1e5;
            }
        }
    }

    ColorProfile profile() {
        if (codePoints != null) {
            return switch (codePoints[1] == SRGB_CURVE ? codePoints[0] : 0) {
                case BT_709 -> ColorProfile.SRGB;
                case P3 -> ColorProfile.DISPLAY_P3;
                default -> ColorProfile.UNKNOWN;
            };
        }
        if (packedProfile != null) {
            return IccProfile.read(unpackProfile());
        }
        // Browsers ignore primaries without a gamma, and take a gamma near 1 / 2.2 without primaries for sRGB.
        if (isSrgb || gamma <= 0 || primaries == null && Math.abs(2.2 * gamma - 1) < .05) {
            return ColorProfile.SRGB;
        }
        DoubleUnaryOperator curve = value -> Math.pow(value, 1 / gamma);
        return ColorProfile.of(curve, primaries == null ? ColorProfile.SRGB_PRIMARIES : primaries);
    }

    /** It follows a name, a zero and the method of compression. A damaged one is empty. */
    private byte[] unpackProfile() {
        int start = 2;
        while (start < packedProfile.length && packedProfile[start - 2] != 0) {
            start++;
        }
        ByteArrayOutputStream profile = new ByteArrayOutputStream();
        Inflater inflater = new Inflater();
        try {
            byte[] part = new byte[4096];
            int count = packedProfile.length - start;
            if (count > 0) {
                inflater.setInput(packedProfile, start, count);
            }
            while (count > 0 && !inflater.finished() && profile.size() < MAX_PROFILE_BYTES) {
                count = inflater.inflate(part, 0, part.length);
                profile.write(part, 0, count);
            }
            return profile.toByteArray();
        } catch (DataFormatException e) {
            return new byte[0];
        } finally {
            inflater.end();
        }
    }
}
