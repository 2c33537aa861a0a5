package dev.softgl.memory;

/** A 128-bit hash of a sequence of words. It is proof against chance, not against a page that wants a wrong picture. */
public final class Digest {
    private static final long FIRST_FACTOR = 0x9e3779b97f4a7c15L;
    private static final long SECOND_FACTOR = 0xd1342543de82ef95L;

    /** Each word changes the first half, and the second gathers every value that the first has had. */
    private long first = FIRST_FACTOR;

    private long second = SECOND_FACTOR;

    public Digest restart() {
        first = FIRST_FACTOR;
        second = SECOND_FACTOR;
        return this;
    }

    public Digest add(long word) {
        first = mix(first ^ word, FIRST_FACTOR);
        second = mix(second + first, SECOND_FACTOR);
        return this;
    }

    public Digest add(Name name) {
        return add(name.high()).add(name.low());
    }

    public Digest add(Digest other) {
        return add(other.first).add(other.second);
    }

    public Digest add(int[] words) {
        add(words.length);
        for (int i = 0; i < words.length; i += 2) {
            add((long) words[i] << 32 | words[Math.min(i + 1, words.length - 1)] & 0xffffffffL);
        }
        return this;
    }

    /** The length is of whole 32-bit words. */
    public Digest add(Memory memory, int address, int length) {
        add((length & 4) == 0 ? length : (long) memory.getInt(address + length - 4) << 32 | length);
        long one = first;
        long other = second;
        for (int end = address + (length & -8), at = address; at < end; at += 8) {
            one = mix(one ^ memory.getLong(at), FIRST_FACTOR);
            other = mix(other + one, SECOND_FACTOR);
        }
        first = one;
        second = other;
        return this;
    }

    public Name name() {
        return new Name(first, second);
    }

    private static long mix(long value, long factor) {
        long product = value * factor;
        return product ^ product >>> 32;
    }
}
