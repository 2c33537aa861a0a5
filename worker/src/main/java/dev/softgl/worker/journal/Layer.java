package dev.softgl.worker.journal;

import dev.softgl.memory.Digest;
import dev.softgl.memory.Name;
import java.util.ArrayList;
import java.util.List;

/** One layer of an asset, and the name of what it holds at the journal's end. */
final class Layer {
    private static final int MOST_PATCHES = 16;

    /** An upload to a part. Another to the same part takes its place, so uploading the same again changes no name. */
    private record Patch(Name part, Name bytes) {}

    private final List<Patch> patches = new ArrayList<>(0);
    private Name beneathPatches;
    /** Null until it is asked for. */
    private Name name;

    Layer(Name blank) {
        rename(blank);
    }

    Name name() {
        if (name == null) {
            Digest digest = new Digest().add(beneathPatches);
            for (Patch patch : patches) {
                digest.add(patch.bytes);
            }
            name = digest.name();
        }
        return name;
    }

    void rename(Name contents) {
        patches.clear();
        beneathPatches = contents;
        name = contents;
    }

    /** The name of the bytes must also tell where they go. */
    void patch(Name part, Name bytes) {
        for (int i = patches.size() - 1; i >= 0; i--) {
            if (patches.get(i).part.equals(part)) {
                patches.remove(i);
            }
        }
        if (patches.size() == MOST_PATCHES) {
            beneathPatches = new Digest()
                    .add(beneathPatches)
                    .add(patches.remove(0).bytes)
                    .name();
        }
        patches.add(new Patch(part, bytes));
        name = null;
    }
}
