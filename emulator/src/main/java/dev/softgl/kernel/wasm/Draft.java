package dev.softgl.kernel.wasm;

import java.util.Arrays;

/**
 * A function's code with gaps for its locals and the addresses of its constants. Steps are drafted from the last to the
 * first, so each knows which of its values are used. A value is known by a key of the caller's choosing.
 */
final class Draft {
    // What a gap is for, beside setting a local of a type.
    private static final int GET = 0;
    private static final int CONSTANT = 1;
    private static final int PURPOSE_BITS = 0xff;
    /** In a purpose: no later step has the value. */
    private static final int LAST = 0x100;

    // In what is known of a value.
    private static final int SEEN = 1;
    private static final int READ = 2;
    private static final int READ_AGAIN = 4;

    final Bytes code = new Bytes();

    private final byte[] uses;
    /** For each step, where its code ends. That is where the code of the step before it begins. */
    private final int[] codeEnds;

    private final int[] gapEnds;
    /** Three words for each: its place in the code, its purpose, and its key or offset. */
    private int[] gaps;

    private int gapWords;

    Draft(int steps, int keys) {
        uses = new byte[keys];
        codeEnds = new int[steps + 1];
        gapEnds = new int[steps + 1];
        gaps = new int[9 * steps + 3];
    }

    /** Whether a step that has been drafted reads the value. */
    boolean isRead(int key) {
        return (uses[key] & READ) != 0;
    }

    void get(int key) {
        int known = uses[key];
        addGap(known == 0 ? GET | LAST : GET, key);
        uses[key] = (byte) (known | SEEN | READ | ((known & READ) != 0 ? READ_AGAIN : 0));
    }

    void set(int key, int type) {
        addGap(uses[key] == 0 ? type | LAST : type, key);
        uses[key] |= SEEN;
    }

    /** The offset of a memory instruction, counted from the pool's address. */
    void poolOffset(int offset) {
        code.add(0);
        addGap(CONSTANT, offset);
    }

    void endStep(int step) {
        codeEnds[step] = code.length();
        gapEnds[step] = gapWords;
    }

    /** Once all steps are drafted, adds one to the finished code. */
    void complete(int step, Locals locals, int poolAddress, Bytes out) {
        int copied = codeEnds[step + 1];
        for (int gap = gapEnds[step + 1]; gap < gapEnds[step]; gap += 3) {
            out.append(code, copied, gaps[gap]);
            copied = gaps[gap];
            int purpose = gaps[gap + 1] & PURPOSE_BITS;
            int subject = gaps[gap + 2];
            if (purpose == CONSTANT) {
                out.unsigned(poolAddress + subject);
            } else if (purpose == GET) {
                locals.get(subject, (uses[subject] & READ_AGAIN) == 0);
            } else {
                locals.set(subject, purpose, step);
            }
            if ((gaps[gap + 1] & LAST) != 0) {
                locals.release(subject);
            }
        }
        out.append(code, copied, codeEnds[step]);
        locals.endStep();
    }

    private void addGap(int purpose, int subject) {
        if (gapWords == gaps.length) {
            gaps = Arrays.copyOf(gaps, 2 * gapWords);
        }
        gaps[gapWords] = code.length();
        gaps[gapWords + 1] = purpose;
        gaps[gapWords + 2] = subject;
        gapWords += 3;
    }
}
