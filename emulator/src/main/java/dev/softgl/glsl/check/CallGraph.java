package dev.softgl.glsl.check;

import dev.softgl.glsl.text.Bound;
import dev.softgl.glsl.text.CompileError;
import dev.softgl.glsl.tree.Function;
import dev.softgl.glsl.tree.ShaderVariable;
import dev.softgl.glsl.tree.TranslationUnit;
import java.util.HashMap;
import java.util.Map;

/** Rejects recursion and calls of functions without a body, and marks the variables that {@code main} can reach. */
public final class CallGraph {
    private static final int ON_PATH = -1;

    /** The longest chain of calls from each function that has been seen. */
    private final Map<Function, Integer> heights = new HashMap<>();

    private CallGraph() {}

    public static void check(TranslationUnit unit) {
        if (unit.main == null) {
            throw new CompileError(1, "main", "the shader has no main function");
        }
        CallGraph graph = new CallGraph();
        graph.visit(unit.prologue, 1, true);
        graph.visit(unit.main, 1, true);
        for (Function function : unit.functions) {
            if (function.body != null) {
                graph.visit(function, 1, false);
            }
        }
    }

    private int visit(Function function, int depth, boolean reached) {
        Integer known = heights.putIfAbsent(function, ON_PATH);
        if (known != null && known == ON_PATH) {
            throw new CompileError(function.line, function.name, "recursion is not allowed");
        }
        Bound.CALL_DEPTH.check(known == null ? depth : depth + known - 1, function.line, function.name);
        if (known != null) {
            return known;
        }
        if (function.body == null) {
            throw new CompileError(function.line, function.name, "the function is called but never defined");
        }
        for (ShaderVariable variable : function.globals) {
            variable.active |= reached;
        }
        int height = 1;
        for (Function callee : function.callees) {
            height = Math.max(height, visit(callee, depth + 1, reached) + 1);
        }
        heights.put(function, height);
        return height;
    }
}
