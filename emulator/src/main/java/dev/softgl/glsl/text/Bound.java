package dev.softgl.glsl.text;

import dev.softgl.shader.ShaderBuilder;

/** The limits that keep the compiler's time, memory and stack small whatever the shader. */
public enum Bound {
    SOURCE_LENGTH("characters in a shader", 1 << 24),
    TOKENS("tokens after preprocessing", 1 << 20),
    MACRO_TOKENS("tokens from macro expansion", 1 << 20),
    MACRO_NESTING("nested macro expansions", 256),
    ERRORS("errors", 1000),
    NESTING("nested statements and parentheses", 300),
    EXPRESSION_HEIGHT("levels in an expression", 512),
    CALL_DEPTH("nested function calls", 256),
    PARAMETERS("parameters of a function", 255),
    OVERLOADS("overloads of a function", 1024),
    VARIABLE_SIZE("components in a variable", 1 << 18),
    INLINED_NESTING("levels of nesting after inlining", 1024),
    INLINING_WORK("steps of inlining and scalarising", 1 << 21),
    INLINED_SIZE("operations after inlining", 1 << 17),
    INDEXED_WORDS("components in long arrays with variable indices", ShaderBuilder.MAX_ARRAY_WORDS);

    private final String unit;
    private final int limit;

    Bound(String unit, int limit) {
        this.unit = unit;
        this.limit = limit;
    }

    public int limit() {
        return limit;
    }

    public void check(long amount, int line, String token) {
        if (amount > limit) {
            throw new CompileError(line, token, "exceeds the limit of " + limit + " " + unit).fatal();
        }
    }
}
