package dev.softgl.format;

/**
 * Where a pixel's channels lie. Channels 0 to 3 are red, green, blue and alpha; luminance, depth and stencil use 0.
 *
 * @param bytes the size of a pixel
 * @param offsets a byte for each channel: the position of its lowest bit
 * @param widths a byte for each channel: its number of bits, 0 if it is absent
 * @param luminance whether green and blue read as red does
 */
public record Layout(Encoding encoding, int bytes, int offsets, int widths, boolean luminance) {
    /** Parses fields such as {@code "b5 g6 r5"}, lowest bits first. {@code l} is luminance and {@code x} padding. */
    static Layout parse(Encoding encoding, String fields) {
        int position = 0;
        int offsets = 0;
        int widths = 0;
        for (int start = 0; start < fields.length(); ) {
            int end = (fields + " ").indexOf(' ', start);
            int width = Integer.parseInt(fields.substring(start + 1, end));
            int channel = fields.charAt(start) == 'l' ? 0 : "rgba".indexOf(fields.charAt(start));
            if (channel >= 0) {
                offsets |= position << 8 * channel;
                widths |= width << 8 * channel;
            }
            position += width;
            start = end + 1;
        }
        return new Layout(encoding, position / 8, offsets, widths, fields.charAt(0) == 'l');
    }

    public int offset(int channel) {
        return offsets >>> 8 * channel & 0xff;
    }

    public int width(int channel) {
        return widths >>> 8 * channel & 0xff;
    }

    public boolean has(int channel) {
        return width(channel) != 0;
    }

    /** This layout, padded to a power of two bytes. */
    Layout padded() {
        return new Layout(encoding, Integer.highestOneBit(2 * bytes - 1), offsets, widths, luminance);
    }

    /** The stored channel that a channel is read from. */
    public int source(int channel) {
        return luminance && channel < 3 ? 0 : channel;
    }
}
