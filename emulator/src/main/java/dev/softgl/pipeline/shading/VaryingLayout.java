package dev.softgl.pipeline.shading;

import dev.softgl.pipeline.layout.Vertex;
import dev.softgl.shader.Interpolation;
import java.util.List;

/** Where a program's varyings lie in a {@link Vertex}. All those of a point are flat. */
public final class VaryingLayout {
    private final int[] words;
    private final int smoothWords;
    private final int totalWords;

    public VaryingLayout(List<Interpolation> varyings, boolean points) {
        words = new int[varyings.size()];
        int next = 0;
        for (int slot = 0; slot < words.length; slot++) {
            words[slot] = points || varyings.get(slot) == Interpolation.FLAT ? -1 : next++;
        }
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
