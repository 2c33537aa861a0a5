package dev.softgl.glsl.tree;

/** A precision qualifier. All arithmetic is highp; the qualifier matters only to the checks. */
public enum Precision {
    NONE,
    LOW,
    MEDIUM,
    HIGH
}
