package dev.softgl.kernel;

/** What a node yields. Integers have 32 bits, and an operation says whether it takes them as signed. */
public enum Type {
    FLOAT,
    INT,
    BOOL,
    NONE
}
