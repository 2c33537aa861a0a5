package dev.softgl.glsl.tree;

/** A precision qualifier. Arithmetic heeds it only in a program that is linked for a phone's precision. */
public enum Precision {
    NONE,
    LOW,
    MEDIUM,
    HIGH
}
