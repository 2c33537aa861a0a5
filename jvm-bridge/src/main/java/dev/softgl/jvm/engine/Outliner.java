package dev.softgl.jvm.engine;

import dev.softgl.kernel.Node;
import dev.softgl.kernel.Op;
import dev.softgl.kernel.Routine;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;

/** Cuts a scalar routine into methods, from the inside out, so that inner loops stay whole where they can. */
final class Outliner {
    /** HotSpot never compiles a method of over 8,000 bytes, and stops inlining into one at that size too. */
    static final int LIMIT = 7800;

    private static final int CONSTRUCT_WEIGHT = 16;

    private final Routine routine;
    private final List<Part.Method> methods = new ArrayList<>();
    private int next;

    private Outliner(Routine routine) {
        this.routine = routine;
    }

    /** The methods by their numbers. The first is the outermost. */
    static List<Part.Method> outline(Routine routine) {
        Outliner outliner = new Outliner(routine);
        outliner.methods.add(null);
        List<Part> body = outliner.sequence();
        outliner.methods.set(0, new Part.Method(0, body, new TreeSet<>()));
        return outliner.methods;
    }

    /** Reads up to an ELSE or END. */
    private List<Part> sequence() {
        List<Part> parts = new ArrayList<>();
        while (next < routine.size() && !at(Op.ELSE) && !at(Op.END)) {
            Node node = routine.node(next++);
            if (node.op().opens()) {
                parts.add(construct(node));
            } else if (!node.isConstant() && node.op() != Op.ARGUMENT) {
                parts.add(new Part.Instruction(node, weight(node)));
            }
        }
        while (weight(parts) > LIMIT - CONSTRUCT_WEIGHT) {
            parts = group(parts);
        }
        return parts;
    }

    private Part construct(Node node) {
        List<Part> first = sequence();
        List<Part> second = List.of();
        if (at(Op.ELSE)) {
            next++;
            second = sequence();
        }
        next++;
        if (weight(first) + weight(second) > LIMIT - CONSTRUCT_WEIGHT) {
            first = List.of(method(first));
            second = List.of(method(second));
        }
        return new Part.Construct(node, first, second, weight(first) + weight(second) + CONSTRUCT_WEIGHT);
    }

    private boolean at(Op op) {
        return routine.node(next).op() == op;
    }

    private List<Part> group(List<Part> parts) {
        List<Part> calls = new ArrayList<>();
        int start = 0;
        int weight = 0;
        for (int i = 0; i < parts.size(); i++) {
            if (weight + parts.get(i).weight() > LIMIT && i > start) {
                calls.add(method(parts.subList(start, i)));
                start = i;
                weight = 0;
            }
            weight += parts.get(i).weight();
        }
        calls.add(method(parts.subList(start, parts.size())));
        return calls;
    }

    private Part.Method method(List<Part> body) {
        SortedSet<Integer> exits = new TreeSet<>();
        collectExits(body, exits);
        Part.Method method = new Part.Method(methods.size(), body, exits);
        methods.add(method);
        return method;
    }

    private static void collectExits(List<Part> parts, SortedSet<Integer> exits) {
        for (Part part : parts) {
            if (part instanceof Part.Method method) {
                exits.addAll(method.exits());
            } else if (part instanceof Part.Construct construct) {
                collectExits(construct.first(), exits);
                collectExits(construct.second(), exits);
                if (construct.node().op() != Op.IF) {
                    exits.remove(construct.node().immediate() + 1);
                }
            } else if (part instanceof Part.Instruction instruction) {
                Node node = instruction.node();
                if (node.op() == Op.EXIT || node.op() == Op.RETURN) {
                    exits.add(node.op() == Op.EXIT ? node.immediate() + 1 : Part.Method.RETURN);
                }
            }
        }
    }

    private static int weight(List<Part> parts) {
        int weight = 0;
        for (Part part : parts) {
            weight += part.weight();
        }
        return weight;
    }

    /** Reading an operand takes at most 4 bytes, and keeping the result 5. */
    private static int weight(Node node) {
        int operation =
                switch (node.op()) {
                    case FLOAT_ADD, FLOAT_SUBTRACT, FLOAT_MULTIPLY, FLOAT_DIVIDE, ADD, SUBTRACT, MULTIPLY -> 1;
                    case AND, OR, XOR, SHIFT_LEFT, SHIFT_RIGHT, SHIFT_RIGHT_UNSIGNED, FLOAT_NEGATE -> 1;
                    case NOT,
                            REINTERPRET,
                            GET,
                            SET,
                            INT_TO_FLOAT,
                            FLOAT_TO_INT,
                            FITTING_TO_INT,
                            FLOAT_ABS,
                            MIN,
                            MAX,
                            EXIT -> 4;
                    case LOAD, LOAD_FIXED, LOAD_BYTE, LOAD_SHORT, STORE, STORE_BYTE -> 36;
                    case STORE_SHORT, ATOMIC_LOAD, ATOMIC_EXCHANGE -> 100;
                    default -> 16;
                };
        return 4 * node.operandCount() + 5 + operation;
    }
}
