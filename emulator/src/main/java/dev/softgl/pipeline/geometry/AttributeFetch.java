package dev.softgl.pipeline.geometry;

import dev.softgl.command.AttributeFormat;
import dev.softgl.command.AttributeFormat.Component;
import dev.softgl.kernel.Ints;
import dev.softgl.kernel.KernelMath;
import dev.softgl.kernel.Node;
import dev.softgl.pipeline.Lanes;
import dev.softgl.pipeline.layout.DrawState;
import dev.softgl.pipeline.pixel.PixelCodec;

/**
 * Fetches an attribute from a buffer.
 *
 * @param divisor 0, 1, or 2 for any greater
 */
public record AttributeFetch(AttributeFormat format, int divisor) {
    /** The words of each lane's element. One past the end of the buffer reads as the last. */
    Ints[] fetch(Ints state, int location, Ints vertex, Ints instance) {
        int record = DrawState.ATTRIBUTES + DrawState.ATTRIBUTE_BYTES * location;
        Ints element =
                divisor == 0 ? vertex : divisor == 1 ? instance : instance.dividedByUnsigned(state.fixed(record + 12));
        Ints address = state.fixed(record)
                .plus(element.minUnsigned(state.fixed(record + 8)).times(state.fixed(record + 4)));
        return Lanes.gather(address, 0, (format.bytes() + 3) / 4);
    }

    Node decode(Ints[] words, int index, boolean integer) {
        if (index >= format.size()) {
            return PixelCodec.missing(words[0].builder(), integer, index);
        }
        Component component = format.component();
        int width = !component.isPacked() ? 8 * component.bytes() : index < 3 ? 10 : 2;
        int position = index * (component.isPacked() ? 10 : width);
        Ints word = words[position / 32];
        Ints unsigned = word.field(position % 32, width);
        Ints signed = word.signedField(position % 32, width);
        return switch (component) {
            case FLOAT -> word.asFloats();
            case HALF_FLOAT -> KernelMath.fromHalf(unsigned, 0);
            case BYTE, SHORT, INT, INT_2_10_10_10 ->
                integer ? signed : format.normalized() ? PixelCodec.normalizeSigned(signed, width) : signed.toFloats();
            default -> {
                if (integer || format.normalized()) {
                    yield integer ? unsigned : PixelCodec.normalize(unsigned, width);
                }
                yield width == 32 ? unsigned.unsignedToFloats() : unsigned.toFloats();
            }
        };
    }
}
