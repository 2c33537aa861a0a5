package dev.softgl.command;

/** In the order of the GL constants, from NEVER (0x200). */
public enum Comparison {
    NEVER,
    LESS,
    EQUAL,
    LESS_OR_EQUAL,
    GREATER,
    NOT_EQUAL,
    GREATER_OR_EQUAL,
    ALWAYS
}
