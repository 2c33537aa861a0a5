package dev.softgl.glsl.tree;

/** Where a variable lives. */
public enum Storage {
    LOCAL,
    GLOBAL,
    CONSTANT,
    UNIFORM,
    /** A uniform block's instance, or a member of a block that has no instance name. */
    BLOCK,
    /** An attribute, a fragment shader's varying, or a built-in such as {@code gl_FragCoord}. */
    INPUT,
    /** A vertex shader's varying, a colour, or a built-in such as {@code gl_Position}. */
    OUTPUT,
    PARAMETER_IN,
    PARAMETER_CONST,
    PARAMETER_OUT,
    PARAMETER_INOUT;

    public boolean isWritable() {
        return this == LOCAL || this == GLOBAL || this == OUTPUT || this == PARAMETER_IN || copiesOut();
    }

    public boolean copiesOut() {
        return this == PARAMETER_OUT || this == PARAMETER_INOUT;
    }
}
