package dev.softgl.pipeline.shading;

import dev.softgl.pipeline.layout.Vertex;
import dev.softgl.shader.Interpolation;
import java.util.List;

/**
 * Where a program's varyings lie in a {@link Vertex}. All those of a point are flat.
 *
 * <p>Level varyings are stored as flat ones, and share one interpolated word that is -0 at every vertex. Adding that
 * gives the bits that interpolating each would, down to the sign of a zero and the NaN at a horizon.
 */
public final class VaryingLayout {
    private final int[] words;
    private final int zeroWord;
    private final int smoothWords;
    private final int totalWords;

    public VaryingLayout(List<Interpolation> varyings, boolean points) {
        words = new int[varyings.size()];
        int next = 0;
        for (int slot = 0; slot < words.length; slot++) {
            Interpolation kind = varyings.get(slot);
            words[slot] = points || kind == Interpolation.FLAT || kind == Interpolation.LEVEL ? -1 : next++;
        }
        zeroWord = varyings.contains(Interpolation.LEVEL) ? next++ : -1;
        smoothWords = next + 3 & -4;
        next = smoothWords;
        for (int slot = 0; slot < words.length; slot++) {
            words[slot] = words[slot] < 0 ? next++ : words[slot];
        }
        totalWords = next + (points ? 1 : 0) + 3 & -4;
    }

    public int word(int slot) {
        return words[slot];
    }

    /** The word that level varyings share, or -1. */
    public int zeroWord() {
        return zeroWord;
    }

    public boolean isFlat(int slot) {
        return words[slot] >= smoothWords;
    }

    public int words() {
        return totalWords;
    }

    public int flatStart() {
        return Vertex.VARYINGS + 4 * smoothWords;
    }

    public int vertexBytes() {
        return Vertex.VARYINGS + 4 * totalWords;
    }
}
