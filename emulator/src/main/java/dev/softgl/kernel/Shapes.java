package dev.softgl.kernel;

/** Infers for each value of a kernel whether it has four lanes, and whether each group has its own. */
final class Shapes {
    private static final int VECTOR = 1;
    private static final int REPLICATED = 2;

    private final String name;
    private final Routine routine;
    private final int[] shapes;
    private final int[] variableShapes;
    private final Type[] variableTypes;

    Shapes(String name, Routine routine) {
        this.name = name;
        this.routine = routine;
        shapes = new int[routine.size()];
        variableShapes = new int[routine.variables()];
        variableTypes = new Type[routine.variables()];
        infer();
    }

    boolean isVector(int id) {
        return (shapes[id] & VECTOR) != 0;
    }

    boolean isReplicated(int id) {
        return (shapes[id] & REPLICATED) != 0;
    }

    boolean isOneScalar(int id) {
        return shapes[id] == 0;
    }

    boolean isVariableReplicated(int variable) {
        return (variableShapes[variable] & REPLICATED) != 0;
    }

    Type variableType(int variable) {
        return variableTypes[variable];
    }

    private void infer() {
        for (boolean changed = true; changed; ) {
            changed = false;
            int depthInSequence = 0;
            for (int id = 0; id < shapes.length; id++) {
                Node node = routine.node(id);
                boolean sequential = depthInSequence > 0;
                depthInSequence += deepens(node, sequential);
                shapes[id] = shapeOf(node, sequential ? REPLICATED : 0);
                if (node.op == Op.SET) {
                    changed |= shapes[id] != variableShapes[node.immediate];
                    variableShapes[node.immediate] = shapes[id];
                    variableTypes[node.immediate] = node.operands[0].type();
                }
            }
        }
    }

    private int shapeOf(Node node, int least) {
        int shape = least;
        for (Node operand : node.operands) {
            shape |= shapes[operand.id];
        }
        return switch (node.op) {
            case VECTOR_CONSTANT, VECTOR, SHUFFLE, JOIN_BYTES, LOAD_VECTOR, LOAD_PAIR, LOAD_PAIRS -> shape | VECTOR;
            case LANE, SIGN_BITS -> shape & ~VECTOR;
            case ANY -> 0;
            case GROUP -> REPLICATED;
            case GET, SET -> shape | variableShapes[node.immediate];
            case IF, CALL, RETURN, COPY, ATOMIC_LOAD, ATOMIC_EXCHANGE -> {
                if (shape != least) {
                    throw new IllegalStateException(name + ": an operand must be one scalar");
                }
                yield least;
            }
            default -> node.op.kind() == Op.Kind.HALVES ? shape | VECTOR : shape;
        };
    }

    /** How a node changes the number of constructs that are open from an EACH_GROUP inward. */
    static int deepens(Node node, boolean sequential) {
        return node.op == Op.EACH_GROUP || sequential && node.op.opens() ? 1 : sequential && node.op == Op.END ? -1 : 0;
    }
}
