package dev.softgl.jvm.engine;

import dev.softgl.kernel.Node;
import java.util.List;
import java.util.SortedSet;

/** A piece of a kernel's code, as the {@link Outliner} arranges it. */
sealed interface Part {
    /** A bound on the bytes of bytecode that it takes, with the methods that HotSpot will inline. */
    int weight();

    record Instruction(Node node, int weight) implements Part {}

    /** An IF, a BLOCK or a LOOP. Only an IF has a second list. */
    record Construct(Node node, List<Part> first, List<Part> second, int weight) implements Part {}

    /**
     * Parts that have a method of their own. It returns 0 if it ran to its end, and else the exit that it took.
     *
     * @param exits the labels outside it that it may leave, plus one, and {@link #RETURN}
     */
    record Method(int number, List<Part> body, SortedSet<Integer> exits) implements Part {
        static final int RETURN = -1;

        @Override
        public int weight() {
            return 12 + 12 * exits.size();
        }
    }
}
