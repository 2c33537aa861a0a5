package dev.softgl.jvm.engine;

import dev.softgl.kernel.Node;
import dev.softgl.kernel.Op;
import dev.softgl.kernel.Routine;
import dev.softgl.kernel.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Decides which values and variables are locals of one method, and numbers the others, which the instance holds. */
final class Homes {
    static final int LOCAL = -1;
    /** A field takes three of the 65,535 entries of the constant pool. */
    static final int MAX_FIELDS = 8000;

    private static final int UNSEEN = -1;

    /** The type of each shared number. */
    final List<Type> shared = new ArrayList<>();

    private final Routine routine;
    /** By key: the list of parts that it first appears in, which must enclose every other mention of a local. */
    private final int[] scopes;

    private final int[] numbers;
    private final List<Boolean> scopeIsOpen = new ArrayList<>();

    Homes(Routine routine, List<Part.Method> methods) {
        this.routine = routine;
        scopes = new int[routine.size() + routine.variables()];
        numbers = new int[scopes.length];
        Arrays.fill(scopes, UNSEEN);
        Arrays.fill(numbers, LOCAL);
        for (Part.Method method : methods) {
            visit(method.body());
        }
    }

    /** Names the value of a node. */
    static int key(Node value) {
        return value.id();
    }

    /** Names the variable of a GET or SET. */
    int variableKey(Node access) {
        return routine.size() + access.immediate();
    }

    /** Its number among the shared, or {@link #LOCAL}. */
    int number(int key) {
        return numbers[key];
    }

    private void visit(List<Part> parts) {
        int scope = scopeIsOpen.size();
        scopeIsOpen.add(true);
        for (Part part : parts) {
            if (part instanceof Part.Instruction instruction) {
                mention(instruction.node(), scope);
            } else if (part instanceof Part.Construct construct) {
                mention(construct.node(), scope);
                visit(construct.first());
                visit(construct.second());
            }
        }
        scopeIsOpen.set(scope, false);
    }

    private void mention(Node node, int scope) {
        for (int i = 0; i < node.operandCount(); i++) {
            Node operand = node.operand(i);
            if (!operand.isConstant() && operand.op() != Op.ARGUMENT) {
                mention(key(operand), operand.type(), scope, false);
            }
        }
        if (node.op() == Op.GET || node.op() == Op.SET) {
            boolean sets = node.op() == Op.SET;
            mention(variableKey(node), sets ? node.operand(0).type() : node.type(), scope, sets);
        }
        if (node.type() != Type.NONE) {
            mention(key(node), node.type(), scope, true);
        }
    }

    private void mention(int key, Type type, int scope, boolean assigns) {
        if (scopes[key] == UNSEEN && assigns) {
            scopes[key] = scope;
        } else if ((scopes[key] == UNSEEN || !scopeIsOpen.get(scopes[key])) && numbers[key] == LOCAL) {
            numbers[key] = shared.size();
            shared.add(type);
        }
    }
}
