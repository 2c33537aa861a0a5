package dev.softgl.shader;

import dev.softgl.kernel.Routine;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntSupplier;

/**
 * A linked program.
 *
 * @param uniformWords the size of the default uniform block
 * @param varyings one for each slot, at most 4 * 31 + 2; the vertex routine sets them all
 * @param samplers one for each slot
 */
public record ProgramCode(
        Routine vertex, Routine fragment, int uniformWords, List<Interpolation> varyings, List<Sampler> samplers) {

    public int[] toWords() {
        Words out = new Words(new int[1024]);
        out.accept(uniformWords);
        vertex.write(out);
        fragment.write(out);

        out.accept(varyings.size());
        for (Interpolation varying : varyings) {
            out.accept(varying.ordinal());
        }
        out.accept(samplers.size());
        for (Sampler sampler : samplers) {
            out.accept(sampler.shape().ordinal() << 2 | (sampler.shadow() ? 2 : 0) | (sampler.integer() ? 1 : 0));
        }
        return Arrays.copyOf(out.words, out.position);
    }

    /** Of the program that the words hold, without decoding it. */
    public static int uniformWords(int[] words) {
        return words[0];
    }

    public static ProgramCode fromWords(int[] words) {
        Words in = new Words(words);
        int uniformWords = in.getAsInt();
        Routine vertex = Routine.read(in);
        Routine fragment = Routine.read(in);

        List<Interpolation> varyings = new ArrayList<>();
        for (int i = in.getAsInt(); i > 0; i--) {
            varyings.add(Interpolation.values()[in.getAsInt()]);
        }
        List<Sampler> samplers = new ArrayList<>();
        for (int i = in.getAsInt(); i > 0; i--) {
            int bits = in.getAsInt();
            samplers.add(new Sampler(Sampler.Shape.values()[bits >> 2], (bits & 2) != 0, (bits & 1) != 0));
        }
        return new ProgramCode(vertex, fragment, uniformWords, varyings, samplers);
    }

    private static final class Words implements IntConsumer, IntSupplier {
        private int[] words;
        private int position;

        Words(int[] words) {
            this.words = words;
        }

        @Override
        public void accept(int word) {
            if (position == words.length) {
                words = Arrays.copyOf(words, 2 * position);
            }
            words[position++] = word;
        }

        @Override
        public int getAsInt() {
            return words[position++];
        }
    }
}
