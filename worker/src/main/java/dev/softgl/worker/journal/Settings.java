package dev.softgl.worker.journal;

import dev.softgl.command.Limits;
import dev.softgl.memory.Digest;
import dev.softgl.memory.Memory;

/**
 * Digests of the commands that last set each piece of state. A run of draws counts only the pieces that it uses among
 * its causes, so what another pass has left bound does not make it look new.
 */
final class Settings {
    static final int PROGRAM = 0;
    static final int TARGETS = 1;
    static final int VIEWPORT = 2;
    static final int RASTER = 3;
    static final int DEPTH_STENCIL = 4;
    static final int INDICES = 5;
    static final int BLEND_COLOR = 6;
    /** The first of a row, as are the next three. */
    static final int BLEND = 7;

    static final int ATTRIBUTE = BLEND + Limits.COLOR_TARGETS;
    static final int TEXTURE = ATTRIBUTE + Limits.ATTRIBUTES;
    static final int UNIFORM_BLOCK = TEXTURE + Limits.SAMPLERS;

    private final Digest[] digests = new Digest[UNIFORM_BLOCK + Limits.UNIFORM_BLOCKS];

    Settings() {
        for (int piece = 0; piece < digests.length; piece++) {
            digests[piece] = new Digest();
        }
    }

    void set(int piece, Memory memory, int address, int length) {
        digests[piece].restart().add(memory, address, length);
    }

    /** Adds the pieces that every draw uses. */
    void addCommon(Digest causes) {
        add(PROGRAM, (1 << ATTRIBUTE) - 1, causes);
    }

    /** Adds the pieces of a row for which a bit is set. */
    void add(int row, int pieces, Digest causes) {
        for (int left = pieces; left != 0; left &= left - 1) {
            causes.add(digests[row + Integer.numberOfTrailingZeros(left)]);
        }
    }
}
