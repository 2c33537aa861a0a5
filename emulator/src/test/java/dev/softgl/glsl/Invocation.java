package dev.softgl.glsl;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.softgl.kernel.Arithmetic;
import dev.softgl.kernel.Node;
import dev.softgl.kernel.Op;
import dev.softgl.kernel.Routine;
import dev.softgl.shader.Intrinsic;
import dev.softgl.shader.ProgramCode;
import dev.softgl.shader.ShaderBuilder;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.stream.IntStream;

/** Runs a vertex shader for one vertex, without the pipeline. */
final class Invocation {
    private final Routine routine;
    /** For a construct or an ELSE, its ELSE or END; for an END, its construct. */
    private final int[] partner;

    private final int[] labelEnds;
    private final int[] values;
    private final int[] variables;
    private final int[] memory = new int[ShaderBuilder.MAX_ARRAY_WORDS];

    /** Takes the body of a {@code main} that reads {@code in vec4 a} and gives {@code vec4 r}. */
    Invocation(String globals, String body) {
        this(globals, body, "a", true);
    }

    Invocation(String globals, String body, String attribute, boolean optimizing) {
        this(globals, body, attribute, optimizing, Shaders.PLAIN);
    }

    Invocation(String globals, String body, String attribute, boolean optimizing, LinkOptions options) {
        String main = " void main() { vec4 r; " + body + "; gl_Position = r; }";
        LinkedProgram program = LinkedProgram.link(
                Shaders.accept(ShaderStage.VERTEX, Shaders.ES3 + "in vec4 " + attribute + ";" + globals + main),
                Shaders.accept(ShaderStage.FRAGMENT, Shaders.ES3 + "void main() {}"),
                options,
                optimizing);
        assertTrue(program.succeeded(), program.log());
        routine = ProgramCode.fromWords(program.code()).vertex();
        partner = new int[routine.size()];
        labelEnds = new int[routine.labels()];
        values = new int[routine.size()];
        variables = new int[routine.variables()];
        Deque<Node> open = new ArrayDeque<>();
        for (int id = 0; id < routine.size(); id++) {
            Node node = routine.node(id);
            if (node.op() == Op.ELSE || node.op() == Op.END) {
                Node start = open.pop();
                partner[start.id()] = id;
                partner[id] = start.id();
                if (start.op() == Op.BLOCK || start.op() == Op.LOOP) {
                    labelEnds[start.immediate()] = id;
                }
            }
            if (node.op().opens() || node.op() == Op.ELSE) {
                open.push(node);
            }
        }
    }

    long count(Op op) {
        return IntStream.range(0, routine.size())
                .filter(id -> routine.node(id).op() == op)
                .count();
    }

    Node first(Op op) {
        int id = 0;
        while (routine.node(id).op() != op) {
            id++;
        }
        return routine.node(id);
    }

    float[] run(float... attribute) {
        float[] position = new float[4];
        for (int id = 0; id < routine.size(); id++) {
            Node node = routine.node(id);
            switch (node.op()) {
                case CONSTANT -> values[id] = node.immediate();
                case GET -> values[id] = variables[node.immediate()];
                case SET -> variables[node.immediate()] = operand(node, 0);
                case IF -> id = operand(node, 0) != 0 ? id : partner[id];
                case ELSE -> id = partner[id];
                case END -> id = routine.node(partner[id]).op() == Op.LOOP ? partner[id] : id;
                case EXIT -> id = labelEnds[node.immediate()];
                case BLOCK, LOOP -> {}
                case PURE_INTRINSIC, READ_INTRINSIC, EFFECT_INTRINSIC -> intrinsic(node, attribute, position);
                default ->
                    values[id] = Arithmetic.evaluate(
                            node.op(), node.immediate(), operand(node, 0), operand(node, 1), operand(node, 2));
            }
        }
        return position;
    }

    private void intrinsic(Node node, float[] attribute, float[] position) {
        int index = Intrinsic.index(node);
        switch (Intrinsic.of(node)) {
            case ATTRIBUTE -> values[node.id()] = Float.floatToRawIntBits(attribute[index]);
            case ARRAY_LOAD -> values[node.id()] = memory[index + operand(node, 0)];
            case POOL_LOAD -> values[node.id()] = routine.pool()[index + operand(node, 0)];
            case ARRAY_STORE -> memory[index + operand(node, 0)] = operand(node, 1);
            case SET_POSITION -> position[index] = Float.intBitsToFloat(operand(node, 0));
            case SET_POINT_SIZE -> {}
            default -> throw new IllegalStateException("needs the pipeline: " + Intrinsic.of(node));
        }
    }

    private int operand(Node node, int index) {
        return index < node.operandCount() ? values[node.operand(index).id()] : 0;
    }
}
